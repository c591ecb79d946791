//! Exact arithmetic and comparison.
//!
//! A result is the canonical expansion of the exact value. It is refused with [`Error::Overflow`]
//! only if that value reaches 2^1024, and with [`Error::Underflow`] only if it has bits below
//! 2^-1074: no expansion holds either.
//!
//! The lengths that the functions promise rest on one fact. If a sum of `k` doubles is at most `f64::MAX` in
//! magnitude, its canonical expansion has at most `k` terms:
//!
//! 1. The sum has a valid expansion of `k` terms (Shewchuk, Theorem 10).
//! 2. Add those terms from the largest down. If every addition is exact, the sum is one double, and the claim holds.
//! 3. Otherwise stop at the first inexact addition, with the result `x` and the error `y`. These two stand for two or
//!    more terms, and the remaining terms add up to less than the lowest set bit of `y`.
//! 4. So the double nearest to the whole sum is `x`. The exception is a tie that the remaining terms break the other
//!    way, and then it is `x + 2 y`.
//! 5. That double is the first canonical term. It leaves `y` or `-y` and the remaining terms, which are a valid
//!    expansion of fewer than `k` terms. The claim follows by induction.

use std::cmp::Ordering;

use super::carry_save::CarrySaveSum;
use super::{Expansion, MAX_TERMS};
use crate::lanes::dispatch;
use crate::wide::Register;
use crate::{Error, Rounding};

/// The canonical expansion of the sum of any doubles. It has no more terms than the input.
pub fn compress(terms: &[f64]) -> Result<Expansion, Error> {
    combine(terms, &[], false)
}

/// `e + x`, in at most `e.len() + 1` terms.
pub fn grow(e: &[f64], x: f64) -> Result<Expansion, Error> {
    combine(e, &[x], false)
}

/// `e + f`, in at most `e.len() + f.len()` terms.
pub fn add(e: &[f64], f: &[f64]) -> Result<Expansion, Error> {
    combine(e, f, false)
}

/// `e - f`, in at most `e.len() + f.len()` terms.
pub fn sub(e: &[f64], f: &[f64]) -> Result<Expansion, Error> {
    combine(e, f, true)
}

/// `e * x`, in at most `2 * e.len()` terms.
pub fn scale(e: &[f64], x: f64) -> Result<Expansion, Error> {
    mul(e, &[x])
}

/// `e * f`, in at most `2 * e.len() * f.len()` terms.
pub fn mul(e: &[f64], f: &[f64]) -> Result<Expansion, Error> {
    if e.iter().chain(f).all(|term| term.is_finite()) {
        product(e, f)
    } else {
        Err(Error::NotFinite)
    }
}

/// The sign of the sum: -1, 0 or 1.
pub fn sign(terms: &[f64]) -> Result<i32, Error> {
    sign_of_difference(terms, &[])
}

/// The order of the two sums.
pub fn compare(e: &[f64], f: &[f64]) -> Result<Ordering, Error> {
    Ok(sign_of_difference(e, f)?.cmp(&0))
}

dispatch! {
    fn combine(e: &[f64], f: &[f64], subtract: bool) -> Result<Expansion, Error> {
        let mut sum = CarrySaveSum::signed_like(e);
        sum.add(e, false)?;
        sum.add(f, subtract)?;
        sum.finish().to_expansion()
    }

    fn sign_of_difference(e: &[f64], f: &[f64]) -> Result<i32, Error> {
        let mut sum = CarrySaveSum::signed_like(e);
        sum.add(e, false)?;
        sum.add(f, true)?;
        Ok(sum.finish().signum())
    }

    fn product(e: &[f64], f: &[f64]) -> Result<Expansion, Error> {
        let sign = |terms: &[f64]| terms.last().map_or(1.0, |&term| 1f64.copysign(term));
        let mut sum = CarrySaveSum::signed_like(&[sign(e) * sign(f)]);
        for &factor in f {
            if sum.add_products(e, factor).is_none() {
                return extreme_product(e, f);
            }
        }
        sum.finish().to_expansion()
    }
}

/// A product in which some partial products lie outside the range of doubles. Those may still cancel.
#[cold]
fn extreme_product(e: &[f64], f: &[f64]) -> Result<Expansion, Error> {
    let mut sum = Register::new();
    for &factor in f {
        e.iter().for_each(|&term| sum.add_product(term, factor));
    }
    from_register(sum)
}

/// The canonical expansion of `sum`.
pub(crate) fn from_register(mut sum: Register) -> Result<Expansion, Error> {
    if sum.exponent() > Some(1023) {
        return Err(Error::Overflow);
    }
    let terms: [f64; MAX_TERMS] = std::array::from_fn(|_| sum.take(Rounding::TowardZero));
    if sum.signum() == 0 {
        compress(&terms)
    } else {
        Err(Error::Underflow)
    }
}
