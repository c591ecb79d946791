//! CMake projects.

use crate::{TESTED, command, prefix, root, run, scratch};
use std::path::{Path, PathBuf};
use std::process::Command;

/// A configured CMake project.
pub struct CMakeBuild {
    /// Its build folder.
    pub folder: PathBuf,
    /// What the configuration printed.
    pub log: String,
    environment: Vec<(String, String)>,
}

impl CMakeBuild {
    /// Configures `source` in a new folder; `name` must be unique among the tests.
    #[track_caller]
    pub fn configure(name: &str, source: impl AsRef<Path>, options: &[String]) -> Self {
        Self::configure_with(name, source, options, &[])
    }

    /// The same with environment variables, which the build gets too.
    #[track_caller]
    pub fn configure_with(
        name: &str,
        source: impl AsRef<Path>,
        options: &[String],
        environment: &[(&str, &str)],
    ) -> Self {
        let folder = scratch(name);
        let log = run(command("cmake")
            .envs(environment.iter().copied())
            .arg("-S")
            .arg(root().join(source))
            .arg("-B")
            .arg(&folder)
            .args(TESTED.cmake_options())
            .args(options));
        let owned = |&(name, value): &(&str, &str)| (name.to_owned(), value.to_owned());
        let environment = environment.iter().map(owned).collect();
        Self {
            folder,
            log,
            environment,
        }
    }

    /// The command that builds it.
    pub fn build_command(&self) -> Command {
        let mut cmake = command("cmake");
        cmake
            .envs(self.environment.iter().cloned())
            .arg("--build")
            .arg(&self.folder)
            .args(["--parallel", "2"]);
        cmake
    }

    /// Installs what was built.
    #[track_caller]
    pub fn install(&self, prefix: &Path) {
        run(command("cmake")
            .arg("--install")
            .arg(&self.folder)
            .arg("--prefix")
            .arg(prefix));
    }

    /// Runs its tests, of which there must be some.
    #[track_caller]
    pub fn test(&self) {
        let mut ctest = command("ctest");
        TESTED.set_environment(&mut ctest);
        run(ctest
            .current_dir(&self.folder)
            .args(["--no-tests=error", "--output-on-failure"]));
    }
}

/// The option that sets a CMake variable to a path.
pub fn define(name: &str, path: &Path) -> String {
    format!("-D{name}={}", path.display())
}

/// The option that lets a build of this checkout use the staged build's Rust library, so that cargo has nothing to do.
pub fn staged_cargo_output() -> String {
    prefix();
    define("LASTBIT_CARGO_TARGET_DIR", &root().join("target"))
}

/// Builds a project that finds the installation through `find_package`, and runs its tests.
pub fn check_consumer(source: &str) {
    check_consumer_of(prefix(), source, source);
}

/// The same for another installation; `name` must be unique among the tests.
pub fn check_consumer_of(installation: &Path, name: &str, source: &str) {
    let options = [define("CMAKE_PREFIX_PATH", installation)];
    let build = CMakeBuild::configure(name, source, &options);
    run(&mut build.build_command());
    build.test();
}
