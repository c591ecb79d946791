//! Room for values, on the stack or on the heap, that is written before it is read.

use std::marker::PhantomData;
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

/// Room on the heap that grows on demand.
///
/// It asks for plain bytes and aligns them itself. Before version 2.38, glibc does not reuse a block
/// that was aligned for vectors, so every call would fault in new pages.
pub(crate) struct HeapBuffer<T> {
    bytes: Vec<u8>,
    /// The values in the spare capacity of `bytes` that have been written.
    len: usize,
    value: PhantomData<T>,
}

impl<T: Copy> HeapBuffer<T> {
    pub(crate) fn new() -> Self {
        Self {
            bytes: Vec::new(),
            len: 0,
            value: PhantomData,
        }
    }

    /// `len` values, if there is memory for them. They are `filler`, or what an earlier call left.
    pub(crate) fn at_least(&mut self, len: usize, filler: T) -> Option<&mut [T]> {
        if len > self.len || self.bytes.capacity() == 0 {
            *self = Self::new();
            let size = len.checked_add(1)?.checked_mul(size_of::<T>())?;
            self.bytes.try_reserve_exact(size).ok()?;
        }
        let start = self.bytes.as_mut_ptr();
        let skipped = start.addr().wrapping_neg() % align_of::<T>();
        // SAFETY: the allocation has room for `len + 1` values, and aligning the start skips less than one of them.
        // Each value is written before it is lent out.
        unsafe {
            let start = start.add(skipped).cast::<T>();
            (self.len..len).for_each(|i| start.add(i).write(filler));
            self.len = self.len.max(len);
            Some(std::slice::from_raw_parts_mut(start, len))
        }
    }
}
