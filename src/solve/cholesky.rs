//! Cholesky's factorisation and the symmetric update that it rests on, both recursive.
//!
//! The code handles the lower triangle. The upper triangle is the lower one of the transposed view.

use super::options::{Diagonal, Triangle};
use super::region::{Region, are_finite, shift_for};
use super::scalar::{LEAF, Scalar, agreed, first_part, quarters, subtract_product};
use super::triangular::{check_diagonal, check_shapes, substitute};
use crate::Error;
use crate::array::{self, Matrix, MatrixMut};
use crate::real::Real;
use crate::views::Buffer;

const LOWER: Region = Region::Half(Triangle::Lower, Diagonal::Stored);
/// A block on the diagonal with at most this many rows is computed whole, although only one triangle is needed.
const BLOCK: usize = 2 * LEAF;

/// The view in which `triangle` is the lower one.
fn as_lower<T: Real>(triangle: Triangle, a: MatrixMut<T>) -> MatrixMut<T> {
    match triangle {
        Triangle::Lower => a,
        Triangle::Upper => a.transposed(),
    }
}

/// `c = alpha a aᵀ + beta c` in one `triangle` of `c`, with the bound of [`gemm`](array::gemm).
/// As there, `a` is not read if `alpha` is zero, nor `c` if `beta` is.
///
/// # Errors
/// `InvalidArgument` or `NotFinite`, with nothing written; `Overflow`.
pub fn syrk<T: Real>(
    triangle: Triangle,
    alpha: T,
    a: Matrix<T>,
    beta: T,
    c: MatrixMut<T>,
) -> Result<(), Error> {
    let mut c = as_lower(triangle, c);
    check_shapes(c.view(), a)?;
    if !are_finite(&[alpha, beta]) {
        return Err(Error::NotFinite);
    }
    if alpha != T::ZERO {
        Region::Whole.check_input(a)?;
    }
    if beta != T::ZERO {
        LOWER.check_input(c.view())?;
    }
    add_square([alpha, beta], a, c.lend());
    LOWER.check_result(c.view())
}

/// Overwrites one `triangle` of the symmetric `a` with its Cholesky factor: `a = L Lᵀ` for the lower
/// one, and `a = Uᵀ U` for the upper.
///
/// # Errors
/// `InvalidArgument` or `NotFinite`, with nothing written; or `NotPositiveDefinite`, after which the
/// triangle holds nothing of use.
pub fn potrf<T: Real>(triangle: Triangle, a: MatrixMut<T>) -> Result<(), Error> {
    let n = a.shape().0;
    posv(triangle, a, MatrixMut::new(&mut [], n, 0, n.max(1))?)
}

/// Overwrites `b` with the solution of `A x = b`, given the `factor` that [`potrf`] made of `A`.
///
/// # Errors
/// `InvalidArgument`, `NotFinite` or `Singular`, with nothing written; `Overflow`.
pub fn potrs<T: Real>(
    triangle: Triangle,
    factor: Matrix<T>,
    mut b: MatrixMut<T>,
) -> Result<(), Error> {
    let l = match triangle {
        Triangle::Lower => factor,
        Triangle::Upper => factor.transposed(),
    };
    check_shapes(l, b.view())?;
    LOWER.check_input(l)?;
    Region::Whole.check_input(b.view())?;
    check_diagonal(l)?;
    solve(l, b.lend());
    Region::Whole.check_result(b.view())
}

/// Overwrites `a` as [`potrf`] does, and `b` with the solution of `a x = b`.
///
/// # Errors
/// As for [`potrf`], with `b` unchanged; or `Overflow`.
pub fn posv<T: Real>(
    triangle: Triangle,
    a: MatrixMut<T>,
    mut b: MatrixMut<T>,
) -> Result<(), Error> {
    let mut a = as_lower(triangle, a);
    check_shapes(a.view(), b.view())?;
    LOWER.check_input(a.view())?;
    Region::Whole.check_input(b.view())?;
    // The factor is scaled by `2^shift`, and so the system by the square of that.
    let shift = shift_for(LOWER.exponents(a.view()), Region::Whole.exponents(b.view())) / 2;
    LOWER.scale(&mut a, 2 * shift);
    factor(a.lend())?;
    Region::Whole.scale(&mut b, 2 * shift);
    solve(a.view(), b.lend());
    LOWER.scale(&mut a, -shift);
    Region::Whole.check_result(b.view())
}

