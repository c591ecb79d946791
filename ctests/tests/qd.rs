//! The QD replacement, beside the system's QD. That is always this machine's, whatever the platform under test.

use ctests::{
    Executable, Program, TESTED, command, defined_symbols, loaded_libraries, prefix, run, words,
};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// A path in the replacement's own prefix.
fn installed(path: &str) -> PathBuf {
    prefix().join("lib/lastbit/qd").join(path)
}

fn flag(option: &str, path: &str) -> String {
    format!("{option}{}", installed(path).display())
}

fn qd_config(options: &[&str]) -> Vec<String> {
    words(command(installed("bin/qd-config")).args(options))
}

fn our_package() -> Vec<String> {
    words(
        command("pkg-config")
            .env("PKG_CONFIG_PATH", installed("lib/pkgconfig"))
            .args(["--cflags", "--libs", "qd"]),
    )
}

/// What a static link must name after the library. Linux needs nothing.
fn system_libraries() -> Vec<String> {
    let mut pkg_config = command("pkg-config");
    pkg_config.env("PKG_CONFIG_PATH", installed("lib/pkgconfig"));
    let mut libraries = words(pkg_config.args(["--static", "--libs-only-l", "qd"]));
    libraries.retain(|library| cfg!(tested_os = "windows") && library != "-lqd");
    libraries
}

fn their_library(name: &str) -> PathBuf {
    let found = run(command("gcc").arg(format!("-print-file-name={name}")));
    found.trim().into()
}

/// Debian's `qd.pc` misspells this folder.
fn their_modules() -> PathBuf {
    let folders =
        std::fs::read_dir(their_library("libqdmod.so").with_file_name("fortran")).unwrap();
    folders
        .map(|entry| entry.unwrap().path())
        .find(|folder| folder.join("qdmodule.mod").exists())
        .expect("the system's QD has no Fortran modules")
}

fn program(name: &str, source: &str) -> Program {
    Program::new(
        &format!("qd {name} {source}"),
        format!("ctests/qd/{source}"),
    )
}

/// Whether the QD libraries that it loads are ours. They must all come from one side.
fn loads_ours(executable: &Executable) -> bool {
    let listing = loaded_libraries(&executable.path);
    // A Windows program names no folder, and no other QD is on its path.
    let is_ours = |line: &str| cfg!(tested_os = "windows") || line.contains("/lib/lastbit/qd/");
    let sides: BTreeSet<_> = listing
        .lines()
        .filter(|line| line.trim_start().starts_with("libqd"))
        .map(is_ours)
        .collect();
    assert_eq!(sides.len(), 1, "{listing}");
    sides.contains(&true)
}

/// The label and the limbs of a line that a client marked as approximate.
fn approximate(line: &str) -> Option<(&str, Vec<f64>)> {
    let (label, limbs) = line.strip_prefix("~ ")?.rsplit_once(" :")?;
    let limbs = limbs.split_whitespace().map(|limb| limb.parse().unwrap());
    Some((label, limbs.collect()))
}

/// Marked lines may differ in the last 12 bits, which QD's functions lose. The rest must be the same text.
#[track_caller]
fn assert_agree(ours: &str, theirs: &str) {
    let agree = |ours: &str, theirs: &str| match (approximate(ours), approximate(theirs)) {
        (Some((our_label, x)), Some((their_label, y))) => {
            let difference: f64 = x.iter().zip(&y).map(|(x, y)| x - y).sum();
            let tolerance = x[0].abs() * 2f64.powi(12 - 53 * x.len() as i32);
            our_label == their_label && x.len() == y.len() && difference.abs() <= tolerance
        }
        _ => ours == theirs,
    };
    let differences: Vec<_> = std::iter::zip(ours.lines(), theirs.lines())
        .filter(|(ours, theirs)| !agree(ours, theirs))
        .map(|(ours, theirs)| format!("ours: {ours}\nQD:   {theirs}\n"))
        .collect();
    assert!(differences.is_empty(), "{}", differences.concat());
    assert_eq!(ours.lines().count(), theirs.lines().count());
    assert!(ours.lines().count() > 100);
}

/// Builds a client against both and compares the outputs. Returns the one that was built against QD.
fn compare_client(source: &str, both: &[&str], ours: &[String], theirs: &[&str]) -> Executable {
    // Windows has another `rand` than this machine.
    let random = cfg!(not(tested_os = "windows")).then_some("-DSAME_RAND");
    let both = &Vec::from_iter(both.iter().copied().chain(random));
    let ours = program("ours", source).flags(both).flags(ours).build();
    let mut original = program("theirs", source).on_host();
    if source.ends_with("90") {
        // No other compiler reads the system's modules.
        original = original.compiler("gfortran");
    }
    let theirs = original.flags(both).flags(theirs).build();
    assert!(loads_ours(&ours) && (cfg!(emulated) || !loads_ours(&theirs)));
    assert_agree(&ours.run(), &theirs.run());
    theirs
}

