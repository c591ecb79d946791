//! Packing, and the product of two panels.
//!
//! - A *panel* is as many rows of `a`, or columns of `b`, as a vector has lanes. It holds one vector for each limb
//!   of each term.
//! - A *block* is the square of [running sums](crate::array::blas::sums) that a panel of `a` and a panel of `b`
//!   give. It is stored by columns, with one vector for each limb of the format in each column.

use crate::array::blas::sums::{Sums, fetch};
use crate::lanes::records::{lane_of, load};
use crate::lanes::{MAX_LANES, Simd};
use crate::real::Real;
use crate::real::format::Limbs;
use crate::views::{Matrix, Strided};

/// Copies the rows of `a` into panels of `length` vectors, with zeros past its edges.
#[inline(always)]
pub(super) fn pack<V: Simd, T: Real>(a: Matrix<T>, length: usize, panels: &mut [V]) {
    let terms = length / T::LIMBS;
    // Copying a batch of terms at a time keeps both the reads and the writes in a few stretches of memory.
    let batch = if a.is_by_columns() { 8 } else { terms };
    for start in (0..terms).step_by(batch) {
        for (i, panel) in panels.chunks_exact_mut(length).enumerate() {
            let rows = a.some_rows(i * V::LANES, V::LANES);
            let places = panel[start * T::LIMBS..].chunks_exact_mut(T::LIMBS);
            for (j, place) in (start..start + batch).zip(places) {
                place.copy_from_slice(&load_padded::<V, T>(rows.column(j))[..T::LIMBS]);
            }
        }
    }
}

/// The limbs of `values`, one value in each lane. Lanes past the last value are zero.
#[inline(always)]
fn load_padded<V: Simd, T: Real>(values: Strided<T>) -> Limbs<V> {
    match values.as_slice() {
        Some(values) if values.len() == V::LANES => load::<V, T>(values),
        // With a known length, no element needs a test.
        _ if values.len() == V::LANES => gather::<V, T>(|i| values.get(i).unwrap_or_default()),
        _ => gather::<V, T>(|i| values.get(i).unwrap_or_default()),
    }
}

/// The limbs of the `value` of each index.
#[inline(always)]
fn gather<V: Simd, T: Real>(value: impl Fn(usize) -> T) -> Limbs<V> {
    let mut values = [T::ZERO; MAX_LANES];
    for (i, place) in values[..V::LANES].iter_mut().enumerate() {
        *place = value(i);
    }
    load::<V, T>(&values)
}

/// Adds the product of two panels to `count` columns of a block, from column `first` on.
#[inline(always)]
fn multiply_columns<V: Simd, T: Real>(
    a: &[V],
    b: &[V],
    first: usize,
    count: usize,
    block: &mut [V],
) {
    let (limbs, run) = (T::LIMBS, T::LIMBS * T::SWEEP_PERIOD);
    let block = &mut block[first * limbs..][..count * limbs];
    let sums = &mut [Sums::<V, T>::zero(); MAX_LANES][..count];
    for (j, sums) in sums.iter_mut().enumerate() {
        *sums = Sums::fetch(&block[j * limbs..]);
    }
    for (a, b) in a.chunks(run).zip(b.chunks(run)) {
        for (a, b) in a.chunks_exact(limbs).zip(b.chunks_exact(limbs)) {
            let column = fetch(a, limbs);
            for (j, sums) in sums.iter_mut().enumerate() {
                let mut factor = column;
                for (limb, row) in factor.iter_mut().zip(b) {
                    *limb = V::splat(row.lanes()[lane_of::<V, T>(first + j)]);
                }
                sums.add_product(column, factor);
            }
        }
        for sums in sums.iter_mut() {
            sums.sweep();
        }
    }
    for (j, sums) in sums.iter().enumerate() {
        sums.put(&mut block[j * limbs..]);
    }
}

/// Adds the product of two panels to those columns of `block` whose bits are set in `wanted`, and
/// perhaps to others.
#[inline(always)]
pub(super) fn multiply<V: Simd, T: Real>(a: &[V], b: &[V], mut wanted: u32, block: &mut [V]) {
    // A dd product is so cheap that one column alone would wait on its own previous addition. So it is faster to
    // do all columns together, unless few are wanted.
    if T::PRODUCT_COST == 1 && wanted.count_ones() as usize > V::LANES / 4 {
        return multiply_columns::<V, T>(a, b, 0, V::LANES, block);
    }
    while wanted != 0 {
        multiply_columns::<V, T>(a, b, wanted.trailing_zeros() as usize % V::LANES, 1, block);
        wanted &= wanted - 1;
    }
}
