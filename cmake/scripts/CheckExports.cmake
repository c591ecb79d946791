# Usage: cmake -DEXPECTED=<file> -DLIBRARY=<file> -DTYPE=<SHARED_LIBRARY|STATIC_LIBRARY> -P CheckExports.cmake
#
# Fails, and deletes the library so that it cannot be installed, unless it exports all that it should.
cmake_minimum_required(VERSION 3.18...3.25)
include("${CMAKE_CURRENT_LIST_DIR}/Symbols.cmake")

expected_symbols(missing)
offered_symbols(exported ${TYPE} "${LIBRARY}")
list(TRANSFORM missing REPLACE " DATA$" "")
list(TRANSFORM exported REPLACE " DATA$" "")
if(exported)
  list(REMOVE_ITEM missing ${exported})
endif()

list(LENGTH missing count)
if(count GREATER 0)
  file(REMOVE "${LIBRARY}")
  get_filename_component(name "${LIBRARY}" NAME)
  list(JOIN missing "\n  " missing)
  message(FATAL_ERROR "lastbit: ${name} lacks symbols that it should export:\n  ${missing}")
endif()
