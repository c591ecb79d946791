//! Vectors and matrices with strides.
//!
//! BLAS callers pass interleaved blocks of one array as input and output. A Rust slice over one block would also
//! borrow the elements of the other. A view borrows only its own elements, not the gaps between them. Every access
//! is checked.

mod buffer;
mod lookup;
mod matrix;
mod parts;
mod vector;

pub(crate) use buffer::{Buffer, HeapBuffer};
pub(crate) use lookup::Lookup;
pub use matrix::{Matrix, MatrixMut};
pub(crate) use parts::TwoParts;
pub use vector::{Strided, StridedMut};

use crate::Error;

/// The distance in elements across `count` runs of `run` elements that start `step` apart.
/// `InvalidArgument` if no allocation can be that long.
#[inline]
fn extent<T>(count: usize, step: usize, run: usize) -> Result<usize, Error> {
    if count == 0 || run == 0 {
        return Ok(0);
    }
    let longest = isize::MAX as usize / size_of::<T>().max(1);
    (count - 1)
        .checked_mul(step)
        .and_then(|last| last.checked_add(run))
        .filter(|&extent| extent.max(count) <= longest)
        .ok_or(Error::InvalidArgument)
}

/// Checks that `extent` elements fit in the `room` at `start`.
#[inline]
fn check_room<T>(start: *const T, extent: usize, room: usize) -> Result<(), Error> {
    if extent != 0 && start.is_null() {
        Err(Error::NullPointer)
    } else if extent > room {
        Err(Error::ShortBuffer)
    } else {
        Ok(())
    }
}

/// The address of element `index`. It is not read here, so it may lie anywhere.
#[inline(always)]
fn address<T>(first: *const T, index: usize, stride: isize) -> *const T {
    first.wrapping_offset((index as isize).wrapping_mul(stride))
}
