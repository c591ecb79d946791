//! The exponential and the hyperbolic functions. The circular ones follow from these, as in `sin z = -i sinh(i z)`.

use super::function::{ComplexFunction, Parts};
use crate::elementary::arg::Arg;
use crate::elementary::exp::{exp2_of, expm1_of, in_base_two};
use crate::elementary::trig::sincos;
use crate::wide::{Approx, tuned};

/// `sinh x` and `cosh x`, from one exponential.
///
/// With `t = e^|x| - 1`, `sinh |x| = (t + t / (t + 1)) / 2` and `cosh x = (t + 1) - sinh |x|`. That subtraction cancels
/// at most one bit, since `cosh x >= (t + 1) / 2`.
#[inline(always)]
fn sinh_cosh<const N: usize>(x: Approx<N>) -> (Approx<N>, Approx<N>) {
    tuned::<N, _>(
        #[inline(always)]
        || {
            let t = expm1_of(x.abs());
            let growth = t.add_inline(Approx::ONE);
            let sinh = t.add_inline(t.div_inline(growth)).ldexp(-1);
            (sinh.with_sign(x.value.negative), growth.add_inline(-sinh))
        },
    )
}

/// exp: `e^x (cos y + i sin y)`.
#[derive(Clone, Copy)]
pub(crate) struct Exp;

impl ComplexFunction<2> for Exp {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let (size, (sin, cos)) = (exp2_of(in_base_two(x.approx)), sincos(y));
        [size * cos, size * sin]
    }
}

/// sinh: `sinh x cos y + i cosh x sin y`.
#[derive(Clone, Copy)]
pub(crate) struct Sinh;

impl ComplexFunction<2> for Sinh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let ((sinh, cosh), (sin, cos)) = (sinh_cosh(x.approx), sincos(y));
        [sinh * cos, cosh * sin]
    }
}

/// cosh: `cosh x cos y + i sinh x sin y`.
#[derive(Clone, Copy)]
pub(crate) struct Cosh;

impl ComplexFunction<2> for Cosh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let ((sinh, cosh), (sin, cos)) = (sinh_cosh(x.approx), sincos(y));
        [cosh * cos, sinh * sin]
    }
}

/// tanh: `(sinh x cosh x + i sin y cos y) / (sinh^2 x + cos^2 y)`.
#[derive(Clone, Copy)]
pub(crate) struct Tanh;

impl ComplexFunction<2> for Tanh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let ((sinh, cosh), (sin, cos)) = (sinh_cosh(x.approx), sincos(y));
        let scale = Approx::ONE / (sinh * sinh + cos * cos);
        [sinh * cosh * scale, sin * cos * scale]
    }
}
