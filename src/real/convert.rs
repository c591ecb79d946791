//! Conversions between limbs and doubles, integers and exact sums, and scaling.

use super::Real;
use super::arithmetic::is_special;
use super::distil::distil;
use super::format::{Limbs, MAX_LIMBS};
use crate::Rounding;
use crate::eft::fast_two_sum;
use crate::lanes::{Lanes, dispatch};
use crate::wide::{Register, ilogb, pow2};

pub(super) fn from_register<T: Real>(mut sum: Register, mode: Rounding) -> T {
    if sum.signum() == 0 {
        return T::ZERO;
    }
    let negative = sum.signum() < 0;
    // The last limb has a sign of its own, so "toward zero" must become a fixed direction.
    let mode = match mode {
        Rounding::TowardZero if negative => Rounding::Up,
        Rounding::TowardZero => Rounding::Down,
        _ => mode,
    };
    let limbs = (!rounds_past_max::<T>(&sum, mode)).then(|| T::take_limbs(&mut sum, mode));
    let size = match limbs.flatten() {
        Some(limbs) if limbs[0] != 0.0 => return T::from_limbs_unchecked(limbs),
        Some(_) => T::ZERO,
        None if mode == Rounding::Nearest || mode.is_away(negative) => T::from(f64::INFINITY),
        None => T::MAX,
    };
    if negative { -size } else { size }
}

/// Whether `sum` rounds to more than the largest value. Splitting it into limbs would show that too,
/// but by additions that raise the overflow flag, although the result may be finite.
fn rounds_past_max<T: Real>(sum: &Register, mode: Rounding) -> bool {
    if sum.exponent() < Some(1023) {
        return false;
    }
    let (sign, largest) = (f64::from(sum.signum()), T::MAX.limbs());
    let mut rest = sum.clone();
    for limb in &largest[..T::LIMBS - 1] {
        rest.add(-sign * limb);
    }
    sign * rest.round(mode) > largest[T::LIMBS - 1]
}

pub(super) fn from_terms<T: Real>(terms: &[f64]) -> T {
    if terms.iter().all(|&term| term == 0.0) {
        return T::from(terms.iter().copied().reduce(|a, b| a + b).unwrap_or(0.0));
    }
    if terms.iter().any(|term| !term.is_finite()) {
        return T::from(terms.iter().filter(|term| !term.is_finite()).sum::<f64>());
    }
    if terms.len() <= MAX_LIMBS
        && terms.iter().all(|term| term.abs() < pow2(1021))
        && let Some(quad) = distil(std::array::from_fn(|k| {
            terms.get(k).copied().unwrap_or(0.0)
        }))
    {
        return T::from_quad(quad);
    }
    T::from_register(Register::from_terms(terms), Rounding::Nearest)
}

/// [`Real::from_quad`] from the exact sum, for the limbs that a format's quick conversion cannot handle.
#[cold]
#[inline(never)]
pub(crate) fn round_quad<T: Real>(limbs: Limbs) -> T {
    if is_special(limbs[0]) {
        return T::from_limbs_unchecked([limbs[0], 0.0, 0.0, 0.0]);
    }
    match T::from_register(Register::from_terms(&limbs), Rounding::Nearest) {
        rounded if rounded.limbs()[0].is_finite() => rounded,
        _ if limbs[0] < 0.0 => -T::MAX,
        _ => T::MAX,
    }
}

/// An integer of at most 64 bits and a sign, exactly.
#[inline]
pub(crate) fn from_i128<T: Real>(n: i128) -> T {
    let (hi, lo) = fast_two_sum((n >> 32) as i64 as f64 * pow2(32), f64::from(n as u32));
    T::from_quad([hi, lo, 0.0, 0.0])
}

/// The sum of *digits*, doubles that hold successive fields of one string of bits, rounded to nearest.
///
/// The error of each partial sum is a multiple of the unit of the digit just added, and that unit exceeds the next
/// digit. So every fast two-sum is exact. Unless a digit is nearly zero, the limbs are then normalised already.
#[inline]
pub(super) fn from_digits<T: Real>([a, b, c, d]: Limbs) -> T {
    let (first, rest) = fast_two_sum(a, b);
    let (second, rest) = fast_two_sum(rest, c);
    let (third, fourth) = fast_two_sum(rest, d);
    let limbs = [first, second, third, fourth];
    if !((first + second == first) & (second + third == second)) {
        from_terms(&limbs)
    } else if T::GRID_BITS.is_some() {
        onto_grids(limbs)
    } else {
        T::from_quad(limbs)
    }
}

