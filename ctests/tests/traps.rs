//! Programs that trap on invalid, divide-by-zero and overflow run to their end, through lastbit's own interfaces and
//! through the replacements. `exports.rs` sweeps every C function for the same rule.

use ctests::{Program, command, prefix, run, words};

const FORTRAN_TRAPS: &str = "-ffpe-trap=invalid,zero,overflow";

fn program(source: &str) -> Program {
    Program::new(&format!("traps {source}"), format!("ctests/traps/{source}")).flags(["-O1"])
}

fn with_the_replacement(program: Program, options: [&str; 2]) -> Program {
    let qd = prefix().join("lib/lastbit/qd");
    program
        .flags(words(command(qd.join("bin/qd-config")).args(options)))
        .flags([format!("-Wl,-rpath,{}/lib", qd.display())])
}

fn run_on_every_path(program: Program) {
    let executable = program.build();
    executable.run();
    for path in ["avx2", "portable"] {
        run(executable.command().env("LASTBIT_CPU", path));
    }
}

#[test]
fn cpp() {
    run_on_every_path(program("lastbit.cpp").package("lastbit"));
}

#[test]
#[cfg_attr(
    not(tested_arch = "x86_64"),
    ignore = "the processor may have no traps"
)]
fn fortran() {
    run_on_every_path(
        program("lastbit.f90")
            .gfortran_flags([FORTRAN_TRAPS])
            .package("lastbit-fortran"),
    );
}

#[test]
fn cpp_written_for_qd() {
    run_on_every_path(with_the_replacement(
        program("qd.cpp"),
        ["--cxxflags", "--libs"],
    ));
}

#[test]
#[cfg_attr(
    not(tested_arch = "x86_64"),
    ignore = "the processor may have no traps"
)]
fn fortran_written_for_qd() {
    let program = program("qd.f90").gfortran_flags([FORTRAN_TRAPS]);
    run_on_every_path(with_the_replacement(program, ["--fcflags", "--fclibs"]));
}

#[test]
fn a_mesher() {
    run_on_every_path(program("predicates.cpp").package("lastbit-predicates"));
}
