#!/bin/sh
# Usage: tools/aarch64_rust.sh FOLDER
# Makes FOLDER/rustc, a compiler that can build for AArch64, from Debian's packages. Nothing is installed:
# they are unpacked in FOLDER, so that the machine's own Rust stays as it is.
set -eu

mkdir -p "$1/lists/partial" "$1/archives/partial"
cd "$1"
private() {
    apt-get -qq -o Dir::State::Lists="$PWD/lists" -o Dir::Cache="$PWD" -o Debug::NoLocking=1 \
        -o APT::Sandbox::User="$(id -un)" -o APT::Architectures::=amd64 -o APT::Architectures::=arm64 "$@"
}
private update
private install --download-only --reinstall --no-install-recommends -y rustc-web
private download libstd-rust-web-dev:arm64
for package in archives/*.deb ./*.deb; do dpkg-deb --extract "$package" root; done

cat >rustc <<END
#!/bin/sh
LD_LIBRARY_PATH="$PWD/root/usr/lib/x86_64-linux-gnu:$PWD/root/usr/lib" exec "$PWD/root/usr/bin/rustc" --sysroot "$PWD/root/usr" "\$@"
END
chmod +x rustc
