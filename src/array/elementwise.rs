//! Arithmetic element by element, with the bits of the scalar operations.

use crate::Error;
use crate::lanes::records::{self, Record};
use crate::lanes::{MAX_LANES, Mask, Simd, with_simd};
use crate::real::format::{Checked, Limbs, negate};
use crate::real::{Real, lanewise};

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
            store_mended(&results, out, start, move |out, i| {
                scalar(x.or(out)[i], y.or(out)[i])
            });
        }
    }
    for i in whole..out.len() {
        out[i] = scalar(x.or(out)[i], y.or(out)[i]);
    }
    Ok(())
}

/// Stores `results` from `out[start]` on, with `scalar(out, i)` for each element `i` that is unfinished.
#[inline(always)]
pub(super) fn store_mended<V: Simd, T: Record>(
    results: &Checked<V>,
    out: &mut [T],
    start: usize,
    scalar: impl Fn(&[T], usize) -> T,
) {
    #[cold]
    #[inline(never)]
    fn mend<V: Simd, T: Record>(
        values: &[T],
        finished: u32,
        out: &mut [T],
        start: usize,
        scalar: impl Fn(&[T], usize) -> T,
    ) {
        let count = records::per_vector::<V, T>();
        for (j, &value) in values[..count].iter().enumerate() {
            let lane = records::lane_of::<V, T>(j * V::LANES / count);
            out[start + j] = if finished >> lane & 1 != 0 {
                value
            } else {
                scalar(out, start + j)
            };
        }
    }
    let mut values = [T::default(); MAX_LANES];
    records::store(results.limbs, &mut values);
    mend::<V, T>(&values, results.finished.bits(), out, start, scalar);
}

/// `out[i] = x[i] + y[i]`. `InvalidArgument` if the lengths differ.
pub fn add<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V => map(operands, out, #[inline(always)] |x, y| lanewise::add::<T, V>(x, y), T::add))
}

/// `out[i] = x[i] - y[i]`. `InvalidArgument` if the lengths differ.
pub fn sub<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V => map(operands, out, #[inline(always)] |x, y| lanewise::add::<T, V>(x, negate(y)), T::sub))
}

/// `out[i] = x[i] * y[i]`. `InvalidArgument` if the lengths differ.
pub fn mul<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V => map(operands, out, #[inline(always)] |x, y| lanewise::mul::<T, V>(x, y), T::mul))
}

/// `out[i] = x[i] / y[i]`. `InvalidArgument` if the lengths differ.
pub fn div<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V => map(operands, out, #[inline(always)] |x, y| lanewise::div::<T, V>(x, y), T::div))
}

/// `out[i] = sqrt(x[i])`. `InvalidArgument` if the lengths differ.
pub fn sqrt<'a, T: Real>(x: impl Into<Operand<'a, T>>, out: &mut [T]) -> Result<(), Error> {
    let x = x.into();
    with_simd!(V => map([x, x], out, #[inline(always)] |x, _| lanewise::sqrt::<T, V>(x), |x, _| x.sqrt()))
}
