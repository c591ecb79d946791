cmake_minimum_required(VERSION 3.18)
project(consumer C)
enable_testing()

find_package(lastbit REQUIRED COMPONENTS mpfr)

foreach(library mpfr mpfr_static)
  add_executable(with_${library} main.c)
  target_link_libraries(with_${library} PRIVATE lastbit::${library})
  add_test(NAME with_${library} COMMAND with_${library})
endforeach()
