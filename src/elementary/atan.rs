//! Inverse trigonometric functions. Each is the angle of a point.

use std::hint::select_unpredictable;

use super::arg::Arg;
use super::constants::pi;
use super::function::Function;
use super::series::{Series, Terms};
use super::tables::{ARCTANGENT, QUARTER_PI, RECIPROCALS};
use crate::wide::{Approx, Fixed, Mixed, pow2, tuned};

/// Half the step of the table, and the error in choosing the entry.
const REDUCED: f64 = 1.001 * pow2(-8);

/// `1 - atan(z) / z`, as a series in `z^2`, to be multiplied by `z` in fixed point.
struct Deficit;

impl Series for Deficit {
    const TERMS: Terms =
        Terms::new(RECIPROCALS.entries(), 1, 2, REDUCED * REDUCED).weighted(REDUCED);
}

/// The same series, accurate enough for a result with a small relative error.
struct AtanRatio;

impl Series for AtanRatio {
    const TERMS: Terms = Terms::new(RECIPROCALS.entries(), 1, 2, REDUCED * REDUCED);
}

/// The angle of the point `(x, y)`, which is on no axis. `None` for a small angle, which is then below [`REDUCED`].
///
/// 1. Let `a <= b` be the magnitudes of the coordinates, and `c` the multiple of 1/128 nearest to `a / b`.
/// 2. Then `atan(a / b) = atan c + atan z`, where `z = (a - c b) / (b + c a)`. A table and a series give the two terms.
/// 3. The angle's magnitude is 0, `pi / 2` or `pi`, plus or minus `atan(a / b)`.
///
/// | source of absolute error | units |
/// |---|---|
/// | half the numerator of `z` errs by 3, and is divided by half the denominator, which is at least 1/4 | 12 |
/// | half the denominator errs by 3 too, which counts `abs(z)` times as much | 1 |
/// | the division | `QUOTIENT_ERROR` |
/// | the series, and its product with `z` | its own bound, and `MUL_ERROR` |
/// | the product `z^2` | 1 |
/// | the table entry | 1 |
/// | two complements | 2 |
/// | up to four times `pi / 4` | 4 |
/// | second-order terms | 1 |
/// | the coordinates: each moves the angle by at most half its relative error | the larger `err` |
#[inline(always)]
fn large_angle<const N: usize>(y: Approx<N>, x: Approx<N>) -> Option<Approx<N>> {
    let (negative, left) = (y.value.negative, x.value.negative);
    let rank = |v: Approx<N>| i128::from(v.value.exp) << 64 | i128::from(v.value.mant.top());
    let steep = rank(y) > rank(x);
    let b = Fixed::select(steep, y.value.mant, x.value.mant);
    let a = Fixed::select(steep, x.value.mant, y.value.mant).shr(x.value.exp.abs_diff(y.value.exp));
    let step = (b.top() >> 40) as u32 | 1 << 23;
    let index = (((a.top() >> 33) as u32 + step / 2) / step).min(128);
    if (index == 0) & !steep & !left {
        return None;
    }

    // Both are halved, so that the denominator is below 1.
    let half_c = u64::from(index) << 56;
    let numerator = a.shr_bits(1) - b.scale(half_c);
    let denominator = b.shr_bits(1) + a.scale(half_c);
    let below = numerator.top() >> 63 != 0;
    let shift = u32::from(denominator.top() >> 63 == 0);
    let numerator = numerator.complement_if(below).shl_from(0, shift + 1);
    let z = numerator.half_quotient(denominator.shl_from(0, shift));
    let rest = z - z * Deficit::sum(z * z, true);
    let octant = ARCTANGENT.get(index as usize) + rest.complement_if(below);

    let eighths = select_unpredictable(steep, 2, 4 * u64::from(left));
    let size =
        QUARTER_PI.resize().times(eighths) + Mixed::from(octant).complement_if(steep != left);
    let own = 22 + Fixed::<N>::QUOTIENT_ERROR + Deficit::error::<N>() + Fixed::<N>::MUL_ERROR;
    Some(Approx::from_mixed(
        negative,
        size,
        x.err.max(y.err).saturating_add(own),
    ))
}

/// `atan(y / x)`, for a ratio up to [`REDUCED`].
#[inline(always)]
fn small_angle<const N: usize>(y: Approx<N>, x: Approx<N>) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || {
            let ratio = y / x;
            let size = ratio.value.to_mixed().fraction;
            AtanRatio::scale(ratio, size * size, true)
        },
    )
}

/// The angle of the point `(x, y)`, in `[-pi, pi]`.
#[inline(always)]
pub(super) fn angle<const N: usize>(y: Approx<N>, x: Approx<N>) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || {
            let (negative, left) = (y.value.negative, x.value.negative);
            if y.value.is_zero() {
                return if left { pi().with_sign(negative) } else { y };
            }
            if x.value.is_zero() {
                return pi().ldexp(-1).with_sign(negative);
            }
            match large_angle(y, x) {
                Some(angle) => angle,
                None => small_angle(y, x),
            }
        },
    )
}

/// `sqrt(1 - x^2)`, computed as `sqrt((1 - |x|) (1 + |x|))` so that it stays accurate near 1.
#[inline(never)]
fn other_leg<const N: usize>(x: &Arg<N>) -> Approx<N> {
    (x.excess().abs() * (Approx::ONE + x.approx.abs())).sqrt()
}

/// atan: the arctangent.
#[derive(Clone, Copy)]
pub(crate) struct Atan;

impl Function<1> for Atan {
    const SHORTCUT_WORDS: usize = 2;

    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        angle(x.approx, Approx::ONE)
    }

    #[inline(always)]
    fn shortcut<const N: usize>(self, [x]: [Approx<N>; 1]) -> Option<Approx<N>> {
        large_angle(x, Approx::ONE)
    }
}

/// atan2: the angle of the point `(x, y)`. The signs of zeros count.
#[derive(Clone, Copy)]
pub(crate) struct Atan2;

impl Function<2> for Atan2 {
    #[inline]
    fn approximate<const N: usize>(self, [y, x]: [&Arg<N>; 2]) -> Approx<N> {
        angle(y.approx, x.approx)
    }
}

/// asin: the arcsine, for `|x| <= 1`.
#[derive(Clone, Copy)]
pub(crate) struct Asin;

impl Function<1> for Asin {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        angle(x.approx, other_leg(x))
    }
}

/// acos: the arccosine, for `|x| <= 1`.
#[derive(Clone, Copy)]
pub(crate) struct Acos;

impl Function<1> for Acos {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        angle(other_leg(x), x.approx)
    }
}
