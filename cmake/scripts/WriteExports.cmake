# Usage: cmake -DEXPECTED=<file> -DLIST=<file> [-DVERSION=<name>] -P WriteExports.cmake
#
# Writes a shared library's list of exports, for the linker that its extension suggests. VERSION is for ELF.
cmake_minimum_required(VERSION 3.18...3.25)
include("${CMAKE_CURRENT_LIST_DIR}/Symbols.cmake")

expected_symbols(symbols)
if(LIST MATCHES "[.]map$")
  list(JOIN symbols ";\n" lines)
  file(WRITE "${LIST}" "${VERSION} {\nglobal:\n${lines};\nlocal: *;\n};\n")
elseif(LIST MATCHES "[.]exp$")
  list(TRANSFORM symbols REPLACE " DATA$" "")
  list(JOIN symbols "\n_" lines)
  file(WRITE "${LIST}" "_${lines}\n")
else()
  list(JOIN symbols "\n" lines)
  file(WRITE "${LIST}" "EXPORTS\n${lines}\n")
endif()
