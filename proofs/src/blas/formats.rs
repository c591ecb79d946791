//! What the proofs take for granted about each format, and the bounds that they must reach.

use rug::Rational;

use super::analysis::{Fact, Facts};
use super::linear::{Scale, Size, two_to};
use crate::real::format::{Format, Limbs};
use crate::record::{Traced, Unit};
use crate::{dd, q50, qd};

pub trait Summed: Format {
    const NAME: &str;
    /// The bounds of the scalar product and sum, which the other proofs are about.
    const SCALAR_BOUNDS: [f64; 2];
    /// The invariant of a running sum. After a sweep, level `k` is at most `LEVELS[k] u^k` times the sum
    /// of the magnitudes of the terms, but for underflow.
    const LEVELS: [f64; 4];

    /// The most that limb `k` of a normalised value can be, as a share of the first.
    fn share(k: usize) -> Rational {
        match Self::GRID_BITS {
            _ if k >= Self::FIELDS => Rational::new(),
            Some(bits) if k > 0 => two_to(1 - bits * k as i32),
            _ => two_to(-53 * k as i32),
        }
    }

    /// The most that the first limb can be, as a share of the value.
    fn first_share() -> Rational {
        (Self::share(0) - Self::share(1) - Self::share(2) - Self::share(3)).recip()
    }

    /// The limbs of a normalised value whose first limb has at most the size `first`.
    fn limbs(facts: &mut Facts, unit: Unit, first: Size) -> Limbs<Traced> {
        inputs(facts, unit, |k| first.clone() * Self::share(k))
    }

    /// The limbs of a normalised value whose magnitude is the unknown with this `index`.
    fn term(facts: &mut Facts, unit: Unit, index: usize) -> Limbs<Traced> {
        let first = Size::of(Scale::Unknown(index), Self::first_share());
        Self::limbs(facts, unit, first)
    }
}

/// Four inputs, each with its `size`.
pub fn inputs(facts: &mut Facts, unit: Unit, size: impl Fn(usize) -> Size) -> Limbs<Traced> {
    [0, 1, 2, 3].map(|k| match size(k) {
        size if size == Size::ZERO => Traced::ZERO,
        size => facts.input(unit, Fact::sized(size)),
    })
}

impl Summed for dd::Dd {
    const NAME: &str = "dd";
    const SCALAR_BOUNDS: [f64; 2] = [dd::kernel::MUL_BOUND, dd::kernel::ADD_BOUND];
    const LEVELS: [f64; 4] = [1.001, 1.002, 0.0, 0.0];
}

impl Summed for qd::Qd {
    const NAME: &str = "qd";
    const SCALAR_BOUNDS: [f64; 2] = [qd::kernel::MUL_BOUND, qd::kernel::ADD_BOUND];
    const LEVELS: [f64; 4] = [1.001, 1.002, 8.0, 48.0];
}

impl Summed for q50::Q50 {
    const NAME: &str = "q50";
    const SCALAR_BOUNDS: [f64; 2] = [q50::kernel::MUL_BOUND, q50::kernel::ADD_BOUND];
    const LEVELS: [f64; 4] = [1.001, 4.002, 90.0, 2500.0];
}
