//! `<lastbit/eigen.hpp>`.

use ctests::{Program, pkg_config};

fn check(name: &str, compiler: &str, flags: &str) {
    let source = format!("ctests/cxx/{name}.cpp");
    Program::new(&format!("cxx {name} {compiler} {flags}"), source)
        .compiler(compiler)
        .flags(["-O0"])
        .flags(flags.split_whitespace())
        .package("lastbit")
        .flags(pkg_config(&["--cflags", "eigen3"]))
        .build()
        .run();
}

#[test]
fn a_hilbert_system_is_solved() {
    check("eigen", "clang++", "");
}

#[test]
fn products_in_every_form() {
    check("eigen_products", "g++", "-std=c++11 -fopenmp");
}

#[test]
fn constants_have_all_their_bits() {
    check("eigen_constants", "g++", "-std=c++11");
}

/// Eigen's complex solvers take half a minute to compile, so only a higher effort includes them.
#[test]
fn complex_numbers() {
    let solvers = match std::env::var_os("LASTBIT_EFFORT") {
        Some(effort) if effort != "1" => "-DSOLVERS",
        _ => "",
    };
    for headers in ["", "-DPLAIN"] {
        check("complex_eigen", "clang++", &format!("{headers} {solvers}"));
    }
}
