#!/bin/sh
# Usage: tools/cross_rust.sh TRIPLE
# Prints the path of a cargo that can build for TRIPLE and for this machine. CMake takes it as LASTBIT_CARGO.
# The rustc that it uses is in the same folder.
#
# That is the machine's own cargo if it has the target, or if rustup can add it. Otherwise, and if LASTBIT_RUST is
# "debian", it is Debian's, which is unpacked in build/debian-rust and given a standard library for TRIPLE.
set -eu

[ $# -eq 1 ] || { echo "usage: $0 TRIPLE" >&2 && exit 2; }
triple=$1
tools=$(cd "$(dirname "$0")" && pwd)
debian=$(dirname "$tools")/build/debian-rust
sysroot=$debian/usr

# Usage: has_target RUSTC
has_target() {
    ls "$("$1" --print target-libdir --target "$triple")"/libstd-*.rlib >/dev/null 2>&1
}

own_rust_serves() {
    [ "${LASTBIT_RUST:-}" != debian ] && command -v cargo >/dev/null || return
    has_target rustc || { command -v rustup >/dev/null && timeout 60 rustup target add "$triple" >&2 && has_target rustc; }
}

# Usage: wrap NAME COMMAND
wrap() {
    cat >"$debian/$1" <<END
#!/bin/sh
export RUSTC="$debian/rustc" LD_LIBRARY_PATH="$sysroot/lib/$(cc -dumpmachine):$sysroot/lib"
exec $2 "\$@"
END
    chmod +x "$debian/$1"
}

unpack_compiler() {
    "$tools/unpack_debs.sh" "$debian" rustc-web cargo-web
    wrap rustc "'$sysroot/bin/rustc' --sysroot '$sysroot'"
    wrap cargo "'$sysroot/bin/cargo'"
}

# Has cargo compile the standard library for an empty crate, and moves it to where rustc looks for it.
build_std() (
    source=$sysroot/lib/rustlib/src/rust/library
    libraries=$sysroot/lib/rustlib/$triple/lib
    [ -d "$source" ] || "$tools/unpack_debs.sh" "$debian" rust-web-src
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cd "$work"
    unset RUSTFLAGS MAKEFLAGS
    # lastbit's release profile aborts on a panic too.
    export RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort CARGO_PROFILE_RELEASE_OPT_LEVEL=1
    "$debian/cargo" init --quiet --lib --vcs none --name empty
    "$debian/cargo" build --quiet --release --target "$triple" --target-dir target -Zbuild-std=std,panic_abort
    rm target/"$triple"/release/deps/libempty-*
    mkdir -p "$libraries"
    case $triple in
    *-windows-gnu)
        for object in rsbegin rsend; do
            "$debian/rustc" --target "$triple" --emit obj -o "$libraries/$object.o" "$source/rtstartup/$object.rs"
        done
        ;;
    wasm32-*) unpack_wasm_linker ;;
    esac
    mv target/"$triple"/release/deps/*.rmeta target/"$triple"/release/deps/*.rlib "$libraries"
)

# It must be of the same LLVM as rustc.
unpack_wasm_linker() {
    llvm=$("$debian/rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    "$tools/unpack_debs.sh" "$debian" "lld-$llvm"
    programs=$sysroot/lib/rustlib/$("$debian/rustc" --print host-tuple)/bin
    mkdir -p "$programs"
    ln -sf "$sysroot/lib/llvm-$llvm/bin/lld" "$programs/rust-lld"
}

if own_rust_serves; then
    command -v cargo
    exit
fi
[ -x "$debian/cargo" ] || unpack_compiler >&2
if ! has_target "$debian/rustc"; then
    case $triple in
    aarch64-unknown-linux-gnu) "$tools/unpack_debs.sh" "$debian" libstd-rust-web-dev:arm64 ;;
    *) build_std ;;
    esac >&2
fi
echo "$debian/cargo"
