//! A wide number with a rigorous bound on its error (ball arithmetic).

use std::hint::select_unpredictable;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Fixed, Mixed, Wide, tuned};

/// A ball: `|true - value| <= err * 2^(-64 N) * |value|`, for `N >= 2`.
///
/// - `err` is a relative error in units. The absolute error is then at most `err` ulps of `value`.
/// - Only an exact value has `err == 0`. An `err` of `u64::MAX` means that no bound is known.
/// - Since `err < 2^64` and `N >= 2`, a product of two errors is below one unit. So the bounds in this crate are
///   derived to first order, and a few units are added for the second-order terms.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Approx<const N: usize> {
    pub value: Wide<N>,
    pub err: u64,
}

/// `err * 2^shift`, rounded up and saturating.
#[inline(always)]
pub(crate) fn scale_error(err: u64, shift: i32) -> u64 {
    let grown = u128::from(err) << shift.clamp(0, 64);
    let shrunk = (err >> shift.clamp(-63, 0).unsigned_abs()).saturating_add(1);
    let scaled = select_unpredictable(shift < 0, shrunk, u64::try_from(grown).unwrap_or(u64::MAX));
    select_unpredictable(err == u64::MAX, err, scaled)
}

impl<const N: usize> Approx<N> {
    pub const ONE: Self = Self::exact(Wide::ONE);

    #[inline(always)]
    pub const fn exact(value: Wide<N>) -> Self {
        Self { value, err: 0 }
    }

    /// `fraction * 2^exp`, where `fraction` is a truncated constant in `[1/2, 1)`.
    #[inline(always)]
    pub const fn constant<const M: usize>(fraction: Fixed<M>, exp: i32) -> Self {
        Self {
            value: Wide {
                negative: false,
                exp,
                mant: fraction.resize(),
            },
            err: 2,
        }
    }

    /// `±size`, for a fixed-point `size` of at least 2^-14 whose absolute error is at most `units`.
    #[inline(always)]
    pub fn from_mixed(negative: bool, size: Mixed<N>, units: u64) -> Self {
        let value = Wide::from_mixed(negative, size);
        // The value is at least 2^(exp - 1), so its relative error is at most `units * 2^(1 - exp)`.
        // Add 1 because the shift rounds that down, and 2 for the truncation of the value.
        let err = (units << 14 >> ((value.exp + 13) & 63)).wrapping_add(3);
        Self {
            value,
            err: if units >> 49 == 0 { err } else { u64::MAX },
        }
    }

    #[inline(always)]
    pub const fn is_exact(self) -> bool {
        self.err == 0
    }

    #[inline(always)]
    pub const fn with_sign(self, negative: bool) -> Self {
        Self {
            value: Wide {
                negative,
                ..self.value
            },
            ..self
        }
    }

    #[inline(always)]
    pub const fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// `self * 2^n`.
    #[inline(always)]
    pub const fn ldexp(self, n: i32) -> Self {
        Self {
            value: self.value.ldexp(n),
            ..self
        }
    }

    /// A number at least (`up`) or at most the true value.
    #[inline]
    pub fn bound(self, up: bool) -> Wide<N> {
        let Self { value, err } = self;
        if err == 0 {
            value
        } else if up != value.negative {
            value.grow(Fixed::units(err.saturating_add(1)))
        } else {
            Wide::from_fixed(value.negative, value.mant - Fixed::units(err), value.exp)
        }
    }

    /// `|self|^(-1/D)` as a fraction above 1/2 and an exponent, for `D` 2 or 3.
    #[inline(always)]
    fn inverse_root_parts<const D: u32>(self) -> (Fixed<N>, i32) {
        // An unsigned division is quicker than a Euclidean one.
        const OFFSET: i32 = 1 << 24;
        let exponent = (self.value.exp - 1 + OFFSET * D as i32) as u32;
        let root = self.value.mant.inverse_root::<D>(exponent % D);
        (root, OFFSET - (exponent / D) as i32)
    }

    /// `self^(-1/D)`, for a positive number and `D` 2 or 3.
    ///
    /// The fraction of the root is above 1/2, so its absolute error counts twice. The error of `self` is not magnified.
    #[inline(always)]
    pub fn inverse_root<const D: u32>(self) -> Self {
        let (root, exp) = self.inverse_root_parts::<D>();
        Self {
            value: Wide::from_large_fixed(false, root, exp),
            err: self.err.saturating_add(2 * Fixed::<N>::ROOT_ERROR + 2),
        }
    }

