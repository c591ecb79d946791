//! Every export, called by the program in `ctests/exports`: with hostile input, from threads, in each floating-point
//! environment, and on other CPUs, where the bits must be those in `ctests/records/digest.txt`.

use ctests::{
    Executable, Program, command, defined_symbols, is_recording, prefix, root, run, scratch,
};
use std::collections::BTreeSet;
use std::fs;
use std::process::Command;
use std::sync::OnceLock;

const RECORD: &str = "ctests/records/digest.txt";
const HEADING: &str = "# A digest of each function's results on seeded inputs, the same on every CPU. `make records` writes it.\n";
const DIGEST: [&str; 2] = ["digest", "200"];

/// What `LASTBIT_CPU` is set to in turn. A CPU that lacks a path takes its best one.
const PATHS: &[&str] = if cfg!(tested_arch = "x86_64") {
    &["best", "avx2", "portable"]
} else {
    &["best", "portable"]
};

fn has_mpfr() -> bool {
    prefix().join("include/lastbit/mpfr.h").exists()
}

/// A function that the installation must have.
struct Function {
    name: String,
    /// The name that seeds its inputs and stands in the record.
    recorded_as: String,
    parameters: String,
}

/// On AArch64 `long double` is binary128 or `double`, and a function of it must give the bits of this one.
fn twin(name: &str) -> String {
    let [suffix, from, to] = match cfg!(tested_os = "linux") {
        true => ["f128", "dd_from_float128", "dd_to_float128"],
        false => ["f64", "dd_from_double", "dd_round_to_double"],
    };
    match name {
        "dd_from_long_double" => from.to_owned(),
        "dd_to_long_double" => to.to_owned(),
        "cr_lgammal_r" => format!("cr_lgamma{suffix}_r"),
        _ => format!("{}{suffix}", name.strip_suffix('l').unwrap()),
    }
}

/// The function in a row of `tools/exports.tsv`, if the platform has it.
fn function(row: &str) -> Option<Function> {
    let columns: Vec<_> = row.split('\t').collect();
    let ["function", name, _, needs, _, ref parameters @ ..] = columns[..] else {
        return None;
    };
    let recorded_as = match needs {
        "mpfr" if !has_mpfr() => return None,
        "float128" if cfg!(tested_os = "macos") => return None,
        "long_double" if cfg!(tested_arch = "aarch64") => twin(name),
        _ => name.to_owned(),
    };
    let names = parameters.iter().map(|p| p.split_once(':').unwrap().0);
    Some(Function {
        name: name.to_owned(),
        recorded_as,
        parameters: names.collect::<Vec<_>>().join(" "),
    })
}

fn functions() -> Vec<Function> {
    let table = fs::read_to_string(root().join("tools/exports.tsv")).unwrap();
    let mut functions: Vec<_> = table.lines().filter_map(function).collect();
    functions.sort_by(|a, b| a.name.cmp(&b.name));
    functions
}

fn program() -> &'static Executable {
    static BUILT: OnceLock<Executable> = OnceLock::new();
    BUILT.get_or_init(|| {
        let entry = |f: Function| {
            format!(
                "EXPORT({}, {:?}, {:?})\n",
                f.name, f.recorded_as, f.parameters
            )
        };
        let list: String = functions().into_iter().map(entry).collect();
        let folder = scratch("exports-list");
        fs::write(folder.join("exports.inc"), list).unwrap();
        let mpfr = ["-DWITH_MPFR", "-lmpfr", "-lgmp"];
        Program::new("exports", "ctests/exports/main.cpp")
            .flags(["-O0", "-pthread", &format!("-I{}", folder.display())])
            .package("lastbit")
            .flags(mpfr.iter().filter(|_| has_mpfr()))
            .flags(cfg!(tested_os = "linux").then_some("-ldl"))
            .build()
    })
}

fn on_every_path(arguments: [&str; 2]) {
    let mut last = String::new();
    for &path in PATHS {
        if path == last {
            continue;
        }
        let output = program()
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
        last = printed.trim().to_owned();
    }
}

/// Compares every numerical function with the record, and returns the path that ran them.
#[track_caller]
fn check_digests(program: &mut Command) -> String {
    let output = program.args(DIGEST).output().unwrap();
    let (lines, path) = (
        String::from_utf8_lossy(&output.stdout),
        String::from_utf8_lossy(&output.stderr),
    );
    assert!(output.status.success(), "{path}");
    let record = fs::read_to_string(root().join(RECORD)).unwrap();
    let record: BTreeSet<_> = record.lines().collect();
    let changed: Vec<_> = (lines.lines().filter(|line| !record.contains(line))).collect();
    assert!(
        changed.is_empty(),
        "new bits; if every path is meant to give them, run `make records`: {changed:#?}"
    );
    let mut numerical: Vec<_> = functions().into_iter().map(|f| f.recorded_as).collect();
    numerical.retain(|name| !name.starts_with("lastbit_") || name.contains("_parse"));
    let compared = lines.lines().map(|line| line.split(' ').next().unwrap());
    assert!(numerical.len() > 500 && compared.eq(&numerical));
    if cfg!(tested_arch = "x86_64") && has_mpfr() {
        assert_eq!(numerical.len() + 1, record.len(), "a stale record");
    }
    let path = path.lines().last().unwrap();
    println!("{} functions agree on the path {path}", numerical.len());
    path.to_owned()
}

