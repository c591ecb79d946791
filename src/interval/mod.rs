//! Intervals with double-double endpoints, and the bare set-based semantics of IEEE 1788.
//!
//! An operation returns an interval that holds its result for every choice of arguments from the
//! operands at which it is defined. No operation changes the rounding mode.
//!
//! ```
//! use lastbit::prelude::*;
//!
//! let tenth: Ddi = "0.1".parse()?;
//! assert!((tenth * Ddi::point(10.0)).contains(Dd::ONE));
//! assert_eq!(format!("{:.3}", Ddi::new(-4.0, 2.0)?.sqrt()), "[0.000, 1.415]");
//! # Ok::<(), lastbit::Error>(())
//! ```

mod arithmetic;
mod binary128;
mod cancel;
mod endpoint;
pub(crate) mod kernel;
mod measures;
mod monotonic;
mod piecewise;
mod powers;
mod sets;
pub(crate) mod text;
mod trig;

use crate::eft::safe_two_sum;
use crate::elementary::constants;
use crate::lanes::records::Record;
use crate::real::Real;
use crate::wide::{Register, pow2};
use crate::{Dd, Error, Rounding};

/// How far an endpoint can lie outside the true one, relative to the true one. Where limbs underflow, add 2^-1070
/// absolute. `docs/intervals.md` gives the argument, and says which of its steps are only measured.
pub const ENDPOINT_BOUND: f64 = pow2(-100);

/// A closed interval of real numbers, with normalised endpoints `lo <= hi`.
///
/// An infinite endpoint means that there is no bound on that side. The empty set is `lo = +inf`,
/// `hi = -inf`. The sign of a zero endpoint means nothing.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Ddi {
    /// The lower endpoint.
    pub lo: Dd,
    /// The upper endpoint.
    pub hi: Dd,
}

// SAFETY: the struct is `repr(C)` and holds only doubles.
#[allow(unsafe_code)]
unsafe impl Record for Ddi {
    /// Each endpoint takes a lane.
    const FIELDS: usize = Dd::LIMBS;
}

const INFINITY: f64 = f64::INFINITY;

impl Ddi {
    /// The empty set.
    pub const EMPTY: Self = Self::between(INFINITY, -INFINITY);
    /// All real numbers.
    pub const ENTIRE: Self = Self::between(-INFINITY, INFINITY);
    /// Zero alone.
    pub const ZERO: Self = Self::between(0.0, 0.0);
    /// One alone.
    pub const ONE: Self = Self::between(1.0, 1.0);

    const fn between(lo: f64, hi: f64) -> Self {
        Self {
            lo: Dd { hi: lo, lo: 0.0 },
            hi: Dd { hi, lo: 0.0 },
        }
    }

    /// The interval from `lo` to `hi`, whose limbs need not be normalised.
    ///
    /// # Errors
    /// [`Error::NotFinite`] for a NaN, `lo = +inf` or `hi = -inf`, and [`Error::InvalidArgument`]
    /// for `lo > hi`.
    #[inline]
    pub fn new(lo: impl Into<Dd>, hi: impl Into<Dd>) -> Result<Self, Error> {
        let [lo, hi] = [lo.into(), hi.into()].map(|x| {
            let (hi, lo) = safe_two_sum(x.hi, x.lo);
            Dd { hi, lo }
        });
        match (lo.hi < INFINITY && hi.hi > -INFINITY, lo <= hi) {
            (true, true) => Ok(Self { lo, hi }),
            (true, false) => Err(Error::InvalidArgument),
            (false, _) => Err(Error::NotFinite),
        }
    }

    /// `x` alone. An infinity or a NaN tells nothing about a real number, and gives [`Self::ENTIRE`].
    #[inline]
    pub fn point(x: impl Into<Dd>) -> Self {
        let x = x.into();
        Self::new(x, x).unwrap_or(Self::ENTIRE)
    }

    /// The tightest interval around a number of any format; [`Self::ENTIRE`] if it is not finite.
    pub fn around(x: impl Real) -> Self {
        let limbs = x.limbs();
        if !limbs.iter().all(|limb| limb.is_finite()) {
            return Self::ENTIRE;
        }
        Self::from_ends(|side| Dd::from_register(Register::from_terms(&limbs), side.rounding()))
    }

    /// An enclosure of pi.
    #[inline]
    pub fn pi() -> Self {
        Self::from_ends(|side| endpoint::of_ball(constants::pi::<2>(), side))
    }

    /// An enclosure of the base of natural logarithms.
    #[inline]
    pub fn e() -> Self {
        Self::from_ends(|side| endpoint::of_ball(constants::e::<2>(), side))
    }

    #[inline(always)]
    fn from_ends(end: impl Fn(Side) -> Dd) -> Self {
        Self {
            lo: end(Side::Lower),
            hi: end(Side::Upper),
        }
    }

    #[inline(always)]
    fn end(self, side: Side) -> Dd {
        std::hint::select_unpredictable(side == Side::Upper, self.hi, self.lo)
    }

    /// Whether it has members on both sides of zero.
    #[inline(always)]
    fn straddles_zero(self) -> bool {
        (self.lo.hi < 0.0) & (self.hi.hi > 0.0)
    }
}

/// An end of an interval, and so the direction in which to round.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Lower,
    Upper,
}

impl Side {
    #[inline(always)]
    fn opposite_if(self, condition: bool) -> Self {
        if (self == Self::Upper) != condition {
            Self::Upper
        } else {
            Self::Lower
        }
    }

    #[inline(always)]
    fn rounding(self) -> Rounding {
        match self {
            Self::Lower => Rounding::Down,
            Self::Upper => Rounding::Up,
        }
    }

    /// `x` on the upper side and `-x` on the lower: a lower bound is an upper bound, mirrored.
    #[inline(always)]
    fn mirror(self, x: Dd) -> Dd {
        if self == Self::Upper { x } else { -x }
    }

    /// Whichever lies farther to this side.
    #[inline(always)]
    fn outer(self, x: Dd, y: Dd) -> Dd {
        if (x > y) == (self == Self::Upper) {
            x
        } else {
            y
        }
    }

    /// Whichever lies less far to this side.
    #[inline(always)]
    fn inner(self, x: Dd, y: Dd) -> Dd {
        self.opposite_if(true).outer(x, y)
    }
}
