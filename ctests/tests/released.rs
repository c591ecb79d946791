//! Programs of the first release, commit 24b5b13, still run and still compile, and what it stored reads back.
//!
//! These tests need no git history. `make test-released` runs them on the first release too, which shows that they ask
//! for nothing newer, and runs that release's own tests on today's libraries.

use ctests::{Executable, Program, command, prefix, root, run, scratch};
use std::fs;
use std::path::Path;
use std::process::Command;

const FOLDER: &str = "ctests/released";
const MPFR: [&str; 3] = ["-lmpfr", "-lgmp", "-lm"];

fn program(label: &str, file: &str) -> Program {
    Program::new(
        &format!("released {label} {file}"),
        format!("{FOLDER}/{file}"),
    )
    .flags(["-O0"])
}

/// The start of the command that builds, in `folder`, a stand-in with the SONAME of the first release's `library`.
fn stand_in(compiler: &str, folder: &Path, library: &str) -> Command {
    let file = format!("lib{library}.so.0");
    let mut build = command(compiler);
    build.current_dir(folder);
    build.args(["-shared", "-fPIC", "-w", "-o", &file]);
    build.arg(format!("-Wl,-soname,{file}"));
    build
}

/// The program fails on the stand-ins, so it can succeed only if the loader takes the installed libraries instead.
fn assert_runs_without_relinking(program: &Executable, stand_ins: &Path) {
    let mut before = program.command();
    before.env("LD_LIBRARY_PATH", stand_ins);
    assert!(!before.output().unwrap().status.success());
    let installed = format!("{0}/lib:{0}/lib/lastbit/qd/lib", prefix().display());
    run(program.command().env("LD_LIBRARY_PATH", installed));
}

#[test]
#[cfg_attr(
    not(all(tested_arch = "x86_64", tested_os = "linux")),
    ignore = "the frozen interface is that of x86-64 Linux"
)]
fn a_binary_with_the_c_and_cpp_link_names_runs() {
    let folder = scratch("released stand-ins");
    fs::write(folder.join("qd.map"), "LASTBIT_QD_0 { global: *; };").unwrap();
    let mut binary = program("binary", "binary.c");
    for library in [
        "lastbit",
        "lastbit-libm",
        "lastbit-predicates",
        "lastbit-predicates-expansions",
        "qd",
        "qdmod",
    ] {
        run(stand_in("gcc", &folder, library)
            .args(["-DSTUB", &format!("-DSTUB_{}", library.replace('-', "_"))])
            .args((library == "qd").then_some("-Wl,--version-script=qd.map"))
            .arg("-xc")
            .arg(root().join(FOLDER).join("frozen.h")));
        binary = binary.source(folder.join(format!("lib{library}.so.0")));
    }
    assert_runs_without_relinking(&binary.build(), &folder);
}

#[test]
fn a_fortran_binary_runs() {
    let folder = scratch("released Fortran stand-in");
    run(stand_in("gfortran", &folder, "lastbit-fortran")
        .arg(root().join(FOLDER).join("frozen.f90")));
    let binary = program("binary", "client.f90")
        .source(folder.join("liblastbit-fortran.so.0"))
        .flags([format!("-I{}", folder.display())]);
    assert_runs_without_relinking(&binary.build(), &folder);
}

#[test]
fn c_source_builds() {
    let client = program("source", "client.c").package("lastbit-predicates");
    client.package("lastbit").flags(MPFR).build().run();
}

#[test]
fn cpp_source_builds() {
    let client = program("source", "client.cpp").flags(["-std=c++11"]);
    client.package("lastbit").build().run();
}

#[test]
fn fortran_source_builds() {
    let client = program("source", "client.f90");
    client.package("lastbit-fortran").build().run();
}

#[test]
fn stored_bytes_and_text_read_back_whole() {
    let reader = program("stored", "read_stored.c").package("lastbit");
    let reader = reader.flags(MPFR).build();
    let stored = root().join(FOLDER).join("stored.txt");
    for path in ["best", "portable"] {
        run(reader.command().arg(&stored).env("LASTBIT_CPU", path));
    }
}
