//! Exponentials. All of them are powers of two: `e^x = 2^(x log2 e)`.

use super::arg::Arg;
use super::exact;
use super::function::Function;
use super::series::{Series, Terms};
use super::tables::{
    EXP2_COARSE, EXP2_FINE, EXP2_MIDDLE, EXP2_TAYLOR, HALF_LOG2_E, INVERSE_FACTORIALS,
    QUARTER_LOG2_10,
};
use crate::wide::{Approx, Fixed, Mixed, Wide, pow2, tuned};

/// Powers `2^t` with `|t| >= 2^CLAMP` are not computed.
const CLAMP: i32 = 17;
/// `expm1` has its own series below `2^EXPM1_SMALL`.
const EXPM1_SMALL: i32 = -7;

/// `2^r - 1`.
struct PowerOfTwo;

impl Series for PowerOfTwo {
    const TERMS: Terms = Terms::new(EXP2_TAYLOR.entries(), 0, 1, pow2(-18));
}

/// `expm1(r) / r - 1`.
struct Expm1Ratio;

impl Series for Expm1Ratio {
    const TERMS: Terms = Terms::new(INVERSE_FACTORIALS.entries(), 0, 1, pow2(EXPM1_SMALL));
}

/// `(1 + a) (1 + b) - 1`.
#[inline(always)]
fn compound<const N: usize>(a: Fixed<N>, b: Fixed<N>) -> Fixed<N> {
    a + b + a * b
}

/// `2^t`, for a `t` in two's complement whose absolute error is at most `units`.
///
/// 1. Write `t = n + i / 2^6 + j / 2^12 + k / 2^18 + r`, with integers `n`, `i`, `j`, `k` and `0 <= r < 2^-18`.
/// 2. Then `2^(t - n)` is the product of three table entries and a series for `2^r`. Each is held less 1.
/// 3. No computed factor exceeds the true one, so the product stays below 2.
/// 4. Each factor is at least 1, so its relative error is at most its absolute one. The relative errors add up:
///
/// | source | units |
/// |---|---|
/// | three table entries | 3 |
/// | three products | `3 MUL_ERROR` |
/// | the series | its own bound |
/// | the shift that makes the product a significand | 1 |
/// | second-order terms | 2 |
/// | the error of `t`, times `ln 2` | below `units` |
#[inline(always)]
pub(super) fn fixed_power_of_two<const N: usize>(t: Mixed<N>, units: u64) -> Approx<N> {
    let mut r = t.fraction;
    let index = (r.top() >> 46) as usize;
    r.0[0] &= (1 << 46) - 1;
    let coarse = compound(
        EXP2_COARSE.get(index >> 12),
        EXP2_MIDDLE.get(index >> 6 & 63),
    );
    let tabulated = compound(coarse, EXP2_FINE.get(index & 63));
    let mut mant = compound(tabulated, PowerOfTwo::sum(r, false)).shr_bits(1);
    mant.0[0] |= 1 << 63;
    Approx {
        value: Wide {
            negative: false,
            exp: t.whole as i32 + 1,
            mant,
        },
        err: units.saturating_add(6 + 3 * Fixed::<N>::MUL_ERROR + PowerOfTwo::error::<N>()),
    }
}

/// `2^t`. For `|t| >= 2^CLAMP` it returns `2^(±2^CLAMP)`, marked as inexact.
///
/// In fixed point, `t` has an absolute error of `t.err |t|` units, plus 1 for its truncation and 1 for its complement.
#[inline(always)]
pub(super) fn power_of_two<const N: usize>(t: Approx<N>) -> Approx<N> {
    if t.value.is_zero() {
        return Approx::ONE;
    }
    if t.value.exp > CLAMP {
        let exponent = if t.value.negative {
            -1 << CLAMP
        } else {
            1 << CLAMP
        };
        return Approx {
            value: Wide::ONE.ldexp(exponent),
            err: 1,
        };
    }
    let units = if t.err >> (63 - CLAMP) == 0 {
        (t.err << t.value.exp.max(0)) + 2
    } else {
        u64::MAX
    };
    fixed_power_of_two(t.value.to_mixed().complement_if(t.value.negative), units)
}

/// `x log2 e`.
#[inline(always)]
pub(super) fn in_base_two<const N: usize>(x: Approx<N>) -> Approx<N> {
    x * Approx::constant(HALF_LOG2_E, 1)
}

/// [`power_of_two`], out of line.
#[inline(always)]
pub(super) fn exp2_of<const N: usize>(t: Approx<N>) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || power_of_two(t),
    )
}

/// `e^x - 1`.
#[inline(never)]
pub(super) fn expm1_of<const N: usize>(x: Approx<N>) -> Approx<N> {
    if x.value.is_zero() {
        x
    } else if x.value.exp <= EXPM1_SMALL {
        tuned::<N, _>(
            #[inline(always)]
            || Expm1Ratio::scale(x, x.value.to_mixed().fraction, x.value.negative),
        )
    } else {
        exp2_of(in_base_two(x)) - Approx::ONE
    }
}

/// exp: `e^x`.
#[derive(Clone, Copy)]
pub(crate) struct Exp;

impl Function<1> for Exp {
    #[inline(always)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        tuned::<N, _>(
            #[inline(always)]
            || power_of_two(in_base_two(x.approx)),
        )
    }
}

/// exp2: `2^x`.
#[derive(Clone, Copy)]
pub(crate) struct Exp2;

impl Function<1> for Exp2 {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        exp2_of(x.approx)
    }

    #[inline(never)]
    fn evaluate<const N: usize>(self, all @ [x]: [&Arg<N>; 1]) -> Approx<N> {
        exact::recognise(self.approximate(all), || {
            exact::power(Wide::from_i64(2), x.exact()?.to_i64()?)
        })
    }
}

/// exp10: `10^x`.
#[derive(Clone, Copy)]
pub(crate) struct Exp10;

impl Function<1> for Exp10 {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        exp2_of(x.approx * Approx::constant(QUARTER_LOG2_10, 2))
    }

    #[inline(never)]
    fn evaluate<const N: usize>(self, all @ [x]: [&Arg<N>; 1]) -> Approx<N> {
        exact::recognise(self.approximate(all), || {
            exact::power(Wide::from_i64(10), x.exact()?.to_i64()?)
        })
    }
}

/// expm1: `e^x - 1`.
#[derive(Clone, Copy)]
pub(crate) struct Expm1;

impl Function<1> for Expm1 {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        expm1_of(x.approx)
    }
}
