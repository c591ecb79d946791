# Usage: cmake -DREADELF=<program> -DLIBRARY=<file> -DTYPE=<SHARED_LIBRARY|STATIC_LIBRARY> -DEXPECTED=<file>
#              -P CheckExports.cmake
#
# Fails, and deletes the library so that it cannot be installed, unless it exports all that it should. EXPECTED is a
# script that sets two lists: `symbols`, and `objects`, whose own exports the library must keep.
cmake_minimum_required(VERSION 3.18...3.25)

# The symbols of default visibility that `files` define. `binding` is a regular expression.
function(exported_symbols result table binding files)
  execute_process(COMMAND "${READELF}" --wide ${table} ${files} OUTPUT_VARIABLE listing RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "lastbit: ${READELF} cannot list the symbols of ${files} (${status})")
  endif()
  # A row ends in: binding, visibility, on some CPUs a remark in brackets, section or UND, and name@version.
  string(REGEX REPLACE "\\[[^]\n]*\\]" "" listing "${listing}")
  string(REGEX MATCHALL " (${binding}) +DEFAULT +[0-9]+ [^@ \n]+" rows "${listing}")
  list(TRANSFORM rows REPLACE "^.* " "")
  set(${result} ${rows} PARENT_SCOPE)
endfunction()

include("${EXPECTED}")
if(objects)
  # Weak symbols are copies of inline functions, which every user compiles for itself.
  exported_symbols(compiled --syms GLOBAL "${objects}")
  list(APPEND symbols ${compiled})
endif()

set(table --syms)
if(TYPE STREQUAL "SHARED_LIBRARY")
  set(table --dyn-syms)
endif()
exported_symbols(exported ${table} "GLOBAL|WEAK" "${LIBRARY}")
if(exported)
  list(REMOVE_ITEM symbols ${exported})
endif()

list(LENGTH symbols count)
if(count GREATER 0)
  file(REMOVE "${LIBRARY}")
  get_filename_component(name "${LIBRARY}" NAME)
  list(JOIN symbols "\n  " symbols)
  message(FATAL_ERROR "lastbit: ${name} lacks symbols that it should export:\n  ${symbols}")
endif()
