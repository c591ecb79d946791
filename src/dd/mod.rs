//! Double-double: 106 bits in two doubles (Kashiwagi).

pub mod directed;
pub(crate) mod functions;
pub(crate) mod kernel;
mod power;

use std::cmp::Ordering;

pub use kernel::{ADD_BOUND, DIV_BOUND, MUL_BOUND, SQRT_BOUND};

use crate::lanes::Lanes;
use crate::lanes::records::Record;
use crate::real::format::Limbs;
use crate::real::operators::standard_traits;
use crate::real::{Real, round_quad};
use crate::wide::pow2;

/// A double-double number, `hi + lo`: 106 bits.
///
/// It is normalised when `hi + lo` rounds to `hi`. An infinity or a NaN is in `hi`, with `lo` zero.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Dd {
    /// The value rounded to double.
    pub hi: f64,
    /// The rest.
    pub lo: f64,
}

// SAFETY: the struct is `repr(C)` and holds only doubles.
#[allow(unsafe_code)]
unsafe impl Record for Dd {}

impl Real for Dd {
    const LIMBS: usize = 2;
    const PRECISION: u32 = 106;
    const ZERO: Self = Self { hi: 0.0, lo: 0.0 };
    const ONE: Self = Self { hi: 1.0, lo: 0.0 };
    const MAX: Self = Self {
        hi: f64::MAX,
        lo: f64::MAX * pow2(-54),
    };

    #[inline(always)]
    fn limbs(self) -> Limbs {
        [self.hi, self.lo, 0.0, 0.0]
    }

    #[inline(always)]
    fn from_limbs_unchecked([hi, lo, ..]: Limbs) -> Self {
        Self { hi, lo }
    }

    #[inline(always)]
    fn from_quad(limbs: Limbs) -> Self {
        // Only a limb that is a power of two can be a tie, which the limbs after it would break.
        let may_tie = |k: usize| limbs[k].abs() == limbs[k].ufp() && limbs[k + 1] != 0.0;
        if may_tie(1) || may_tie(2) {
            round_quad(limbs)
        } else {
            Self::from_limbs_unchecked(limbs)
        }
    }

    #[inline(always)]
    fn to_quad(self) -> Limbs {
        self.limbs()
    }

    #[inline(always)]
    fn to_f64(self) -> f64 {
        self.hi
    }
}

impl From<f64> for Dd {
    #[inline(always)]
    fn from(hi: f64) -> Self {
        Self { hi, lo: 0.0 }
    }
}

impl PartialOrd for Dd {
    /// A value has one normalised form, so the limbs compare in order.
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        (self.hi, self.lo).partial_cmp(&(other.hi, other.lo))
    }
}

crate::real::text::impl_text!(Dd);
standard_traits!(Dd);
