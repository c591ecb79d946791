# lastbit_find_mpfr(), for lastbit's own build and, installed beside lastbitConfig.cmake, for its users'.

# Sets `libraries` and `includes` to what a program needs for MPFR and GMP, or empties them where that is not found.
function(lastbit_find_mpfr libraries includes)
  find_library(LASTBIT_MPFR_LIBRARY mpfr)
  find_library(LASTBIT_GMP_LIBRARY gmp)
  find_path(LASTBIT_MPFR_INCLUDE_DIR mpfr.h)
  find_path(LASTBIT_GMP_INCLUDE_DIR gmp.h)
  set(${libraries} "" PARENT_SCOPE)
  set(${includes} "" PARENT_SCOPE)
  if(LASTBIT_MPFR_LIBRARY AND LASTBIT_GMP_LIBRARY)
    set(${libraries} "${LASTBIT_MPFR_LIBRARY}" "${LASTBIT_GMP_LIBRARY}" PARENT_SCOPE)
  endif()
  # The compiler may know where gmp.h is when CMake does not.
  if(LASTBIT_MPFR_INCLUDE_DIR)
    set(folders "${LASTBIT_MPFR_INCLUDE_DIR}" "${LASTBIT_GMP_INCLUDE_DIR}")
    list(FILTER folders EXCLUDE REGEX "-NOTFOUND$")
    set(${includes} ${folders} PARENT_SCOPE)
  endif()
endfunction()
