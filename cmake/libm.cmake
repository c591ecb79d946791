# liblastbit-libm: the cr_ functions under their standard names, to link before libm or to preload.

option(LASTBIT_BUILD_LIBM "Build the library that replaces libm's long double functions" ON)
if(NOT LASTBIT_BUILD_LIBM)
  return()
endif()

if(NOT LASTBIT_HAS_CR)
  message(STATUS "lastbit: no lastbit-libm, which needs x86-64 Linux with an 80-bit long double")
  return()
endif()

# sincos is here because compilers merge a sinl and a cosl of one argument into it.
set(lastbit_libm_aliases
  exp exp2 exp10 expm1 log log2 log10 log1p pow cbrt rsqrt hypot
  sin cos sincos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh)
list(TRANSFORM lastbit_libm_aliases REPLACE "^(.+)$" "\\1l=cr_\\1l")
lastbit_add_library(libm ALIASES ${lastbit_libm_aliases})
lastbit_install_pkgconfig(pkgconfig/lastbit-libm.pc.in)
