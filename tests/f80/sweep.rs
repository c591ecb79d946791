//! The long comparison with MPFR behind `make sweep`.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use testkit::Rng;
use testkit::long_double::FUNCTIONS;

use crate::check;

/// The inputs that one function gets before the next has its turn.
const BATCH: u64 = 10_000;

fn setting(name: &str) -> u64 {
    let text =
        std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set: use `make sweep`"));
    text.parse()
        .unwrap_or_else(|_| panic!("{name} is not a whole number"))
}

#[test]
#[ignore = "takes up to an hour: run `make sweep`"]
fn sweep() {
    let deadline = Instant::now() + Duration::from_secs(setting("SWEEP_SECONDS"));
    let (rounds, seed) = (
        setting("SWEEP_INPUTS").div_ceil(BATCH),
        setting("SWEEP_SEED"),
    );
    let (started, finished) = (AtomicU64::new(0), AtomicU64::new(0));
    let work = || {
        while Instant::now() < deadline {
            let round = started.fetch_add(1, Relaxed);
            if round >= rounds {
                break;
            }
            let mut rng = Rng::new(Rng::new(seed << 32 | round).bits());
            for function in &FUNCTIONS {
                for i in 0..BATCH {
                    let hard = i % 100 == 0;
                    check(
                        function,
                        if hard {
                            function.hard_input(&mut rng)
                        } else {
                            function.input(&mut rng)
                        },
                    );
                }
            }
            finished.fetch_add(1, Relaxed);
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..setting("SWEEP_THREADS") {
            scope.spawn(work);
        }
    });
    let inputs = finished.into_inner() * BATCH;
    assert!(inputs > 0, "the settings leave nothing to do");
    println!(
        "each of {} functions agreed with MPFR on {inputs} inputs in four modes",
        FUNCTIONS.len()
    );
}
