//! The error function and its complement.
//!
//! Near 0, erf is a power series. Elsewhere both come from `erfc(x) = e^(-x^2) y(x)`, where the
//! scaled complement `y` falls slowly from 1 and satisfies `y' = 2 x y - 2 / sqrt(pi)`.

use super::arg::Arg;
use super::exp::{exp2_of, in_base_two};
use super::function::Function;
use super::series::{Series, Terms, budget, signed_product, unit};
use super::tables::{ERF_TAYLOR, HALF_SCALED_ERFC, INVERSE_ROOT_PI};
use crate::wide::{Approx, Fixed, Mixed, Wide, pow2, scale_error, tuned};

/// Below `2^SMALL`, erf is a power series.
const SMALL: i32 = -1;
/// From here on, `y` is an asymptotic series.
const LARGE: u64 = 20;
/// More than the degree of a series of `y` on eight words.
const ORDERS: usize = 80;

/// `1 - erf(x) sqrt(pi) / (2 x)`, as a series in `x^2`.
struct ErfRatio;

impl Series for ErfRatio {
    const TERMS: Terms = Terms::new(ERF_TAYLOR.entries(), 0, 1, pow2(2 * SMALL));
}

#[inline(always)]
fn is_small<const N: usize>(x: Wide<N>) -> bool {
    x.is_zero() || x.exp <= SMALL
}

/// The integer part of `|x|`, or 2^16 if that is less.
#[inline(always)]
fn integer_part<const N: usize>(x: Wide<N>) -> u64 {
    match x.exp {
        ..=0 => 0,
        exp @ 1..=16 => x.mant.top() >> (64 - exp),
        _ => 1 << 16,
    }
}

/// `erf(x)`, for `|x|` below `2^SMALL`.
///
/// In fixed point, `x^2` errs by less than `x.err + 1 + MUL_ERROR` units. The slope of the series is at most 1/3, so
/// that error is not magnified. The series adds its own bound, and the complement 1.
#[inline(never)]
fn small_erf<const N: usize>(x: Approx<N>) -> Approx<N> {
    if x.value.is_zero() {
        return x;
    }
    tuned::<N, _>(
        #[inline(always)]
        || {
            let size = x.value.to_mixed().fraction;
            let ratio = ErfRatio::sum(size * size, true).complement_if(true);
            let units = ErfRatio::error::<N>() + x.err + Fixed::<N>::MUL_ERROR + 2;
            x * Approx::from_mixed(false, ratio.into(), units)
                * Approx::constant(INVERSE_ROOT_PI, 1)
        },
    )
}

/// The degree at which the terms that [`tabulated`] leaves out are within the [`budget`]. With its coefficients `q_n`:
///
/// 1. All `q_n` are positive, so their recurrence gives `q_(n + 1) <= q_(n - 1) / (512 (n + 1))`.
/// 2. Each is at most a quarter of the one before, so the terms left out sum to less than twice the first of them.
const fn tabulated_degree(words: usize) -> usize {
    // Bounds on `q_n` and `q_(n + 1)`.
    let (mut n, mut current, mut next) = (0, 0.5, 0.018);
    while 2.0 * next > budget(words) as f64 * unit(words) {
        n += 1;
        (current, next) = (next, current / (512 * (n + 1)) as f64);
    }
    n
}

/// `y(|x|)`, for `|x|` from `2^SMALL` to `LARGE`, by a Taylor series at the nearest multiple of 1/16.
///
/// Let `|x| = i / 16 + u / 32` with an integer `i` and `|u| <= 1`. Then `y / 2 = q_0 - q_1 u + q_2 u^2 - ...`, where
/// `q_0` is in the table and the differential equation gives
///
/// - `q_1 = 1 / (32 sqrt(pi)) - i q_0 / 256`,
/// - `q_(n + 1) = (q_(n - 1) - 2 i q_n) / (512 (n + 1))`.
///
/// Let `p = MUL_ERROR + 3` be the units lost in a signed product with a truncated operand. Then:
///
/// 1. A step of the recurrence multiplies earlier errors by `(1 + 2 i) / (512 (n + 1)) <= 641/1024`, and adds `p`.
/// 2. So no coefficient errs by more than `p / (1 - 641/1024) < 3 p`.
/// 3. Each step of Horner's rule adds `p`, which makes `4 p` for each term.
/// 4. The terms left out cost the [`budget`].
/// 5. The relative error of `x` is not magnified, since `|x y' / y| < 1`.
#[inline(always)]
fn tabulated<const N: usize>(x: Approx<N>) -> Approx<N> {
    let degree = const { tabulated_degree(N) };
    let reciprocals = &const {
        let (mut reciprocals, mut n) = ([Fixed::<N>::ZERO; ORDERS], 1);
        while n < ORDERS {
            reciprocals[n] = Fixed::ratio(1, 512 * n as u64);
            n += 1;
        }
        reciprocals
    };
    let Mixed { whole, fraction } = x.value.ldexp(4).to_mixed();
    let below = fraction.top() >> 63 != 0;
    let i = whole + u64::from(below);
    let u = fraction.complement_if(below).shl_from(0, 1);

    let mut q = [Fixed::ZERO; ORDERS];
    q[0] = HALF_SCALED_ERFC.get(i as usize);
    let half_slope = q[0].scale(i << 55);
    q[1] = INVERSE_ROOT_PI.resize().shr_bits(5) - half_slope - half_slope;
    for n in 2..degree + 1 {
        let difference = q[n - 2] - q[n - 1].times(2 * i).fraction;
        q[n] = signed_product(difference, reciprocals[n], false);
    }
    let mut half = q[degree];
    for n in (0..degree).rev() {
        half = q[n] + signed_product(half, u, !below);
    }
    let units = 4 * (Fixed::<N>::MUL_ERROR + 3) * (degree as u64 + 1) + budget(N);
    let Approx { value, err } = Approx::from_mixed(false, half.into(), units);
    Approx {
        value: value.ldexp(1),
        err: err + x.err + 1,
    }
}