#[test]
fn all_paths_give_the_recorded_bits() {
    if is_recording() {
        let lines = run(program().command().args(DIGEST));
        fs::write(root().join(RECORD), format!("{HEADING}{lines}")).unwrap();
    }
    // Under an emulator each path takes minutes, so the caller may name one.
    let only = std::env::var("DIGEST_PATH").unwrap_or_default();
    assert!(only.is_empty() || PATHS.contains(&only.as_str()), "{only}");
    let mut path = String::new();
    for &asked in PATHS {
        if asked == path || !(only.is_empty() || asked == only) {
            continue;
        }
        path = check_digests(program().command().env("LASTBIT_CPU", asked));
        match asked {
            "avx2" => assert_ne!(path, "avx512"),
            "portable" => assert_eq!(path, asked),
            _ if cfg!(tested_arch = "aarch64") => assert_eq!(path, "neon"),
            _ => {}
        }
    }
}

/// The first x86-64 instruction set, and one with AVX but no FMA.
#[test]
#[cfg_attr(
    not(all(tested_arch = "x86_64", tested_os = "linux")),
    ignore = "qemu runs them only for x86-64 Linux"
)]
fn older_cpus_give_the_recorded_bits() {
    let on = |cpu: &str| {
        let mut qemu = command("qemu-x86_64");
        qemu.args(["-cpu", cpu]).arg(&program().path);
        qemu
    };
    assert_eq!(check_digests(&mut on("Opteron_G1")), "portable");
    // The same code runs here, so it is enough to see every function take that path.
    let output = on("SandyBridge").args(["hostile", "2"]).output().unwrap();
    let printed = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{printed}");
    assert_eq!(printed.lines().last(), Some("portable"));
}

#[test]
fn any_bits_in_any_environment() {
    on_every_path(["hostile", "100"]);
}

#[test]
#[cfg_attr(any(emulated, not(tested_os = "linux")), ignore = "needs valgrind")]
fn any_bits_without_a_stray_access() {
    let options = ["--quiet", "--error-exitcode=9", "--partial-loads-ok=no"];
    run(command("valgrind")
        .args(options)
        .arg(&program().path)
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

/// The function that a symbol of a replacement library stands for, by its name in `ctests/exports/main.cpp`.
///
/// The interfaces of QD and of Shewchuk have none. `qd.rs` and `predicates.rs` compare those with QD and with MPFR.
fn counterpart(library: &str, symbol: &str) -> Option<String> {
    let after = |prefix| symbol.strip_prefix(prefix);
    match library {
        "lastbit-libm" if symbol == "gammal" => Some("cr_lgammal".to_owned()),
        "lastbit-libm" => Some(match symbol.strip_suffix('q') {
            Some(stem) => format!("cr_{stem}f128"),
            None => format!("cr_{symbol}"),
        }),
        "qd" => after("lastbit_compat_").map(str::to_owned),
        "qdmod" => after("lastbit_dd_real_")
            .filter(|name| ["add_", "sub_", "mul_"].contains(name))
            .map(|name| format!("dd_{name}")),
        _ if symbol.contains("orient2dExact") => Some("pred_orient2d_terms".to_owned()),
        _ if symbol.contains("orient3dExact") => Some("pred_orient3d_terms".to_owned()),
        _ if symbol.contains("orient3dDynamic") => Some("pred_orient3d".to_owned()),
        _ => None,
    }
}

#[test]
#[cfg_attr(
    not(all(tested_arch = "x86_64", tested_os = "linux")),
    ignore = "it knows the symbols of x86-64 Linux"
)]
fn the_replacement_libraries_give_the_same_bits_and_take_any() {
    for (folder, library, least) in [
        ("lib", "lastbit-libm", 97),
        ("lib", "lastbit-predicates", 3),
        ("lib/lastbit/qd/lib", "qd", 120),
        ("lib/lastbit/qd/lib", "qdmod", 3),
    ] {
        let file = prefix().join(format!("{folder}/lib{library}.so"));
        // An installation made without Fortran has no such library.
        if library == "qdmod" && !prefix().join("lib/liblastbit-fortran.so").exists() {
            continue;
        }
        let pair = |versioned: String| {
            let symbol = versioned.split('@').next().unwrap();
            Some(format!("{symbol}={}", counterpart(library, symbol)?))
        };
        let pairs: Vec<_> = defined_symbols(&file)
            .into_iter()
            .filter_map(pair)
            .collect();
        assert!(pairs.len() >= least, "{library}: {pairs:?}");
        run(program()
            .command()
            .args(["replacement", "30"])
            .arg(file)
            .args(pairs));
    }
}
