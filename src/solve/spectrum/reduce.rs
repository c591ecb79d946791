//! Reduction to tridiagonal or bidiagonal form, by reflectors from both sides. `A'` is the transpose of `A`.
//!
//! Each reflector changes the rest of the matrix by the product of a column and a row. Those changes are collected,
//! and then made together by one gemm (Dongarra, Sorensen and Hammarling). Each reflector still costs one gemv with
//! the rest of the matrix.

use crate::Error;
use crate::array::{self, Matrix, MatrixMut};
use crate::real::Real;
use crate::solve::householder::reflect;
use crate::solve::scalar::subtract_product;
use crate::solve::workspace::{Owned, filled};

/// The most changes that are collected. It is even, since each step makes two.
const DEPTH: usize = 32;
/// The columns of a symmetric matrix that are changed at a time, from the diagonal down.
const PANEL: usize = 64;

/// A matrix with two diagonals, and the `tau` of the reflectors that led to it.
pub(super) struct Reduced<T> {
    pub(super) diagonal: Vec<T>,
    /// The elements above the diagonal.
    pub(super) beside: Vec<T>,
    /// For the reflectors that are stored in the columns of the matrix, and in its rows.
    pub(super) tau: [Vec<T>; 2],
}

impl<T: Real> Reduced<T> {
    fn new(n: usize, reflectors: [usize; 2]) -> Result<Self, Error> {
        let zeros = |len| filled(len, T::ZERO);
        Ok(Self {
            diagonal: zeros(n)?,
            beside: zeros(n - 1)?,
            tau: [zeros(reflectors[0])?, zeros(reflectors[1])?],
        })
    }
}

/// The matrix `A - L R'`. Each column of `L`, with the same column of `R`, is a change that is not yet made to `A`.
/// Only the part that is not yet reduced is kept up to date.
struct Pending<'a, T> {
    a: MatrixMut<'a, T>,
    /// `L`, of which `count` columns are in use.
    left: Owned<T>,
    /// `R`, likewise.
    right: Owned<T>,
    count: usize,
}

impl<'a, T: Real> Pending<'a, T> {
    fn new(a: MatrixMut<'a, T>) -> Result<Self, Error> {
        let (m, n) = a.shape();
        let depth = DEPTH.min(2 * n);
        Ok(Self {
            a,
            left: Owned::zeros(m, depth)?,
            right: Owned::zeros(n, depth)?,
            count: 0,
        })
    }

    fn transposed(self) -> Self {
        Self {
            a: self.a.transposed(),
            left: self.right,
            right: self.left,
            count: self.count,
        }
    }

    /// The columns in use of `L` or `R`, from row `first` on.
    fn used(factor: &Owned<T>, first: usize, count: usize) -> Matrix<'_, T> {
        factor.view().corner(first, 0).some_columns(0, count)
    }

    /// Makes the collected changes to `columns` columns of `A`, from element `(i, j)` on.
    fn apply_changes(&mut self, (i, j): (usize, usize), columns: usize) {
        let left = Self::used(&self.left, i, self.count);
        let right = Self::used(&self.right, j, self.count).some_rows(0, columns);
        let part = self.a.lend().corner(i, j).split_columns(columns).0;
        subtract_product(left, right.transposed(), part);
    }

    /// Finds the reflector that clears column `j` below row `i`, and returns its `tau`. That column must be up to date.
    ///
    /// The reflector turns the later columns `B` into `B - v y'`, with `y = tau B' v`. This function sets `v` and `y`,
    /// and leaves that change to the caller. `v` must be as long as a column of `B`, and `y` as long as a row.
    fn eliminate(&mut self, (i, j): (usize, usize), v: &mut [T], y: &mut [T]) -> Result<T, Error> {
        let tau = reflect(self.a.below(i, j));
        v[0] = T::ONE;
        (1..v.len()).for_each(|k| v[k] = self.a.at(i + k, j));
        let v = &*v;

        let (left, right) = (
            Self::used(&self.left, i, self.count),
            Self::used(&self.right, j + 1, self.count),
        );
        let dots = &mut [T::ZERO; DEPTH][..self.count];
        array::gemv(T::ONE, left.transposed(), v, T::ZERO, &mut *dots)?;
        let later = self.a.view().corner(i, j + 1);
        array::gemv(tau, later.transposed(), v, T::ZERO, &mut *y)?;
        array::gemv(-tau, right, &*dots, T::ONE, y)?;
        Ok(tau)
    }

    /// Records one more change: `x y'` is to be subtracted from the last rows and columns.
    fn push(&mut self, x: &[T], y: &[T]) {
        self.count += 1;
        for (factor, values) in [(&mut self.left, x), (&mut self.right, y)] {
            let end = self.count * factor.view().rows();
            factor.elements[end - values.len()..end].copy_from_slice(values);
        }
    }
}

