//! Logarithms.

use super::arg::Arg;
use super::exact;
use super::exp::in_base_two;
use super::function::Function;
use super::series::{Series, Terms};
use super::tables::{
    LN2, LOG_COARSE, LOG_COARSE_FACTOR, LOG_FINE, LOG_FINE_FACTOR, RECIPROCALS, TWICE_LOG10_E,
};
use crate::wide::{Approx, Fixed, Mixed, Wide, pow2, tuned};

/// Within `2^NEAR_ONE` of 1, the logarithm is a series in `x - 1`.
const NEAR_ONE: i32 = -12;
/// A bound on the `u` of [`fixed_log`]: `2^-14 / (1 - 127 / 2^14)`, with a margin for the rounding of the factors.
const REDUCED: f64 = 1.008 * pow2(-14);

/// `-ln(1 - r) / r - 1`, to be multiplied by `r` in fixed point.
struct Reduced;

impl Series for Reduced {
    const TERMS: Terms = Terms::new(RECIPROCALS.entries(), 0, 1, REDUCED).weighted(REDUCED);
}

/// The same series, accurate enough for a result with a small relative error.
struct Log1pRatio;

impl Series for Log1pRatio {
    const TERMS: Terms = Terms::new(RECIPROCALS.entries(), 0, 1, 1.001 * pow2(NEAR_ONE));
}

/// The magnitude of `ln |x|` in fixed point, and its absolute error in units. `|x|` must be at least `2^NEAR_ONE` away
/// from 1.
///
/// 1. Write `|x| = m 2^e`, with `m` in `[1/2, 1)`.
/// 2. Two tabulated factors bring `m` just below 1: `m (1 + a) (1 + b) = 1 - u`, with `0 <= u <= REDUCED`.
/// 3. So `ln |x| = e ln 2 - ln(1 + a) - ln(1 + b) + ln(1 - u)`. Tables give the middle terms, and a series the last.
///
/// | source of error | units |
/// |---|---|
/// | the two truncated products in `u` | 3 |
/// | two table entries | 2 |
/// | the series, and its product with `u` | its own bound, and `MUL_ERROR` |
/// | `ln 2`, which errs by 1, times `e` | `abs(e)` |
/// | the complement | 1 |
/// | the relative error of `x`, and its square | `x.err + 1` |
#[inline(always)]
pub(super) fn fixed_log<const N: usize>(x: Approx<N>) -> (Mixed<N>, u64) {
    let Wide { exp, mant, .. } = x.value;
    let i = (mant.top() >> 56 & 127) as usize;
    let coarse = -(mant + mant.scale(LOG_COARSE_FACTOR[i]));
    let j = (coarse.top() >> 50 & 127) as usize;
    let factor = LOG_FINE_FACTOR[j];
    let u = coarse - Fixed::from_word(factor) + coarse.scale(factor);
    let deficit = LOG_COARSE.get(i) + LOG_FINE.get(j) + u + u * Reduced::sum(u, false);

    let doublings = u64::from(exp.unsigned_abs());
    let size = LN2.resize().times(doublings) + Mixed::from(deficit).complement_if(exp > 0);
    let own = 7 + Reduced::error::<N>() + Fixed::<N>::MUL_ERROR + doublings;
    (size, x.err.saturating_add(own))
}

/// `ln |x|`, for `|x|` at least `2^NEAR_ONE` away from 1.
#[inline(always)]
fn away_from_one<const N: usize>(x: Approx<N>) -> Approx<N> {
    let (size, units) = fixed_log(x);
    Approx::from_mixed(x.value.exp <= 0, size, units)
}

/// [`away_from_one`], out of line.
#[inline(always)]
pub(super) fn log_away_from_one<const N: usize>(x: Approx<N>) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || away_from_one(x),
    )
}

/// `ln(1 + x)`, for `|x|` up to about `2^NEAR_ONE`.
#[inline(always)]
fn log1p_small<const N: usize>(x: Approx<N>) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || {
            if x.value.is_zero() {
                return x;
            }
            Log1pRatio::scale(x, x.value.to_mixed().fraction, !x.value.negative)
        },
    )
}

/// `ln |x|`.
#[inline(always)]
pub(super) fn log<const N: usize>(x: &Arg<N>) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || {
            if is_near_one(x.value()) {
                near_one(x)
            } else {
                away_from_one(x.approx)
            }
        },
    )
}

/// Whether `|x|` is within `2^NEAR_ONE` of 1.
#[inline(always)]
fn is_near_one<const N: usize>(x: Wide<N>) -> bool {
    // The exponent and the leading bits of the fraction as one integer, which is 0 at 1.
    let position = (i64::from(x.exp - 1) << 32) + (x.mant.top() << 1 >> 32) as i64;
    (-(2 << (32 + NEAR_ONE))..1 << (32 + NEAR_ONE)).contains(&position)
}

#[inline(never)]
fn near_one<const N: usize>(x: &Arg<N>) -> Approx<N> {
    let logarithm = log1p_small(x.excess());
    if logarithm.value.is_zero() {
        logarithm.abs()
    } else {
        logarithm
    }
}

/// `ln(1 + x)`, for `x` that is not near -1.
#[inline(never)]
pub(super) fn log1p_of<const N: usize>(x: Approx<N>) -> Approx<N> {
    if x.value.is_zero() || x.value.exp <= NEAR_ONE {
        log1p_small(x)
    } else {
        log_away_from_one(Approx::ONE + x)
    }
}

/// log: `ln |x|`.
#[derive(Clone, Copy)]
pub(crate) struct Log;

impl Function<1> for Log {
    #[inline(always)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        log(x)
    }

    /// Only the shortcut of `pow` calls this.
    #[inline(always)]
    fn shortcut<const N: usize>(self, [x]: [Approx<N>; 1]) -> Option<Approx<N>> {
        if x.value.negative || is_near_one(x.value) {
            return None;
        }
        Some(away_from_one(x))
    }
}

/// log2: the logarithm to base 2.
#[derive(Clone, Copy)]
pub(crate) struct Log2;

impl Function<1> for Log2 {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        match x.exact() {
            Some(Wide { exp, mant, .. }) if mant == Fixed::HALF => {
                Approx::exact(Wide::from_i64(i64::from(exp) - 1))
            }
            _ => in_base_two(log(x)),
        }
    }
}

/// log10: the logarithm to base 10.
#[derive(Clone, Copy)]
pub(crate) struct Log10;

impl Function<1> for Log10 {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        log(x) * Approx::constant(TWICE_LOG10_E, -1)
    }

    #[inline(never)]
    fn evaluate<const N: usize>(self, all @ [x]: [&Arg<N>; 1]) -> Approx<N> {
        let logarithm = self.approximate(all);
        exact::recognise(logarithm, || {
            let n = exact::nearest_short(logarithm).to_i64()?;
            (exact::power(Wide::from_i64(10), n)? == x.widest()?).then(|| Wide::from_i64(n))
        })
    }
}

/// log1p: `ln(1 + x)`.
#[derive(Clone, Copy)]
pub(crate) struct Log1p;

impl Function<1> for Log1p {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let value = x.value();
        if value.negative & (value.exp >= 0) && !value.is_zero() {
            log_away_from_one(-x.excess())
        } else {
            log1p_of(x.approx)
        }
    }
}