fn solve<T: Real>(l: Matrix<T>, mut b: MatrixMut<T>) {
    substitute(Triangle::Lower, Diagonal::Stored, l, b.lend());
    substitute(Triangle::Upper, Diagonal::Stored, l.transposed(), b);
}

/// [`potrf`] without its checks and scaling.
///
/// It needs no test for overflow. If `a` is positive definite, the square of an entry in row `i` of the factor is at
/// most element `(i, i)` of `a`. So an entry overflows only if `a` is not positive definite. Pivot `i` is then not
/// finite, and the result is rightly `NotPositiveDefinite`.
fn factor<T: Real>(a: MatrixMut<T>) -> Result<(), Error> {
    let n = a.shape().0;
    if n <= LEAF {
        return factor_leaf(a);
    }
    let [[mut l11, _], [mut l21, mut a22]] = quarters(a, first_part(n));
    factor(l11.lend())?;
    let transposed = l21.lend().transposed();
    substitute(Triangle::Lower, Diagonal::Stored, l11.view(), transposed);
    add_square([-T::ONE, T::ONE], l21.view(), a22.lend());
    factor(a22)
}

#[inline(never)]
fn factor_leaf<T: Real>(mut a: MatrixMut<T>) -> Result<(), Error> {
    for j in 0..a.shape().0 {
        let [_, [l, rest]] = quarters(a.lend(), j);
        let (mut column, _) = rest.split_columns(1);
        let row = l.view().some_rows(0, 1);
        subtract_product(l.view(), row.transposed(), column.lend());
        let pivot = column.at(0, 0);
        if !are_finite(&[pivot]) || pivot <= T::ZERO {
            return Err(Error::NotPositiveDefinite);
        }
        let root = pivot.sqrt();
        column.set(0, 0, root);
        T::divide(column.column(0).part(1, usize::MAX), root);
    }
    Ok(())
}

/// [`syrk`] on the lower triangle, without its checks.
fn add_square<T: Real>(scalars: [T; 2], a: Matrix<T>, c: MatrixMut<T>) {
    let n = a.rows();
    if n <= BLOCK {
        return add_square_to_block(scalars, a, c);
    }
    let k = (n / 2).next_multiple_of(BLOCK);
    let (top, bottom) = (a.some_rows(0, k), a.some_rows(k, n - k));
    let ([[c11, _], [c21, c22]], [alpha, beta]) = (quarters(c, k), scalars);
    add_square(scalars, top, c11);
    agreed(if c21.view().is_by_columns() {
        array::gemm(alpha, bottom, top.transposed(), beta, c21)
    } else {
        array::gemm(alpha, top, bottom.transposed(), beta, c21.transposed())
    });
    add_square(scalars, bottom, c22);
}

/// The same through a copy, since the other triangle of `c` must not be touched.
#[inline(never)]
fn add_square_to_block<T: Real>([alpha, beta]: [T; 2], a: Matrix<T>, mut c: MatrixMut<T>) {
    let n = a.rows();
    let elements = || (0..n).flat_map(|j| (j..n).map(move |i| (i, j)));
    let mut room = Buffer::<T, { BLOCK * BLOCK }>::new();
    let copy = room.fill(n * n, |_| T::ZERO);
    if beta != T::ZERO {
        elements().for_each(|(i, j)| copy[i + j * n] = c.at(i, j));
    }
    let square = MatrixMut::new(copy, n, n, n.max(1));
    agreed(square.and_then(|square| array::gemm(alpha, a, a.transposed(), beta, square)));
    elements().for_each(|(i, j)| c.set(i, j, copy[i + j * n]));
}
