# The replacement for Shewchuk's predicates.c: lastbit::predicates, and lastbit::predicates_expansions for programs that
# declare the expansion routines themselves.
#
# Every function is an alias of one in the crate, so no compiler flag reaches the code and no C++ compiler is needed.
# C++ names are spelled out by the Itanium ABI. An alias may take more arguments than its target, which ignores them.

set(gmsh _ZN16robustPredicates)

# The encoding of `count` parameters of the type `pointer`, of which all but the first refer back to it. Types are
# numbered as they appear: a namespace takes a number, and so does the const type that a pointer points to.
function(lastbit_mangle_pointers result pointer count in_namespace)
  set(number ${in_namespace})
  if(pointer MATCHES K)
    math(EXPR number "${number} + 1")
  endif()
  set(references S_ S0_ S1_)
  list(GET references ${number} reference)
  math(EXPR count "${count} - 1")
  string(REPEAT ${reference} ${count} rest)
  set(${result} ${pointer}${rest} PARENT_SCOPE)
endfunction()

function(lastbit_predicate_aliases result)
  set(aliases)
  # TetGen's forms of exactinit, then Gmsh's.
  foreach(name exactinit _Z9exactinitv _Z9exactinitiiiddd _Z9exactinitiiifff
      ${gmsh}9exactinitEv ${gmsh}9exactinitEddd ${gmsh}9exactinitEiddd)
    list(APPEND aliases ${name}=lastbit_exactinit)
  endforeach()

  set(predicates orient2d orient3d incircle insphere orient4d)
  set(point_counts 3 4 4 5 5)
  set(height_counts 0 0 0 0 5)
  foreach(predicate points heights IN ZIP_LISTS predicates point_counts height_counts)
    foreach(form "" fast exact slow adapt)
      set(name ${predicate}${form})
      string(LENGTH ${name} length)
      set(target_d pred_${predicate})
      set(target_f lastbit_${predicate}_float)
      if(form MATCHES "exact|slow|adapt")
        set(target_d pred_${predicate}_exact)
        set(target_f lastbit_${predicate}exact_float)
      endif()
      set(scalar_count ${heights})
      if(form STREQUAL "adapt")
        math(EXPR scalar_count "${heights} + 1")
      endif()

      list(APPEND aliases ${name}=${target_d})
      foreach(pointer Pd PKd Pf PKf)
        string(REGEX REPLACE "^PK?" "" real ${pointer})
        string(REPEAT ${real} ${scalar_count} scalars)
        lastbit_mangle_pointers(pointers ${pointer} ${points} 0)
        list(APPEND aliases _Z${length}${name}${pointers}${scalars}=${target_${real}})
        if(real STREQUAL "d")
          lastbit_mangle_pointers(pointers ${pointer} ${points} 1)
          list(APPEND aliases ${gmsh}${length}${name}E${pointers}${scalars}=${target_d})
        endif()
      endforeach()
    endforeach()
  endforeach()
  set(${result} ${aliases} PARENT_SCOPE)
endfunction()

# The expansion routines in Gmsh's namespace, where they clash with nothing, and as global names of C and C++.
function(lastbit_routine_aliases namespaced_result plain_result)
  set(namespaced)
  set(plain)
  foreach(name grow_expansion grow_expansion_zeroelim scale_expansion scale_expansion_zeroelim compress estimate
      expansion_sum expansion_sum_zeroelim1 expansion_sum_zeroelim2 fast_expansion_sum fast_expansion_sum_zeroelim
      linear_expansion_sum linear_expansion_sum_zeroelim)
    # The parameters with plain and with const inputs; x stands for the real type.
    if(name MATCHES "_sum")
      set(signatures iPxiS_S_ iPKxiS0_Px)
    elseif(name STREQUAL "compress")
      set(signatures iPxS_ iPKxPx)
    elseif(name STREQUAL "estimate")
      set(signatures iPx iPKx)
    else()
      set(signatures iPxxS_ iPKxxPx)
    endif()
    string(LENGTH ${name} length)
    list(APPEND plain ${name}=lastbit_${name})
    foreach(signature IN LISTS signatures)
      string(REPLACE x d signature ${signature})
      string(REPLACE S0_ S1_ signature ${signature})
      string(REPLACE S_ S0_ signature ${signature})
      list(APPEND namespaced ${gmsh}${length}${name}E${signature}=lastbit_${name})
    endforeach()
    set(reals d f)
    set(targets lastbit_${name} lastbit_${name}_float)
    foreach(real target IN ZIP_LISTS reals targets)
      foreach(signature IN LISTS signatures)
        string(REPLACE x ${real} signature ${signature})
        list(APPEND plain _Z${length}${name}${signature}=${target})
      endforeach()
    endforeach()
  endforeach()
  set(${namespaced_result} ${namespaced} PARENT_SCOPE)
  set(${plain_result} ${plain} PARENT_SCOPE)
endfunction()

lastbit_predicate_aliases(predicate_aliases)
lastbit_routine_aliases(gmsh_routines plain_routines)
# The functions that only Gmsh has. Its points are const.
set(gmsh_additions
  ${gmsh}15orient3dDynamicEPKdS1_S1_S1_=pred_orient3d
  ${gmsh}13orient2dExactEPKdS1_S1_Pd=lastbit_orient2d_terms
  ${gmsh}13orient3dExactEPKdS1_S1_S1_Pd=lastbit_orient3d_terms)
# <predicates.h> links the float forms and the routines under the crate's own names.
set(labels ${predicate_aliases} ${plain_routines})
list(TRANSFORM labels REPLACE "^.*=" "")
list(FILTER labels EXCLUDE REGEX "^pred_|exactinit")
list(REMOVE_DUPLICATES labels)

set(predicates_include "${CMAKE_INSTALL_INCLUDEDIR}/lastbit-predicates")
lastbit_prelink(predicates PUBLIC ${labels} ALIASES ${predicate_aliases} ${gmsh_routines} ${gmsh_additions})
lastbit_add_library(predicates PRELINKED predicates SOURCES compat/predicates/gmsh_filters.c
  INCLUDE include/compat/predicates "${predicates_include}")
lastbit_add_library(predicates_expansions OUTPUT_NAME lastbit-predicates-expansions ALIASES ${plain_routines})
target_link_libraries(lastbit_predicates_expansions INTERFACE lastbit_predicates)
target_link_libraries(lastbit_predicates_expansions_static INTERFACE lastbit_predicates_static)
install(FILES include/compat/predicates/predicates.h DESTINATION "${predicates_include}")
lastbit_install_pkgconfig(pkgconfig/lastbit-predicates.pc.in)
lastbit_install_pkgconfig(pkgconfig/lastbit-predicates-expansions.pc.in)
