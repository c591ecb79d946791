# What each library should export: the list that its linker gets, and the check of the finished file.

include(CheckSymbolExists)
include(CheckTypeSize)

if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF" AND NOT CMAKE_READELF)
  message(FATAL_ERROR "lastbit needs readelf, from binutils: install it, or set CMAKE_READELF to its path")
endif()

# Whether this platform has the functions on long double, and the size of that type.
function(lastbit_check_long_double)
  set(CMAKE_REQUIRED_QUIET ON)
  check_symbol_exists(LASTBIT_HAS_CR "${PROJECT_SOURCE_DIR}/include/lastbit/types.h" LASTBIT_HAS_CR)
  check_type_size("long double" LASTBIT_LONG_DOUBLE_SIZE BUILTIN_TYPES_ONLY)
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

# lastbit_export(<shared> <static> [VERSION name] [SYMBOLS symbol...] [OBJECTS file...])
#
# Makes the shared library export these symbols, those that the objects define, and no others. The build of either library
# fails if it lacks one. The finished file is read, so that check holds whichever tools made it.
function(lastbit_export shared static)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "VERSION;SYMBOLS;OBJECTS")
  set(stem "${PROJECT_BINARY_DIR}/exports/${shared}")
  set(expected "${stem}-$<CONFIG>.cmake")
  file(GENERATE OUTPUT "${expected}" CONTENT "set(symbols ${arg_SYMBOLS})\nset(objects [[${arg_OBJECTS}]])\n")
  set(script "${CMAKE_COMMAND}" ${LASTBIT_SYMBOL_READER} "-DEXPECTED=${expected}")

  if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
    set(list "${stem}.map")
    target_link_options(${shared} PRIVATE "LINKER:--version-script=${list}")
  elseif(LASTBIT_OBJECT_FORMAT STREQUAL "MACH_O")
    set(list "${stem}.exp")
    target_link_options(${shared} PRIVATE "LINKER:-exported_symbols_list,${list}")
  else()
    # CMake hands a source of this kind to the linker.
    set(list "${stem}.def")
  endif()
  add_custom_command(OUTPUT "${list}"
    COMMAND ${script} "-DLIST=${list}" "-DVERSION=${arg_VERSION}" -P "${PROJECT_SOURCE_DIR}/cmake/scripts/WriteExports.cmake"
    DEPENDS "${expected}" ${arg_OBJECTS} ${LASTBIT_ARCHIVE_TOOL}
    VERBATIM)
  target_sources(${shared} PRIVATE "${list}")
  set_property(TARGET ${shared} APPEND PROPERTY LINK_DEPENDS "${list}")

  foreach(target ${shared} ${static})
    add_custom_command(TARGET ${target} POST_BUILD
      COMMAND ${script} "-DLIBRARY=$<TARGET_FILE:${target}>" "-DTYPE=$<TARGET_PROPERTY:${target},TYPE>"
              -P "${PROJECT_SOURCE_DIR}/cmake/scripts/CheckExports.cmake"
      VERBATIM)
  endforeach()
endfunction()

# Tells cmake/scripts/Symbols.cmake which program to use.
set(LASTBIT_SYMBOL_READER "-DREADELF=${CMAKE_READELF}")
if(LASTBIT_ARCHIVE_TOOL)
  set(LASTBIT_SYMBOL_READER "-DARCHIVE_TOOL=${LASTBIT_ARCHIVE_TOOL}")
endif()
