//! The long comparison with MPFR behind `make sweep`.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use testkit::Rng;
use testkit::long_double::{Format, Function};

use crate::subject::disagreement;

/// The inputs that one function gets before the next has its turn.
const BATCH: u64 = 10_000;
/// One input in this many is searched for beside a rounding boundary.
const HARD: u64 = 100;
/// The failures of one function that are printed in full.
const SHOWN: u64 = 20;

fn text_setting(name: &str) -> String {
    std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set: use `make sweep`"))
}

fn setting(name: &str) -> u64 {
    text_setting(name)
        .parse()
        .unwrap_or_else(|_| panic!("{name} is not a whole number"))
}

/// The functions that `SWEEP_FUNCTIONS` names, or all if it is empty, in the formats that `SWEEP_FORMATS` names.
fn functions() -> Vec<Function> {
    let names = text_setting("SWEEP_FORMATS");
    let formats = names.split_whitespace().map(|name| match name {
        "f80" => Format::X87,
        "f128" => Format::Binary128,
        _ => panic!("SWEEP_FORMATS has {name}, which is neither f80 nor f128"),
    });
    let mut functions: Vec<_> = formats.flat_map(Format::functions).collect();
    assert!(!functions.is_empty(), "SWEEP_FORMATS is empty");
    let chosen = text_setting("SWEEP_FUNCTIONS");
    let chosen: Vec<_> = chosen.split_whitespace().collect();
    for name in &chosen {
        assert!(
            functions.iter().any(|function| function.name == *name),
            "SWEEP_FUNCTIONS has {name}, which is no function of these formats"
        );
    }
    functions.retain(|function| chosen.is_empty() || chosen.contains(&function.name));
    functions
}

#[derive(Default)]
struct Tally {
    inputs: AtomicU64,
    failures: AtomicU64,
}

impl Tally {
    fn run_batch(&self, function: &Function, rng: &mut Rng) {
        for i in 0..BATCH {
            let arguments = if i % HARD == 0 {
                function.hard_input(rng)
            } else {
                function.input(rng)
            };
            if let Some(text) = disagreement(function, arguments)
                && self.failures.fetch_add(1, Relaxed) < SHOWN
            {
                println!("FAILED {text}");
            }
        }
        self.inputs.fetch_add(BATCH, Relaxed);
    }
}

fn print_tallies(functions: &[Function], tallies: &[Tally], elapsed: Duration) {
    let mut text = format!("after {} s, each input in four modes:\n", elapsed.as_secs());
    for (function, tally) in functions.iter().zip(tallies) {
        let (inputs, failures) = (tally.inputs.load(Relaxed), tally.failures.load(Relaxed));
        text += &format!(
            "  {:<9} {:<6} {inputs:>10} inputs {failures:>6} failures\n",
            format!("{:?}", function.format),
            function.name
        );
    }
    print!("{text}");
}

#[test]
#[ignore = "takes up to an hour: run `make sweep`"]
fn sweep() {
    let (start, functions) = (Instant::now(), functions());
    let [budget, interval] =
        ["SWEEP_SECONDS", "SWEEP_REPORT_SECONDS"].map(|name| Duration::from_secs(setting(name)));
    let batches = setting("SWEEP_INPUTS")
        .div_ceil(BATCH)
        .saturating_mul(functions.len() as u64);
    let seed = setting("SWEEP_SEED");
    let tallies = Vec::from_iter(functions.iter().map(|_| Tally::default()));
    let (next_batch, last_report) = (AtomicU64::new(0), Mutex::new(start));
    let work = || {
        while start.elapsed() < budget {
            let batch = next_batch.fetch_add(1, Relaxed);
            if batch >= batches {
                break;
            }
            // A batch's inputs depend on its number alone, not on the threads.
            let mut rng = Rng::new(Rng::new(seed << 32 | batch).bits());
            let turn = batch as usize % functions.len();
            tallies[turn].run_batch(&functions[turn], &mut rng);
            let mut last = last_report.lock().unwrap();
            if last.elapsed() >= interval {
                *last = Instant::now();
                print_tallies(&functions, &tallies, start.elapsed());
            }
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..setting("SWEEP_THREADS") {
            scope.spawn(work);
        }
    });
    print_tallies(&functions, &tallies, start.elapsed());
    assert!(
        tallies
            .iter()
            .all(|tally| tally.failures.load(Relaxed) == 0),
        "some results differ from MPFR's"
    );
    assert!(
        tallies.iter().all(|tally| tally.inputs.load(Relaxed) > 0),
        "the settings leave a function untested"
    );
}
