//! From the digits of a numeral to binary, exactly or with a mark for what was cut off.

use super::binary::{Binary, ExponentRange};
use super::powers::{log2_of_power_of_ten, log10_of_power_of_two, powers_of, scale};
use super::scan::{Numeral, without_leading_zeros};

static TENS: [u64; 20] = powers_of(10);

impl<'a> Numeral<'a> {
    /// The digits from the first that is not zero, and how many of them precede the point.
    #[inline]
    pub(super) fn significant(&self) -> ([&'a [u8]; 2], i64) {
        let whole = without_leading_zeros(self.whole);
        if whole.is_empty() {
            let fraction = without_leading_zeros(self.fraction);
            return (
                [whole, fraction],
                fraction.len() as i64 - self.fraction.len() as i64,
            );
        }
        ([whole, self.fraction], whole.len() as i64)
    }
}

/// Keeps the first `limit` digits, and tells whether any of the others is not zero.
#[inline]
fn keep_digits(parts: &mut [&[u8]; 2], mut limit: usize) -> bool {
    let mut inexact = false;
    for part in parts {
        let (kept, dropped) = part.split_at(limit.min(part.len()));
        inexact |= dropped.iter().any(|&b| b != b'0');
        limit -= kept.len();
        *part = kept;
    }
    inexact
}

/// Eight digits at once: neighbours merge into pairs, then fours, then the whole.
#[inline]
fn read_eight(digits: &[u8; 8]) -> u64 {
    let ones = u64::from_le_bytes(*digits) & 0x0f0f_0f0f_0f0f_0f0f;
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    (fours & 0xffff) * 10_000 + (fours >> 32)
}

/// Calls `append(10^n, value)` for each run of `n` digits, up to 19.
#[inline(always)]
pub(super) fn for_each_run(digits: &[u8], mut append: impl FnMut(u64, u64)) {
    for chunk in digits.chunks(19) {
        let (eights, rest) = chunk.as_chunks();
        let value = eights
            .iter()
            .fold(0, |sum, eight| sum * TENS[8] + read_eight(eight));
        let value = rest
            .iter()
            .fold(value, |sum, &digit| sum * 10 + u64::from(digit & 15));
        append(TENS[chunk.len()], value);
    }
}

impl<const W: usize> Binary<W>
where
    Self: ExponentRange,
{
    /// Any magnitude from 2^HUGE upward rounds like any other.
    const HUGE: i32 = Self::OVERFLOW + 6;

    pub(super) fn set_huge(&mut self) {
        self.magnitude.mul_add(1, 1);
        self.exponent = Self::HUGE;
    }

    pub(super) fn set_tiny(&mut self) {
        (self.exponent, self.inexact) = (Self::FINEST, true);
    }

    /// Sets `self`, which is zero, to a decimal numeral, cut after at least `bits` bits or at 2^FINEST.
    ///
    /// Every rounding boundary is a multiple of 2^FINEST, and so of 10^FINEST. Of the digits beyond that place, it
    /// matters only whether all are zero. So the arithmetic is bounded, whatever the length of the text.
    pub(crate) fn set_decimal(&mut self, numeral: &Numeral, bits: i32) {
        let (mut parts, before_point) = numeral.significant();
        // The value lies in [10^(point - 1), 10^point).
        let point = before_point + numeral.exponent;
        match point {
            _ if parts[0].is_empty() && parts[1].is_empty() => return,
            _ if point - 1 > i64::from(log10_of_power_of_two(Self::OVERFLOW)) => {
                return self.set_huge();
            }
            _ if point <= i64::from(log10_of_power_of_two(Self::FINEST)) => return self.set_tiny(),
            _ => {}
        }
        self.inexact = keep_digits(&mut parts, (point as i32 - Self::FINEST) as usize);
        for part in parts {
            for_each_run(part, |factor, value| self.magnitude.mul_add(factor, value));
        }
        let tens = point as i32 - (parts[0].len() + parts[1].len()) as i32;
        let length = self.magnitude.bit_length() + log2_of_power_of_ten(tens);
        self.exponent = (length - bits).max(Self::FINEST);
        self.inexact |= scale(&mut self.magnitude, tens - self.exponent, tens);
    }

    /// Sets `self`, which is zero, to a hexadecimal numeral, cut at 2^FINEST.
    pub(crate) fn set_hexadecimal(&mut self, numeral: &Numeral) {
        let (mut parts, before_point) = numeral.significant();
        // The value lies in [2^(top - 4), 2^top).
        let top = 4 * before_point + numeral.exponent;
        match top {
            _ if parts[0].is_empty() && parts[1].is_empty() => return,
            _ if top > i64::from(Self::HUGE) => return self.set_huge(),
            _ if top <= i64::from(Self::FINEST) => return self.set_tiny(),
            _ => self.exponent = top as i32,
        }
        self.inexact = keep_digits(
            &mut parts,
            ((self.exponent - Self::FINEST) as usize).div_ceil(4),
        );
        for chunk in parts.iter().flat_map(|part| part.chunks(15)) {
            // Letters have bit 6 set and count from 1.
            let value = chunk
                .iter()
                .fold(0, |sum, b| sum << 4 | u64::from((b & 15) + 9 * (b >> 6)));
            self.magnitude.mul_add(1 << (4 * chunk.len()), value);
            self.exponent -= 4 * chunk.len() as i32;
        }
        if self.exponent < Self::FINEST {
            self.inexact |= self.magnitude.shift(self.exponent - Self::FINEST);
            self.exponent = Self::FINEST;
        }
    }
}
