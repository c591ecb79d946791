//! Matrices with a leading dimension, and their transposes.

use std::marker::PhantomData;

use super::{Strided, StridedMut, address, check_room, extent};
use crate::Error;

/// A borrowed matrix, stored by columns or, once transposed, by rows.
#[derive(Clone, Copy, Debug)]
pub struct Matrix<'a, T> {
    /// Column 0. Column `j` starts `j * stride` elements later, and each of the `columns` can be read during `'a`.
    pub(super) first: Strided<'a, T>,
    pub(super) columns: usize,
    pub(super) stride: isize,
}

/// A [`Matrix`] that can be written.
#[derive(Debug)]
pub struct MatrixMut<'a, T>(Matrix<'a, T>, PhantomData<&'a mut T>);

impl<'a, T: Copy> Matrix<'a, T> {
    /// The matrix whose element `(i, j)` is `data[i + j * leading]`. `InvalidArgument` if `leading`
    /// is below `rows` or 1, and `ShortBuffer` if the elements do not fit.
    pub fn new(data: &'a [T], rows: usize, columns: usize, leading: usize) -> Result<Self, Error> {
        // SAFETY: the slice has that room.
        unsafe { Self::from_raw(data.as_ptr(), data.len(), (rows, columns), leading) }
    }

    /// As [`new`](Self::new).
    ///
    /// # Safety
    /// As for [`Strided::from_raw`].
    #[inline]
    pub(crate) unsafe fn from_raw(
        start: *const T,
        room: usize,
        (rows, columns): (usize, usize),
        leading: usize,
    ) -> Result<Self, Error> {
        if leading < rows.max(1) {
            return Err(Error::InvalidArgument);
        }
        check_room(start, extent::<T>(columns, leading, rows)?, room)?;
        let first = Strided {
            first: start,
            len: rows,
            stride: 1,
            borrow: PhantomData,
        };
        Ok(Self {
            first,
            columns,
            stride: leading as isize,
        })
    }

    /// The transpose, on the same elements. This is how to view data stored by rows.
    #[inline(always)]
    #[must_use]
    pub fn transposed(self) -> Self {
        Self {
            first: Strided {
                len: self.columns,
                stride: self.stride,
                ..self.first
            },
            columns: self.first.len,
            stride: self.first.stride,
        }
    }

    #[inline(always)]
    pub(crate) fn rows(self) -> usize {
        self.first.len
    }

    #[inline(always)]
    pub(crate) fn columns(self) -> usize {
        self.columns
    }

    /// Whether the elements of a column lie no farther apart than those of a row.
    #[inline(always)]
    pub(crate) fn is_by_columns(self) -> bool {
        self.first.stride <= self.stride
    }

    /// Column `j`; empty past the last.
    #[inline(always)]
    pub(crate) fn column(self, j: usize) -> Strided<'a, T> {
        Strided {
            first: address(self.first.first, j, self.stride),
            len: if j < self.columns { self.first.len } else { 0 },
            ..self.first
        }
    }

    #[inline(always)]
    pub(crate) fn row(self, i: usize) -> Strided<'a, T> {
        self.transposed().column(i)
    }

    /// Element `(i, j)`; zero outside the matrix.
    #[inline(always)]
    pub(crate) fn at(self, i: usize, j: usize) -> T
    where
        T: Default,
    {
        self.column(j).get(i).unwrap_or_default()
    }

    /// The rows from `start` on, at most `most` of them.
    #[inline(always)]
    pub(crate) fn some_rows(self, start: usize, most: usize) -> Self {
        let first = self.first.part(start, most);
        Self { first, ..self }
    }

    /// The columns from `start` on, at most `most` of them.
    #[inline(always)]
    pub(crate) fn some_columns(self, start: usize, most: usize) -> Self {
        self.transposed().some_rows(start, most).transposed()
    }

    /// The rows from `i` on, in the columns from `j` on.
    #[inline(always)]
    pub(crate) fn corner(self, i: usize, j: usize) -> Self {
        self.some_rows(i, usize::MAX).some_columns(j, usize::MAX)
    }
}

