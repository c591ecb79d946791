# The project's own targets, run natively on each system.
name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    strategy:
      matrix:
        include:
          - { runner: ubuntu-latest, command: rustup component add clippy rustfmt && .ci/run }
          - { runner: ubuntu-24.04-arm, command: make setup-build test-native }
    runs-on: ${{ matrix.runner }}
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD" && ${{ matrix.command }}

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - run: brew install make mpfr
      - run: LASTBIT_MPFR_PREFIX="$(brew --prefix)" gmake test-native

  mingw:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          install: make
          pacboy: cmake:p gcc:p mpfr:p pkgconf:p rust:p
      - run: make test-native
        shell: msys2 {0}

  # There is no make here, so this builds, installs and runs the clients with CMake alone.
  msvc:
    runs-on: windows-latest
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - run: |
          cmake -S . -B build/library -DCMAKE_INSTALL_PREFIX="$PWD/build/prefix" -DCMAKE_Fortran_COMPILER= -DLASTBIT_MPFR=OFF
          cmake --build build/library --config Release --target install
          cmake -S ctests/consumers/clients -B build/clients -DCMAKE_PREFIX_PATH="$PWD/build/prefix"
          cmake --build build/clients --config Release
          PATH="$PWD/build/prefix/bin:$PWD/build/prefix/lib/lastbit/qd/bin:$PATH" \
            ctest --test-dir build/clients -C Release --output-on-failure
