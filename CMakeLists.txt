# Builds lastbit with cargo, and installs it as a C library. docs/install.md lists the options.
cmake_minimum_required(VERSION 3.18...3.25)

file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/Cargo.toml" version_line REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
# For MSVC, project() fills in Debug.
set(chosen_build_type "${CMAKE_BUILD_TYPE}$ENV{CMAKE_BUILD_TYPE}")
project(lastbit VERSION ${version} DESCRIPTION "Floating-point arithmetic beyond double" LANGUAGES C)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml)

# Rises only when a program linked with an earlier release would break.
set(LASTBIT_SOVERSION 0)

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  if((NOT CMAKE_BUILD_TYPE OR (MSVC AND NOT chosen_build_type)) AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type of the C, C++ and Fortran parts" FORCE)
  endif()
  set(CMAKE_INSTALL_LIBDIR lib CACHE STRING "Folder of the libraries, relative to the prefix")
endif()
include(GNUInstallDirs)

# An installation has two components. `runtime` is the shared libraries and the licences, and this is the rest.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME development)

foreach(module Compilers Platform Mpfr Cargo Exports Library Pkgconfig Package)
  include(cmake/Lastbit${module}.cmake)
endforeach()
if(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang")
  include(cmake/LastbitFlang.cmake)
endif()

foreach(part fortran libm predicates qd)
  string(TOUPPER "LASTBIT_BUILD_${part}" part_option)
  option(${part_option} "Build the libraries of cmake/${part}.cmake" ON)
  if(${part_option})
    include(cmake/${part}.cmake)
  endif()
endforeach()
