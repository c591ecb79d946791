//! Running sums that are normalised lazily. `u` is 2^-53, and `A` is the sum of the terms' magnitudes.
//!
//! A sum has one level for each limb of its format. A term is added to each level but the last
//! without error, the rounding errors moving one level down; this extends Sum2 and Dot2 of Ogita,
//! Rump and Oishi, "Accurate sum and dot product". The lower levels grow with every term, so a
//! sweep shrinks them now and then. An overflow or a special value leaves some level not finite.

use std::marker::PhantomData;

use super::element::Element;
use crate::Q50;
use crate::eft::two_prod;
use crate::lanes::Mask;
use crate::lanes::pipes::Pipes;
use crate::q50::grid;
use crate::real::Real;
use crate::wide::pow2;

/// The `e` for which `n` terms are summed with an error of at most `(n + 4) e` times the sum of their
/// magnitudes: 2^-102 for dd, 2^-204 for qd and 2^-196 for q50.
///
/// For qd and q50 it is measured. For dd, to first order: a product `p` loses `4u²A + 13u²|p|`
/// before it reaches level 1. That level is below `(j + 4)uA` at the `j`-th of 16 terms after a
/// sweep, so adding to it loses `12.5u²A` on average, of which `3u²A` can recur only 16 times. The
/// total is below `16(n + 2)u²A`, which leaves `32u²A` for merging lanes and for scaling.
pub const fn term_bound<T: Real>() -> f64 {
    match T::LIMBS {
        2 => pow2(-102),
        _ if has_grids::<T>() => pow2(-196),
        _ => pow2(-204),
    }
}

const fn has_grids<T: Real>() -> bool {
    T::PRECISION == Q50::PRECISION
}

/// The number of terms between two sweeps.
pub(super) const fn period<E: Element>() -> usize {
    if E::WIDTH == 4 { 4 } else { 16 }
}

/// [`two_sum`](crate::eft::two_sum), half of it on the multiplier.
#[inline(always)]
fn two_sum<V: Pipes>(a: V, b: V) -> (V, V) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, a.minus(sum - b_part).plus(b.minus(b_part)))
}

/// The levels of `x * y` for quad-doubles. Only level 3 rounds.
#[inline(always)]
fn free_product<V: Pipes>(x: [V; 4], y: [V; 4]) -> [V; 4] {
    let (p00, e00) = two_prod(x[0], y[0]);
    let (p01, e01) = two_prod(x[0], y[1]);
    let (p10, e10) = two_prod(x[1], y[0]);
    let (p02, e02) = two_prod(x[0], y[2]);
    let (p20, e20) = two_prod(x[2], y[0]);
    let (p11, e11) = two_prod(x[1], y[1]);

    let (a, a_error) = two_sum(p01, p10);
    let (b, b_error) = two_sum(p02, p20);
    let (c, c_error) = two_sum(e01, e10);
    let (t1, t1_error) = two_sum(a, e00);
    let (d, d_error) = two_sum(b, p11);
    let (e, e_error) = two_sum(c, a_error);
    let (f, f_error) = two_sum(d, e);
    let (t2, t2_error) = two_sum(f, t1_error);

    let products =
        x[1].mul_add(y[2], x[0].mul_add(y[3], e02)) + x[2].mul_add(y[1], x[3].mul_add(y[0], e20));
    let errors = (((b_error + c_error) + e11) + (d_error + e_error)) + f_error;
    [p00, t1, t2, (products + errors) + t2_error]
}

/// The levels of `x * y` for q50 values, on the grids of their scalar product. Only level 3 rounds.
///
/// The anchor is `W` or `2W`, for `W = ufp(x[0]) ufp(y[0])`, and is right for a subnormal operand too.
/// Levels 1 and 2 are multiples of `2^-99` and `2^-149` of it, and below 2^53 such units.
#[inline(always)]
fn grid_product<V: Pipes>(x: [V; 4], y: [V; 4]) -> [V; 4] {
    let (t0, error) = two_prod(x[0], y[0]);
    let [middle, t2, t3] = grid::product_levels(x, y, t0.ufp());
    [t0, middle + error, t2, t3]
}

/// The doubles of one vector, in memory.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
pub(super) struct Stored(pub(super) [f64; 4]);

/// The first `count` vectors of `stored`, padded with zeros.
#[inline(always)]
pub(super) fn fetch<V: Pipes>(stored: &[Stored], count: usize) -> [V; 4] {
    let mut vectors = [V::splat(0.0); 4];
    for (vector, stored) in vectors.iter_mut().zip(&stored[..count]) {
        *vector = V::from_array(stored.0);
    }
    vectors
}

/// Puts the first `count` of `vectors` in `stored`.
#[inline(always)]
pub(super) fn put<V: Pipes>(vectors: [V; 4], stored: &mut [Stored], count: usize) {
    for (stored, vector) in stored[..count].iter_mut().zip(vectors) {
        stored.0 = vector.to_array();
    }
}

