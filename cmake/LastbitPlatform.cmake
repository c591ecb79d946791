# What differs between operating systems and compilers.
#
#   LASTBIT_OBJECT_FORMAT      ELF, MACH_O or COFF
#   LASTBIT_SYSTEM_LIBRARIES   what Rust's standard library may need
#   LASTBIT_RUST_TARGET        the Rust target that suits the C compiler, or nothing to leave the choice to cargo
#   LASTBIT_ORIGIN             the run path of a library that loads one beside it
#   LASTBIT_GFORTRAN_THREAD_FLAGS   what a fully static link with libgfortran needs

set(LASTBIT_RUST_TARGET "")
set(LASTBIT_ORIGIN "")
if(APPLE)
  set(LASTBIT_OBJECT_FORMAT MACH_O)
  set(LASTBIT_SYSTEM_LIBRARIES "")
  set(LASTBIT_ORIGIN @loader_path)
  if(CMAKE_OSX_ARCHITECTURES MATCHES ";")
    message(FATAL_ERROR "lastbit builds for one architecture at a time: build each, and join the libraries with lipo")
  endif()
  if(CMAKE_SYSTEM_NAME STREQUAL "Darwin")
    set(LASTBIT_RUST_TARGET apple-darwin)
  endif()
elseif(WIN32)
  set(LASTBIT_OBJECT_FORMAT COFF)
  set(LASTBIT_SYSTEM_LIBRARIES ntdll userenv ws2_32 dbghelp)
  if(NOT MINGW)
    set(LASTBIT_RUST_TARGET pc-windows-msvc)
  elseif("gcc" IN_LIST CMAKE_C_IMPLICIT_LINK_LIBRARIES)
    set(LASTBIT_RUST_TARGET pc-windows-gnu)
  else()
    set(LASTBIT_RUST_TARGET pc-windows-gnullvm)
  endif()
else()
  set(LASTBIT_OBJECT_FORMAT ELF)
  set(LASTBIT_SYSTEM_LIBRARIES -lm -lpthread -ldl)
  set(LASTBIT_ORIGIN "$ORIGIN")
endif()

# libgfortran takes an archive's use of pthread_key_create as a sign of threads, and then calls these through weak
# references. In a fully static link they are null unless something pulls them out of libc.a.
set(LASTBIT_GFORTRAN_THREAD_FLAGS "")
if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
  set(LASTBIT_GFORTRAN_THREAD_FLAGS -Wl create join self key_create key_delete getspecific setspecific mutex_init
    mutex_destroy mutex_lock mutex_unlock mutex_trylock cond_init cond_destroy cond_wait cond_broadcast)
  list(JOIN LASTBIT_GFORTRAN_THREAD_FLAGS ",-u,pthread_" LASTBIT_GFORTRAN_THREAD_FLAGS)
endif()

# The compiler is asked for its CPU, since CMAKE_SYSTEM_PROCESSOR may name the host's.
function(lastbit_complete_rust_target)
  include(CheckCSourceCompiles)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  check_c_source_compiles("#if __aarch64__ || _M_ARM64\nint yes;\n#else\n#error\n#endif" LASTBIT_IS_AARCH64)
  if(NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
    message(FATAL_ERROR "lastbit needs a 64-bit compiler on this system")
  elseif(LASTBIT_IS_AARCH64)
    set(LASTBIT_RUST_TARGET aarch64-${LASTBIT_RUST_TARGET} PARENT_SCOPE)
  else()
    set(LASTBIT_RUST_TARGET x86_64-${LASTBIT_RUST_TARGET} PARENT_SCOPE)
  endif()
endfunction()
if(LASTBIT_RUST_TARGET)
  lastbit_complete_rust_target()
endif()

option(LASTBIT_WERROR "Treat compiler warnings as errors" OFF)

# The options of the libraries' C, C++ and Fortran sources:
#
# - They are optimised whatever the build type, like the Rust code. MSVC refuses that in a debug build.
# - They are safe from an enclosing project's -ffast-math.
# - They give machine code, not one compiler's bytecode, so any linker can use the archives, and the symbols can be read.
function(lastbit_compile_options target)
  set(gnu -O2 -fno-fast-math -ffp-contract=off -ffunction-sections -fno-lto -Wall -Wextra)
  set(c ${gnu})
  set(strict -Werror)
  if(MSVC)
    set(c /fp:precise /W3)
    set(strict /WX)
  endif()
  set(fortran -O2)
  if(CMAKE_Fortran_COMPILER_ID STREQUAL "GNU")
    set(fortran ${gnu} -fvisibility=default)
  elseif(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang")
    set(fortran -O2 -fno-fast-math -ffp-contract=off -fno-lto)
  endif()
  if(LASTBIT_WERROR)
    list(APPEND c ${strict})
    list(APPEND fortran $<$<Fortran_COMPILER_ID:GNU>:-Werror>)
  endif()
  target_compile_options(${target} PRIVATE "$<$<COMPILE_LANGUAGE:C,CXX>:${c}>" "$<$<COMPILE_LANGUAGE:Fortran>:${fortran}>")
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON INTERPROCEDURAL_OPTIMIZATION OFF
    C_VISIBILITY_PRESET default CXX_VISIBILITY_PRESET default)
endfunction()
