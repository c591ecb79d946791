# The one cargo build: the target lastbit_cargo, which makes ${LASTBIT_RUST_ARCHIVE}.

option(LASTBIT_MPFR "Build <lastbit/mpfr.h> if MPFR is found" ON)
set(LASTBIT_CARGO_FEATURES "" CACHE STRING "Cargo features to turn on besides the default ones")
option(LASTBIT_CARGO_DEFAULT_FEATURES "Turn on cargo's default features (mpfr follows LASTBIT_MPFR)" ON)
set(LASTBIT_CARGO_TARGET "" CACHE STRING "Rust target triple, for a cross build")
set(LASTBIT_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Folder of cargo's output")

find_program(LASTBIT_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH)
if(NOT LASTBIT_CARGO)
  message(FATAL_ERROR "lastbit is written in Rust and needs cargo: install it, or set LASTBIT_CARGO to its path")
endif()

set(LASTBIT_HAS_MPFR OFF)
if(LASTBIT_MPFR)
  lastbit_find_mpfr(mpfr_libraries mpfr_includes)
  if(mpfr_libraries AND mpfr_includes)
    set(LASTBIT_HAS_MPFR ON)
  else()
    message(STATUS "lastbit: MPFR was not found, so <lastbit/mpfr.h> is left out")
  endif()
endif()

set(cargo_arguments build --release --lib --locked --target-dir "${LASTBIT_CARGO_TARGET_DIR}")
set(cargo_environment)
set(features ${LASTBIT_CARGO_FEATURES})
# Where the defaults are wanted they are not spelled out, so that a plain `cargo build --release` is the same build.
if(NOT (LASTBIT_HAS_MPFR AND LASTBIT_CARGO_DEFAULT_FEATURES))
  list(APPEND cargo_arguments --no-default-features)
  if(LASTBIT_CARGO_DEFAULT_FEATURES)
    file(STRINGS "${PROJECT_SOURCE_DIR}/Cargo.toml" defaults REGEX "^default = " LIMIT_COUNT 1)
    string(REGEX MATCHALL "[a-z0-9_-]+" defaults "${defaults}")
    list(REMOVE_ITEM defaults default mpfr)
    list(APPEND features ${defaults})
  elseif(LASTBIT_HAS_MPFR)
    list(APPEND features mpfr)
  endif()
endif()
list(TRANSFORM features PREPEND "--features=")
list(APPEND cargo_arguments ${features})
if(LASTBIT_CARGO_TARGET)
  list(APPEND cargo_arguments --target ${LASTBIT_CARGO_TARGET})
  string(MAKE_C_IDENTIFIER "CARGO_TARGET_${LASTBIT_CARGO_TARGET}_LINKER" linker_variable)
  string(TOUPPER ${linker_variable} linker_variable)
  lastbit_compiler_command(linker C)
  if(NOT linker STREQUAL CMAKE_C_COMPILER)
    list(JOIN linker "' '" words)
    list(APPEND cargo_environment "LASTBIT_CC='${words}'")
    set(linker "${PROJECT_SOURCE_DIR}/cmake/scripts/cc")
  endif()
  list(APPEND cargo_environment "${linker_variable}=${linker}")
endif()
if(LASTBIT_HAS_MPFR)
  get_filename_component(mpfr_folder "${LASTBIT_MPFR_LIBRARY}" DIRECTORY)
  get_filename_component(gmp_folder "${LASTBIT_GMP_LIBRARY}" DIRECTORY)
  list(APPEND cargo_environment "LIBRARY_PATH=${mpfr_folder}:${gmp_folder}")
endif()

set(LASTBIT_RUST_ARCHIVE "${PROJECT_BINARY_DIR}/rust/liblastbit.a")
# Make's job server does not reach this command, and cargo warns when MAKEFLAGS names one.
add_custom_target(lastbit_cargo
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MFLAGS ${cargo_environment}
          "${CMAKE_COMMAND}" "-DFILES=liblastbit[.]a" "-DDESTINATION=${PROJECT_BINARY_DIR}/rust"
          -P "${PROJECT_SOURCE_DIR}/cmake/scripts/RunCargo.cmake" -- "${LASTBIT_CARGO}" ${cargo_arguments}
  BYPRODUCTS "${LASTBIT_RUST_ARCHIVE}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  USES_TERMINAL VERBATIM)
