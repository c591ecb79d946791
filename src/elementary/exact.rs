//! Exact cases: results that are short enough to be a double, an x87 number or a midpoint of two.
//!
//! An approximation that is close to a short number is checked in exact arithmetic on eight words.
//! An argument too long for that, over 380 bits from first to last, is never called exact.

use crate::wide::{Approx, Fixed, Wide};

/// The significant bits of a short number.
pub(super) const SHORT: u32 = 66;

/// The result of `check` if `approx` may be a short number and `check` finds it, else `approx`.
#[inline(always)]
pub(super) fn recognise<const N: usize>(
    approx: Approx<N>,
    check: impl FnOnce() -> Option<Wide<8>>,
) -> Approx<N> {
    // From the nearest short number, in units of 2^-128.
    let distance = ((approx.value.mant.0[1] << (SHORT - 64)) as i64 >> (SHORT - 64)).unsigned_abs();
    let reach = if N == 2 { approx.err } else { 1 };
    if distance > reach || approx.is_exact() {
        approx
    } else {
        confirm(approx, check)
    }
}

#[cold]
#[inline(never)]
fn confirm<const N: usize>(
    approx: Approx<N>,
    check: impl FnOnce() -> Option<Wide<8>>,
) -> Approx<N> {
    match check() {
        Some(value) if value.mant.length() <= Fixed::<N>::BITS => {
            Approx::exact(value.resize()).with_sign(approx.value.negative)
        }
        _ => approx,
    }
}

/// The short number nearest to `approx`.
pub(super) fn nearest_short<const N: usize>(approx: Approx<N>) -> Wide<8> {
    approx.value.resize::<2>().round(SHORT).resize()
}

/// `a * b`, if eight words compute it exactly.
fn product(a: Wide<8>, b: Wide<8>) -> Option<Wide<8>> {
    (a.mant.length().div_ceil(64) + b.mant.length().div_ceil(64) <= 8).then(|| a * b)
}

/// `|base|^n`, if it is a binary number of moderate length and exponent.
pub(super) fn power(base: Wide<8>, n: i64) -> Option<Wide<8>> {
    if base.mant == Fixed::HALF || n == 0 {
        let exponent = i64::from(base.exp - 1).checked_mul(n)?;
        return (exponent.unsigned_abs() < 1 << 24).then(|| Wide::ONE.ldexp(exponent as i32));
    }
    // Every factor adds a bit at least.
    if !(1..512).contains(&n) {
        return None;
    }
    (0..n.ilog2()).rev().try_fold(base.abs(), |partial, bit| {
        let square = product(partial, partial)?;
        if n >> bit & 1 == 0 {
            Some(square)
        } else {
            product(square, base.abs())
        }
    })
}

/// `candidate`, a short number, if it is the hypotenuse of `x` and `y`.
pub(super) fn hypotenuse(x: Wide<8>, y: Wide<8>, candidate: Wide<8>) -> Option<Wide<8>> {
    // The sides of a short hypotenuse are short and within `2^SHORT` of each other, and then the
    // sum of their squares is exact.
    let fits = x
        .mant
        .length()
        .max(y.mant.length())
        .max(x.exp.abs_diff(y.exp))
        <= SHORT;
    (fits && x * x + y * y == candidate * candidate).then_some(candidate)
}
