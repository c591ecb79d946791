# Read through macos-zig.cmake, after CMake has described the platform.
set(CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG -Wl,-rpath,)
