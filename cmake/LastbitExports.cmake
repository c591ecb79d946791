# What each library should export, and the check that it does.

include(CheckSymbolExists)

if(NOT CMAKE_READELF)
  message(FATAL_ERROR "lastbit needs readelf, from binutils: install it, or set CMAKE_READELF to its path")
endif()

# Whether this platform has the functions on long double.
function(lastbit_check_long_double)
  set(CMAKE_REQUIRED_QUIET ON)
  check_symbol_exists(LASTBIT_HAS_CR "${PROJECT_SOURCE_DIR}/include/lastbit/types.h" LASTBIT_HAS_CR)
endfunction()
lastbit_check_long_double()

# The functions of tools/exports.tsv that need `needs`: long_double, mpfr, or - for nothing.
function(lastbit_exported_functions result needs)
  set(table "${PROJECT_SOURCE_DIR}/tools/exports.tsv")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${table}")
  set(row "^function\t([^\t]+)\t[^\t]+\t${needs}\t.*$")
  file(STRINGS "${table}" names REGEX "${row}")
  list(TRANSFORM names REPLACE "${row}" "\\1")
  set(${result} ${names} PARENT_SCOPE)
endfunction()

# lastbit_check_exports(<target> [SYMBOLS symbol...] [OBJECTS file...])
#
# Makes the build of a shared or static library fail unless it exports these symbols, and those that the objects export.
# The finished file is read, so the check holds whichever tools made it.
function(lastbit_check_exports target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SYMBOLS;OBJECTS")
  set(expected "${PROJECT_BINARY_DIR}/exports/${target}-$<CONFIG>.cmake")
  file(GENERATE OUTPUT "${expected}" CONTENT "set(symbols ${arg_SYMBOLS})\nset(objects [[${arg_OBJECTS}]])\n")
  add_custom_command(TARGET ${target} POST_BUILD
    COMMAND "${CMAKE_COMMAND}" "-DREADELF=${CMAKE_READELF}" "-DLIBRARY=$<TARGET_FILE:${target}>"
            "-DTYPE=$<TARGET_PROPERTY:${target},TYPE>" "-DEXPECTED=${expected}"
            -P "${PROJECT_SOURCE_DIR}/cmake/scripts/CheckExports.cmake"
    VERBATIM)
endfunction()
