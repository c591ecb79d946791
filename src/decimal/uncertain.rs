//! The uncertain form of IEEE 1788, such as `3.56?1`, and its exact bounds.

use super::binary::Binary;
use super::scan::{Numeral, Scanner};

/// More than the digits from 10^309 down to 10^-1075. Later ones count only as "not zero".
const KEPT_DIGITS: usize = 1400;

/// An uncertainty, in units of the last place of the number that it belongs to.
#[derive(Clone, Copy)]
enum Radius<'a> {
    Half,
    Units(&'a [u8]),
    Infinite,
}

pub(crate) struct Uncertain<'a> {
    negative: bool,
    centre: Numeral<'a>,
    radius: Radius<'a>,
    /// Whether the radius applies below the centre, and whether above.
    reaches: [bool; 2],
}

/// A decimal integer whose digits stand in several pieces, the most significant first.
#[derive(Clone, Copy)]
struct Integer<'a>([&'a [u8]; 3]);

impl Integer<'_> {
    fn len(self) -> usize {
        self.0.iter().map(|piece| piece.len()).sum()
    }

    /// The digits' values from the least significant, and then zeros without end.
    fn upward(self) -> impl Iterator<Item = i8> {
        let digits = self.0.into_iter().flatten().rev();
        let values = digits.map(|digit| (digit & 15) as i8);
        values.chain(std::iter::repeat(0))
    }
}

/// The digits of `a + sign b` from the least significant, to one place beyond the longer of the
/// two. A negative sum comes as its ten's complement, whose last digit is 9.
fn digits_of_sum(a: Integer, sign: i8, b: Integer) -> impl Iterator<Item = u8> {
    let pairs = a.upward().zip(b.upward()).take(a.len().max(b.len()) + 1);
    pairs.scan(0, move |carry, (a, b)| {
        let total = a + sign * b + *carry;
        *carry = total.div_euclid(10);
        Some(total.rem_euclid(10) as u8)
    })
}

/// `(a + sign b) 10^exponent`.
fn scaled_sum(a: Integer, sign: i8, b: Integer, exponent: i64) -> Binary {
    let mut binary = Binary::ZERO;
    binary.negative = digits_of_sum(a, sign, b).last() == Some(9);
    let (a, b) = if binary.negative { (b, a) } else { (a, b) };
    let places = || {
        digits_of_sum(a, sign, b)
            .enumerate()
            .filter(|&(_, digit)| digit != 0)
    };
    let Some((top, _)) = places().last() else {
        return binary;
    };
    // The digits that do not fit all land on the last place, which is then not zero.
    let mut digits = [b'0'; KEPT_DIGITS];
    let mut len = 0;
    for (place, digit) in places() {
        let index = (top - place).min(KEPT_DIGITS - 1);
        digits[index] = b'0' + digit;
        len = len.max(index + 1);
    }
    let numeral = Numeral {
        whole: &[],
        fraction: &digits[..len],
        exponent: exponent + top as i64 + 1,
    };
    binary.set_decimal(&numeral, Binary::ALL_BITS);
    binary
}

impl<'a> Uncertain<'a> {
    /// Scans a decimal without an exponent, `?`, and then, each if it is there: the radius as
    /// digits or a second `?`, the direction `u` or `d`, and an exponent after `e`.
    pub(crate) fn scan(scanner: &mut Scanner<'a>) -> Option<Self> {
        let negative = scanner.sign();
        let whole = scanner.decimal_digits();
        scanner.word(b".");
        let fraction = scanner.decimal_digits();
        if (whole.is_empty() && fraction.is_empty()) || !scanner.word(b"?") {
            return None;
        }
        let radius = match scanner.decimal_digits() {
            [] if scanner.word(b"?") => Radius::Infinite,
            [] => Radius::Half,
            digits => Radius::Units(digits),
        };
        let only_up = scanner.word(b"u");
        let only_down = !only_up && scanner.word(b"d");
        let exponent = scanner.attempt(|s| s.word(b"e").then(|| s.signed_integer())?);
        Some(Self {
            negative,
            centre: Numeral {
                whole,
                fraction,
                exponent: exponent.unwrap_or(0),
            },
            radius,
            reaches: [!only_up, !only_down],
        })
    }

    /// The upper or the lower bound, cut at half the smallest double; `None` if it is infinite.
    pub(crate) fn bound(&self, upper: bool) -> Option<Binary> {
        // Half a unit is five units of one more place.
        let (extra_place, radius): (&[u8], &[u8]) = match self.radius {
            _ if !self.reaches[usize::from(upper)] => (b"", b""),
            Radius::Half => (b"0", b"5"),
            Radius::Units(digits) => (b"", digits),
            Radius::Infinite => return None,
        };
        let Numeral {
            whole,
            fraction,
            exponent,
        } = self.centre;
        let mut bound = scaled_sum(
            Integer([whole, fraction, extra_place]),
            if upper == self.negative { -1 } else { 1 },
            Integer([radius, &[], &[]]),
            exponent - (fraction.len() + extra_place.len()) as i64,
        );
        bound.negative ^= self.negative;
        Some(bound)
    }
}
