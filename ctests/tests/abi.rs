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

fn functions() -> Vec<String> {
    let mut flags = pkg_config(&["--cflags", "lastbit", "lastbit-predicates"]);
    flags.push(format!("-I{}/lib/lastbit/qd/include", prefix().display()));
    flags.extend(words(command("mpicc").arg("--showme:compile")));
    let headers = [
        "lastbit.h",
        "lastbit/f128.h",
        "lastbit/lapack.h",
        "lastbit/mpfr.h",
        "lastbit/mpi.h",
        "predicates.h",
        "qd/c_dd.h",
        "qd/c_qd.h",
    ];
    let found = declarations("abi", &headers, &flags);
    found
        .iter()
        .map(|function| format!("function {}: {}", function.name, function.prototype))
        .collect()
}

fn constants() -> Vec<String> {
    let macros = run(command("gcc")
        .args(["-dM", "-E"])
        .arg(prefix().join("include/lastbit.h")));
    let defined = macros
        .lines()
        .filter_map(|line| line.strip_prefix("#define LASTBIT_")?.split_once(' '));
    defined
        .filter(|(_, value)| value.parse::<i64>().is_ok())
        .map(|(name, value)| format!("constant LASTBIT_{name} {value}"))
        .collect()
}

/// Each struct's size and alignment, and the offset, type and name of each field.
fn layouts() -> Vec<String> {
    // The second includes the first.
    let [types, header] =
        ["types", "f128"].map(|name| prefix().join(format!("include/lastbit/{name}.h")));
    let text = fs::read_to_string(types).unwrap() + &fs::read_to_string(&header).unwrap();
    let dump = run(command("clang")
        .args([
            "-fsyntax-only",
            "-Xclang",
            "-fdump-record-layouts-complete",
            "-xc",
        ])
        .arg(header));
    let layout = |block: &str| {
        let cells = block.lines().filter_map(|line| line.split_once('|'));
        let lines: Vec<_> = cells
            .map(|(offset, what)| format!("{} {}", offset.trim(), what.trim()))
            .collect();
        let name = lines.first()?.strip_prefix("0 ")?;
        let is_ours = text.contains(&format!("typedef {name} {{"));
        is_ours.then(|| format!("{name}: {}", lines[1..].join("; ")))
    };
    dump.split("***").filter_map(layout).collect()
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
    let mut lines = BTreeSet::from_iter([functions(), constants(), layouts()].concat());
    for file in installed_files() {
        if file.ends_with(".so") {
            lines.extend(library(&file));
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
