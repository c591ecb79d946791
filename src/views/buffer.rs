//! Room on the stack that costs nothing until it is used.

use std::mem::MaybeUninit;

/// Room for up to `N` values.
pub(crate) struct Buffer<T, const N: usize>([MaybeUninit<T>; N]);

impl<T: Copy, const N: usize> Buffer<T, N> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self([const { MaybeUninit::uninit() }; N])
    }

    /// `value(0)` to `value(len - 1)`, for `len <= N`.
    #[inline(always)]
    pub(crate) fn fill(&mut self, len: usize, mut value: impl FnMut(usize) -> T) -> &mut [T] {
        let used = &mut self.0[..len];
        for (i, place) in used.iter_mut().enumerate() {
            place.write(value(i));
        }
        // SAFETY: each of them has just been written.
        unsafe { std::slice::from_raw_parts_mut(used.as_mut_ptr().cast(), len) }
    }
}
