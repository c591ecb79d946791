//! Builds and runs C, C++ and Fortran programs against one installed and relocated lastbit.
//!
//! Every source file in `programs/` and every CMake project in `consumers/` is a test without further ado. Tests that
//! need more, such as several compilers or a comparison of outputs, are Rust files in `tests/`.
//! Paths given here are relative to the project root. Everything panics on failure, with the command's output.

mod cmake;
#[cfg(unix)]
mod mpi;
mod program;
mod symbols;
mod target;

pub use cmake::{CMakeBuild, check_consumer, check_consumer_of, define, staged_cargo_output};
#[cfg(unix)]
pub use mpi::MpiProgram;
pub use program::{Executable, Program, check_program, flang};
pub use symbols::{Declaration, declarations, defined_symbols, loaded_libraries};
pub use target::{HOST, TESTED, Target};

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::{env, fs};

#[cfg(test)]
include!(concat!(env!("OUT_DIR"), "/found.rs"));

/// The project's root folder.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The installation under test: `LASTBIT_PREFIX`, or else `build/stage` brought up to date.
pub fn prefix() -> &'static Path {
    static PREFIX: OnceLock<PathBuf> = OnceLock::new();
    PREFIX.get_or_init(|| match env::var_os("LASTBIT_PREFIX") {
        Some(prefix) => root().join(prefix),
        None => {
            // Some test runners start a process for each test.
            run(command("flock").args(["Makefile", "make", "stage"]));
            root().join("build/stage")
        }
    })
}

/// An empty folder for one test; `name` must be unique among the tests.
pub fn scratch(name: &str) -> PathBuf {
    let folder = root()
        .join("build/ctests")
        .join(TESTED.triple)
        .join(name.replace(['/', '\\', ':', ' ', '='], "_"));
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// A command that runs in the project root, without the search path and job server that cargo and make hand down.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.current_dir(root());
    for variable in ["LD_LIBRARY_PATH", "MAKEFLAGS", "MFLAGS", "MAKELEVEL"] {
        command.env_remove(variable);
    }
    command
}

/// Runs a command that must succeed, and returns its standard output, with Unix line ends.
#[track_caller]
pub fn run(command: &mut Command) -> String {
    let output = command.output();
    let output = output.unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    let stdout = String::from_utf8_lossy(&output.stdout).replace("\r\n", "\n");
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success(),
        "{command:?}: {}\n{stdout}{stderr}",
        output.status
    );
    stdout
}

/// Runs a command that must fail, and returns all that it printed.
#[track_caller]
pub fn run_failing(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(
        !output.status.success(),
        "{command:?} succeeded:\n{printed}"
    );
    printed
}

/// The words that a command prints, such as compiler flags.
#[track_caller]
pub fn words(command: &mut Command) -> Vec<String> {
    run(command).split_whitespace().map(str::to_owned).collect()
}

/// A text without its parts from each `start` to the next `end`.
pub fn without(text: &str, start: &str, end: &str) -> String {
    let parts = text.split(start);
    parts.map(|part| part.rsplit(end).next().unwrap()).collect()
}

/// What pkg-config answers when it sees the installation's `lib/pkgconfig` first.
pub fn pkg_config(arguments: &[&str]) -> Vec<String> {
    let path = prefix().join("lib/pkgconfig");
    words(
        command("pkg-config")
            .env("PKG_CONFIG_PATH", path)
            .args(arguments),
    )
}

/// Whether a test that compares with a committed record is asked, by `LASTBIT_RECORD`, to write it.
pub fn is_recording() -> bool {
    env::var_os("LASTBIT_RECORD").is_some()
}
