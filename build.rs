//! Tells the crate what its compiler and its target's C have.
//!
//! - `cfg(avx512)`: the compiler has the AVX-512 intrinsics: on x86-64, from Rust 1.89.
//! - `cfg(neon)`: the target is AArch64, and allows vector registers.
//! - `cfg(long_double = "x87")` or `"binary64"`: the format of `long double`, if it is one of those.
//! - `cfg(errno)`: the function named in `LASTBIT_ERRNO_FUNCTION` returns the address of `errno`.

use std::env;
use std::process::Command;

fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?)
        .arg("--version")
        .output()
        .ok()?;
    String::from_utf8(output.stdout)
        .ok()?
        .split('.')
        .nth(1)?
        .parse()
        .ok()
}

/// The target's `arch`, `os`, `env` or `vendor`.
fn target(part: &str) -> String {
    env::var(format!("CARGO_CFG_TARGET_{}", part.to_uppercase())).unwrap_or_default()
}

/// `LASTBIT_HAS_CR`, in `tools/headers`, must agree with this.
fn long_double() -> Option<&'static str> {
    let [arch, os, env, vendor] = ["arch", "os", "env", "vendor"].map(target);
    match (&*arch, &*os, &*env) {
        ("x86_64", _, "msvc") | ("arm" | "arm64ec", ..) => Some("binary64"),
        ("x86_64", "android" | "uefi", _) | ("x86_64", _, "ohos") => None,
        ("x86_64", ..) => Some("x87"),
        ("aarch64", ..) if os == "windows" || vendor == "apple" => Some("binary64"),
        _ => None,
    }
}

fn errno_function() -> Option<&'static str> {
    match &*target("os") {
        "linux" | "dragonfly" | "fuchsia" => Some("__errno_location"),
        "android" | "cygwin" | "netbsd" | "openbsd" => Some("__errno"),
        "illumos" | "solaris" => Some("___errno"),
        "windows" => Some("_errno"),
        os if os == "freebsd" || target("vendor") == "apple" => Some("__error"),
        _ => None,
    }
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(avx512)");
    if target("arch") == "x86_64" && minor_version() >= Some(89) {
        println!("cargo::rustc-cfg=avx512");
    }
    println!("cargo::rustc-check-cfg=cfg(neon)");
    if target("arch") == "aarch64" && target("feature").split(',').any(|name| name == "neon") {
        println!("cargo::rustc-cfg=neon");
    }
    println!(r#"cargo::rustc-check-cfg=cfg(long_double, values("x87", "binary64"))"#);
    if let Some(format) = long_double() {
        println!(r#"cargo::rustc-cfg=long_double="{format}""#);
    }
    println!("cargo::rustc-check-cfg=cfg(errno)");
    if let Some(name) = errno_function() {
        println!("cargo::rustc-cfg=errno");
        println!("cargo::rustc-env=LASTBIT_ERRNO_FUNCTION={name}");
    }
}
