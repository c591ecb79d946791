//! The Fortran module `lastbit`.

use ctests::{
    Program, TESTED, command, defined_symbols, flang, prefix, root, run, run_failing, scratch,
};
use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

/// The module has nothing for a `long double` that is binary128.
const PREPROCESSOR: &[&str] = if cfg!(all(tested_arch = "aarch64", tested_os = "linux")) {
    &["-cpp", "-DNO_LONG_DOUBLE"]
} else {
    &["-cpp"]
};

fn test_program(name: &str, label: &str) -> Program {
    Program::new(
        &format!("fortran {name} {label}"),
        "ctests/fortran/checks.f90",
    )
    .source(format!("ctests/fortran/{name}.f90"))
    .flags(PREPROCESSOR)
}

/// Debian's flang lacks the functions of `real(16)`, and warns at each call that it cannot evaluate them itself.
fn with_quadruple_functions(program: Program, name: &str) -> Program {
    if flang().is_none() {
        return program;
    }
    let object = Program::new(
        &format!("fortran {name} quad"),
        "ctests/fortran/flang_quad.c",
    );
    program
        .source(object.flags(["-c"]).build().path)
        .flags(["-w"])
}

#[test]
fn reals() {
    let program = test_program("reals", "shared")
        .flags(["-O0"])
        .gfortran_flags(["-fcheck=all", "-fno-check-array-temporaries"]);
    let program = with_quadruple_functions(program, "reals");
    program.package("lastbit-fortran").build().run();
}

#[test]
fn reading_and_writing_beside_doubles() {
    test_program("transfers", "shared")
        .flags(["-O0"])
        .package("lastbit-fortran")
        .build()
        .run();
}

#[test]
fn other_families() {
    with_quadruple_functions(test_program("families", "shared"), "families")
        .package("lastbit-fortran")
        .build()
        .run();
}

#[test]
fn a_fully_static_link() {
    let program = Program::new("fortran static", "examples/quadrature.f90");
    program.static_package("lastbit-fortran").build().run();
}

fn installed_source() -> PathBuf {
    prefix().join("include/lastbit/lastbit.f90")
}

/// Compiled by the user, here with run-time checks, and linked with nothing but liblastbit.
fn with_the_installed_source(name: &str) {
    Program::new(&format!("fortran {name} source"), installed_source())
        .source("ctests/fortran/checks.f90")
        .source(format!("ctests/fortran/{name}.f90"))
        .flags(PREPROCESSOR)
        .flags(["-O0", "-pedantic", "-fcheck=bounds,pointer"])
        .package("lastbit")
        .build()
        .run();
}

/// flang 19 would get wrong results from it, and so must refuse it.
#[test]
fn the_installed_source_is_enough() {
    let Some(flang) = flang() else {
        return with_the_installed_source("reals");
    };
    let folder = scratch("fortran refused");
    let refusal = run_failing(
        command(flang)
            .current_dir(folder)
            .arg("-c")
            .arg(installed_source()),
    );
    assert!(
        refusal.contains("needs_the_module_that_cmake_builds"),
        "{refusal}"
    );
}

#[test]
fn inquiries_of_arrays_can_be_scalars() {
    if flang().is_none() {
        return with_the_installed_source("inquiries");
    }
    test_program("inquiries", "shared")
        .package("lastbit-fortran")
        .build()
        .run();
}

/// What the calling convention sees of a C type.
fn passed_as(declaration: &str) -> String {
    let words: Vec<_> = declaration
        .split_whitespace()
        .filter(|word| *word != "const")
        .collect();
    let class = match words[..] {
        _ if declaration.contains('*') => "pointer",
        ["mpfr_ptr" | "mpfr_srcptr", ..] => "pointer",
        ["long", "double", ..] | ["long_double", ..] => "long double",
        ["long" | "size_t" | "ptrdiff_t" | "int64_t" | "uint64_t", ..] => "64 bits",
        [
            "int" | "unsigned" | "mpfr_rnd_t" | "int32_t" | "uint32_t",
            ..,
        ] => "32 bits",
        ["signed", "char", ..] | ["signed_char", ..] => "char",
        ["__GFORTRAN_DOUBLE_COMPLEX", ..] => "dd_t",
        [] => "void",
        [other, ..] => other,
    };
    class.to_owned()
}

/// The result and the parameters of each prototype in a compiler's listing.
fn signatures<'a>(prototypes: impl Iterator<Item = &'a str>) -> BTreeMap<String, Vec<String>> {
    prototypes
        .filter_map(|line| line.strip_suffix(");")?.split_once(" ("))
        .map(|(head, parameters)| {
            let name = head.rsplit([' ', '*']).next().unwrap();
            let types = [head].into_iter().chain(parameters.split(','));
            (name.to_owned(), types.map(passed_as).collect())
        })
        .collect()
}

/// gcc lists what the headers declare and gfortran what the module does, so the generator is not its own judge.
#[test]
fn every_export_has_an_interface_with_its_c_signature() {
    let folder = scratch("fortran prototypes");
    let (source, listing) = (folder.join("all.c"), folder.join("listing"));
    fs::write(&source, "#include <lastbit.h>\n#include <lastbit/mpfr.h>\n").unwrap();
    run(command("gcc")
        .args(["-fsyntax-only", "-I"])
        .arg(prefix().join("include"))
        .arg("-aux-info")
        .args([&listing, &source]));
    let listing = fs::read_to_string(listing).unwrap();
    let in_c = signatures(
        listing
            .lines()
            .filter_map(|line| Some(line.split_once("*/ extern ")?.1)),
    );

    let listing = run(command("gfortran")
        .current_dir(&folder)
        .args(["-fsyntax-only", "-fc-prototypes"])
        .arg(root().join("fortran/lastbit.f90")));
    let in_fortran = signatures(listing.lines());

    let exports = defined_symbols(&TESTED.shared_library(prefix(), "lastbit"));
    assert!(exports.len() > 400);
    for name in exports {
        assert_eq!(
            in_fortran.get(&name),
            Some(&in_c[&name]),
            "{name}: run `make generate`"
        );
    }
}
