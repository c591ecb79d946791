//! Exact scaling by powers of two and five. The compiler computes the tables.

use super::divisor::Divisor;
use super::natural::Natural;
use crate::wide::words::{funnel, mul_carry};

/// 5^27 is the largest power of five in a word.
pub(super) const STEP: usize = 27;
/// 5^(27 * 40) covers the 1,075 decimal places of 2^-1075.
const ROWS: usize = 40;
const TABULATED: i32 = (STEP * ROWS) as i32;

pub(super) const fn powers_of<const N: usize>(base: u64) -> [u64; N] {
    let mut powers = [1; N];
    let mut i = 1;
    while i < N {
        powers[i] = powers[i - 1] * base;
        i += 1;
    }
    powers
}

pub(super) static SMALL: [u64; STEP + 1] = powers_of(5);

/// Row j starts after rows of 2, 2, 3, 4, ... words.
const fn row_start(j: usize) -> usize {
    j * (j - 1) / 2 + (j > 1) as usize
}

/// Row j holds `5^(27 j) * 2^SHIFTS[j - 1]`, which has its top bit set.
static TABLE: ([u64; row_start(ROWS + 1)], [i32; ROWS]) = {
    let (mut words, mut shifts) = ([0; row_start(ROWS + 1)], [0; ROWS]);
    let mut power = [0u64; ROWS + 1];
    power[1] = 1;
    let mut j = 1;
    while j <= ROWS {
        // `power` has a zero word below it, from which the shift draws.
        let (mut i, mut carry) = (1, 0);
        while i <= j {
            (power[i], carry) = mul_carry(power[i], 5u64.pow(STEP as u32), carry, 0);
            i += 1;
        }
        assert!(carry == 0 && power[j] != 0);
        let shift = power[j].leading_zeros();
        let end = row_start(j + 1);
        while i > 1 {
            i -= 1;
            words[end - 1 - (j - i)] = funnel(power[i], power[i - 1], shift);
        }
        shifts[j - 1] = (shift as usize + 64 * (end - row_start(j) - j)) as i32;
        j += 1;
    }
    (words, shifts)
};

static DIVISORS: [Divisor; ROWS] = {
    let mut divisors = [const {
        Divisor {
            words: &[],
            reciprocal: 0,
        }
    }; ROWS];
    let mut j = 1;
    while j <= ROWS {
        let row = TABLE
            .0
            .split_at(row_start(j + 1))
            .0
            .split_at(row_start(j))
            .1;
        divisors[j - 1] = Divisor::new(row);
        j += 1;
    }
    divisors
};

/// Replaces `n` by `floor(n * 2^twos * 5^fives)` and tells whether that dropped anything.
pub(super) fn scale<const W: usize>(n: &mut Natural<W>, mut twos: i32, fives: i32) -> bool {
    if fives.abs() > TABULATED {
        return scale_in_steps(n, twos, fives);
    }
    let row = fives.div_euclid(STEP as i32);
    n.mul_add(SMALL[fives.rem_euclid(STEP as i32) as usize], 0);
    if row < 0 {
        let index = (-row - 1) as usize;
        return n.shift(twos + TABLE.1[index]) | n.div(&DIVISORS[index]);
    }
    if row == 1 {
        n.mul_add(SMALL[STEP], 0);
    } else if row > 1 {
        n.mul(DIVISORS[row as usize - 1].words);
        twos -= TABLE.1[row as usize - 1];
    }
    n.shift(twos)
}

/// [`scale`] beyond the table, in several steps. Products come first, and lose nothing. Quotients come last, and lose no
/// more than one would, because `floor(floor(n / a) / b)` is `floor(n / (a b))`.
#[cold]
#[inline(never)]
fn scale_in_steps<const W: usize>(n: &mut Natural<W>, twos: i32, fives: i32) -> bool {
    let steps = fives / TABULATED;
    for _ in 0..steps {
        scale(n, 0, TABULATED);
    }
    let inexact = scale(n, twos, fives % TABULATED);
    (steps..0).fold(inexact, |inexact, _| scale(n, 0, -TABULATED) | inexact)
}

/// `floor(n * log2(10))` for `|n| <= 40000`.
pub(super) fn log2_of_power_of_ten(n: i32) -> i32 {
    ((i64::from(n) * 14_267_572_527) >> 32) as i32
}

/// `floor(n * log10(2))` for `|n| <= 40000`.
pub(crate) fn log10_of_power_of_two(n: i32) -> i32 {
    ((i64::from(n) * 1_292_913_986) >> 32) as i32
}
