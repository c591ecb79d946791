//! Linear algebra.

use std::ffi::{c_char, c_int};

use crate::Error;
use crate::array::MatrixMut;
use crate::array::complex::{self as array, Factor};
use crate::complex::Complex;
use crate::ffi::blas::{UNKNOWN_ROOM, check_apart, operand, output, product_shape, vector};
use crate::ffi::macros::export_each_format;
use crate::ffi::status;
use crate::real::Real;

// SAFETY, for every block below: as in `blas.rs`.

/// op(A), which has this `shape`.
unsafe fn factor<'a, T: Real>(
    trans: c_char,
    shape: (usize, usize),
    a: *const Complex<T>,
    lda: usize,
) -> Result<Factor<'a, T>, Error> {
    let matrix = unsafe { operand(trans, shape, a, lda) }?;
    Ok(match &trans.to_ne_bytes() {
        b"C" | b"c" => Factor::conjugate(matrix),
        _ => matrix.into(),
    })
}

fn or_nan<T: Real>(result: Result<Complex<T>, Error>) -> Complex<T> {
    result.unwrap_or(Complex::new(f64::NAN.into(), f64::NAN.into()))
}

export_each_format! {
    /// The sum of `x[i] * y[i]`, as BLAS's dotu.
    unsafe fn ddc_dot, qdc_dot, q50c_dot(
        n: usize, x: *const Complex<T>, incx: isize, y: *const Complex<T>, incy: isize,
    ) -> Complex<T> {
        let run = || unsafe { array::dot(vector(x, n, incx)?, vector(y, n, incy)?) };
        or_nan(run())
    }

    /// The sum of `conj(x[i]) * y[i]`.
    unsafe fn ddc_dotc, qdc_dotc, q50c_dotc(
        n: usize, x: *const Complex<T>, incx: isize, y: *const Complex<T>, incy: isize,
    ) -> Complex<T> {
        let run = || unsafe { array::dotc(vector(x, n, incx)?, vector(y, n, incy)?) };
        or_nan(run())
    }

    /// x = alpha x. Each element has the same bits as from the scalar multiplication.
    unsafe fn ddc_scal, qdc_scal, q50c_scal(n: usize, alpha: Complex<T>, x: *mut Complex<T>, incx: isize) -> c_int {
        status(unsafe { output(x, n, incx) }.map(|x| array::scal(alpha, x)))
    }

    /// y = y + alpha x. Each element has the same bits as from the scalar operations.
    ///
    /// If `alpha` is zero, nothing is done. `x` may be `y` itself, with the same increment.
    unsafe fn ddc_axpy, qdc_axpy, q50c_axpy(
        n: usize, alpha: Complex<T>, x: *const Complex<T>, incx: isize, y: *mut Complex<T>, incy: isize,
    ) -> c_int {
        let run = || unsafe { array::axpy(alpha, vector(x, n, incx)?, output(y, n, incy)?) };
        status(run())
    }

    /// The matrix-vector product y = alpha op(A) x + beta y. The arguments are those of `{T}_gemv`, but a `trans`
    /// of 'C' means the conjugate transpose.
    unsafe fn ddc_gemv, qdc_gemv, q50c_gemv(
        trans: c_char, m: usize, n: usize, alpha: Complex<T>, a: *const Complex<T>, lda: usize, x: *const Complex<T>,
        incx: isize, beta: Complex<T>, y: *mut Complex<T>, incy: isize,
    ) -> c_int {
        let run = || unsafe {
            let (rows, columns) = product_shape(trans, (m, n), &[incx, incy])?;
            check_apart(y, [a, x], &[m, n])?;
            let a = factor(trans, (rows, columns), a, lda)?;
            let (x, y) = (vector(x, columns, incx)?, output(y, rows, incy)?);
            if columns == 0 {
                Ok(())
            } else {
                array::gemv(alpha, a, x, beta, y)
            }
        };
        status(run())
    }

    /// Matrix multiplication: C = alpha op(A) op(B) + beta C. The arguments are those of `{T}_gemm`, but the letter 'C'
    /// means the conjugate transpose.
    unsafe fn ddc_gemm, qdc_gemm, q50c_gemm(
        transa: c_char, transb: c_char, m: usize, n: usize, k: usize, alpha: Complex<T>, a: *const Complex<T>,
        lda: usize, b: *const Complex<T>, ldb: usize, beta: Complex<T>, c: *mut Complex<T>, ldc: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(c, [a, b], &[m, n, k])?;
            let (a, b) = (factor(transa, (m, k), a, lda)?, factor(transb, (k, n), b, ldb)?);
            array::gemm(alpha, a, b, beta, MatrixMut::from_raw(c, UNKNOWN_ROOM, (m, n), ldc)?)
        };
        status(run())
    }
}