impl<'a, T: Copy> MatrixMut<'a, T> {
    /// As [`Matrix::new`].
    pub fn new(
        data: &'a mut [T],
        rows: usize,
        columns: usize,
        leading: usize,
    ) -> Result<Self, Error> {
        // SAFETY: the slice has that room.
        unsafe { Self::from_raw(data.as_mut_ptr(), data.len(), (rows, columns), leading) }
    }

    /// As [`new`](Self::new).
    ///
    /// # Safety
    /// As for [`StridedMut::from_raw`].
    #[inline]
    pub(crate) unsafe fn from_raw(
        start: *mut T,
        room: usize,
        shape: (usize, usize),
        leading: usize,
    ) -> Result<Self, Error> {
        // SAFETY: the caller's promise.
        unsafe { Matrix::from_raw(start, room, shape, leading) }.map(|view| Self(view, PhantomData))
    }

    /// As [`Matrix::transposed`].
    #[inline(always)]
    #[must_use]
    pub fn transposed(self) -> Self {
        Self(self.0.transposed(), PhantomData)
    }

    /// `(rows, columns)`.
    #[inline(always)]
    pub(crate) fn shape(&self) -> (usize, usize) {
        (self.0.rows(), self.0.columns)
    }

    #[inline(always)]
    pub(crate) fn column(&mut self, j: usize) -> StridedMut<'_, T> {
        StridedMut(self.0.column(j), PhantomData)
    }

    /// The same elements, to be read.
    #[inline(always)]
    pub(crate) fn view(&self) -> Matrix<'_, T> {
        self.0
    }

    /// The same elements, for a call that takes its view by value.
    #[inline(always)]
    pub(crate) fn lend(&mut self) -> MatrixMut<'_, T> {
        MatrixMut(self.0, PhantomData)
    }

    /// As [`Matrix::at`].
    #[inline(always)]
    pub(crate) fn at(&self, i: usize, j: usize) -> T
    where
        T: Default,
    {
        self.0.at(i, j)
    }

    /// Writes element `(i, j)`, if it exists.
    #[inline(always)]
    pub(crate) fn set(&mut self, i: usize, j: usize, value: T) {
        self.column(j).set(i, value);
    }

    /// As [`Matrix::corner`].
    #[inline(always)]
    pub(crate) fn corner(self, i: usize, j: usize) -> Self {
        Self(self.0.corner(i, j), PhantomData)
    }

    /// Column `j` from row `i` on, as a matrix.
    #[inline(always)]
    pub(crate) fn below(&mut self, i: usize, j: usize) -> MatrixMut<'_, T> {
        MatrixMut(self.0.corner(i, j).some_columns(0, 1), PhantomData)
    }

    /// The rows before `i`, and the others.
    #[inline(always)]
    pub(crate) fn split_rows(self, i: usize) -> (Self, Self) {
        let (top, bottom) = (self.0.some_rows(0, i), self.0.some_rows(i, usize::MAX));
        (Self(top, PhantomData), Self(bottom, PhantomData))
    }

    /// The columns before `j`, and the others.
    #[inline(always)]
    pub(crate) fn split_columns(self, j: usize) -> (Self, Self) {
        let (left, right) = self.transposed().split_rows(j);
        (left.transposed(), right.transposed())
    }

    /// The blocks of at most `height` rows and `width` columns, each with its first row and column.
    pub(crate) fn into_tiles(
        self,
        [height, width]: [usize; 2],
    ) -> impl Iterator<Item = (usize, usize, Self)> {
        let whole = self.0;
        (0..whole.columns).step_by(width).flat_map(move |j| {
            (0..whole.rows()).step_by(height).map(move |i| {
                let tile = whole.some_rows(i, height).some_columns(j, width);
                (i, j, Self(tile, PhantomData))
            })
        })
    }
}

impl<'a, T> Strided<'a, T> {
    /// The matrix whose only column this is.
    pub(crate) fn into_column(self) -> Matrix<'a, T> {
        Matrix {
            first: self,
            columns: 1,
            stride: 0,
        }
    }
}

impl<'a, T> StridedMut<'a, T> {
    /// The matrix whose only column this is.
    pub(crate) fn into_column(self) -> MatrixMut<'a, T> {
        MatrixMut(self.0.into_column(), PhantomData)
    }
}
