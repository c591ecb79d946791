//! No function of dd, qd or q50, real or complex, or of binary128 is exported without a test.

use ctests::{Program, command, defined_symbols, prefix, root, words};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// The symbols that the code of a test program refers to.
fn imports(source: &Path) -> Vec<String> {
    let include = format!("-I{}/include", prefix().display());
    let object = Program::new(&format!("imports {}", source.display()), source)
        .flags(["-c", "-O0", &include])
        .build();
    words(
        command("nm")
            .args(["--undefined-only", "--format=just-symbols"])
            .arg(object.path),
    )
}

#[test]
fn a_test_program_calls_every_export_of_the_number_types() {
    let folder = Path::new("ctests/programs");
    let sources = fs::read_dir(root().join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .filter(|name| name.ends_with(".c") || name == "functions.cpp");
    let called: BTreeSet<_> = sources
        .flat_map(|name| imports(&folder.join(name)))
        .collect();

    let mut exports = defined_symbols(&prefix().join("lib/liblastbit.so"));
    exports.retain(|name| {
        matches!(
            name.split('_').next(),
            Some("dd" | "qd" | "q50" | "ddc" | "qdc" | "q50c")
        ) || name.contains("f128")
            || name.contains("float128")
    });
    assert!(exports.iter().any(|name| name == "q50_atanh"));
    exports.retain(|name| !called.contains(name));
    assert!(exports.is_empty(), "without a test: {exports:?}");
}
