# lastbit_link_crate() for Mach-O and COFF. LastbitLibrary.cmake says what it must do.
#
# Not all their linkers can prelink, or give a function a second name. So tools/archive repacks the members of cargo's
# archive that a library needs, with its names for the exports, and a prefix of its own on every other symbol.

function(lastbit_link_crate shared static)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "NAMES;MPFR_NAMES;WRAPPERS;OBJECTS")
  set(stem "${PROJECT_BINARY_DIR}/repacked/${shared}")
  set(names ${arg_NAMES} ${arg_MPFR_NAMES})
  list(JOIN names " " names)
  file(CONFIGURE OUTPUT "${stem}.names" CONTENT "${names}")
  set(inputs "${stem}.names" "${LASTBIT_RUST_ARCHIVE}" ${arg_WRAPPERS})

  set(archive "${stem}${CMAKE_STATIC_LIBRARY_SUFFIX}")
  add_custom_command(OUTPUT "${archive}"
    COMMAND "${LASTBIT_ARCHIVE_TOOL}" pack "${archive}" ${shared}. ${inputs}
    DEPENDS ${inputs} "${LASTBIT_ARCHIVE_TOOL}"
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_target(${shared}_repacked DEPENDS "${archive}")
  add_dependencies(${shared}_repacked lastbit_cargo)
  if(arg_WRAPPERS)
    add_dependencies(${shared}_repacked ${shared}_wrappers)
    # All configurations share the archive, so its objects must not ask for the debug C library.
    target_compile_options(${shared}_wrappers PRIVATE $<$<BOOL:${MSVC}>:/Zl>)
  endif()
  add_dependencies(${shared} ${shared}_repacked)
  add_dependencies(${static} ${shared}_repacked)
  if(APPLE)
    target_link_options(${shared} PRIVATE "LINKER:-force_load,${archive}")
    set_property(TARGET ${shared} APPEND PROPERTY LINK_DEPENDS "${archive}")
  else()
    target_link_libraries(${shared} PRIVATE "${archive}")
  endif()

  if(MINGW AND NOT arg_OBJECTS)
    # The DLL then needs only those of Windows.
    target_link_options(${shared} PRIVATE -static-libgcc)
  endif()

  # CMake cannot put an archive into another, so the tool writes over the static library. This source makes that happen
  # again whenever an input changes, and gives a library without sources of its own something to compile.
  set_source_files_properties("${stem}.c" PROPERTIES OBJECT_DEPENDS "${archive}" SKIP_UNITY_BUILD_INCLUSION ON)
  file(CONFIGURE OUTPUT "${stem}.c" CONTENT "typedef int lastbit_nothing;\n")
  target_sources(${shared} PRIVATE "${stem}.c")
  target_sources(${static} PRIVATE "${stem}.c")
  add_custom_command(TARGET ${static} POST_BUILD
    COMMAND "${LASTBIT_ARCHIVE_TOOL}" pack "$<TARGET_FILE:${static}>" ${shared}. ${inputs} ${arg_OBJECTS}
    COMMAND_EXPAND_LISTS VERBATIM)
endfunction()
