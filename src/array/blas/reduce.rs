//! Sums, dot products and norms, on the running sums of [`sums`](super::sums).
//!
//! The order of the additions depends on the length alone, not on the vector width or the threads:
//!
//! 1. A long vector is cut into chunks, whose sums are added from the left.
//! 2. A chunk has eight partial sums. Term `i` goes to number `i mod 8`, and each takes its terms from the left.
//! 3. Partial sums that are 4 apart are added, then those 2 apart, then the last two.

use super::element::{Element, PART};
use super::scalar;
use super::sums::{Sums, value_of};
use crate::array::threads::{share, workers};
use crate::lanes::records::load;
use crate::lanes::{MAX_LANES, Simd, dispatch, with_simd};
use crate::real::format::{Format, Limbs, MAX_LIMBS};
use crate::real::{Real, running};
use crate::views::{Buffer, Strided};
use crate::wide::{ilogb, pow2};

/// The least length of a chunk, which makes the cost of ending one negligible.
const CHUNK: usize = 8192;
/// The most chunks.
const CHUNKS: usize = 256;
/// The partial sums of a chunk. They fill one vector or several.
const PARTIAL_SUMS: usize = 8;
const _: () = assert!(MAX_LANES <= PARTIAL_SUMS);

/// The levels of the sum of `x[i] * y[i]`, or of `x[i]` without `y`.
#[inline(always)]
fn sum_chunk<V: Simd, E: Element>(x: Strided<E>, y: Option<Strided<E>>) -> Limbs {
    const SIZE: usize = 2 * PART;
    let (period, mut all) = (
        E::Sum::SWEEP_PERIOD,
        [Sums::<V, E>::zero(); PARTIAL_SUMS / 2],
    );
    let sums = &mut all[..PARTIAL_SUMS / V::LANES];
    let (mut x_room, mut y_room) = (Buffer::<E, SIZE>::new(), Buffer::<E, SIZE>::new());
    let mut start = 0;
    while start < x.len() {
        // The last few terms make a part of their own, so that only they need padding.
        let len = ((x.len() - start).min(SIZE) / PARTIAL_SUMS).max(1) * PARTIAL_SUMS;
        let xs = x.part(start, SIZE).padded(len, &mut x_room);
        let ys = match y {
            Some(y) => y.part(start, SIZE).padded(len, &mut y_room),
            None => xs,
        };
        let groups = xs
            .as_chunks::<PARTIAL_SUMS>()
            .0
            .iter()
            .zip(ys.as_chunks::<PARTIAL_SUMS>().0);
        for (i, (xs, ys)) in groups.enumerate() {
            if PARTIAL_SUMS * period < SIZE && i > 0 && i % period == 0 {
                sweep_all(sums);
            }
            for (j, sums) in sums.iter_mut().enumerate() {
                let (xs, ys) = (&xs[j * V::LANES..], &ys[j * V::LANES..]);
                match y {
                    Some(_) => sums.add_product(load(xs), load(ys)),
                    None => sums.add(load(xs)),
                }
            }
        }
        sweep_all(sums);
        start += len;
    }
    merge_partial_sums(sums, 4);
    merge_partial_sums(sums, 2);
    merge_partial_sums(sums, 1);
    sums[0].distil();
    sums[0].levels_of(0)
}

#[inline(always)]
fn sweep_all<V: Simd, E: Element>(sums: &mut [Sums<V, E>]) {
    for sums in sums {
        sums.sweep();
    }
}

/// Adds partial sum `i + distance` to partial sum `i`, for each `i` below `distance`.
#[inline(always)]
fn merge_partial_sums<V: Simd, E: Element>(sums: &mut [Sums<V, E>], distance: usize) {
    let vectors = distance / V::LANES;
    if vectors == 0 {
        sums[0].add_neighbours(distance);
    }
    for i in 0..vectors {
        let other = sums[i + vectors].levels;
        sums[i].add(other);
    }
    sweep_all(&mut sums[..vectors.max(1)]);
}

fn dot_chunk<E: Element>(x: Strided<E>, y: Strided<E>) -> Limbs {
    with_simd!(V => sum_chunk::<V, E>(x, Some(y)))
}

/// The sum of `n` terms if it is finite, given `chunk(start, most)` for the sums of its parts.
#[inline(always)]
fn reduce<T: Real>(
    n: usize,
    workers: usize,
    chunk: impl Fn(usize, usize) -> Limbs + Sync,
) -> Option<T> {
    value_of(if n <= CHUNK {
        chunk(0, n)
    } else {
        in_chunks::<T>(n, workers, &chunk)
    })
}

