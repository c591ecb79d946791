# What LLVM's flang needs of the libraries that it compiles.

# CMake 3.25 does not know this option.
set(CMAKE_Fortran_COMPILE_OPTIONS_PIC -fPIC)

# flang's run-time library is an archive, and holds the table of open units. A shared library must use the program's copy,
# or it would not know the program's files. So the C or C++ compiler links it, and leaves those names undefined.
set(CMAKE_Fortran_IMPLICIT_LINK_LIBRARIES "")
function(lastbit_use_programs_flang_runtime shared language)
  set_target_properties(${shared} PROPERTIES LINKER_LANGUAGE ${language})
  if(APPLE)
    target_link_options(${shared} PRIVATE LINKER:-undefined,dynamic_lookup)
  endif()
endfunction()

# Writes the adapters of the exports in these `rows`, and adds their file to the list `written`.
function(lastbit_write_flang_adapters file header rows)
  set(code "#include <${header}>\n#include <lastbit/lapack.h>\n")
  foreach(row IN LISTS rows)
    string(REGEX REPLACE "^function\t([^\t]+)\t.*$" "\\1" name "${row}")
    lastbit_forwarder(adapter "${row}" lastbit_flang_${name} "((dd|qd|q50)c?|ddi|f80|f128)_t")
    string(APPEND code "${adapter}")
  endforeach()
  file(CONFIGURE OUTPUT "${file}" CONTENT "${code}" @ONLY)
  set(written ${written} "${file}" PARENT_SCOPE)
endfunction()

# lastbit_adapt_to_old_flang(<sources>)
#
# flang before 20 cannot exchange structs with C. It expects every result at an address that it passes first, where C may
# use registers, and its optimiser deletes an argument that goes on the stack. This replaces the list of Fortran sources
# by adapters that take addresses, and copies of the sources that are bound to those.
function(lastbit_adapt_to_old_flang sources)
  set(folder "${PROJECT_BINARY_DIR}/fortran/old_flang")
  set(written)
  foreach(source IN LISTS ${sources})
    file(READ "${source}" text)
    string(REPLACE "name='" "name='lastbit_flang_" text "${text}")
    string(REGEX REPLACE " ([a-z0-9_]+)(\\([^()]*\\) bind\\(c)\\)" " \\1\\2, name='lastbit_flang_\\1')" text "${text}")
    string(REGEX REPLACE "(type\\([a-z0-9]+_t\\)|complex\\(c_double_complex\\)), value" "\\1" text "${text}")
    string(REPLACE "integer(unless_old_flang)" "integer" text "${text}")
    get_filename_component(name "${source}" NAME)
    file(WRITE "${folder}/${name}.new" "${text}")
    configure_file("${folder}/${name}.new" "${folder}/${name}" COPYONLY)
    list(APPEND written "${folder}/${name}")
  endforeach()

  # A static link takes MPFR and the names of <lastbit/f128.h> only if it calls them, so they have files of their own.
  lastbit_export_rows(rows "[^\t]+" "[^\t]+" "${LASTBIT_PLATFORM_NEEDS}")
  list(FILTER rows EXCLUDE REGEX "\tf128\t")
  lastbit_write_flang_adapters("${folder}/lastbit.c" lastbit.h "${rows}")
  lastbit_export_rows(rows "[^\t]+" f128 -)
  lastbit_write_flang_adapters("${folder}/lastbit/f128.c" lastbit/f128.h "${rows}")
  if(LASTBIT_HAS_MPFR)
    lastbit_export_rows(rows "[^\t]+" mpfr mpfr)
    lastbit_write_flang_adapters("${folder}/lastbit/mpfr.c" lastbit/mpfr.h "${rows}")
  endif()
  set_property(SOURCE "${folder}/lastbit/mpfr.c" PROPERTY INCLUDE_DIRECTORIES ${mpfr_includes})
  set(${sources} ${written} PARENT_SCOPE)
endfunction()
