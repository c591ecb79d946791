//! Tests of the recorder and the analysis themselves. They prove nothing about the library.

mod agreement;
mod faults;
mod recording;
mod sample;

use crate::scalar;

pub fn run() {
    let entries = scalar::all_entries();
    let runs = recording::compare();
    println!("the tapes give the kernels' results in {runs} runs");
    let analyses: usize = entries.iter().map(agreement::check).sum();
    println!("the hardware stays within {analyses} analyses");
    let faults = faults::check(&entries);
    println!("the proofs reject {faults} faulty kernels and bounds");
}
