//! From binary to a string of digits, and its rounding.

use super::binary::{Binary, ExponentRange};
use super::powers::{log10_of_power_of_two, scale};
use super::scan::Numeral;
use crate::Rounding;

/// `0.d1 d2 d3 ... * 10^point`, in ASCII and without leading zeros: zero has no digits.
pub(crate) struct Digits<'a> {
    bytes: &'a mut [u8],
    len: usize,
    pub(super) point: i64,
    /// Whether something that is not zero follows the digits.
    inexact: bool,
}

/// The eight digits of a number below 10^8: it splits into fours, then pairs, then ones.
#[inline]
fn write_eight(n: u64) -> [u8; 8] {
    let fours = (n / 10_000) | (n % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
    let pairs = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
    (tens | (pairs - 10 * tens) << 8 | 0x3030_3030_3030_3030).to_le_bytes()
}

impl<const W: usize> Binary<W>
where
    Self: ExponentRange,
{
    /// `floor(log10 |self|)` or one less, for a number other than zero.
    #[inline]
    pub(super) fn decade(&self) -> i64 {
        log10_of_power_of_two(self.top()).into()
    }

    /// Hands `then` the digits down to the place 10^`last`, or to the last that can differ from
    /// zero. The number must be exact, and is used up.
    #[inline]
    pub(super) fn with_digits<T>(&mut self, last: i64, then: impl FnOnce(Digits) -> T) -> T {
        let last = last.max(self.exponent.min(0).into()) as i32;
        let inexact = scale(&mut self.magnitude, self.exponent - last, -last);
        // The count of digits, or one more.
        let bound = log10_of_power_of_two(self.magnitude.bit_length()) as usize + 1;
        let (mut short, mut long);
        let buffer: &mut [u8] = if bound <= 103 {
            short = [b'0'; 103 + 25];
            &mut short
        } else {
            long = Self::digit_buffer();
            long.as_mut()
        };
        // Chunks of 24 bytes go in from the back. One byte is spare, for zero to round up into.
        let mut end = buffer.len() - 1;
        let start = end - bound;
        while !self.magnitude.is_zero() {
            let chunk = self.magnitude.take_19_digits();
            let eights = [chunk / 10u64.pow(16), chunk / 10u64.pow(8), chunk];
            let text = eights.map(|n| write_eight(n % 10u64.pow(8)));
            buffer[end - 24..end].copy_from_slice(text.as_flattened());
            end -= 19;
        }
        let start = start + usize::from(buffer[start] == b'0');
        let len = buffer.len() - 1 - start;
        let point = i64::from(last) + len as i64;
        then(Digits {
            bytes: &mut buffer[start..],
            len,
            point,
            inexact,
        })
    }

    /// Rounds to `precision` hexadecimal places after a leading 1, and writes them without
    /// trailing zeros, that 1 first. The number must be exact and not zero.
    pub(super) fn hexadecimal_digits<'a>(
        &mut self,
        precision: Option<u32>,
        mode: Rounding,
        alphabet: &[u8; 16],
        buffer: &'a mut [u8; 528],
    ) -> &'a [u8] {
        let n = &mut self.magnitude;
        let dropped = precision.map_or(0, |p| i64::from(n.bit_length() - 1) - 4 * i64::from(p));
        if dropped > 0 {
            let sticky = n.shift(1 - dropped as i32);
            let half = n.shift(-1);
            let up = mode.increments(self.negative, n.low_word() & 1 == 1, half, sticky);
            n.mul_add(1, up.into());
            self.exponent += dropped as i32;
        }
        let top = n.bit_length() - 1;
        let len = 1 + ((top - n.trailing_zeros()) as usize).div_ceil(4);
        for (i, digit) in buffer[..len].iter_mut().enumerate() {
            *digit = alphabet[n.window(top - 4 * i as i32) as usize & 15];
        }
        &buffer[..len]
    }
}

impl Digits<'_> {
    #[inline]
    pub(super) fn bytes(&self) -> &[u8] {
        &self.bytes[..self.len]
    }

    pub(super) fn numeral(&self) -> Numeral<'_> {
        Numeral {
            whole: &[],
            fraction: self.bytes(),
            exponent: self.point,
        }
    }

    /// Rounds to a multiple of 10^`place`. Unless the digits are exact, they must reach further.
    #[inline]
    pub(super) fn round(&mut self, place: i64, negative: bool, mode: Rounding) {
        let keep = self.point - place;
        if keep >= self.len as i64 {
            return;
        }
        let (kept, dropped) = self.bytes[..self.len].split_at_mut(keep.max(0) as usize);
        let (first, others) = match dropped.split_first() {
            Some((&first, others)) if keep >= 0 => (first, others),
            _ => (b'0', &*dropped),
        };
        let sticky = self.inexact
            || (first != b'0' && first != b'5')
            || others.iter().any(|&digit| digit != b'0');
        let odd = kept.last().is_some_and(|digit| digit & 1 == 1);
        let mut carry = mode.increments(negative, odd, first >= b'5', sticky);
        (self.len, self.inexact) = (kept.len(), false);
        for digit in kept.iter_mut().rev() {
            *digit += u8::from(carry);
            if *digit <= b'9' {
                return;
            }
            (*digit, carry) = (b'0', true);
        }
        if carry {
            self.point = self.point.max(place) + 1;
            self.len = 1;
            self.bytes[0] = b'1';
        }
    }

    #[inline]
    pub(super) fn trim_zeros(&mut self) {
        self.len -= self
            .bytes()
            .iter()
            .rev()
            .take_while(|&&digit| digit == b'0')
            .count();
    }
}
