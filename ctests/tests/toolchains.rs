//! Builds with other tools than the default ones: complete libraries, or a failure that names what is missing.

use ctests::{
    CMakeBuild, check_consumer_of, command, define, prefix, run, run_failing, scratch,
    staged_cargo_output, words,
};
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

/// The symbols that a library defines, but for weak ones, which come and go with the compiler's inlining.
fn strong_symbols(library: &Path) -> Vec<String> {
    let mut nm = command("nm");
    nm.args(["--defined-only", "--format=posix"]);
    if library.extension().unwrap() == "so" {
        nm.arg("--dynamic");
    }
    let strong = |line: &str| {
        let (name, rest) = line.split_once(' ')?;
        rest.starts_with(['T', 'D', 'B', 'R'])
            .then(|| name.to_owned())
    };
    let mut symbols: Vec<_> = run(nm.arg(library)).lines().filter_map(strong).collect();
    assert!(!symbols.is_empty(), "{}", library.display());
    symbols.sort();
    symbols
}

#[test]
fn clang_behind_a_launcher_builds_the_same_libraries() {
    let options = [
        staged_cargo_output(),
        "-DCMAKE_OBJCOPY=llvm-objcopy".to_owned(),
        "-DLASTBIT_WERROR=ON".to_owned(),
        // It is all Fortran, and slow to compile.
        "-DLASTBIT_BUILD_FORTRAN=OFF".to_owned(),
    ];
    let environment = [
        ("CC", "ccache clang"),
        ("CXX", "ccache clang++ -pipe"),
        ("FC", "env gfortran"),
        ("CCACHE_DISABLE", "1"),
    ];
    let build = CMakeBuild::configure_with("clang", ".", &options, &environment);
    assert!(build.log.contains("CXX compiler identification is Clang"));
    run(&mut build.build_command());
    let installed = scratch("clang-prefix");
    build.install(&installed);

    let libraries = words(
        command("find")
            .arg(prefix())
            .args(["-name", "lib*.so", "-printf", "%P\n"])
            .args(["-o", "-name", "lib*.a", "-printf", "%P\n"]),
    );
    assert!(libraries.iter().any(|file| file.ends_with("libqdmod.a")));
    for file in libraries.iter().filter(|file| !file.contains("-fortran")) {
        let symbols = strong_symbols(&installed.join(file));
        assert_eq!(symbols, strong_symbols(&prefix().join(file)), "{file}");
    }
    for consumer in ["libm", "package", "predicates"] {
        let source = format!("ctests/consumers/{consumer}");
        check_consumer_of(&installed, &format!("clang-{consumer}"), &source);
    }
}

#[test]
fn gold_links_the_versioned_library() {
    let options = [
        staged_cargo_output(),
        "-DCMAKE_Fortran_COMPILER=".to_owned(),
        "-DCMAKE_SHARED_LINKER_FLAGS=-fuse-ld=gold".to_owned(),
    ];
    let build = CMakeBuild::configure("gold", ".", &options);
    run(build.build_command().args(["--target", "lastbit_qd"]));
    let symbols = strong_symbols(&build.folder.join("libqd.so"));
    assert!(symbols.contains(&"lastbit_compat_dd_add@@LASTBIT_QD_0".to_owned()));
}

/// Configures the C parts alone, with one more option.
fn configure_c_parts(name: &str, option: String) -> CMakeBuild {
    let options = [
        staged_cargo_output(),
        "-DCMAKE_CXX_COMPILER=".to_owned(),
        "-DCMAKE_Fortran_COMPILER=".to_owned(),
        option,
    ];
    CMakeBuild::configure(name, ".", &options)
}

#[test]
fn a_static_library_with_wrappers_builds_alone() {
    let build = configure_c_parts("static-alone", "-GUnix Makefiles".to_owned());
    let target = ["--target", "lastbit_predicates_static"];
    run(build.build_command().args(target));
    let symbols = strong_symbols(&build.folder.join("liblastbit-predicates.a"));
    assert!(symbols.contains(&"orient2dfast".to_owned()));
}

/// The build of `target` fails, names `library` and the `missing` symbol, and leaves nothing to install.
#[track_caller]
fn assert_lacks(build: &CMakeBuild, target: &str, library: &str, missing: &str) {
    let report = run_failing(build.build_command().args(["--target", target]));
    let report = report.split_whitespace().collect::<Vec<_>>().join(" ");
    let (_, rest) = report
        .split_once(" lacks symbols that it should export: ")
        .expect(&report);
    assert!(report.contains(&format!("lastbit: {library}")), "{report}");
    assert_eq!(rest.split(' ').next(), Some(missing), "{report}");
    assert!(!build.folder.join(library).exists());
}

#[test]
fn a_symbol_that_objcopy_loses_fails_the_build() {
    let objcopy = scratch("lossy-objcopy-program").join("objcopy");
    let script = r#"#!/bin/sh
for output; do :; done
objcopy "$@" && objcopy --localize-symbol=expl --localize-symbol=dd_add "$output"
"#;
    fs::write(&objcopy, script).unwrap();
    fs::set_permissions(&objcopy, fs::Permissions::from_mode(0o755)).unwrap();
    let build = configure_c_parts("lossy-objcopy", define("CMAKE_OBJCOPY", &objcopy));
    assert_lacks(&build, "lastbit_static", "liblastbit.a", "dd_add");
    assert_lacks(&build, "lastbit_libm_static", "liblastbit-libm.a", "expl");
    // A second try must not take the faulty library for finished.
    assert_lacks(&build, "lastbit_libm_static", "liblastbit-libm.a", "expl");
}

#[test]
fn a_project_that_hides_its_archives_keeps_the_exports() {
    let option = "-DCMAKE_SHARED_LINKER_FLAGS=-Wl,--exclude-libs,ALL".to_owned();
    let build = configure_c_parts("exclude-libs", option);
    run(build.build_command().args(["--target", "lastbit"]));
    let symbols = |folder: &Path| strong_symbols(&folder.join("liblastbit.so"));
    assert_eq!(symbols(&build.folder), symbols(&prefix().join("lib")));
}

#[test]
fn a_symbol_that_the_linker_hides_fails_the_build() {
    let option = "-DCMAKE_SHARED_LINKER_FLAGS=-Wl,--exclude-libs,liblastbit.a".to_owned();
    let build = configure_c_parts("hiding-linker", option);
    assert_lacks(&build, "lastbit", "liblastbit.so", "lastbit_version");
}

/// Each file and link under `prefix`, sorted.
fn files(prefix: &Path) -> Vec<String> {
    let mut found = words(
        command("find")
            .arg(prefix)
            .args(["!", "-type", "d", "-printf", "%P\n"]),
    );
    found.sort();
    found
}

#[test]
fn the_two_components_make_up_an_installation() {
    let install = |component: &str| {
        let folder = scratch(&format!("component-{component}"));
        run(command("cmake")
            .args([
                "--install",
                "build/cmake",
                "--component",
                component,
                "--prefix",
            ])
            .arg(&folder));
        files(&folder)
    };
    let whole = files(prefix());
    let (runtime, development): (Vec<_>, Vec<_>) =
        (whole.into_iter()).partition(|file| file.contains(".so.") || file.contains("/LICENSE-"));
    assert!(runtime.contains(&"lib/liblastbit.so.0".to_owned()));
    assert_eq!(install("runtime"), runtime);
    assert_eq!(install("development"), development);
}
