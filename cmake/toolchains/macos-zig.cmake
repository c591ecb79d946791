# Builds for macOS on Apple silicon from another system, with Zig as the compiler and linker, and LLVM's other tools.
# `zig` must be on the PATH. On a Mac no toolchain file is needed.

set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_PROCESSOR arm64)
# The Darwin of macOS 11, the first on this CPU.
set(CMAKE_SYSTEM_VERSION 20.0)
# CMake asks a Mac whether it has run paths, and elsewhere decides that it has none. This corrects it afterwards.
set(CMAKE_USER_MAKE_RULES_OVERRIDE "${CMAKE_CURRENT_LIST_DIR}/macos-rules.cmake")

set(CMAKE_C_COMPILER zig cc -target aarch64-macos)
set(CMAKE_CXX_COMPILER zig c++ -target aarch64-macos)
set(CMAKE_Fortran_COMPILER "" CACHE FILEPATH "Fortran compiler")

# Debian puts only some of LLVM's tools on the PATH.
file(GLOB llvm_folders /usr/lib/llvm-*/bin)
find_program(CMAKE_AR llvm-ar PATHS ${llvm_folders} REQUIRED)
find_program(CMAKE_RANLIB llvm-ranlib PATHS ${llvm_folders} REQUIRED)
find_program(CMAKE_INSTALL_NAME_TOOL llvm-install-name-tool PATHS ${llvm_folders} REQUIRED)
