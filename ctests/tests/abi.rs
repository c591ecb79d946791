//! The installation still offers everything in `ctests/records/abi.txt`, and nothing that is not recorded there.

use ctests::{command, declarations, is_recording, pkg_config, prefix, root, run, words};
use std::collections::BTreeSet;
use std::fs;

const RECORD: &str = "ctests/records/abi.txt";
const HEADING: &str = "# What released programs may rely on, on x86-64 Linux. `make records` adds lines; none is ever changed or removed.\n";

fn installed_files() -> Vec<String> {
    words(
        command("find")
            .arg(prefix())
            .args(["!", "-type", "d", "-printf", "%P\n"]),
    )
}

const HEADERS: [&str; 8] = [
    "lastbit.h",
    "lastbit/f128.h",
    "lastbit/lapack.h",
    "lastbit/mpfr.h",
    "lastbit/mpi.h",
    "predicates.h",
    "qd/c_dd.h",
    "qd/c_qd.h",
];

fn include_flags() -> Vec<String> {
    let mut flags = pkg_config(&["--cflags", "lastbit", "lastbit-predicates"]);
    flags.push(format!("-I{}/lib/lastbit/qd/include", prefix().display()));
    flags.extend(words(command("mpicc").arg("--showme:compile")));
    flags
}

/// What a compiler prints, with these options, for a C file that includes all the headers.
fn listing(compiler: &str, options: &[&str]) -> String {
    run(command(compiler)
        .args(options)
        .args(include_flags())
        .args(HEADERS.iter().flat_map(|header| ["-include", header]))
        .args(["-xc", "/dev/null"]))
}

fn functions() -> Vec<String> {
    let found = declarations("abi", &HEADERS, &include_flags());
    found
        .iter()
        .map(|function| format!("function {}: {}", function.name, function.prototype))
        .collect()
}

fn constants() -> Vec<String> {
    let macros = listing("gcc", &["-dM", "-E"]);
    let defined = macros
        .lines()
        .filter_map(|line| line.strip_prefix("#define LASTBIT_")?.split_once(' '));
    defined
        // Those of the predicates' header are its own helpers.
        .filter(|(name, value)| {
            value.parse::<i64>().is_ok() && !name.starts_with("PREDICATES_TYPE_")
        })
        .map(|(name, value)| format!("constant LASTBIT_{name} {value}"))
        .collect()
}

/// Each struct's size and alignment, and the offset, type and name of each field.
fn layouts() -> Vec<String> {
    let text = run(command("grep")
        .args(["-rh", "^typedef struct"])
        .arg(prefix().join("include/lastbit")));
    let dump = listing(
        "clang",
        &["-fsyntax-only", "-Xclang", "-fdump-record-layouts-complete"],
    );
    let layout = |block: &str| {
        let cells = block.lines().filter_map(|line| line.split_once('|'));
        let lines: Vec<_> = cells
            .map(|(offset, what)| format!("{} {}", offset.trim(), what.trim()))
            .collect();
        let name = lines.first()?.strip_prefix("0 ")?;
        let is_ours = text.contains(&format!("typedef {name} {{"));
        is_ours.then(|| format!("{name}: {}", lines[1..].join("; ")))
    };
    let lines = dump.split("***").filter_map(layout);
    // The size of a handle is MPI's own affair.
    lines.filter(|line| !line.contains(" MPI_")).collect()
}

/// The types that are not structs, such as `lastbit_generator_t`. A prototype shows only their names.
fn other_types() -> Vec<String> {
    let text = listing("gcc", &["-E", "-P"]);
    let types = text
        .lines()
        .filter_map(|line| line.split_once("typedef ")?.1.strip_suffix(';'));
    let ours = types.filter(|definition| definition.contains("lastbit_"));
    ours.map(|definition| format!("typedef {definition}"))
        .collect()
}

