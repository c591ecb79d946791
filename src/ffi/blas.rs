//! Sums, dot products and matrix products for dd, qd and q50, with the argument conventions of BLAS.
//!
//! - Element i of a vector is `x[i * incx]`, or `x[(n - 1 - i) * -incx]` for a negative increment.
//! - Matrices are stored by columns: element (i, j) is `a[i + j * lda]`.
//! - A `trans` argument is 'N' for op(A) = A, and 'T' or 'C' for the transpose. It may be in lower case.
//! - A leading dimension, such as `lda`, is at least 1 and at least the number of stored rows.
//! - An array without elements may be null.
//! - An output may interleave with the inputs, but must share no element with them.
//!
//! A function that returns an `int` returns a status. After a bad argument that is `LASTBIT_ERROR_NULL_POINTER` or
//! `LASTBIT_ERROR_INVALID_ARGUMENT`, and nothing has been written. A function that returns a number gives NaN instead.
//!
//! The error of a sum of n terms is at most (n + 4) e times the sum of their magnitudes, where e is
//! 2^-102 for dd, 2^-204 for qd and 2^-196 for q50. Where limbs underflow, add n 2^-1070 max(1, |alpha|).
//! Infinities and NaN come out as from the scalar loop.
//!
//! Results have the same bits on every CPU path and with any number of threads.

use std::ffi::{c_char, c_int};

use super::macros::export_each_format;
use super::status;
use crate::array::{self, Matrix, MatrixMut, Strided, StridedMut};
use crate::{Dd, Error};

// SAFETY, for every block below: each pointer is null, or addresses the elements that the sizes and
// increments describe. Views never make a reference, so an output may interleave with the inputs.

/// C does not say how long its arrays are.
pub(super) const UNKNOWN_ROOM: usize = usize::MAX;

pub(super) unsafe fn vector<'a, T: Copy>(
    x: *const T,
    n: usize,
    inc: isize,
) -> Result<Strided<'a, T>, Error> {
    unsafe { Strided::from_raw(x, UNKNOWN_ROOM, n, inc) }
}

pub(super) unsafe fn output<'a, T: Copy>(
    x: *mut T,
    n: usize,
    inc: isize,
) -> Result<StridedMut<'a, T>, Error> {
    unsafe { StridedMut::from_raw(x, UNKNOWN_ROOM, n, inc) }
}

/// The option that goes with `letter`, in either case, among those for capital letters.
pub(super) fn choose<O: Copy, const N: usize>(
    letter: c_char,
    options: [(u8, O); N],
) -> Result<O, Error> {
    let capital = u8::from_ne_bytes(letter.to_ne_bytes()).to_ascii_uppercase();
    let found = options.iter().find(|option| option.0 == capital);
    found.map(|option| option.1).ok_or(Error::InvalidArgument)
}

pub(super) fn transposes(trans: c_char) -> Result<bool, Error> {
    choose(trans, [(b'N', false), (b'T', true), (b'C', true)])
}

/// op(A), which has `rows` and `columns`.
pub(super) unsafe fn operand<'a, T: Copy>(
    trans: c_char,
    (rows, columns): (usize, usize),
    a: *const T,
    lda: usize,
) -> Result<Matrix<'a, T>, Error> {
    let stored = |shape| unsafe { Matrix::from_raw(a, UNKNOWN_ROOM, shape, lda) };
    if transposes(trans)? {
        stored((columns, rows)).map(Matrix::transposed)
    } else {
        stored((rows, columns))
    }
}

/// The shape of op(A) for an `m` by `n` A. Refuses increments of zero, as gemv does in BLAS.
pub(super) fn product_shape(
    trans: c_char,
    (m, n): (usize, usize),
    increments: &[isize],
) -> Result<(usize, usize), Error> {
    if increments.contains(&0) {
        return Err(Error::InvalidArgument);
    }
    Ok(if transposes(trans)? { (n, m) } else { (m, n) })
}

/// Refuses the commonest overlap: a product whose output starts where an input does.
pub(super) fn check_apart<T>(
    out: *const T,
    inputs: [*const T; 2],
    sizes: &[usize],
) -> Result<(), Error> {
    if !out.is_null() && inputs.contains(&out) && !sizes.contains(&0) {
        return Err(Error::InvalidArgument);
    }
    Ok(())
}

