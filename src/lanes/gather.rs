//! Loading vectors from scattered points.

use std::array::from_fn;

use super::portable::Four;
use super::{Vector, dispatch};

/// A vector that loads in halves.
pub(crate) trait Halves: Vector {
    /// The two values of `low`, then those of `high`.
    #[inline(always)]
    fn from_halves(low: &[f64; 2], high: &[f64; 2]) -> Self {
        Self::from_array([low[0], low[1], high[0], high[1]])
    }
}

impl Halves for Four<f64> {}

#[cfg(target_arch = "x86_64")]
impl Halves for super::avx2::Avx2 {
    #[inline(always)]
    fn from_halves(low: &[f64; 2], high: &[f64; 2]) -> Self {
        use std::arch::x86_64::{__m256d, _mm256_loadu2_m128d};
        // SAFETY: this type is used only on a CPU with AVX2, each pointer addresses two doubles,
        // and every pattern of 32 bytes is valid for both types.
        Self::from_array(unsafe {
            let both = _mm256_loadu2_m128d(high.as_ptr(), low.as_ptr());
            std::mem::transmute::<__m256d, [f64; 4]>(both)
        })
    }
}

/// Tuples of `K` indices into `items`, checked once so that following them costs no test.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a, T, const K: usize> {
    indices: &'a [[u32; K]],
    items: &'a [T],
}

dispatch! {
    fn largest(indices: &[u32]) -> u32 {
        let mut largest = 0;
        for &index in indices {
            largest = largest.max(index);
        }
        largest
    }
}

impl<'a, T, const K: usize> Lookup<'a, T, K> {
    /// `None` if an index lies outside `items`.
    #[inline]
    pub(crate) fn new(indices: &'a [[u32; K]], items: &'a [T]) -> Option<Self> {
        let inside = indices.is_empty() || (largest(indices.as_flattened()) as usize) < items.len();
        inside.then_some(Self { indices, items })
    }

    #[inline(always)]
    pub(crate) fn indices(&self) -> &'a [[u32; K]] {
        self.indices
    }

    /// The items of the `N` tuples from the `start`th on.
    #[inline(always)]
    pub(crate) fn tuples<const N: usize>(&self, start: usize) -> [[&'a T; K]; N] {
        let indices = &self.indices[start..start + N];
        // SAFETY: `new` saw that every index lies inside `items`.
        from_fn(|i| from_fn(|k| unsafe { self.items.get_unchecked(indices[i][k] as usize) }))
    }
}
