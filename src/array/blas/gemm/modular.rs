//! Sums of qd or q50 products, in 19 multiply-adds a term instead of over a hundred. Each sum is tested beforehand.
//!
//! The method is that of Ozaki, Uchino and Imamura, "Ozaki Scheme II":
//!
//! 1. Each row of `a` and each column of `b` is scaled by a power of two, and rounded to integers of `B` bits.
//!    `B` is about 210.
//! 2. The integers are reduced modulo each of 18 primes, the [`moduli`]. For each prime, the two matrices of
//!    residues are multiplied exactly in plain doubles.
//! 3. The Chinese remainder theorem recovers the leading half of the bits of each sum.
//!
//! # The test of a sum
//!
//! The method's error is relative to the largest entries of a row and a column. But gemm's bound is relative to the
//! terms of each sum, which can be far smaller. For one sum of `k` terms:
//!
//! - `R` and `C` are the powers of two just above the largest entries of its row and of its column;
//! - `r R` and `c C` are the sums of the magnitudes of that row and of that column;
//! - `A` is the sum of the magnitudes of the `k` products, which a 19th product of doubles finds;
//! - `e` is [`term_bound`](crate::array::term_bound).
//!
//! The errors are counted in units of `2^-B R C`:
//!
//! 1. Each of the four limbs of an entry of the row is rounded to a multiple of `2^-B R`. So the entry moves by at
//!    most `2 * 2^-B R`.
//! 2. Those changes are multiplied by the entries of the column, so the sum moves by at most `2 c` units.
//! 3. Rounding the column likewise costs `2 r` units.
//! 4. The products of two such changes come to `4 k 2^-B` units, which is far less than 1.
//! 5. The recovery is off by less than 2^210 in an integer whose unit is `2^-2B R C`. That is `2^(210 - B)` units.
//!
//! gemm's bound leaves `k e A` for these errors. So a sum passes if `(2 r + 2 c + 1 + 2^(210 - B)) 2^-B R C <= k e A`.
//! Its *margin* is `A` minus the least `A` that would pass. The plain method recomputes the sums that fail.
//! `proofs/src/blas/modular.rs` checks this argument.

use super::doubles;
use super::moduli::{self, COUNT, DIGITS, MODULI};
use super::threshold::{LARGEST, LEAST_MAGNITUDE, Threshold, integer_bits};
use super::tile::{Tile, clear, is_good, split};
use crate::array::blas::sums::fetch;
use crate::lanes::{Mask, Simd, hint};
use crate::real::Real;
use crate::wide::pow2;

/// With fewer rows, columns or terms than this, the conversions cost more than the method saves.
const LEAST_SIDE: usize = 24;
/// The terms that are converted together. Their digits are found first, so that their residues can be written for
/// one modulus at a time.
const BATCH: usize = 8;
/// The vectors between the data of two moduli, which would otherwise compete for the same cache sets.
const GAP: usize = 3;

/// Whether the method saves time on a product of this shape.
pub(super) fn pays(m: usize, n: usize, k: usize) -> bool {
    m.min(n).min(k) >= LEAST_SIDE
}

/// The vectors of workspace for five things: the panels, their residues, the residues of the sums, the unit of each
/// row and column, and its `r` or `c`.
pub(super) fn sizes<V: Simd, T: Real>(tile: &Tile<V, T>) -> [usize; 5] {
    [
        tile.room(),
        COUNT * (tile.panels() * tile.depth + GAP),
        COUNT * (tile.area() + GAP),
        tile.panels(),
        tile.panels(),
    ]
}

/// Finds the `margins` of a tile's sums. If any of them passes the test, finds the `sums` too.
pub(super) fn sum<V: Simd, T: Real>(
    tile: &Tile<V, T>,
    sums: &mut [V],
    margins: &mut [V],
    space: &mut [V],
) {
    let [room, residues, products, units, totals] = split(space, sizes(tile));
    let (rows, bits) = (tile.rows, integer_bits(tile.terms()));
    for zeros in [&mut *margins, units, totals] {
        clear(zeros);
    }
    for (start, terms) in tile.stretches() {
        let (packed, magnitudes) = (
            tile.pack(start, terms, room),
            &mut residues[..tile.panels() * terms],
        );
        V::run(
            #[inline(always)]
            || measure::<V, T>(packed, magnitudes, units, totals),
        );
        doubles::multiply(magnitudes, rows, terms, margins, None);
    }
    if !V::run(
        #[inline(always)]
        || find_margins(tile, bits, units, totals, margins),
    ) {
        return;
    }
    clear(products);
    let area = tile.area() + GAP;
    for (start, terms) in tile.stretches() {
        let (packed, plane) = (tile.pack(start, terms, room), tile.panels() * terms + GAP);
        for (i, panel) in packed.chunks(terms * T::LIMBS).enumerate() {
            let (unit, residues) = (&units[i], &mut residues[i * terms..]);
            V::run(
                #[inline(always)]
                || to_residues::<V, T>(panel, *unit, i < rows, residues, plane),
            );
        }
        for (j, products) in products.chunks_mut(area).enumerate() {
            doubles::multiply(
                &residues[j * plane..][..plane - GAP],
                rows,
                terms,
                products,
                Some(&MODULI[j]),
            );
        }
    }
    V::run(
        #[inline(always)]
        || {
            for (index, levels) in sums.chunks_exact_mut(T::LIMBS).enumerate() {
                let limbs = moduli::recover(
                    #[inline(always)]
                    |j| {
                        hint::prefetch(products, j * area + index + 2);
                        products[j * area + index]
                    },
                );
                let (row_unit, column_unit) = of_sum(units, rows, index);
                for (level, limb) in levels.iter_mut().zip(limbs) {
                    *level = limb * row_unit * column_unit;
                }
            }
        },
    );
}

