//! Building from source inside another project, and from the source package with no network.

use ctests::{
    CMakeBuild, HOST, Program, command, define, defined_symbols, loaded_libraries, root, run,
    run_failing, scratch, staged_cargo_output, words,
};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, process};

const EMBEDDED: &str = "ctests/packaging/embedded";
const APPLICATIONS: [&str; 3] = ["--target", "with_lastbit", "with_lastbit_static"];

#[test]
fn add_subdirectory() {
    let options = [
        define("CHECKOUT", root()),
        staged_cargo_output(),
        "-DWITH_MPFR=ON".to_owned(),
    ];
    let build = CMakeBuild::configure("add_subdirectory", EMBEDDED, &options);
    run(&mut build.build_command());
    build.test();
}

/// What `make dist` writes, unpacked outside this checkout, where cargo finds no other workspace.
struct Package {
    /// Holds the other two folders.
    outside: PathBuf,
    source: PathBuf,
    cargo_home: String,
}

impl Package {
    /// `name` must be unique among the tests.
    fn unpack(name: &str) -> Self {
        let outside = env::temp_dir().join(format!("lastbit-{name}-{}", process::id()));
        let source = outside.join("source");
        let cargo_home = outside.join("cargo-home").display().to_string();
        fs::create_dir_all(&source).unwrap();
        fs::create_dir_all(&cargo_home).unwrap();
        let folder = format!("DIST={}", outside.display());
        let package = run(command("make").args(["dist", &folder]));
        run(command("tar")
            .args(["--strip-components=1", "-xf", package.trim(), "-C"])
            .arg(&source));
        Self {
            outside,
            source,
            cargo_home,
        }
    }

    /// Cargo has an empty home and may not use the network. It does not optimise, which is quicker.
    fn offline(&self) -> Vec<(&str, &str)> {
        vec![
            ("CARGO_HOME", &self.cargo_home),
            ("CARGO_NET_OFFLINE", "true"),
            ("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0"),
            ("LASTBIT_SETUP", "no"),
            ("CCACHE_DISABLE", "1"),
        ]
    }

    /// An offline command in the package's folder.
    fn command(&self, program: &str) -> Command {
        let mut command = command(program);
        command.current_dir(&self.source).envs(self.offline());
        command
    }

    /// Sets `build.target` in cargo's configuration file.
    fn configure_cargo_target(&self) {
        let file = Path::new(&self.cargo_home).join("config.toml");
        fs::write(file, format!("[build]\ntarget = \"{}\"\n", HOST.triple)).unwrap();
    }

    fn remove(self) {
        fs::remove_dir_all(self.outside).unwrap();
    }
}

/// Makes `folder` a git repository with one commit.
fn commit(folder: &Path) {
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
    let package = Package::unpack("fetch-content");
    let (repository, fetched) = (&package.source, package.outside.join("fetched"));
    commit(repository);
    // Headers are looked for only under a folder that has none, as if MPFR were absent.
    let no_mpfr = [
        define("CMAKE_FIND_ROOT_PATH", &scratch("no-headers")),
        "-DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY".to_owned(),
    ];

    let mut options = no_mpfr.to_vec();
    options.push(format!("-DREPOSITORY=file://{}", repository.display()));
    options.push(define("FETCHCONTENT_BASE_DIR", &fetched));
    // Cargo's output moves when it is given a target: here in its environment, and below in its configuration.
    let environment = [package.offline(), vec![("CARGO_BUILD_TARGET", HOST.triple)]].concat();
    let embedded = CMakeBuild::configure_with("fetch-content", EMBEDDED, &options, &environment);
    assert!(
        embedded.log.contains("MPFR was not found"),
        "{}",
        embedded.log
    );
    run(embedded.build_command().args(APPLICATIONS));
    embedded.test();

    let source = fetched.join("lastbit-src");
    let mut options = no_mpfr.to_vec();
    options.push(define(
        "LASTBIT_CARGO_TARGET_DIR",
        &fetched.join("lastbit-build/cargo"),
    ));
    package.configure_cargo_target();
    let alone = CMakeBuild::configure_with("source-package", &source, &options, &package.offline());
    run(&mut alone.build_command());
    let installed = package.outside.join("prefix");
    alone.install(&installed);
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

    // The table of exports promises a function that the crate lacks.
    let table = source.join("tools/exports.tsv");
    let text = fs::read_to_string(&table).unwrap();
    fs::write(table, text + "function\tdd_unwritten\tdd\t-\tdd_t\n").unwrap();
    let report = run_failing(&mut alone.build_command());
    assert!(report.contains("dd_unwritten"), "{report}");
    package.remove();
}

