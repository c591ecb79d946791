//! The few operations from which the factorisations are built.

use std::ops::{Div, Mul, Sub};

use crate::array::{self, Operand};
use crate::real::Real;
use crate::real::format::Format;
use crate::views::{Buffer, Matrix, MatrixMut, StridedMut};

/// The recursions end at a *leaf* of at most this many columns, for which gemm is no faster than gemv.
pub(super) const LEAF: usize = 16;
/// A recursion cuts a large matrix this many columns from its end, not in the middle. That gives gemm long sums,
/// on which it is fastest.
const PANEL: usize = 192;
/// The quotients that are found at a time.
const QUOTIENTS: usize = 64;

/// How many of `n > LEAF` columns a recursion takes first: at least half, and a multiple of `LEAF`.
pub(super) fn first_part(n: usize) -> usize {
    (n / 2).max(n.saturating_sub(PANEL)).next_multiple_of(LEAF)
}

/// An entry of a matrix. Its default is zero.
pub(super) trait Scalar:
    Copy
    + Default
    + Send
    + Sync
    + PartialEq
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    /// The format of the real numbers of which it consists.
    type Part: Real;

    fn parts(self) -> impl Iterator<Item = Self::Part>;

    fn map_parts(self, map: impl Fn(Self::Part) -> Self::Part) -> Self;

    /// The size by which pivots are chosen.
    fn magnitude(self) -> Self::Part;

    /// `c = c - a b` by gemm.
    fn gemm_update(a: Matrix<Self>, b: Matrix<Self>, c: MatrixMut<Self>);

    /// `x[i] = x[i] / divisor`.
    fn divide(x: StridedMut<Self>, divisor: Self);
}

impl<T: Real> Scalar for T {
    type Part = T;

    #[inline(always)]
    fn parts(self) -> impl Iterator<Item = T> {
        std::iter::once(self)
    }

    #[inline(always)]
    fn map_parts(self, map: impl Fn(T) -> T) -> T {
        map(self)
    }

    #[inline(always)]
    fn magnitude(self) -> T {
        self.abs()
    }

    fn gemm_update(a: Matrix<T>, b: Matrix<T>, c: MatrixMut<T>) {
        agreed(array::gemm(-T::ONE, a, b, T::ONE, c));
    }

    /// A reciprocal would be cheaper, but could overflow, and would spoil quotients that are exact.
    #[inline(never)]
    fn divide(mut x: StridedMut<T>, divisor: T) {
        let Some(x) = x.as_slice() else {
            return update_each(x, |x| x / divisor);
        };
        let mut room = Buffer::<T, QUOTIENTS>::new();
        let divisors = room.fill(x.len().min(QUOTIENTS), |_| divisor);
        for x in x.chunks_mut(QUOTIENTS) {
            agreed(array::div(Operand::Output, &divisors[..x.len()], x));
        }
    }
}

/// The magnitude of `x`, as nearly as a test of size needs it.
pub(super) fn size<T: Real>(x: T) -> f64 {
    x.limbs()[0].abs()
}

/// Takes the result of a call that can fail only if shapes disagree, which here they cannot.
pub(super) fn agreed(result: Result<(), crate::Error>) {
    debug_assert_eq!(result, Ok(()));
}

/// `x[i] = map(x[i])`.
#[inline]
pub(super) fn update_each<S: Scalar>(mut x: StridedMut<S>, map: impl Fn(S) -> S) {
    for i in 0..x.len() {
        x.set(i, map(x.view().get(i).unwrap_or_default()));
    }
}

/// `c = c - a b`, for shapes that agree.
#[inline(never)]
pub(super) fn subtract_product<S: Scalar>(a: Matrix<S>, b: Matrix<S>, mut c: MatrixMut<S>) {
    let ((m, n), k) = (c.shape(), a.columns());
    // So few products take less time one by one than a call of gemm does.
    let few = if S::Part::PRODUCT_COST == 1 { 40 } else { 8 };
    if (m * n).saturating_mul(k) <= few {
        for term in 0..if m * n == 0 { 0 } else { k } {
            for j in 0..n {
                let (column, factor) = (a.column(term), b.at(term, j));
                for (i, x) in column.iter().enumerate() {
                    c.set(i, j, c.at(i, j) - x * factor);
                }
            }
        }
    } else if m.min(n) > 1 && !c.view().is_by_columns() {
        // gemm writes whole columns fastest.
        S::gemm_update(b.transposed(), a.transposed(), c.transposed());
    } else {
        S::gemm_update(a, b, c);
    }
}

/// The blocks `[[top left, top right], [bottom left, bottom right]]` that meet at element `(k, k)`.
#[inline]
pub(super) fn quarters<S: Copy>(a: MatrixMut<S>, k: usize) -> [[MatrixMut<S>; 2]; 2] {
    let (top, bottom) = a.split_rows(k);
    [top.split_columns(k).into(), bottom.split_columns(k).into()]
}
