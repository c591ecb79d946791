//! The Fortran module `lastbit` and its relatives.

use ctests::{
    MpiProgram, Program, TESTED, command, defined_symbols, flang, pkg_config, prefix, root, run,
    run_failing, scratch, without,
};
use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

/// Where `long double` is binary128, its conversions are in `lastbit_real128`, and the compiler has no wider oracle.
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

fn run_with_checks(name: &str) {
    test_program(name, "shared")
        .flags(["-O0"])
        .gfortran_flags(["-fcheck=bounds,pointer"])
        .package("lastbit-fortran")
        .build()
        .run();
}

#[test]
fn intrinsics() {
    run_with_checks("intrinsics");
}

#[test]
fn binary128() {
    run_with_checks("binary128");
}

#[test]
fn a_programs_own_conversions_of_real_16_still_compile() {
    run_with_checks("own_real128");
}

#[test]
fn complex_numbers() {
    run_with_checks("complexes");
}

#[test]
fn solvers() {
    run_with_checks("solvers");
}

#[test]
fn misuse_is_refused() {
    let program = test_program("misuse", "shared").flags(["-O0"]);
    let printed = program.package("lastbit-fortran").build().run();
    assert_eq!(printed.lines().count(), 1, "{printed}");
}

#[test]
#[cfg_attr(emulated, ignore = "needs OpenMP's library")]
fn openmp_reductions() {
    // flang 19 has no reductions on derived types.
    if flang().is_none() {
        let program = test_program("openmp", "shared").flags(["-O0", "-fopenmp"]);
        program.package("lastbit-fortran").build().run();
    }
    let library = TESTED.shared_library(prefix(), "lastbit-fortran");
    let headers = run(command("objdump").arg("-p").arg(library));
    assert!(
        !headers.contains("omp.so") && !headers.contains("libmpi"),
        "{headers}"
    );
}

/// gfortran makes a local variable static if its type has defined input or output. Threads would share it.
#[test]
#[cfg_attr(emulated, ignore = "needs the platform's nm")]
fn the_modules_have_no_static_variables() {
    let symbols = run(command("nm").arg(prefix().join("lib/liblastbit-fortran.a")));
    assert!(symbols.contains("to_ddc"));
    let statics: Vec<_> = symbols
        .lines()
        .filter(|line| line.contains(" b "))
        .collect();
    assert!(statics.is_empty(), "{statics:?}");
}

#[test]
#[cfg_attr(emulated, ignore = "needs MPI")]
fn mpi_reductions_on_one_to_four_ranks() {
    // Debian builds MPI's own modules for gfortran only.
    for binding in ["mpi", "mpi_f08"].into_iter().filter(|_| flang().is_none()) {
        let name = format!("fortran-{binding}");
        let helpers = prefix().join(format!("include/lastbit/lastbit_{binding}.f90"));
        let program = Program::new(&name, helpers)
            .compiler("mpifort")
            .source("ctests/fortran/checks.f90")
            .source("ctests/fortran/mpi.f90")
            .flags(["-O0", "-cpp"])
            .flags([
                format!("-DBINDING={binding}"),
                format!("-DHELPERS=lastbit_{binding}"),
            ])
            .flags(pkg_config(&["--cflags", "lastbit-fortran"]))
            .flags(prefix().join("lib/liblastbit-fortran.a").to_str());
        let program = MpiProgram::build(&name, program);
        for ranks in 1..=4 {
            let output = program.run(ranks);
            assert_eq!(output.matches(" 0 failures").count(), ranks, "{output}");
        }
    }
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
        ["mpfr_ptr" | "mpfr_srcptr" | "lastbit_generator_t", ..] => "pointer",
        ["long", "double", ..] | ["long_double", ..] => "long double",
        ["lastbit_float128_t", ..] => "float128",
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
    fs::write(
        &source,
        "#include <lastbit.h>\n#include <lastbit/f128.h>\n#include <lastbit/lapack.h>\n#include <lastbit/mpfr.h>\n",
    )
    .unwrap();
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

    // One section is only for a platform whose long double is binary128.
    let real128 = fs::read_to_string(root().join("fortran/lastbit_real128.f90")).unwrap();
    let real128 = without(
        &real128,
        "! begin binary128 long double",
        "! end binary128 long double",
    );
    fs::write(folder.join("real128.f90"), real128).unwrap();
    let listing = run(command("gfortran")
        .current_dir(&folder)
        .args(["-fsyntax-only", "-fc-prototypes"])
        .args(
            ["", "_complex", "_lapack", "_f128"]
                .map(|name| root().join(format!("fortran/lastbit{name}.f90"))),
        )
        .arg("real128.f90"));
    // It remarks on each real(16) in a comment.
    let listing = without(&listing, " /*", "*/");
    // Each module that uses a function lists it again, less exactly. So the first line must win.
    let in_fortran = signatures(listing.lines().rev());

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
