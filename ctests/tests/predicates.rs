//! The replacement for Shewchuk's predicates, linked as its users link it, and the Delaunay example.

use ctests::{Program, TESTED, command, defined_symbols, loaded_libraries, prefix, root, run};
use std::collections::BTreeSet;
use std::fs;

const MAIN: &str = "lastbit-predicates";
const EXPANSIONS: &str = "lastbit-predicates-expansions";
const MPFR: [&str; 3] = ["-lmpfr", "-lgmp", "-lm"];

/// A program in ctests/predicates. Clang and GCC mangle names independently of the library.
fn program(source: &str, compiler: &str, flags: &str) -> Program {
    let name = format!("predicates {source} {compiler} {flags}");
    let program = Program::new(&name, format!("ctests/predicates/{source}"));
    program.compiler(compiler).flags(flags.split_whitespace())
}

#[test]
fn the_header_serves_double_and_float() {
    for (source, compiler, flags) in [
        (
            "header.c",
            "gcc",
            "-DEXPECTED_SIZE=8 -pedantic -Wundef -Wstrict-prototypes",
        ),
        (
            "header.c",
            "gcc",
            "-DEXPECTED_SIZE=4 -DREAL=float -DLASTBIT_PREDICATES_EXPANSIONS",
        ),
        ("header.c", "clang", "-DEXPECTED_SIZE=4 -DSINGLE"),
        (
            "header.cpp",
            "g++",
            "-DEXPECTED_SIZE=4 -DLIBIGL_PREDICATES_USE_FLOAT",
        ),
        (
            "header.cpp",
            "clang++",
            "-DEXPECTED_SIZE=8 -DREAL=double -DLASTBIT_PREDICATES_EXPANSIONS",
        ),
    ] {
        let program = program(source, compiler, flags).flags(["-O0"]);
        program.package(MAIN).flags(MPFR).build().run();
    }
}

#[test]
fn prototypes_of_the_original_link_statically() {
    let program = program("prototypes.c", "gcc", "-O0 -DREAL=double -DCONST=");
    program.static_package(EXPANSIONS).flags(MPFR).build().run();
}

#[test]
fn prototypes_of_tetgen_and_gmsh_link() {
    for (compiler, constant) in [("g++", ""), ("clang++", "const")] {
        for (flags, package) in [
            ("-DREAL=double", EXPANSIONS),
            ("-DREAL=float", EXPANSIONS),
            ("-DREAL=double -DNAMESPACE=robustPredicates", MAIN),
        ] {
            let flags = format!("-O0 {flags} -DCONST={constant}");
            let program = program("prototypes.cpp", compiler, &flags);
            program.package(package).flags(MPFR).build().run();
        }
    }
}

#[test]
fn the_additions_of_gmsh_link_and_are_exact() {
    let shared = program("gmsh.cpp", "g++", "-O0").package(MAIN);
    shared.flags(MPFR).build().run();
    let archive = program("gmsh.cpp", "clang++", "-O0").static_package(MAIN);
    archive.flags(MPFR).build().run();
}

#[test]
fn fast_math_changes_no_sign() {
    for real in ["", "-DSINGLE"] {
        let flags = format!("-O3 -march=native -ffast-math {real}");
        let executable = program("fast_math.c", "gcc", &flags).package(MAIN).build();
        executable.run();
        let libraries = loaded_libraries(&executable.path);
        assert!(!libraries.contains("mpfr") && !libraries.contains("liblastbit."));
    }
}

#[test]
#[cfg_attr(emulated, ignore = "needs the system's TetGen")]
fn tetgen_meshes_with_it() {
    let program = program("tetgen.cpp", "g++", "-O1").package(MAIN);
    program.flags(["-ltet", "-ldl"]).flags(MPFR).build().run();
}

/// The symbols that <predicates.h> refers to under all its options.
fn declared_symbols() -> BTreeSet<String> {
    let header = prefix().join("include/lastbit-predicates/predicates.h");
    let mut symbols = BTreeSet::new();
    for real in ["-DREAL=double", "-DREAL=float"] {
        let options = ["-E", "-P", "-DLASTBIT_PREDICATES_EXPANSIONS", real];
        let text = run(command("gcc").args(options).arg(&header));
        for declaration in text.split(';').filter(|text| text.contains('(')) {
            symbols.insert(match declaration.split_once("__asm__") {
                Some((_, label)) => label.replace(['(', ')', '"', ' '], ""),
                None => declaration.split(['(', ' ']).nth(1).unwrap().to_owned(),
            });
        }
    }
    symbols
}

#[test]
fn the_c_names_are_those_of_the_header() {
    let declared = declared_symbols();
    let routines = declared.iter().filter(|name| !name.ends_with("_float"));
    let routines: BTreeSet<_> = routines
        .filter_map(|name| Some(name.strip_prefix("lastbit_")?.to_owned()))
        .collect();
    assert_eq!(routines.len(), 13);
    for (library, expected) in [(MAIN, &declared), (EXPANSIONS, &routines)] {
        for file in TESTED.libraries(prefix(), library) {
            let symbols = defined_symbols(&file);
            let plain = symbols.into_iter().filter(|name| !name.starts_with("_Z"));
            assert_eq!(&plain.collect::<BTreeSet<_>>(), expected, "{file:?}");
        }
    }
}

#[test]
fn flags_alone_serve_old_float_programs() {
    let flags = "-include predicates.h -DLASTBIT_PREDICATES_FLOAT -DLASTBIT_PREDICATES_CONST=";
    let program = program("old_float.c", "gcc", flags).flags(["-pedantic", "-std=c89"]);
    program.package(MAIN).build().run();
}

#[test]
fn the_example_triangulates_and_draws_the_picture_in_the_docs() {
    let program = Program::new("delaunay", "examples/delaunay.c").package("lastbit");
    let executable = program.flags(["-lm"]).build();
    assert!(executable.run().contains("Delaunay: yes"));
    let drawn = fs::read_to_string(executable.path.with_file_name("predicates.svg")).unwrap();
    let drawn = drawn.replace("\r\n", "\n");
    assert!(drawn == fs::read_to_string(root().join("docs/predicates.svg")).unwrap());
}