#[inline(never)]
fn in_chunks<T: Real>(
    n: usize,
    workers: usize,
    chunk: &(dyn Fn(usize, usize) -> Limbs + Sync),
) -> Limbs {
    let size = n.div_ceil(CHUNKS).next_multiple_of(CHUNK);
    let sums = &mut [[0.0; MAX_LIMBS]; CHUNKS][..n.div_ceil(size)];
    let workers = workers.min(sums.len());
    share(workers, sums.iter_mut().enumerate(), |tasks| {
        tasks.for_each(|(i, sum)| *sum = chunk(i * size, size));
    });
    let add = |total, &levels| running::sweep::<T, f64>(running::add::<T, f64>(total, levels));
    sums.iter().fold([0.0; MAX_LIMBS], add)
}

/// The number of threads for a reduction of `x`.
pub(super) fn workers_for<E: Element>(x: Strided<E>) -> usize {
    workers(x.len().saturating_mul(E::Sum::PRODUCT_COST))
}

pub(super) fn sum<T: Real>(x: Strided<T>) -> T {
    reduce(
        x.len(),
        workers_for(x),
        |start, most| with_simd!(V => sum_chunk::<V, T>(x.part(start, most), None)),
    )
    .unwrap_or_else(|| scalar::sum(x.iter()))
}

/// The dot product of vectors of one length.
pub(super) fn dot<E: Element>(x: Strided<E>, y: Strided<E>, workers: usize) -> E::Sum {
    reduce(x.len(), workers, |start, most| {
        dot_chunk(x.part(start, most), y.part(start, most))
    })
    .unwrap_or_else(|| scalar::dot(x, y))
}

dispatch! {
    /// Whether every first limb of `x` is at most 2^480 in magnitude. No array is long enough for the sum of such
    /// squares to overflow.
    fn is_small[T: Real](x: Strided<T>) -> bool {
        // The encodings are compared as integers, which the compiler vectorises.
        let size = |value: &T| value.limbs()[0].abs().to_bits() as i64;
        let limit = pow2(480).to_bits() as i64;
        let mut margins = 0;
        match x.as_slice() {
            Some(values) => values.iter().for_each(|value| margins |= limit - size(value)),
            None => x.iter().for_each(|value| margins |= limit - size(&value)),
        }
        margins >= 0
    }
}

pub(super) fn nrm2<T: Real>(x: Strided<T>) -> T {
    // Underflow takes at most 2^-1070 from each of fewer than 2^64 squares. That is less than 2^-300 of a sum
    // of at least this size.
    const SMALLEST: f64 = pow2(-700);
    // Each chunk's size is tested first: an overflow would raise the overflow flag even if the norm is finite.
    let squares = reduce::<T>(x.len(), workers_for(x), |start, most| {
        match x.part(start, most) {
            part if is_small(part) => dot_chunk(part, part),
            _ => [f64::NAN; MAX_LIMBS],
        }
    });
    match squares {
        Some(squares) if squares.limbs()[0] >= SMALLEST => squares.sqrt(),
        _ => scaled_nrm2(x),
    }
}

/// The norm of a vector with special values, or with squares near an end of the range.
#[cold]
fn scaled_nrm2<T: Real>(x: Strided<T>) -> T {
    let mut largest = 0f64;
    for first in x.iter().map(|value| value.limbs()[0]) {
        if first.is_nan() {
            return f64::NAN.into();
        }
        largest = largest.max(first.abs());
    }
    if largest == 0.0 || largest.is_infinite() {
        return largest.into();
    }
    let exponent = ilogb(largest).clamp(-1022, 1022);
    let factor = pow2(-exponent);
    let (mut squares, mut room) = (T::ZERO, Buffer::<T, PART>::new());
    for start in (0..x.len()).step_by(PART) {
        let part = x.part(start, PART);
        // A limb that underflows is far too small to matter.
        let scale = |value: T| T::from_limbs_unchecked(value.limbs().map(|limb| limb * factor));
        let scaled = Strided::from(&*room.fill(part.len(), |i| part.get(i).map_or(T::ZERO, scale)));
        squares += dot(scaled, scaled, 1);
    }
    squares.sqrt().ldexp(exponent)
}