/// A Fortran module's generic names, constants and types. `fortran.rs` checks its interfaces to the C functions.
///
/// Argument lists are left out, since one may gain an optional argument. Old binaries rely on the `symbol` lines.
fn fortran_names(file: &str) -> Vec<String> {
    let module = file.rsplit('/').next().unwrap();
    let facts = run(command("python3")
        .arg("ctests/qd/fortran_interface.py")
        .arg(prefix().join(file)));
    let kept = facts.lines().filter_map(|fact| {
        let (name, what) = fact.split_once(": ")?;
        let is_data = what.starts_with("parameter ") || what.starts_with("type ");
        if is_data {
            fact.strip_prefix("name ")
        } else {
            name.strip_prefix("generic ")
        }
    });
    kept.map(|fact| format!("fortran {module} {fact}"))
        .collect()
}

/// The libraries that a pkg-config package links.
fn package_libraries(file: &str) -> Vec<String> {
    let package = file.rsplit('/').next().unwrap();
    let flags = pkg_config(&["--libs-only-l", prefix().join(file).to_str().unwrap()]);
    flags
        .iter()
        .map(|flag| format!("package {package} {flag}"))
        .collect()
}

/// The SONAME and the symbols, but for weak ones, which come and go with the compiler's inlining.
/// Those of liblastbit-libm are weak on purpose, and count.
fn library(file: &str) -> Vec<String> {
    let path = prefix().join(file);
    let name = file.rsplit('/').next().unwrap();
    let headers = words(command("objdump").arg("-p").arg(&path));
    let soname = headers
        .iter()
        .skip_while(|word| *word != "SONAME")
        .nth(1)
        .unwrap();
    let listing = run(command("nm")
        .args(["--dynamic", "--defined-only", "--format=just-symbols"])
        .args((name != "liblastbit-libm.so").then_some("--no-weak"))
        .arg(&path));
    // Those of the main library are its functions, as another test shows.
    let symbols = listing.lines().filter(|_| name != "liblastbit.so");
    let mut lines: Vec<_> = symbols
        .map(|symbol| format!("symbol {name} {symbol}"))
        .collect();
    lines.push(format!("soname {name} {soname}"));
    lines
}

fn cmake_targets(file: &str) -> Vec<String> {
    let text = fs::read_to_string(prefix().join(file)).unwrap();
    let names = text
        .lines()
        .filter_map(|line| line.trim().strip_prefix("add_library(")?.split(' ').next());
    names.map(|name| format!("target {name}")).collect()
}

fn interface() -> BTreeSet<String> {
    let mut lines =
        BTreeSet::from_iter([functions(), constants(), layouts(), other_types()].concat());
    for file in installed_files() {
        if file.ends_with(".so") {
            lines.extend(library(&file));
        }
        if file.ends_with(".pc") {
            lines.extend(package_libraries(&file));
        }
        // `qd.rs` compares the other modules with QD's own.
        if file.starts_with("lib/lastbit/fortran/") && file.ends_with(".mod") {
            lines.extend(fortran_names(&file));
        }
        if file.ends_with(".cmake") {
            lines.extend(cmake_targets(&file));
        } else if !file.contains(".so.") {
            lines.insert(format!("file {file}"));
        }
    }
    lines
}

#[test]
fn the_interface_is_the_recorded_one() {
    let text = fs::read_to_string(root().join(RECORD)).unwrap();
    let recorded: BTreeSet<_> = text
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(str::to_owned)
        .collect();
    let current = interface();
    let lost: Vec<_> = recorded.difference(&current).collect();
    assert!(
        lost.is_empty(),
        "removed or changed, which breaks users' programs: {lost:#?}"
    );
    if is_recording() {
        let lines: String = current.iter().map(|line| format!("{line}\n")).collect();
        fs::write(root().join(RECORD), format!("{HEADING}{lines}")).unwrap();
    } else {
        let new: Vec<_> = current.difference(&recorded).collect();
        assert!(
            new.is_empty(),
            "not recorded yet; run `make records`: {new:#?}"
        );
    }
}
