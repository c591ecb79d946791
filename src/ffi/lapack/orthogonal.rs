//! QR factorisations, least squares, eigenvalues and singular values.

use std::ffi::{c_char, c_int};

use super::arguments::{check_apart, input, output, side_of, triangle_of};
use crate::ffi::blas::choose;
use crate::ffi::blas::transposes;
use crate::ffi::macros::export_each_format;
use crate::ffi::{slice, slice_mut, status};
use crate::solve::{self, Job, Side};

// SAFETY, for every block below: each pointer is null, or addresses the elements that the sizes describe.

export_each_format! {
    /// The QR factorisation A = Q R of an `m` by `n` matrix.
    ///
    /// R replaces the upper triangle of A. Q is the product of min(m, n) Householder reflectors I - `tau[j]` v v^T.
    /// The vector v of reflector j is 1 in row j, and the rest of it is stored below element (j, j) of A.
    unsafe fn dd_geqrf, qd_geqrf, q50_geqrf(m: usize, n: usize, a: *mut T, lda: usize, tau: *mut T) -> c_int {
        let run = || unsafe { solve::geqrf(output((m, n), a, lda)?, slice_mut(tau, m.min(n))?) };
        status(run())
    }

    /// Multiplies the `m` by `n` matrix C by the Q of a QR factorisation.
    ///
    /// C = op(Q) C if `side` is 'L', and C = C op(Q) if it is 'R'. `trans` is 'N' for op(Q) = Q, and 'T' or 'C' for its
    /// transpose. Q is the product of the `k` reflectors that `{T}_geqrf` left in A and `tau`. A has `m` rows for 'L' and
    /// `n` rows for 'R', and that number must be at least `k`.
    unsafe fn dd_ormqr, qd_ormqr, q50_ormqr(
        side: c_char, trans: c_char, m: usize, n: usize, k: usize, a: *const T, lda: usize, tau: *const T,
        c: *mut T, ldc: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(a, c, [k, m.min(n)])?;
            let (side, c) = (side_of(side)?, output((m, n), c, ldc)?);
            let a = input((if side == Side::Left { m } else { n }, k), a, lda)?;
            solve::ormqr(side, transposes(trans)?, a, slice(tau, k)?, c)
        };
        status(run())
    }

    /// Replaces the `m` by `n` A by the first `n` columns of Q, the product of the `k` reflectors that
    /// {T}_geqrf left in A and `tau`. Needs `m` >= `n` >= `k`.
    unsafe fn dd_orgqr, qd_orgqr, q50_orgqr(
        m: usize, n: usize, k: usize, a: *mut T, lda: usize, tau: *const T,
    ) -> c_int {
        let run = || unsafe { solve::orgqr(output((m, n), a, lda)?, slice(tau, k)?) };
        status(run())
    }

    /// Solves A X = B for an `m` by `n` A of full rank: by least squares if `m` >= `n`, and otherwise with the least norm.
    ///
    /// B has max(m, n) rows and `nrhs` columns. Its first `m` rows are read, and X replaces its first `n` rows. The rows
    /// after X have the norm of the residual. A is left with its QR factors, or if `m` < `n` with the transposed factors
    /// of its transpose.
    ///
    /// If a column of A (a row, if `m` < `n`) depends on those before it to within the rounding errors, the status is
    /// `LASTBIT_ERROR_SINGULAR`, and B is unchanged.
    unsafe fn dd_gels, qd_gels, q50_gels(
        m: usize, n: usize, nrhs: usize, a: *mut T, lda: usize, b: *mut T, ldb: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(a, b, [m.min(n), nrhs])?;
            solve::gels(output((m, n), a, lda)?, output((m.max(n), nrhs), b, ldb)?)
        };
        status(run())
    }

    /// Writes the `n` eigenvalues of the symmetric A to `w`, in ascending order. Only the triangle `uplo`,
    /// 'L' or 'U', is read. If `jobz` is 'V', orthonormal eigenvectors replace the columns of A; if it is 'N',
    /// A is unchanged. Nothing is written unless the status is LASTBIT_OK.
    unsafe fn dd_syev, qd_syev, q50_syev(
        jobz: c_char, uplo: c_char, n: usize, a: *mut T, lda: usize, w: *mut T,
    ) -> c_int {
        let run = || unsafe {
            let job = choose(jobz, [(b'N', Job::Values), (b'V', Job::Vectors)])?;
            solve::syev(job, triangle_of(uplo)?, output((n, n), a, lda)?, slice_mut(w, n)?)
        };
        status(run())
    }

    /// The singular value decomposition A = U diag(s) VT of an `m` by `n` A, which is unchanged. With
    /// k = min(m, n), `s` gets k values in descending order, U is `m` by k, and VT is k by `n`. Either of `u` and
    /// `vt` may be null; then it is not computed, and its leading dimension is ignored. Nothing is written
    /// unless the status is LASTBIT_OK.
    unsafe fn dd_gesvd, qd_gesvd, q50_gesvd(
        m: usize, n: usize, a: *mut T, lda: usize, s: *mut T, u: *mut T, ldu: usize, vt: *mut T, ldvt: usize,
    ) -> c_int {
        let run = || unsafe {
            let optional = |shape, x: *mut T, ld| (!x.is_null()).then(|| output(shape, x, ld)).transpose();
            let k = m.min(n);
            check_apart(a, u, [m, n])?;
            check_apart(a, vt, [m, n])?;
            check_apart(u, vt, [m, n])?;
            let (u, vt) = (optional((m, k), u, ldu)?, optional((k, n), vt, ldvt)?);
            solve::gesvd(input((m, n), a, lda)?, slice_mut(s, k)?, u, vt)
        };
        status(run())
    }
}
