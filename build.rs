//! Tells the crate what its compiler and its target's C have.
//!
//! - `cfg(avx512)`: the compiler has the AVX-512 intrinsics: on x86-64, from Rust 1.89.
//! - `cfg(neon)`: the target is AArch64, and allows vector registers.
//! - `cfg(long_double = "x87")`, `"binary64"` or `"binary128"`: the format of `long double`, if it is one of those.
//! - `cfg(float128)`: C has a binary128 type, and `ffi/cr/float128.rs` knows how that is passed.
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

fn has_feature(name: &str) -> bool {
    target("feature").split(',').any(|other| other == name)
}

/// This must hold wherever `tools/headers` defines `LASTBIT_HAS_FLOAT128`.
fn has_float128() -> bool {
    let [arch, os, env, vendor] = ["arch", "os", "env", "vendor"].map(target);
    match (&*arch, &*os) {
        _ if vendor == "apple" || target("endian") != "little" => false,
        ("x86_64", "windows") => env == "gnu",
        ("x86_64", "cygwin" | "uefi") | ("aarch64", "windows" | "uefi") => false,
        ("x86_64", _) => has_feature("sse2"),
        ("aarch64", _) => has_feature("neon"),
        _ => false,
    }
}

/// `LASTBIT_HAS_CR`, in `tools/headers`, must agree with this.
fn long_double() -> Option<&'static str> {
    let [arch, os, env, vendor] = ["arch", "os", "env", "vendor"].map(target);
    match (&*arch, &*os, &*env) {
        ("x86_64", _, "msvc") | ("arm" | "arm64ec", ..) => Some("binary64"),
        ("x86_64", "uefi", _) => None,
        ("x86_64", "android", _) | ("x86_64", _, "ohos") => Some("binary128"),
        ("x86_64", ..) => Some("x87"),
        ("aarch64", ..) if os == "windows" || vendor == "apple" => Some("binary64"),
        ("aarch64", ..) if has_float128() => Some("binary128"),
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
    if target("arch") == "aarch64" && has_feature("neon") {
        println!("cargo::rustc-cfg=neon");
    }
    println!(r#"cargo::rustc-check-cfg=cfg(long_double, values("x87", "binary64", "binary128"))"#);
    if let Some(format) = long_double() {
        println!(r#"cargo::rustc-cfg=long_double="{format}""#);
    }
    println!("cargo::rustc-check-cfg=cfg(float128)");
    if has_float128() {
        println!("cargo::rustc-cfg=float128");
    }
    println!("cargo::rustc-check-cfg=cfg(errno)");
    if let Some(name) = errno_function() {
        println!("cargo::rustc-cfg=errno");
        println!("cargo::rustc-env=LASTBIT_ERRNO_FUNCTION={name}");
    }
}
