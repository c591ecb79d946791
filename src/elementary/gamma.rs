//! The gamma function and the logarithm of its magnitude.
//!
//! A moderate `x` is an integer plus some `t` with `|t| <= 1/2`. Then `gamma(x)` follows from the
//! power series of `1 / gamma(1 + t)` and from `gamma(x + 1) = x gamma(x)`, which keeps the relative
//! error small beside the poles. A large `x` takes Stirling's series, after a reflection if it is negative.

use super::arg::Arg;
use super::constants::pi;
use super::exp::{exp2_of, in_base_two};
use super::function::Function;
use super::log::{fixed_log, log_away_from_one, log1p_of};
use super::series::{Series, Terms, signed_product, unit};
use super::tables::{RECIPROCAL_GAMMA, STIRLING, STIRLING_CONSTANT};
use super::trig::sine_of_half_turns;
use crate::wide::words::high;
use crate::wide::{Approx, Fixed, Mixed, Wide, pow2, scale_error, tuned};

/// From here on, a positive number is large.
const LARGE: Wide<1> = Wide::from_i64(64);
/// From here down, a negative number is large.
///
/// The reflection formula for lgamma would cancel near a zero of lgamma. Down here, each zero is within 2^-1180 of a
/// pole. No argument but the pole itself is nearer to a pole than 2^-1074, so none comes near a zero.
const LARGE_NEGATIVE: Wide<1> = Wide::from_i64(-192);
/// The words of [`RECIPROCAL_GAMMA`].
const WIDEST: usize = 12;
/// The units that the terms left out of [`RECIPROCAL_GAMMA`] may cost. The limit is low because lgamma magnifies this
/// error near its zeros.
const OMITTED: u64 = 16;
/// The largest integer whose gamma is below 2^128.
const LAST_FACTORIAL: i64 = 35;

/// Stirling's series, in `(16 / z)^2`: the `s` in `ln gamma(z) = (z - 1/2) ln z - z + ln(2 pi) / 2 + z s`.
///
/// Its error is below the first term left out. [`Series`] expects falling coefficients, but the later ones here grow.
/// Each is less than 6 times the one before, and the argument is at most 1/16, so the partial sums still stay positive.
struct Stirling;

impl Series for Stirling {
    const TERMS: Terms = Terms::new(STIRLING.entries(), 0, 1, pow2(-4));
}

#[inline(always)]
fn is_large<const N: usize>(x: Wide<N>) -> bool {
    let limit = if x.negative { LARGE_NEGATIVE } else { LARGE };
    !x.is_zero() && !x.resize().is_smaller(limit)
}

/// `ln gamma(z)`, for `z` of at least [`LARGE`].
///
/// With the sum `s` of [`Stirling`], it is `(z - 1/2) (ln z - 1 + s) + (ln(2 pi) - 1 + s) / 2`.
#[inline(never)]
fn stirling<const N: usize>(z: Approx<N>) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || {
            let square = Approx::ONE.ldexp(8) / (z * z);
            let sum = Stirling::sum(square.value.to_mixed().fraction, true);
            // The sum is below 2^-15 and nearly proportional to `square`. So the relative error of `square` adds
            // 2^-15 of itself to the absolute error of the sum.
            let sum_units = Stirling::error::<N>() + scale_error(square.err, -15);
            let (mut factor, log_units) = fixed_log(z);
            factor.whole -= 1;
            let factor = Approx::from_mixed(false, factor + sum.into(), log_units + sum_units);
            let rest = STIRLING_CONSTANT.resize() + sum.shr_bits(1);
            (z - Approx::ONE.ldexp(-1)) * factor
                + Approx::from_mixed(false, rest.into(), sum_units + 2)
        },
    )
}

/// `sin(pi x) / pi` and `ln gamma(1 - x)`, for a large negative `x`. They give `gamma(x)` by the reflection formula,
/// `gamma(x) gamma(1 - x) sin(pi x) / pi = 1`.
#[inline(never)]
fn reflect<const N: usize>(x: &Arg<N>) -> (Approx<N>, Approx<N>) {
    let sine = sine_of_half_turns(x, 0, true);
    (sine / pi(), stirling(Approx::ONE - x.approx))
}

/// How many terms of [`RECIPROCAL_GAMMA`] leave out less than [`OMITTED`], for `|t|` up to 0.5001.
///
/// 1. Hankel's integral bounds `1 / gamma(1 + t)` by 2^264 on the circle `|t| = 32`.
/// 2. By Cauchy's estimate, the coefficient of `t^k` is then at most `2^264 / 32^k`.
/// 3. So the terms beyond the table sum to less than 2^-790.
/// 4. The loop adds the table's own terms to that, from the last one back, until the sum passes the limit.
const fn reciprocal_terms(words: usize) -> usize {
    // `rest` bounds the sum of the entries from `terms` on, each times its power of `t`.
    let (mut terms, mut rest) = (RECIPROCAL_GAMMA.len(), pow2(-790));
    loop {
        let entry = RECIPROCAL_GAMMA[terms - 1].0;
        let sign = (entry[0] as i64 >> 63) as u64;
        let (mut size, mut i) = (unit(WIDEST), 0);
        while i < WIDEST {
            size += (entry[i] ^ sign) as f64 * unit(i + 1);
            i += 1;
        }
        // 1.0002 to any power in the table is below 1.04.
        rest += 1.04 * size * pow2(1 - terms as i32);
        if rest > OMITTED as f64 * unit(words) {
            return terms;
        }
        terms -= 1;
    }
}

