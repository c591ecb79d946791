//! The usual numeral, an integer of a few words over a power of ten, without a division.

use super::binary::Binary;
use super::powers::{SMALL, STEP};
use super::read::for_each_run;
use super::scan::Numeral;
use crate::wide::words::funnel;
use crate::wide::{Fixed, Wide};

const ROWS: usize = 15;
/// The low bits of the product that are given up to its error.
const UNSURE_BITS: u32 = 16;

/// Row `j` is `5^(-27 (j + 1))`, truncated: the leading words of a long quotient.
static RECIPROCALS: [Wide<4>; ROWS] = {
    const WORDS: usize = ROWS + 6;
    let divisor = 5u128.pow(STEP as u32);
    let (mut rows, mut quotient) = ([Wide::ONE; ROWS], [0u64; WORDS]);
    quotient[0] = 1;
    let (mut j, mut first) = (0, 0);
    while j < ROWS {
        let (mut i, mut rest) = (0, 0);
        while i < WORDS {
            rest = rest << 64 | quotient[i] as u128;
            (quotient[i], rest) = ((rest / divisor) as u64, rest % divisor);
            i += 1;
        }
        while quotient[first] == 0 {
            first += 1;
        }
        let shift = quotient[first].leading_zeros();
        rows[j].exp = 64 - 64 * first as i32 - shift as i32;
        i = 0;
        while i < 4 {
            rows[j].mant.0[i] = funnel(quotient[first + i], quotient[first + i + 1], shift);
            i += 1;
        }
        j += 1;
    }
    rows
};

impl Binary {
    /// Sets `self`, which is zero, to a decimal numeral cut after `64 N - 16` bits, for `N` up to 4. Returns false and
    /// changes nothing for a long numeral, an integer, or a value that may end at the cut.
    ///
    /// The digits, as an integer, are multiplied by a power of ten of `N` words. In units of the last word:
    ///
    /// 1. Every step truncates, so the product is never too large.
    /// 2. The row of the table and its product with a small power of five fall short by a relative 2 units each.
    /// 3. The final product adds `MUL_ERROR`, and 1 more covers the terms of second order.
    /// 4. So the bits above the last 16 are right, unless adding `MUL_ERROR + 5` would carry into them.
    /// 5. Unless the last 16 bits are all zero, the cut is also known to be inexact.
    #[inline(always)]
    pub(crate) fn try_set_fraction<const N: usize>(&mut self, numeral: &Numeral) -> bool {
        let tens = numeral.exponent - numeral.fraction.len() as i64;
        let length = numeral.whole.len() + numeral.fraction.len();
        if length > 19 * N || !(-((ROWS * STEP) as i64)..0).contains(&tens) {
            return false;
        }
        let (row, fives) = (
            (-1 - tens) as usize / STEP,
            tens.rem_euclid(STEP as i64) as usize,
        );
        let row = RECIPROCALS[row].resize::<N>();
        let power =
            Wide::from_mixed(false, row.mant.times(SMALL[fives])).ldexp(row.exp + tens as i32);

        let mut integer = Fixed::<N>::ZERO;
        for part in [numeral.whole, numeral.fraction] {
            for_each_run(part, |factor, value| {
                integer = integer.times(factor).fraction + Fixed::units(value);
            });
        }
        let product = Wide::from_fixed(false, integer, Fixed::<N>::BITS as i32) * power;
        let unsure = product.mant.0[N - 1] % (1 << UNSURE_BITS);
        if unsure == 0 || (unsure + Wide::<N>::MUL_ERROR + 5) >> UNSURE_BITS != 0 {
            return false;
        }
        self.magnitude
            .set_words(product.mant.shr_bits(UNSURE_BITS).0);
        self.exponent = product.exp - (Fixed::<N>::BITS - UNSURE_BITS) as i32;
        self.inexact = true;
        true
    }
}
