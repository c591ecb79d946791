//! Conversions between the formats, and from sums of doubles.

use std::hint::select_unpredictable;

use super::encoding::Encoding;
use super::flags::Flags;
use super::round::{Outcome, round_in_line};
use super::unpacked::Unpacked;
use super::value::Value;
use crate::Rounding;
use crate::wide::Register;
use crate::wide::words::join;

/// The NaN `x` in another format, with its sign and as much of its payload as fits.
fn carry_nan<A: Encoding, B: Encoding>(x: A) -> B {
    let (negative, _, significand) = x.fields();
    let payload = significand << (128 - A::PRECISION) >> (128 - B::PRECISION);
    B::from_fields(negative, B::NOT_FINITE, payload)
}

/// `x` rounded to the format `B`, and the exceptions of that. A NaN becomes quiet.
#[inline]
pub(crate) fn convert<A: Encoding, B: Encoding>(x: A, mode: Rounding) -> (B, Flags) {
    match x.value() {
        Value::Finite(x) => round_in_line(x, mode).split(),
        Value::Nan => {
            let (quiet, flags) = Outcome::nan(x, x).split();
            (carry_nan(quiet), flags)
        }
        value => Outcome::of(value, [B::DEFAULT_NAN; 2], mode).split(),
    }
}

/// `x` in a format that holds it. A NaN keeps its payload, and stays signalling if it is.
#[inline]
pub(crate) fn widen<A: Encoding, B: Encoding>(x: A) -> B {
    let (negative, field, significand) = x.fields();
    match field {
        _ if x.is_unsupported() => B::DEFAULT_NAN,
        0 => convert(x, Rounding::Nearest).0,
        _ if field == A::NOT_FINITE => carry_nan(x),
        _ => B::from_fields(
            negative,
            field + (B::BIAS - A::BIAS) as u16,
            significand << (B::PRECISION - A::PRECISION),
        ),
    }
}

/// `a + b` for terms of at most 64 bits, or `None` if that is zero. An inexact sum has a sticky bit at or below bit 2.
#[inline(always)]
fn sum_of_two(a: Unpacked, b: Unpacked) -> Option<Unpacked> {
    let swap = (a.exponent, a.significand) < (b.exponent, b.significand);
    let (large, small) = if swap { (b, a) } else { (a, b) };
    let (first, whole) = (large.significand >> 1, small.significand >> 1);
    // The shift loses bits only if the terms are far apart. Then the sum is normalised by at most two places,
    // which takes the sticky bit from bit 0 to at most bit 2.
    let gap = (large.exponent - small.exponent).min(127) as u32;
    let second = whole >> gap | u128::from(whole.trailing_zeros() < gap);
    let total = select_unpredictable(a.negative == b.negative, first + second, first - second);
    (total != 0).then(|| Unpacked::from_fixed(large.negative, total, large.exponent - 126))
}

/// The sum of finite `terms`, with a sticky bit in bit 0, or `None` for zero.
#[inline(never)]
fn sum_of_many(terms: &[f64]) -> Option<Unpacked> {
    let sum = Register::from_terms(terms);
    let exponent = sum.exponent()?;
    let mut words = sum.magnitude().0.iter().rev().copied();
    let [first, second, third] = [(); 3].map(|()| words.next().unwrap_or(0));
    let shift = first.leading_zeros();
    let lowest = u128::from(third) << shift;
    let sticky = lowest as u64 != 0 || words.any(|word| word != 0);
    let significand = join(first, second) << shift | lowest >> 64 | u128::from(sticky);
    Some(Unpacked::new(exponent, significand).with_sign(sum.signum() < 0))
}

/// The result for `limbs` whose sum is zero or not finite.
#[inline(never)]
fn special_sum<E: Encoding>(limbs: &[f64], mode: Rounding) -> Outcome<E> {
    let has = |value: Value| limbs.iter().any(|limb| limb.value() == value);
    let mut nans = limbs.iter().copied().filter(|x| x.value() == Value::Nan);
    if let Some(first) = nans.next() {
        // A signalling NaN must be one of the two, wherever it is.
        let second = nans.max_by_key(|&x| Encoding::is_signalling(x));
        return Outcome::nan(widen(first), widen(second.unwrap_or(first)));
    }
    let sum = match [false, true].map(|negative| has(Value::Infinite(negative))) {
        [true, true] => Value::DomainError,
        [true, false] => Value::Infinite(false),
        [false, true] => Value::Infinite(true),
        _ if limbs.iter().all(|limb| limb.value().number().is_none()) => limbs[0].value(),
        _ => Value::Zero(mode == Rounding::Down),
    };
    Outcome::of(sum, [E::DEFAULT_NAN; 2], mode)
}

/// The sum of any `limbs`, with a sticky bit at or below bit 2. If the sum is zero or not finite, `Err` holds the
/// final result in the format `E`.
///
/// If all limbs are zero, the result has the sign of the first. Limbs that cancel give the zero that an addition in
/// `mode` would.
#[inline(always)]
pub(crate) fn sum_of_limbs<E: Encoding, const N: usize>(
    limbs: [f64; N],
    mode: Rounding,
) -> Result<Unpacked, Outcome<E>> {
    use Value::{Finite, Zero};
    let sum = match limbs[..] {
        [hi, lo] => match (hi.value(), lo.value()) {
            (Finite(a), Finite(b)) => sum_of_two(a, b),
            (Finite(x), Zero(_)) | (Zero(_), Finite(x)) => Some(x),
            _ => None,
        },
        _ if limbs.iter().all(|x| x.fields().1 != f64::NOT_FINITE) => sum_of_many(&limbs),
        _ => None,
    };
    sum.ok_or_else(|| special_sum(&limbs, mode))
}
