//! Each function's special values, as in Annex F of the C standard, in front of its kernel.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::evaluate::{evaluate, four_limbs, pair, quad};
use crate::elementary;
use crate::real::{Real, pack};
use crate::wide::decompose;

const INFINITY: f64 = f64::INFINITY;
const NAN: f64 = f64::NAN;

/// The first limb, which has the sign and the class of the value.
#[inline(always)]
fn first<T: Real>(x: T) -> f64 {
    x.limbs()[0]
}

/// Whether `0 < x < inf`.
#[inline(always)]
fn is_positive(x: f64) -> bool {
    x.to_bits().wrapping_sub(1) < f64::MAX.to_bits()
}

/// How `|x|` compares with 1; `None` for NaN.
#[inline(always)]
fn versus_one<T: Real>(x: T) -> Option<Ordering> {
    let [head, tail @ ..] = x.limbs();
    match head.abs().partial_cmp(&1.0)? {
        Equal => {
            (head * tail.into_iter().find(|&limb| limb != 0.0).unwrap_or(0.0)).partial_cmp(&0.0)
        }
        unequal => Some(unequal),
    }
}

/// Whether a finite `x` is odd; `None` if it is no integer.
fn is_odd<T: Real>(x: T) -> Option<bool> {
    x.limbs()
        .into_iter()
        .filter(|&limb| limb != 0.0)
        .try_fold(false, |odd, limb| {
            let (m, e) = decompose(limb);
            let lowest = e + m.trailing_zeros() as i32;
            (lowest >= 0).then_some(odd != (lowest == 0))
        })
}

/// Defines functions of every finite number, with their limits at `-inf` and `inf`.
macro_rules! entire {
    ($($name:ident: $kernel:ident, $below:expr, $above:expr;)+) => {$(
        #[inline(always)]
        pub(super) fn $name<T: Real>(x: T) -> T {
            match first(x) {
                head if head.is_finite() => evaluate!($kernel(x)),
                head if head.is_nan() => T::from(head + head),
                head => T::from([$below, $above][usize::from(head > 0.0)]),
            }
        }
    )+};
}

entire! {
    exp: exp, 0.0, INFINITY;
    exp2: approximate_exp2, 0.0, INFINITY;
    exp10: approximate_exp10, 0.0, INFINITY;
    expm1: expm1, -1.0, INFINITY;
    sin: sin, NAN, NAN;
    cos: cos, NAN, NAN;
    tan: tan, NAN, NAN;
    sinh: sinh, -INFINITY, INFINITY;
    cosh: cosh, INFINITY, INFINITY;
    tanh: tanh, -1.0, 1.0;
    asinh: asinh, -INFINITY, INFINITY;
}

/// Defines logarithms.
macro_rules! logarithms {
    ($($name:ident: $kernel:ident;)+) => {$(
        #[inline(always)]
        pub(super) fn $name<T: Real>(x: T) -> T {
            match first(x) {
                head if is_positive(head) => evaluate!($kernel(x)),
                0.0 => T::from(-INFINITY),
                head => T::from(if head < 0.0 { NAN } else { head + head }),
            }
        }
    )+};
}

logarithms! {
    log: log;
    log2: log2;
    log10: approximate_log10;
}

#[inline(always)]
pub(super) fn log1p<T: Real>(x: T) -> T {
    let head = first(x);
    match versus_one(x) {
        _ if head > -1.0 && head < INFINITY => evaluate!(log1p(x)),
        Some(Less) => evaluate!(log1p(x)),
        Some(Equal) => T::from(-INFINITY),
        _ => T::from(if head < 0.0 { NAN } else { head + head }),
    }
}

#[inline(always)]
pub(super) fn sincos<T: Real>(x: T) -> (T, T) {
    if first(x).is_finite() {
        if const { T::LIMBS == 2 } {
            let (sine, cosine) = elementary::sincos(&pair(x));
            if pack::suffices(sine) && pack::suffices(cosine) {
                return (pack::nearest(sine), pack::nearest(cosine));
            }
        } else {
            let (sine, cosine) = elementary::sincos(&quad(&x.limbs()));
            if pack::suffices(sine) && pack::suffices(cosine) {
                return (four_limbs(&sine), four_limbs(&cosine));
            }
        }
    }
    (super::Elementary::sin(x), super::Elementary::cos(x))
}

#[inline(always)]
pub(super) fn asin<T: Real>(x: T) -> T {
    if matches!(versus_one(x), Some(Less | Equal)) {
        evaluate!(asin(x))
    } else {
        T::from(NAN)
    }
}

#[inline(always)]
pub(super) fn acos<T: Real>(x: T) -> T {
    if matches!(versus_one(x), Some(Less | Equal)) {
        evaluate!(acos(x))
    } else {
        T::from(NAN)
    }
}

