//! Powers and roots.

use super::arg::Arg;
use super::exact;
use super::exp::{exp2_of, fixed_power_of_two, in_base_two, power_of_two};
use super::function::Function;
use super::log::{Log, fixed_log, log};
use super::tables::HALF_LOG2_E;
use crate::wide::{Approx, Fixed, Mixed, Wide, tuned};

/// Up to this exponent, repeated squaring is faster than a logarithm and an exponential.
const LONGEST_SQUARING: u64 = 1 << 10;

/// `x^n`, for `n` from 1 to [`LONGEST_SQUARING`].
///
/// 1. A squaring doubles the error so far. So the error is that of `n` factors `x` and `n - 1` multiplications.
/// 2. No product of significands here is below 1/8, so a multiplication costs at most `8 MUL_ERROR`.
/// 3. Second-order terms cost 1 for each factor.
#[inline(always)]
fn repeated_squaring<const N: usize>(x: Approx<N>, n: u64) -> Approx<N> {
    let Wide {
        negative,
        exp,
        mant,
    } = x.value;
    let mut value = x.value;
    for bit in (0..(n | 1).ilog2()).rev() {
        let (mut product, mut scale) = (value.mant * value.mant, 2 * value.exp);
        if n >> bit & 1 != 0 {
            (product, scale) = (product * mant, scale + exp);
        }
        value = Wide::from_large_fixed(false, product, scale);
    }
    let err = n * (x.err + 8 * Fixed::<N>::MUL_ERROR + 1);
    Approx { value, err }.with_sign(negative & (n & 1 != 0))
}

/// `sqrt(x^2 + y^2)`, for sides other than zero.
///
/// 1. Scale both sides so that the longer is in `[1/2, 1)`. Half the sum of their squares is then at least 1/8.
/// 2. That half errs by `MUL_ERROR + 2` units: half of two products, 1 for aligning the shorter side, and 1 for
///    halving.
/// 3. Its relative error is at most 8 times that, plus twice the larger error of a side, plus 2 for second-order terms.
#[inline(always)]
fn diagonal<const N: usize>(x: Approx<N>, y: Approx<N>) -> Approx<N> {
    let (a, b) = (x.value, y.value);
    let long = Fixed::select(a.exp < b.exp, b.mant, a.mant);
    let short = Fixed::select(a.exp < b.exp, a.mant, b.mant).shr(a.exp.abs_diff(b.exp));
    let sum = (long * long).carrying_add(short * short);
    let mut half = sum.fraction.shr_bits(1);
    half.0[0] |= sum.whole << 63;
    let square = Approx {
        value: Wide::from_large_fixed(false, half, 2 * a.exp.max(b.exp) + 1),
        err: 2 * x.err.max(y.err) + 8 * (Fixed::<N>::MUL_ERROR + 2) + 2,
    };
    square.root::<2>()
}

/// [`repeated_squaring`], out of line.
#[inline(always)]
fn by_squaring<const N: usize>(x: Approx<N>, n: u64) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || repeated_squaring(x, n),
    )
}

/// `|x|^y`, for `x` other than zero.
#[inline(never)]
fn power_by_logarithm<const N: usize>(x: &Arg<N>, y: &Arg<N>) -> Approx<N> {
    exp2_of(in_base_two(y.approx) * log(x))
}

/// `|x|^(1/n)`, for `x` and `n` other than zero.
#[inline(never)]
fn root_by_logarithm<const N: usize>(x: &Arg<N>, n: i64) -> Approx<N> {
    exp2_of(in_base_two(Approx::ONE) / Approx::exact(Wide::from_i64(n)) * log(x))
}

/// `|x|^(1/n)` to some 52 bits, for a normal `x` and `|n| >= 2`. It comes with no bound.
#[inline(always)]
pub(crate) fn guess_root(x: f64, n: i64) -> f64 {
    let x = Wide::<1>::from_f64(x);
    let factor = Fixed([2 * (HALF_LOG2_E.top() / n.unsigned_abs())]);
    let (size, _) = fixed_log(Approx::exact(x));
    // Very near 1, the computed magnitude can come out a few units below zero.
    let size = size.complement_if(size.whole >> 63 != 0);
    let exponent = factor.times(size.whole) + Mixed::from(factor * size.fraction);
    let root = fixed_power_of_two(exponent.complement_if((x.exp <= 0) != (n < 0)), 0).value;
    f64::from_bits((((root.exp + 1021) as u64) << 52) + (root.mant.top() >> 11))
}

/// `|x|^(p/q)` exactly, if `|x|^(1/q)` is [short](exact::SHORT) and the result has a finite binary form. For coprime
/// `p` and `q > 0`, that includes every short result.
fn exact_rational_power<const N: usize>(x: &Arg<N>, p: i64, q: i64) -> Option<Wide<8>> {
    let base = x.widest()?.abs();
    if q == 1 {
        return exact::power(base, p);
    }
    let root = exact::nearest_short(root_by_logarithm(x, q));
    if exact::power(root, q)? == base {
        exact::power(root, p)
    } else {
        None
    }
}

/// `|x|^y` exactly, if it is [short](exact::SHORT).
fn exact_real_power<const N: usize>(x: &Arg<N>, y: &Arg<N>) -> Option<Wide<8>> {
    let y = y.exact()?;
    let halvings = (y.mant.length() as i32 - y.exp).max(0);
    // `y` is an integer over `2^halvings`. No argument but 1 has an exact root of an order above 2^16.
    if halvings > 16 {
        return None;
    }
    exact_rational_power(x, y.ldexp(halvings).to_i64()?, 1 << halvings)
}

