//! Triangular systems. A recursion leaves nearly all the work to gemm.

use super::options::{Diagonal, Side, Triangle};
use super::region::{Region, are_finite};
use super::scalar::{LEAF, Scalar, first_part, subtract_product};
use crate::Error;
use crate::array::threads::{share, workers};
use crate::array::{self, Matrix, MatrixMut};
use crate::real::Real;
use crate::real::format::Format;
use crate::views::Buffer;

/// The right-hand sides that are solved at a time once the recursion has ended.
const STRIP: usize = 64;

/// Overwrites `b` with the `x` for which `a x = alpha b`, or `x a = alpha b` if `side` is `Right`.
/// Only one `triangle` of `a` is read, and nothing at all if `alpha` is zero.
///
/// # Errors
/// `InvalidArgument`, `NotFinite`, or `Singular` for a zero on the diagonal, all with nothing
/// written; `Overflow`.
pub fn trsm<T: Real>(
    side: Side,
    triangle: Triangle,
    diagonal: Diagonal,
    alpha: T,
    a: Matrix<T>,
    b: MatrixMut<T>,
) -> Result<(), Error> {
    let (triangle, a, mut b) = match side {
        Side::Left => (triangle, a, b),
        Side::Right => (triangle.transposed(), a.transposed(), b.transposed()),
    };
    check_shapes(a, b.view())?;
    if !are_finite(&[alpha]) {
        return Err(Error::NotFinite);
    } else if b.shape().0 == 0 || b.shape().1 == 0 {
        return Ok(());
    } else if alpha == T::ZERO {
        Region::Whole.update(&mut b, &|_| T::ZERO);
        return Ok(());
    }
    Region::Half(triangle, diagonal).check_input(a)?;
    Region::Whole.check_input(b.view())?;
    if diagonal == Diagonal::Stored {
        check_diagonal(a)?;
    }
    if alpha != T::ONE {
        (0..b.shape().1).for_each(|j| array::scal(alpha, b.column(j)));
    }
    substitute(triangle, diagonal, a, b.lend());
    Region::Whole.check_result(b.view())
}

/// `InvalidArgument` unless `a` is square, and `b` has as many rows.
pub(super) fn check_shapes<S: Copy>(a: Matrix<S>, b: Matrix<S>) -> Result<(), Error> {
    let agree = a.rows() == a.columns() && a.rows() == b.rows();
    agree.then_some(()).ok_or(Error::InvalidArgument)
}

/// `Singular` if there is a zero on the diagonal.
pub(super) fn check_diagonal<S: Scalar>(a: Matrix<S>) -> Result<(), Error> {
    let is_regular = (0..a.rows().min(a.columns())).all(|i| a.at(i, i) != S::default());
    is_regular.then_some(()).ok_or(Error::Singular)
}

/// Overwrites `b` with the solution of `a x = b`, for shapes that agree. It checks nothing.
pub(super) fn substitute<S: Scalar>(
    triangle: Triangle,
    diagonal: Diagonal,
    a: Matrix<S>,
    b: MatrixMut<S>,
) {
    let (n, columns) = b.shape();
    if n == 0 {
        return;
    } else if n <= LEAF {
        // This takes about `n² / 2` products for each column. They are slower than gemm's, so they count double.
        let cost = (n * n * S::Part::PRODUCT_COST).saturating_mul(columns);
        return share(workers(cost), b.into_tiles([n, STRIP]), |strips| {
            strips.for_each(|(_, _, strip)| substitute_in_strip(triangle, diagonal, a, strip));
        });
    }
    // Each part has its first row, its number of rows, and its share of `b`.
    let k = match triangle {
        Triangle::Lower => first_part(n),
        Triangle::Upper => n - first_part(n),
    };
    let (top, bottom) = b.split_rows(k);
    let (upper, lower) = ((0, k, top), (k, n - k, bottom));
    let ((i, rows, mut first), (j, other_rows, mut second)) = match triangle {
        Triangle::Lower => (upper, lower),
        Triangle::Upper => (lower, upper),
    };
    let (own, others) = (a.some_rows(i, rows), a.some_rows(j, other_rows));
    substitute(triangle, diagonal, own.some_columns(i, rows), first.lend());
    subtract_product(others.some_columns(i, rows), first.view(), second.lend());
    let rest = others.some_columns(j, other_rows);
    substitute(triangle, diagonal, rest, second);
}

/// [`substitute`] for at most `LEAF` unknowns and `STRIP` right-hand sides. It works on a transposed copy of `b`, in
/// which the values of one unknown are adjacent and so fill the lanes of a vector.
#[inline(never)]
fn substitute_in_strip<S: Scalar>(
    triangle: Triangle,
    diagonal: Diagonal,
    a: Matrix<S>,
    mut b: MatrixMut<S>,
) {
    let (n, width) = b.shape();
    let mut room = Buffer::<S, { LEAF * STRIP }>::new();
    let copy = room.fill(n * width, |_| S::default());
    let Ok(mut x) = MatrixMut::new(copy, width, n, width) else {
        return;
    };
    copy_into(&mut x, b.view().transposed());
    for step in 0..n {
        // Unknown `i` follows from the `step` known ones, of which the first is number `start`.
        let (i, start) = match triangle {
            Triangle::Lower => (step, 0),
            Triangle::Upper => (n - 1 - step, n - step),
        };
        let (before, rest) = x.lend().split_columns(i);
        let (mut unknown, after) = rest.split_columns(1);
        let known = if start == 0 { before } else { after };
        let row = a.some_rows(i, 1).some_columns(start, step);
        subtract_product(known.view(), row.transposed(), unknown.lend());
        if diagonal == Diagonal::Stored {
            S::divide(unknown.column(0), a.at(i, i));
        }
    }
    copy_into(&mut b, x.view().transposed());
}

#[inline(never)]
fn copy_into<S: Scalar>(target: &mut MatrixMut<S>, source: Matrix<S>) {
    for j in 0..source.columns() {
        let mut column = target.column(j);
        for (i, value) in source.column(j).iter().enumerate() {
            column.set(i, value);
        }
    }
}