#[inline(always)]
pub(super) fn atan<T: Real>(x: T) -> T {
    if first(x).is_finite() {
        evaluate!(atan(x))
    } else {
        super::Elementary::atan2(x, T::ONE)
    }
}

#[inline(always)]
pub(super) fn atan2<T: Real>(mut y: T, mut x: T) -> T {
    let (rise, run) = (first(y), first(x));
    if !(rise.is_finite() && run.is_finite()) {
        if rise.is_nan() || run.is_nan() {
            return T::from(rise + run);
        }
        // Beside an infinity, a finite coordinate counts as zero.
        [y, x] = [rise, run].map(|head| T::from(f64::from(head.is_infinite()).copysign(head)));
    }
    evaluate!(atan2(y, x))
}

#[inline(always)]
pub(super) fn acosh<T: Real>(x: T) -> T {
    match first(x) {
        INFINITY => x,
        head if head > 0.0 && versus_one(x) != Some(Less) => evaluate!(acosh(x)),
        _ => T::from(NAN),
    }
}

#[inline(always)]
pub(super) fn atanh<T: Real>(x: T) -> T {
    match versus_one(x) {
        Some(Less) => evaluate!(atanh(x)),
        Some(Equal) => T::from(INFINITY.copysign(first(x))),
        _ => T::from(NAN),
    }
}

/// A power of zero, an infinity or NaN: `inverse` for a negative exponent, and with the sign of
/// the base if it is `odd`.
fn limiting_power<T: Real>(base: f64, inverse: bool, odd: bool) -> T {
    let signed = if odd {
        base + base
    } else {
        (base + base).abs()
    };
    T::from(if inverse { 1.0 / signed } else { signed })
}

#[inline(always)]
pub(super) fn pow<T: Real>(x: T, y: T) -> T {
    if is_positive(first(x)) && first(y).is_finite() && y.limbs() != T::ONE.limbs() {
        evaluate!(approximate_pow(x, y))
    } else {
        unusual_pow(x, y)
    }
}

#[inline(never)]
fn unusual_pow<T: Real>(x: T, y: T) -> T {
    let (base, exponent) = (first(x), first(y));
    if exponent == 0.0 || x.limbs() == T::ONE.limbs() {
        T::ONE
    } else if base.is_nan() || exponent.is_nan() {
        T::from(base + exponent)
    } else if y.limbs() == T::ONE.limbs() {
        x
    } else if exponent.is_infinite() {
        match versus_one(x) {
            Some(Equal) => T::ONE,
            size => T::from(if (size == Some(Greater)) == (exponent > 0.0) {
                INFINITY
            } else {
                0.0
            }),
        }
    } else if !is_positive(base.abs()) {
        limiting_power(base, exponent < 0.0, is_odd(y) == Some(true))
    } else {
        match is_odd(y) {
            Some(true) => -super::Elementary::pow(x.abs(), y),
            Some(false) => super::Elementary::pow(x.abs(), y),
            None => T::from(NAN),
        }
    }
}

#[inline(always)]
pub(super) fn powi<T: Real>(x: T, n: i64) -> T {
    match n {
        0 => T::ONE,
        _ if !is_positive(first(x).abs()) => limiting_power(first(x), n < 0, n & 1 != 0),
        1 => x,
        _ => evaluate!(approximate_powi(x; n)),
    }
}

#[inline(always)]
pub(super) fn rootn<T: Real>(x: T, n: i64) -> T {
    match n {
        _ if n == 0 || (n & 1 == 0 && first(x) < 0.0) => T::from(NAN),
        _ if !is_positive(first(x).abs()) => limiting_power(first(x), n < 0, n & 1 != 0),
        1 => x,
        _ => evaluate!(approximate_rootn(x; n)),
    }
}

#[inline(always)]
pub(super) fn cbrt<T: Real>(x: T) -> T {
    rootn(x, 3)
}

#[inline(always)]
pub(super) fn rsqrt<T: Real>(x: T) -> T {
    if first(x) == 0.0 {
        T::from(1.0 / first(x))
    } else {
        rootn(x, -2)
    }
}

#[inline(always)]
pub(super) fn hypot<T: Real>(x: T, y: T) -> T {
    match (first(x).abs(), first(y).abs()) {
        (a, b) if is_positive(a) && is_positive(b) => evaluate!(approximate_hypot(x, y)),
        (INFINITY, _) | (_, INFINITY) => T::from(INFINITY),
        (a, b) if a.is_nan() || b.is_nan() => T::from(a + b),
        (0.0, _) => y.abs(),
        _ => x.abs(),
    }
}
