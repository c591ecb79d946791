//! What the library's machine code holds, where no result could show it.

use ctests::{TESTED, prefix, words};

/// A C library's `fma` may be wrong, and so may the one that Rust's runtime supplies in its place.
#[test]
fn no_foreign_fma_is_linked() {
    let library = TESTED.shared_library(prefix(), "lastbit");
    let symbols = words(TESTED.tool("nm").arg("--format=just-symbols").arg(library));
    let has = |name| symbols.iter().any(|s| s.split('@').next() == Some(name));
    assert!(has("dd_fma") && has("memcpy"), "the symbols were stripped");
    assert!(!has("fma") && !has("fmaf"));
}
