//! Solvers for dd, qd and q50, with LAPACK's names and storage. `<lastbit.h>` does not include this header.
//!
//! - Matrices are stored by columns: element (i, j) is `a[i + j * lda]`.
//! - The letters that choose an option may be in upper or lower case. A `trans` is 'N' for op(A) = A, and 'T' or 'C'
//!   for the transpose. A `uplo` is 'L' or 'U' for the lower or the upper triangle, and the other one is not read.
//! - An array without elements may be null, and no two arrays may share an element.
//! - Unlike LAPACK's, these functions return a status, take no workspace, and count pivots from 0.
//!
//! After `LASTBIT_ERROR_NULL_POINTER`, `LASTBIT_ERROR_INVALID_ARGUMENT`, `LASTBIT_ERROR_NOT_FINITE` or
//! `LASTBIT_ERROR_OUT_OF_MEMORY`, nothing has been written. After `LASTBIT_ERROR_OVERFLOW` the outputs hold nothing of
//! use. Results have the same bits on every CPU path and with any number of threads.

mod arguments;
mod complex;
mod orthogonal;
mod systems;
