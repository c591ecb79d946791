//! Linear algebra on complex numbers. Each sum of products is four real ones, on the real and imaginary parts.
//!
//! The error of a sum of `n` products has a modulus of at most `(2 n + 16) e A`. Here `A` is the sum of the products'
//! moduli, and `e` is [`term_bound`](super::term_bound). In [`gemv`] and [`gemm`], `A` is an element of
//! `|alpha| |a| |b| + |beta| |c|`. Where limbs underflow, add `(n + 2) 2^-1068 max(1, |alpha|)`. Infinities are treated
//! as in the real sums, so they can make a part NaN.
//!
//! # Why the bound holds
//!
//! In every format, a scalar sum errs by at most `e / 4` of its operands' total magnitude, and a scalar product by
//! `2.15 e` of itself. To first order in `e`, and at first without `alpha` and `beta`:
//!
//! 1. A part of a product `z w` is a sum of two real products. By the Cauchy-Schwarz inequality, their magnitudes add
//!    up to at most `|z w|`.
//! 2. So a part of the result comes from two real sums of `n` terms, whose magnitudes add up to at most `A` in all.
//! 3. By the real bound, those two sums err by at most `(n + 4) e A` together.
//! 4. One scalar sum joins them, and costs `e A / 4`. In `gemm`, that is the last step of the second real product.
//!    Its `beta` is 1, so the first sum takes no other error there.
//! 5. The errors of both parts have a modulus of at most `sqrt(2) (n + 4.25) e A`, which is below `(1.42 n + 6.1) e A`.
//! 6. A complex product errs by `sqrt(2)` times the error of a real product, plus that of a real sum: see
//!    `src/complex/arithmetic.rs`. So the products by `alpha` and `beta` cost less than `3.3 e A` together.
//! 7. Adding those two products costs `e A / 4`.
//! 8. The total is below `(1.42 n + 10) e A`. The rest of the bound covers the higher orders, since `n e < 2^-38`.
//!
//! Underflow takes at most `n 2^-1070` from each real sum, and so less than `n 2^-1068` from the complex one, which
//! `alpha` then multiplies. The two products of step 6 lose at most 2^-1068 each. Scalar sums lose nothing.

use super::blas::{self, require};
use crate::Error;
use crate::complex::Complex;
use crate::real::Real;
use crate::views::{Buffer, HeapBuffer, Matrix, MatrixMut, Strided, StridedMut};

/// A matrix in a product: as it is, or with each element conjugated. A [`Matrix`] converts to the first.
#[derive(Clone, Copy, Debug)]
pub struct Factor<'a, T> {
    matrix: Matrix<'a, Complex<T>>,
    conjugated: bool,
}

impl<'a, T: Real> Factor<'a, T> {
    /// The conjugates of the elements of `matrix`. Transpose that first to get its adjoint.
    pub fn conjugate(matrix: Matrix<'a, Complex<T>>) -> Self {
        let conjugated = true;
        Self { matrix, conjugated }
    }

    /// What multiplies the imaginary parts.
    fn sign(self) -> f64 {
        if self.conjugated { -1.0 } else { 1.0 }
    }
}

impl<'a, T> From<Matrix<'a, Complex<T>>> for Factor<'a, T> {
    fn from(matrix: Matrix<'a, Complex<T>>) -> Self {
        let conjugated = false;
        Self { matrix, conjugated }
    }
}

/// The sum of `x[i] * y[i]`. `InvalidArgument` if the lengths differ.
pub fn dot<'a, T: Real>(
    x: impl Into<Strided<'a, Complex<T>>>,
    y: impl Into<Strided<'a, Complex<T>>>,
) -> Result<Complex<T>, Error> {
    let [rr, ri, ir, ii] = dots_of_parts(x.into(), y.into())?;
    Ok(Complex::new(rr - ii, ri + ir))
}

/// The sum of `conj(x[i]) * y[i]`. `InvalidArgument` if the lengths differ.
pub fn dotc<'a, T: Real>(
    x: impl Into<Strided<'a, Complex<T>>>,
    y: impl Into<Strided<'a, Complex<T>>>,
) -> Result<Complex<T>, Error> {
    let [rr, ri, ir, ii] = dots_of_parts(x.into(), y.into())?;
    Ok(Complex::new(rr + ii, ri - ir))
}

/// The four real dot products `[re x · re y, re x · im y, im x · re y, im x · im y]`.
fn dots_of_parts<T: Real>(x: Strided<Complex<T>>, y: Strided<Complex<T>>) -> Result<[T; 4], Error> {
    let ([a, b], [c, d]) = (x.parts(), y.parts());
    Ok([
        blas::dot(a, c)?,
        blas::dot(a, d)?,
        blas::dot(b, c)?,
        blas::dot(b, d)?,
    ])
}

/// `x[i] = alpha * x[i]`, with the bits of the scalar operation.
pub fn scal<'a, T: Real>(alpha: Complex<T>, x: impl Into<StridedMut<'a, Complex<T>>>) {
    let mut x = x.into();
    (0..x.len()).for_each(|i| x.set(i, alpha * element(&x, i)));
}

