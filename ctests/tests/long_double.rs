//! The interfaces where `long double` has another format than on this machine.

use ctests::{Program, command, prefix, run, scratch, without};
use std::fs;

#[test]
#[cfg_attr(not(tested_arch = "x86_64"), ignore = "only x86 has the flag")]
fn programs_whose_long_double_is_double() {
    for source in [
        "ctests/programs/long_double_calls.c",
        "ctests/cxx/long_double_64.cpp",
    ] {
        let program = Program::new(&format!("64 bits {source}"), source);
        let program = program.flags(["-O0", "-mlong-double-64", "-frounding-math"]);
        program.package("lastbit").flags(["-lm"]).build().run();
    }
}

#[test]
#[cfg_attr(
    not(all(tested_arch = "x86_64", tested_os = "linux")),
    ignore = "only x86 has the flag, and Linux the convention"
)]
fn a_program_whose_long_double_is_binary128() {
    let program = Program::new("128 bits", "ctests/programs/long_double_calls.c");
    let program = program.flags(["-O0", "-mlong-double-128", "-frounding-math"]);
    program.package("lastbit").flags(["-lm"]).build().run();
}

/// CMake cuts out the same lines where `c_long_double` is `c_double`.
#[test]
#[cfg_attr(not(tested_arch = "x86_64"), ignore = "only x86 has the flag")]
fn fortran_generics_are_unambiguous_where_it_is_double() {
    let module = fs::read_to_string(prefix().join("include/lastbit/lastbit.f90")).unwrap();
    let kept = without(
        &module,
        "! begin wide long double",
        "! end wide long double",
    );
    assert!(kept.contains("interface cr_exp\n"));
    let folder = scratch("64 bits fortran");
    fs::write(folder.join("lastbit.f90"), kept).unwrap();
    run(command("gfortran").current_dir(folder).args([
        "-std=f2008",
        "-mlong-double-64",
        "-fsyntax-only",
        "lastbit.f90",
    ]));
}

#[test]
fn each_platform_declares_what_its_library_has() {
    // Whether FreeBSD has `__float128` depends on Clang's version.
    for (target, declared, has_float128) in [
        ("x86_64-linux-gnu", "exported", Some(true)),
        ("x86_64-apple-macos", "exported", Some(false)),
        ("x86_64-unknown-freebsd", "exported", None),
        ("x86_64-w64-mingw32", "exported", Some(false)),
        ("x86_64-pc-windows-msvc", "inline", Some(false)),
        ("x86_64-linux-android", "inline", Some(true)),
        ("arm64-apple-macos", "exported", Some(false)),
        ("aarch64-pc-windows-msvc", "exported", Some(false)),
        ("aarch64-linux-gnu", "exported", Some(true)),
        ("aarch64_be-linux-gnu", "absent", Some(false)),
        ("arm-linux-gnueabihf", "exported", Some(false)),
        ("i686-linux-gnu", "absent", Some(false)),
        ("wasm32", "absent", Some(false)),
    ] {
        let text = run(command("clang")
            .args(["-target", target, "-ffreestanding", "-E"])
            .arg(prefix().join("include/lastbit/cr.h")));
        let found = match text.lines().find(|line| line.contains("cr_expl(")) {
            Some(line) if line.starts_with("static") => "inline",
            Some(_) => "exported",
            None => "absent",
        };
        assert_eq!(found, declared, "{target}");
        let found = text.contains("cr_expf128(");
        assert_eq!(found, has_float128.unwrap_or(found), "{target}");
        assert!(text.contains("double cr_expf64(double x)"), "{target}");
    }
}
