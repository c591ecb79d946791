# What the toolchain files in this folder share: the compilers of ${gnu_triple}, and none of this machine's libraries.

# Debian has each mingw compiler twice, and only the one named -posix has std::thread.
find_program(CMAKE_C_COMPILER NAMES ${gnu_triple}-gcc-posix ${gnu_triple}-gcc REQUIRED)
foreach(language_and_name "CXX;g++" "Fortran;gfortran")
  list(GET language_and_name 0 language)
  list(GET language_and_name 1 name)
  if(NOT DEFINED CMAKE_${language}_COMPILER)
    find_program(CMAKE_${language}_COMPILER NAMES ${gnu_triple}-${name}-posix ${gnu_triple}-${name})
  endif()
  # An empty name leaves the language out. Otherwise CMake would take this machine's own compiler.
  if(NOT CMAKE_${language}_COMPILER)
    set(CMAKE_${language}_COMPILER "" CACHE FILEPATH "${language} compiler" FORCE)
  endif()
endforeach()

list(APPEND CMAKE_FIND_ROOT_PATH /usr/${gnu_triple})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
