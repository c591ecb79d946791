# lastbit_add_library() and lastbit_install_pkgconfig(), for the main library and those beside it.

# What Rust's standard library may need of the system.
set(LASTBIT_SYSTEM_LIBRARIES -lm -lpthread -ldl)

# lastbit_add_library(<name>
#   [OUTPUT_NAME file]       lib<file>.so and lib<file>.a; lastbit-<name> by default
#   [SOURCES file...]        compiled once for both, as the object library lastbit_<name>_objects
#   [SYMBOLS function...]    exports of the crate that the sources call; hidden in the shared library, weak in the archive
#   [ALIASES new=old...]     exports of the crate to offer under other names
#   [PRELINKED name...]      objects already made by lastbit_prelink()
#   [INCLUDE build install]  the folder of its headers in the source tree, and under the prefix
#   [DESTINATION folder] [SOVERSION version])
#
# Makes and installs lastbit::<name> and lastbit::<name>_static. They hold their own copy of the code that they need,
# so they depend on neither liblastbit nor MPFR. The build fails if either lacks a symbol that its parts offer.
function(lastbit_add_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "OUTPUT_NAME;DESTINATION;SOVERSION"
    "SOURCES;SYMBOLS;ALIASES;PRELINKED;INCLUDE")
  set(default_OUTPUT_NAME lastbit-${name})
  set(default_DESTINATION "${CMAKE_INSTALL_LIBDIR}")
  set(default_SOVERSION ${LASTBIT_SOVERSION})
  foreach(setting OUTPUT_NAME DESTINATION SOVERSION)
    if(NOT DEFINED arg_${setting})
      set(arg_${setting} "${default_${setting}}")
    endif()
  endforeach()
  set(shared lastbit_${name})
  if(name STREQUAL lastbit)
    set(shared lastbit)
  endif()

  if(arg_SYMBOLS OR arg_ALIASES)
    lastbit_prelink(${name} WEAK ${arg_SYMBOLS} ALIASES ${arg_ALIASES})
    list(APPEND arg_PRELINKED ${name})
  endif()
  set(objects)
  set(exports)
  foreach(part IN LISTS arg_PRELINKED)
    list(APPEND objects "${LASTBIT_${part}_OBJECT}")
    list(APPEND exports ${LASTBIT_${part}_EXPORTS})
  endforeach()
  set(includes)
  if(arg_INCLUDE)
    list(GET arg_INCLUDE 0 build_include)
    list(GET arg_INCLUDE 1 install_include)
    get_filename_component(build_include "${build_include}" ABSOLUTE)
    set(includes "$<BUILD_INTERFACE:${build_include}>" "$<INSTALL_INTERFACE:${install_include}>")
  endif()
  set(compiled)
  if(arg_SOURCES)
    add_library(${shared}_objects OBJECT ${arg_SOURCES})
    target_include_directories(${shared}_objects PRIVATE ${includes} "${PROJECT_SOURCE_DIR}/include")
    set_target_properties(${shared}_objects PROPERTIES POSITION_INDEPENDENT_CODE ON
      C_VISIBILITY_PRESET default CXX_VISIBILITY_PRESET default)
    # Optimised whatever the build type, like the Rust code, and safe from an enclosing project's -ffast-math.
    target_compile_options(${shared}_objects PRIVATE -O2 -fno-fast-math -ffp-contract=off -ffunction-sections)
    # Machine code, not one compiler's bytecode: any linker can use the archive, and the symbols can be checked.
    target_compile_options(${shared}_objects PRIVATE -fno-lto $<$<COMPILE_LANG_AND_ID:Fortran,GNU>:-fvisibility=default>)
    set(compiled $<TARGET_OBJECTS:${shared}_objects>)
    list(APPEND objects ${compiled})
  endif()

  add_library(${shared} SHARED ${objects})
  add_library(${shared}_static STATIC ${objects})
  add_library(lastbit::${name} ALIAS ${shared})
  add_library(lastbit::${name}_static ALIAS ${shared}_static)
  set_target_properties(${shared} PROPERTIES EXPORT_NAME ${name} SOVERSION ${arg_SOVERSION})
  set_target_properties(${shared}_static PROPERTIES EXPORT_NAME ${name}_static)
  foreach(target ${shared} ${shared}_static)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${arg_OUTPUT_NAME})
    if(NOT arg_SOURCES)
      set_target_properties(${target} PROPERTIES LINKER_LANGUAGE C)
    endif()
    target_include_directories(${target} INTERFACE ${includes})
    target_link_libraries(${target} PRIVATE ${LASTBIT_SYSTEM_LIBRARIES})
    foreach(part IN LISTS arg_PRELINKED)
      add_dependencies(${target} lastbit_${part}_prelinked)
    endforeach()
  endforeach()

  target_link_options(${shared} PRIVATE LINKER:--gc-sections,--as-needed,-Bsymbolic-functions,-z,noexecstack)
  if(arg_SYMBOLS)
    set(script "${PROJECT_BINARY_DIR}/prelinked/lastbit_${name}.map")
    file(CONFIGURE OUTPUT "${script}" CONTENT "{ local: ${arg_SYMBOLS}; };\n")
    target_link_options(${shared} PRIVATE "LINKER:--version-script=${script}")
  endif()
  lastbit_check_exports(${shared} SYMBOLS ${exports} OBJECTS ${compiled})
  lastbit_check_exports(${shared}_static SYMBOLS ${exports} ${arg_SYMBOLS} OBJECTS ${compiled})
  install(TARGETS ${shared} ${shared}_static EXPORT lastbit DESTINATION "${arg_DESTINATION}")
endfunction()

# lastbit_install_pkgconfig(<template> [DESTINATION folder])
#
# Installs pkgconfig/<name>.pc.in as <name>.pc. In it @pc_prefix@ is the prefix relative to the file itself, so that the
# installation can move; @pc_libdir@ and @pc_includedir@ follow from it, and @pc_system_libs@ belongs in Libs.private.
function(lastbit_install_pkgconfig template)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "DESTINATION" "")
  if(NOT arg_DESTINATION)
    set(arg_DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
  endif()
  get_filename_component(folder "${arg_DESTINATION}" ABSOLUTE BASE_DIR "${CMAKE_INSTALL_PREFIX}")
  file(RELATIVE_PATH up "${folder}" "${CMAKE_INSTALL_PREFIX}")
  string(REGEX REPLACE "/$" "" pc_prefix "\${pcfiledir}/${up}")
  foreach(kind lib include)
    string(TOUPPER "CMAKE_INSTALL_${kind}DIR" setting)
    set(pc_${kind}dir "${${setting}}")
    if(NOT IS_ABSOLUTE "${${setting}}")
      string(PREPEND pc_${kind}dir "\${prefix}/")
    endif()
  endforeach()
  list(JOIN LASTBIT_SYSTEM_LIBRARIES " " pc_system_libs)
  get_filename_component(file "${template}" NAME_WLE)
  configure_file("${template}" "pkgconfig/${file}" @ONLY)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/pkgconfig/${file}" DESTINATION "${arg_DESTINATION}")
endfunction()