dispatch! {
    /// [`Real::from_quad`] for q50, whose conversion gains from the fused multiply-add of a CPU path.
    fn onto_grids[T: Real](limbs: Limbs) -> T {
        T::from_quad(limbs)
    }
}

#[inline]
pub(super) fn to_f64(x: Limbs) -> f64 {
    if is_special(x[0]) {
        return x[0];
    } else if x[0].abs() >= pow2(1023) {
        return Register::from_terms(&x).round(Rounding::Nearest);
    }
    let (head, error) = fast_two_sum(x[0], x[1]);
    // `head` is the nearest double unless `tail` reaches halfway to its neighbour. Near that size, the relative error of
    // `tail` is at most 2^-52, so the test enlarges it by 2^-50.
    let tail = error + x[2] + x[3];
    if head + tail * (1.0 + pow2(-50)) == head || (x[2] == 0.0 && x[3] == 0.0) {
        head
    } else {
        Register::from_terms(&x).round(Rounding::Nearest)
    }
}

/// The integer part, saturated somewhere beyond 2^64; 0 for NaN.
#[inline]
pub(super) fn truncate(x: Limbs) -> i128 {
    if x[0].abs() < pow2(46) {
        // The later limbs are below 2^-48 of the first. If the ends of a wider range truncate alike, so does the value.
        let margin = if x[1..] == [0.0; 3] { 0.0 } else { pow2(-47) };
        let (inner, outer) = (
            (x[0] * (1.0 - margin)) as i64,
            (x[0] * (1.0 + margin)) as i64,
        );
        if inner == outer {
            return inner.into();
        }
    } else if !x[0].within(0.0, pow2(65)) {
        return x[0] as i128;
    }
    let mut rest = Register::from_terms(&x);
    let high = rest.take_multiple(0, Rounding::TowardZero);
    (high as i128).saturating_add(rest.round_to_multiple(0, Rounding::TowardZero) as i128)
}

/// `x * 2^exponent`, rounded in `mode` where it overflows or a limb underflows.
#[inline]
pub(crate) fn ldexp<T: Real>(x: T, exponent: i32, mode: Rounding) -> T {
    let limbs = x.limbs();
    let biased_exponent = (limbs[0].to_bits() >> 52) as i32 & 0x7ff;
    if (-1022..=1023).contains(&exponent) && biased_exponent + exponent < 2046 {
        let factor = pow2(exponent);
        let scaled = limbs.map(|limb| limb * factor);
        let is_exact = |k: usize| limbs[k] == 0.0 || scaled[k].within(pow2(-1021), pow2(1023));
        if (0..T::LIMBS).all(is_exact) {
            return T::from_limbs_unchecked(scaled);
        }
    }
    ldexp_at_the_ends(x, exponent, mode)
}

#[cold]
#[inline(never)]
fn ldexp_at_the_ends<T: Real>(x: T, exponent: i32, mode: Rounding) -> T {
    let limbs = x.limbs();
    if is_special(limbs[0]) {
        return x;
    }
    // Past these exponents only the sign matters, and the register would merge the limbs.
    let first = ilogb(limbs[0]);
    let exponent = exponent.clamp(-1100 - first, 1100 - first);
    let third = exponent / 3;
    let scale = |limb: f64, sign: i32| {
        limb * pow2(sign * third) * pow2(sign * third) * pow2(sign * (exponent - 2 * third))
    };
    if first + exponent <= 1023 {
        let scaled = T::from_limbs_unchecked(limbs.map(|limb| scale(limb, 1)));
        if scaled.limbs().map(|limb| scale(limb, -1)) == limbs && scaled.abs() <= T::MAX {
            return scaled;
        }
    }
    let mut sum = Register::new();
    limbs
        .into_iter()
        .for_each(|limb| sum.add_ldexp(limb, exponent));
    T::from_register(sum, mode)
}
