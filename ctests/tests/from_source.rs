//! Building from source inside another project, and from the source package.

use ctests::{
    CMakeBuild, Program, command, defined_symbols, loaded_libraries, prefix, root, run, scratch,
    words,
};
use std::path::Path;
use std::{env, fs, process};

const EMBEDDED: &str = "ctests/packaging/embedded";
const APPLICATIONS: [&str; 3] = ["--target", "with_lastbit", "with_lastbit_static"];

fn define(name: &str, path: &Path) -> String {
    format!("-D{name}={}", path.display())
}

#[test]
fn add_subdirectory() {
    // The staged build has left the Rust library in `target`, so cargo has nothing to do.
    prefix();
    let options = [
        define("CHECKOUT", root()),
        define("LASTBIT_CARGO_TARGET_DIR", &root().join("target")),
    ];
    let build = CMakeBuild::configure("add_subdirectory", EMBEDDED, &options);
    run(&mut build.build_command());
    build.test();
}

/// Unpacks `make dist` into `folder`, and commits it there.
fn repository_of_the_source_package(folder: &Path) {
    let package = run(command("make").arg("dist"));
    fs::create_dir_all(folder).unwrap();
    run(command("tar")
        .args(["--strip-components=1", "-xf", package.trim(), "-C"])
        .arg(folder));
    let git = |arguments: &[&str]| {
        let settings = [
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@localhost",
            "-c",
            "commit.gpgsign=false",
        ];
        run(command("git")
            .current_dir(folder)
            .args(settings)
            .args(arguments))
    };
    git(&["init", "--initial-branch=main"]);
    git(&["add", "."]);
    git(&["commit", "--message=Source package"]);
}

/// One test, so that the three share one unoptimised build of the Rust library.
#[test]
fn source_package_through_fetch_content_and_installed_without_mpfr() {
    let outside = env::temp_dir().join(format!("lastbit-from-source-{}", process::id()));
    let (repository, fetched) = (outside.join("repository"), outside.join("fetched"));
    repository_of_the_source_package(&repository);
    let quick = ("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0");
    // Headers are looked for only under a folder that has none, as if MPFR were absent.
    let no_mpfr = [
        define("CMAKE_FIND_ROOT_PATH", &scratch("no-headers")),
        "-DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY".to_owned(),
    ];

    let mut options = no_mpfr.to_vec();
    options.push(format!("-DREPOSITORY=file://{}", repository.display()));
    options.push(define("FETCHCONTENT_BASE_DIR", &fetched));
    let embedded = CMakeBuild::configure("fetch-content", EMBEDDED, &options);
    assert!(
        embedded.log.contains("MPFR was not found"),
        "{}",
        embedded.log
    );
    run(embedded.build_command().args(APPLICATIONS).envs([quick]));
    embedded.test();

    let source = fetched.join("lastbit-src");
    let mut options = no_mpfr.to_vec();
    options.push(define(
        "LASTBIT_CARGO_TARGET_DIR",
        &fetched.join("lastbit-build/cargo"),
    ));
    let alone = CMakeBuild::configure("source-package", &source, &options);
    run(alone.build_command().envs([quick]));
    let installed = outside.join("prefix");
    run(command("cmake")
        .arg("--install")
        .arg(&alone.folder)
        .arg("--prefix")
        .arg(&installed));
    let written =
        run(command("git")
            .current_dir(&source)
            .args(["status", "--porcelain", "--ignored"]));
    assert_eq!(written, "", "the build wrote into its source folder");

    let library = installed.join("lib/liblastbit.so");
    assert!(!installed.join("include/lastbit/mpfr.h").exists());
    assert!(!loaded_libraries(&library).contains("mpfr"));
    assert!(
        !defined_symbols(&library)
            .iter()
            .any(|name| name.contains("mpfr"))
    );
    for (example, package) in [
        ("muller.c", "lastbit"),
        ("pslq.cpp", "lastbit"),
        ("quadrature.f90", "lastbit-fortran"),
    ] {
        let mut pkg_config = command("pkg-config");
        pkg_config.env("PKG_CONFIG_PATH", installed.join("lib/pkgconfig"));
        Program::new(
            &format!("source-package-{example}"),
            source.join("examples").join(example),
        )
        .flags(words(pkg_config.args(["--cflags", "--libs", package])))
        .flags([
            "-O0",
            "-lm",
            &format!("-Wl,-rpath,{}/lib", installed.display()),
        ])
        .build()
        .run();
    }
    fs::remove_dir_all(outside).unwrap();
}
