//! Arithmetic without rounding, in which a theorem states an error.

use std::ops::{Add, Mul, Sub};

use super::{Op, Traced};

/// A real number on the tape.
#[derive(Clone, Copy, Debug)]
pub struct Exact(pub Traced);

impl Exact {
    /// The sum of some limbs, which are given largest first.
    pub fn sum(limbs: &[Traced]) -> Self {
        let add = |sum, &limb| sum + Self(limb);
        limbs.iter().rev().fold(Self(Traced::ZERO), add)
    }
}

impl Add for Exact {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        match (self.0.is_zero(), other.0.is_zero()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self(Traced::of(Op::ExactSum(self.0, other.0))),
        }
    }
}

impl Sub for Exact {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + Self(-other.0)
    }
}

impl Mul for Exact {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(Traced::of(Op::ExactProduct(self.0, other.0)))
    }
}
