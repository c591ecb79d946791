//! Correctly rounded functions of `long double` and of `double`.
//!
//! They round in the caller's mode, raise the exceptions of C's Annex F, and set `errno` to `EDOM`
//! on a domain error and to `ERANGE` at a pole, on overflow and on underflow. Flush-to-zero and the
//! x87 precision do not affect them.
//!
//! Those of `double` exist everywhere, and those of `long double` where `LASTBIT_HAS_CR` is defined.

// The doc comments state the rule for each pointer.
#![allow(clippy::missing_safety_doc)]

mod environment;
mod format;
mod list;

// The formats. `build.rs` knows which of them is the target's `long double`.
mod binary64;
#[cfg(long_double = "x87")]
mod x87;

// The `long double` exports, by calling convention.
#[cfg(any(
    long_double = "binary64",
    all(long_double = "x87", any(windows, target_os = "cygwin"))
))]
mod plain;
#[cfg(all(long_double = "x87", not(any(windows, target_os = "cygwin"))))]
mod system_v;
