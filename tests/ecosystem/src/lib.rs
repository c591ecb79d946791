//! The features `num-traits`, `serde` and `simba-0_10`, as the users of those crates meet them.
//!
//! They have a package of their own, so that the library's other tests build without nalgebra.

#![cfg(test)]

#[macro_use(for_every_format)]
extern crate testkit;

mod casts;
mod float;
mod matrices;
mod stored;
mod values;
