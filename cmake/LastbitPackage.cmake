# liblastbit, its headers, and the CMake and pkg-config packages.

file(GLOB headers CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/include/lastbit/*.h")
set(mpfr_header ${headers})
list(FILTER mpfr_header INCLUDE REGEX "/mpfr\\.h$")
list(FILTER headers EXCLUDE REGEX "/mpfr\\.h$")

lastbit_declared_functions(functions ${headers})
lastbit_prelink(core PUBLIC ${functions})
set(parts core)
# An archive member of their own, so that a static link needs MPFR only if it calls them.
if(LASTBIT_HAS_MPFR AND mpfr_header)
  lastbit_declared_functions(functions ${mpfr_header})
  lastbit_prelink(mpfr PUBLIC ${functions})
  list(APPEND parts mpfr)
endif()

lastbit_add_library(lastbit OUTPUT_NAME lastbit PRELINKED ${parts} INCLUDE include "${CMAKE_INSTALL_INCLUDEDIR}")
set_target_properties(lastbit PROPERTIES VERSION ${PROJECT_VERSION})
target_link_options(lastbit PRIVATE LINKER:--no-undefined)

set(left_out PATTERN mpfr.h EXCLUDE)
set(pc_mpfr_libs "")
if(LASTBIT_HAS_MPFR)
  foreach(target lastbit lastbit_static)
    target_link_libraries(${target} PRIVATE
      "$<BUILD_INTERFACE:${LASTBIT_MPFR_LIBRARY}>" "$<BUILD_INTERFACE:${LASTBIT_GMP_LIBRARY}>")
  endforeach()
  set(left_out)
  set(pc_mpfr_libs "-lmpfr -lgmp ")
endif()

# The replacements in include/compat install themselves, each in a folder of its own.
install(DIRECTORY include/ DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}" PATTERN compat EXCLUDE ${left_out})
install(FILES LICENSE-APACHE LICENSE-MIT DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/lastbit")
lastbit_install_pkgconfig(pkgconfig/lastbit.pc.in)

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/lastbit")
configure_package_config_file(cmake/lastbitConfig.cmake.in lastbitConfig.cmake INSTALL_DESTINATION "${package_folder}")
write_basic_package_version_file(lastbitConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/lastbitConfig.cmake" "${PROJECT_BINARY_DIR}/lastbitConfigVersion.cmake"
  DESTINATION "${package_folder}")
install(EXPORT lastbit NAMESPACE lastbit:: FILE lastbitTargets.cmake DESTINATION "${package_folder}")
