//! Eigenvalues of symmetric matrices, and singular values.
//!
//! Both take the same steps, on a copy of the matrix that is scaled to a norm of about 1:
//!
//! | step | where |
//! |---|---|
//! | 1. Reflectors reduce it to tridiagonal or bidiagonal form. | [`reduce`] |
//! | 2. The products of the reflectors become the starting values of the vectors. | here |
//! | 3. Plane rotations make it diagonal. | [`iterate`], [`sweeps`], [`shift`] |
//! | 4. The same rotations are applied to the vectors. | [`basis`] |
//!
//! A q50 matrix is copied to qd, for two reasons. Step 4 multiplies values that are not normalised, which the q50
//! product cannot take. And the tests for convergence need sums whose error is relative to the result, whereas the
//! error of a q50 sum is relative to its larger operand.

mod basis;
mod givens;
mod iterate;
mod reduce;
mod shift;
mod sweeps;

use super::householder::Block;
use super::options::{Job, Triangle};
use super::region::{Region, are_finite};
use super::workspace::{Owned, filled};
use crate::array::{Matrix, MatrixMut};
use crate::real::Real;
use crate::{Dd, Error, Qd};
use basis::Basis;
use iterate::{Band, diagonalise};
use reduce::Reduced;

/// The values of a matrix, and its left and right vectors as columns. Unwanted vectors are empty.
struct Spectrum<W> {
    values: Vec<W>,
    vectors: [Owned<W>; 2],
}

/// The eigenvalues of the symmetric `a` in ascending order, from one `triangle` of it. For
/// [`Job::Vectors`], orthonormal eigenvectors replace the columns of `a`.
///
/// # Errors
/// `InvalidArgument`, `NotFinite`, `OutOfMemory`, `NoConvergence` or `Overflow`, all with nothing written.
pub fn syev<T: Real>(
    job: Job,
    triangle: Triangle,
    a: MatrixMut<T>,
    w: &mut [T],
) -> Result<(), Error> {
    if a.shape() != (w.len(), w.len()) {
        Err(Error::InvalidArgument)
    } else if w.is_empty() {
        Ok(())
    } else if const { T::LIMBS > Dd::LIMBS } {
        syev_in::<T, Qd>(job, triangle, a, w)
    } else {
        syev_in::<T, Dd>(job, triangle, a, w)
    }
}

/// The singular value decomposition `a = u diag(s) vt`, with `s` in descending order. For an `m` by `n`
/// matrix and `k = min(m, n)`, `s` has `k` values, `u` is `m` by `k` and `vt` is `k` by `n`.
///
/// # Errors
/// As for [`syev`].
pub fn gesvd<T: Real>(
    a: Matrix<T>,
    s: &mut [T],
    u: Option<MatrixMut<T>>,
    vt: Option<MatrixMut<T>>,
) -> Result<(), Error> {
    let (m, n, v) = (a.rows(), a.columns(), vt.map(MatrixMut::transposed));
    let fits = |x: &Option<MatrixMut<T>>, rows| x.iter().all(|x| x.shape() == (rows, m.min(n)));
    if s.len() != m.min(n) || !fits(&u, m) || !fits(&v, n) {
        return Err(Error::InvalidArgument);
    }
    let (a, vectors) = if m < n {
        (a.transposed(), [v, u])
    } else {
        (a, [u, v])
    };
    if s.is_empty() {
        Ok(())
    } else if const { T::LIMBS > Dd::LIMBS } {
        gesvd_in::<T, Qd>(a, s, vectors)
    } else {
        gesvd_in::<T, Dd>(a, s, vectors)
    }
}

/// [`syev`] on a copy in the format `W`.
fn syev_in<T: Real, W: Real>(
    job: Job,
    triangle: Triangle,
    a: MatrixMut<T>,
    w: &mut [T],
) -> Result<(), Error> {
    let lower = match triangle {
        Triangle::Lower => a.view(),
        Triangle::Upper => a.view().transposed(),
    };
    let (copy, exponent) = scaled_copy::<T, W>(a.shape(), &|i, j| lower.at(i.max(j), i.min(j)))?;
    let wanted = job == Job::Vectors;
    let spectrum = of_symmetric(copy, wanted)?;
    write(&spectrum, exponent, w, [None, wanted.then_some(a)])
}

/// [`gesvd`] likewise, for a matrix with no more columns than rows.
fn gesvd_in<T: Real, W: Real>(
    a: Matrix<T>,
    s: &mut [T],
    vectors: [Option<MatrixMut<T>>; 2],
) -> Result<(), Error> {
    let (copy, exponent) = scaled_copy::<T, W>((a.rows(), a.columns()), &|i, j| a.at(i, j))?;
    let spectrum = of_tall(copy, vectors.each_ref().map(Option::is_some))?;
    write(&spectrum, exponent, s, vectors)
}