/// `y[i] = y[i] + alpha * x[i]`, with the bits of the scalar operations; nothing if `alpha` is zero.
/// `InvalidArgument` if the lengths differ.
pub fn axpy<'a, T: Real>(
    alpha: Complex<T>,
    x: impl Into<Strided<'a, Complex<T>>>,
    y: impl Into<StridedMut<'a, Complex<T>>>,
) -> Result<(), Error> {
    let (x, mut y) = (x.into(), y.into());
    require(x.len() == y.len())?;
    if !alpha.is_zero() {
        for (i, x) in x.iter().enumerate() {
            y.set(i, element(&y, i) + alpha * x);
        }
    }
    Ok(())
}

#[inline(always)]
fn element<T: Real>(y: &StridedMut<Complex<T>>, i: usize) -> Complex<T> {
    y.view().get(i).unwrap_or_default()
}

/// `y = alpha a x + beta y`, as [`gemm`] with one column. It does not allocate.
pub fn gemv<'a, T: Real>(
    alpha: Complex<T>,
    a: impl Into<Factor<'a, T>>,
    x: impl Into<Strided<'a, Complex<T>>>,
    beta: Complex<T>,
    y: impl Into<StridedMut<'a, Complex<T>>>,
) -> Result<(), Error> {
    gemm(
        alpha,
        a,
        x.into().into_column(),
        beta,
        y.into().into_column(),
    )
}

/// `c = alpha a b + beta c`. `InvalidArgument` if the shapes differ.
///
/// As in BLAS, `a` and `b` are not read if `alpha` is zero, nor `c` if `beta` is.
pub fn gemm<'a, T: Real>(
    alpha: Complex<T>,
    a: impl Into<Factor<'a, T>>,
    b: impl Into<Factor<'a, T>>,
    beta: Complex<T>,
    c: MatrixMut<Complex<T>>,
) -> Result<(), Error> {
    multiply([a.into(), b.into()], [alpha, beta], c)
}

/// The elements of a tile whose product is held on the stack.
const SMALL_TILE: usize = 256;
/// The most columns of a tile on the heap: enough for the real product's fastest method.
const WIDTH: usize = 256;

#[inline(never)]
fn multiply<T: Real>(
    [a, b]: [Factor<T>; 2],
    [alpha, beta]: [Complex<T>; 2],
    mut c: MatrixMut<Complex<T>>,
) -> Result<(), Error> {
    let ((m, n), k) = (c.shape(), a.matrix.columns());
    require((m, n, k) == (a.matrix.rows(), b.matrix.columns(), b.matrix.rows()))?;
    if m == 0 || n == 0 {
        return Ok(());
    } else if k == 0 || alpha.is_zero() {
        for j in 0..n {
            let mut c = c.column(j);
            (0..m).for_each(|i| c.set(i, scaled(beta, || element(&c, i))));
        }
        return Ok(());
    }
    let (mut stack, mut heap) = (Buffer::<T, { 2 * SMALL_TILE }>::new(), HeapBuffer::new());
    let width = n.min(WIDTH);
    let on_heap = (n > 1 && m * n > SMALL_TILE).then(|| heap.at_least(2 * m * width, T::ZERO));
    let (sides, space) = match on_heap.flatten() {
        Some(space) => ([m, width], space),
        None => {
            let sides = [m.min(SMALL_TILE / width), width];
            (sides, stack.fill(2 * sides[0] * width, |_| T::ZERO))
        }
    };
    for (i, j, mut tile) in c.into_tiles(sides) {
        let (rows, columns) = tile.shape();
        let [a_re, a_im] = a.matrix.some_rows(i, rows).parts();
        let [b_re, b_im] = b.matrix.some_columns(j, columns).parts();
        let (re, im) = space.split_at_mut(rows * columns);
        let add_product = |sum: &mut [T], sign: f64, x, y, kept| {
            blas::gemm(
                sign.into(),
                x,
                y,
                kept,
                MatrixMut::new(sum, rows, columns, rows)?,
            )
        };
        add_product(re, 1.0, a_re, b_re, T::ZERO)?;
        add_product(re, -a.sign() * b.sign(), a_im, b_im, T::ONE)?;
        add_product(im, b.sign(), a_re, b_im, T::ZERO)?;
        add_product(im, a.sign(), a_im, b_re, T::ONE)?;
        for (column, (re, im)) in re.chunks(rows).zip(im.chunks(rows)).enumerate() {
            let mut c = tile.column(column);
            for row in 0..rows {
                let mut sum = scaled(alpha, || Complex::new(re[row], im[row]));
                if !beta.is_zero() {
                    sum += scaled(beta, || element(&c, row));
                }
                c.set(row, sum);
            }
        }
    }
    Ok(())
}

/// `factor * z()`, which does not call `z` if `factor` is zero. A real factor scales each part.
#[inline(always)]
fn scaled<T: Real>(factor: Complex<T>, z: impl FnOnce() -> Complex<T>) -> Complex<T> {
    match factor.heads() {
        [0.0, 0.0] => Complex::ZERO,
        [1.0, 0.0] if factor.re == T::ONE => z(),
        [_, 0.0] => z() * factor.re,
        _ => factor * z(),
    }
}