/// `(1 + s) (2 + s) ... (m + s)` for `s = ±size`, with `|s|` up to 0.5001 and `m` up to 192.
///
/// The factors `k + s` and `m + 1 - k + s` are taken as a pair, whose product is `s (s + m + 1) + k (m + 1 - k)`.
///
/// | source of relative error | units |
/// |---|---|
/// | `s` errs by 2 in fixed point, and the sum of all `1 / (k + s)` is below 8 | 16 |
/// | a pair is above 0.74 and errs by `2 N + 1` in fixed point; its truncation costs 2 | `3 N + 4` a pair |
/// | multiplying by a pair | `Wide::MUL_ERROR` a pair |
/// | the unpaired factor in the middle, for an odd `m` | 4 |
/// | second-order terms | 1 |
#[inline(always)]
fn rising_product<const N: usize>(size: Fixed<N>, negative: bool, m: u64) -> Approx<N> {
    let plus = |part: Mixed<N>, integer: u64| {
        let whole = part.whole.wrapping_add(integer);
        Wide::from_mixed(false, Mixed { whole, ..part })
    };
    let shared = size.times(m + 1).complement_if(negative) + (size * size).into();
    let mut value = if m % 2 == 1 {
        plus(Mixed::from(size).complement_if(negative), m.div_ceil(2))
    } else {
        Wide::ONE
    };
    for k in 1..m / 2 + 1 {
        value = value * plus(shared, k * (m + 1 - k));
    }
    let each = 3 * N as u64 + 4 + Wide::<N>::MUL_ERROR;
    Approx {
        value,
        err: 21 + m / 2 * each,
    }
}

/// The factors of `gamma(x)`, for an `x` that is not large. It is split into an integer `±n` and a rest `t`.
///
/// | case | `x` | `gamma(x)` |
/// |---|---|---|
/// | `left` | `t - n` | `(-1)^n / (reciprocal * t * product)` |
/// | otherwise | `t + n` | `product / reciprocal` |
struct Parts<const N: usize> {
    /// Whether `x` is below 1/2, so that `x = t - n`.
    left: bool,
    n: u64,
    t: Approx<N>,
    /// `(reciprocal - 1) / t`, which falls from 0.873 to 0.256.
    slope: Approx<N>,
    /// `1 / gamma(1 + t)`, which rises from 0.564 to 1.13.
    reciprocal: Approx<N>,
    /// `(1 - t) ... (n - t)` if `left`, else `(1 + t) ... (n - 1 + t)`.
    product: Approx<N>,
}

impl<const N: usize> Parts<N> {
    /// The series gives half the slope. Its absolute error is at most `2 MUL_ERROR + 8 + OMITTED` units:
    ///
    /// 1. A step of Horner's rule costs `MUL_ERROR + 2` for its product, and 1 for its coefficient.
    /// 2. Each later step multiplies that error by `|t| <= 0.5001`. So all steps cost at most `2 MUL_ERROR + 7`.
    /// 3. `t` errs by 2 in fixed point, which costs 1.
    /// 4. The terms left out cost [`OMITTED`].
    ///
    /// Half the reciprocal is `1/2 + t slope / 2`. It inherits about half of that error, and adds `MUL_ERROR + 2` for
    /// the product and 1 for `t`. So the same bound holds for it.
    #[inline(never)]
    fn new(x: &Arg<N>) -> Self {
        tuned::<N, _>(
            #[inline(always)]
            || {
                let negative = x.value().negative;
                let (n, s) = x.nearest_integer(0);
                // Only limbs that are not finite can exceed the limit.
                let n = n.min(192);
                let t = if negative { -s } else { s };
                let size = s.value.to_mixed().fraction;
                let mut sum = Fixed::ZERO;
                for entry in RECIPROCAL_GAMMA[..const { reciprocal_terms(N) }]
                    .iter()
                    .rev()
                {
                    sum = entry.resize() + signed_product(sum, size, t.value.negative);
                }
                let half = Fixed::HALF + signed_product(sum, size, t.value.negative);
                let units = 2 * Fixed::<N>::MUL_ERROR + 8 + OMITTED;
                let twice = |half: Fixed<N>| Approx::from_mixed(false, half.into(), units).ldexp(1);
                let left = negative || n == 0;
                Self {
                    left,
                    n,
                    t,
                    slope: twice(sum),
                    reciprocal: twice(half),
                    product: rising_product(size, s.value.negative, n - u64::from(!left)),
                }
            },
        )
    }

