# The optional languages, and the compilers' commands. A compiler may be several words, as in CC="ccache gcc":
# CMAKE_<language>_COMPILER is then only the first, so it must never be run by itself.

# C++ and Fortran are optional: components test CMAKE_CXX_COMPILER and CMAKE_Fortran_COMPILER.
include(CheckLanguage)
foreach(language CXX Fortran)
  if(CMAKE_${language}_COMPILER MATCHES "NOTFOUND$")
    unset(CMAKE_${language}_COMPILER CACHE)
  endif()
  if(DEFINED CMAKE_${language}_COMPILER)
    set(available "${CMAKE_${language}_COMPILER}")
  elseif(MSVC AND language STREQUAL "Fortran" AND NOT DEFINED ENV{FC})
    # The one on the PATH is often mingw's, whose objects and library names are not MSVC's.
    set(available "")
  else()
    check_language(${language})
    set(available "${CMAKE_${language}_COMPILER}")
    if(available)
      # check_language() keeps only the first word. Without its answer, enable_language() finds them all.
      unset(CMAKE_${language}_COMPILER)
      unset(CMAKE_${language}_COMPILER CACHE)
    endif()
  endif()
  if(available)
    enable_language(${language})
  endif()
endforeach()

# The words that run the compiler of a language, with a toolchain file's target and system root.
function(lastbit_compiler_command result language)
  separate_arguments(words NATIVE_COMMAND "${CMAKE_${language}_COMPILER_ARG1}")
  set(options TARGET EXTERNAL_TOOLCHAIN SYSROOT)
  set(settings CMAKE_${language}_COMPILER_TARGET CMAKE_${language}_COMPILER_EXTERNAL_TOOLCHAIN CMAKE_SYSROOT)
  foreach(option setting IN ZIP_LISTS options settings)
    if(${setting} AND CMAKE_${language}_COMPILE_OPTIONS_${option})
      list(APPEND words "${CMAKE_${language}_COMPILE_OPTIONS_${option}}${${setting}}")
    endif()
  endforeach()
  set(${result} "${CMAKE_${language}_COMPILER}" ${words} PARENT_SCOPE)
endfunction()
