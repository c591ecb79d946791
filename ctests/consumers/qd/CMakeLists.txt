cmake_minimum_required(VERSION 3.18)
project(consumer CXX Fortran)
enable_testing()

find_package(lastbit REQUIRED COMPONENTS qd qdmod)

function(client name source library)
  add_executable(${name} ../../qd/${source})
  target_include_directories(${name} PRIVATE ../../support)
  target_link_libraries(${name} PRIVATE lastbit::${library})
  add_test(NAME ${name} COMMAND ${name})
endfunction()

client(cpp own_names.cpp qd)
client(fortran corrections.f90 qdmod_static)