/// `values` has one vector for each panel. Returns the values of the rows, and the value of the column, to which
/// vector `index` of the sums belongs.
#[inline(always)]
fn of_sum<V: Simd>(values: &[V], rows: usize, index: usize) -> (V, V) {
    let (block, lane) = (index / V::LANES, index % V::LANES);
    (
        values[block % rows],
        V::splat(values[rows + block / rows].lanes()[lane]),
    )
}

/// Stores the `magnitudes` of the packed entries, and updates the `largest` and the `totals` of their rows and columns.
/// A magnitude other than zero is clamped between 2^-500 and 2^450, so that no product underflows or overflows.
#[inline(always)]
fn measure<V: Simd, T: Real>(
    packed: &[V],
    magnitudes: &mut [V],
    largest: &mut [V],
    totals: &mut [V],
) {
    let terms = magnitudes.len() / largest.len();
    for (i, magnitudes) in magnitudes.chunks_exact_mut(terms).enumerate() {
        for (limbs, magnitude) in packed[i * terms * T::LIMBS..]
            .chunks_exact(T::LIMBS)
            .zip(magnitudes)
        {
            let (size, zero) = (limbs[0].abs(), V::splat(0.0));
            let held = size
                .lesser(V::splat(pow2(450)))
                .greater(V::splat(LEAST_MAGNITUDE));
            *magnitude = V::select(size.equal(zero), zero, held);
            (largest[i], totals[i]) = (magnitude.greater(largest[i]), totals[i] + *magnitude);
        }
    }
}

/// Tests each sum, and returns whether any passes. It replaces these values in place:
///
/// | array | before | after |
/// |---|---|---|
/// | `units` | the largest entry of a row | `2^-B R`, the unit of its integers |
/// | `totals` | the sum of its magnitudes | `r`, or infinity if the row is out of range |
/// | `margins` | `A` | the margin |
///
/// Columns are treated as rows are.
#[inline(always)]
fn find_margins<V: Simd, T: Real>(
    tile: &Tile<V, T>,
    bits: i32,
    units: &mut [V],
    totals: &mut [V],
    margins: &mut [V],
) -> bool {
    let zero = V::splat(0.0);
    for (unit, total) in units.iter_mut().zip(&mut *totals) {
        let in_range = unit.within(1.0 / LARGEST, LARGEST);
        // This clamps instead of selecting by `in_range`. The compiler may divide by both sides of a selection, and
        // a division by zero could trap.
        let held = unit
            .greater(V::splat(1.0 / LARGEST))
            .lesser(V::splat(LARGEST));
        let above = held.ufp() * V::splat(2.0);
        *unit = above * V::splat(pow2(-bits));
        *total = V::select(in_range, *total / above, V::splat(f64::INFINITY));
    }
    let (threshold, mut any_good) = (Threshold::new(tile.terms(), T::TERM_BOUND), false);
    for (index, margin) in margins.iter_mut().enumerate() {
        let least = threshold.of(
            of_sum(totals, tile.rows, index),
            of_sum(units, tile.rows, index),
        );
        // If `A` is zero, so is every product. The sum is then exact, and passes.
        *margin = V::select(margin.equal(zero), zero, *margin - least);
        any_good |= is_good(*margin).bits() != 0;
    }
    any_good
}

/// Rounds a panel to integer multiples of `unit`, and stores their residues. Those for modulus `j` start at
/// `residues[j * plane]`.
#[inline(always)]
fn to_residues<V: Simd, T: Real>(
    panel: &[V],
    unit: V,
    is_left: bool,
    residues: &mut [V],
    plane: usize,
) {
    let scale = V::splat(1.0) / unit;
    for (batch, terms) in panel.chunks(BATCH * T::LIMBS).enumerate() {
        let (mut digits, count) = ([[V::splat(0.0); DIGITS]; BATCH], terms.len() / T::LIMBS);
        for (digits, limbs) in digits.iter_mut().zip(terms.chunks_exact(T::LIMBS)) {
            let mut limbs = fetch(limbs, T::LIMBS);
            // An entry that is too large belongs to a row that is left to the plain method.
            let fits = limbs[0].abs().less(V::splat(2.0 * LARGEST)) | !limbs[0].is_finite();
            for limb in &mut limbs {
                *limb = *limb * V::select(fits, scale, V::splat(0.0));
            }
            *digits = moduli::digits(limbs);
        }
        for (j, modulus) in MODULI.iter().enumerate() {
            for next in (batch + 1) * BATCH..(batch + 2) * BATCH {
                hint::prefetch(residues, j * plane + next);
            }
            for (residue, digits) in residues[j * plane + batch * BATCH..][..count]
                .iter_mut()
                .zip(&digits)
            {
                *residue = modulus.residue(digits, is_left);
            }
        }
    }
}
