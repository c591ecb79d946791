cmake_minimum_required(VERSION 3.18)
project(libm_consumer C)
enable_testing()

find_package(lastbit REQUIRED)

foreach(library libm libm_static)
  add_executable(with_${library} ../../libm/existing.c)
  target_include_directories(with_${library} PRIVATE ../../support)
  target_link_libraries(with_${library} PRIVATE lastbit::${library} m mpfr)
  add_test(NAME with_${library} COMMAND with_${library})
  set_tests_properties(with_${library} PROPERTIES PASS_REGULAR_EXPRESSION "^0 misrounded")
endforeach()
