//! The inline C++ kernels give the library's bits under every compiler and flag.

use ctests::Program;

const FLAGS: [&str; 8] = [
    "-O0",
    "-O2",
    "-O2 -std=c++98 -pedantic -Wshadow -Wconversion",
    "-O3 -march=native",
    "-O3 -march=native -ffp-contract=fast",
    "-O2 -ffast-math",
    "-O3 -march=native -ffast-math",
    "-O2 -DLASTBIT_NO_INLINE",
];

fn check(compiler: &str, flags: &str) {
    Program::new(
        &format!("inline {compiler} {flags}"),
        "ctests/inline/kernels.cpp",
    )
    .compiler(compiler)
    .flags(flags.split(' '))
    .flags(["-Wno-variadic-macros"])
    .package("lastbit")
    .build()
    .run();
}

#[test]
fn gcc() {
    FLAGS.iter().for_each(|flags| check("g++", flags));
}

#[test]
fn clang() {
    FLAGS.iter().for_each(|flags| check("clang++", flags));
}

#[test]
#[cfg(tested_arch = "x86_64")]
fn intel_syntax() {
    check("g++", "-O2 -masm=intel");
    check("clang++", "-O2 -masm=intel");
}

/// Clang refuses `-mfpmath=387` on x86-64 unless SSE is off, and without SSE it cannot pass a double.
#[test]
#[cfg(tested_arch = "x86_64")]
fn gcc_with_x87_arithmetic() {
    for flags in ["-O0", "-O2", "-O3 -march=native -ffast-math"] {
        check("g++", &format!("{flags} -mfpmath=387"));
    }
}
