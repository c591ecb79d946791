//! LU factorisation with partial pivoting, by the recursion of Toledo, "Locality of reference in LU
//! decomposition with partial pivoting".

use super::options::{Diagonal, Triangle};
use super::region::{Region, are_finite, shift_for};
use super::scalar::{LEAF, Scalar, first_part, quarters, subtract_product};
use super::triangular::{check_diagonal, check_shapes, substitute};
use crate::Error;
use crate::real::Real;
use crate::views::{Matrix, MatrixMut, Strided};

/// Factors `a` as `P L U`, and overwrites it with `U` and with what lies below the unit diagonal of `L`.
///
/// Step `i` exchanged row `i` with row `pivots[i]`, counted from 0. There is one step for each
/// element of the diagonal, and `pivots` has that length.
///
/// # Errors
/// `InvalidArgument` or `NotFinite`, with nothing written; `Overflow`; or `Singular`, with complete
/// factors, if `U` has a zero on its diagonal.
pub fn getrf<T: Real>(a: MatrixMut<T>, pivots: &mut [usize]) -> Result<(), Error> {
    checked_factor(a, pivots)
}

/// Overwrites `b` with the solution of `A x = b`, or of its transposed system if `transpose`, given
/// the `factors` and `pivots` that [`getrf`] made of `A`.
///
/// # Errors
/// `InvalidArgument`, `NotFinite` or `Singular`, with nothing written; `Overflow`.
pub fn getrs<T: Real>(
    transpose: bool,
    factors: Matrix<T>,
    pivots: &[usize],
    mut b: MatrixMut<T>,
) -> Result<(), Error> {
    check_factors(factors, pivots, b.view())?;
    solve(transpose, factors, pivots, b.lend());
    Region::Whole.check_result(b.view())
}

/// Overwrites `a` and `pivots` as [`getrf`] does, and `b` with the solution of `a x = b`.
///
/// # Errors
/// As for [`getrf`]. After `Singular`, `b` is unchanged.
pub fn gesv<T: Real>(a: MatrixMut<T>, pivots: &mut [usize], b: MatrixMut<T>) -> Result<(), Error> {
    factor_and_solve(a, pivots, b)
}

/// [`getrf`] for any entries.
pub(super) fn checked_factor<S: Scalar>(
    mut a: MatrixMut<S>,
    pivots: &mut [usize],
) -> Result<(), Error> {
    let (m, n) = a.shape();
    if pivots.len() != m.min(n) {
        return Err(Error::InvalidArgument);
    }
    Region::Whole.check_input(a.view())?;
    let shift = shift_for(Region::Whole.exponents(a.view()), None);
    Region::Whole.scale(&mut a, shift);
    factor(a.lend(), pivots)?;
    Region::from(Triangle::Upper).scale(&mut a, -shift);
    Region::Whole.check_result(a.view())?;
    check_diagonal(a.view())
}

/// [`gesv`] for any entries.
pub(super) fn factor_and_solve<S: Scalar>(
    mut a: MatrixMut<S>,
    pivots: &mut [usize],
    mut b: MatrixMut<S>,
) -> Result<(), Error> {
    check_shapes(a.view(), b.view())?;
    if pivots.len() != a.shape().0 {
        return Err(Error::InvalidArgument);
    }
    let (whole, sides) = (Region::Whole, [a.view(), b.view()]);
    sides.iter().try_for_each(|&side| whole.check_input(side))?;
    let shift = shift_for(whole.exponents(sides[0]), whole.exponents(sides[1]));
    whole.scale(&mut a, shift);
    factor(a.lend(), pivots)?;
    let regular = check_diagonal(a.view());
    if regular.is_ok() {
        whole.scale(&mut b, shift);
        solve(false, a.view(), pivots, b.lend());
    }
    Region::from(Triangle::Upper).scale(&mut a, -shift);
    whole.check_result(a.view())?;
    regular.and(whole.check_result(b.view()))
}

/// The errors that [`getrs`] finds before it writes.
pub(super) fn check_factors<S: Scalar>(
    factors: Matrix<S>,
    pivots: &[usize],
    b: Matrix<S>,
) -> Result<(), Error> {
    check_shapes(factors, b)?;
    if pivots.len() != b.rows() || pivots.iter().any(|&row| row >= b.rows()) {
        return Err(Error::InvalidArgument);
    }
    Region::Whole.check_input(factors)?;
    Region::Whole.check_input(b)?;
    check_diagonal(factors)
}

