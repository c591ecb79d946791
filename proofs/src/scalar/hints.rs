//! Common ways to cut cases. Nothing here needs to be trusted.
//!
//! The numbers in a hint are exponents at the scale of the theorem, where the operands are near 1. The *quantum* is
//! 2^-1074 at that scale. So if a kernel accepts no operand below 2^-900, the quantum is at most 2^-174.

use crate::analyse::Hint;
use crate::analyse::range::power;
use crate::record::{Op, Traced, Unit};

/// The operands of a sum, in the order in which the kernel computed them. This reaches values that have no name.
pub fn addends(sum: Traced) -> [Traced; 2] {
    match sum.op() {
        Op::Sum(a, b) => [a, b],
        _ => [sum, Traced::ZERO],
    }
}

/// At these powers of two.
pub fn at(value: Traced, exponents: impl IntoIterator<Item = i32>) -> Hint {
    Hint::Size(value, exponents.into_iter().map(power).collect())
}

/// Into so many equal slices from 1 to 2.
pub fn slices(value: Traced, count: u32) -> Hint {
    Hint::Size(
        value,
        (1..count)
            .map(|k| 1.0 + f64::from(k) / f64::from(count))
            .collect(),
    )
}

/// Quanta up to `2^harmless` are one case. The larger ones go in windows of so many bits.
pub fn quanta(unit: Unit, harmless: i32, window: usize) -> Hint {
    Hint::Quantum(
        unit,
        (harmless + 1..8 + window as i32).step_by(window).collect(),
    )
}

/// Separates the quanta up to `2^largest` from the larger ones, which the kernel's test of its operands rules out.
pub fn guard(unit: Unit, largest: i32) -> Hint {
    Hint::Quantum(unit, vec![largest + 1])
}