    /// `1 / gamma(x)`, in the case `left`.
    #[inline(never)]
    fn inverse(&self) -> Approx<N> {
        let inverse = self.reciprocal * self.t * self.product;
        if self.n % 2 == 1 { -inverse } else { inverse }
    }
}

/// `|inverse| - 1` on `N` words, for an `inverse` on `M >= N` words whose magnitude is from 1/2 to 2.
fn excess<const M: usize, const N: usize>(inverse: Approx<M>) -> Approx<N> {
    let value = inverse.value.abs() - Wide::ONE;
    // `|inverse| < 2`, so its absolute error is at most `2 inverse.err` units of `M` words, and the subtraction adds 2.
    // Dividing by the least `value`, 2^(exp - 1), makes that relative. The truncation to `N` words is in the last 3.
    let shift = 2 - value.exp - 64 * (M as i32 - N as i32);
    Approx {
        value: value.resize(),
        err: if value.is_zero() {
            u64::MAX
        } else {
            scale_error(inverse.err + 1, shift).saturating_add(3)
        },
    }
}

/// `ln |gamma(x)|` for a negative `x`, given `inverse = 1 / gamma(x)` with a magnitude from 1/2 to 2.
///
/// lgamma has two zeros between each pair of integers from -2 down. Near a zero, `|inverse| - 1` cancels, so it is
/// computed again on more words. A test measures that it exceeds 2^-230 at the dd, qd and q50 values nearest to any
/// zero. The last attempt, on [`WIDEST`] words, has at least 256 bits more than the result.
#[inline(never)]
fn beside_zero<const N: usize>(x: &Arg<N>, inverse: Approx<N>) -> Approx<N> {
    // A dd allows an error of 2^20 units of two words, and a qd 2^40 of four. Two bits are kept for the logarithm.
    let is_poor = |excess: Approx<N>| excess.err >> if N == 4 { 38 } else { 18 } != 0;
    let mut best = excess(inverse);
    if const { N < 4 } && is_poor(best) {
        best = excess(Parts::<4>::new(&x.widen()).inverse());
    }
    if const { N < 8 } && is_poor(best) {
        best = excess(Parts::<8>::new(&x.widen()).inverse());
    }
    if is_poor(best) {
        best = excess(Parts::<WIDEST>::new(&x.widen()).inverse());
    }
    if best.err == u64::MAX {
        best
    } else {
        -log1p_of(best)
    }
}

/// `(x - 1)!` exactly, if `x` is an integer from 1 to [`LAST_FACTORIAL`].
#[inline]
fn factorial<const N: usize>(x: &Arg<N>) -> Option<Approx<N>> {
    let n = x.exact()?.to_i64()?;
    (1..=LAST_FACTORIAL).contains(&n).then(|| {
        let product: u128 = (1..n as u128).product();
        let words = Fixed([high(product), product as u64]);
        Approx::exact(Wide::from_fixed(false, words, 128).resize())
    })
}

/// tgamma: the gamma function, except at its poles.
#[derive(Clone, Copy)]
pub(crate) struct Tgamma;

impl Function<1> for Tgamma {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        if let Some(exact) = factorial(x) {
            exact
        } else if !is_large(x.value()) {
            let parts = Parts::new(x);
            if parts.left {
                Approx::ONE / parts.inverse()
            } else {
                parts.product / parts.reciprocal
            }
        } else if x.value().negative {
            let (sine, logarithm) = reflect(x);
            exp2_of(in_base_two(-logarithm)) / sine
        } else {
            exp2_of(in_base_two(stirling(x.approx)))
        }
    }
}

/// lgamma: `ln |gamma(x)|`, except at the poles.
#[derive(Clone, Copy)]
pub(crate) struct Lgamma;

impl Function<1> for Lgamma {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        if is_large(x.value()) {
            if !x.value().negative {
                return stirling(x.approx);
            }
            let (sine, logarithm) = reflect(x);
            return -(logarithm + log_away_from_one(sine));
        }
        let parts = Parts::new(x);
        let Parts { t, slope, .. } = parts;
        match (parts.left, parts.n) {
            (true, _) => match parts.inverse() {
                inverse if (0..=1).contains(&inverse.value.exp) => beside_zero(x, inverse),
                inverse => -log_away_from_one(inverse),
            },
            (false, 1 | 2) if t.value.is_zero() => t.abs(),
            (false, 1) => -log1p_of(t * slope),
            // gamma(2 + t) - 1 = (1 + t - reciprocal) / reciprocal.
            (false, 2) => log1p_of(t * (Approx::ONE - slope) / parts.reciprocal),
            (false, _) => log_away_from_one(parts.product / parts.reciprocal),
        }
    }
}
