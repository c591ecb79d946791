//! The library's own source files, as far as they hold the kernels.
//!
//! `main.rs` imports these modules, so that their paths from `crate` are those of the library. The
//! kernels' files also name code that no kernel calls, and `absent.rs` stands in for that.

#![allow(dead_code, unused_imports, unused_macros)]
#![allow(clippy::redundant_closure, clippy::wrong_self_convention)]

mod absent;

#[path = "../../../src/eft.rs"]
pub mod eft;
#[path = "../../../src/lanes/mod.rs"]
pub mod lanes;
#[path = "../../../src/status.rs"]
pub mod status;
#[path = "../../../src/wide/mod.rs"]
pub mod wide;

#[path = "../../../src/real"]
pub mod real {
    pub(crate) use super::absent::{Real, arithmetic, evaluate, ldexp};
    use unroll::unroll;
    pub mod distil;
    pub mod format;
    pub mod long_division;
    pub mod running;
    mod unroll;
}

#[path = "../../../src/dd"]
pub mod dd {
    pub use super::absent::Dd;
    use super::absent::{functions, power};
    pub mod directed;
    pub mod kernel;
}

#[path = "../../../src/qd"]
pub mod qd {
    pub use super::absent::Qd;
    pub mod kernel;
}

#[path = "../../../src/q50"]
pub mod q50 {
    pub use super::absent::Q50;
    pub mod grid;
    pub mod kernel;
}
