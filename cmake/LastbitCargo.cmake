# The cargo builds. The target lastbit_cargo makes ${LASTBIT_RUST_ARCHIVE}, and for Mach-O and COFF ${LASTBIT_ARCHIVE_TOOL}.

option(LASTBIT_MPFR "Build <lastbit/mpfr.h> if MPFR is found" ON)
set(LASTBIT_CARGO_FEATURES "" CACHE STRING "Cargo features to turn on besides the default ones")
option(LASTBIT_CARGO_DEFAULT_FEATURES "Turn on cargo's default features (mpfr follows LASTBIT_MPFR)" ON)
set(LASTBIT_CARGO_TARGET "" CACHE STRING "Rust target triple, for a cross build")
set(LASTBIT_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Folder of cargo's output")

find_program(LASTBIT_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin"
  NO_CMAKE_FIND_ROOT_PATH)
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

# Where the defaults are wanted they are not spelled out, so that a plain `cargo build --release` is the same build.
function(lastbit_cargo_features result)
  set(arguments)
  set(features ${LASTBIT_CARGO_FEATURES})
  if(NOT (LASTBIT_HAS_MPFR AND LASTBIT_CARGO_DEFAULT_FEATURES))
    set(arguments --no-default-features)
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
  set(${result} ${arguments} ${features} PARENT_SCOPE)
endfunction()

# A plain `cargo build` links a shared library of its own too. These variables let it find the linker and MPFR.
function(lastbit_cargo_link_environment result)
  set(environment)
  if(LASTBIT_CARGO_TARGET)
    string(MAKE_C_IDENTIFIER "CARGO_TARGET_${LASTBIT_CARGO_TARGET}_LINKER" variable)
    string(TOUPPER ${variable} variable)
    lastbit_compiler_command(linker C)
    if(NOT linker STREQUAL CMAKE_C_COMPILER)
      list(JOIN linker "' '" words)
      list(APPEND environment "LASTBIT_CC='${words}'")
      set(linker "${PROJECT_SOURCE_DIR}/cmake/scripts/cc")
    endif()
    list(APPEND environment "${variable}=${linker}")
  endif()
  if(LASTBIT_HAS_MPFR)
    get_filename_component(mpfr_folder "${LASTBIT_MPFR_LIBRARY}" DIRECTORY)
    get_filename_component(gmp_folder "${LASTBIT_GMP_LIBRARY}" DIRECTORY)
    list(APPEND environment "LIBRARY_PATH=${mpfr_folder}:${gmp_folder}")
  endif()
  set(${result} ${environment} PARENT_SCOPE)
endfunction()

# lastbit_cargo_command(<result> <product> [ENVIRONMENT setting...] ARGUMENTS argument...)
#
# A COMMAND that runs cargo, and copies its file of the same name to the path `product`.
function(lastbit_cargo_command result product)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "ENVIRONMENT;ARGUMENTS")
  get_filename_component(folder "${product}" DIRECTORY)
  get_filename_component(file "${product}" NAME)
  string(REPLACE . [.] file ${file})
  # Make's job server does not reach this command, and cargo warns when MAKEFLAGS names one.
  set(${result} COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MFLAGS ${arg_ENVIRONMENT}
    "${CMAKE_COMMAND}" "-DFILES=${file}" "-DDESTINATION=${folder}" -P "${PROJECT_SOURCE_DIR}/cmake/scripts/RunCargo.cmake" --
    "${LASTBIT_CARGO}" ${arg_ARGUMENTS} --locked --target-dir "${LASTBIT_CARGO_TARGET_DIR}" PARENT_SCOPE)
endfunction()

lastbit_cargo_features(cargo_arguments)
if(LASTBIT_CARGO_TARGET)
  set(LASTBIT_RUST_TARGET ${LASTBIT_CARGO_TARGET})
endif()
if(LASTBIT_RUST_TARGET)
  list(APPEND cargo_arguments --target ${LASTBIT_RUST_TARGET})
endif()
set(LASTBIT_RUST_ARCHIVE "${PROJECT_BINARY_DIR}/rust/liblastbit.a")
if(LASTBIT_RUST_TARGET MATCHES "msvc$")
  set(LASTBIT_RUST_ARCHIVE "${PROJECT_BINARY_DIR}/rust/lastbit.lib")
endif()

set(LASTBIT_ARCHIVE_TOOL)
set(build_tool)
if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF" AND CMAKE_CROSSCOMPILING)
  # Cargo's own shared library is not needed, and its link would miss MPFR: a cross GCC ignores LIBRARY_PATH.
  list(PREPEND cargo_arguments rustc --crate-type=staticlib)
elseif(LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
  lastbit_cargo_link_environment(cargo_environment)
  list(PREPEND cargo_arguments build)
else()
  # Each module gets an object of its own, since these libraries are cut between objects. So only <lastbit/mpfr.h> needs MPFR.
  set(cargo_environment CARGO_PROFILE_RELEASE_CODEGEN_UNITS=4096)
  list(PREPEND cargo_arguments rustc --crate-type=staticlib)
  if(CMAKE_OSX_DEPLOYMENT_TARGET)
    list(APPEND cargo_environment MACOSX_DEPLOYMENT_TARGET=${CMAKE_OSX_DEPLOYMENT_TARGET})
  endif()

  # The tool runs on the host, whatever target and flags cargo is configured with.
  execute_process(COMMAND "${LASTBIT_CARGO}" --version --verbose OUTPUT_VARIABLE cargo_version)
  if(NOT cargo_version MATCHES "host: ([^\r\n]+)")
    message(FATAL_ERROR "lastbit: `${LASTBIT_CARGO} --version --verbose` names no host")
  endif()
  set(cargo_host ${CMAKE_MATCH_1})
  set(LASTBIT_ARCHIVE_TOOL "${PROJECT_BINARY_DIR}/rust/lastbit-archive")
  if(CMAKE_HOST_WIN32)
    string(APPEND LASTBIT_ARCHIVE_TOOL .exe)
  endif()
  lastbit_cargo_command(build_tool "${LASTBIT_ARCHIVE_TOOL}"
    ENVIRONMENT --unset=RUSTFLAGS --unset=CARGO_ENCODED_RUSTFLAGS CARGO_PROFILE_DEV_OPT_LEVEL=0
    ARGUMENTS build --package archive --target ${cargo_host})
endif()

lastbit_cargo_command(build_archive "${LASTBIT_RUST_ARCHIVE}" ENVIRONMENT ${cargo_environment}
  ARGUMENTS ${cargo_arguments} --release --lib)
add_custom_target(lastbit_cargo ${build_archive} ${build_tool}
  BYPRODUCTS "${LASTBIT_RUST_ARCHIVE}" ${LASTBIT_ARCHIVE_TOOL}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  USES_TERMINAL VERBATIM)