/// pow: `|x|^y`, for `x` other than zero.
#[derive(Clone, Copy)]
pub(crate) struct Pow;

impl Function<2> for Pow {
    const SHORTCUT_WORDS: usize = 2;

    #[inline]
    fn approximate<const N: usize>(self, [x, y]: [&Arg<N>; 2]) -> Approx<N> {
        power_by_logarithm(x, y)
    }

    #[inline(never)]
    fn evaluate<const N: usize>(self, all @ [x, y]: [&Arg<N>; 2]) -> Approx<N> {
        exact::recognise(self.approximate(all), || exact_real_power(x, y))
    }

    #[inline(always)]
    fn shortcut<const N: usize>(self, [x, y]: [Approx<N>; 2]) -> Option<Approx<N>> {
        Some(power_of_two(in_base_two(y) * Log.shortcut([x])?))
    }
}

/// powi: `x^n`, for `x` other than zero.
#[derive(Clone, Copy)]
pub(crate) struct Powi(pub i64);

impl Function<1> for Powi {
    const SHORTCUT_WORDS: usize = 4;

    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let n = self.0;
        match n.unsigned_abs() {
            0 => Approx::ONE,
            size @ 1..=LONGEST_SQUARING if n > 0 => by_squaring(x.approx, size),
            size @ 1..=LONGEST_SQUARING => Approx::ONE / by_squaring(x.approx, size),
            size => power_by_logarithm(x, &Arg::from_scaled(n < 0, size, 0))
                .with_sign(x.value().negative && n & 1 != 0),
        }
    }

    #[inline(never)]
    fn evaluate<const N: usize>(self, all @ [x]: [&Arg<N>; 1]) -> Approx<N> {
        exact::recognise(self.approximate(all), || exact_rational_power(x, self.0, 1))
    }

    #[inline(always)]
    fn shortcut<const N: usize>(self, [x]: [Approx<N>; 1]) -> Option<Approx<N>> {
        let size = self.0.unsigned_abs();
        if !(2..=LONGEST_SQUARING).contains(&size) {
            return None;
        }
        let power = repeated_squaring(x, size);
        Some(if self.0 > 0 {
            power
        } else {
            Approx::ONE.div_inline(power)
        })
    }
}

/// rootn: `|x|^(1/n)` with the sign of `x`, for `x` and `n` other than zero. It finds no exact cases.
#[derive(Clone, Copy)]
pub(crate) struct Rootn(pub i64);

impl Function<1> for Rootn {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let size = x.approx.abs();
        let root = match self.0 {
            -2 => size.rsqrt(),
            -1 => Approx::ONE / size,
            2 => size.sqrt(),
            3 => size.cbrt(),
            n => root_by_logarithm(x, n),
        };
        root.with_sign(x.value().negative)
    }
}

/// sqrt: the square root, for a positive `x`. It finds no exact cases.
#[derive(Clone, Copy)]
pub(crate) struct Sqrt;

impl Function<1> for Sqrt {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        x.approx.sqrt()
    }
}

/// rsqrt: `1 / sqrt(x)`, for a positive `x`. It finds no exact cases.
#[derive(Clone, Copy)]
pub(crate) struct Rsqrt;

impl Function<1> for Rsqrt {
    const SHORTCUT_WORDS: usize = 4;

    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        x.approx.rsqrt()
    }

    #[inline(always)]
    fn shortcut<const N: usize>(self, [x]: [Approx<N>; 1]) -> Option<Approx<N>> {
        Some(x.inverse_root::<2>())
    }
}

/// cbrt: the cube root.
#[derive(Clone, Copy)]
pub(crate) struct Cbrt;

impl Function<1> for Cbrt {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        x.approx.cbrt()
    }

    #[inline(never)]
    fn evaluate<const N: usize>(self, all @ [x]: [&Arg<N>; 1]) -> Approx<N> {
        exact::recognise(self.approximate(all), || exact_rational_power(x, 1, 3))
    }
}

/// hypot: `sqrt(x^2 + y^2)`.
#[derive(Clone, Copy)]
pub(crate) struct Hypot;

impl Function<2> for Hypot {
    const SHORTCUT_WORDS: usize = 4;

    #[inline(always)]
    fn approximate<const N: usize>(self, [x, y]: [&Arg<N>; 2]) -> Approx<N> {
        tuned::<N, _>(
            #[inline(always)]
            || match (x.approx, y.approx) {
                (side, zero) | (zero, side) if zero.value.is_zero() => side.abs(),
                (x, y) => diagonal(x, y),
            },
        )
    }

    #[inline(never)]
    fn evaluate<const N: usize>(self, all @ [x, y]: [&Arg<N>; 2]) -> Approx<N> {
        let length = self.approximate(all);
        exact::recognise(length, || {
            exact::hypotenuse(
                x.exact()?.resize(),
                y.exact()?.resize(),
                exact::nearest_short(length),
            )
        })
    }

    #[inline(always)]
    fn shortcut<const N: usize>(self, [x, y]: [Approx<N>; 2]) -> Option<Approx<N>> {
        Some(diagonal(x, y))
    }
}
