# For the scripts beside it, which are run with -DREADELF=<program> for ELF, and otherwise -DARCHIVE_TOOL=<program>.

# Runs a command that must succeed, and gives what it printed.
function(run result)
  execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "lastbit: ${ARGV1} failed (${status})")
  endif()
  set(${result} "${output}" PARENT_SCOPE)
endfunction()

# The symbols that `files` offer to programs. `type` is a target's. The archive tool puts " DATA" after a variable.
function(offered_symbols result type files)
  set(rows)
  if(files AND ARCHIVE_TOOL)
    run(listing "${ARCHIVE_TOOL}" list ${files})
    string(REGEX MATCHALL "[^\r\n]+" rows "${listing}")
  elseif(files)
    set(table --syms)
    if(type STREQUAL "SHARED_LIBRARY")
      set(table --dyn-syms)
    endif()
    run(listing "${READELF}" --wide ${table} ${files})
    # A row ends in: binding, visibility, on some CPUs a remark in brackets, section or UND, and name@@version.
    # With one @, no new program can link the symbol. readelf calls UNIQUE by its number in the files of lld and mold.
    string(REPLACE "<OS specific>: 10" UNIQUE listing "${listing}")
    string(REGEX REPLACE " [^@ \n]+@[^@ \n]+\n" "\n" listing "${listing}")
    string(REGEX REPLACE "\\[[^]\n]*\\]" "" listing "${listing}")
    string(REGEX MATCHALL " (GLOBAL|WEAK|UNIQUE) +DEFAULT +[0-9]+ [^@ \n]+" rows "${listing}")
    list(TRANSFORM rows REPLACE "^.* " "")
  endif()
  set(${result} ${rows} PARENT_SCOPE)
endfunction()

# What a library should export. EXPECTED is a script that sets two lists: `symbols`, and `objects`, whose own symbols count.
function(expected_symbols result)
  include("${EXPECTED}")
  offered_symbols(compiled OBJECT_LIBRARY "${objects}")
  list(APPEND symbols ${compiled})
  list(REMOVE_DUPLICATES symbols)
  set(${result} ${symbols} PARENT_SCOPE)
endfunction()
