//! Views of one half of each element, such as the real parts of a complex array.

use std::marker::PhantomData;

use super::{Matrix, Strided};

/// A value that is laid out as an array of two parts.
///
/// # Safety
/// It has the size and alignment of `[Self::Part; 2]`, and both are valid.
pub(crate) unsafe trait TwoParts: Copy {
    type Part: Copy;
}

// Doubling a stride can wrap only if it spans at most one element, and then the stride is never used.

impl<'a, T: Copy> Strided<'a, T> {
    /// The first and the second part of each element.
    #[inline]
    pub(crate) fn parts(self) -> [Strided<'a, T::Part>; 2]
    where
        T: TwoParts,
    {
        [0, 1].map(|half| Strided {
            first: self.first.cast::<T::Part>().wrapping_add(half),
            len: self.len,
            stride: self.stride.wrapping_mul(2),
            borrow: PhantomData,
        })
    }
}

impl<'a, T: Copy> Matrix<'a, T> {
    /// The first and the second part of each element.
    #[inline]
    pub(crate) fn parts(self) -> [Matrix<'a, T::Part>; 2]
    where
        T: TwoParts,
    {
        self.first.parts().map(|first| Matrix {
            first,
            columns: self.columns,
            stride: self.stride.wrapping_mul(2),
        })
    }
}
