# The replacement for Shewchuk's predicates.c: lastbit::predicates, and lastbit::predicates_expansions for programs that
# declare the expansion routines themselves.
#
# Every function is one of the crate's, or only calls one, so no compiler flag reaches the arithmetic.

set(predicates orient2d orient3d incircle insphere orient4d)
set(routines grow_expansion grow_expansion_zeroelim scale_expansion scale_expansion_zeroelim compress estimate
  expansion_sum expansion_sum_zeroelim1 expansion_sum_zeroelim2 fast_expansion_sum fast_expansion_sum_zeroelim
  linear_expansion_sum linear_expansion_sum_zeroelim)

# <predicates.h> links the float forms and the routines under the crate's own names.
set(predicate_names exactinit=lastbit_exactinit)
foreach(name IN LISTS predicates)
  list(APPEND predicate_names ${name}=pred_${name} ${name}exact=pred_${name}_exact
    lastbit_${name}_float lastbit_${name}exact_float)
endforeach()
set(routine_names)
foreach(name IN LISTS routines)
  list(APPEND predicate_names lastbit_${name} lastbit_${name}_float)
  list(APPEND routine_names ${name}=lastbit_${name})
endforeach()

set(predicate_wrappers compat/predicates/c_forms.c)
set(routine_wrappers)
if(CMAKE_CXX_COMPILER)
  list(APPEND predicate_wrappers compat/predicates/cxx_forms.cpp compat/predicates/gmsh.cpp)
  list(APPEND routine_wrappers compat/predicates/cxx_routines.cpp)
else()
  message(STATUS "lastbit: no C++ compiler was found, so the predicates get only their C names")
endif()

set(predicates_include "${CMAKE_INSTALL_INCLUDEDIR}/lastbit-predicates")
lastbit_add_library(predicates NAMES ${predicate_names} WRAPPERS ${predicate_wrappers}
  INCLUDE include/compat/predicates "${predicates_include}")
lastbit_add_library(predicates_expansions OUTPUT_NAME lastbit-predicates-expansions NAMES ${routine_names}
  WRAPPERS ${routine_wrappers})
target_link_libraries(lastbit_predicates_expansions INTERFACE lastbit_predicates)
target_link_libraries(lastbit_predicates_expansions_static INTERFACE lastbit_predicates_static)
install(FILES include/compat/predicates/predicates.h DESTINATION "${predicates_include}")
lastbit_install_pkgconfig(pkgconfig/lastbit-predicates.pc.in)
lastbit_install_pkgconfig(pkgconfig/lastbit-predicates-expansions.pc.in)
