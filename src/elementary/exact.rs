//! Exact cases, by which an interval function gets an exact endpoint where the true one is a double.
//!
//! A number is *short* if it has at most [`SHORT`] significant bits, as every double does. When an approximation is
//! close to a short number, exact arithmetic on eight words checks whether that number is the true result. An argument
//! with over 380 bits from its first set bit to its last can be too long for the check, and the result then stays
//! inexact.
//!
//! The correctly rounded functions find their own exact cases, in `correct/rules`.

use crate::wide::{Approx, Fixed, Wide};

/// The significant bits of a short number.
pub(super) const SHORT: u32 = 66;

/// The exact result that `check` finds, or else `approx`. `check` runs only if a short number may lie within the error
/// of `approx`.
#[inline(always)]
pub(super) fn recognise<const N: usize>(
    approx: Approx<N>,
    check: impl FnOnce() -> Option<Wide<8>>,
) -> Approx<N> {
    // The distance from the significand to the nearest short one, in units of 2^-128. On more than two words, any error
    // is below one such unit.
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

/// `|base|^n` exactly. `None` if eight words cannot compute it, or if it is a power of two beyond `2^(±2^24)`.
pub(super) fn power(base: Wide<8>, n: i64) -> Option<Wide<8>> {
    if base.mant == Fixed::HALF || n == 0 {
        let exponent = i64::from(base.exp - 1).checked_mul(n)?;
        return (exponent.unsigned_abs() < 1 << 24).then(|| Wide::ONE.ldexp(exponent as i32));
    }
    // The base is not a power of two. So a negative power has no finite binary form, and each factor adds a bit.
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
    // Scale a right triangle by a power of two, so that its sides are integers and not all even. Then the hypotenuse is
    // odd, since two odd squares never sum to a square. If it is short, all three sides are thus below `2^SHORT`.
    // So the legs are short and within a factor `2^SHORT` of each other, and the sum of their squares is exact.
    let fits = x
        .mant
        .length()
        .max(y.mant.length())
        .max(x.exp.abs_diff(y.exp))
        <= SHORT;
    (fits && x * x + y * y == candidate * candidate).then_some(candidate)
}
