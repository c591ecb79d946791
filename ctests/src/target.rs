//! The platform that the programs are built for and run on: its tools, its file names and its emulator.
//!
//! It is this machine, unless `LASTBIT_TARGET` names another Rust triple when the tests are compiled.
//! `LASTBIT_MPFR_PREFIX` names the prefix of its MPFR, if its compilers do not find that by themselves.
//!
//! `build.rs` describes it by the options `tested_arch`, `tested_os` and `emulated`. A test that makes no sense on some
//! platform says so, and cargo prints the reason: `#[cfg_attr(emulated, ignore = "needs valgrind")]`.

use crate::{command, prefix, root, run};
use std::env;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A platform.
#[derive(Clone, Copy)]
pub struct Target {
    /// Rust's name for it.
    pub triple: &'static str,
    /// Whether it needs cross compilers, and qemu or Wine.
    emulated: bool,
}

/// This machine.
pub const HOST: Target = Target {
    triple: env!("TARGET"),
    emulated: false,
};

/// The platform under test.
pub const TESTED: Target = Target {
    triple: env!("TESTED_TARGET"),
    emulated: cfg!(emulated),
};

impl Target {
    fn is_windows(self) -> bool {
        self.triple.contains("windows")
    }

    /// The name of an emulated platform in its GNU tools and its toolchain file.
    fn gnu_triple(self) -> &'static str {
        match self.triple {
            "aarch64-unknown-linux-gnu" => "aarch64-linux-gnu",
            "x86_64-pc-windows-gnu" => "x86_64-w64-mingw32",
            other => panic!("the tests know no emulator for {other}"),
        }
    }

    fn mpfr_prefix(self) -> Option<PathBuf> {
        let folder = env::var_os("LASTBIT_MPFR_PREFIX")?;
        (self.triple == TESTED.triple).then(|| root().join(folder))
    }

    /// Its form of a compiler or of one of the binutils, such as `g++`, `clang` or `nm`.
    pub fn tool(self, name: &str) -> Command {
        if !self.emulated {
            return command(name);
        }
        let triple = self.gnu_triple();
        if name.starts_with("clang") {
            let mut clang = command(name);
            clang.arg(format!("--target={triple}"));
            if self.is_windows() {
                // Clang does not find Debian's mingw libraries, whose folder has the thread model in its name.
                let libgcc = run(self.tool("gcc").arg("-print-libgcc-file-name"));
                let folder = Path::new(&libgcc).parent().unwrap().display();
                clang.args(["-Qunused-arguments", "-pthread", &format!("-L{folder}")]);
                clang.arg(format!("-stdlib++-isystem{folder}/include/c++"));
                clang.arg(format!("-stdlib++-isystem{folder}/include/c++/{triple}"));
            }
            return clang;
        }
        let has_two_thread_models = self.is_windows() && ["gcc", "g++", "gfortran"].contains(&name);
        let model = if has_two_thread_models { "-posix" } else { "" };
        command(format!("{triple}-{name}{model}"))
    }

    /// The C or C++ compiler for a test that names none. On this machine `CC` and `CXX` choose it.
    pub(crate) fn default_compiler(self, cpp: bool) -> Command {
        if self.emulated {
            return self.tool(if cpp { "g++" } else { "gcc" });
        }
        let mut build = cc::Build::new();
        build.host(self.triple).target(self.triple).cpp(cpp);
        build.cargo_metadata(false).no_default_flags(true);
        build.opt_level(2).debug(false).get_compiler().to_command()
    }

    /// A compiler flag as this platform spells it. A cross compiler cannot ask qemu what its CPU has.
    pub(crate) fn spelling(self, flag: &str) -> &str {
        let is_emulated_cpu = self.emulated && !self.is_windows();
        match flag {
            "-march=native" if is_emulated_cpu => "-march=armv8.4-a",
            _ => flag,
        }
    }

    /// The flags with which a compiler finds MPFR's headers, and those with which the linker finds its libraries.
    pub fn mpfr_search(self) -> [Vec<String>; 2] {
        let Some(folder) = self.mpfr_prefix() else {
            return Default::default();
        };
        let folder = folder.display();
        let mut linker = vec![format!("-L{folder}/lib")];
        if self.triple.contains("linux") {
            linker.push(format!("-Wl,-rpath-link,{folder}/lib"));
        }
        [vec![format!("-isystem{folder}/include")], linker]
    }

    /// The flag with which a program finds shared libraries in `folder`. Windows has none: it searches its path.
    pub fn run_path(self, folder: &Path) -> Option<String> {
        (!self.is_windows()).then(|| format!("-Wl,-rpath,{}", folder.display()))
    }

    /// The file of the program `name`.
    pub fn executable(self, name: &str) -> String {
        format!("{name}{}", if self.is_windows() { ".exe" } else { "" })
    }

    /// The file of the shared library `name`, such as `lastbit`, under a prefix.
    pub fn shared_library(self, prefix: &Path, name: &str) -> PathBuf {
        prefix.join(if self.is_windows() {
            format!("bin/lib{name}.dll")
        } else if self.triple.contains("apple") {
            format!("lib/lib{name}.dylib")
        } else {
            format!("lib/lib{name}.so")
        })
    }

    /// That file, and the static library.
    pub fn libraries(self, prefix: &Path, name: &str) -> [PathBuf; 2] {
        let archive = prefix.join(format!("lib/lib{name}.a"));
        [self.shared_library(prefix, name), archive]
    }

    /// The command that runs one of its programs.
    pub fn launcher(self, program: impl AsRef<OsStr>) -> Command {
        let mut launcher = command(match (self.emulated, self.is_windows()) {
            (false, _) => program.as_ref(),
            (true, false) => "qemu-aarch64".as_ref(),
            (true, true) => "wine".as_ref(),
        });
        launcher.args(self.emulated.then_some(&program));
        self.set_environment(&mut launcher);
        launcher
    }

    /// Lets the programs that `command` starts find their libraries. `tools/with_wine.sh` sets Wine's other variables.
    pub(crate) fn set_environment(self, command: &mut Command) {
        if self.is_windows() {
            let (variable, more) = match self.emulated {
                true => ("WINEPATH", self.runtime_folders()),
                false => ("PATH", env::var("PATH").unwrap()),
            };
            let prefixes = [prefix().to_owned(), prefix().join("lib/lastbit/qd")];
            let prefixes = prefixes.into_iter().chain(self.mpfr_prefix());
            let folders = prefixes.map(|prefix| format!("{};", prefix.join("bin").display()));
            command.env(variable, folders.chain([more]).collect::<String>());
        } else if self.emulated {
            command.env("QEMU_LD_PREFIX", format!("/usr/{}", self.gnu_triple()));
            if let Some(folder) = self.mpfr_prefix() {
                let setting = format!("LD_LIBRARY_PATH={}/lib", folder.display());
                command.env("QEMU_SET_ENV", setting);
            }
        }
    }

    /// Sets `LD_PRELOAD` for the program that a launcher runs, and not for qemu itself.
    pub(crate) fn preload(self, launcher: &mut Command, library: &Path) {
        if !self.emulated {
            launcher.env("LD_PRELOAD", library);
            return;
        }
        let mpfr = self
            .mpfr_prefix()
            .map(|folder| format!(",LD_LIBRARY_PATH={}/lib", folder.display()));
        let settings = format!(
            "LD_PRELOAD={}{}",
            library.display(),
            mpfr.unwrap_or_default()
        );
        launcher.env("QEMU_SET_ENV", settings);
    }

    /// The folders of mingw's own DLLs, as a Windows path.
    fn runtime_folders(self) -> String {
        let folder = |library| {
            let file = run(self.tool("gcc").arg(format!("-print-file-name={library}")));
            Path::new(&file).parent().unwrap().display().to_string()
        };
        let libraries = ["libgcc_s_seh-1.dll", "libwinpthread-1.dll"];
        libraries.map(folder).join(";")
    }

    /// The options with which CMake builds a client for it.
    pub(crate) fn cmake_options(self) -> Vec<String> {
        let mut options = Vec::new();
        if self.emulated {
            let file = root().join(format!("cmake/toolchains/{}.cmake", self.gnu_triple()));
            options.push(format!("-DCMAKE_TOOLCHAIN_FILE={}", file.display()));
        }
        if let Some(folder) = self.mpfr_prefix() {
            let [compiler, linker] = self.mpfr_search().map(|flags| flags.join(" "));
            options.extend([
                format!("-DCMAKE_FIND_ROOT_PATH={}", folder.display()),
                format!("-DCMAKE_C_FLAGS={compiler}"),
                format!("-DCMAKE_EXE_LINKER_FLAGS={linker}"),
            ]);
        }
        options
    }
}
