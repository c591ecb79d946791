#!/bin/sh
# Usage: tools/unpack_debs.sh FOLDER PACKAGE...
# Unpacks Debian packages in FOLDER. Nothing is installed, so the machine's own packages stay as they are.
# Packages of this machine's architecture come with whatever they need that is not installed.
# If they are named NAME:arm64, which must then hold for all, they come alone.
set -eu

mkdir -p "$1"
root=$(cd "$1" && pwd)
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p lists/partial archives/partial

case $1 in
*:*) architecture=${1#*:} action=download ;;
*) architecture=$(dpkg --print-architecture) action=install ;;
esac
private() {
    apt-get -qq -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work" -o Dir::Cache::pkgcache=pkgcache.bin \
        -o Debug::NoLocking=1 -o Acquire::Languages=none -o APT::Sandbox::User="$(id -un)" \
        -o APT::Architecture="$architecture" -o APT::Architectures="$architecture" "$@"
}

private update
if [ "$action" = download ]; then
    private download "$@"
else
    private install --download-only --reinstall --no-install-recommends -y "$@"
fi
find . -name '*.deb' -print0 | xargs -0 -I{} dpkg-deb --extract {} "$root"
