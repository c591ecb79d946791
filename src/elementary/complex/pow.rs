//! Powers. The error of each part is relative to the modulus of the result.

use super::exp::Exp;
use super::function::{ComplexFunction, Parts};
use super::log::Log;
use super::long_exponent;
use super::rounded::Rounded;
use crate::elementary::arg::Arg;
use crate::wide::{Approx, scale_error};

/// pow: `e^t` with `t = w log z`, for `z` other than zero.
///
/// An absolute error in `t` becomes a relative one of the same size in the result. So the larger
/// `t` is, the more words it needs.
#[derive(Clone, Copy)]
pub(crate) struct Pow;

impl ComplexFunction<4> for Pow {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x, y, u, v]: [&Arg<N>; 4]) -> Parts<N> {
        /// Above this error in `t`, a second attempt on more words might have no bound.
        const MOST_UNITS: u64 = 1 << 48;
        let log = Log.approximate([x, y]);
        let (w, factor) = (
            Rounded::from_parts([u.approx, v.approx]),
            Rounded::from_parts(log),
        );
        // The relative error of `t` is that of the logarithm and the product, 2 for truncating `w`, and 1 for
        // second-order terms. Multiplying by a bound on `|t|` makes it absolute.
        let relative = log[0].err.max(log[1].err);
        let relative = relative.saturating_add(Rounded::<N>::MUL_ERROR + 3);
        let units = scale_error(relative, w.exponent() + factor.exponent() + 1);
        let (t, units) = if const { N <= long_exponent::GOOD_WORDS } && units > MOST_UNITS {
            let t = long_exponent::reduced([x, y].map(Arg::widen), [u, v].map(Arg::widen));
            // Only truncating `t` to `N` words counts, and 2^13 units cover that for a real part below 2^11.
            // With a larger real part, the result is far outside the range of every format.
            (t.resize(), 1 << 13)
        } else {
            (w * factor, units)
        };
        let [re, im] = Exp.approximate([&Arg::from_wide(t.re), &Arg::from_wide(t.im)]);
        let own = re.err.max(im.err);
        Rounded::from_parts([re, im]).with_error(own.saturating_add(units).saturating_add(2))
    }
}

/// powi: `z^n` by repeated squaring, for `z` and `n` other than zero.
#[derive(Clone, Copy)]
pub(crate) struct Powi(pub i64);

impl ComplexFunction<2> for Powi {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        /// The error grows with the exponent. Past this one, the factors take eight words.
        const MOST_FACTORS: u64 = 1 << 10;
        let count = self.0.unsigned_abs();
        let power = if const { N < 8 } && count > MOST_FACTORS {
            let z = Rounded::from_parts([x.widen::<8>().approx, y.widen().approx]);
            repeated_squaring(z, count).resize().with_error(3)
        } else {
            // A squaring doubles the error so far. So the error is that of `count` truncated factors and `count - 1`
            // multiplications.
            let err = count.saturating_mul(Rounded::<N>::MUL_ERROR + 3);
            repeated_squaring(Rounded::from_parts([x.approx, y.approx]), count).with_error(err)
        };
        if self.0 > 0 {
            return power;
        }
        // A reciprocal has the relative error of its operand. So take the parts as exact, and add that error once.
        let [re, im] = power.map(|part| Approx::exact(part.value));
        let norm = re * re + im * im;
        let inverse = [re / norm, -im / norm];
        let own = inverse[0].err.max(inverse[1].err);
        Rounded::from_parts(inverse).with_error(own.saturating_add(power[0].err))
    }
}

/// `z^n`, for a positive `n`. The exponent of the result is clamped to `±LIMIT`, far outside every format's range.
fn repeated_squaring<const N: usize>(z: Rounded<N>, n: u64) -> Rounded<N> {
    const LIMIT: i32 = 1 << 20;
    let mut power = z;
    for bit in (0..(n | 1).ilog2()).rev() {
        power = power * power;
        if n >> bit & 1 != 0 {
            power = power * z;
        }
        let exponent = power.exponent();
        power = power.ldexp(exponent.clamp(-LIMIT, LIMIT) - exponent);
    }
    power
}