#[test]
fn source_package_through_make_with_a_launcher_and_cargo_output_moved() {
    let package = Package::unpack("make");
    let make = |arguments: &[&str]| {
        let only_the_library = "STAGE_OPTIONS=-DCMAKE_CXX_COMPILER= -DCMAKE_Fortran_COMPILER=";
        run(package
            .command("make")
            .env("CARGO_BUILD_TARGET", HOST.triple)
            .env("CARGO_TARGET_DIR", package.outside.join("elsewhere"))
            .arg(only_the_library)
            .args(arguments))
    };
    make(&["library", "demo", "CC=ccache gcc"]);
    let library = package.source.join("target/release/liblastbit.so");
    assert!(defined_symbols(&library).contains(&"dd_add".to_owned()));

    // Another compiler takes effect in a folder that is already built.
    make(&["stage", "CC=clang"]);
    let staged = package
        .source
        .join("build/stage/lib/liblastbit-predicates.a");
    assert!(run(command("readelf").args(["-p", ".comment"]).arg(staged)).contains("clang version"));
    package.remove();
}

#[test]
fn cargo_links_for_a_named_target_through_a_launcher() {
    let package = Package::unpack("named-target");
    // Only the link matters.
    fs::write(package.source.join("src/lib.rs"), "").unwrap();
    let options = [
        format!("-DLASTBIT_CARGO_TARGET={}", HOST.triple),
        "-DLASTBIT_CARGO_DEFAULT_FEATURES=OFF".to_owned(),
        "-DCMAKE_CXX_COMPILER=".to_owned(),
        "-DCMAKE_Fortran_COMPILER=".to_owned(),
    ];
    // The option wins over the environment.
    let others = vec![
        ("CC", "ccache gcc"),
        ("CARGO_BUILD_TARGET", "no-such-target"),
    ];
    let environment = [package.offline(), others].concat();
    let build = CMakeBuild::configure_with("named-target", &package.source, &options, &environment);
    run(build.build_command().args(["--target", "lastbit_cargo"]));
    assert!(build.folder.join("rust/liblastbit.a").exists());
    package.remove();
}

#[test]
fn source_package_holds_only_the_librarys_crates_and_can_restore_the_workspace() {
    let package = Package::unpack("crates");
    let tree = [
        "tree",
        "--locked",
        "--all-features",
        "--target=all",
        "--prefix=none",
    ];
    // Each crate's name and version.
    let crates = |cargo: &mut Command| -> Vec<String> {
        let listing = run(cargo);
        let name = |line: &str| line.split(" (").next().unwrap().to_owned();
        listing.lines().map(name).collect()
    };
    let needed = crates(command("cargo").args(tree).arg("--edges=no-dev"));
    assert_eq!(crates(package.command("cargo").args(tree)), needed);
    for folder in ["criterion", "rug", "cbindgen"] {
        assert!(!package.source.join("vendor").join(folder).exists());
    }

    run(package.command("make").arg("setup-test"));
    for file in ["Cargo.toml", "Cargo.lock"] {
        let text = |folder: &Path| fs::read_to_string(folder.join(file)).unwrap();
        assert!(text(&package.source) == text(root()), "{file}");
    }
    assert!(!package.source.join(".cargo/config.toml").exists());
    package.remove();
}
