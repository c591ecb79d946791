cmake_minimum_required(VERSION 3.18)
project(consumer Fortran)
enable_testing()

find_package(lastbit REQUIRED COMPONENTS fortran)

foreach(library fortran fortran_static)
  add_executable(with_${library} ../../../examples/quadrature.f90)
  target_link_libraries(with_${library} PRIVATE lastbit::${library})
  add_test(NAME with_${library} COMMAND with_${library})
endforeach()
