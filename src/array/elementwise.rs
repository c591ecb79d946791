//! Arithmetic element by element, with the bits of the scalar operations.

use super::block::{load, store};
use crate::Error;
use crate::lanes::{Mask, Vector, dispatch};
use crate::real::Real;
use crate::real::kernels::negate;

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

/// An operation on one element or on four at once. A unary one ignores `y`.
pub(crate) trait Operation<T> {
    fn one(x: T, y: T) -> T;

    /// The four results, or `None` if any needs the scalar path. Must be `#[inline(always)]`.
    fn four<V: Vector>(x: &[T; 4], y: &[T; 4]) -> Option<[T; 4]>;
}

dispatch! {
    /// `out[i] = x[i] op y[i]`. `InvalidArgument` if the lengths differ.
    pub(crate) fn map<V>[T: Copy, O: Operation<T>](
        x: Operand<T>,
        y: Operand<T>,
        out: &mut [T],
    ) -> Result<(), Error> {
        if x.or(out).len() != out.len() || y.or(out).len() != out.len() {
            return Err(Error::InvalidArgument);
        }
        let blocks = out.len() / 4;
        for i in 0..blocks {
            let (x4, y4) = (&x.or(out).as_chunks().0[i], &y.or(out).as_chunks().0[i]);
            match O::four::<V>(x4, y4) {
                Some(results) => out.as_chunks_mut().0[i] = results,
                None => one_by_one::<T, O>(x, y, out, 4 * i..4 * i + 4),
            }
        }
        one_by_one::<T, O>(x, y, out, 4 * blocks..out.len());
        Ok(())
    }
}

#[cold]
#[inline(never)]
fn one_by_one<T: Copy, O: Operation<T>>(
    x: Operand<T>,
    y: Operand<T>,
    out: &mut [T],
    indices: std::ops::Range<usize>,
) {
    for i in indices {
        out[i] = O::one(x.or(out)[i], y.or(out)[i]);
    }
}

macro_rules! operations {
    ($($name:ident: |$x:ident, $y:ident| $one:expr, $four:expr;)*) => {$(
        struct $name;

        impl<T: Real> Operation<T> for $name {
            #[inline(always)]
            fn one($x: T, $y: T) -> T {
                $one
            }

            #[inline(always)]
            fn four<V: Vector>(x: &[T; 4], y: &[T; 4]) -> Option<[T; 4]> {
                let ($x, $y) = (load::<V, T>(x), load::<V, T>(y));
                let checked = $four;
                let mut results = [T::ZERO; 4];
                store(checked.limbs, &mut results);
                checked.finished.all().then_some(results)
            }
        }
    )*};
}

operations! {
    Sum: |x, y| x + y, T::add_lanes(x, y);
    Difference: |x, y| x - y, T::add_lanes(x, negate(y));
    Product: |x, y| x * y, T::mul_lanes(x, y);
    Quotient: |x, y| x / y, T::div_lanes(x, y);
    Root: |x, _y| x.sqrt(), T::sqrt_lanes(x);
}

macro_rules! binary {
    ($($name:ident = $operation:ident $symbol:literal),*) => {$(
        #[doc = concat!("`out[i] = x[i] ", $symbol, " y[i]`. `InvalidArgument` if the lengths differ.")]
        pub fn $name<'a, T: Real>(
            x: impl Into<Operand<'a, T>>,
            y: impl Into<Operand<'a, T>>,
            out: &mut [T],
        ) -> Result<(), Error> {
            map::<T, $operation>(x.into(), y.into(), out)
        }
    )*};
}

binary!(add = Sum "+", sub = Difference "-", mul = Product "*", div = Quotient "/");

/// `out[i] = sqrt(x[i])`. `InvalidArgument` if the lengths differ.
pub fn sqrt<'a, T: Real>(x: impl Into<Operand<'a, T>>, out: &mut [T]) -> Result<(), Error> {
    let x = x.into();
    map::<T, Root>(x, x, out)
}
