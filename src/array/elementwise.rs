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
    pub(super) fn or(self, output: &'a [T]) -> &'a [T] {
        match self {
            Self::Slice(values) => values,
            Self::Output => output,
        }
    }
}

/// `out[i] = x[i] op y[i]`. `InvalidArgument` if the lengths differ.
///
/// `kernel` computes a vector of elements at a time, and marks the lanes that it has finished. `scalar` computes
/// the other elements.
#[inline(always)]
pub(super) fn map<V: Simd, T: Record>(
    [x, y]: [Operand<T>; 2],
    out: &mut [T],
    is_short: bool,
    kernel: impl Fn(Limbs<V>, Limbs<V>) -> Checked<V>,
    scalar: fn(T, T) -> T,
) -> Result<(), Error> {
    let n = out.len();
    if x.or(out).len() != n || y.or(out).len() != n {
        return Err(Error::InvalidArgument);
    }
    fill(
        out,
        is_short,
        #[inline(always)]
        |out, start| {
            kernel(
                records::load(&x.or(out)[..n][start..]),
                records::load(&y.or(out)[..n][start..]),
            )
        },
        move |out, i| scalar(x.or(out)[i], y.or(out)[i]),
    );
    Ok(())
}

/// Sets each `out[i]` to the value of `scalar(out, i)`.
///
/// `kernel(out, i)` computes the same values for a vector of elements from `i` on. `scalar` is called only for the
/// lanes that it leaves unfinished, and for the last few elements. If the kernel `is_short`, the loop takes two
/// vectors at a time, which halves the cost of testing and counting.
#[inline(always)]
pub(super) fn fill<V: Simd, T: Record>(
    out: &mut [T],
    is_short: bool,
    kernel: impl Fn(&[T], usize) -> Checked<V>,
    scalar: impl Fn(&[T], usize) -> T + Copy,
) {
    let (step, mut start) = (records::per_vector::<V, T>(), 0);
    while is_short && out.len() - start >= 2 * step {
        let (first, second) = (kernel(out, start), kernel(out, start + step));
        if (first.finished & second.finished).all() {
            records::store(first.limbs, &mut out[start..]);
            records::store(second.limbs, &mut out[start + step..]);
        } else {
            store_mended(&first, out, start, scalar);
            store_mended(&second, out, start + step, scalar);
        }
        start += 2 * step;
    }
    while out.len() - start >= step {
        let results = kernel(out, start);
        if results.finished.all() {
            records::store(results.limbs, &mut out[start..]);
        } else {
            store_mended(&results, out, start, scalar);
        }
        start += step;
    }
    for i in start..out.len() {
        out[i] = scalar(out, i);
    }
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
    with_simd!(V, out.len() => map(operands, out, T::PRODUCT_COST == 1, #[inline(always)] |x, y| lanewise::add::<T, V>(x, y), T::add))
}

/// `out[i] = x[i] - y[i]`. `InvalidArgument` if the lengths differ.
pub fn sub<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V, out.len() => map(operands, out, T::PRODUCT_COST == 1, #[inline(always)] |x, y| lanewise::add::<T, V>(x, negate(y)), T::sub))
}

/// `out[i] = x[i] * y[i]`. `InvalidArgument` if the lengths differ.
pub fn mul<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V, out.len() => map(operands, out, T::PRODUCT_COST == 1, #[inline(always)] |x, y| lanewise::mul::<T, V>(x, y), T::mul))
}

/// `out[i] = x[i] / y[i]`. `InvalidArgument` if the lengths differ.
pub fn div<'a, T: Real>(
    x: impl Into<Operand<'a, T>>,
    y: impl Into<Operand<'a, T>>,
    out: &mut [T],
) -> Result<(), Error> {
    let operands = [x.into(), y.into()];
    with_simd!(V, out.len() => map(operands, out, false, #[inline(always)] |x, y| lanewise::div::<T, V>(x, y), T::div))
}

/// `out[i] = sqrt(x[i])`. `InvalidArgument` if the lengths differ.
pub fn sqrt<'a, T: Real>(x: impl Into<Operand<'a, T>>, out: &mut [T]) -> Result<(), Error> {
    let x = x.into();
    with_simd!(V, out.len() => map([x, x], out, false, #[inline(always)] |x, _| lanewise::sqrt::<T, V>(x), |x, _| x.sqrt()))
}
