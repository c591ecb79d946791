//! Vectors whose elements are a fixed stride apart.

use std::marker::PhantomData;

use super::{Buffer, address, check_room, extent};
use crate::Error;

/// A borrowed vector with a stride. A reference to a slice, an array or a `Vec` converts to one.
#[derive(Clone, Copy, Debug)]
pub struct Strided<'a, T> {
    /// With `stride`, addresses `len` values that can be read during `'a`.
    pub(super) first: *const T,
    pub(super) len: usize,
    pub(super) stride: isize,
    pub(super) borrow: PhantomData<&'a T>,
}

/// A [`Strided`] vector that can be written. Its elements are distinct.
#[derive(Debug)]
pub struct StridedMut<'a, T>(pub(super) Strided<'a, T>, pub(super) PhantomData<&'a mut T>);

// SAFETY: the views stand for `&[T]` and `&mut [T]`.
unsafe impl<T: Sync> Send for Strided<'_, T> {}
unsafe impl<T: Sync> Sync for Strided<'_, T> {}
unsafe impl<T: Send> Send for StridedMut<'_, T> {}

impl<'a, T: Copy> Strided<'a, T> {
    /// `len` elements of `data`, `stride` apart. As in BLAS, a negative stride takes the same
    /// elements in reverse order. `ShortBuffer` if they do not fit.
    pub fn new(data: &'a [T], len: usize, stride: isize) -> Result<Self, Error> {
        // SAFETY: the slice has that room.
        unsafe { Self::from_raw(data.as_ptr(), data.len(), len, stride) }
    }

    /// As [`new`](Self::new), from the lowest address.
    ///
    /// # Safety
    /// `start` is null, or those elements that lie within `room` can be read during `'a`.
    #[inline]
    pub(crate) unsafe fn from_raw(
        start: *const T,
        room: usize,
        len: usize,
        stride: isize,
    ) -> Result<Self, Error> {
        let extent = extent::<T>(len, stride.unsigned_abs(), 1)?;
        check_room(start, extent, room)?;
        let skipped = if stride < 0 { extent.max(1) - 1 } else { 0 };
        Ok(Self {
            first: start.wrapping_add(skipped),
            len,
            stride,
            borrow: PhantomData,
        })
    }

    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.len
    }

    /// The elements, if they are adjacent and there is at least one.
    #[inline(always)]
    pub(crate) fn as_slice(self) -> Option<&'a [T]> {
        // SAFETY: the slice holds exactly the view's elements.
        (self.stride == 1 && self.len != 0)
            .then(|| unsafe { std::slice::from_raw_parts(self.first, self.len) })
    }

    /// The first `len` elements, with zeros past the end: in place if possible, or else copied to `room`.
    #[inline(always)]
    pub(crate) fn padded<const N: usize>(self, len: usize, room: &'a mut Buffer<T, N>) -> &'a [T]
    where
        T: Default,
    {
        match self.as_slice().and_then(|all| all.get(..len)) {
            Some(values) => values,
            None => &self.copy(len, room)[..len],
        }
    }

    #[inline(never)]
    fn copy<const N: usize>(self, len: usize, room: &mut Buffer<T, N>) -> &[T]
    where
        T: Default,
    {
        room.fill(len, |i| self.get(i).unwrap_or_default())
    }

    /// Whether both have the same first element and stride.
    #[inline(always)]
    pub(crate) fn starts_like(self, other: Strided<T>) -> bool {
        (self.first, self.stride) == (other.first, other.stride)
    }

    /// The elements from `start` on, at most `most` of them.
    #[inline(always)]
    pub(crate) fn part(self, start: usize, most: usize) -> Self {
        Self {
            first: address(self.first, start, self.stride),
            len: self.len.saturating_sub(start).min(most),
            ..self
        }
    }

    #[inline(always)]
    pub(crate) fn get(self, i: usize) -> Option<T> {
        // SAFETY: the element belongs to the view.
        (i < self.len).then(|| unsafe { address(self.first, i, self.stride).read() })
    }

    #[inline(always)]
    pub(crate) fn iter(self) -> impl Iterator<Item = T> {
        (0..self.len).filter_map(move |i| self.get(i))
    }
}

impl<'a, T: Copy> StridedMut<'a, T> {
    /// As [`Strided::new`]. `InvalidArgument` for several elements with a stride of 0.
    pub fn new(data: &'a mut [T], len: usize, stride: isize) -> Result<Self, Error> {
        // SAFETY: the slice has that room.
        unsafe { Self::from_raw(data.as_mut_ptr(), data.len(), len, stride) }
    }

    /// As [`new`](Self::new), from the lowest address.
    ///
    /// # Safety
    /// `start` is null, or those elements that lie within `room` can be written during `'a`, and
    /// no reference or other thread reaches them.
    #[inline]
    pub(crate) unsafe fn from_raw(
        start: *mut T,
        room: usize,
        len: usize,
        stride: isize,
    ) -> Result<Self, Error> {
        if stride == 0 && len > 1 {
            return Err(Error::InvalidArgument);
        }
        // SAFETY: the caller's promise.
        unsafe { Strided::from_raw(start, room, len, stride) }.map(|view| Self(view, PhantomData))
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> Strided<'_, T> {
        self.0
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.0.len
    }

    /// As [`Strided::as_slice`].
    #[inline(always)]
    pub(crate) fn as_slice(&mut self) -> Option<&mut [T]> {
        let Strided {
            first, len, stride, ..
        } = self.0;
        // SAFETY: the slice holds exactly the view's elements, which are writable.
        (stride == 1 && len != 0)
            .then(|| unsafe { std::slice::from_raw_parts_mut(first.cast_mut(), len) })
    }

    /// As [`Strided::part`].
    #[inline(always)]
    pub(crate) fn part(&mut self, start: usize, most: usize) -> StridedMut<'_, T> {
        StridedMut(self.0.part(start, most), PhantomData)
    }

    /// Writes element `i`, if it exists.
    #[inline(always)]
    pub(crate) fn set(&mut self, i: usize, value: T) {
        if i < self.0.len {
            let place = address(self.0.first, i, self.0.stride);
            // SAFETY: the element belongs to the view, which was made from a writable pointer.
            unsafe { place.cast_mut().write(value) }
        }
    }

    /// Consecutive parts of `size` elements, each with the index of its first.
    pub(crate) fn into_parts(self, size: usize) -> impl Iterator<Item = (usize, Self)> {
        (0..self.0.len)
            .step_by(size)
            .map(move |start| (start, Self(self.0.part(start, size), PhantomData)))
    }
}

impl<'a, T, A: AsRef<[T]> + ?Sized> From<&'a A> for Strided<'a, T> {
    #[inline]
    fn from(values: &'a A) -> Self {
        let values = values.as_ref();
        Self {
            first: values.as_ptr(),
            len: values.len(),
            stride: 1,
            borrow: PhantomData,
        }
    }
}

impl<'a, T, A: AsMut<[T]> + ?Sized> From<&'a mut A> for StridedMut<'a, T> {
    #[inline]
    fn from(values: &'a mut A) -> Self {
        let values = values.as_mut();
        let view = Strided {
            len: values.len(),
            first: values.as_mut_ptr(),
            stride: 1,
            borrow: PhantomData,
        };
        Self(view, PhantomData)
    }
}
