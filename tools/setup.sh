#!/bin/sh
# Usage: tools/setup.sh build|test|bench|docs|generate|lint|proofs|flang|fuzz|{digest,test}-{aarch64,windows}|test-wasm
# Installs the missing packages of that group and the ones that it includes. LASTBIT_SETUP=no turns it off.
set -eu

[ "${LASTBIT_SETUP:-yes}" != no ] || exit 0
case ${1:-} in
build) groups='build' ;;
test) groups='build|test' ;;
bench | flang | fuzz) groups="build|test|$1" ;;
docs | generate) groups=$1 ;;
proofs) groups='build|proofs' ;;
lint) groups='build|test|generate|lint' ;;
digest-aarch64 | digest-windows | test-wasm) groups="build|$1" ;;
test-aarch64 | test-windows) groups="build|test|digest-${1#test-}|$1" ;;
*) echo "usage: $0 build|test|bench|docs|generate|lint|proofs|flang|fuzz|{digest,test}-{aarch64,windows}|test-wasm" >&2 && exit 2 ;;
esac
packages=$(sed -En "s/^($groups) +//p" "$(dirname "$0")/packages.txt")

if ! command -v apt-get >/dev/null; then
    echo "No apt-get here; assuming that the equivalents of these are installed: $(echo "$packages" | xargs)"
    exit 0
fi

set --
for package in $packages; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || set -- "$@" "$package"
done
[ $# -gt 0 ] || exit 0

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}
echo "Installing $* (LASTBIT_SETUP=no skips this)"
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
