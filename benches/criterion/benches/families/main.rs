//! Throughput of the Rust interface, inlined as a Rust caller gets it. Each module is one family.

mod arithmetic;
mod arrays;
mod binary128;
mod cliffs;
mod complex;
mod inputs;
mod intervals;
mod linalg;
mod long_double;
mod predicates;
mod solvers;
mod special;
mod spectra;
mod timing;

use criterion::{criterion_group, criterion_main};

criterion_group!(
    benches,
    arithmetic::all,
    arrays::all,
    binary128::all,
    cliffs::all,
    complex::all,
    intervals::all,
    linalg::all,
    long_double::all,
    predicates::all,
    solvers::all,
    special::all,
    spectra::all
);
criterion_main!(benches);
