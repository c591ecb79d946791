//! One program, compiled and linked the way a user would.

use crate::{HOST, TESTED, Target, command, pkg_config, prefix, root, run, scratch};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The flang that built the installation, if `LASTBIT_FLANG` names one. It then takes the place of gfortran.
pub fn flang() -> Option<String> {
    env::var("LASTBIT_FLANG").ok()
}

/// How to build a program. The language is that of the first source: C99, C++17 or Fortran 2008, at `-O2` with
/// warnings as errors, unless `flags` says otherwise. `ctests/support` is on the include path.
pub struct Program {
    name: String,
    target: Target,
    sources: Vec<PathBuf>,
    compiler: Option<String>,
    flags: Vec<String>,
}

/// A built program.
pub struct Executable {
    /// Where it is; its folder is its working directory.
    pub path: PathBuf,
    target: Target,
}

impl Program {
    /// `name` must be unique among the tests.
    pub fn new(name: &str, source: impl AsRef<Path>) -> Self {
        Self {
            name: name.to_owned(),
            target: TESTED,
            sources: vec![root().join(source)],
            compiler: None,
            flags: Vec::new(),
        }
    }

    /// Builds it for this machine, whatever the platform under test.
    pub fn on_host(mut self) -> Self {
        self.target = HOST;
        self
    }

    /// One more source or object file.
    pub fn source(mut self, source: impl AsRef<Path>) -> Self {
        self.sources.push(root().join(source));
        self
    }

    /// A compiler other than the default one, such as `clang++` or `mpicc`.
    pub fn compiler(mut self, compiler: &str) -> Self {
        self.compiler = Some(compiler.to_owned());
        self
    }

    /// Compiler and linker flags; they follow the sources, in the order given.
    pub fn flags(mut self, flags: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.flags
            .extend(flags.into_iter().map(|flag| flag.as_ref().to_owned()));
        self
    }

    /// The same for flags that flang does not have.
    pub fn gfortran_flags<const N: usize>(self, flags: [&str; N]) -> Self {
        self.flags(flags.into_iter().filter(|_| flang().is_none()))
    }

    /// Links the shared library of an installed pkg-config package, such as `lastbit`.
    pub fn package(self, package: &str) -> Self {
        self.flags(pkg_config(&["--cflags", "--libs", package]))
            .flags(TESTED.run_path(&prefix().join("lib")))
    }

    /// The same in a fully static link.
    pub fn static_package(self, package: &str) -> Self {
        self.flags(["-static"])
            .flags(pkg_config(&["--static", "--cflags", "--libs", package]))
    }

    /// Compiles and links.
    #[track_caller]
    pub fn build(self) -> Executable {
        let folder = scratch(&self.name);
        let path = folder.join(self.target.executable("program"));
        let mut compiler = self.compiler_command();
        compiler
            .current_dir(folder)
            .arg("-I")
            .arg(root().join("ctests/support"));
        run(compiler
            .args(&self.sources)
            .args(self.target.mpfr_search().concat())
            .args(self.flags.iter().map(|flag| self.target.spelling(flag)))
            .arg("-o")
            .arg(&path));
        Executable {
            path,
            target: self.target,
        }
    }

    fn compiler_command(&self) -> Command {
        let extension = self.sources[0].extension().unwrap_or_default();
        if extension.eq_ignore_ascii_case("f90") {
            if let (None, Some(flang)) = (&self.compiler, flang()) {
                let mut flang = command(flang);
                flang.args(["-O2", "-Werror"]);
                return flang;
            }
            let mut fortran = self
                .target
                .tool(self.compiler.as_deref().unwrap_or("gfortran"));
            fortran.args(["-std=f2008", "-O2", "-Wall", "-Wextra", "-Werror"]);
            return fortran;
        }
        let cpp = extension == "cpp";
        let mut command = match &self.compiler {
            Some(compiler) => self.target.tool(compiler),
            None => self.target.default_compiler(cpp),
        };
        command.arg(if cpp { "-std=c++17" } else { "-std=c99" });
        command.args(["-O2", "-Wall", "-Wextra", "-Werror"]);
        command
    }
}

impl Executable {
    /// The command that runs it.
    pub fn command(&self) -> Command {
        let mut command = self.target.launcher(&self.path);
        command.current_dir(self.path.parent().unwrap());
        command
    }

    /// The command that runs it with a shared library loaded before all others.
    pub fn preloading(&self, library: &Path) -> Command {
        let mut command = self.command();
        self.target.preload(&mut command, library);
        command
    }

    /// Runs it, requires success, and returns its standard output.
    #[track_caller]
    pub fn run(&self) -> String {
        run(&mut self.command())
    }
}

/// Builds a program against the shared library and MPFR, and requires it to succeed on both CPU paths.
///
/// The rest of any line that holds `ctest-flags:` is added to the command; `{prefix}` in it stands for the installation.
pub fn check_program(source: &str) {
    let text = fs::read_to_string(root().join(source)).unwrap();
    let prefix = prefix().to_str().unwrap();
    let flags = text
        .lines()
        .filter_map(|line| line.split_once("ctest-flags:"))
        .flat_map(|(_, flags)| flags.trim_end_matches("*/").split_whitespace())
        .map(|flag| flag.replace("{prefix}", prefix));
    let program = Program::new(source, source).flags(flags).package("lastbit");
    let executable = program.flags(["-lmpfr", "-lgmp", "-lm"]).build();
    executable.run();
    run(executable.command().env("LASTBIT_CPU", "portable"));
    if env::var_os("LASTBIT_VALGRIND").is_some() {
        // Valgrind has no rounding modes and a 53-bit x87, so the program's own verdict does not count.
        let mut valgrind = command("valgrind");
        valgrind.current_dir(executable.path.parent().unwrap());
        let output = valgrind
            .args(["--quiet", "--error-exitcode=99"])
            .arg(&executable.path)
            .output()
            .unwrap();
        let report = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code().is_some_and(|code| code != 99),
            "{report}"
        );
    }
}