/// A program that was linked with QD also runs with our library, where it gets other last bits.
fn assert_runs_without_relinking(theirs: &Executable) {
    if cfg!(emulated) {
        return;
    }
    let original = theirs.run();
    let replaced = run(theirs.command().env("LD_LIBRARY_PATH", installed("lib")));
    assert_ne!(replaced, original);
    assert_agree(&replaced, &original);
}

#[test]
fn c_client_agrees() {
    let theirs = compare_client("client.c", &[], &our_package(), &["-lqd"]);
    assert_runs_without_relinking(&theirs);
}

#[test]
fn cpp_client_agrees() {
    let ours = qd_config(&["--cxxflags", "--libs"]);
    let theirs = compare_client("client.cpp", &["-std=c++98", "-O0"], &ours, &["-lqd"]);
    assert_runs_without_relinking(&theirs);
}

#[test]
fn fortran_client_agrees() {
    let ours = qd_config(&["--fcflags", "--fmainlib", "--fclibs"]);
    let modules = format!("-I{}", their_modules().display());
    let theirs = [&modules, "-lqd_f_main", "-lqdmod", "-lqd"];
    compare_client("client.F90", &["-O0"], &ours, &theirs);
}

#[test]
fn cpp_corrections_in_a_static_link() {
    program("static", "corrections.cpp")
        .flags(["-O0", "-static", "-DQD_SLOPPY_MUL"])
        .flags(our_package())
        .flags(system_libraries())
        .flags(["-lmpfr", "-lgmp"])
        .build()
        .run();
}

#[test]
fn fortran_corrections() {
    let executable = program("shared", "corrections.f90")
        .flags(["-lqdmod"])
        .flags(our_package())
        .build();
    assert!(loads_ours(&executable));
    executable.run();
    let refused = executable.command().arg("bad text").output().unwrap();
    assert_eq!(refused.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&refused.stdout).contains("not a number: 1.5x"));
}

#[test]
fn fortran_links_statically_without_the_cpp_library() {
    program("static", "corrections.f90")
        .flags(["-O0", "-static", "-lqdmod"])
        .flags(our_package())
        .flags(system_libraries())
        .build()
        .run();
}

#[test]
fn a_client_may_fill_the_gaps() {
    for (compiler, standard) in [("g++", "-std=c++98"), ("clang++", "-std=c++20")] {
        program(compiler, "own_names.cpp")
            .compiler(compiler)
            .flags([standard, "-O0", "-static", "-Wshadow", "-Wundef"])
            .flags(our_package())
            .flags(system_libraries())
            .build()
            .run();
    }
}

/// The same program runs against the system's QD, which shows that it expects what QD does.
#[test]
fn a_clients_own_pow_is_chosen_as_with_qd() {
    program("theirs", "own_pow.cpp")
        .on_host()
        .flags(["-O0", "-lqd"])
        .build()
        .run();
    for compiler in ["g++", "clang++"] {
        for standard in ["-std=c++98", "-std=c++20"] {
            program(&format!("{compiler} {standard}"), "own_pow.cpp")
                .compiler(compiler)
                .flags([standard, "-O0", "-pedantic", "-Wno-variadic-macros"])
                .flags(our_package())
                .build()
                .run();
        }
    }
}

#[test]
fn inline_functions_raise_no_flag_of_their_own() {
    for (compiler, target) in [("g++", "-march=native"), ("clang++", "-O2")] {
        program(compiler, "quiet.cpp")
            .compiler(compiler)
            .flags([target])
            .flags(our_package())
            .build()
            .run();
    }
}

/// A build that takes the `Libs` of pkg-config without its `Cflags` compiles with the system's headers.
#[test]
#[cfg_attr(emulated, ignore = "needs the system's QD")]
fn the_manuals_check_tells_whose_headers_were_used() {
    let manual = include_str!("../../docs/moving-from-qd.md");
    let check = manual.lines().find(|line| line.starts_with("nm ")).unwrap();
    let verdict = |name: &str, options: &[&str]| {
        let built = program(name, "headers_check.cpp")
            .flags(qd_config(options))
            .build();
        assert!(loads_ours(&built));
        let folder = built.path.parent().unwrap();
        run(command("sh").current_dir(folder).args(["-c", check]))
    };
    assert_eq!(verdict("both", &["--cflags", "--libs"]), "lastbit\n");
    assert_eq!(verdict("libs", &["--libs"]), "original\n");
}