    /// `self^(1/D)` with the sign of `self`, which is not zero, for `D` 2 or 3.
    ///
    /// It is `self` times `D - 1` factors `|self|^(-1/D)`. Each factor costs:
    ///
    /// - `2 ROOT_ERROR`, since its fraction is above 1/2;
    /// - `8 MUL_ERROR` for its product, since the product of all the fractions exceeds 1/8;
    /// - 2 for second-order terms.
    #[inline(always)]
    pub fn root<const D: u32>(self) -> Self {
        let Wide {
            negative,
            exp,
            mant,
        } = self.value;
        let (inverse, scale) = self.inverse_root_parts::<D>();
        let product = mant * if D == 2 { inverse } else { inverse * inverse };
        let each = 2 * Fixed::<N>::ROOT_ERROR + 8 * Fixed::<N>::MUL_ERROR + 2;
        Self {
            value: Wide::from_large_fixed(negative, product, exp + (D as i32 - 1) * scale),
            err: self.err.saturating_add(u64::from(D - 1) * each),
        }
    }

    /// `1 / sqrt(self)`, for a positive number.
    #[inline(never)]
    pub fn rsqrt(self) -> Self {
        tuned::<N, _>(
            #[inline(always)]
            || self.inverse_root::<2>(),
        )
    }

    /// The square root of a number that is not negative.
    #[inline]
    pub fn sqrt(self) -> Self {
        self.any_root::<2>()
    }

    /// The cube root.
    #[inline]
    pub fn cbrt(self) -> Self {
        self.any_root::<3>()
    }

    #[inline(never)]
    fn any_root<const D: u32>(self) -> Self {
        if self.value.is_zero() {
            return Self::exact(self.value);
        }
        tuned::<N, _>(
            #[inline(always)]
            || self.root::<D>(),
        )
    }

    /// The quotient, inlined into a caller that is already compiled for a CPU path.
    #[inline(always)]
    pub fn div_inline(self, other: Self) -> Self {
        self.combined(other, self.value / other.value, Wide::<N>::DIV_ERROR)
    }

    /// The sum, inlined into a caller that is already compiled for a CPU path.
    #[inline(always)]
    pub fn add_inline(self, other: Self) -> Self {
        if self.value.is_zero() || other.value.is_zero() {
            return if self.value.is_zero() { other } else { self };
        }
        let swap = self.value.is_smaller(other.value);
        let (larger, smaller) = select_unpredictable(swap, (&other, &self), (&self, &other));
        larger.add_smaller(*smaller)
    }

    /// The sum with a number that is no larger. Neither is zero.
    #[inline(always)]
    fn add_smaller(self, smaller: Self) -> Self {
        let value = self.value.add_smaller(smaller.value);
        // The absolute error of `smaller`, in ulps of `self`.
        let inherited = scale_error(smaller.err, smaller.value.exp - self.value.exp);
        if self.value.negative == smaller.value.negative {
            // Nothing cancels, and there are two bounds on the relative error that the operands pass on:
            // - It is a weighted mean of their errors, so it is at most the larger one.
            // - It is at most the error of `self`, plus 2 units for each ulp in `inherited`.
            // Aligning `smaller` then costs 2, a carry 1, and second-order terms 1.
            let mean = self
                .err
                .max(smaller.err)
                .min(self.err.saturating_add(inherited.saturating_mul(2)));
            return Self {
                value,
                err: mean.saturating_add(4),
            };
        }
        if value.is_zero() {
            return Self {
                err: u64::MAX,
                ..self
            };
        }
        // The absolute error in ulps of `self` is the two errors, plus 1 for aligning `smaller`.
        // The difference is at least 2^(value.exp - 1), and dividing by that makes the error relative.
        let units = self.err.saturating_add(inherited).saturating_add(1);
        Self {
            value,
            err: scale_error(units, self.value.exp - value.exp + 1),
        }
    }

    /// The product or quotient `value` of `self` and `other`, where the operation itself costs `rounding`.
    /// The relative errors add up, and second-order terms cost 3.
    #[inline(always)]
    fn combined(self, other: Self, value: Wide<N>, rounding: u64) -> Self {
        let err = self
            .err
            .saturating_add(other.err)
            .saturating_add(rounding + 3);
        Self {
            value,
            err: if value.is_zero() { 0 } else { err },
        }
    }
}

impl<const N: usize> Neg for Approx<N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self {
            value: -self.value,
            ..self
        }
    }
}

impl<const N: usize> Add for Approx<N> {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        tuned::<N, _>(
            #[inline(always)]
            || self.add_inline(other),
        )
    }
}

impl<const N: usize> Sub for Approx<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<const N: usize> Mul for Approx<N> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        self.combined(other, self.value * other.value, Wide::<N>::MUL_ERROR)
    }
}

impl<const N: usize> Div for Approx<N> {
    type Output = Self;

    #[inline(never)]
    fn div(self, other: Self) -> Self {
        tuned::<N, _>(
            #[inline(always)]
            || self.div_inline(other),
        )
    }
}
