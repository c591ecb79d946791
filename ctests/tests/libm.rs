//! The library of standard names upgrades unchanged programs, linked before libm or preloaded.

use ctests::{
    Executable, Program, TESTED, defined_symbols, loaded_libraries, pkg_config, prefix, run,
};
use std::fs;
use std::process::Command;
use std::sync::OnceLock;

const ALL_RIGHT: &str = "0 misrounded\n";
const ORACLE: [&str; 2] = ["-lmpfr", "-lgmp"];
const IS_X86: bool = cfg!(tested_arch = "x86_64");

/// The programs on `long double`, which judge themselves. The one in Fortran needs a wider kind for that.
fn sources() -> impl Iterator<Item = &'static str> {
    let fortran = IS_X86.then_some("ctests/libm/existing.f90");
    ["ctests/libm/existing.c", "ctests/libm/existing.cpp"]
        .into_iter()
        .chain(fortran)
}

/// The programs on binary128, each with its name and the flags of the system's libraries.
fn binary128_programs()
-> impl Iterator<Item = (&'static str, &'static str, &'static [&'static str])> {
    let c = "ctests/libm/binary128.c";
    let fortran = ("real(16)", "ctests/libm/binary128.f90", &[][..]);
    let standard = cfg!(tested_os = "linux").then_some(("_Float128", c, &["-lm"][..]));
    let quadmath = IS_X86.then_some(("quadmath", c, &["-DQUADMATH", "-lquadmath", "-lm"][..]));
    [fortran].into_iter().chain(standard).chain(quadmath)
}

/// What MPFR says of the results that one of those programs prints.
fn verdict(program: &mut Command) -> String {
    static JUDGE: OnceLock<Executable> = OnceLock::new();
    let judge = JUDGE.get_or_init(|| {
        let judge = Program::new("libm judge", "ctests/libm/judge.c").on_host();
        judge
            .flags(pkg_config(&["--cflags", "lastbit"]))
            .flags(ORACLE)
            .build()
    });
    let results = program.get_current_dir().unwrap().join("results");
    fs::write(&results, run(program)).unwrap();
    run(judge.command().arg(results))
}

#[test]
fn linked_before_libm() {
    for source in sources().chain(["ctests/libm/half_turns.c"]) {
        let program = Program::new(&format!("linked {source}"), source).flags(ORACLE);
        assert_eq!(
            program.package("lastbit-libm").build().run(),
            ALL_RIGHT,
            "{source}"
        );
    }
}

#[test]
fn linked_statically() {
    let program = Program::new("libm static", "ctests/libm/existing.c").flags(ORACLE);
    assert_eq!(
        program.static_package("lastbit-libm").build().run(),
        ALL_RIGHT
    );
}

#[test]
#[cfg_attr(not(tested_os = "linux"), ignore = "needs glibc")]
fn a_program_keeps_its_own_sinpil_and_signgam() {
    let program = |name| Program::new(name, "ctests/libm/own_names.c").flags(["-std=c99"]);
    for linked in [
        program("own names, shared").package("lastbit-libm"),
        program("own names, static").static_package("lastbit-libm"),
    ] {
        assert_eq!(linked.build().run(), "1 7 1\n");
    }
}

#[test]
#[cfg_attr(not(tested_os = "linux"), ignore = "needs LD_PRELOAD")]
fn preloaded() {
    let library = prefix().join("lib/liblastbit-libm.so");
    for source in sources() {
        let program = Program::new(&format!("preloaded {source}"), source)
            .flags(ORACLE)
            .flags(["-lm"])
            .build();
        assert_ne!(
            program.run(),
            ALL_RIGHT,
            "{source} cannot tell the system's libm from ours"
        );
        assert_eq!(
            run(&mut program.preloading(&library)),
            ALL_RIGHT,
            "{source}"
        );
    }
}

