//! Hard values, and what rounding to a format means, in MPFR.

use std::cmp::Ordering;

use lastbit::prelude::*;
use rug::Float;
use rug::float::Round;
use testkit::{Format, Rng, exact, is_normalised};

use crate::exports::Number;

/// Holds any product of two values plus a third.
pub const WIDE: u32 = 4400;

pub const SPECIAL: [f64; 11] = [
    0.0,
    -0.0,
    0.5,
    -0.5,
    1.0,
    -3.0,
    5e-324,
    -f64::MAX,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::NAN,
];

pub fn direction(mode: Rounding) -> Round {
    [Round::Nearest, Round::Down, Round::Up, Round::Zero][mode as usize]
}

pub fn value<T: Number>(rng: &mut Rng, exponent: i32) -> T {
    let exponent = exponent.clamp(-1074, 1023);
    T::from_limbs_unchecked(rng.limbs(T::FORMAT, exponent..=exponent))
}

pub fn any_value<T: Number>(rng: &mut Rng) -> T {
    let exponent = rng.exponent();
    if rng.one_in(30) {
        T::from(rng.pick(&SPECIAL))
    } else {
        value(rng, exponent)
    }
}

/// A value that shares leading limbs with `x`.
pub fn near<T: Number>(rng: &mut Rng, x: T) -> T {
    if x.is_finite() && !x.is_zero() {
        T::from_limbs_unchecked(rng.near(T::FORMAT, x.limbs()))
    } else {
        x
    }
}

/// The exact value of `x`, which must be normalised.
#[track_caller]
pub fn real<T: Number>(x: T) -> Float {
    assert!(
        is_normalised(T::FORMAT, x.limbs()),
        "{x:?} is not normalised"
    );
    exact(&x.limbs())
}

/// Whether both are NaN, or equal in value and sign.
pub fn same(a: &Float, b: &Float) -> bool {
    (a.is_nan() && b.is_nan()) || (a == b && a.is_sign_negative() == b.is_sign_negative())
}

/// The value of a numeral, with its last bit set if any later one is.
pub fn numeral(text: &str, radix: i32) -> Float {
    let parsed = Float::parse_radix(text, radix).unwrap();
    let (mut x, order) = Float::with_val_round(WIDE - 1, parsed, Round::Zero);
    x.set_prec(WIDE);
    match order {
        Ordering::Less => x.next_up(),
        Ordering::Greater => x.next_down(),
        Ordering::Equal => {}
    }
    x
}

/// `x` as a sum of limbs, each the nearest to what is left, but the last rounded in `mode`.
pub fn rounded<T: Number>(x: &Float, mode: Rounding) -> Float {
    if !x.is_normal() {
        return x.clone();
    }
    let negative = x.is_sign_negative();
    let toward_zero = if negative {
        Rounding::Up
    } else {
        Rounding::Down
    };
    let mode = if mode == Rounding::TowardZero {
        toward_zero
    } else {
        mode
    };
    let (mut sum, mut top) = (Float::new(WIDE), x.get_exp().unwrap());
    for k in 0..T::LIMBS as i32 {
        let rest = Float::with_val(WIDE, x - &sum);
        let on_grid = T::FORMAT == Format::Q50 && k < 3;
        let unit = if on_grid {
            top - 50 * (k + 1)
        } else {
            rest.get_exp().unwrap_or(0) - 53
        };
        let last = k == T::LIMBS as i32 - 1 || unit <= -1074;
        let round = if last {
            direction(mode)
        } else {
            Round::Nearest
        };
        let unit = unit.max(-1074);
        sum += Float::with_val(64, (rest >> unit).to_integer_round(round).unwrap().0) << unit;
        if last {
            break;
        } else if k == 0 {
            top = sum.get_exp().unwrap().min(1024);
        }
    }
    let mut size = sum.abs();
    if size > real(T::MAX) {
        size = if mode == toward_zero {
            real(T::MAX)
        } else {
            exact(&[f64::INFINITY])
        };
    }
    size.copysign(x)
}

/// Whether `got` is `want` rounded. Beside a power of two a q50 has a choice of grids, and may do better.
#[track_caller]
pub fn is_rounded<T: Number>(got: T, want: &Float, mode: Rounding) -> bool {
    let (got, expected) = (real(got), rounded::<T>(want, mode));
    let error = |x: &Float| Float::with_val(WIDE, x - want).abs();
    let right_side =
        mode == Rounding::Nearest || got == *want || (got < *want) == (expected < *want);
    let other = T::FORMAT == Format::Q50 && got != expected && expected.is_finite() && right_side;
    same(&got, &expected) || (other && error(&got) <= error(&expected))
}
