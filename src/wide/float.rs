//! `Wide<N>`: a floating-point number whose significand is `N` 64-bit words.

use std::hint::select_unpredictable;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::words::mask;
use super::{Fixed, Mixed, decompose};

/// `±mant * 2^exp`, with `mant` in `[1/2, 1)` or zero. The exponent of a zero means nothing.
///
/// Arithmetic truncates, and uses integers only: it neither reads the rounding mode nor raises a
/// flag. Its errors are in units of `2^(-64 N)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Wide<const N: usize> {
    pub negative: bool,
    pub exp: i32,
    pub mant: Fixed<N>,
}

impl<const N: usize> Wide<N> {
    pub const ONE: Self = Self {
        negative: false,
        exp: 1,
        mant: Fixed::HALF,
    };
    /// The relative error of a product. The product of the significands is at least 1/4, so its absolute error counts
    /// four times.
    pub const MUL_ERROR: u64 = 4 * Fixed::<N>::MUL_ERROR;
    /// The relative error of a quotient. Half the quotient of the significands exceeds 1/4, so its absolute error
    /// counts four times.
    pub const DIV_ERROR: u64 = 4 * Fixed::<N>::QUOTIENT_ERROR;

    /// `±m * 2^e`.
    #[inline(always)]
    pub const fn from_scaled(negative: bool, m: u64, e: i32) -> Self {
        let shift = m.leading_zeros();
        Self {
            negative,
            exp: e + 64 - shift as i32,
            mant: Fixed::from_word(m << (shift & 63)),
        }
    }

    #[inline(always)]
    pub const fn from_i64(n: i64) -> Self {
        Self::from_scaled(n < 0, n.unsigned_abs(), 0)
    }

    /// A finite double.
    #[inline(always)]
    pub const fn from_f64(x: f64) -> Self {
        let (m, e) = decompose(x);
        Self::from_scaled(x.is_sign_negative(), m, e)
    }

    /// The exact sum of `limbs`, or `None` unless all of these hold:
    ///
    /// - The first limb is finite and at least 2^-767 in magnitude.
    /// - The sum is in the binade of the first limb.
    /// - Each later limb `k` is zero, or its leading bit is `64 k - 63` to `64 k` places below that of the first.
    ///   Then it fits in words `k - 1` and `k`.
    ///
    /// In that range, all but about one in a thousand dd, qd and q50 values that use every limb are of this kind.
    #[inline(always)]
    pub fn from_close_limbs(limbs: [f64; N]) -> Option<Self> {
        let field = |bits: u64| (bits << 1 >> 53) as u32;
        let first = limbs[0].to_bits();
        if !(256..2047).contains(&field(first)) {
            return None;
        }
        let (mut words, mut carry) = ([0; N], 0);
        for k in (1..N).rev() {
            let bits = limbs[k].to_bits();
            if bits << 1 == 0 {
                (words[k], carry) = (carry as u64, carry >> 63);
                continue;
            }
            // The limb is `signed * 2^(64 - shift)` in the last place of word `k`. A subnormal limb fails the test.
            let shift = field(first).wrapping_sub(field(bits) + 64 * k as u32 - 63);
            if shift >= 64 {
                return None;
            }
            let opposed = mask((bits ^ first) >> 63 != 0);
            let size = (bits << 11 | 1 << 63) >> 1;
            let signed = (size ^ opposed).wrapping_sub(opposed) as i64;
            let (word, wrapped) =
                ((signed as u64) << 1 << (63 - shift)).overflowing_add(carry as u64);
            (words[k], carry) = (word, (signed >> shift) + (carry >> 63) + i64::from(wrapped));
        }
        words[0] = (first << 11 | 1 << 63).wrapping_add(carry as u64);
        (words[0] >> 63 != 0).then_some(Self {
            negative: first >> 63 != 0,
            exp: field(first) as i32 - 1022,
            mant: Fixed(words),
        })
    }

    /// `±fraction * 2^exp`, exactly.
    #[inline(always)]
    pub fn from_fixed(negative: bool, fraction: Fixed<N>, exp: i32) -> Self {
        let (mut mant, mut exp) = (fraction, exp);
        for _ in 1..N {
            if mant.top() != 0 {
                break;
            }
            for i in 0..N {
                mant.0[i] = if i + 1 < N { mant.0[i + 1] } else { 0 };
            }
            exp -= 64;
        }
        Self::from_large_fixed(negative, mant, exp)
    }

    /// `±fraction * 2^exp`, exactly, for a fraction of at least 2^-64.
    #[inline(always)]
    pub fn from_large_fixed(negative: bool, fraction: Fixed<N>, exp: i32) -> Self {
        let shift = fraction.top().leading_zeros();
        Self {
            negative,
            exp: exp - shift as i32,
            mant: fraction.shl_from(0, shift),
        }
    }

