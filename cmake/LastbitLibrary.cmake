# lastbit_add_library(), for the main library and those beside it.

# lastbit_link_crate(<shared> <static> NAMES name... [MPFR_NAMES name...] [WRAPPERS object...] [OBJECTS object...])
#
# Puts the wrappers, and the part of the crate that they and the names need, into both libraries, which already have the
# other objects. The wrappers are the objects of the target <shared>_wrappers.
#
# Cargo's archive cannot be shipped as it is. It defines libm's and libgcc's names, which would replace the system's in the
# user's program, and it clashes with any second Rust library.
if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
  include("${CMAKE_CURRENT_LIST_DIR}/LastbitPrelink.cmake")
else()
  include("${CMAKE_CURRENT_LIST_DIR}/LastbitRepack.cmake")
endif()

# Makes the object library `target` if there are sources, and sets `objects` to its files.
function(lastbit_add_objects objects target sources includes)
  set(${objects} "" PARENT_SCOPE)
  if(sources)
    add_library(${target} OBJECT ${sources})
    target_include_directories(${target} PRIVATE ${includes} "${PROJECT_SOURCE_DIR}/include")
    lastbit_compile_options(${target})
    set(${objects} $<TARGET_OBJECTS:${target}> PARENT_SCOPE)
  endif()
endfunction()

# Makes a shared library small, and its own calls direct. Rust's standard library comes with debugging information.
function(lastbit_link_options shared)
  set(strip "$<$<OR:$<CONFIG:Release>,$<CONFIG:MinSizeRel>>:LINKER:--strip-debug>")
  if(LASTBIT_OBJECT_FORMAT STREQUAL "ELF")
    target_link_options(${shared} PRIVATE LINKER:--gc-sections,--as-needed,-Bsymbolic-functions,-z,noexecstack ${strip})
  elseif(APPLE)
    target_link_options(${shared} PRIVATE LINKER:-dead_strip)
  elseif(MINGW)
    target_link_options(${shared} PRIVATE LINKER:--gc-sections ${strip})
  endif()
endfunction()

# lastbit_add_library(<name>
#   [NAMES name...]          functions of the crate to export; `new=old` exports one under another name
#   [MPFR_NAMES name...]     more of them, kept apart so that a static link needs MPFR only if it calls one
#   [WRAPPERS file...]       sources that call any function of the crate by its own name; lastbit_<name>_wrappers
#   [SOURCES file...]        sources that call only exports; the object library lastbit_<name>_objects
#   [INCLUDE build install]  the folder of its headers in the source tree, and under the prefix
#   [OUTPUT_NAME file]       as in lib<file>.so; lastbit-<name> by default
#   [PREFIX folder]          a prefix of its own, with lib/ and bin/, inside the installation
#   [SOVERSION version] [SYMBOL_VERSION name])
#
# Makes and installs lastbit::<name> and lastbit::<name>_static. They export the names and all that the wrappers and sources
# define. They hold their own copy of the crate's code that they need, and so do not depend on liblastbit.
function(lastbit_add_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "OUTPUT_NAME;PREFIX;SOVERSION;SYMBOL_VERSION"
    "NAMES;MPFR_NAMES;WRAPPERS;SOURCES;INCLUDE")
  if(NOT DEFINED arg_OUTPUT_NAME)
    set(arg_OUTPUT_NAME lastbit-${name})
  endif()
  if(NOT DEFINED arg_SOVERSION)
    set(arg_SOVERSION ${LASTBIT_SOVERSION})
  endif()
  set(shared lastbit_${name})
  if(name STREQUAL "lastbit")
    set(shared lastbit)
  endif()
  set(static ${shared}_static)

  set(includes)
  if(arg_INCLUDE)
    list(GET arg_INCLUDE 0 build_include)
    list(GET arg_INCLUDE 1 install_include)
    get_filename_component(build_include "${build_include}" ABSOLUTE)
    set(includes "$<BUILD_INTERFACE:${build_include}>" "$<INSTALL_INTERFACE:${install_include}>")
  endif()
  lastbit_add_objects(objects ${shared}_objects "${arg_SOURCES}" "${includes}")
  lastbit_add_objects(wrappers ${shared}_wrappers "${arg_WRAPPERS}" "${includes}")

  add_library(${shared} SHARED ${objects})
  add_library(${static} STATIC ${objects})
  add_library(lastbit::${name} ALIAS ${shared})
  add_library(lastbit::${name}_static ALIAS ${static})
  set_target_properties(${shared} PROPERTIES EXPORT_NAME ${name} OUTPUT_NAME ${arg_OUTPUT_NAME} SOVERSION ${arg_SOVERSION})
  set_target_properties(${static} PROPERTIES EXPORT_NAME ${name}_static OUTPUT_NAME ${arg_OUTPUT_NAME})
  if(CMAKE_IMPORT_LIBRARY_SUFFIX STREQUAL CMAKE_STATIC_LIBRARY_SUFFIX)
    set_target_properties(${static} PROPERTIES OUTPUT_NAME ${arg_OUTPUT_NAME}_static)
  endif()
  lastbit_link_options(${shared})

  if(arg_NAMES)
    lastbit_link_crate(${shared} ${static} NAMES ${arg_NAMES} MPFR_NAMES ${arg_MPFR_NAMES} WRAPPERS ${wrappers}
      OBJECTS ${objects})
  endif()
  set(symbols ${arg_NAMES} ${arg_MPFR_NAMES})
  list(TRANSFORM symbols REPLACE "=.*" "")
  lastbit_export(${shared} ${static} VERSION ${arg_SYMBOL_VERSION} SYMBOLS ${symbols} OBJECTS ${wrappers} ${objects})

  foreach(target ${shared} ${static})
    if(NOT arg_SOURCES)
      set_target_properties(${target} PROPERTIES LINKER_LANGUAGE C)
    endif()
    target_include_directories(${target} INTERFACE ${includes})
    target_link_libraries(${target} PRIVATE ${LASTBIT_SYSTEM_LIBRARIES})
    add_dependencies(${target} lastbit_cargo)
  endforeach()

  set(lib "${CMAKE_INSTALL_LIBDIR}")
  set(bin "${CMAKE_INSTALL_BINDIR}")
  if(arg_PREFIX)
    set(lib "${arg_PREFIX}/lib")
    set(bin "${arg_PREFIX}/bin")
  endif()
  install(TARGETS ${shared} ${static} EXPORT lastbit
    RUNTIME DESTINATION "${bin}" COMPONENT runtime
    LIBRARY DESTINATION "${lib}" COMPONENT runtime NAMELINK_COMPONENT development
    ARCHIVE DESTINATION "${lib}" COMPONENT development)
endfunction()
