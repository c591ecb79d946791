//! A [running sum](crate::real::running) in each lane of a vector, and how it becomes a value.

use std::marker::PhantomData;

use super::element::Element;
use crate::lanes::records::{self, lane_of};
use crate::lanes::{Mask, Simd};
use crate::real::format::{Limbs, MAX_LIMBS};
use crate::real::{Real, lanewise, running};

/// The `e` for which `n` terms are summed with an error of at most `(n + 4) e` times the sum of their
/// magnitudes: 2^-102 for dd, 2^-204 for qd and 2^-196 for q50.
///
/// A machine checks it, with every order and with underflow: see `docs/proofs.md`.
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

    /// The sums whose levels start `stored`.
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

    /// After a sweep, sweeps on until nearly always each level absorbs the next. Two levels do already.
    #[inline(always)]
    pub(super) fn distil(&mut self) {
        for _ in 0..if E::Sum::LIMBS > 2 { 3 } else { 0 } {
            self.sweep();
        }
    }

    /// Stores the values of distilled sums in order, unless one of them needs [`value_of`].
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
