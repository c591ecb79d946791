# liblastbit-libm: the cr_ functions under their standard names, to link before libm or to preload.

if(NOT LASTBIT_HAS_CR)
  message(STATUS "lastbit: no lastbit-libm, since this platform's long double has no correctly rounded functions")
  return()
elseif(LASTBIT_LONG_DOUBLE STREQUAL "binary64")
  message(STATUS "lastbit: no lastbit-libm, since compilers turn expl into exp where long double is double")
  return()
endif()

# sincos is here because compilers merge a sinl and a cosl of one argument into it.
set(libm_names
  exp exp2 exp10 expm1 log log2 log10 log1p pow cbrt rsqrt hypot
  sin cos sincos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh)
list(TRANSFORM libm_names REPLACE "^(.+)$" "\\1l=cr_\\1l")

# Adds to `libm_wrappers` the functions on binary128, with `suffix` in place of f128, for the names that match a pattern.
#
# A program that links the static library may define any of them itself. So on ELF they are weak. Windows has no such
# symbols, and there each gets an object of its own, which a link takes only if it needs that name.
function(lastbit_add_binary128_names pattern suffix)
  lastbit_export_rows(rows "cr_(${pattern})f128" cr float128)
  set(stems)
  foreach(row IN LISTS rows)
    string(REGEX REPLACE "^function\tcr_([^\t]+)f128\t.*$" "\\1${suffix}" name "${row}")
    lastbit_forwarder(code "${row}" ${name})
    set(stem ${name})
    if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
      set(stem ${suffix})
      string(PREPEND code "__attribute__((weak)) ")
    endif()
    string(APPEND code_of_${stem} "${code}")
    list(APPEND stems ${stem})
  endforeach()
  list(REMOVE_DUPLICATES stems)
  foreach(stem IN LISTS stems)
    set(file "${PROJECT_BINARY_DIR}/libm/${stem}.c")
    file(CONFIGURE OUTPUT "${file}" CONTENT "#include <lastbit/cr.h>\n${code_of_${stem}}" @ONLY)
    list(APPEND libm_wrappers "${file}")
  endforeach()
  set(libm_wrappers ${libm_wrappers} PARENT_SCOPE)
endfunction()

set(libm_wrappers compat/libm/special.c)
# What libquadmath has, and what else C23 has. special.c defines the forms of lgamma.
set(libm_quadmath "exp|exp2|expm1|log|log2|log10|log1p|pow|sqrt|cbrt|hypot|sincos|a?(sin|cos|tan)h?|atan2|erfc?|tgamma")
set(libm_standard "${libm_quadmath}|exp10|rsqrt|sinpi|cospi")
if(LASTBIT_HAS_FLOAT128 AND LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
  lastbit_add_binary128_names("${libm_standard}" f128)
endif()
if(LASTBIT_HAS_FLOAT128 AND LASTBIT_LONG_DOUBLE STREQUAL "x87")
  lastbit_add_binary128_names("${libm_quadmath}" q)
  if(MINGW)
    list(APPEND libm_wrappers compat/libm/mingw_lgammaq.c)
  endif()
endif()
lastbit_add_library(libm NAMES ${libm_names} WRAPPERS ${libm_wrappers})
target_link_options(lastbit_libm_static INTERFACE ${LASTBIT_GFORTRAN_THREAD_FLAGS})
if(MINGW)
  lastbit_add_objects(lgammal lastbit_libm_lgammal compat/libm/mingw_lgammal.c "")
  foreach(library lastbit_libm lastbit_libm_static)
    add_dependencies(${library} lastbit_libm_lgammal)
    add_custom_command(TARGET ${library} POST_BUILD
      COMMAND "${CMAKE_AR}" rs "$<TARGET_LINKER_FILE:${library}>" ${lgammal}
      VERBATIM)
  endforeach()
endif()
lastbit_install_pkgconfig(pkgconfig/lastbit-libm.pc.in)
