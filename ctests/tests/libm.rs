//! The library of standard names upgrades unchanged programs, linked before libm or preloaded.

use ctests::{Program, defined_symbols, loaded_libraries, prefix, run};

const ALL_RIGHT: &str = "0 misrounded\n";
const ORACLE: [&str; 2] = ["-lmpfr", "-lgmp"];
const SOURCES: [&str; 3] = [
    "ctests/libm/existing.c",
    "ctests/libm/existing.cpp",
    "ctests/libm/existing.f90",
];

#[test]
fn linked_before_libm() {
    for source in SOURCES {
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
    let program = Program::new("libm static", SOURCES[0]).flags(ORACLE);
    assert_eq!(
        program.static_package("lastbit-libm").build().run(),
        ALL_RIGHT
    );
}

#[test]
fn preloaded() {
    let library = prefix().join("lib/liblastbit-libm.so");
    for source in SOURCES {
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
            run(program.command().env("LD_PRELOAD", &library)),
            ALL_RIGHT,
            "{source}"
        );
    }
}

#[test]
fn it_exports_the_cr_functions_under_standard_names_and_nothing_else() {
    let main = defined_symbols(&prefix().join("lib/liblastbit.so"));
    let standard: Vec<&str> = main
        .iter()
        .filter_map(|name| name.strip_prefix("cr_"))
        .filter(|name| name.ends_with('l'))
        .collect();
    assert_eq!(standard.len(), 26);
    assert!(
        standard
            .iter()
            .all(|&name| !main.iter().any(|other| other == name))
    );
    for file in ["lib/liblastbit-libm.so", "lib/liblastbit-libm.a"] {
        assert_eq!(defined_symbols(&prefix().join(file)), standard, "{file}");
    }
    let loaded = loaded_libraries(&prefix().join("lib/liblastbit-libm.so"));
    assert!(
        !loaded.contains("mpfr") && !loaded.contains("liblastbit"),
        "{loaded}"
    );
}