    /// `±size`, truncated if it is 1 or more.
    #[inline(always)]
    pub fn from_mixed(negative: bool, size: Mixed<N>) -> Self {
        let Mixed { whole, fraction } = size;
        if whole | fraction.top() == 0 {
            return Self::from_fixed(negative, fraction, 0);
        }
        let large = whole != 0;
        let words = Fixed::select(large, fraction.after(whole), fraction);
        let shift = words.top().leading_zeros();
        let mant = words.shl_from(select_unpredictable(large, fraction.0[N - 1], 0), shift);
        Self {
            negative,
            exp: 64 * i32::from(large) - shift as i32,
            mant,
        }
    }

    /// The magnitude in fixed point, rounded down. Needs `exp < 64`.
    #[inline(always)]
    pub fn to_mixed(self) -> Mixed<N> {
        if self.exp < -64 {
            return self.mant.shr(self.exp.unsigned_abs()).into();
        }
        let Mixed { whole, fraction } = self.mant.shl_bits(self.exp as u32 & 63);
        let small = self.exp < 0;
        Mixed {
            whole: select_unpredictable(small, 0, whole),
            fraction: Fixed::select(small, fraction.after(whole), fraction),
        }
    }

    /// The value, if it is an integer of fewer than 64 bits.
    pub fn to_i64(self) -> Option<i64> {
        if self.is_zero() {
            return Some(0);
        }
        (self.mant.length() as i32 <= self.exp && self.exp < 64).then(|| {
            let size = (self.mant.top() >> (64 - self.exp)) as i64;
            if self.negative { -size } else { size }
        })
    }

    #[inline(always)]
    pub const fn is_zero(self) -> bool {
        self.mant.top() == 0
    }

    #[inline(always)]
    pub const fn abs(self) -> Self {
        Self {
            negative: false,
            ..self
        }
    }

    /// `self * 2^n`.
    #[inline(always)]
    pub const fn ldexp(self, n: i32) -> Self {
        Self {
            exp: self.exp + n,
            ..self
        }
    }

    /// Truncated or padded to `M` words.
    #[inline(always)]
    pub const fn resize<const M: usize>(self) -> Wide<M> {
        Wide {
            negative: self.negative,
            exp: self.exp,
            mant: self.mant.resize(),
        }
    }

    /// Rounded to nearest at `bits` significant bits, fewer than `64 N`; ties go away from zero.
    #[inline]
    pub fn round(self, bits: u32) -> Self {
        self.grow(Fixed::HALF.shr(bits)).truncate(bits)
    }

    /// Rounded toward zero at `bits` significant bits.
    #[inline]
    pub fn truncate(mut self, bits: u32) -> Self {
        for (i, word) in self.mant.0.iter_mut().enumerate() {
            *word &= !u64::MAX.unbounded_shr(bits.saturating_sub(64 * i as u32));
        }
        self
    }

    /// With `amount` added to the significand. If the sum carries, its last bit is dropped.
    #[inline(always)]
    pub fn grow(self, amount: Fixed<N>) -> Self {
        let Mixed {
            whole: carry,
            fraction,
        } = self.mant.carrying_add(amount);
        let mut mant = fraction.shr_bits(carry as u32);
        mant.0[0] |= carry << 63;
        Self {
            exp: self.exp + carry as i32,
            mant,
            ..self
        }
    }

    /// Whether the magnitude is less than that of `other`. Neither is zero.
    #[inline(always)]
    pub fn is_smaller(self, other: Self) -> bool {
        (self.exp, self.mant) < (other.exp, other.mant)
    }

    /// The sum with a `smaller` number, which is first truncated to the last place of `self`.
    #[inline(always)]
    pub(super) fn add_smaller(self, smaller: Self) -> Self {
        let aligned = smaller.mant.shr(self.exp.abs_diff(smaller.exp));
        if self.negative == smaller.negative {
            self.grow(aligned)
        } else {
            Self::from_fixed(self.negative, self.mant - aligned, self.exp)
        }
    }
}

impl<const N: usize> Neg for Wide<N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self {
            negative: !self.negative,
            ..self
        }
    }
}

impl<const N: usize> Add for Wide<N> {
    type Output = Self;

    /// Within two ulps of the larger operand, and exact if no bit is shifted out.
    fn add(self, other: Self) -> Self {
        match (self.is_zero(), other.is_zero()) {
            (true, _) => other,
            (_, true) => self,
            _ if self.is_smaller(other) => other.add_smaller(self),
            _ => self.add_smaller(other),
        }
    }
}

impl<const N: usize> Sub for Wide<N> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<const N: usize> Mul for Wide<N> {
    type Output = Self;

    /// Within [`MUL_ERROR`](Self::MUL_ERROR). It is exact if the two significands together fill at most `N` words.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = self.mant * other.mant;
        let low = product.top() >> 63 == 0;
        Self {
            negative: self.negative != other.negative,
            exp: self.exp + other.exp - i32::from(low),
            mant: Fixed::select(low, product + product, product),
        }
    }
}

impl<const N: usize> Div for Wide<N> {
    type Output = Self;

    /// Within [`DIV_ERROR`](Self::DIV_ERROR), for a divisor other than zero.
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let half = self.mant.half_quotient(other.mant);
        Self::from_fixed(
            self.negative != other.negative,
            half,
            self.exp - other.exp + 1,
        )
    }
}
