//! Interval arithmetic element by element, with the bits of the scalar operations.

use std::ops::{Add, Div, Mul, Sub};

use super::elementwise::{Operand, map};
use crate::dd::kernel::Pair;
use crate::interval::kernel;
use crate::lanes::{Simd, with_simd};
use crate::real::format::{Checked, Limbs};
use crate::{Ddi, Error};

/// [`map`] for a kernel of intervals. Such a kernel finishes all lanes, or returns `None`.
#[inline(always)]
fn map_intervals<V: Simd>(
    operands: [Operand<Ddi>; 2],
    out: &mut [Ddi],
    kernel: impl Fn(Pair<V>, Pair<V>) -> Option<Pair<V>>,
    scalar: fn(Ddi, Ddi) -> Ddi,
) -> Result<(), Error> {
    map(
        operands,
        out,
        false,
        #[inline(always)]
        |x: Limbs<V>, y| match kernel([x[0], x[1]], [y[0], y[1]]) {
            Some([hi, lo]) => Checked::certain([hi, lo, x[2], x[3]]),
            None => Checked::declined(),
        },
        scalar,
    )
}

/// `out[i] = x[i] + y[i]`. `InvalidArgument` if the lengths differ.
pub fn add(x: Operand<Ddi>, y: Operand<Ddi>, out: &mut [Ddi]) -> Result<(), Error> {
    with_simd!(V, 2 * out.len() => map_intervals::<V>([x, y], out, #[inline(always)] |x, y| kernel::add(x, y, false), Ddi::add))
}

/// `out[i] = x[i] - y[i]`. `InvalidArgument` if the lengths differ.
pub fn sub(x: Operand<Ddi>, y: Operand<Ddi>, out: &mut [Ddi]) -> Result<(), Error> {
    with_simd!(V, 2 * out.len() => map_intervals::<V>([x, y], out, #[inline(always)] |x, y| kernel::add(x, y, true), Ddi::sub))
}

/// `out[i] = x[i] * y[i]`. `InvalidArgument` if the lengths differ.
pub fn mul(x: Operand<Ddi>, y: Operand<Ddi>, out: &mut [Ddi]) -> Result<(), Error> {
    with_simd!(V, 2 * out.len() => map_intervals::<V>([x, y], out, #[inline(always)] |x, y| kernel::mul(x, y), Ddi::mul))
}

/// `out[i] = x[i] / y[i]`. `InvalidArgument` if the lengths differ.
pub fn div(x: Operand<Ddi>, y: Operand<Ddi>, out: &mut [Ddi]) -> Result<(), Error> {
    with_simd!(V, 2 * out.len() => map_intervals::<V>([x, y], out, #[inline(always)] |x, y| kernel::div(x, y), Ddi::div))
}

/// `out[i] = sqrt(x[i])`. `InvalidArgument` if the lengths differ.
pub fn sqrt(x: Operand<Ddi>, out: &mut [Ddi]) -> Result<(), Error> {
    with_simd!(V, 2 * out.len() => map_intervals::<V>([x, x], out, #[inline(always)] |x, _| kernel::sqrt(x), |x, _| x.sqrt()))
}
