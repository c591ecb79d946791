//! Machine-checked proofs about the library's kernels. `docs/proofs.md` says what they cover.
//!
//! The arguments name the parts to run; without any, all run but the long ones. A part panics if a proof fails.

mod analyse;
mod audit;
mod blas;
mod library;
mod record;
mod scalar;
mod toy;

use library::status::{Error, Rounding};
use library::{dd, eft, lanes, q50, qd, real, wide};

const PARTS: &[(&str, fn())] = &[
    ("dd", || scalar::prove("dd", &scalar::dd::entries())),
    ("directed", || {
        scalar::prove("directed", &scalar::directed::entries())
    }),
    ("relaxed", || {
        scalar::prove("relaxed", &scalar::relaxed::entries())
    }),
    ("qd", || scalar::prove("qd", &scalar::qd::entries())),
    ("q50", || scalar::prove("q50", &scalar::q50::entries())),
    ("audit", audit::run),
    ("blas", blas::run),
    ("toy", || toy::run(toy::sets::USUAL)),
    ("toy-long", || toy::run(toy::sets::LONG)),
];

fn main() {
    // Choosing the CPU path makes `fma` one instruction.
    lanes::CpuPath::current();
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    for name in &chosen {
        assert!(
            PARTS.iter().any(|part| part.0 == name),
            "no part is named {name}"
        );
    }
    for (name, run) in PARTS {
        if chosen.is_empty() && !name.ends_with("-long")
            || chosen.iter().any(|choice| choice == name)
        {
            run();
        }
    }
}
