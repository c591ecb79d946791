//! The conversions of num-traits, between the formats and Rust's own numbers.

use num_traits::{FromPrimitive, NumCast, ToPrimitive};

use crate::real::int128::{self, checked_i128, checked_u128};
use crate::real::{Classify, Real};
use crate::wide::pow2;
use crate::{Dd, Ddi, Q50, Qd};

/// The nearest `f32`.
///
/// Rounding to the nearest double first could land exactly halfway between two `f32`, where `x` is not. So `x` is rounded
/// to odd: of the two doubles around it, the one whose last bit is set. Every halfway point is a double whose last bit is
/// clear, so the odd double lies on the same side of it as `x`. If `x` is a double, it is used as it is.
fn to_f32(x: impl Real) -> f32 {
    let below = x.to_f64_down();
    (if below.to_bits() & 1 == 1 {
        below
    } else {
        x.to_f64_up()
    }) as f32
}

/// Converts `n` through a double, or from 2^53 on through a 128-bit integer if it fits one. `ToPrimitive` offers no more.
fn cast<T: FromPrimitive>(n: impl ToPrimitive) -> Option<T> {
    let double = n.to_f64()?;
    if double.abs() < pow2(53) {
        T::from_f64(double)
    } else if let Some(integer) = n.to_i128() {
        T::from_i128(integer)
    } else {
        n.to_u128()
            .map_or_else(|| T::from_f64(double), T::from_u128)
    }
}

// The methods for narrower numbers have defaults that go through these and lose nothing.
macro_rules! casts {
    ($($type:ty),+) => {$(
        impl FromPrimitive for $type {
            #[inline]
            fn from_i64(n: i64) -> Option<Self> {
                Some(n.into())
            }
            #[inline]
            fn from_u64(n: u64) -> Option<Self> {
                Some(n.into())
            }
            fn from_i128(n: i128) -> Option<Self> {
                Some(int128::Int128::from_i128(n))
            }
            fn from_u128(n: u128) -> Option<Self> {
                Some(int128::Int128::from_u128(n))
            }
            #[inline]
            fn from_f64(x: f64) -> Option<Self> {
                Some(x.into())
            }
        }

        impl ToPrimitive for $type {
            fn to_i64(&self) -> Option<i64> {
                checked_i128(*self)?.try_into().ok()
            }
            fn to_u64(&self) -> Option<u64> {
                checked_u128(*self)?.try_into().ok()
            }
            fn to_i128(&self) -> Option<i128> {
                checked_i128(*self)
            }
            fn to_u128(&self) -> Option<u128> {
                checked_u128(*self)
            }
            fn to_f32(&self) -> Option<f32> {
                Some(to_f32(*self))
            }
            #[inline]
            fn to_f64(&self) -> Option<f64> {
                Some(Real::to_f64(*self))
            }
        }

        impl NumCast for $type {
            /// Exact for Rust's own numbers, if the format has the bits. `ToPrimitive` cannot hand
            /// over a dd, qd or q50 in full: use [`Real::convert`] between those.
            #[inline]
            fn from<N: ToPrimitive>(n: N) -> Option<Self> {
                cast(n)
            }
        }
    )+};
}

casts!(Dd, Qd, Q50);

/// The tightest interval around the number; `None` for an infinity or a NaN.
impl FromPrimitive for Ddi {
    fn from_i64(n: i64) -> Option<Self> {
        Some(Self::point(n))
    }
    fn from_u64(n: u64) -> Option<Self> {
        Some(Self::point(n))
    }
    fn from_i128(n: i128) -> Option<Self> {
        Qd::from_i128(n).map(Self::around)
    }
    fn from_u128(n: u128) -> Option<Self> {
        Qd::from_u128(n).map(Self::around)
    }
    fn from_f64(x: f64) -> Option<Self> {
        Self::new(x, x).ok()
    }
}
