# The Fortran module `lastbit` and its relatives: their sources always, and lastbit::fortran where there is a Fortran compiler.

# The sources have no preprocessor lines, so that any compiler takes them: the sections that this platform lacks are cut
# out here. These are the ones that stay.
set(fortran_sections)
if(LASTBIT_HAS_CR)
  list(APPEND fortran_sections "long double")
endif()
if(LASTBIT_LONG_DOUBLE STREQUAL "binary64")
  list(APPEND fortran_sections "short long double")
elseif(LASTBIT_LONG_DOUBLE STREQUAL "x87")
  list(APPEND fortran_sections "short long double" "wide long double")
elseif(LASTBIT_LONG_DOUBLE STREQUAL "binary128")
  list(APPEND fortran_sections "binary128 long double")
endif()
if(LASTBIT_HAS_FLOAT128)
  list(APPEND fortran_sections float128)
  if(NOT LASTBIT_LONG_DOUBLE STREQUAL "binary128")
    list(APPEND fortran_sections "distinct float128")
  endif()
endif()

# Sets `result` to a copy of fortran/<name>.f90 with only those sections.
function(lastbit_cut_fortran result name)
  file(READ "${PROJECT_SOURCE_DIR}/fortran/${name}.f90" text)
  string(REGEX MATCHALL "! begin [a-z0-9 ]+" cuts "${text}")
  list(TRANSFORM cuts REPLACE "^! begin " "")
  list(REMOVE_ITEM cuts ${fortran_sections} "")
  foreach(section IN LISTS cuts)
    string(REPLACE "! end ${section}" "@" text "${text}")
    string(REGEX REPLACE "! begin ${section}[^@]*@" "" text "${text}")
  endforeach()
  set(copy "${PROJECT_BINARY_DIR}/fortran/${name}.f90")
  file(WRITE "${copy}.new" "${text}")
  configure_file("${copy}.new" "${copy}" COPYONLY)
  set(${result} "${copy}" PARENT_SCOPE)
endfunction()

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS fortran/lastbit.f90 fortran/lastbit_complex.f90
  fortran/lastbit_lapack.f90 fortran/lastbit_f128.f90 fortran/lastbit_real128.f90)
lastbit_cut_fortran(fortran_sources lastbit)
lastbit_cut_fortran(fortran_real128 lastbit_real128)
foreach(name complex lapack f128)
  list(APPEND fortran_sources "${PROJECT_SOURCE_DIR}/fortran/lastbit_${name}.f90")
endforeach()
install(FILES ${fortran_sources} "${fortran_real128}" fortran/lastbit_openmp.f90 fortran/lastbit_min_max.inc
  fortran/lastbit_mpi.f90 fortran/lastbit_mpi_f08.f90 DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/lastbit")

if(NOT CMAKE_Fortran_COMPILER)
  return()
endif()

function(lastbit_check_real128)
  include(CheckFortranSourceCompiles)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  check_fortran_source_compiles("subroutine s(x)\nreal(selected_real_kind(33, 4931)) :: x\nx = 0\nend"
    LASTBIT_HAS_REAL128 SRC_EXT f90)
endfunction()
lastbit_check_real128()
if(LASTBIT_HAS_REAL128)
  list(APPEND fortran_sources "${fortran_real128}")
  # Standard Fortran has no name for the C type of this kind.
  set_source_files_properties("${fortran_real128}" PROPERTIES
    COMPILE_OPTIONS $<$<Fortran_COMPILER_ID:GNU>:-Wno-c-binding-type>)
else()
  message(STATUS "lastbit: no module lastbit_real128, since the Fortran compiler has no real(16)")
endif()

# A .mod file belongs to one compiler, and pkg-config would drop /usr/include, where gfortran does not look by itself.
set(fortran_modules "${PROJECT_BINARY_DIR}/fortran/modules")
set(fortran_module_destination "${CMAKE_INSTALL_LIBDIR}/lastbit/fortran")
file(MAKE_DIRECTORY "${fortran_modules}")
if(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang" AND CMAKE_Fortran_COMPILER_VERSION VERSION_LESS 20)
  lastbit_adapt_to_old_flang(fortran_sources)
elseif(CMAKE_Fortran_COMPILER_ID STREQUAL "GNU")
  # This flag records the reductions in the .mod file, and brings in no OpenMP library.
  list(APPEND fortran_sources fortran/lastbit_openmp.f90)
  set_source_files_properties(fortran/lastbit_openmp.f90 PROPERTIES COMPILE_OPTIONS -fopenmp-simd)
endif()
configure_file(fortran/lastbit_min_max.inc "${fortran_modules}" COPYONLY)
lastbit_add_library(fortran SOURCES ${fortran_sources} INCLUDE "${fortran_modules}" "${fortran_module_destination}")
set_target_properties(lastbit_fortran_objects PROPERTIES Fortran_MODULE_DIRECTORY "${fortran_modules}"
  Fortran_PREPROCESS OFF)
if(CMAKE_Fortran_COMPILER_ID STREQUAL "GNU" AND LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
  target_compile_options(lastbit_fortran_objects PRIVATE -fno-plt -fno-semantic-interposition)
elseif(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang")
  lastbit_use_programs_flang_runtime(lastbit_fortran C)
endif()
install(DIRECTORY "${fortran_modules}/" DESTINATION "${fortran_module_destination}" FILES_MATCHING PATTERN "*.mod"
  PATTERN "*.inc")

# Unlike the replacements it calls liblastbit itself, as its users do through the module's interfaces.
target_link_libraries(lastbit_fortran PUBLIC lastbit)
target_link_libraries(lastbit_fortran_static PUBLIC lastbit_static)
set_target_properties(lastbit_fortran PROPERTIES INSTALL_RPATH "${LASTBIT_ORIGIN}")

set(fortran_thread_flags "")
if(CMAKE_Fortran_COMPILER_ID STREQUAL "GNU")
  set(fortran_thread_flags "${LASTBIT_GFORTRAN_THREAD_FLAGS}")
endif()
target_link_options(lastbit_fortran_static INTERFACE ${fortran_thread_flags})
lastbit_install_pkgconfig(pkgconfig/lastbit-fortran.pc.in)
