//! What the library's machine code holds, where no result could show it.

use ctests::{TESTED, command, prefix, run, words};

/// A C library's `fma` may be wrong, and so may the one that Rust's runtime supplies in its place.
#[test]
fn no_foreign_fma_is_linked() {
    let library = TESTED.shared_library(prefix(), "lastbit");
    let symbols = words(TESTED.tool("nm").arg("--format=just-symbols").arg(library));
    let has = |name| symbols.iter().any(|s| s.split('@').next() == Some(name));
    assert!(has("dd_fma") && has("memcpy"), "the symbols were stripped");
    assert!(!has("fma") && !has("fmaf"));
}

/// A Rust program builds the crate in its own profile, which by default inlines next to nothing.
#[test]
#[cfg_attr(
    any(emulated, not(tested_arch = "x86_64")),
    ignore = "needs an x86-64 compiler"
)]
fn unoptimised_code_calls_no_foreign_fma() {
    let options = ["--edition=2024", "--crate-type=lib", "--emit=asm=-"];
    let code = run(command("rustc")
        .args(options)
        .args(["-Copt-level=0", "ctests/unoptimised/multiply_add.rs"]));
    // Apple's symbols start with an underscore.
    let words = code.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let words: Vec<_> = words.map(|word| word.trim_start_matches('_')).collect();
    assert!(!words.contains(&"fma") && !words.contains(&"fmaf"));
    assert!(words.iter().any(|word| word.starts_with("vfmadd")));
}
