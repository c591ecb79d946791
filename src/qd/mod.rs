//! Quad-double: 212 bits in four doubles.

pub(crate) mod kernel;

use std::cmp::Ordering;

pub use kernel::{ADD_BOUND, DIV_BOUND, MUL_BOUND, SQRT_BOUND};

use crate::Dd;
use crate::lanes::records::Record;
use crate::real::format::Limbs;
use crate::real::operators::{operators, standard_traits};
use crate::real::{Real, compare};
use crate::wide::pow2;

/// A quad-double number, the sum of four doubles, largest first: 212 bits, laid out as in QD.
///
/// It is normalised when each limb absorbs the next: `x[i] + x[i + 1]` rounds to `x[i]`. An
/// infinity or a NaN is in `x[0]`, with zeros after it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Qd {
    /// The limbs.
    pub x: [f64; 4],
}

// SAFETY: the struct is `repr(C)` and holds only doubles.
#[allow(unsafe_code)]
unsafe impl Record for Qd {}

impl Real for Qd {
    const LIMBS: usize = 4;
    const PRECISION: u32 = 212;
    const ZERO: Self = Self { x: [0.0; 4] };
    const ONE: Self = Self {
        x: [1.0, 0.0, 0.0, 0.0],
    };
    const MAX: Self = Self {
        x: [
            f64::MAX,
            f64::MAX * pow2(-54),
            f64::MAX * pow2(-108),
            f64::MAX * pow2(-162),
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
    fn from_quad(x: Limbs) -> Self {
        Self { x }
    }

    #[inline(always)]
    fn to_quad(self) -> Limbs {
        self.x
    }
}

impl From<f64> for Qd {
    #[inline(always)]
    fn from(x: f64) -> Self {
        Self {
            x: [x, 0.0, 0.0, 0.0],
        }
    }
}

impl From<Dd> for Qd {
    #[inline(always)]
    fn from(x: Dd) -> Self {
        x.convert()
    }
}

impl PartialOrd for Qd {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        compare(self.x, other.x)
    }
}

crate::real::text::impl_text!(Qd);
standard_traits!(Qd);

operators! {
    Add::add, AddAssign::add_assign: |x: Qd, y: Dd| -> Qd { x + Qd::from(y) }
    Sub::sub, SubAssign::sub_assign: |x: Qd, y: Dd| -> Qd { x - Qd::from(y) }
    Mul::mul, MulAssign::mul_assign: |x: Qd, y: Dd| -> Qd { x * Qd::from(y) }
    Div::div, DivAssign::div_assign: |x: Qd, y: Dd| -> Qd { x / Qd::from(y) }

    Add::add: |x: Dd, y: Qd| -> Qd { Qd::from(x) + y }
    Sub::sub: |x: Dd, y: Qd| -> Qd { Qd::from(x) - y }
    Mul::mul: |x: Dd, y: Qd| -> Qd { Qd::from(x) * y }
    Div::div: |x: Dd, y: Qd| -> Qd { Qd::from(x) / y }
}