/// Reduces `a`, which is symmetric, stored in full and not empty, to the tridiagonal `P' A P`.
/// Its rows, from column 1 on, are left with the reflectors of `P`.
pub(super) fn to_tridiagonal<T: Real>(a: MatrixMut<T>) -> Result<Reduced<T>, Error> {
    let n = a.shape().0;
    let mut reduced = Reduced::new(n, [0, n - 1])?;
    let (mut v, mut y) = (filled(n, T::ZERO)?, filled(n, T::ZERO)?);
    // The transpose is the same matrix, and gemv is faster down the columns than along the rows.
    let mut rest = Pending::new(a.transposed())?;
    for j in 0..n - 1 {
        let (v, y) = (&mut v[j + 1..], &mut y[j + 1..]);
        rest.apply_changes((j, j), 1);
        let tau = rest.eliminate((j + 1, j), v, y)?;
        (reduced.tau[1][j], reduced.beside[j]) = (tau, rest.a.at(j + 1, j));
        // From both sides the reflector gives `B - v w' - w v'`, with `w = y - (tau y'v / 2) v`.
        let along = (tau * array::dot(&*y, &*v)?).ldexp(-1);
        array::axpy(-along, &*v, &mut *y)?;
        rest.push(v, y);
        rest.push(y, v);
        if rest.count == DEPTH {
            rest = rest.transposed();
            for k in (j + 1..n).step_by(PANEL) {
                rest.apply_changes((k, k), PANEL);
            }
            for k in j + 1..n {
                (k + 1..n).for_each(|i| rest.a.set(k, i, rest.a.at(i, k)));
            }
            rest = rest.transposed();
            rest.count = 0;
        }
    }
    rest.apply_changes((n - 1, n - 1), 1);
    (0..n).for_each(|j| reduced.diagonal[j] = rest.a.at(j, j));
    Ok(reduced)
}

/// Reduces `a`, which is not empty and has no more columns than rows, to the upper bidiagonal `Q' A P`.
/// Its columns are left with the reflectors of `Q`, and its rows, from column 1 on, with those of `P`.
pub(super) fn to_bidiagonal<T: Real>(a: MatrixMut<T>) -> Result<Reduced<T>, Error> {
    let (m, n) = a.shape();
    let mut reduced = Reduced::new(n, [n, n - 1])?;
    let (mut column, mut row) = (filled(m, T::ZERO)?, filled(n, T::ZERO)?);
    let mut rest = Pending::new(a)?;
    for j in 0..n {
        let (column, row) = (&mut column[j..], &mut row[j + 1..]);
        rest.apply_changes((j, j), 1);
        reduced.tau[0][j] = rest.eliminate((j, j), column, row)?;
        reduced.diagonal[j] = rest.a.at(j, j);
        if j + 1 == n {
            break;
        }
        rest.push(column, row);

        // The same for row `j`, right of the diagonal.
        let column = &mut column[1..];
        rest = rest.transposed();
        rest.apply_changes((j + 1, j), 1);
        reduced.tau[1][j] = rest.eliminate((j + 1, j), row, column)?;
        reduced.beside[j] = rest.a.at(j + 1, j);
        rest.push(row, column);
        rest = rest.transposed();
        if rest.count == DEPTH {
            rest.apply_changes((j + 1, j + 1), n);
            rest.count = 0;
        }
    }
    Ok(reduced)
}
