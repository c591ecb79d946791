# A client of each installed library, shared and static. They need nothing but lastbit, so they build on every platform.
# NEIGHBOUR may name the static library made from ../../packaging/neighbour.rs.
cmake_minimum_required(VERSION 3.18)
project(clients C CXX)
enable_testing()

find_package(lastbit REQUIRED COMPONENTS qd predicates)

function(client name source library)
  add_executable(${name} ${source})
  target_include_directories(${name} PRIVATE ../../support)
  target_link_libraries(${name} PRIVATE lastbit::${library} ${ARGN})
  target_compile_features(${name} PRIVATE cxx_std_17)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

foreach(kind "" _static)
  client(c${kind} ../../support/smoke.c lastbit${kind})
  client(cxx${kind} ../../../examples/pslq.cpp lastbit${kind})
  client(qd_c${kind} ../../qd/client.c qd${kind})
  client(qd_cxx${kind} ../../qd/own_names.cpp qd${kind})
  client(predicates_c${kind} ../../consumers/predicates/main.c predicates${kind})
  client(predicates_cxx${kind} predicates.cpp predicates_expansions${kind})
  client(long_double${kind} long_double.c lastbit${kind})
endforeach()

if(NEIGHBOUR)
  client(neighbours ../../packaging/neighbours.c lastbit_static "${NEIGHBOUR}")
endif()
