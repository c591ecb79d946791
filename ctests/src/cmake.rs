//! CMake projects.

use crate::{command, prefix, root, run, scratch};
use std::path::{Path, PathBuf};
use std::process::Command;

/// A configured CMake project.
pub struct CMakeBuild {
    /// Its build folder.
    pub folder: PathBuf,
    /// What the configuration printed.
    pub log: String,
}

impl CMakeBuild {
    /// Configures `source` in a new folder; `name` must be unique among the tests.
    #[track_caller]
    pub fn configure(name: &str, source: impl AsRef<Path>, options: &[String]) -> Self {
        let folder = scratch(name);
        let mut cmake = command("cmake");
        let log = run(cmake
            .arg("-S")
            .arg(root().join(source))
            .arg("-B")
            .arg(&folder)
            .args(options));
        Self { folder, log }
    }

    /// The command that builds it.
    pub fn build_command(&self) -> Command {
        let mut cmake = command("cmake");
        cmake
            .arg("--build")
            .arg(&self.folder)
            .args(["--parallel", "2"]);
        cmake
    }

    /// Runs its tests, of which there must be some.
    #[track_caller]
    pub fn test(&self) {
        run(command("ctest")
            .current_dir(&self.folder)
            .args(["--no-tests=error", "--output-on-failure"]));
    }
}

/// Builds a project that finds the installation through `find_package`, and runs its tests.
pub fn check_consumer(source: &str) {
    let options = [format!("-DCMAKE_PREFIX_PATH={}", prefix().display())];
    let build = CMakeBuild::configure(source, source, &options);
    run(&mut build.build_command());
    build.test();
}
