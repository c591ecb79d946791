//! The QR factorisation, its factor `Q`, and least squares.
//!
//! A reflector acts on each column by itself. So each column is scaled by its own power of two, which
//! changes no bit of the result unless a limb would have underflowed or overflowed without it.

use super::householder::Block;
use super::options::{Diagonal, Side, Triangle};
use super::rank;
use super::region::{Region, are_finite};
use super::triangular::substitute;
use super::workspace::filled;
use crate::Error;
use crate::array::{Matrix, MatrixMut};
use crate::real::Real;
use crate::wide::ilogb;

/// A column whose largest element is within this many powers of two of 1 is not scaled.
const HARMLESS: i32 = 100;

/// The power of two by which to divide a column, given the least and the greatest exponent in it.
type Rule = fn([i32; 2]) -> i32;

/// The rule that brings the largest element near 1. It suits a column whose errors are relative to its norm, so that
/// it does no harm if small elements underflow.
fn by_largest([_, most]: [i32; 2]) -> i32 {
    if most.abs() > HARMLESS { most } else { 0 }
}

/// The rule for a right-hand side. Its small elements matter if a column of the matrix is equally small.
///
/// So this rule scales down only until the smallest element reaches 2^-700. It goes further only to bring the largest
/// down to 2^800, away from overflow.
fn sparing_smallest([least, most]: [i32; 2]) -> i32 {
    by_largest([least, most]).min((least + 700).max(most - 800).max(0))
}

/// What a `rule` gives for each column of `a`. `NotFinite` if an element is infinite or NaN.
fn column_exponents<T: Real>(a: Matrix<T>, rule: Rule) -> Result<Vec<i32>, Error> {
    Region::Whole.check_input(a)?;
    let mut exponents = filled(a.columns(), 0)?;
    for (j, place) in exponents.iter_mut().enumerate() {
        let column = a.some_columns(j, 1);
        *place = Region::Whole.exponents(column).map_or(0, rule);
    }
    Ok(exponents)
}

/// Multiplies each column by `2^(sign exponent)`.
fn scale_columns<T: Real>(mut a: MatrixMut<T>, sign: i32, exponents: &[i32]) {
    for (j, exponent) in exponents.iter().enumerate() {
        Region::Whole.scale(&mut a.below(0, j), sign * exponent);
    }
}

/// Undoes the scaling of the columns in `R`. The reflectors below `R` do not depend on that scaling.
fn restore_triangle<T: Real>(mut a: MatrixMut<T>, exponents: &[i32]) -> Result<(), Error> {
    for (j, &exponent) in exponents.iter().enumerate() {
        Region::Whole.scale(&mut a.below(0, j).split_rows(j + 1).0, exponent);
    }
    Region::from(Triangle::Upper).check_result(a.view())
}

/// Checks that `a` can hold a reflector for each of `tau`, and that they are finite.
fn check_reflectors<T: Real>(a: Matrix<T>, tau: &[T]) -> Result<(), Error> {
    if tau.len() > a.rows().min(a.columns()) {
        return Err(Error::InvalidArgument);
    } else if !are_finite(tau) {
        return Err(Error::NotFinite);
    }
    Region::Half(Triangle::Lower, Diagonal::Unit).check_input(a.some_columns(0, tau.len()))
}

/// Factors `a` as `Q R`. `R` replaces the upper triangle. `Q` is the product of the reflectors
/// `I - tau[j] v v'`, where `v` is 1 in row `j` and the rest of it is stored below element `(j, j)`.
/// There are as many as the shorter side of `a` is long.
///
/// # Errors
/// `InvalidArgument`, `NotFinite` or `OutOfMemory`, with nothing written; `Overflow`.
pub fn geqrf<T: Real>(mut a: MatrixMut<T>, tau: &mut [T]) -> Result<(), Error> {
    let (m, n) = a.shape();
    if tau.len() != m.min(n) {
        return Err(Error::InvalidArgument);
    } else if tau.is_empty() {
        return Ok(());
    }
    let exponents = column_exponents(a.view(), by_largest)?;
    let mut block = Block::new(tau.len(), (m, n))?;
    scale_columns(a.lend(), -1, &exponents);
    block.factor(a.lend(), tau)?;
    restore_triangle(a, &exponents)
}

/// `c = Q c` or `c = c Q`, for the product `Q` of the reflectors that [`geqrf`] left in `tau` and in as
/// many columns of `a`. With `transpose`, the transpose of `Q` takes its place.
///
/// # Errors
/// As for [`geqrf`].
pub fn ormqr<T: Real>(
    side: Side,
    transpose: bool,
    a: Matrix<T>,
    tau: &[T],
    c: MatrixMut<T>,
) -> Result<(), Error> {
    // `c Q` is the transpose of `Q' c'`.
    let (inverse, mut c) = match side {
        Side::Left => (transpose, c),
        Side::Right => (!transpose, c.transposed()),
    };
    if c.shape().0 != a.rows() {
        return Err(Error::InvalidArgument);
    }
    check_reflectors(a, tau)?;
    if c.shape().0 == 0 {
        return Ok(());
    }
    let exponents = column_exponents(c.view(), by_largest)?;
    let mut block = Block::new(tau.len(), c.shape())?;
    scale_columns(c.lend(), -1, &exponents);
    block.apply(inverse, a, tau, c.lend())?;
    scale_columns(c.lend(), 1, &exponents);
    Region::Whole.check_result(c.view())
}

