//! Linear algebra with the operations of BLAS.
//!
//! Sums have the error bound of [`term_bound`]. A sum that comes out infinite or NaN is recomputed by a scalar
//! loop from the left, so special values behave as they do in that loop.

mod element;
mod gemm;
mod gemv;
mod reduce;
mod scalar;
mod sums;
mod update;

pub use sums::term_bound;

use crate::real::Real;
use crate::views::{Matrix, MatrixMut, Strided, StridedMut};
use crate::{Dd, Error};

#[inline]
pub(super) fn require(shapes_agree: bool) -> Result<(), Error> {
    shapes_agree.then_some(()).ok_or(Error::InvalidArgument)
}

/// The sum of `x`, within the bound of [`term_bound`].
pub fn sum<'a, T: Real>(x: impl Into<Strided<'a, T>>) -> T {
    reduce::sum(x.into())
}

/// The dot product, within the bound of [`term_bound`]. `InvalidArgument` if the lengths differ.
pub fn dot<'a, T: Real>(
    x: impl Into<Strided<'a, T>>,
    y: impl Into<Strided<'a, T>>,
) -> Result<T, Error> {
    let (x, y) = (x.into(), y.into());
    require(x.len() == y.len()).map(|()| reduce::dot(x, y, reduce::workers_for(x)))
}

/// [`dot`] for doubles, accumulated in double-double.
pub fn dot_f64<'a>(
    x: impl Into<Strided<'a, f64>>,
    y: impl Into<Strided<'a, f64>>,
) -> Result<Dd, Error> {
    let (x, y) = (x.into(), y.into());
    require(x.len() == y.len()).map(|()| reduce::dot(x, y, reduce::workers_for(x)))
}

/// The Euclidean norm of `n` elements. Its relative error is at most `(n + 4)` times [`term_bound`], plus that of
/// one square root. Nothing overflows or underflows on the way.
pub fn nrm2<'a, T: Real>(x: impl Into<Strided<'a, T>>) -> T {
    reduce::nrm2(x.into())
}

/// `x[i] = alpha * x[i]`, with the bits of the scalar operation.
pub fn scal<'a, T: Real>(alpha: T, x: impl Into<StridedMut<'a, T>>) {
    update::scal(alpha, &mut x.into());
}

/// `y[i] = y[i] + alpha * x[i]`, with the bits of the scalar operations; nothing if `alpha` is zero.
/// `InvalidArgument` if the lengths differ.
pub fn axpy<'a, T: Real>(
    alpha: T,
    x: impl Into<Strided<'a, T>>,
    y: impl Into<StridedMut<'a, T>>,
) -> Result<(), Error> {
    let (x, mut y) = (x.into(), y.into());
    require(x.len() == y.len())?;
    update::axpy(alpha, x, &mut y);
    Ok(())
}

/// `y = alpha a x + beta y`, as [`gemm`] with one column.
pub fn gemv<'a, T: Real>(
    alpha: T,
    a: Matrix<T>,
    x: impl Into<Strided<'a, T>>,
    beta: T,
    y: impl Into<StridedMut<'a, T>>,
) -> Result<(), Error> {
    let (x, y) = (x.into(), y.into());
    require((a.rows(), a.columns()) == (y.len(), x.len()))?;
    gemv::gemv(a, x, [alpha, beta], y);
    Ok(())
}

/// `r = b - a x` for doubles, accumulated in double-double, with the bound of [`gemv`].
/// `InvalidArgument` if the shapes differ.
pub fn residual_f64<'a>(
    a: Matrix<f64>,
    x: impl Into<Strided<'a, f64>>,
    b: impl Into<Strided<'a, f64>>,
    r: impl Into<StridedMut<'a, Dd>>,
) -> Result<(), Error> {
    let (x, b, mut r) = (x.into(), b.into(), r.into());
    require((a.rows(), a.columns()) == (b.len(), x.len()) && b.len() == r.len())?;
    for (i, value) in b.iter().enumerate() {
        r.set(i, value.into());
    }
    gemv::gemv(a, x, [-Dd::ONE, Dd::ONE], r);
    Ok(())
}

/// `c = alpha a b + beta c`. `InvalidArgument` if the shapes differ.
///
/// With `k` columns in `a`, the error of each element is at most `(k + 4)` [`term_bound`] times that
/// element of `|alpha| |a| |b| + |beta| |c|`. As in BLAS, `a` and `b` are not read if `alpha` is
/// zero, nor `c` if `beta` is.
pub fn gemm<T: Real>(
    alpha: T,
    a: Matrix<T>,
    b: Matrix<T>,
    beta: T,
    c: MatrixMut<T>,
) -> Result<(), Error> {
    require(a.columns() == b.rows() && c.shape() == (a.rows(), b.columns()))?;
    gemm::gemm(a, b, [alpha, beta], c);
    Ok(())
}