/// The matrix of the `element`s divided by `2^exponent`, so that its largest is near 1, and that exponent.
fn scaled_copy<T: Real, W: Real>(
    shape: (usize, usize),
    element: &dyn Fn(usize, usize) -> T,
) -> Result<(Owned<W>, i32), Error> {
    let mut copy = Owned::from_fn(shape, |i, j| element(i, j).convert::<W>())?;
    Region::Whole.check_input(copy.view())?;
    let exponent = Region::Whole.largest_exponent(copy.view());
    Region::Whole.scale(&mut copy.view_mut(), -exponent);
    Ok((copy, exponent))
}

/// Rounds a `spectrum` into the caller's arrays, with its values times `2^exponent`.
fn write<T: Real, W: Real>(
    spectrum: &Spectrum<W>,
    exponent: i32,
    values: &mut [T],
    vectors: [Option<MatrixMut<T>>; 2],
) -> Result<(), Error> {
    let restored = || spectrum.values.iter().map(|x| x.ldexp(exponent).convert());
    if !restored().all(|value: T| are_finite(&[value])) {
        return Err(Error::Overflow);
    }
    for (place, value) in values.iter_mut().zip(restored()) {
        *place = value;
    }
    for (places, found) in vectors.into_iter().zip(&spectrum.vectors) {
        let Some(mut places) = places else { continue };
        let found = found.view();
        for j in 0..found.columns() {
            (0..found.rows()).for_each(|i| places.set(i, j, found.at(i, j).convert()));
        }
    }
    Ok(())
}

fn of_symmetric<W: Real>(mut a: Owned<W>, wanted: bool) -> Result<Spectrum<W>, Error> {
    let reduced = reduce::to_tridiagonal(a.view_mut())?;
    let right = basis_of_rows(wanted, a.view(), &reduced.tau[1])?;
    drop(a);
    finish(Band::Tridiagonal, reduced, [Basis::unwanted(), right])
}

/// The decomposition of a matrix with no more columns than rows.
///
/// One with far more rows than columns is first factored as `Q R`, so that the slower steps see only the square `R`
/// (Chan).
fn of_tall<W: Real>(mut a: Owned<W>, wanted: [bool; 2]) -> Result<Spectrum<W>, Error> {
    let (m, n) = (a.view().rows(), a.view().columns());
    if m - n <= n / 2 {
        return of_nearly_square(a, wanted);
    }
    let (mut block, mut tau) = (Block::new(n, (m, n))?, filled(n, W::ZERO)?);
    block.factor(a.view_mut(), &mut tau)?;
    let factors = a.view();
    let r = Owned::from_fn(
        (n, n),
        |i, j| if i > j { W::ZERO } else { factors.at(i, j) },
    )?;
    let mut spectrum = of_nearly_square(r, wanted)?;
    if wanted[0] {
        let top = spectrum.vectors[0].view();
        let mut u = Owned::from_fn((m, n), |i, j| top.at(i, j))?;
        block.apply(false, factors, &tau, u.view_mut())?;
        spectrum.vectors[0] = u;
    }
    Ok(spectrum)
}

fn of_nearly_square<W: Real>(mut a: Owned<W>, wanted: [bool; 2]) -> Result<Spectrum<W>, Error> {
    let reduced = reduce::to_bidiagonal(a.view_mut())?;
    let right = basis_of_rows(wanted[1], a.view(), &reduced.tau[1])?;
    let left = if wanted[0] {
        let shape = a.view_mut().shape();
        Block::new(shape.1, shape)?.form(a.view_mut(), &reduced.tau[0])?;
        let q = a.view();
        Basis::new(shape, &|i, j| q.at(i, j))?
    } else {
        Basis::unwanted()
    };
    drop(a);
    finish(Band::Bidiagonal, reduced, [left, right])
}

/// The product of the reflectors that a reduction left in the rows of `a`. They leave coordinate 0 alone.
fn basis_of_rows<W: Real>(wanted: bool, a: Matrix<W>, tau: &[W]) -> Result<Basis<W>, Error> {
    if !wanted {
        return Ok(Basis::unwanted());
    }
    let (n, shape) = (a.columns(), (tau.len(), tau.len()));
    let mut product = Owned::from_fn(shape, |i, j| a.at(j, i + 1))?;
    Block::new(tau.len(), shape)?.form(product.view_mut(), tau)?;
    let product = product.view();
    Basis::new((n, n), &|i, j| match (i, j) {
        (0, 0) => W::ONE,
        (0, _) | (_, 0) => W::ZERO,
        _ => product.at(i - 1, j - 1),
    })
}

/// Steps 3 and 4.
fn finish<W: Real>(
    band: Band,
    reduced: Reduced<W>,
    mut bases: [Basis<W>; 2],
) -> Result<Spectrum<W>, Error> {
    let (mut values, mut beside) = (reduced.diagonal, reduced.beside);
    diagonalise(band, &mut values, &mut beside, &mut bases)?;
    let [left, right] = bases;
    let vectors = [left.into_matrix()?, right.into_matrix()?];
    Ok(Spectrum { values, vectors })
}
