# lastbit_prelink(), which cuts clean objects out of cargo's archive.

# lastbit_prelink(<name> [PUBLIC symbol...] [WEAK symbol...] [ALIASES new=old...])
#
# Makes the target lastbit_<name>_prelinked and the object ${LASTBIT_<name>_OBJECT}, which holds the code that these
# symbols reach and shows no other name. Cargo's own archive cannot be shipped: it defines libm's and libgcc's names,
# which would replace the system's in the user's program, and it clashes with any second Rust library.
# ${LASTBIT_<name>_EXPORTS} lists the PUBLIC symbols and the new names.
function(lastbit_prelink name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PUBLIC;WEAK;ALIASES")
  # Options for the linker and for objcopy. Spaces part them, since CMake 3.18 drops line ends when it writes the files.
  set(link "")
  set(copy "")
  set(exports ${arg_PUBLIC})
  foreach(symbol IN LISTS arg_PUBLIC)
    string(APPEND link "--require-defined=${symbol} ")
    string(APPEND copy "--keep-global-symbol=${symbol} ")
  endforeach()
  foreach(symbol IN LISTS arg_WEAK)
    string(APPEND link "--require-defined=${symbol} ")
    string(APPEND copy "--keep-global-symbol=${symbol} --weaken-symbol=${symbol} ")
  endforeach()
  foreach(alias IN LISTS arg_ALIASES)
    string(REGEX MATCH "^(.+)=(.+)$" alias "${alias}")
    set(new ${CMAKE_MATCH_1})
    set(old ${CMAKE_MATCH_2})
    list(APPEND exports ${new})
    # The new name comes last: cargo's archive may define it too, and must not be searched for it.
    string(APPEND link "--require-defined=${old} --defsym=lastbit.${new}=${old} ")
    string(APPEND copy "--redefine-sym=lastbit.${new}=${new} ")
    # GNU's objcopy decides what stays global after renaming, and LLVM's before.
    string(APPEND copy "--keep-global-symbol=${new} --keep-global-symbol=lastbit.${new} ")
  endforeach()

  set(stem "${PROJECT_BINARY_DIR}/prelinked/lastbit_${name}")
  file(CONFIGURE OUTPUT "${stem}.link" CONTENT "${link}")
  file(CONFIGURE OUTPUT "${stem}.copy" CONTENT "${copy}")
  lastbit_compiler_command(compiler C)
  # Section groups are dissolved, since the linker would merge them with another Rust library's.
  # A compiler that optimises at link time must not read the archive's bitcode, which is for rustc's own LLVM.
  add_custom_command(OUTPUT "${stem}.o"
    COMMAND ${compiler} -r -nostdlib -fno-lto -fuse-ld=bfd -Wl,--gc-sections,--force-group-allocation,--strip-debug
            -Xlinker "--build-id=none" "-Wl,@lastbit_${name}.link" "${LASTBIT_RUST_ARCHIVE}" -o "${stem}.raw"
    COMMAND "${CMAKE_OBJCOPY}" "@${stem}.copy" --remove-section=.llvmbc --remove-section=.llvmcmd --strip-unneeded
            "${stem}.raw" "${stem}.o"
    DEPENDS "${LASTBIT_RUST_ARCHIVE}" "${stem}.link" "${stem}.copy"
    WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/prelinked"
    VERBATIM)
  add_custom_target(lastbit_${name}_prelinked DEPENDS "${stem}.o")
  add_dependencies(lastbit_${name}_prelinked lastbit_cargo)
  set(LASTBIT_${name}_OBJECT "${stem}.o" PARENT_SCOPE)
  set(LASTBIT_${name}_EXPORTS ${exports} PARENT_SCOPE)
endfunction()
