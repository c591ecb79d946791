//! An installation for macOS, read with LLVM's tools and linked with Zig. `make check-macos` builds it.

use ctests::{CMakeBuild, command, define, prefix, root, run, scratch, words};
use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

/// Each library's name, folder, and the prefix of the private symbols in its archive.
const LIBRARIES: [(&str, &str, &str); 4] = [
    ("lastbit", "lib", "lastbit."),
    ("lastbit-predicates", "lib", "lastbit_predicates."),
    (
        "lastbit-predicates-expansions",
        "lib",
        "lastbit_predicates_expansions.",
    ),
    ("qd", "lib/lastbit/qd/lib", "lastbit_qd."),
];

/// The symbols that a file defines, but for weak ones, which come and go with the compiler's inlining, and the linker's own.
fn symbols(file: &Path) -> BTreeSet<String> {
    let options = ["--extern-only", "--defined-only", "--no-weak", "-j"];
    let listed = words(command("llvm-nm").args(options).arg(file));
    let names = listed.iter().filter_map(|word| word.strip_prefix('_'));
    names
        .filter(|name| !["__dso_handle", "_mh_dylib_header"].contains(name))
        .map(str::to_owned)
        .collect()
}

/// What the library exports on Linux, without MPFR and the compiler's binary128 type.
fn on_linux(library: &str) -> BTreeSet<String> {
    let read = |file| fs::read_to_string(root().join(file)).unwrap();
    if library == "lastbit" {
        let function = |row: &str| match row.split('\t').collect::<Vec<_>>()[..] {
            ["function", name, _, needs, ..] if !["mpfr", "float128"].contains(&needs) => {
                Some(name.to_owned())
            }
            _ => None,
        };
        return read("tools/exports.tsv")
            .lines()
            .filter_map(function)
            .collect();
    }
    let start = format!("symbol lib{library}.so ");
    let symbol = |line: &str| Some(line.strip_prefix(&start)?.split('@').next()?.to_owned());
    let record = read("ctests/records/abi.txt");
    let symbols = record.lines().filter_map(symbol);
    // The first is a symbol version, and the second a name of glibc's own.
    let only_on_linux = ["LASTBIT_QD_0", "gammal"];
    symbols
        .filter(|name| !only_on_linux.contains(&name.as_str()))
        .collect()
}

/// The names that do not depend on the C++ library, and the number of those that do, since they mention a string or a
/// stream. What `lastbit::compat` holds is no part of an interface.
fn comparable(mut names: BTreeSet<String>) -> (BTreeSet<String>, usize) {
    names.retain(|name| !name.starts_with("_ZN7lastbit6compat"));
    let all = names.len();
    let marks = ["NSt3__1", "NSt7__cxx11", "9to_string", "RSo", "RSi"];
    names.retain(|name| !marks.iter().any(|mark| name.contains(mark)));
    let dropped = all - names.len();
    (names, dropped)
}

#[test]
#[ignore = "needs a cross build: `make check-macos`"]
fn each_library_exports_what_it_does_on_linux() {
    for (name, folder, private) in LIBRARIES {
        let file = |extension| prefix().join(format!("{folder}/lib{name}.{extension}"));
        let exported = symbols(&file("dylib"));
        let mut archived = symbols(&file("a"));
        archived.retain(|symbol| !symbol.starts_with(private));
        assert_eq!(archived, exported, "{name}");
        assert_eq!(comparable(exported), comparable(on_linux(name)), "{name}");
    }
}

#[test]
#[ignore = "needs a cross build: `make check-macos`"]
fn each_library_has_an_install_name_and_needs_only_the_system() {
    for (name, folder, _) in LIBRARIES {
        let file = prefix().join(format!("{folder}/lib{name}.dylib"));
        let listing = run(command("llvm-objdump")
            .args(["--macho", "--dylibs-used", "--no-leading-headers"])
            .arg(file));
        let paths = listing
            .lines()
            .filter_map(|line| line.strip_prefix('\t')?.split(' ').next());
        let own = format!("@rpath/lib{name}.0.dylib");
        assert_eq!(Vec::from_iter(paths), [&own, "/usr/lib/libSystem.B.dylib"]);
    }
}

#[test]
#[ignore = "needs a cross build: `make check-macos`"]
fn clients_link() {
    let neighbour = scratch("macos-neighbour").join("libneighbour.a");
    run(command(env::var_os("LASTBIT_TARGET_RUSTC").unwrap())
        .args(["--edition=2024", "--crate-type=staticlib", "-Cpanic=abort"])
        .args([
            "--target=aarch64-apple-darwin",
            "ctests/packaging/neighbour.rs",
            "-o",
        ])
        .arg(&neighbour));
    let options = [
        define(
            "CMAKE_TOOLCHAIN_FILE",
            &root().join("cmake/toolchains/macos-zig.cmake"),
        ),
        define("CMAKE_PREFIX_PATH", prefix()),
        define("NEIGHBOUR", &neighbour),
    ];
    let build = CMakeBuild::configure("macos-clients", "ctests/consumers/clients", &options);
    run(&mut build.build_command());

    // A shared client takes each function from the library that offers it, and a static one holds it.
    let bindings = |client: &str| run(command("llvm-nm").arg("-m").arg(build.folder.join(client)));
    assert!(bindings("c").contains("_dd_add (from liblastbit)"));
    assert!(bindings("c_static").contains("(__TEXT,__text) external _dd_add"));
    assert!(bindings("long_double").contains("_cr_expl (from liblastbit)"));
}
