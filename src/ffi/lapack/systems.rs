//! Triangular, general and positive definite systems.

use std::ffi::{c_char, c_int};

use super::arguments::{check_apart, diagonal_of, input, output, side_of, triangle_of};
use crate::Ddi;
use crate::ffi::blas::{operand, transposes};
use crate::ffi::macros::{export, export_each_format};
use crate::ffi::{slice, slice_mut, status};
use crate::solve::{self, Side};

// SAFETY, for every block below: each pointer is null, or addresses the elements that the sizes describe.

export_each_format! {
    /// Solves a triangular system, and overwrites the `m` by `n` matrix B with the solution X.
    ///
    /// - If `side` is 'L', the system is op(A) X = alpha B. If it is 'R', the system is X op(A) = alpha B.
    /// - A is lower triangular if `uplo` is 'L', and upper triangular if it is 'U'.
    /// - The diagonal of A is read if `diag` is 'N', and taken to be ones if it is 'U'.
    ///
    /// A zero on that diagonal gives `LASTBIT_ERROR_SINGULAR`, with nothing written. Nothing is read if `alpha` is zero.
    unsafe fn dd_trsm, qd_trsm, q50_trsm(
        side: c_char, uplo: c_char, transa: c_char, diag: c_char, m: usize, n: usize, alpha: T, a: *const T, lda: usize,
        b: *mut T, ldb: usize,
    ) -> c_int {
        let run = || unsafe {
            let (side, stored) = (side_of(side)?, triangle_of(uplo)?);
            let triangle = if transposes(transa)? { stored.transposed() } else { stored };
            let order = if side == Side::Left { m } else { n };
            check_apart(a, b, [m, n])?;
            let (a, b) = (operand(transa, (order, order), a, lda)?, output((m, n), b, ldb)?);
            solve::trsm(side, triangle, diagonal_of(diag)?, alpha, a, b)
        };
        status(run())
    }

    /// The symmetric update C = alpha op(A) op(A)^T + beta C, in the triangle `uplo` of C.
    ///
    /// op(A) is `n` by `k`. The error bound is that of `{T}_gemm`. A is not read if `alpha` is zero, and C is not read if
    /// `beta` is zero.
    unsafe fn dd_syrk, qd_syrk, q50_syrk(
        uplo: c_char, trans: c_char, n: usize, k: usize, alpha: T, a: *const T, lda: usize, beta: T, c: *mut T, ldc: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(a, c, [n, k])?;
            let (a, c) = (operand(trans, (n, k), a, lda)?, output((n, n), c, ldc)?);
            solve::syrk(triangle_of(uplo)?, alpha, a, beta, c)
        };
        status(run())
    }

    /// The LU factorisation A = P L U of an `m` by `n` matrix, with partial pivoting.
    ///
    /// A is overwritten with U, and with what lies below the unit diagonal of L. There are min(m, n) steps, and step i
    /// exchanged row i with row `pivots[i]`. `LASTBIT_ERROR_SINGULAR` means that U has a zero on its diagonal; the
    /// factors are complete even then.
    unsafe fn dd_getrf, qd_getrf, q50_getrf(m: usize, n: usize, a: *mut T, lda: usize, pivots: *mut usize) -> c_int {
        let run = || unsafe { solve::getrf(output((m, n), a, lda)?, slice_mut(pivots, m.min(n))?) };
        status(run())
    }

    /// Solves op(A) X = B, given the LU factors that `{T}_getrf` left in `a` and `pivots`.
    ///
    /// X replaces the `n` by `nrhs` matrix B. Singular factors give `LASTBIT_ERROR_SINGULAR`, with nothing written.
    unsafe fn dd_getrs, qd_getrs, q50_getrs(
        trans: c_char, n: usize, nrhs: usize, a: *const T, lda: usize, pivots: *const usize, b: *mut T, ldb: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(a, b, [n, nrhs])?;
            let (a, b) = (input((n, n), a, lda)?, output((n, nrhs), b, ldb)?);
            solve::getrs(transposes(trans)?, a, slice(pivots, n)?, b)
        };
        status(run())
    }

    /// Solves the general linear system A X = B by LU factorisation.
    ///
    /// X replaces the `n` by `nrhs` matrix B. A and `pivots` get the factors, as from `{T}_getrf`.
    /// After `LASTBIT_ERROR_SINGULAR`, B is unchanged.
    unsafe fn dd_gesv, qd_gesv, q50_gesv(
        n: usize, nrhs: usize, a: *mut T, lda: usize, pivots: *mut usize, b: *mut T, ldb: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(a, b, [n, nrhs])?;
            solve::gesv(output((n, n), a, lda)?, slice_mut(pivots, n)?, output((n, nrhs), b, ldb)?)
        };
        status(run())
    }

    /// The Cholesky factorisation of a symmetric positive definite A, which overwrites one triangle of A.
    ///
    /// A = L L^T if `uplo` is 'L', and A = U^T U if it is 'U'. After `LASTBIT_ERROR_NOT_POSITIVE_DEFINITE` that triangle
    /// holds nothing of use.
    unsafe fn dd_potrf, qd_potrf, q50_potrf(uplo: c_char, n: usize, a: *mut T, lda: usize) -> c_int {
        let run = || unsafe { solve::potrf(triangle_of(uplo)?, output((n, n), a, lda)?) };
        status(run())
    }

    /// Solves A X = B, given the Cholesky factor that `{T}_potrf` left in `a`.
    ///
    /// X replaces the `n` by `nrhs` matrix B. A zero on the factor's diagonal gives `LASTBIT_ERROR_SINGULAR`, with
    /// nothing written.
    unsafe fn dd_potrs, qd_potrs, q50_potrs(
        uplo: c_char, n: usize, nrhs: usize, a: *const T, lda: usize, b: *mut T, ldb: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(a, b, [n, nrhs])?;
            solve::potrs(triangle_of(uplo)?, input((n, n), a, lda)?, output((n, nrhs), b, ldb)?)
        };
        status(run())
    }

    /// Solves A X = B for a symmetric positive definite A, by Cholesky factorisation.
    ///
    /// X replaces the `n` by `nrhs` matrix B. A gets the factor, as from `{T}_potrf`.
    /// After `LASTBIT_ERROR_NOT_POSITIVE_DEFINITE`, B is unchanged.
    unsafe fn dd_posv, qd_posv, q50_posv(
        uplo: c_char, n: usize, nrhs: usize, a: *mut T, lda: usize, b: *mut T, ldb: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(a, b, [n, nrhs])?;
            solve::posv(triangle_of(uplo)?, output((n, n), a, lda)?, output((n, nrhs), b, ldb)?)
        };
        status(run())
    }
}

export! {
    /// Solves A X = B in intervals, and so proves its answer.
    ///
    /// It overwrites the `n` by `nrhs` matrix B with intervals that contain the solution, for every choice of members
    /// from A and B. Success also proves that no member of A is singular. Nothing is written after a failure:
    ///
    /// - `LASTBIT_ERROR_NOT_VERIFIED`: the proof failed, as it must if A has a singular member.
    /// - `LASTBIT_ERROR_NOT_FINITE`: an interval is empty or unbounded.
    /// - An error of `lastbit_check_environment`: the proof needs rounding to nearest and gradual underflow.
    unsafe fn ddi_gesv(n: usize, nrhs: usize, a: *const Ddi, lda: usize, b: *mut Ddi, ldb: usize) -> c_int {
        let run = || unsafe {
            check_apart(a, b, [n, nrhs])?;
            solve::verified_gesv(input((n, n), a, lda)?, output((n, nrhs), b, ldb)?)
        };
        status(run())
    }
}
