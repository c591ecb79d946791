//! Wide numbers rounded to limbs.

use std::hint::select_unpredictable;

use super::Real;
use super::format::Limbs;
use crate::Rounding;
use crate::eft::fast_two_sum;
use crate::wide::words::funnel;
use crate::wide::{Approx, Fixed, Register, Wide};

/// The bits that `limbs` doubles always hold: each one after the first gains a bit from its sign.
const fn span(limbs: usize) -> u32 {
    54 * limbs as u32 - 1
}

/// Whether `result` is accurate enough for [`nearest`]: its relative error is below `2^-(span(N) + 1)`, and so below
/// half the last place of a number of `span(N)` bits.
#[inline(always)]
pub(super) fn suffices<const N: usize>(result: Approx<N>) -> bool {
    result.err >> (Fixed::<N>::BITS - span(N) - 1) == 0
}

/// `result` in `T`, which has `N` limbs. For a result that [`suffices`], this adds an error of at most `2^-span(N)`.
///
/// - If a number of `span(N)` bits lies within the error bound, that number is taken. At most one can, so the result
///   is exact whenever the true value is that short. The move is no larger than the error bound, in
///   units of the last word.
/// - Otherwise the last limb is rounded to nearest.
#[inline(always)]
pub(super) fn nearest<T: Real, const N: usize>(result: Approx<N>) -> T {
    let rest = rest_beyond_error(result);
    match split(result.value, rest) {
        Some(limbs) => T::from_quad(limbs),
        None => through_register(
            result.value,
            if rest == 0 { span(N) } else { 0 },
            Rounding::Nearest,
        ),
    }
}

/// The limbs of [`nearest`] as a dd or qd, if `result` [`suffices`] and needs no special care.
#[inline(always)]
pub(super) fn ordinary<const N: usize>(result: Approx<N>) -> Option<Limbs> {
    if suffices(result) {
        split(result.value, rest_beyond_error(result))
    } else {
        None
    }
}

/// `result` less the nearest number of `span(N)` bits, in units of its last word. 0 if that is within its error bound.
#[inline(always)]
fn rest_beyond_error<const N: usize>(result: Approx<N>) -> i64 {
    let spare = 64 - (Fixed::<N>::BITS - span(N));
    let rest = (result.value.mant.0[N - 1] << spare) as i64 >> spare;
    select_unpredictable(rest.unsigned_abs() <= result.err, 0, rest)
}

/// An upper (`up`) or lower bound of the true value, in `L` limbs. It is [`Approx::bound`] rounded outward to `span(L)`
/// bits, which passes no double.
#[inline(always)]
pub(crate) fn outward<T: Real, const L: usize, const N: usize>(result: Approx<N>, up: bool) -> T {
    let bound = result.bound(up);
    let ones = Fixed::<N>::ZERO.complement_if(up != bound.negative);
    let value = bound
        .grow(ones.shr(span(L)))
        .resize::<L>()
        .truncate(span(L));
    match split(value, 0) {
        Some(limbs) => T::from_quad(limbs),
        None => through_register(value, 0, if up { Rounding::Up } else { Rounding::Down }),
    }
}

/// The normalised limbs of `value` rounded to `span(N)` bits, plus `rest` units of its last word.
/// `None` for zero, near the ends of the range, and in the rare case that the limbs come out not normalised.
#[inline(always)]
fn split<const N: usize>(value: Wide<N>, rest: i64) -> Option<Limbs> {
    let Wide {
        negative,
        exp,
        mant,
    } = value;
    let bits = Fixed::<N>::BITS;
    if !(bits as i32 - 1022..=1023).contains(&exp) || value.is_zero() {
        return None;
    }
    let sign = u64::from(negative) << 63;
    let scaled = |digit: i64, end: u32| {
        let signed = select_unpredictable(negative, -digit, digit);
        signed as f64 * f64::from_bits(((exp + 1023 - end as i32) as u64) << 52)
    };
    // Digit `k` is the next 54 bits, read in two's complement. If the bit after them is set, the digit is rounded up,
    // and the next digit is then negative.
    let digit = |k: usize| {
        let word = span(k) as usize / 64;
        let field = funnel(mant.0[word], mant.0[word + 1], span(k) % 64) as i64 >> 9;
        scaled((field + 1) >> 1, span(k + 1))
    };
    let first = ((mant.top() >> 10) + 1) >> 1;
    let mut limbs = [
        f64::from_bits(sign | ((((exp + 1021) as u64) << 52) + first)),
        0.0,
        0.0,
        0.0,
    ];
    let mut carried = digit(1);
    if const { N == 4 } {
        (limbs[1], carried) = fast_two_sum(carried, digit(2));
        (limbs[2], carried) = fast_two_sum(carried, digit(3));
    }
    limbs[N - 1] = carried + scaled(rest, bits);
    let absorbed = (1..N).fold(true, |all, k| {
        all & (limbs[k - 1] + limbs[k] == limbs[k - 1])
    });
    absorbed.then_some(limbs)
}

/// `value`, first rounded to `bits` bits unless that is 0.
#[cold]
#[inline(never)]
fn through_register<T: Real, const N: usize>(value: Wide<N>, bits: u32, mode: Rounding) -> T {
    if value.is_zero() {
        return T::from(if value.negative { -0.0 } else { 0.0 });
    }
    let Wide {
        negative,
        exp,
        mant: Fixed(mut words),
    } = if bits == 0 { value } else { value.round(bits) };
    words.reverse();
    let mut register = Register::new();
    // Beyond these exponents only the sign matters.
    register.add_scaled(
        negative,
        &words,
        exp.clamp(-1100, 1100) - Fixed::<N>::BITS as i32,
    );
    T::from_register(register, mode)
}

/// `result` in `T`, from more words than [`nearest`] takes; NaN if it has no error bound.
///
/// No argument is known whose second attempt ends without a bound. If there is one, it gives NaN and not a wrong number.
#[cold]
pub(super) fn nearest_from_wider<T: Real, const N: usize, const M: usize>(result: Approx<M>) -> T {
    const { assert!(M > N) };
    if result.err == u64::MAX {
        return T::from(f64::NAN);
    }
    // The truncation costs 2 units, and any other error of `result` is below 1.
    nearest::<T, N>(Approx {
        value: result.value.resize(),
        err: 3,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Dd;

    #[test]
    fn a_second_attempt_without_a_bound_gives_no_number() {
        let attempt = |err| nearest_from_wider::<Dd, 2, 4>(Approx { err, ..Approx::ONE });
        assert_eq!(attempt(u64::MAX - 1), Dd::ONE);
        assert!(attempt(u64::MAX).hi.is_nan());
    }
}
