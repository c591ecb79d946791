//! LAPACK's arguments as views and options.

use std::ffi::c_char;

use crate::Error;
use crate::array::{Matrix, MatrixMut};
use crate::ffi::blas::{self, UNKNOWN_ROOM, choose};
use crate::solve::{Diagonal, Side, Triangle};

/// A matrix of `(rows, columns)` to be read.
///
/// # Safety
/// `a` is null, or addresses the elements that the shape and `lda` describe.
pub(super) unsafe fn input<'a, T: Copy>(
    shape: (usize, usize),
    a: *const T,
    lda: usize,
) -> Result<Matrix<'a, T>, Error> {
    // SAFETY: the caller's promise.
    unsafe { Matrix::from_raw(a, UNKNOWN_ROOM, shape, lda) }
}

/// A matrix of `(rows, columns)` to be written.
///
/// # Safety
/// As for [`input`], and no other argument has one of the elements.
pub(super) unsafe fn output<'a, T: Copy>(
    shape: (usize, usize),
    a: *mut T,
    lda: usize,
) -> Result<MatrixMut<'a, T>, Error> {
    // SAFETY: the caller's promise.
    unsafe { MatrixMut::from_raw(a, UNKNOWN_ROOM, shape, lda) }
}

pub(super) fn triangle_of(uplo: c_char) -> Result<Triangle, Error> {
    choose(uplo, [(b'L', Triangle::Lower), (b'U', Triangle::Upper)])
}

pub(super) fn side_of(side: c_char) -> Result<Side, Error> {
    choose(side, [(b'L', Side::Left), (b'R', Side::Right)])
}

pub(super) fn diagonal_of(diag: c_char) -> Result<Diagonal, Error> {
    choose(diag, [(b'N', Diagonal::Stored), (b'U', Diagonal::Unit)])
}

/// Refuses the commonest overlap: two matrices that start at one address, unless one of the `sizes` is zero.
pub(super) fn check_apart<T>(a: *const T, b: *const T, sizes: [usize; 2]) -> Result<(), Error> {
    blas::check_apart(b, [a, a], &sizes)
}
