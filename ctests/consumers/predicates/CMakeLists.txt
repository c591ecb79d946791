cmake_minimum_required(VERSION 3.18)
project(consumer C)
enable_testing()

find_package(lastbit REQUIRED)

foreach(library predicates predicates_static predicates_expansions predicates_expansions_static)
  add_executable(with_${library} main.c)
  target_link_libraries(with_${library} PRIVATE lastbit::${library})
  if(library MATCHES expansions)
    target_compile_definitions(with_${library} PRIVATE OWN_PROTOTYPE)
  endif()
  add_test(NAME with_${library} COMMAND with_${library})
endforeach()
