//! A [running sum](crate::real::running) in each lane of a vector, and how it becomes a value.
//!
//! | word | meaning |
//! |---|---|
//! | *levels* | The doubles of a running sum, as many as the format has limbs. Unlike limbs they may overlap. |
//! | *sweep* | A pass of error-free sums from the last level to the first, which shrinks the later levels. |
//! | *absorb* | A level `a` absorbs the next level `b` if `a + b` rounds to `a`. |

use std::marker::PhantomData;

use super::element::Element;
use crate::lanes::records::{self, lane_of};
use crate::lanes::{Mask, Simd};
use crate::real::format::{Limbs, MAX_LIMBS};
use crate::real::{Real, lanewise, running};

/// The constant `e` of the error bounds: 2^-102 for dd, 2^-204 for qd and 2^-196 for q50. A sum of `n` terms is
/// off by at most `(n + 4) e` times the sum of their magnitudes.
///
/// A machine checks this bound, including its higher-order terms and underflow: see `docs/proofs.md`.
pub const fn term_bound<T: Real>() -> f64 {
    T::TERM_BOUND
}

/// The first `count` vectors of `stored`, padded with zeros.
#[inline(always)]
pub(super) fn fetch<V: Simd>(stored: &[V], count: usize) -> Limbs<V> {
    let mut vectors = [V::splat(0.0); MAX_LIMBS];
    vectors[..count].copy_from_slice(&stored[..count]);
    vectors
}

/// Sums of elements `E` or of their products. Sum `i` is in the lane into which element `i` is loaded.
#[derive(Clone, Copy)]
pub(super) struct Sums<V, E> {
    pub(super) levels: Limbs<V>,
    element: PhantomData<E>,
}

impl<V: Simd, E: Element> Sums<V, E> {
    #[inline(always)]
    pub(super) fn zero() -> Self {
        Self {
            levels: [V::splat(0.0); MAX_LIMBS],
            element: PhantomData,
        }
    }

    /// The sums whose levels are the first vectors of `stored`.
    #[inline(always)]
    pub(super) fn fetch(stored: &[V]) -> Self {
        Self {
            levels: fetch(stored, E::Sum::LIMBS),
            element: PhantomData,
        }
    }

    /// The inverse of [`fetch`](Self::fetch).
    #[inline(always)]
    pub(super) fn put(self, stored: &mut [V]) {
        stored[..E::Sum::LIMBS].copy_from_slice(&self.levels[..E::Sum::LIMBS]);
    }

    /// Adds limbs, or the levels of other sums.
    #[inline(always)]
    pub(super) fn add(&mut self, terms: Limbs<V>) {
        self.levels = running::add::<E::Sum, V>(self.levels, terms);
    }

    /// Adds `x * y`.
    #[inline(always)]
    pub(super) fn add_product(&mut self, x: Limbs<V>, y: Limbs<V>) {
        self.levels = E::add_product(self.levels, x, y);
    }

    #[inline(always)]
    pub(super) fn sweep(&mut self) {
        self.levels = running::sweep::<E::Sum, V>(self.levels);
    }

    /// Adds to each sum the one that is `distance` away, a power of two below the number of lanes.
    #[inline(always)]
    pub(super) fn add_neighbours(&mut self, distance: usize) {
        let mut others = self.levels;
        for level in &mut others {
            *level = level.exchanged(lane_of::<V, E>(distance));
        }
        self.add(others);
    }

    /// Sweeps three more times, after which each level nearly always absorbs the next. The sums must just have been
    /// swept. That is enough for dd, which gets no further sweep.
    #[inline(always)]
    pub(super) fn distil(&mut self) {
        for _ in 0..if E::Sum::LIMBS > 2 { 3 } else { 0 } {
            self.sweep();
        }
    }

    /// Stores the values of the sums in order, after [`distil`](Self::distil). Returns whether all of them are right.
    /// If not, the caller must use [`value_of`] on each.
    #[inline(always)]
    pub(super) fn store_values(self, values: &mut [E::Sum]) -> bool {
        let levels = self.levels;
        let mut absorbed = levels[0].is_finite();
        for k in 1..E::Sum::LIMBS {
            absorbed = absorbed & (levels[k - 1] + levels[k]).equal(levels[k - 1]);
        }
        let checked = lanewise::from_absorbed::<E::Sum, V>(levels);
        if E::FIELDS == E::Sum::LIMBS {
            records::store(checked.limbs, values);
        } else {
            let sums = Self {
                levels: checked.limbs,
                ..self
            };
            for (i, value) in values[..V::LANES].iter_mut().enumerate() {
                *value = E::Sum::from_limbs_unchecked(sums.levels_of(i));
            }
        }
        (absorbed & checked.finished).all()
    }

    /// The levels of sum `i`.
    #[inline(always)]
    pub(super) fn levels_of(&self, i: usize) -> Limbs {
        let ([a, b, c, d], lane) = (&self.levels, lane_of::<V, E>(i));
        [
            a.lanes()[lane],
            b.lanes()[lane],
            c.lanes()[lane],
            d.lanes()[lane],
        ]
    }
}

/// The value of a sum that was just swept, if it is finite.
#[inline]
pub(super) fn value_of<T: Real>(s: Limbs) -> Option<T> {
    let absorbed = (1..T::LIMBS).fold(true, |all, k| all & (s[k - 1] + s[k] == s[k - 1]));
    let value = if absorbed {
        T::from_quad(s)
    } else {
        T::from_terms(&s)
    };
    value.limbs()[0].is_finite().then_some(value)
}