/// Four sums of elements `E` or of their products.
#[derive(Clone, Copy)]
pub(super) struct Sums<V, E> {
    pub(super) levels: [V; 4],
    element: PhantomData<E>,
}

impl<V: Pipes, E: Element> Sums<V, E> {
    #[inline(always)]
    pub(super) fn new(levels: [V; 4]) -> Self {
        Self {
            levels,
            element: PhantomData,
        }
    }

    #[inline(always)]
    pub(super) fn zero() -> Self {
        Self::new([V::splat(0.0); 4])
    }

    /// Adds limbs, or the levels of other sums.
    #[inline(always)]
    pub(super) fn add(&mut self, t: [V; 4]) {
        let s = self.levels;
        let (s0, e0) = two_sum(s[0], t[0]);
        if E::WIDTH < 4 {
            self.levels = [s0, s[1] + (t[1] + e0), s[2], s[3]];
            return;
        }
        let (t1, e1) = two_sum(t[1], e0);
        let (s1, f1) = two_sum(s[1], t1);
        let (t2, e2) = two_sum(t[2], e1);
        let (t2, f2) = two_sum(t2, f1);
        let (s2, g2) = two_sum(s[2], t2);
        self.levels = [s0, s1, s2, s[3] + (((t[3] + e2) + f2) + g2)];
    }

    /// Adds `x * y`.
    #[inline(always)]
    pub(super) fn add_product(&mut self, x: [V; 4], y: [V; 4]) {
        if E::WIDTH == 4 {
            return self.add(if const { has_grids::<E::Sum>() } {
                grid_product(x, y)
            } else {
                free_product(x, y)
            });
        }
        // A two_sum with the rounded product, whose own error is fused into the subtraction of `part`.
        let [s0, s1, ..] = self.levels;
        let sum = s0 + x[0] * y[0];
        let part = sum - s0;
        let mut lost = s0 - (sum - part);
        let mut rest = x[0].mul_add(y[0], -part);
        if E::WIDTH == 2 {
            (lost, rest) = (x[1].mul_add(y[0], lost), x[0].mul_add(y[1], rest));
        }
        self.levels[0] = sum;
        self.levels[1] = (s1 + rest.plus(lost)).pinned();
    }

    /// Moves what each level can pass to the one above, without error.
    #[inline(always)]
    pub(super) fn sweep(&mut self) {
        let s = &mut self.levels;
        if E::WIDTH == 4 {
            (s[2], s[3]) = two_sum(s[2], s[3]);
            (s[1], s[2]) = two_sum(s[1], s[2]);
        }
        (s[0], s[1]) = two_sum(s[0], s[1]);
    }

    /// Leaves the sum of all four lanes in lane 0, swept: first those of elements two apart.
    #[inline(always)]
    pub(super) fn merge_lanes(&mut self) {
        for distance in [E::LANES[2], E::LANES[1]] {
            let mut other = self.levels;
            for level in &mut other {
                let lanes = level.to_array();
                *level = V::from_array(std::array::from_fn(|i| lanes[i ^ distance]));
            }
            self.add(other);
            self.sweep();
        }
    }

    /// After a sweep, sweeps on until nearly always each level absorbs the next.
    #[inline(always)]
    pub(super) fn distil(&mut self) {
        for _ in 0..if E::WIDTH == 4 { 3 } else { 0 } {
            self.sweep();
        }
    }

    /// The values of distilled sums, in the order of [`Element::load`], unless one needs [`settle`].
    #[inline(always)]
    pub(super) fn values(self) -> Option<[E::Sum; 4]> {
        let (mut limbs, mut sound) = (self.levels, self.levels[0].is_finite());
        for k in 1..E::Sum::LIMBS {
            sound = sound & (limbs[k - 1] + limbs[k]).equal(limbs[k - 1]);
        }
        if const { has_grids::<E::Sum>() } {
            if !grid::in_range(limbs[0]).all() {
                return None;
            }
            let nearest;
            (limbs, nearest) = grid::from_quad(limbs);
            sound = sound & nearest;
        }
        sound
            .all()
            .then_some(Self::new(limbs).lanes().map(E::Sum::from_limbs_unchecked))
    }

    /// The levels of each sum, in the order of [`Element::load`].
    #[inline(always)]
    pub(super) fn lanes(self) -> [Levels; 4] {
        let (rows, [a, b, c, d]) = (V::transpose(self.levels), E::LANES);
        [
            rows[a].to_array(),
            rows[b].to_array(),
            rows[c].to_array(),
            rows[d].to_array(),
        ]
    }
}

/// The levels of one sum, padded with zeros.
pub(super) type Levels = [f64; 4];

/// The value of a sum that was just swept, if it is finite.
#[inline]
pub(super) fn settle<T: Real>(s: Levels) -> Option<T> {
    let absorbed = (1..T::LIMBS).fold(true, |all, k| all & (s[k - 1] + s[k] == s[k - 1]));
    let value = if absorbed {
        T::from_quad(s)
    } else {
        T::from_terms(&s)
    };
    value.limbs()[0].is_finite().then_some(value)
}
