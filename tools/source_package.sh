#!/bin/sh
# Usage, in the project's root:
#   tools/source_package.sh write NAME.tar.gz CARGO...   packs the files listed on standard input, in the folder NAME
#   tools/source_package.sh restore                      in an unpacked package, brings back the whole cargo workspace
#
# Cargo resolves every dependency of a workspace before it builds any part, even those of tests and benchmarks. So the
# package's manifest describes the library alone, and `cargo vendor` adds the crates that are left.
set -eu

# The files that differ from a checkout's. The package keeps each original as FILE.workspace.
rewritten='Cargo.toml Cargo.lock .cargo/config.toml'

restore() {
    [ -e Cargo.toml.workspace ] || return 0
    echo "Restoring the cargo workspace of the tests and tools; from here on, cargo fetches its crates."
    for file in $rewritten; do
        rm -f "$file"
        [ ! -e "$file.workspace" ] || mv "$file.workspace" "$file"
    done
    rm -rf vendor
}

# Prints a manifest without its dev-dependencies, and with only the member that the build itself runs.
library_manifest() {
    awk '
        /^\[/ { in_dev_table = /dev-dependencies/ }
        /^members *=/ { in_members = 1; print "members = [\"tools/archive\"]" }
        !in_dev_table && !in_members { print }
        in_members && /\]/ { in_members = 0 }
    ' "$1"
}

# The arguments are the command that runs cargo.
keep_only_the_library() {
    for file in $rewritten; do
        [ ! -e "$file" ] || cp "$file" "$file.workspace"
    done
    library_manifest Cargo.toml.workspace >Cargo.toml
    # This also drops the unused crates from Cargo.lock. The others keep their versions.
    "$@" vendor --quiet --respect-source-config >/dev/null
    mkdir -p .cargo
    cat >>.cargo/config.toml <<END
[source.crates-io]
replace-with = "lastbit-vendor"

[source.lastbit-vendor]
directory = "vendor"
END
}

write() {
    package=$1
    shift
    name=$(basename "$package" .tar.gz)
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    mkdir "$work/$name"
    tar --create --file "$work/sources.tar" --files-from -
    tar --extract --file "$work/sources.tar" --directory "$work/$name"
    (
        cd "$work/$name"
        # The files may come from an unpacked package.
        restore >/dev/null
        keep_only_the_library "$@"
    )
    tar --create --gzip --file "$package" --sort=name --owner=0 --group=0 --directory "$work" "$name"
}

case ${1:-} in
write | restore) "$@" ;;
*) echo "usage: $0 write NAME.tar.gz CARGO... | restore" >&2 && exit 2 ;;
esac
