# Builds lastbit as part of this project, from the git URL in REPOSITORY or the folder in CHECKOUT.
cmake_minimum_required(VERSION 3.18)
project(embedded C)
enable_testing()

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(lastbit GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(lastbit)
else()
  add_subdirectory("${CHECKOUT}" lastbit EXCLUDE_FROM_ALL)
endif()

foreach(library lastbit lastbit_static)
  add_executable(with_${library} ../../support/smoke.c)
  target_link_libraries(with_${library} PRIVATE lastbit::${library})
  add_test(NAME with_${library} COMMAND with_${library})
endforeach()
