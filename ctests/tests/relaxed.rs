//! `-DLASTBIT_RELAXED`, for `lastbit::dd` and for the QD replacement's `dd_real`.

use ctests::{Program, command, prefix, words};

fn program(source: &str, compiler: &str, flags: &str) -> Program {
    let name = format!("relaxed {source} {compiler} {flags}");
    let qd_config = prefix().join("lib/lastbit/qd/bin/qd-config");
    Program::new(&name, format!("ctests/relaxed/{source}"))
        .compiler(compiler)
        .flags(flags.split(' '))
        .flags(words(command(qd_config).args(["--cxxflags", "--libs"])))
        .package("lastbit")
}

fn bounds(compiler: &str, flag_sets: &[&str]) {
    for flags in flag_sets {
        program("bounds.cpp", compiler, flags)
            .flags(["-DLASTBIT_RELAXED", "-lmpfr", "-lgmp"])
            .build()
            .run();
    }
}

#[test]
fn bounds_under_gcc() {
    bounds(
        "g++",
        &[
            "-O3 -march=native -ffp-contract=fast",
            "-O2 -DUSE_QD",
            "-O0 -DUSE_QD -DFALLS_BACK",
            "-O1 -march=native -funsafe-math-optimizations -DFALLS_BACK",
        ],
    );
}

#[test]
fn bounds_under_clang() {
    bounds(
        "clang++",
        &[
            "-O3 -march=native -ffp-contract=fast -DUSE_QD",
            "-O1 -march=native -funsafe-math-optimizations -DFALLS_BACK",
            "-O1 -ffast-math -DFALLS_BACK",
        ],
    );
}

#[test]
#[cfg(tested_arch = "x86_64")]
fn a_pragma_keeps_clangs_divisions() {
    bounds("clang++", &["-O2 -march=native -freciprocal-math"]);
}

/// For these CPUs it fuses even a product that has several uses, and -O2 and -O3 do so in different
/// places. There is no pragma against reciprocals.
#[test]
#[cfg(tested_arch = "aarch64")]
fn bounds_under_clang_for_aarch64() {
    bounds(
        "clang++",
        &[
            "-O3 -mcpu=thunderx2t99 -ffp-contract=fast",
            "-O2 -mcpu=apple-m1 -ffp-contract=fast",
            "-O2 -freciprocal-math -DFALLS_BACK",
        ],
    );
}

#[test]
#[cfg(tested_arch = "x86_64")]
fn x87_arithmetic_falls_back() {
    bounds("g++", &["-O1 -mfpmath=387 -DFALLS_BACK"]);
}

#[test]
fn files_with_and_without_the_flag_link_together() {
    for compiler in ["g++", "clang++"] {
        for real in ["-UUSE_QD", "-DUSE_QD"] {
            let flags = format!("-Os -fno-inline -march=native {real}");
            program("mixed_relaxed.cpp", compiler, &flags)
                .source("ctests/relaxed/mixed.cpp")
                .build()
                .run();
        }
    }
}