export_each_format! {
    /// The sum of the `n` elements of `x`.
    unsafe fn dd_sum, qd_sum, q50_sum(n: usize, x: *const T, incx: isize) -> T {
        unsafe { vector(x, n, incx) }.map_or_else(|_| f64::NAN.into(), array::sum)
    }

    /// The dot product of `x` and `y`.
    unsafe fn dd_dot, qd_dot, q50_dot(n: usize, x: *const T, incx: isize, y: *const T, incy: isize) -> T {
        let run = || unsafe { array::dot(vector(x, n, incx)?, vector(y, n, incy)?) };
        run().unwrap_or_else(|_| f64::NAN.into())
    }

    /// The Euclidean norm of `x`. Nothing overflows or underflows on the way.
    ///
    /// Its relative error is at most (n + 4) e, plus the error of `{T}_sqrt`. The top of `<lastbit/blas.h>` gives e.
    unsafe fn dd_nrm2, qd_nrm2, q50_nrm2(n: usize, x: *const T, incx: isize) -> T {
        unsafe { vector(x, n, incx) }.map_or_else(|_| f64::NAN.into(), array::nrm2)
    }

    /// x = alpha x. Each element has the same bits as from the scalar multiplication.
    unsafe fn dd_scal, qd_scal, q50_scal(n: usize, alpha: T, x: *mut T, incx: isize) -> c_int {
        status(unsafe { output(x, n, incx) }.map(|x| array::scal(alpha, x)))
    }

    /// y = y + alpha x. Each element has the same bits as from the scalar operations.
    ///
    /// If `alpha` is zero, nothing is done. `x` may be `y` itself, with the same increment.
    unsafe fn dd_axpy, qd_axpy, q50_axpy(
        n: usize, alpha: T, x: *const T, incx: isize, y: *mut T, incy: isize,
    ) -> c_int {
        let run = || unsafe { array::axpy(alpha, vector(x, n, incx)?, output(y, n, incy)?) };
        status(run())
    }

    /// The matrix-vector product y = alpha op(A) x + beta y, where A is `m` by `n`.
    ///
    /// `trans` is 'N' for op(A) = A, and 'T' for the transpose. An increment of zero is an invalid argument.
    /// As in BLAS, A and x are not read if `alpha` is zero, y is not read if `beta` is zero, and y is left alone if `m`
    /// or `n` is zero. It returns a status.
    unsafe fn dd_gemv, qd_gemv, q50_gemv(
        trans: c_char, m: usize, n: usize, alpha: T, a: *const T, lda: usize, x: *const T, incx: isize, beta: T,
        y: *mut T, incy: isize,
    ) -> c_int {
        let run = || unsafe {
            let (rows, columns) = product_shape(trans, (m, n), &[incx, incy])?;
            check_apart(y, [a, x], &[m, n])?;
            let a = operand(trans, (rows, columns), a, lda)?;
            let (x, y) = (vector(x, columns, incx)?, output(y, rows, incy)?);
            if columns == 0 {
                Ok(())
            } else {
                array::gemv(alpha, a, x, beta, y)
            }
        };
        status(run())
    }

    /// Matrix multiplication: C = alpha op(A) op(B) + beta C.
    ///
    /// C is `m` by `n`, op(A) is `m` by `k`, and op(B) is `k` by `n`. `transa` is 'N' for op(A) = A and 'T' for the
    /// transpose, and `transb` does the same for B. The columns of A, B and C start `lda`, `ldb` and `ldc` elements apart.
    ///
    /// As in BLAS, A and B are not read if `alpha` is zero, and C is not read if `beta` is zero. It returns a status.
    unsafe fn dd_gemm, qd_gemm, q50_gemm(
        transa: c_char, transb: c_char, m: usize, n: usize, k: usize, alpha: T, a: *const T, lda: usize, b: *const T,
        ldb: usize, beta: T, c: *mut T, ldc: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(c, [a, b], &[m, n, k])?;
            let (a, b) = (operand(transa, (m, k), a, lda)?, operand(transb, (k, n), b, ldb)?);
            array::gemm(alpha, a, b, beta, MatrixMut::from_raw(c, UNKNOWN_ROOM, (m, n), ldc)?)
        };
        status(run())
    }
}

/// The dot product of two vectors of doubles, accumulated in dd.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dd_dot_d(
    n: usize,
    x: *const f64,
    incx: isize,
    y: *const f64,
    incy: isize,
) -> Dd {
    let run = || unsafe { array::dot_f64(vector(x, n, incx)?, vector(y, n, incy)?) };
    run().unwrap_or(f64::NAN.into())
}

/// The residual r = b - op(A) x of doubles, accumulated in dd, as iterative refinement needs it.
///
/// A is `m` by `n`. The `hi` of each element of `r` is that element rounded to double. It returns a status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dd_residual_d(
    trans: c_char,
    m: usize,
    n: usize,
    a: *const f64,
    lda: usize,
    x: *const f64,
    incx: isize,
    b: *const f64,
    incb: isize,
    r: *mut Dd,
    incr: isize,
) -> c_int {
    let run = || unsafe {
        let (rows, columns) = product_shape(trans, (m, n), &[incx, incb, incr])?;
        let a = operand(trans, (rows, columns), a, lda)?;
        let (x, b) = (vector(x, columns, incx)?, vector(b, rows, incb)?);
        array::residual_f64(a, x, b, output(r, rows, incr)?)
    };
    status(run())
}
