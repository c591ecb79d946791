//! Rounding to the fixed formats, and exact export as integer limbs.

use super::carry_save::CarrySaveSum;
use crate::lanes::dispatch;
use crate::real::Real;
use crate::wide::Register;
use crate::{Error, Rounding};

/// The most bits that the sum of a valid expansion can span: from 2^-1074 to 2^1023.
pub const MAX_BITS: usize = 2098;

/// The double nearest to the sum. Overflow and terms that are not finite give what `f64` addition gives.
pub fn estimate(terms: &[f64]) -> f64 {
    round(terms, Rounding::Nearest)
        .unwrap_or_else(|_| terms.iter().filter(|term| !term.is_finite()).sum())
}

/// The sum, correctly rounded; +0 for zero. [`Error::Overflow`] if that is infinite.
pub fn to_f64(terms: &[f64], mode: Rounding) -> Result<f64, Error> {
    Some(round(terms, mode)?)
        .filter(|x| x.is_finite())
        .ok_or(Error::Overflow)
}

/// The sum as a `Dd`, `Qd` or `Q50`, with the last limb correctly rounded. [`Error::Overflow`] if that is infinite.
pub fn to_real<T: Real>(terms: &[f64], mode: Rounding) -> Result<T, Error> {
    if !terms.iter().all(|term| term.is_finite()) {
        return Err(Error::NotFinite);
    }
    let value = T::from_register(Register::from_terms(terms), mode);
    if value.limbs()[0].is_finite() {
        Ok(value)
    } else {
        Err(Error::Overflow)
    }
}

/// A word of a multi-word integer: `u32` or `u64`.
pub trait Limb: Copy + sealed::Sealed {}

impl Limb for u32 {}
impl Limb for u64 {}

mod sealed {
    pub trait Sealed {
        fn truncate(bits: u64) -> Self;
    }

    impl Sealed for u32 {
        #[inline(always)]
        fn truncate(bits: u64) -> Self {
            bits as Self
        }
    }

    impl Sealed for u64 {
        #[inline(always)]
        fn truncate(bits: u64) -> Self {
            bits
        }
    }
}

/// Describes the value `sign * integer * 2^exponent`, whose integer [`to_limbs`] wrote.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limbs {
    /// -1, 0 or 1.
    pub sign: i32,
    /// The exponent of the lowest set bit, so that the integer is odd; 0 for zero.
    pub exponent: i32,
    /// The number of limbs, the last of which is not zero; 0 for zero.
    pub count: usize,
}

/// Writes the magnitude of the exact sum to `limbs`, least significant first.
///
/// [`MAX_BITS`] of room suffice for a valid expansion. Too little gives [`Error::ShortBuffer`] and
/// writes nothing.
pub fn to_limbs<L: Limb>(terms: &[f64], limbs: &mut [L]) -> Result<Limbs, Error> {
    export(terms, limbs)
}

dispatch! {
    fn export[L: Limb](terms: &[f64], limbs: &mut [L]) -> Result<Limbs, Error> {
        let mut sum = CarrySaveSum::signed_like(terms);
        sum.add(terms, false)?;
        let (value, bits) = (sum.finish(), 8 * size_of::<L>());
        let (exponent, count) = (value.unit(), value.width().div_ceil(bits));
        for (i, limb) in limbs.get_mut(..count).ok_or(Error::ShortBuffer)?.iter_mut().enumerate() {
            *limb = L::truncate(value.bits_from(exponent + (i * bits) as i32));
        }
        Ok(Limbs { sign: value.signum(), exponent, count })
    }

    fn round(terms: &[f64], mode: Rounding) -> Result<f64, Error> {
        let mut sum = CarrySaveSum::signed_like(terms);
        sum.add(terms, false)?;
        Ok(sum.finish().round(mode))
    }
}
