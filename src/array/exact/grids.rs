//! The fastest way to add terms to an [`Accumulator`], if their sizes are within about 2^70 of one another. It is
//! Rump, Ogita and Oishi's ExtractVector.
//!
//! A *grid* is the multiples of one power of two, its *step*. Each grid has a sum that starts at a *bias* of
//! `1.5 * 2^52` steps, where doubles are one step apart. Adding a term to that sum rounds the term to the grid. The
//! remainder is found exactly, and goes on to a finer grid.
//!
//! Terms are taken in blocks of 128 vectors. Let `U` be a power of two for which all of a block are below `2 U`.
//!
//! 1. The first grid has the step `2^-41 U`, so a term is at most 2^42 steps.
//! 2. A remainder is at most half a step. Each grid is 2^43 times finer than the last, so that is 2^42 steps of the
//!    next one.
//! 3. A product and its rounding error are two terms. So each lane of a grid gets at most `2 * 128 * 2^42 = 2^50`
//!    steps, and its sum stays where doubles are one step apart.
//! 4. Without their biases, the sums of up to eight lanes add up exactly, to at most 2^53 steps.
//!
//! Each term visits three grids. If a remainder is left after those, nothing of the block is added, and the caller
//! goes on with [`buckets`](super::buckets).

use std::hint::black_box;

use super::Accumulator;
use super::buckets::{LARGE, exact_product};
use crate::lanes::{Lanes, Mask, Simd, with_simd};
use crate::wide::pow2;

/// The vectors of terms that share their grids.
const BLOCK: usize = 128;

/// Sums on `N` grids, each biased by 1.5 * 2^52 of its steps.
struct Grids<V, const N: usize> {
    biases: [V; N],
    sums: [V; N],
    /// The bitwise or of the remainders that no grid took.
    left: V,
}

impl<V: Simd, const N: usize> Grids<V, N> {
    /// Empty sums for terms up to the largest lane of `sizes`, if that is far enough from overflow.
    #[inline(always)]
    fn new(sizes: V) -> Option<Self> {
        // Zeros must not make the biases subnormal, which is slow.
        let largest = sizes
            .lanes()
            .iter()
            .fold(pow2(-840), |largest, size| size.greater(largest));
        if largest > LARGE {
            return None;
        }
        let mut biases = [V::splat(largest.ufp()); N];
        for (k, bias) in (0..).zip(&mut biases) {
            *bias = *bias * V::splat(1.5 * pow2(52 - 41 - 43 * k));
        }
        Some(Self {
            biases,
            sums: biases,
            left: V::splat(0.0),
        })
    }

    /// Adds `terms` to three grids, from number `first` on.
    #[inline(always)]
    fn add(&mut self, first: usize, mut terms: V) {
        for sum in &mut self.sums[first..first + 3] {
            let before = *sum;
            *sum = before + terms;
            terms = terms.add_on_multiplier(before - *sum);
        }
        self.left = self.left.or_bits(terms);
    }

    /// Adds the sums to `total`, unless a term had bits below the grids or was NaN.
    #[inline(always)]
    fn empty_into(self, total: &mut Accumulator) -> Option<()> {
        // `left` is tested as integers. Its bits may spell a signalling NaN, and comparing that as a double can trap.
        // The black box keeps the compiler from turning the test back into such a comparison.
        let left = self
            .left
            .lanes()
            .iter()
            .fold(0, |all, lane| all | lane.to_bits());
        (black_box(left) << 1 == 0).then_some(())?;
        for k in 0..N {
            total.add_finite((self.sums[k] - self.biases[k]).lanes().iter().sum());
        }
        Some(())
    }
}

#[inline(always)]
fn add_block<V: Simd>(total: &mut Accumulator, x: &[f64]) -> Option<()> {
    let mut sizes = V::splat(0.0);
    for x in x.chunks_exact(V::LANES) {
        sizes = V::load(x).abs().greater(sizes);
    }
    let mut grids = Grids::<V, 3>::new(sizes)?;
    for x in x.chunks_exact(V::LANES) {
        grids.add(0, V::load(x));
    }
    grids.empty_into(total)
}

#[inline(always)]
fn add_products<V: Simd>(total: &mut Accumulator, x: &[f64], y: &[f64]) -> Option<()> {
    let mut sizes = V::splat(0.0);
    for (x, y) in x.chunks_exact(V::LANES).zip(y.chunks_exact(V::LANES)) {
        let (product, _, exact) = exact_product(V::load(x), V::load(y));
        exact.all().then_some(())?;
        sizes = product.abs().greater(sizes);
    }
    let mut grids = Grids::<V, 4>::new(sizes)?;
    for (x, y) in x.chunks_exact(V::LANES).zip(y.chunks_exact(V::LANES)) {
        let (product, error, _) = exact_product(V::load(x), V::load(y));
        grids.add(0, product);
        grids.add(1, error);
    }
    grids.empty_into(total)
}

#[inline(always)]
fn add_blocks<V: Simd>(total: &mut Accumulator, x: &[f64], y: Option<&[f64]>) -> usize {
    let mut done = 0;
    for block in x[..x.len() - x.len() % V::LANES].chunks(BLOCK * V::LANES) {
        let added = match y {
            None => add_block::<V>(total, block),
            Some(y) => add_products::<V>(total, block, &y[done..]),
        };
        if added.is_none() {
            break;
        }
        done += block.len();
    }
    done
}

/// Adds `x[i]`, or `x[i] * y[i]`, up to the first block that does not fit. Returns how many it added.
pub(super) fn add(total: &mut Accumulator, x: &[f64], y: Option<&[f64]>) -> usize {
    with_simd!(V => add_blocks::<V>(total, x, y))
}
