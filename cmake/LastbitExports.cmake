# What each library should export: the list that its linker gets, and the check of the finished file.

include(CheckSymbolExists)
include(CheckTypeSize)

if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF" AND NOT CMAKE_READELF)
  message(FATAL_ERROR "lastbit needs readelf, from binutils: install it, or set CMAKE_READELF to its path")
endif()

# Asks the C compiler about the types that some platforms lack. It sets:
#
#   LASTBIT_HAS_CR, LASTBIT_HAS_FLOAT128   as <lastbit/types.h> does
#   LASTBIT_LONG_DOUBLE                    binary64, x87 or binary128; empty without LASTBIT_HAS_CR
#   LASTBIT_PLATFORM_NEEDS                 a pattern for the needs in tools/exports.tsv that the platform meets, MPFR aside
function(lastbit_check_types)
  set(CMAKE_REQUIRED_QUIET ON)
  set(header "${PROJECT_SOURCE_DIR}/include/lastbit/types.h")
  # The answers are cached under the header's hash, since another release may answer otherwise.
  file(MD5 "${header}" release)
  check_symbol_exists(LASTBIT_HAS_CR "${header}" LASTBIT_HAS_CR_${release})
  check_symbol_exists(LASTBIT_HAS_FLOAT128 "${header}" LASTBIT_HAS_FLOAT128_${release})
  set(needs "-")
  set(format "")
  if(LASTBIT_HAS_CR_${release})
    string(APPEND needs "|long_double")
    set(CMAKE_EXTRA_INCLUDE_FILES float.h)
    check_type_size("char[LDBL_MANT_DIG]" LASTBIT_LONG_DOUBLE_DIGITS BUILTIN_TYPES_ONLY)
    set(format_53 binary64)
    set(format_64 x87)
    set(format_113 binary128)
    set(format ${format_${LASTBIT_LONG_DOUBLE_DIGITS}})
  endif()
  if(LASTBIT_HAS_FLOAT128_${release})
    string(APPEND needs "|float128")
  endif()
  set(LASTBIT_HAS_CR "${LASTBIT_HAS_CR_${release}}" PARENT_SCOPE)
  set(LASTBIT_HAS_FLOAT128 "${LASTBIT_HAS_FLOAT128_${release}}" PARENT_SCOPE)
  set(LASTBIT_LONG_DOUBLE "${format}" PARENT_SCOPE)
  set(LASTBIT_PLATFORM_NEEDS "${needs}" PARENT_SCOPE)
endfunction()
lastbit_check_types()

# The rows of tools/exports.tsv for the functions whose name, header and needs match these patterns.
function(lastbit_export_rows result name header needs)
  set(table "${PROJECT_SOURCE_DIR}/tools/exports.tsv")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${table}")
  file(STRINGS "${table}" rows REGEX "^function\t(${name})\t(${header})\t(${needs})\t")
  set(${result} "${rows}" PARENT_SCOPE)
endfunction()

# The names of the functions whose needs match a pattern.
function(lastbit_exported_functions result needs)
  lastbit_export_rows(names "[^\t]+" "[^\t]+" "${needs}")
  list(TRANSFORM names REPLACE "^function\t([^\t]+)\t.*$" "\\1")
  set(${result} ${names} PARENT_SCOPE)
endfunction()

# lastbit_forwarder(<code> <row> <name> [pattern])
#
# A C function of this name that calls the export in a row. It takes an address for each type that matches the pattern,
# and a first one for such a result.
function(lastbit_forwarder code row name)
  set(by_address "^(${ARGN})$")
  string(REPLACE "\t" ";" columns "${row}")
  list(POP_FRONT columns unused export unused unused result)
  set(parameters)
  set(arguments)
  set(keep "return ")
  if(result MATCHES "${by_address}")
    set(parameters "${result} *result")
    set(keep "*result = ")
    set(result void)
  elseif(result STREQUAL "void")
    set(keep "")
  endif()
  foreach(column IN LISTS columns)
    string(REGEX REPLACE ":.*" "" argument "${column}")
    string(REGEX REPLACE ".*:" "" type "${column}")
    if(type MATCHES "${by_address}")
      string(PREPEND argument "*")
    endif()
    list(APPEND parameters "${type} ${argument}")
    list(APPEND arguments "${argument}")
  endforeach()
  list(JOIN parameters ", " parameters)
  list(JOIN arguments ", " arguments)
  set(${code} "${result} ${name}(${parameters}) { ${keep}${export}(${arguments}); }\n" PARENT_SCOPE)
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
