//! `<lastbit.hpp>` and `<lastbit/lapack.hpp>`, and the examples in C and C++.

use ctests::Program;

fn build(name: &str, compiler: &str, flags: &str) -> Program {
    let source = format!("ctests/cxx/{name}.cpp");
    Program::new(&format!("cxx {name} {compiler} {flags}"), source)
        .compiler(compiler)
        .flags(flags.split_whitespace())
        .package("lastbit")
}

fn operators(compiler: &str, flag_sets: &[&str]) {
    for flags in flag_sets {
        build("operators", compiler, flags).build().run();
    }
}

/// What a strict user turns on. The headers are not system headers when they come through pkg-config.
const STRICT: &str =
    "-pedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast -Wundef -Wcast-qual";

#[test]
fn operators_under_gcc() {
    let oldest = format!("-O0 -std=c++11 -fno-exceptions -DLASTBIT_NO_INLINE {STRICT}");
    operators("g++", &[&oldest, "-O2", "-O3 -march=native -ffast-math"]);
}

#[test]
fn operators_under_clang() {
    let newest = format!("-O0 -std=c++20 {STRICT}");
    operators("clang++", &[&newest, "-O2 -march=native -ffast-math"]);
}

#[test]
#[cfg_attr(not(tested_arch = "x86_64"), ignore = "they are x86's")]
fn operators_under_other_floating_point_models() {
    operators(
        "g++",
        &["-O1 -mfpmath=387 -ffast-math", "-O0 -mlong-double-128"],
    );
}

#[test]
fn types() {
    let program = build("types", "g++", "-O0 -std=c++11");
    program.flags(["-lmpfr", "-lgmp"]).build().run();
}

#[test]
fn binary128() {
    build("binary128", "g++", "-O0 -std=gnu++17").build().run();
    // Clang for Windows passes the type in its own way.
    if cfg!(tested_os = "linux") {
        build("binary128", "clang++", &format!("-O0 -std=c++11 {STRICT}"))
            .build()
            .run();
    }
}

#[test]
fn generic_code() {
    for (compiler, standard) in [("g++", "c++11"), ("clang++", "c++20")] {
        let program = build("generic", compiler, &format!("-O0 -std={standard}"));
        program.flags(["-lmpfr", "-lgmp"]).build().run();
    }
}

#[test]
fn a_programs_own_overloads_still_win() {
    build("own_overloads", "g++", "-O0 -std=c++20")
        .build()
        .run();
}

#[test]
fn random_distributions() {
    // The standard's classes must stay visible, although our header declares them first.
    let flags = format!("-O0 -std=c++11 -fvisibility=hidden {STRICT}");
    build("random", "g++", &flags).build().run();
}

#[test]
#[cfg_attr(not(has_std_format), ignore = "this g++ has no <format>")]
fn std_format() {
    let flags = format!("-O0 -std=c++20 {STRICT}");
    build("format", "g++", &flags).build().run();
}

#[test]
fn text() {
    // mingw has no library to print the sanitiser's reports.
    let stop = match cfg!(tested_os = "windows") {
        true => "-fsanitize-undefined-trap-on-error",
        false => "-fno-sanitize-recover",
    };
    let flags = format!("-O0 -fsanitize=undefined {stop} -D_GLIBCXX_ASSERTIONS");
    build("text", "g++", &flags).build().run();
}

#[test]
fn special_functions_yield_to_a_programs_own() {
    for compiler in ["g++", "clang++"] {
        build("special", compiler, "-O0 -std=c++11").build().run();
    }
}

#[test]
fn interval() {
    build("interval", "clang++", "-O0").build().run();
}

#[test]
fn linear_algebra() {
    build("linalg", "g++", "-O0").build().run();
}

#[test]
fn solvers() {
    let flags = format!("-O0 -std=c++11 -fno-exceptions {STRICT}");
    build("lapack", "g++", &flags).build().run();
}

#[test]
fn complex_numbers() {
    let flags = format!("-O0 -std=c++11 {STRICT}");
    build("complex", "g++", &flags).build().run();
    // Only an optimised build has the inline product of dd.
    let flags = "-O1 -DONLY_DD -DCOMPLEX_FIRST";
    build("complex", "g++", flags).build().run();
}

#[test]
fn a_programs_own_complex_functions_still_win() {
    for flags in ["-O0 -std=c++20", "-O0 -std=c++11 -DLASTBIT_NO_COMPLEX"] {
        build("complex_own", "g++", flags).build().run();
    }
}

fn example(file: &str) -> String {
    let program = Program::new(&format!("example {file}"), format!("examples/{file}"));
    program.flags(["-O0"]).package("lastbit").build().run()
}

/// (x - sqrt 2)^3 = 3 gives (x^3 + 6x - 3)^2 = 2 (3x^2 + 2)^2.
#[test]
fn pslq_finds_the_minimal_polynomial() {
    let output = example("pslq.cpp");
    assert!(output.ends_with(" 1 0 -6 -6 12 -36 1\n"), "{output}");
}

/// Term n is (4 * 5^(n+1) - 3 * 6^(n+1)) / (4 * 5^n - 3 * 6^n).
#[test]
fn both_wide_formats_reach_term_30_of_mullers_recurrence() {
    let output = example("muller.c");
    assert_eq!(
        output.matches("6.00564868877142026789").count(),
        2,
        "{output}"
    );
}
