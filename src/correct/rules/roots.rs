//! sqrt, rsqrt, cbrt and hypot.
//!
//! An estimate that is not decided has one boundary `b` within its error. The sign of `x - b^2`, `1 - b^2 x`,
//! `x - b^3` or `x^2 + y^2 - b^2`, computed exactly, says on which side of `b` the result is, or that it is `b`.

use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, DomainError, Finite, Infinite, Nan, Pole, Zero};
use crate::elementary::{Cbrt, Hypot, Rsqrt, Sqrt};
use crate::wide::words::{add_multiple, add_words, high, is_below_zero, shl, subtract_words};

/// `integer * 2^scale`.
type Scaled = (u128, i32);

/// `|x|`, which has `p` bits, as an integer and a scale.
#[inline(always)]
fn scaled(x: Unpacked, p: i32) -> Scaled {
    (x.significand >> (128 - p), x.exponent + 1 - p)
}

/// The product of `factors` in units of `2^unit`, modulo `2^(64 W)`. It must be an integer.
#[inline(always)]
fn product<const W: usize>(factors: &[Scaled], unit: i32) -> [u64; W] {
    let shift = (factors.iter().map(|factor| factor.1).sum::<i32>() - unit) as usize;
    let mut words =
        std::array::from_fn(|i| u64::from(i == shift / 64) * shl(1, shift as u32) as u64);
    for &(factor, _) in factors {
        let before: [u64; W] = std::mem::replace(&mut words, [0; W]);
        add_multiple(&mut words, &before, factor as u64);
        add_multiple(&mut words[1..], &before, high(factor));
    }
    words
}

/// The sign of a difference: the sum of the products `added`, less the product `subtracted`.
///
/// The terms are scaled to integers, and computed modulo `2^(64 W)`. So the difference must fit `W` words with its
/// sign, but the terms need not.
#[inline(always)]
fn sign_of<const W: usize>(added: &[&[Scaled]], subtracted: &[Scaled]) -> i128 {
    let scale = |factors: &[Scaled]| factors.iter().map(|factor| factor.1).sum::<i32>();
    let unit = added
        .iter()
        .fold(scale(subtracted), |unit, factors| unit.min(scale(factors)));
    let mut sum = [0; W];
    for factors in added {
        add_words(&mut sum, &product::<W>(factors, unit));
    }
    subtract_words(&mut sum, &product::<W>(subtracted, unit), u64::MAX);
    if is_below_zero(&sum) {
        -1
    } else {
        i128::from(sum != [0; W])
    }
}

/// [`sign_of`] a difference whose two sides nearly cancel, because the estimate was not decided.
///
/// | `p` | each side, as an integer, is below | their relative difference is below | so the difference is below |
/// |---|---|---|---|
/// | 64 | 2^197 | 2^-73 | 2^124, and fits two words |
/// | 113 | 2^344 | 2^-117 | 2^227, and fits four words |
#[inline(always)]
fn compare(added: &[&[Scaled]], subtracted: &[Scaled], p: i32) -> i128 {
    if p <= 64 {
        sign_of::<2>(added, subtracted)
    } else {
        sign_of::<4>(added, subtracted)
    }
}

/// The result, from an estimate that is not decided. `side(b)` is the sign of `|result| - b`, for the
/// boundary `b` that is nearest to the estimate.
#[inline(always)]
fn by_comparison(estimate: Unpacked, p: i32, side: impl FnOnce(Scaled) -> i128) -> Value {
    let (boundary, scale) = (
        (estimate.significand >> (126 - p)).div_ceil(2),
        estimate.exponent - p,
    );
    // The boundary itself, or a value a quarter of the way to the next one on the result's side.
    let nudged = (boundary << 2).wrapping_add_signed(side((boundary, scale)));
    Finite(Unpacked::from_fixed(estimate.negative, nudged, scale - 2))
}

impl Rules<1> for Sqrt {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        !x.negative
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(_) | Infinite(false) => x,
            _ => DomainError,
        }
    }

    #[inline(always)]
    fn accurate(self, [x]: [Unpacked; 1], p: i32, estimate: impl FnOnce() -> Unpacked) -> Value {
        by_comparison(estimate(), p, |b| compare(&[&[scaled(x, p)]], &[b, b], p))
    }
}

impl Rules<1> for Rsqrt {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        !x.negative
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(negative) => Pole(negative),
            Infinite(false) => Zero(false),
            _ => DomainError,
        }
    }

    #[inline(always)]
    fn accurate(self, [x]: [Unpacked; 1], p: i32, estimate: impl FnOnce() -> Unpacked) -> Value {
        by_comparison(estimate(), p, |b| compare(&[&[]], &[b, b, scaled(x, p)], p))
    }
}

impl Rules<1> for Cbrt {
    #[inline(always)]
    fn covers(_: [Unpacked; 1], _: i32) -> bool {
        true
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        x
    }

    #[inline(always)]
    fn accurate(self, [x]: [Unpacked; 1], p: i32, estimate: impl FnOnce() -> Unpacked) -> Value {
        by_comparison(estimate(), p, |b| {
            compare(&[&[scaled(x, p)]], &[b, b, b], p)
        })
    }
}

impl Rules<2> for Hypot {
    const LEAVES_RANGE: bool = true;

    /// If the exponents differ by more than `gap`, the result is beside the larger argument. With `r < 2^-gap` the
    /// ratio of the two, the result exceeds the larger by less than `r^2 / 2 < 2^-(p + 1)` of it.
    #[inline(always)]
    fn covers([a, b]: [Unpacked; 2], p: i32) -> bool {
        let gap = (p + 1) / 2;
        (-gap..=gap).contains(&(a.exponent - b.exponent))
    }

    #[inline(always)]
    fn special([a, b]: [Value; 2]) -> Value {
        match (a, b) {
            (Infinite(_), _) | (_, Infinite(_)) => Infinite(false),
            (Nan, _) | (_, Nan) => Nan,
            (Finite(a), Finite(b)) => {
                let larger = if a.exponent > b.exponent { a } else { b };
                Value::beside(larger.with_sign(false), true)
            }
            (Finite(x), _) | (_, Finite(x)) => Finite(x.with_sign(false)),
            _ => Zero(false),
        }
    }

    #[inline(always)]
    fn accurate(self, [x, y]: [Unpacked; 2], p: i32, estimate: impl FnOnce() -> Unpacked) -> Value {
        let (x, y) = (scaled(x, p), scaled(y, p));
        by_comparison(estimate(), p, |b| compare(&[&[x, x], &[y, y]], &[b, b], p))
    }
}