#[test]
fn a_bare_library_flag_links_from_c() {
    let search = flag("-L", "lib");
    let link = |name: &str, mode: &str| {
        program(name, "configure_check.c")
            .flags([mode, &search, "-lqd"])
            .flags(system_libraries().iter().filter(|_| mode == "-static"))
            .build()
    };
    link("static", "-static").run();
    let shared = link("shared", &flag("-Wl,-rpath,", "lib"));
    assert!(loads_ours(&shared));
    shared.run();
}

/// Without a run path the loader finds the system's QD, and must say so.
#[test]
#[cfg_attr(emulated, ignore = "needs the system's QD")]
fn a_program_that_loads_the_original_says_so() {
    let program = program("astray", "configure_check.c").flags([&flag("-L", "lib"), "-lqd"]);
    let astray = program.build().command().output().unwrap();
    assert!(String::from_utf8_lossy(&astray.stderr).contains("no version information"));
}

#[test]
fn compiler_flags_change_no_bit() {
    let mut builds = vec![
        ("g++", "-O3 -march=native -ffast-math"),
        ("clang++", "-O3 -march=native -ffast-math"),
        ("clang++", "-O1 -fno-honor-nans -DLASTBIT_NO_INLINE"),
        ("g++", "-O0 -DLASTBIT_NO_INLINE -std=c++98"),
    ];
    if cfg!(tested_arch = "x86_64") {
        builds.extend([
            ("g++", "-O2 -mfpmath=387"),
            ("g++", "-O0 -mfpmath=387 -DLASTBIT_NO_INLINE -std=c++98"),
            ("g++", "-O1 -mfpmath=387 -DLASTBIT_NO_INLINE -ffast-math"),
            ("g++", "-O1 -mfpmath=both -mno-sse2"),
        ]);
    }
    for (compiler, flags) in builds {
        program(&format!("{compiler} {flags}"), "flags.cpp")
            .compiler(compiler)
            .flags(flags.split(' '))
            .flags(our_package())
            .package("lastbit")
            .build()
            .run();
    }
}

/// The lines that a script in `ctests/qd` prints.
fn facts(script: &str, arguments: &[&Path]) -> BTreeSet<String> {
    let mut python = command("python3");
    let listing = run(python.arg(format!("ctests/qd/{script}")).args(arguments));
    assert!(listing.lines().count() > 30);
    listing.lines().map(str::to_owned).collect()
}

#[test]
#[cfg_attr(emulated, ignore = "reads only the headers' text")]
fn headers_declare_what_qd_declares_and_no_more() {
    let ours = facts("cpp_interface.py", &["-I".as_ref(), &installed("include")]);
    let theirs = facts("cpp_interface.py", &[]);
    let differences: Vec<_> = (theirs.difference(&ours).map(|fact| format!("- {fact}")))
        .chain(ours.difference(&theirs).map(|fact| format!("+ {fact}")))
        .collect();
    let expected = include_str!("../qd/header_differences.txt").lines();
    let expected: Vec<_> = expected.filter(|line| !line.starts_with('#')).collect();
    assert_eq!(differences, expected);
}

#[test]
fn modules_offer_what_qd_offers_and_no_more() {
    for module in ["ddext", "qdext", "ddmodule", "qdmodule"] {
        let [ours, theirs] = [installed("include/qd"), their_modules()].map(|folder| {
            let file = folder.join(module).with_extension("mod");
            facts("fortran_interface.py", &[&file])
        });
        let differences: Vec<_> = ours.symmetric_difference(&theirs).collect();
        assert!(differences.is_empty(), "{module}: {differences:#?}");
    }
}

#[test]
fn libraries_define_what_qd_defines() {
    // No header declares these, and weak symbols are copies of inline functions.
    let internal = ["append_expn", "round_string"];
    for library in ["qd", "qdmod"] {
        let ours = defined_symbols(&TESTED.shared_library(&installed(""), library));
        let ours: BTreeSet<_> = ours.iter().flat_map(|s| s.split('@').next()).collect();
        let listing = run(command("nm")
            .args(["--dynamic", "--defined-only"])
            .arg(their_library(&format!("lib{library}.so"))));
        let missing: Vec<_> = (listing.lines().filter(|line| !line.contains(" W ")))
            .flat_map(|line| line.rsplit(' ').next())
            .filter(|name| !ours.contains(name) && !internal.iter().any(|part| name.contains(part)))
            // Fortran cannot call a name without the final underscore, and the compiler makes the type tables.
            .filter(|name| {
                !(name.starts_with("f_") && !name.ends_with('_') || name.contains("_MOD___"))
            })
            .collect();
        assert!(missing.is_empty(), "{library}: {missing:?}");
    }
}
