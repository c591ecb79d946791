# Usage: cmake -DFILES=<regex> -DDESTINATION=<folder> -P RunCargo.cmake -- cargo build <argument>...
#
# Runs cargo, and copies into the folder those of its products whose names match. Only cargo knows where it puts them:
# that depends on its environment and configuration files, which may name a target triple or a folder.
cmake_minimum_required(VERSION 3.18...3.25)

set(command)
foreach(index RANGE ${CMAKE_ARGC})
  list(APPEND command "${CMAKE_ARGV${index}}")
endforeach()
list(FIND command -- separator)
math(EXPR first "${separator} + 1")
list(SUBLIST command ${first} -1 command)

execute_process(COMMAND ${command} --message-format=json-render-diagnostics
  OUTPUT_VARIABLE messages RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "lastbit: cargo failed (${status})")
endif()

string(REGEX MATCHALL "\"[^\"]*[/\\](${FILES})\"" products "${messages}")
list(TRANSFORM products REPLACE "\"" "")
list(REMOVE_DUPLICATES products)
if(NOT products)
  message(FATAL_ERROR "lastbit: cargo built no file that matches ${FILES}")
endif()

list(TRANSFORM products REPLACE "^.*[/\\]" "" OUTPUT_VARIABLE names)
set(distinct_names ${names})
list(REMOVE_DUPLICATES distinct_names)
if(NOT names STREQUAL distinct_names)
  list(JOIN products "\n  " products)
  message(FATAL_ERROR "lastbit: cargo is configured to build for several targets. Choose one, with the CMake option "
    "LASTBIT_CARGO_TARGET or in cargo's build.target. It built:\n  ${products}")
endif()

file(MAKE_DIRECTORY "${DESTINATION}")
execute_process(COMMAND "${CMAKE_COMMAND}" -E copy_if_different ${products} "${DESTINATION}" RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "lastbit: cannot copy cargo's products into ${DESTINATION}")
endif()
