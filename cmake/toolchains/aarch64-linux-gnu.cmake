# Builds for AArch64 Linux with the GNU cross compilers. Add the prefix of that platform's MPFR to CMAKE_FIND_ROOT_PATH.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(LASTBIT_CARGO_TARGET aarch64-unknown-linux-gnu CACHE STRING "Rust target triple, for a cross build")
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L /usr/aarch64-linux-gnu)

set(gnu_triple aarch64-linux-gnu)
include("${CMAKE_CURRENT_LIST_DIR}/gnu-cross-tools.cmake")
