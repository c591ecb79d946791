#!/bin/sh
# Usage: tools/cross_mpfr.sh aarch64|windows FOLDER
# Puts MPFR and GMP for that platform in FOLDER/include, lib and bin. They are the oracle of the tests.
set -eu

platform=$1
mkdir -p "$2/include" "$2/lib"
prefix=$(cd "$2" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$(dirname "$0")/.."

from_debian() {
    tools/unpack_debs.sh "$work" libgmp10:arm64 libgmp-dev:arm64 libmpfr6:arm64 libmpfr-dev:arm64
    cp -a "$work"/usr/include/mpfr.h "$work"/usr/include/aarch64-linux-gnu/gmp.h "$prefix/include"
    cp -a "$work"/usr/lib/aarch64-linux-gnu/lib* "$prefix/lib"
}

# Usage: build_for_windows SOURCE FOLDER_TO_MAKE OPTION...
build_for_windows() (
    source=$1 folder=$2
    shift 2
    cd "$(mktemp -d "$work/XXXXXX")"
    {
        "$source/configure" --build="$(cc -dumpmachine)" --host=x86_64-w64-mingw32 --prefix="$prefix" \
            --enable-shared --disable-static \
            CC=x86_64-w64-mingw32-gcc-posix CFLAGS='-Og -pipe' "$@" &&
            make -C "$folder" -j"$(nproc)" && make -C "$folder" install
    } >log 2>&1 || { tail -n 40 log >&2 && exit 1; }
)

# Debian has no such packages for mingw. The Rust tests' crate gmp-mpfr-sys holds the sources.
from_source() {
    manifest=$("${CARGO:-cargo}" metadata --locked --format-version 1 | grep -o '[^"]*/gmp-mpfr-sys-[^/"]*/Cargo.toml')
    crate=$(dirname "$manifest")
    build_for_windows "$crate"/gmp-*-c . --disable-assembly
    build_for_windows "$crate"/mpfr-*-c src --disable-dependency-tracking --with-gmp="$prefix"
    # A program and lastbit must share one MPFR, so these are DLLs. A static link takes them too.
    for library in gmp mpfr; do ln -sf "lib$library.dll.a" "$prefix/lib/lib$library.a"; done
}

case $platform in
aarch64) from_debian ;;
windows) from_source ;;
*) echo "usage: $0 aarch64|windows FOLDER" >&2 && exit 2 ;;
esac
