//! Every export, called by the program in `ctests/exports`: with hostile input, from threads, in each floating-point
//! environment, and on other CPUs, where the bits must be those in `ctests/records/digest.txt`.

use ctests::{Executable, Program, command, is_recording, root, run, scratch};
use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;
use std::sync::OnceLock;
use std::{env, fs};

const RECORD: &str = "ctests/records/digest.txt";
const HEADING: &str = "# A digest of each function's results on seeded inputs, the same on every CPU. `make records` writes it.\n";
const DIGEST: [&str; 2] = ["digest", "200"];

/// The name of the function in a row of `tools/exports.tsv`, and `EXPORT(name, "its parameters' names")`.
fn entry(row: &str) -> Option<(&str, String)> {
    let columns: Vec<_> = row.split('\t').collect();
    let ["function", name, _, needs, _, ref parameters @ ..] = columns[..] else {
        return None;
    };
    let names: Vec<_> = parameters
        .iter()
        .map(|p| p.split_once(':').unwrap().0)
        .collect();
    let entry = format!("EXPORT({name}, \"{}\")\n", names.join(" "));
    let guarded = match needs {
        "mpfr" => format!("#ifdef WITH_MPFR\n{entry}#endif\n"),
        "long_double" => format!("#ifdef LASTBIT_HAS_CR\n{entry}#endif\n"),
        _ => entry,
    };
    Some((name, guarded))
}

fn program(name: &str) -> Program {
    let table = fs::read_to_string(root().join("tools/exports.tsv")).unwrap();
    let entries: BTreeMap<_, _> = table.lines().filter_map(entry).collect();
    let list: String = entries.into_values().collect();
    let folder = scratch(&format!("{name}-list"));
    fs::write(folder.join("exports.inc"), list).unwrap();
    Program::new(name, "ctests/exports/main.cpp").flags([
        "-O0",
        "-pthread",
        &format!("-I{}", folder.display()),
    ])
}

fn native() -> &'static Executable {
    static BUILT: OnceLock<Executable> = OnceLock::new();
    BUILT.get_or_init(|| {
        let program = program("exports").flags(["-DWITH_MPFR"]).package("lastbit");
        program.flags(["-lmpfr", "-lgmp"]).build()
    })
}

fn on_every_path(arguments: [&str; 2]) {
    for path in ["best", "avx2", "portable"] {
        let output = native()
            .command()
            .args(arguments)
            .env("LASTBIT_CPU", path)
            .output()
            .unwrap();
        // The program itself prints only the name of the path.
        let printed = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.success() && printed.lines().count() == 1,
            "{printed}"
        );
        assert!(output.stdout.is_empty());
    }
}

/// Returns the number of functions, and the path that ran them.
#[track_caller]
fn check_digests(program: &mut Command) -> (usize, String) {
    let output = program.args(DIGEST).output().unwrap();
    let (lines, path) = (
        String::from_utf8_lossy(&output.stdout),
        String::from_utf8_lossy(&output.stderr),
    );
    assert!(output.status.success(), "{path}");
    let record = fs::read_to_string(root().join(RECORD)).unwrap();
    let changed: Vec<_> = lines
        .lines()
        .filter(|line| !record.contains(&format!("\n{line}\n")))
        .collect();
    assert!(
        changed.is_empty(),
        "new bits; if every path is meant to give them, run `make records`: {changed:#?}"
    );
    (
        lines.lines().count(),
        path.lines().last().unwrap().to_owned(),
    )
}

#[test]
fn all_paths_give_the_recorded_bits() {
    if is_recording() {
        let lines = run(native().command().args(DIGEST));
        fs::write(root().join(RECORD), format!("{HEADING}{lines}")).unwrap();
    }
    let (count, _) = check_digests(&mut native().command());
    assert_eq!(
        count + 1,
        fs::read_to_string(root().join(RECORD))
            .unwrap()
            .lines()
            .count()
    );
    let (lesser, path) = check_digests(native().command().env("LASTBIT_CPU", "avx2"));
    assert!(lesser == count && path != "avx512");
    let forced = check_digests(native().command().env("LASTBIT_CPU", "portable"));
    assert_eq!(forced, (count, "portable".to_owned()));
}

/// The first x86-64 instruction set, and one with AVX but no FMA.
#[test]
#[cfg(target_arch = "x86_64")]
fn older_cpus_give_the_recorded_bits() {
    for cpu in ["Opteron_G1", "SandyBridge"] {
        let (count, path) = check_digests(
            command("qemu-x86_64")
                .args(["-cpu", cpu])
                .arg(&native().path),
        );
        assert!(count > 500 && path == "portable");
    }
}

#[test]
#[ignore = "needs a cross build: `make test-aarch64`"]
fn aarch64_gives_the_recorded_bits() {
    let installed = env::var_os("LASTBIT_AARCH64_PREFIX").unwrap();
    let at = Path::new(&installed).display();
    let built = program("exports-aarch64")
        .compiler("aarch64-linux-gnu-g++")
        .flags([
            format!("-I{at}/include"),
            format!("-L{at}/lib"),
            format!("-Wl,-rpath,{at}/lib"),
        ])
        .flags(["-llastbit"])
        .build();
    let emulated = || {
        let mut qemu = command("qemu-aarch64");
        qemu.args(["-L", "/usr/aarch64-linux-gnu"]).arg(&built.path);
        qemu
    };
    assert!(check_digests(&mut emulated()).0 > 500);
    run(emulated().args(["environments", "50"]));
    run(emulated().args(["hostile", "20"]));
}

#[test]
fn any_bits_in_any_environment() {
    on_every_path(["hostile", "100"]);
}

#[test]
fn any_bits_without_a_stray_access() {
    let options = ["--quiet", "--error-exitcode=9", "--partial-loads-ok=no"];
    run(command("valgrind")
        .args(options)
        .arg(&native().path)
        .args(["hostile", "3"]));
}

#[test]
fn threads_agree() {
    on_every_path(["threads", "30"]);
}

#[test]
fn long_double_functions_ignore_the_environment() {
    on_every_path(["environments", "500"]);
}

#[test]
fn no_call_would_trap() {
    on_every_path(["traps", "1000"]);
}
