//! The theorems about the scalar arithmetic.
//!
//! A file for each set of kernels states its theorems, from the hypotheses in `formats.rs` and the
//! conclusions in `claims.rs`. The rest of such a file is hints, which a reader may skip.
//! `analyse/mod.rs` defines the words case, grid, quantum and share.

pub mod claims;
pub mod dd;
pub mod directed;
mod formats;
mod hints;
pub mod q50;
pub mod qd;
pub mod relaxed;

use crate::analyse::range::power;
use crate::analyse::{Range, Statement, Theorem};
use crate::real::format::{Checked, Format, Limbs};
use crate::record::{Traced, Unit};
pub use formats::{BELOW_TWO, NEAR_ONE, NormalForm, double};

type Value = Limbs<Traced>;

/// A theorem for each bound that one might claim, and the bound that the library does claim.
pub struct Entry {
    pub name: String,
    pub bound: f64,
    pub state: Box<dyn Fn(f64) -> Statement>,
}

fn entry(name: impl Into<String>, bound: f64, state: impl Fn(f64) -> Statement + 'static) -> Entry {
    Entry {
        name: name.into(),
        bound,
        state: Box::new(state),
    }
}

/// The first limbs of a sum's operands, scaled so that the larger is near 1.
const ORDERS: [(&str, Range, Range); 2] = [
    ("x larger", NEAR_ONE, BELOW_TWO),
    ("y larger", BELOW_TWO, NEAR_ONE),
];

/// The first limb of a root's operand, scaled by a power of four.
const RADICAND: Range = Range {
    low: 1.0,
    high: 4f64.next_down(),
    least: 1.0,
};

/// Whether the second operand is of the format, or a double.
#[derive(Clone, Copy, PartialEq)]
enum Second {
    Full,
    Double,
}

impl Second {
    const BOTH: [(&str, Self); 2] = [("", Self::Full), ("_d", Self::Double)];

    fn operand<T: NormalForm>(self, first: Range, unit: Unit) -> Value {
        match self {
            Self::Full => T::operand(first, unit),
            Self::Double => double(first, unit),
        }
    }

    fn add<T: NormalForm>(self, x: Value, y: Value) -> Checked<Traced> {
        accurate(match self {
            Self::Full => T::add_lanes(x, y),
            Self::Double => T::add_double_lanes(x, y[0]),
        })
    }

    fn mul<T: NormalForm>(self, x: Value, y: Value) -> Checked<Traced> {
        accurate(match self {
            Self::Full => T::mul_lanes(x, y),
            Self::Double => T::mul_double_lanes(x, y[0]),
        })
    }

    fn div<T: NormalForm>(self, x: Value, y: Value) -> Checked<Traced> {
        accurate(match self {
            Self::Full => T::div_lanes(x, y),
            Self::Double => T::div_double_lanes(x, y[0]),
        })
    }
}

fn padded([hi, lo]: [Traced; 2]) -> Value {
    [hi, lo, Traced::ZERO, Traced::ZERO]
}

/// Limits a theorem to the operands for which the kernel calls its result accurate.
/// The library also takes a result that is called finished, so that must imply it.
fn accurate(result: Checked<Traced>) -> Checked<Traced> {
    assert!(result.finished.includes(result.accurate));
    result.accurate.assume();
    result
}

/// The bound that the kernel of a quotient or root must keep. The cold path scales extreme operands
/// to about 1 and runs that kernel, and this leaves room for the 2^-1074 that a limb can lose on the way.
fn with_room(bound: f64) -> f64 {
    bound * (1.0 - power(-30))
}

pub fn all_entries() -> Vec<Entry> {
    let groups = [
        dd::entries,
        directed::entries,
        relaxed::entries,
        qd::entries,
        q50::entries,
    ];
    groups.iter().flat_map(|entries| entries()).collect()
}

/// Proves each theorem with the library's bound, and that none of its steps overflows.
pub fn prove(group: &str, entries: &[Entry]) {
    let mut cases = 0;
    for entry in entries {
        let theorem = Theorem::new(|| (entry.state)(entry.bound));
        for proof in [theorem.prove(), theorem.no_overflow().prove()] {
            cases += proof.unwrap_or_else(|why| fail(&entry.name, &why));
        }
    }
    println!(
        "{group}: {} theorems proved in {cases} cases",
        entries.len()
    );
}

/// Prints the case that fails. A panic would bury it under a backtrace.
fn fail(theorem: &str, why: &str) -> ! {
    eprintln!("{why}\nthe proof of {theorem} fails; see docs/proofs.md");
    std::process::exit(1)
}
