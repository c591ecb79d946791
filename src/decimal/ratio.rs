//! Quotients of decimal integers of any length, such as `1/3`.

use std::cmp::Ordering;

use super::binary::{Binary, ExponentRange};
use super::divisor::Divisor;
use super::natural::Natural;
use super::read::for_each_run;
use super::scan::{Scanner, without_leading_zeros};

const FINEST: i32 = <Binary>::FINEST;
/// How many digits of the denominator the estimate of a quotient uses.
const ESTIMATE_DIGITS: usize = 650;
/// How many digits fit a word.
const RUN: usize = 19;

/// The digits have no leading zeros, and the denominator is not zero.
#[derive(Clone, Copy)]
pub(crate) struct Ratio<'a> {
    negative: bool,
    numerator: &'a [u8],
    denominator: &'a [u8],
}

fn integer(digits: &[u8]) -> Natural {
    let mut n = Natural::ZERO;
    for_each_run(digits, |factor, value| n.mul_add(factor, value));
    n
}

/// Digit `index` of an integer in base 10^RUN, counted from the least significant.
fn run_at(digits: &[u8], index: usize) -> u64 {
    let run = digits.rchunks(RUN).nth(index).unwrap_or(&[]);
    run.iter()
        .fold(0, |sum, &digit| sum * 10 + u64::from(digit & 15))
}

/// Orders `a x` against `b y`, for decimal integers `a` and `b` of any length.
///
/// 1. Horner's rule forms both products from the leading digits of `a` and `b` down, and keeps only their difference.
/// 2. In units of the last digit taken, the digits still to come add less than `max(x, y)` to either product.
/// 3. So a difference above `max(x, y)` decides, and the numbers never grow much longer than that.
fn compare_products(sides: [(&[u8], &Natural); 2]) -> Ordering {
    let [(a, x), (b, y)] = sides;
    let decisive = x.bit_length().max(y.bit_length());
    let mut sums = [Natural::ZERO, Natural::ZERO];
    let mut order = Ordering::Equal;
    for index in (0..a.len().max(b.len()).div_ceil(RUN)).rev() {
        for (sum, (digits, factor)) in sums.iter_mut().zip(sides) {
            let mut term = factor.clone();
            term.mul(&[run_at(digits, index)]);
            sum.mul_add(10u64.pow(RUN as u32), 0);
            sum.add(&term);
        }
        let [left, right] = &mut sums;
        order = left.compare(right);
        let (larger, smaller) = if order.is_lt() {
            (right, left)
        } else {
            (left, right)
        };
        larger.subtract(smaller);
        *smaller = Natural::ZERO;
        if larger.bit_length() > decisive {
            break;
        }
    }
    order
}

impl<'a> Ratio<'a> {
    /// Scans a sign, digits, a slash, and digits that are not all zero.
    pub(crate) fn scan(scanner: &mut Scanner<'a>) -> Option<Self> {
        let negative = scanner.sign();
        let numerator = scanner.decimal_digits();
        if numerator.is_empty() || !scanner.word(b"/") {
            return None;
        }
        let denominator = without_leading_zeros(scanner.decimal_digits());
        (!denominator.is_empty()).then_some(Self {
            negative,
            numerator: without_leading_zeros(numerator),
            denominator,
        })
    }

    /// The quotient in units of 2^FINEST, off by less than 1. The quotient must be below 10^310.
    ///
    /// 1. Both integers lose the same number of last digits. If they lose any, the denominator is still 10^649 or more.
    /// 2. So the quotient moves by less than 10^-338, while a unit is above 10^-324.
    /// 3. Rounding to nearest adds half a unit.
    fn estimate(&self) -> Natural {
        let dropped = self.denominator.len().saturating_sub(ESTIMATE_DIGITS);
        let [mut quotient, mut divisor] = [self.numerator, self.denominator]
            .map(|digits| integer(&digits[..digits.len() - dropped]));
        // A divisor fills its words, and has at least two.
        let shift = 128 - divisor.bit_length() % 64;
        divisor.shift(shift);
        quotient.shift(shift + 1 - FINEST);
        quotient.div(&Divisor::new(divisor.words()));
        quotient.mul_add(1, 1);
        quotient.shift(-1);
        quotient
    }

    /// The quotient, cut at 2^FINEST.
    pub(crate) fn to_binary(self) -> Binary {
        let mut binary = Binary::ZERO;
        binary.negative = self.negative;
        // The quotient lies between 10^(decades - 1) and 10^(decades + 1).
        let decades = self.numerator.len() as i64 - self.denominator.len() as i64;
        match decades {
            _ if self.numerator.is_empty() => {}
            310.. => binary.set_huge(),
            ..=-325 => binary.set_tiny(),
            _ => {
                let (mut units, mut scale) = (self.estimate(), integer(b"1"));
                scale.shift(-FINEST);
                let order =
                    compare_products([(self.numerator, &scale), (self.denominator, &units)]);
                if order.is_lt() {
                    units.subtract(&integer(b"1"));
                }
                (binary.magnitude, binary.exponent) = (units, FINEST);
                binary.inexact = order.is_ne();
            }
        }
        binary
    }
}