/// [`getrs`] without its checks.
pub(super) fn solve<S: Scalar>(
    transpose: bool,
    factors: Matrix<S>,
    pivots: &[usize],
    mut b: MatrixMut<S>,
) {
    if transpose {
        let factors = factors.transposed();
        substitute(Triangle::Lower, Diagonal::Stored, factors, b.lend());
        substitute(Triangle::Upper, Diagonal::Unit, factors, b.lend());
        exchange_rows(b, pivots.iter().copied().enumerate().rev());
    } else {
        exchange_rows(b.lend(), pivots.iter().copied().enumerate());
        substitute(Triangle::Lower, Diagonal::Unit, factors, b.lend());
        substitute(Triangle::Upper, Diagonal::Stored, factors, b);
    }
}

/// Exchanges the rows of each of the `pairs` in turn.
#[inline]
fn exchange_rows<S: Scalar>(
    mut a: MatrixMut<S>,
    pairs: impl Iterator<Item = (usize, usize)> + Clone,
) {
    let (m, n) = a.shape();
    for j in 0..if m == 0 { 0 } else { n } {
        if let Some(column) = a.column(j).as_slice() {
            pairs.clone().for_each(|(i, other)| column.swap(i, other));
            continue;
        }
        for (i, other) in pairs.clone() {
            let (x, y) = (a.at(i, j), a.at(other, j));
            a.set(i, j, y);
            a.set(other, j, x);
        }
    }
}

/// [`getrf`] without its checks and scaling. It gives up at a pivot that has overflowed.
pub(super) fn factor<S: Scalar>(a: MatrixMut<S>, pivots: &mut [usize]) -> Result<(), Error> {
    let (m, n) = a.shape();
    if m == 0 {
        return Ok(());
    } else if n <= m.min(LEAF) {
        return factor_leaf(a, pivots);
    }
    // The first `k` columns are factored, and the others are brought up to date.
    let k = if n > m { m } else { first_part(n) };
    let (mut left, mut right) = a.split_columns(k);
    let (first, second) = pivots.split_at_mut(k);
    factor(left.lend(), first)?;
    exchange_rows(right.lend(), first.iter().copied().enumerate());
    let ((l11, l21), (mut u12, mut a22)) = (left.split_rows(k), right.split_rows(k));
    substitute(Triangle::Lower, Diagonal::Unit, l11.view(), u12.lend());
    subtract_product(l21.view(), u12.view(), a22.lend());
    // What is left of them is factored in turn.
    factor(a22, second)?;
    exchange_rows(l21, second.iter().copied().enumerate());
    second.iter_mut().for_each(|row| *row += k);
    Ok(())
}

/// [`factor`] for a few columns. It uses Crout's order, in which each element gets all its terms in one sum.
#[inline(never)]
fn factor_leaf<S: Scalar>(mut a: MatrixMut<S>, pivots: &mut [usize]) -> Result<(), Error> {
    for (j, chosen) in pivots.iter_mut().enumerate() {
        let [[_, u], [l, rest]] = quarters(a.lend(), j);
        let (mut column, _) = rest.split_columns(1);
        subtract_product(l.view(), u.view().some_columns(0, 1), column.lend());
        *chosen = j + index_of_largest(column.view().column(0));
        exchange_rows(a.lend(), [(j, *chosen)].into_iter());

        let [[_, u], [l, rest]] = quarters(a.lend(), j);
        let [[pivot, row], [mut column, _]] = quarters(rest, 1);
        let (pivot, u) = (pivot.at(0, 0), u.view().some_columns(1, usize::MAX));
        if !are_finite(&[pivot]) {
            return Err(Error::Overflow);
        } else if pivot != S::default() {
            S::divide(column.column(0), pivot);
        }
        subtract_product(l.view().some_rows(0, 1), u, row);
    }
    Ok(())
}

/// The index of the first element of the largest magnitude.
fn index_of_largest<S: Scalar>(x: Strided<S>) -> usize {
    let (mut index, mut largest) = (0, S::Part::ZERO);
    for (i, size) in x.iter().map(S::magnitude).enumerate() {
        if size > largest {
            (index, largest) = (i, size);
        }
    }
    index
}
