#!/bin/sh
# Usage: ctests/released/run_its_tests.sh binaries|sources RELEASED TODAY CARGO...
#
# Runs the C, C++ and Fortran tests of the first release, but for those in left_out.txt.
# RELEASED holds that release in source/ and its installation in prefix/. TODAY is today's installation.
#
#   binaries   each program is compiled and linked against the first release, and loads today's shared libraries
#   sources    each program is compiled and linked against today's installation
set -eu

pass=$1 released=$2 today=$(realpath "$3")
shift 3
here=$(realpath "$(dirname "$0")")
programs=$released/source/build/ctests

# The linker opens libX.so, and the loader opens libX.so.0. In a copy of the old installation the first name keeps
# the old library, and the second becomes a link to today's.
mix_installations() {
    rm -rf "$1"
    cp -R "$released/prefix" "$1"
    for library in $(sonames); do
        cp --remove-destination "$released/prefix/$library" "$1/${library%.0}"
        ln -sf "$today/$library" "$1/$library"
    done
    # CMake would link by the second name.
    sed -i '/IMPORTED_LOCATION/s/\.so\.0"/.so"/' "$1"/lib/cmake/lastbit/lastbitTargets-*.cmake
}

sonames() {
    find "$released/prefix" -name '*.so.0' -printf '%P\n'
}

# Asks the loader for the files that each program opens. Every library must be among them, and each must be today's.
check_what_was_loaded() {
    find "$programs" -type f -executable -exec ldd {} + 2>/dev/null |
        sed -n 's/.* => \(.*\) (0x.*/\1/p' | xargs -d '\n' realpath >"$released/loaded"
    if grep -F "$released/" "$released/loaded"; then
        echo "These files of the first release were loaded" >&2
        exit 1
    fi
    for library in $(sonames); do
        count=$(grep -cxF "$(realpath "$today/$library")" "$released/loaded") ||
            { echo "No program loaded today's $library" >&2 && exit 1; }
        echo "$count programs loaded today's $library"
    done
}

# These no longer hold, on purpose. The rest of each program still runs.
drop_three_assertions() (
    cd "$released/source/ctests"
    # Streams refused U+2212, and now read it as a minus sign.
    sed -i 's/, "\\xe2\\x88\\x92" "1"}/}/' cxx/text.cpp
    # An __int128 could not be converted to dd, and now can be, explicitly.
    sed -i 's/!std::is_constructible<dd, int128>::value && //' cxx/types.cpp
    # The QD replacement gave -pi for atan2(-0, -1), which took QD's clients to the wrong side of a branch cut.
    sed -i 's/atan2(-zero, -one) == -T::_pi && //' qd/corrections.cpp
)

# That release had no path for AVX-512, and two of its programs require one of the names that it knew.
admit_avx512() (
    cd "$released/source/ctests"
    sed -i 's/strcmp(lastbit_cpu_path(), "avx2")/strncmp(lastbit_cpu_path(), "avx", 3)/' programs/arithmetic.c
    sed -i "s/'avx2    ', 'portable'/'avx2    ', 'avx512  ', 'portable'/" fortran/families.f90
)

admit_avx512
case $pass in
binaries)
    prefix=$released/mixed
    mix_installations "$prefix"
    ;;
sources)
    prefix=$today
    drop_three_assertions
    # The Rust samples of the old manual take the crate from here.
    mkdir -p "$released/source/target"
    ln -sfn "$here/../../target/release" "$released/source/target/release"
    ;;
*) echo "usage: $0 binaries|sources RELEASED TODAY CARGO..." >&2 && exit 2 ;;
esac

set -- "$@" test --locked --no-fail-fast -p ctests -- --exact
while read -r left_out_of name; do
    case $left_out_of in both | "$pass") set -- "$@" --skip "$name" ;; esac
done <"$here/left_out.txt"

rm -rf "$programs"
(cd "$released/source" && LASTBIT_PREFIX=$prefix CARGO_PROFILE_DEV_OPT_LEVEL=0 "$@")
check_what_was_loaded
