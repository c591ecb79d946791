//! Tests of the recorder and the analysis themselves. They prove nothing about the library.

mod agreement;
mod faults;
mod lemmas;
mod recording;
mod sample;

use crate::scalar;

/// The factor on the numbers of samples.
fn effort() -> f64 {
    std::env::var("LASTBIT_EFFORT").map_or(1.0, |text| text.parse().unwrap())
}

pub fn run() {
    let entries = scalar::all_entries();
    let runs = recording::compare();
    println!("the tapes give the kernels' results in {runs} runs");
    let runs = lemmas::check();
    println!("the rules hold in {runs} tight cases");
    let analyses: usize = entries.iter().map(agreement::check).sum();
    println!("the hardware stays within {analyses} analyses");
    let faults = faults::check(&entries);
    println!("the proofs reject {faults} faulty kernels and bounds");
}
