//! Sets `cfg(has_vectors)` when `LASTBIT_VECTORS` is set: only a compiled attribute can mark a test as ignored.

fn main() {
    println!("cargo::rerun-if-env-changed=LASTBIT_VECTORS");
    println!("cargo::rustc-check-cfg=cfg(has_vectors)");
    if std::env::var_os("LASTBIT_VECTORS").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=has_vectors");
    }
}
