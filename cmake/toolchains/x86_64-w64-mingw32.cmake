# Builds for x86-64 Windows with mingw-w64. Add the prefix of that platform's MPFR to CMAKE_FIND_ROOT_PATH.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(LASTBIT_CARGO_TARGET x86_64-pc-windows-gnu CACHE STRING "Rust target triple, for a cross build")
set(CMAKE_CROSSCOMPILING_EMULATOR wine)

set(gnu_triple x86_64-w64-mingw32)
include("${CMAKE_CURRENT_LIST_DIR}/gnu-cross-tools.cmake")
