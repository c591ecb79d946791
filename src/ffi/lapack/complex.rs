//! Complex systems.

use std::ffi::{c_char, c_int};

use super::arguments::{check_apart, input, output};
use crate::complex::Complex;
use crate::ffi::blas::choose;
use crate::ffi::macros::export_each_format;
use crate::ffi::{slice, slice_mut, status};
use crate::solve::complex::{self as solve, Form};

// SAFETY, for every block below: each pointer is null, or addresses the elements that the sizes describe.

export_each_format! {
    /// The LU factorisation of a complex matrix, with the arguments of `{T}_getrf`. Pivots are chosen by |re| + |im|.
    unsafe fn ddc_getrf, qdc_getrf, q50c_getrf(
        m: usize, n: usize, a: *mut Complex<T>, lda: usize, pivots: *mut usize,
    ) -> c_int {
        let run = || unsafe { solve::getrf(output((m, n), a, lda)?, slice_mut(pivots, m.min(n))?) };
        status(run())
    }

    /// Solves a complex system from its LU factors, with the arguments of `{T}_getrs`. `trans` is 'T' for the transpose,
    /// and 'C' for the conjugate transpose.
    unsafe fn ddc_getrs, qdc_getrs, q50c_getrs(
        trans: c_char, n: usize, nrhs: usize, a: *const Complex<T>, lda: usize, pivots: *const usize,
        b: *mut Complex<T>, ldb: usize,
    ) -> c_int {
        let run = || unsafe {
            let form = choose(trans, [(b'N', Form::Plain), (b'T', Form::Transposed), (b'C', Form::Adjoint)])?;
            check_apart(a, b, [n, nrhs])?;
            solve::getrs(form, input((n, n), a, lda)?, slice(pivots, n)?, output((n, nrhs), b, ldb)?)
        };
        status(run())
    }

    /// Solves the complex linear system A X = B, with the arguments of `{T}_gesv`.
    unsafe fn ddc_gesv, qdc_gesv, q50c_gesv(
        n: usize, nrhs: usize, a: *mut Complex<T>, lda: usize, pivots: *mut usize, b: *mut Complex<T>, ldb: usize,
    ) -> c_int {
        let run = || unsafe {
            check_apart(a, b, [n, nrhs])?;
            solve::gesv(output((n, n), a, lda)?, slice_mut(pivots, n)?, output((n, nrhs), b, ldb)?)
        };
        status(run())
    }
}
