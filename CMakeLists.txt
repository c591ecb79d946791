# Builds lastbit with cargo, and installs it as a C library. docs/install.md lists the options.
cmake_minimum_required(VERSION 3.18...3.25)

file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/Cargo.toml" version_line REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(lastbit VERSION ${version} DESCRIPTION "Floating-point arithmetic beyond double" LANGUAGES C)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml)

# Rises only when a program linked with an earlier release would break.
set(LASTBIT_SOVERSION 0)

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type of the C, C++ and Fortran parts" FORCE)
  endif()
  set(CMAKE_INSTALL_LIBDIR lib CACHE STRING "Folder of the libraries, relative to the prefix")
endif()
include(GNUInstallDirs)

option(LASTBIT_WERROR "Treat compiler warnings as errors" OFF)
add_compile_options(-Wall -Wextra $<$<BOOL:${LASTBIT_WERROR}>:-Werror>)

include(cmake/LastbitCompilers.cmake)
include(cmake/LastbitMpfr.cmake)
include(cmake/LastbitCargo.cmake)
include(cmake/LastbitPrelink.cmake)
include(cmake/LastbitExports.cmake)
include(cmake/LastbitLibrary.cmake)
include(cmake/LastbitPackage.cmake)

# Each cmake/<name>.cmake in lower case is a component, with an option LASTBIT_BUILD_<NAME>.
file(GLOB components CONFIGURE_DEPENDS cmake/[a-z]*.cmake)
foreach(component IN LISTS components)
  get_filename_component(component_name "${component}" NAME_WE)
  string(TOUPPER "LASTBIT_BUILD_${component_name}" component_option)
  option(${component_option} "Build the ${component_name} component" ON)
  if(${component_option})
    include("${component}")
  endif()
endforeach()
