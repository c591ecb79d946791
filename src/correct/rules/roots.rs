//! sqrt, rsqrt, cbrt and hypot. An exact comparison settles a result that lands beside a boundary.

use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, DomainError, Finite, Infinite, Nan, Pole, Zero};
use crate::elementary::{Cbrt, Hypot, Rsqrt, Sqrt};
use crate::wide::words::{add_multiple, add_words, high, is_below_zero, shl, subtract_words};

/// `integer * 2^scale`.
type Scaled = (u128, i32);

/// A number of `p` bits.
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

/// The sign of the sum of the products `added` less the product `subtracted`, from the integers modulo `2^(64 W)`.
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

/// [`sign_of`] a difference whose terms nearly cancel.
///
/// | `p` | the terms are below | an undecided result brings them within | so they differ by less than |
/// |---|---|---|---|
/// | 64 | 2^197 | 2^-73 of each other | 2^124 |
/// | 113 | 2^344 | 2^-117 | 2^227 |
///
/// So two words hold the difference and its sign in the first case, and four in the second.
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

    /// Beyond this the smaller argument adds less than `2^-(p + 1)` of the larger.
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
