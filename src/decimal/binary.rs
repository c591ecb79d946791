//! A finite number as one long integer and an exponent, and its conversion from and to limbs.

use super::divisor::Divisor;
use super::natural::{CAPACITY, Natural};
use crate::Rounding;
use crate::wide::MAX_LIMBS;
use crate::wide::words::signed;
use crate::wide::{Register, decompose, pow2};

/// The range of the formats that a [`Binary`] of some length serves.
pub(crate) trait ExponentRange {
    /// 2^FINEST is half the smallest number, so every rounding boundary is a multiple of it.
    const FINEST: i32;
    /// Every finite number is below 2^OVERFLOW.
    const OVERFLOW: i32;

    /// ASCII zeros: 26 more than the digits of any number.
    fn digit_buffer() -> impl AsMut<[u8]>;
}

/// `magnitude * 2^exponent` with a sign; if `inexact`, a little more, by less than `2^exponent`.
#[derive(Clone)]
pub(crate) struct Binary<const W: usize = CAPACITY> {
    pub(crate) negative: bool,
    pub(crate) magnitude: Natural<W>,
    pub(crate) exponent: i32,
    pub(crate) inexact: bool,
}

impl<const W: usize> Binary<W> {
    pub(crate) const ZERO: Self = Self {
        negative: false,
        magnitude: Natural::ZERO,
        exponent: 0,
        inexact: false,
    };

    /// `floor(log2 |self|)`, for a number other than zero.
    #[inline]
    pub(crate) fn top(&self) -> i32 {
        self.magnitude.bit_length() - 1 + self.exponent
    }
}

/// Doubles, and sums of them.
impl ExponentRange for Binary {
    const FINEST: i32 = -1075;
    const OVERFLOW: i32 = 1024;

    #[inline(always)]
    fn digit_buffer() -> impl AsMut<[u8]> {
        [b'0'; 1385 + 25]
    }
}

impl Binary {
    /// More bits than lie between the largest double and half the smallest.
    pub(crate) const ALL_BITS: i32 = 2200;

    /// Sets `self`, which is zero, to the exact sum of at most four finite limbs, normalised or not.
    pub(crate) fn set_sum(&mut self, limbs: &[f64]) {
        let (mut lowest, mut highest) = (i32::MAX, i32::MIN);
        for &limb in limbs.iter().filter(|&&limb| limb != 0.0) {
            let exponent = decompose(limb).1;
            (lowest, highest) = (lowest.min(exponent), highest.max(exponent));
        }
        if lowest > highest {
            self.negative = limbs[0].is_sign_negative();
            return;
        }
        // Signs count from that of the first limb, so that a normalised sum needs no negation.
        let mut terms = [(0, 0); MAX_LIMBS];
        for (term, &limb) in terms.iter_mut().zip(limbs) {
            let (m, exponent) = decompose(limb);
            let sign = (limb.to_bits() ^ limbs[0].to_bits()) as i64 >> 63;
            *term = (signed(m, sign), (exponent - lowest).max(0) as u32);
        }
        self.exponent = lowest;
        let bits = (highest - lowest + 55) as u32;
        let opposed = self.magnitude.set_sum(&terms[..limbs.len()], bits);
        self.negative = opposed != limbs[0].is_sign_negative();
    }

    /// Replaces `self` by its remainder after division by `divisor`. The integer quotient is truncated, or if `nearest`
    /// is set, rounded to nearest with ties to even.
    ///
    /// Both numbers must be exact. The divisor must not be zero, and is overwritten.
    pub(crate) fn reduce(&mut self, divisor: &mut Self, nearest: bool) {
        // A common exponent at which the divisor fills its words, and at least two.
        let top = divisor.top() + 1;
        let words = ((top - self.exponent.min(divisor.exponent) + 63) / 64).max(2);
        for number in [&mut *self, &mut *divisor] {
            number.magnitude.shift(number.exponent - (top - 64 * words));
            number.exponent = top - 64 * words;
        }
        let odd = self.magnitude.rem(&Divisor::new(divisor.magnitude.words()));
        if nearest {
            divisor.magnitude.subtract(&self.magnitude);
            let order = divisor.magnitude.compare(&self.magnitude);
            if order.is_lt() || (order.is_eq() && odd) {
                self.magnitude.clone_from(&divisor.magnitude);
                self.negative = !self.negative;
            }
        }
    }

    /// The number in a register, where a bit below all others stands for an inexact rest.
    pub(crate) fn to_register(&self) -> Register {
        let mut register = Register::new();
        register.add_scaled(self.negative, self.magnitude.words(), self.exponent);
        register.add_scaled(self.negative, &[u64::from(self.inexact)], self.exponent - 8);
        register
    }

    /// Splits the number into `count` limbs. Each is the nearest to what the earlier ones leave, but the last rounds by
    /// `mode`. `grid` is the fixed distance in bits between the leading limbs, for a format that has one.
    ///
    /// `None` in the cases that need care:
    ///
    /// - a limb lies beyond the known bits, or far from the one before;
    /// - with a `grid`, the first limb rounds up to a power of two;
    /// - a tie leaves the limbs not normalised;
    /// - the number is near an end of the exponent range.
    #[inline(always)]
    pub(crate) fn split(
        &self,
        count: usize,
        grid: Option<i32>,
        mode: Rounding,
    ) -> Option<[f64; MAX_LIMBS]> {
        let n = &self.magnitude;
        let lowest = if self.inexact {
            i32::MIN
        } else {
            n.trailing_zeros()
        };
        let sign = u64::from(self.negative) << 63;
        let mut limbs = [0.0; MAX_LIMBS];
        // What is left to split is the lowest `cut` bits, read in two's complement.
        let mut cut = n.bit_length() + 1;
        if n.is_zero() || cut + self.exponent > 1024 {
            return None;
        }
        for k in 0..count {
            let last = k == count - 1;
            if lowest >= cut {
                break;
            }
            let mut window = n.window(cut - 64) as i64;
            let mut width = 54;
            match grid {
                Some(bits) if !last => width = bits + i32::from(k == 0),
                _ if k == 0 => {}
                _ if window >> 1 == window >> 63 => return None,
                _ => {
                    cut -= (window ^ (window >> 63)).leading_zeros() as i32 - 1;
                    window = n.window(cut - 64) as i64;
                }
            }
            cut -= width;
            if (self.inexact && cut < 1) || cut + self.exponent < -1022 {
                return None;
            }
            let (floor, half) = (window >> (64 - width), window >> (63 - width) & 1 == 1);
            let up = if last {
                mode.increments(self.negative, floor & 1 == 1, half, lowest < cut - 1)
            } else {
                half
            };
            let units = floor + i64::from(up);
            let scale = f64::from_bits(pow2(cut + self.exponent).to_bits() | sign);
            limbs[k] = units as f64 * scale + 0.0;
            let irregular = match grid {
                Some(bits) => k == 0 && units >> bits != 0,
                None => k > 0 && limbs[k - 1] + limbs[k] != limbs[k - 1],
            };
            if irregular {
                return None;
            }
        }
        Some(limbs)
    }
}