/// Replaces `a` by as many columns of the `Q` that [`ormqr`] multiplies by. It needs at least as many
/// rows as columns, and as many of those as reflectors.
///
/// # Errors
/// As for [`geqrf`].
pub fn orgqr<T: Real>(mut a: MatrixMut<T>, tau: &[T]) -> Result<(), Error> {
    let (m, n) = a.shape();
    if m < n {
        return Err(Error::InvalidArgument);
    }
    check_reflectors(a.view(), tau)?;
    Block::new(tau.len(), (m, n))?.form(a.lend(), tau)?;
    Region::Whole.check_result(a.view())
}

/// Solves `a x = b` for an `m` by `n` matrix of full rank: by least squares if `m >= n`, else with the least norm.
///
/// `b` has `max(m, n)` rows. Its first `m` are read, and `x` replaces its first `n`; the rows after those
/// have the norm of the residual. `a` is left as by [`geqrf`], on its transposed view if `m < n`.
///
/// # Errors
/// As for [`geqrf`]; or `Singular`, with `b` unchanged, if a column (a row if `m < n`) depends on those
/// before it to within the rounding errors. If rows (columns) differ widely in size, put the large
/// ones first.
pub fn gels<T: Real>(a: MatrixMut<T>, mut b: MatrixMut<T>) -> Result<(), Error> {
    let ((m, n), (rows, sides)) = (a.shape(), b.shape());
    if rows != m.max(n) {
        return Err(Error::InvalidArgument);
    } else if rows == 0 {
        return Ok(());
    }
    let mut a = if m < n { a.transposed() } else { a };
    let rank = m.min(n);
    let exponents = column_exponents(a.view(), by_largest)?;
    let mut b_exponents = column_exponents(b.view().some_rows(0, m), sparing_smallest)?;
    let mut tau = filled(rank, T::ZERO)?;
    let mut for_rank = filled(if rank == 0 { 0 } else { rows }, 0.0)?;
    let mut for_a = Block::new(rank, (rows, rank))?;
    let mut for_b = Block::new(rank, (rows, sides))?;

    scale_columns(a.lend(), -1, &exponents);
    for_a.factor(a.lend(), &mut tau)?;
    let factors = Factors {
        a: a.view(),
        tau: &tau,
        exponents: &exponents,
    };
    let outcome = if !rank::is_full(a.view(), &exponents, &mut for_rank) {
        Err(Error::Singular)
    } else if m < n {
        factors.least_norm(&mut for_b, b.lend(), &mut b_exponents)
    } else {
        factors.least_squares(&mut for_b, b.lend(), &b_exponents)
    };
    outcome.and(restore_triangle(a, &exponents))?;
    Region::Whole.check_result(b.view())
}

/// A matrix with no more columns than rows as `Q R D`, where `D` is diagonal and has the powers `2^exponents`.
struct Factors<'a, T> {
    a: Matrix<'a, T>,
    tau: &'a [T],
    exponents: &'a [i32],
}

impl<T: Real> Factors<'_, T> {
    fn r(&self) -> Matrix<'_, T> {
        self.a.some_rows(0, self.tau.len())
    }

    /// `x = D^-1 R^-1 Q' b`, given the `scales` of the columns of `b` as exponents.
    fn least_squares(
        &self,
        block: &mut Block<T>,
        mut b: MatrixMut<T>,
        scales: &[i32],
    ) -> Result<(), Error> {
        scale_columns(b.lend(), -1, scales);
        block.apply(true, self.a, self.tau, b.lend())?;
        let (mut x, residual) = b.split_rows(self.tau.len());
        scale_columns(residual, 1, scales);
        substitute(Triangle::Upper, Diagonal::Stored, self.r(), x.lend());
        self.divide_rows(&mut x, 1, scales);
        Ok(())
    }

    /// `x = Q R'^-1 D^-1 b`, for the transposed matrix. `scales` is room for an exponent for each column of `b`.
    fn least_norm(
        &self,
        block: &mut Block<T>,
        mut b: MatrixMut<T>,
        scales: &mut [i32],
    ) -> Result<(), Error> {
        let (mut y, mut rest) = b.lend().split_rows(self.tau.len());
        for (j, place) in scales.iter_mut().enumerate() {
            let sizes = (0..self.tau.len()).map(|i| (y.at(i, j).limbs()[0], self.exponents[i]));
            let exponents = sizes.filter(|size| size.0 != 0.0);
            let exponents = exponents.map(|(size, row)| ilogb(size) - row);
            *place = exponents.max().unwrap_or(0);
            (0..rest.shape().0).for_each(|i| rest.set(i, j, T::ZERO));
        }
        self.divide_rows(&mut y, -1, scales);
        substitute(Triangle::Lower, Diagonal::Stored, self.r().transposed(), y);
        block.apply(false, self.a, self.tau, b.lend())?;
        scale_columns(b, 1, scales);
        Ok(())
    }

    /// `x = D^-1 x`, with each column multiplied by `2^(sign scale)`. Both are done in one step, since either alone
    /// could overflow.
    fn divide_rows(&self, x: &mut MatrixMut<T>, sign: i32, scales: &[i32]) {
        for (j, scale) in scales.iter().enumerate() {
            for (i, exponent) in self.exponents.iter().enumerate() {
                x.set(i, j, x.at(i, j).ldexp(sign * scale - exponent));
            }
        }
    }
}
