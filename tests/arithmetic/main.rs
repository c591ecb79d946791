//! The arithmetic of dd, qd and q50 against MPFR.

#[macro_use(for_every_format)]
extern crate testkit;

mod arrays;
mod bounds;
mod climbs;
mod conversions;
mod directed;
mod documented;
mod edge_cases;
mod exact;
mod inputs;
mod int128;
mod laws;
mod neighbours;
mod operators;
mod q50_form;
mod random;
#[cfg(target_os = "linux")]
mod relaxed;
