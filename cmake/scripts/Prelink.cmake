# Usage: cmake -DPART=<file> -DOUTPUT=<object> -P Prelink.cmake
#
# Cuts one ELF object out of cargo's archive. PART is a script that sets `compiler`, `objcopy`, `archive`, and the lists
# `names` and `wrappers`. The object holds the code that these reach, and shows no other name.
cmake_minimum_required(VERSION 3.18...3.25)
include("${CMAKE_CURRENT_LIST_DIR}/Symbols.cmake")
include("${PART}")

offered_symbols(wrapper_names OBJECT_LIBRARY "${wrappers}")
set(link "")
set(copy "")
foreach(name IN LISTS names wrapper_names)
  if(name MATCHES "^(.+)=(.+)$")
    set(new ${CMAKE_MATCH_1})
    set(old ${CMAKE_MATCH_2})
    # The new name comes last: cargo's archive may define it too, and must not be searched for it.
    string(APPEND link "--require-defined=${old} --defsym=lastbit.${new}=${old}\n")
    string(APPEND copy "--redefine-sym=lastbit.${new}=${new}\n")
    # GNU's objcopy decides what stays global after renaming, and LLVM's before.
    string(APPEND copy "--keep-global-symbol=${new} --keep-global-symbol=lastbit.${new}\n")
  else()
    string(APPEND link "--require-defined=${name}\n")
    string(APPEND copy "--keep-global-symbol=${name}\n")
    # A program may have such a name of its own, and gets the whole object anyway.
    if(name MATCHES "^f128_|_float128$")
      string(APPEND copy "--weaken-symbol=${name}\n")
    endif()
  endif()
endforeach()
file(WRITE "${OUTPUT}.link" "${link}")
file(WRITE "${OUTPUT}.copy" "${copy}")

# Section groups are dissolved, since the linker would merge them with another Rust library's.
# A compiler that optimises at link time must not read the archive's bitcode, which is for rustc's own LLVM.
run(printed ${compiler} -r -nostdlib -fno-lto -fuse-ld=bfd -Wl,--gc-sections,--force-group-allocation,--strip-debug
  -Xlinker --build-id=none "-Wl,@${OUTPUT}.link" ${wrappers} "${archive}" -o "${OUTPUT}.raw")
run(printed "${objcopy}" "@${OUTPUT}.copy" --remove-section=.llvmbc --remove-section=.llvmcmd --strip-unneeded
  "${OUTPUT}.raw" "${OUTPUT}")
