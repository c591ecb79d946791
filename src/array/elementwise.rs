//! Arithmetic element by element, with the bits of the scalar operations.

use std::ops::Range;

use crate::Error;
use crate::lanes::records::{self, Record};
use crate::lanes::{Mask, Simd, with_simd};
use crate::real::Real;
use crate::real::format::{Checked, Limbs};

/// An input of an array operation.
#[derive(Clone, Copy, Debug)]
pub enum Operand<'a, T> {
    /// An array as long as the output.
    Slice(&'a [T]),
    /// What the output holds before the operation, which then works in place.
    Output,
}

impl<'a, T, A: AsRef<[T]> + ?Sized> From<&'a A> for Operand<'a, T> {
    fn from(values: &'a A) -> Self {
        Self::Slice(values.as_ref())
    }
}

impl<'a, T> Operand<'a, T> {
    #[inline(always)]
    fn or(self, output: &'a [T]) -> &'a [T] {
        match self {
            Self::Slice(values) => values,
            Self::Output => output,
        }
    }
}

/// `out[i] = x[i] op y[i]`, by `kernel` on a vector of elements at a time, or by `scalar` where that
/// declines. `InvalidArgument` if the lengths differ.
#[inline(always)]
pub(super) fn map<V: Simd, T: Record>(
    [x, y]: [Operand<T>; 2],
    out: &mut [T],
    kernel: impl Fn(Limbs<V>, Limbs<V>) -> Checked<V>,
    scalar: fn(T, T) -> T,
) -> Result<(), Error> {
    if x.or(out).len() != out.len() || y.or(out).len() != out.len() {
        return Err(Error::InvalidArgument);
    }
    let step = records::per_vector::<V, T>();
    let whole = out.len() - out.len() % step;
    for start in (0..whole / step).map(|turn| turn * step) {
        let results = kernel(
            records::load(&x.or(out)[start..]),
            records::load(&y.or(out)[start..]),
        );
        if results.finished.all() {
            records::store(results.limbs, &mut out[start..]);
        } else {
            one_by_one([x, y], out, start..start + step, scalar);
        }
    }
    one_by_one([x, y], out, whole..out.len(), scalar);
    Ok(())
}

#[cold]
#[inline(never)]
fn one_by_one<T: Copy>(
    [x, y]: [Operand<T>; 2],
    out: &mut [T],
    indices: Range<usize>,
    scalar: fn(T, T) -> T,
) {
    for i in indices {
        out[i] = scalar(x.or(out)[i], y.or(out)[i]);
    }
}

/// `out[i] = x[i] + y[i]`. `InvalidArgument` if the lengths differ.
pub fn add<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V => map(operands, out, #[inline(always)] |x, y| T::add_lanes::<V>(x, y), T::add))
}

/// `out[i] = x[i] - y[i]`. `InvalidArgument` if the lengths differ.
pub fn sub<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V => map(operands, out, #[inline(always)] |x, y| T::sub_lanes::<V>(x, y), T::sub))
}

/// `out[i] = x[i] * y[i]`. `InvalidArgument` if the lengths differ.
pub fn mul<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V => map(operands, out, #[inline(always)] |x, y| T::mul_lanes::<V>(x, y), T::mul))
}

/// `out[i] = x[i] / y[i]`. `InvalidArgument` if the lengths differ.
pub fn div<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V => map(operands, out, #[inline(always)] |x, y| T::div_lanes::<V>(x, y), T::div))
}

/// `out[i] = sqrt(x[i])`. `InvalidArgument` if the lengths differ.
pub fn sqrt<'a, T: Real>(x: impl Into<Operand<'a, T>>, out: &mut [T]) -> Result<(), Error> {
    let x = x.into();
    with_simd!(V => map([x, x], out, #[inline(always)] |x, _| T::sqrt_lanes::<V>(x), |x, _| x.sqrt()))
}
