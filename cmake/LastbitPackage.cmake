# liblastbit, its headers, and the CMake and pkg-config packages.

lastbit_exported_functions(functions "${LASTBIT_PLATFORM_NEEDS}")
set(mpfr_functions)
if(LASTBIT_HAS_MPFR)
  lastbit_exported_functions(mpfr_functions mpfr)
endif()

lastbit_add_library(lastbit OUTPUT_NAME lastbit NAMES ${functions} MPFR_NAMES ${mpfr_functions}
  INCLUDE include "${CMAKE_INSTALL_INCLUDEDIR}")
set_target_properties(lastbit PROPERTIES VERSION ${PROJECT_VERSION})

set(left_out PATTERN mpfr.h EXCLUDE)
set(pc_mpfr_libs "")
if(LASTBIT_HAS_MPFR)
  # lastbit::mpfr and lastbit::mpfr_static add MPFR to the library. An installed package looks for it anew.
  foreach(kind "" _static)
    target_link_libraries(lastbit${kind} PRIVATE "$<BUILD_INTERFACE:${mpfr_libraries}>")
    add_library(lastbit_mpfr${kind} INTERFACE)
    add_library(lastbit::mpfr${kind} ALIAS lastbit_mpfr${kind})
    set_target_properties(lastbit_mpfr${kind} PROPERTIES EXPORT_NAME mpfr${kind})
    target_link_libraries(lastbit_mpfr${kind} INTERFACE lastbit${kind} "$<BUILD_INTERFACE:${mpfr_libraries}>")
    target_include_directories(lastbit_mpfr${kind} SYSTEM INTERFACE "$<BUILD_INTERFACE:${mpfr_includes}>")
    install(TARGETS lastbit_mpfr${kind} EXPORT lastbit)
  endforeach()
  lastbit_install_pkgconfig(pkgconfig/lastbit-mpfr.pc.in)
  set(left_out)
  set(pc_mpfr_libs "-lmpfr -lgmp ")
endif()

# The replacements in include/compat install themselves, each in a folder of its own.
install(DIRECTORY include/ DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}" PATTERN compat EXCLUDE ${left_out})
install(FILES LICENSE-APACHE LICENSE-MIT DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/lastbit" COMPONENT runtime)
lastbit_install_pkgconfig(pkgconfig/lastbit.pc.in)

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/lastbit")
configure_package_config_file(cmake/lastbitConfig.cmake.in lastbitConfig.cmake INSTALL_DESTINATION "${package_folder}"
  PATH_VARS CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(lastbitConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/lastbitConfig.cmake" "${PROJECT_BINARY_DIR}/lastbitConfigVersion.cmake"
  cmake/LastbitMpfr.cmake DESTINATION "${package_folder}")
install(EXPORT lastbit NAMESPACE lastbit:: FILE lastbitTargets.cmake DESTINATION "${package_folder}")
