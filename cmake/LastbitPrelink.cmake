# lastbit_link_crate() for ELF. LastbitLibrary.cmake says what it must do.
#
# The shared library is linked with cargo's archive. The static one gets prelinked objects, whose other symbols are local.
# gold gets those for both.

# This option of an enclosing project would hide every export that comes from cargo's archive. It is dropped in this
# directory, where the version scripts hide all that it should.
function(lastbit_drop_exclude_libs)
  set(option "(-Wl,|LINKER:)--exclude-libs[,=]ALL")
  string(REGEX REPLACE "${option}( |$)" "" flags "${CMAKE_SHARED_LINKER_FLAGS}")
  set(CMAKE_SHARED_LINKER_FLAGS "${flags}" PARENT_SCOPE)
  get_directory_property(options LINK_OPTIONS)
  list(FILTER options EXCLUDE REGEX "^${option}$")
  set_property(DIRECTORY PROPERTY LINK_OPTIONS ${options})
endfunction()
lastbit_drop_exclude_libs()

# Whether the linker is gold, by the flags or by the compiler's default.
function(lastbit_links_with_gold result)
  lastbit_compiler_command(compiler C)
  execute_process(COMMAND ${compiler} -Wl,--version OUTPUT_VARIABLE version ERROR_QUIET)
  get_directory_property(options LINK_OPTIONS)
  string(TOLOWER "${version} ${CMAKE_CXX_FLAGS} ${CMAKE_SHARED_LINKER_FLAGS} ${options} ld=${CMAKE_LINKER_TYPE}" choices)
  string(REGEX MATCH "(gnu |ld[=.])gold" found "${choices}")
  set(${result} "${found}" PARENT_SCOPE)
endfunction()
lastbit_links_with_gold(LASTBIT_LINKS_WITH_GOLD)

# Adds to the `libraries` one object with these `names` and `wrappers`. The target <part>_prelinked makes it.
function(lastbit_prelink libraries part names wrappers)
  set(stem "${PROJECT_BINARY_DIR}/prelinked/${part}")
  lastbit_compiler_command(compiler C)
  set(objcopy "${CMAKE_OBJCOPY}")
  set(archive "${LASTBIT_RUST_ARCHIVE}")
  set(settings "")
  foreach(variable compiler objcopy archive names wrappers)
    string(APPEND settings "set(${variable} [[${${variable}}]])\n")
  endforeach()
  file(GENERATE OUTPUT "${stem}-$<CONFIG>.cmake" CONTENT "${settings}")
  add_custom_command(OUTPUT "${stem}.o"
    COMMAND "${CMAKE_COMMAND}" ${LASTBIT_SYMBOL_READER} "-DPART=${stem}-$<CONFIG>.cmake" "-DOUTPUT=${part}.o"
            -P "${PROJECT_SOURCE_DIR}/cmake/scripts/Prelink.cmake"
    DEPENDS "${archive}" "${stem}-$<CONFIG>.cmake" ${wrappers}
    WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/prelinked"
    VERBATIM)
  add_custom_target(${part}_prelinked DEPENDS "${stem}.o")
  add_dependencies(${part}_prelinked lastbit_cargo)
  foreach(library IN LISTS libraries)
    target_sources(${library} PRIVATE "${stem}.o")
    add_dependencies(${library} ${part}_prelinked)
  endforeach()
endfunction()

# Links the shared library with cargo's archive.
function(lastbit_link_archive shared names wrappers)
  # Nothing refers to the exports, so the linker must be told to take them from the archive.
  set(options ${names})
  list(TRANSFORM options REPLACE "^.+=(.+)$" "\\1 --defsym=\\0")
  list(JOIN options " --undefined=" options)
  set(file "${PROJECT_BINARY_DIR}/exports/${shared}.link")
  file(CONFIGURE OUTPUT "${file}" CONTENT "--undefined=${options}")
  set_property(TARGET ${shared} APPEND PROPERTY LINK_DEPENDS "${file}")
  target_sources(${shared} PRIVATE ${wrappers})
  target_link_libraries(${shared} PRIVATE "${LASTBIT_RUST_ARCHIVE}")
  # The archive's bitcode is for rustc's own LLVM.
  target_link_options(${shared} PRIVATE "-Wl,@${file}" -fno-lto)
endfunction()

function(lastbit_link_crate shared static)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "NAMES;MPFR_NAMES;WRAPPERS;OBJECTS")
  set(prelinked ${static})
  if(LASTBIT_LINKS_WITH_GOLD)
    # gold cannot give a version to a name from --defsym, and sends its callers to address 0.
    list(APPEND prelinked ${shared})
  else()
    lastbit_link_archive(${shared} "${arg_NAMES};${arg_MPFR_NAMES}" "${arg_WRAPPERS}")
  endif()
  lastbit_prelink("${prelinked}" ${shared}_core "${arg_NAMES}" "${arg_WRAPPERS}")
  if(arg_WRAPPERS)
    add_dependencies(${shared}_core_prelinked ${shared}_wrappers)
  endif()
  if(arg_MPFR_NAMES)
    lastbit_prelink("${prelinked}" ${shared}_mpfr "${arg_MPFR_NAMES}" "")
  endif()
  # Not for everyone: Clang's sanitizers leave their own functions undefined in a shared library.
  if(LASTBIT_WERROR)
    target_link_options(${shared} PRIVATE LINKER:--no-undefined)
  endif()
endfunction()