#[test]
fn binary128_programs_relinked() {
    for (name, source, system) in binary128_programs() {
        let program = |link| Program::new(&format!("libm {name} {link}"), source);
        for linked in [
            program("shared").package("lastbit-libm"),
            program("static").static_package("lastbit-libm"),
        ] {
            let linked = linked.flags(system).build();
            assert_eq!(
                verdict(&mut linked.command()),
                ALL_RIGHT,
                "{:?}",
                linked.path
            );
        }
    }
}

#[test]
#[cfg_attr(not(tested_os = "linux"), ignore = "needs LD_PRELOAD")]
fn binary128_programs_preloaded() {
    let library = prefix().join("lib/liblastbit-libm.so");
    for (name, source, system) in binary128_programs() {
        let program = Program::new(&format!("libm {name} preloaded"), source)
            .flags(system)
            .build();
        let before = verdict(&mut program.command());
        println!("{name}, on the system's libraries: {before}");
        assert_ne!(before, ALL_RIGHT, "{name} cannot tell them from ours");
        assert_eq!(
            verdict(&mut program.preloading(&library)),
            ALL_RIGHT,
            "{name}"
        );
    }
}

#[test]
fn a_program_keeps_its_own_binary128_names() {
    let program = |name| Program::new(name, "ctests/libm/own_binary128.c");
    for linked in [
        program("own binary128, shared")
            .package("lastbit-libm")
            .package("lastbit"),
        program("own binary128, static")
            .static_package("lastbit-libm")
            .static_package("lastbit"),
    ] {
        assert_eq!(linked.build().run(), "1 1 2 3\n");
    }
}

/// A program that links SoftFloat after lastbit would get ours, which takes other arguments.
#[test]
fn softfloats_square_root_is_not_exported() {
    let exports = defined_symbols(&TESTED.shared_library(prefix(), "lastbit"));
    let has = |name: &str| exports.iter().any(|export| export == name);
    assert!(has("f128_square_root") && !has("f128_sqrt"));
}

#[test]
fn it_exports_the_cr_functions_under_standard_names_and_nothing_else() {
    let main = defined_symbols(&TESTED.shared_library(prefix(), "lastbit"));
    let ending_in = |suffix: &str| -> Vec<&str> {
        let names = main.iter().filter_map(|name| name.strip_prefix("cr_"));
        names
            .filter(|name| name.trim_end_matches("_r").ends_with(suffix))
            .collect()
    };
    let (mut standard, binary128) = (ending_in("l"), ending_in("f128"));
    assert_eq!((standard.len(), binary128.len()), (33, 34));
    if cfg!(tested_os = "linux") {
        standard.push("gammal");
        standard.extend(&binary128);
    }
    // libquadmath lacks a few.
    let mut quadmath: Vec<_> = binary128
        .iter()
        .map(|name| name.replace("f128", "q"))
        .collect();
    quadmath.retain(|name| {
        !["exp10q", "rsqrtq", "sinpiq", "cospiq", "lgammaq_r"].contains(&name.as_str())
    });
    match IS_X86 {
        true => standard.extend(quadmath.iter().map(String::as_str)),
        false => standard.push("sqrtl"),
    }
    standard.sort_unstable();
    assert!(
        standard
            .iter()
            .all(|&name| !main.iter().any(|other| other == name))
    );
    for file in TESTED.libraries(prefix(), "lastbit-libm") {
        // A DLL leaves lgammal to its import library.
        let is_dll = file.extension().is_some_and(|extension| extension == "dll");
        let mut expected = standard.clone();
        expected.retain(|&name| !(is_dll && name == "lgammal"));
        assert_eq!(defined_symbols(&file), expected, "{file:?}");
    }
    let loaded = loaded_libraries(&TESTED.shared_library(prefix(), "lastbit-libm"));
    assert!(
        !loaded.contains("mpfr") && !loaded.contains("liblastbit"),
        "{loaded}"
    );
}
