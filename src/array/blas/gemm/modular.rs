//! Sums of four-limb products in 19 multiply-adds a term instead of over a hundred, checked beforehand.
//!
//! The method is that of Ozaki, Uchino and Imamura, "Ozaki Scheme II". Each row of `a` and each column
//! of `b` is scaled by a power of two and rounded to integers of `B` bits, some 210. The leading half
//! of the product of those integers is recovered from one exact product of doubles for each of the [`moduli`].
//!
//! Its error is relative to the largest entries, while the bound of gemm is componentwise. So each sum
//! is tested. Let `R` and `C` be the powers of two just above the entries of a row and a column, and
//! let `r R` and `c C` be the sums of their magnitudes. In units of `2^-B R C`:
//!
//! 1. Rounding four limbs moves an entry of the row by at most `2^(1 - B) R`, which costs `2 c`.
//! 2. The column likewise costs `2 r`.
//! 3. The recovery costs `2^(210 - B)`. The product of two roundings adds far less than 1.
//!
//! With `A` the sum of the magnitudes of the `k` products, the bound leaves `k e A` for these, where
//! `e` is [`term_bound`](crate::array::term_bound). One more product of doubles gives `A`.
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
/// The terms whose digits are found before their residues are, which then go to one place at a time.
const BATCH: usize = 8;
/// The vectors between the data of two moduli, which would otherwise compete for the same cache sets.
const GAP: usize = 3;

/// Whether the method saves time on a product of this shape.
pub(super) fn pays(m: usize, n: usize, k: usize) -> bool {
    m.min(n).min(k) >= LEAST_SIDE
}

/// The vectors of workspace: for the panels, for their residues, for those of the sums, and for the
/// units and sizes of the rows and columns.
pub(super) fn sizes<V: Simd, T: Real>(tile: &Tile<V, T>) -> [usize; 5] {
    [
        tile.room(),
        COUNT * (tile.panels() * tile.depth + GAP),
        COUNT * (tile.area() + GAP),
        tile.panels(),
        tile.panels(),
    ]
}

/// Finds the `margins` of a tile's sums, and the `sums` unless no margin is good.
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

/// What `values`, one for each panel, hold for the rows and for the column of sum vector `index`.
#[inline(always)]
fn of_sum<V: Simd>(values: &[V], rows: usize, index: usize) -> (V, V) {
    let (block, lane) = (index / V::LANES, index % V::LANES);
    (
        values[block % rows],
        V::splat(values[rows + block / rows].lanes()[lane]),
    )
}

/// Stores the `magnitudes` of the packed entries, and takes them into the `largest` and the `totals`
/// of their panels. They are held between 2^-500 and 2^450, so that no product is lost or overflows.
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

/// Turns the sums of magnitudes in `margins` into margins, and the largest entries in `units` into
/// the units `2^-B R` of the integers. Returns whether any margin is good.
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
        // Clamped, not selected: the compiler may divide by both sides of a choice, and zero would trap.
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
        // Without a product other than zero, the sum is exactly zero.
        *margin = V::select(margin.equal(zero), zero, *margin - least);
        any_good |= is_good(*margin).bits() != 0;
    }
    any_good
}

/// Stores the residues of a panel's integers, those of each modulus a `plane` after the last.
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
