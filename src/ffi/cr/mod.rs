//! Correctly rounded functions of `long double`, of `double` and of binary128.
//!
//! They round in the caller's mode, which `fesetround` sets, and raise the exceptions of C's Annex F. They set `errno` to
//! `EDOM` on a domain error, and to `ERANGE` at a pole, on overflow and on underflow. Flush-to-zero and the x87 precision
//! control do not affect them. None touches `signgam`.
//!
//! - The functions of `double`, such as `cr_expf64`, exist everywhere.
//! - Those of `long double`, such as `cr_expl`, exist where `LASTBIT_HAS_CR` is defined.
//! - Those of `lastbit_float128_t`, such as `cr_expf128`, exist where `LASTBIT_HAS_FLOAT128` is defined.

// The doc comments state the rule for each pointer.
#![allow(clippy::missing_safety_doc)]
// The lint knows no layout for a vector type, which `extern "C"` passes as C passes its own.
#![cfg_attr(float128, allow(improper_ctypes_definitions))]

mod environment;
#[cfg(float128)]
mod float128;
mod format;
pub(super) mod list;

// The formats. `build.rs` knows which of them is the target's `long double`.
mod binary64;

#[cfg(float128)]
mod binary128;
#[cfg(long_double = "x87")]
mod x87;

// The `long double` exports, by calling convention.
#[cfg(any(
    long_double = "binary64",
    long_double = "binary128",
    all(long_double = "x87", any(windows, target_os = "cygwin"))
))]
mod plain;
#[cfg(all(long_double = "x87", not(any(windows, target_os = "cygwin"))))]
mod system_v;
