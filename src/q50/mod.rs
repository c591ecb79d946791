//! The 203-bit format of Yamanaka and Oishi: three 50-bit limbs and a 53-bit one.
//!
//! The limbs lie at fixed distances, and the first three leave three bits of their doubles spare. So terms of like size
//! add without error in one operation, where a quad-double needs the six of a `two_sum`.

pub(crate) mod grid;
pub(crate) mod kernel;

use std::cmp::Ordering;

pub use kernel::{ADD_BOUND, DIV_BOUND, MUL_BOUND, SQRT_BOUND};

use crate::lanes::records::Record;
use crate::real::arithmetic::is_special;
use crate::real::format::{Format, Limbs};
use crate::real::operators::standard_traits;
use crate::real::{Real, compare, round_quad};
use crate::wide::pow2;
use crate::{Dd, Qd};

/// A 203-bit number, the sum of four doubles, largest first. `x[0]` is the value to 50 bits only.
///
/// With `U` the largest power of two not above `|x[0]|`, it is normalised when:
///
/// - `x[0]`, `x[1]` and `x[2]` are multiples of `2^-49 U`, `2^-99 U` and `2^-149 U`,
/// - each `|x[k]|` is below `2^(1 - 50k) U`, and
/// - the value is at most [`MAX`](Real::MAX) in size, which is `q50_max()` in C.
///
/// An infinity or a NaN is in `x[0]`, with zeros after it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Q50 {
    /// The limbs.
    pub x: [f64; 4],
}

// SAFETY: the struct is `repr(C)` and holds only doubles.
#[allow(unsafe_code)]
unsafe impl Record for Q50 {}

impl Real for Q50 {
    const LIMBS: usize = 4;
    const PRECISION: u32 = 203;
    const ZERO: Self = Self { x: [0.0; 4] };
    const ONE: Self = Self {
        x: [1.0, 0.0, 0.0, 0.0],
    };
    /// The largest [`Qd`] rounded toward zero, so that every finite value converts to a finite one.
    const MAX: Self = Self {
        x: [
            (2.0 - pow2(-49)) * pow2(1023),
            pow2(974) - pow2(970),
            -pow2(916),
            -pow2(862) - pow2(810),
        ],
    };

    #[inline(always)]
    fn limbs(self) -> Limbs {
        self.x
    }

    #[inline(always)]
    fn from_limbs_unchecked(x: Limbs) -> Self {
        Self { x }
    }

    #[inline(always)]
    fn from_quad(limbs: Limbs) -> Self {
        let checked = Self::from_absorbed_lanes(limbs);
        if checked.finished {
            Self { x: checked.limbs }
        } else {
            round_quad(limbs)
        }
    }

    #[inline]
    fn to_quad(self) -> Limbs {
        if is_special(self.x[0]) {
            self.x
        } else {
            Qd::from_terms(&self.x).x
        }
    }
}

impl From<f64> for Q50 {
    #[inline]
    fn from(value: f64) -> Self {
        if grid::in_range(value) {
            Self {
                x: grid::from_double(value),
            }
        } else {
            round_quad([value, 0.0, 0.0, 0.0])
        }
    }
}

impl From<Dd> for Q50 {
    #[inline]
    fn from(x: Dd) -> Self {
        x.convert()
    }
}

impl From<Q50> for Qd {
    #[inline]
    fn from(x: Q50) -> Self {
        x.convert()
    }
}

impl PartialOrd for Q50 {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        compare(self.x, other.x)
    }
}

crate::real::text::impl_text!(Q50);
standard_traits!(Q50);
