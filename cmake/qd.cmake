# The replacement for QD, installed as a prefix of its own: lastbit::qd and, with a Fortran compiler, lastbit::qdmod
# and lastbit::qd_f_main.

if(NOT CMAKE_CXX_COMPILER)
  message(STATUS "lastbit: no C++ compiler was found, so the QD replacement is left out")
  return()
endif()

# The release whose interface this has, and the SONAME of its libraries.
set(qd_version 2.3.24)
set(qd_soversion 0)
set(qd_prefix "${CMAKE_INSTALL_LIBDIR}/lastbit/qd")
set(qd_headers "${PROJECT_SOURCE_DIR}/include/compat/qd")

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS compat/qd/generated/imports.txt)
file(STRINGS compat/qd/generated/imports.txt qd_imports REGEX "^[^#]")
list(TRANSFORM qd_imports REPLACE "^.+$" "lastbit_compat_\\0=\\0")

set(qd_sources errors.cpp fpu.c generated/constants.cpp generated/c_interface.cpp cpp_interface.cpp)
list(TRANSFORM qd_sources PREPEND compat/qd/)
# The SONAME is QD's. With a version on the symbols, an ELF loader warns if it finds the original in place of this.
lastbit_add_library(qd OUTPUT_NAME qd SOURCES ${qd_sources} NAMES ${qd_imports}
  INCLUDE "${qd_headers}" "${qd_prefix}/include" PREFIX "${qd_prefix}" SOVERSION ${qd_soversion} SYMBOL_VERSION LASTBIT_QD_0)
if(NOT MSVC)
  # Without exceptions the C and Fortran entry points need no libstdc++.
  set_source_files_properties(compat/qd/errors.cpp compat/qd/generated/c_interface.cpp
    compat/qd/generated/fortran_interface.cpp PROPERTIES COMPILE_OPTIONS -fno-exceptions)
endif()
target_compile_features(lastbit_qd_objects PRIVATE cxx_std_17)
# The flag is for a program's own operators, so it must not reach the libraries from an enclosing project.
target_compile_options(lastbit_qd_objects PRIVATE -ULASTBIT_RELAXED)
if(WIN32)
  target_compile_definitions(lastbit_qd INTERFACE LASTBIT_QD_DLL)
endif()
foreach(target lastbit_qd lastbit_qd_static)
  target_include_directories(${target} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
endforeach()

install(DIRECTORY "${qd_headers}/qd" DESTINATION "${qd_prefix}/include")
install(FILES include/lastbit/inline.hpp DESTINATION "${qd_prefix}/include/lastbit")
install(DIRECTORY include/lastbit/inline DESTINATION "${qd_prefix}/include/lastbit")
install(FILES include/lastbit/macros/inline_push.h include/lastbit/macros/inline_pop.h
  DESTINATION "${qd_prefix}/include/lastbit/macros")
lastbit_install_pkgconfig(pkgconfig/qd.pc.in DESTINATION "${qd_prefix}/lib/pkgconfig")

set(qd_fortran_runtime " -lgfortran")
if(CMAKE_Fortran_COMPILER)
  set(qd_sources fortran/ddext.f90 fortran/qdext.f90 fortran/ddmodule.f90 fortran/qdmodule.f90)
  list(TRANSFORM qd_sources PREPEND compat/qd/)
  if(CMAKE_Fortran_COMPILER_ID STREQUAL "GNU")
    # Inquiry functions such as huge(x) ignore their argument.
    set_source_files_properties(${qd_sources} PROPERTIES COMPILE_OPTIONS -Wno-unused-dummy-argument)
    # Its assignments copy limb by limb, and the vectoriser must not merge them.
    set_property(SOURCE compat/qd/fortran/ddmodule.f90 APPEND PROPERTY COMPILE_OPTIONS -fno-tree-slp-vectorize)
  endif()
  set(qd_modules "${PROJECT_BINARY_DIR}/qd_modules")
  file(MAKE_DIRECTORY "${qd_modules}")
  lastbit_add_library(qdmod OUTPUT_NAME qdmod SOURCES ${qd_sources} compat/qd/generated/fortran_interface.cpp
    INCLUDE "${qd_modules}" "${qd_prefix}/lib/qd" PREFIX "${qd_prefix}" SOVERSION ${qd_soversion})
  target_include_directories(lastbit_qdmod_objects PRIVATE "${qd_headers}")
  target_compile_features(lastbit_qdmod_objects PRIVATE cxx_std_17)
  target_compile_options(lastbit_qdmod_objects PRIVATE $<$<COMPILE_LANGUAGE:CXX>:-ULASTBIT_RELAXED>)
  set_target_properties(lastbit_qdmod_objects PROPERTIES Fortran_MODULE_DIRECTORY "${qd_modules}")
  set_target_properties(lastbit_qdmod PROPERTIES INSTALL_RPATH "${LASTBIT_ORIGIN}")
  if(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang")
    lastbit_use_programs_flang_runtime(lastbit_qdmod CXX)
    set(qd_fortran_runtime "")
  endif()
  target_link_libraries(lastbit_qdmod PUBLIC lastbit_qd)
  target_link_libraries(lastbit_qdmod_static PUBLIC lastbit_qd_static)
  # Builds look for modules beside the headers. pkg-config names another folder, which puts no header on the path.
  foreach(folder include/qd lib/qd)
    install(DIRECTORY "${qd_modules}/" DESTINATION "${qd_prefix}/${folder}" FILES_MATCHING PATTERN "*.mod")
  endforeach()

  if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
    lastbit_add_library(qd_f_main OUTPUT_NAME qd_f_main SOURCES compat/qd/f_main.c PREFIX "${qd_prefix}"
      SOVERSION ${qd_soversion})
  else()
    # Elsewhere a shared library cannot call into the program, so both targets are the static one.
    add_library(lastbit_qd_f_main_static STATIC compat/qd/f_main.c)
    add_library(lastbit_qd_f_main INTERFACE)
    lastbit_compile_options(lastbit_qd_f_main_static)
    set_target_properties(lastbit_qd_f_main_static PROPERTIES OUTPUT_NAME qd_f_main)
    target_link_libraries(lastbit_qd_f_main INTERFACE lastbit_qd_f_main_static)
    foreach(target qd_f_main qd_f_main_static)
      add_library(lastbit::${target} ALIAS lastbit_${target})
      set_target_properties(lastbit_${target} PROPERTIES EXPORT_NAME ${target})
      install(TARGETS lastbit_${target} EXPORT lastbit ARCHIVE DESTINATION "${qd_prefix}/lib" COMPONENT development)
    endforeach()
  endif()
endif()

get_filename_component(qd_cxx "${CMAKE_CXX_COMPILER}" NAME)
get_filename_component(qd_fc "${CMAKE_Fortran_COMPILER}" NAME)
# The first word may be only a launcher, such as ccache.
string(STRIP "${qd_cxx} ${CMAKE_CXX_COMPILER_ARG1}" qd_cxx)
string(STRIP "${qd_fc} ${CMAKE_Fortran_COMPILER_ARG1}" qd_fc)
configure_file(compat/qd/qd-config.in qd-config @ONLY)
install(PROGRAMS "${PROJECT_BINARY_DIR}/qd-config" DESTINATION "${qd_prefix}/bin")
