//! Items that are reached through tuples of indices.

use crate::lanes::dispatch;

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

    /// Item `k` of tuple `i`.
    #[inline(always)]
    pub(crate) fn item(&self, i: usize, k: usize) -> &'a T {
        // SAFETY: `new` saw that every index lies inside `items`.
        unsafe { self.items.get_unchecked(self.indices[i][k] as usize) }
    }

    /// The `count` tuples from the `start`th on.
    #[inline(always)]
    pub(crate) fn part(self, start: usize, count: usize) -> Self {
        Self {
            indices: &self.indices[start..start + count],
            ..self
        }
    }
}
