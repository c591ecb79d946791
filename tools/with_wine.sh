#!/bin/sh
# Usage: tools/with_wine.sh COMMAND...
# Runs a command while a Wine of the project's own, in build/wine, is ready for Windows programs.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
export WINEPREFIX="$root/build/wine" WINEDEBUG=-all
# It offers no download of Mono or Gecko, writes no menu entry, and starts no debugger for a program that crashes.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
unset DISPLAY WAYLAND_DISPLAY

mkdir -p "$WINEPREFIX"
# Wine's services are started here, so that they hold no test's output open and start only once.
wineserver --persistent >/dev/null 2>&1
trap 'wineserver --kill' EXIT
trap 'exit 1' HUP INT TERM
wine cmd /c exit >"$WINEPREFIX/log" 2>&1 </dev/null || { cat "$WINEPREFIX/log" >&2 && exit 1; }

# Rust's standard library imports this DLL of Windows, which Wine 8 lacks.
random=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
[ -e "$random" ] || x86_64-w64-mingw32-gcc-posix -shared -Wall -Wextra -Werror "$root/ctests/support/bcryptprimitives.c" -o "$random"

"$@"