/// The degree at which the first term that [`asymptotic`] leaves out is within the [`budget`].
const fn asymptotic_degree(words: usize) -> u64 {
    let (mut k, mut term) = (0, 1.0);
    loop {
        term *= (2 * k + 1) as f64 / (2 * LARGE * LARGE) as f64;
        if term <= budget(words) as f64 * unit(words) {
            return k;
        }
        k += 1;
    }
}

/// `y(|x|)`, for `|x|` of at least `LARGE`.
///
/// 1. With `v = 1 / (2 x^2)`, `y = (1 - v (1 - 3 v (1 - 5 v ...))) / (|x| sqrt(pi))`.
/// 2. This series errs by less than the first term left out, which is within the [`budget`].
/// 3. `v` is below 2^-9. So its absolute error is 2^-9 of its relative one, plus 1 unit for its truncation.
/// 4. The error of an inner step is multiplied by the small factors `v`, `3 v`, ... outside it. So all steps together
///    cost less than twice the error of `v` and of one product.
/// 5. The complement costs 1.
#[inline(always)]
fn asymptotic<const N: usize>(x: Approx<N>) -> Approx<N> {
    let inverse = Approx::ONE / x.abs();
    let square = inverse * inverse;
    let v = square.value.ldexp(-1).to_mixed().fraction;
    let mut deficit = Fixed::ZERO;
    for k in (0..const { asymptotic_degree(N) }).rev() {
        let factor = v.times(2 * k + 1).fraction;
        deficit = factor - factor * deficit;
    }
    let units = 2 * (scale_error(square.err, -9) + 1 + Fixed::<N>::MUL_ERROR) + 1 + budget(N);
    let series = Approx::from_mixed(false, deficit.complement_if(true).into(), units);
    series * inverse * Approx::constant(INVERSE_ROOT_PI, 0)
}

/// `erfc |x|`, for `|x|` of at least `2^SMALL`.
#[inline(never)]
fn tail<const N: usize>(x: Approx<N>) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || {
            let scaled = if integer_part(x.value) < LARGE {
                tabulated(x)
            } else {
                asymptotic(x)
            };
            scaled * exp2_of(-in_base_two(x * x))
        },
    )
}

/// `limit - erfc |x|`, for `|x|` of at least `2^SMALL`. Like the true value, it is below `limit`.
#[inline(never)]
fn short_of<const N: usize>(limit: u64, x: Approx<N>) -> Approx<N> {
    // `erfc |x| < e^(-x^2)` and `e^-45 < 2^-64`. So from `x^2 = 45 N` on, `erfc |x|` is below one unit.
    let (size, units) = if integer_part(x.value).pow(2) >= 45 * N as u64 {
        (Fixed::ZERO, 0)
    } else {
        let Approx { value, err } = tail(x);
        (value.to_mixed().fraction, scale_error(err, value.exp))
    };
    let difference = Mixed {
        whole: limit - 1,
        fraction: size.complement_if(true),
    };
    Approx::from_mixed(false, difference, units.saturating_add(1))
}

/// erf: the error function.
#[derive(Clone, Copy)]
pub(crate) struct Erf;

impl Function<1> for Erf {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        if is_small(x.value()) {
            small_erf(x.approx)
        } else {
            short_of(1, x.approx).with_sign(x.value().negative)
        }
    }
}

/// erfc: `1 - erf(x)`.
#[derive(Clone, Copy)]
pub(crate) struct Erfc;

impl Function<1> for Erfc {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        if is_small(x.value()) {
            Approx::ONE - small_erf(x.approx)
        } else if x.value().negative {
            short_of(2, x.approx)
        } else {
            tail(x.approx)
        }
    }
}
