//! Sums, dot products and norms.
//!
//! The order of the additions depends on the length alone: a long vector is cut into chunks, each
//! chunk is summed in eight lanes, and the chunks' sums are added from the left.

use super::element::{Element, PART};
use super::levels::{Levels, Sums, period, settle};
use super::scalar;
use crate::array::threads::{share, workers};
use crate::lanes::dispatch;
use crate::lanes::pipes::Pipes;
use crate::lanes::views::{Buffer, Strided};
use crate::real::Real;
use crate::wide::{ilogb, pow2};

/// The least length of a chunk, which makes the cost of ending one negligible.
const CHUNK: usize = 8192;
/// The most chunks.
const CHUNKS: usize = 256;

/// Adds `N` groups of terms `x[i] * y[i]`, or `x[i]`, to one of `sums` each.
#[inline(always)]
fn add_groups<V: Pipes, E: Element, const N: usize>(
    sums: &mut [Sums<V, E>; N],
    x: &[[E; 4]; N],
    y: Option<&[[E; 4]; N]>,
) {
    for (i, sums) in sums.iter_mut().enumerate() {
        match y {
            Some(y) => sums.add_product(E::load(&x[i]), E::load(&y[i])),
            None => sums.add(E::load(&x[i])),
        }
    }
}

/// The levels of the sum of `x[i] * y[i]`, or of `x[i]` without `y`, from `4 N` lanes.
#[inline(always)]
fn in_lanes<V: Pipes, E: Element, const N: usize>(x: Strided<E>, y: Option<Strided<E>>) -> Levels {
    const SIZE: usize = 2 * PART;
    let mut sums = [Sums::<V, E>::zero(); N];
    let (mut x_room, mut y_room) = (Buffer::<E, SIZE>::new(), Buffer::<E, SIZE>::new());
    let mut start = 0;
    while start < x.len() {
        // The last few terms make a part of their own, so that only they need padding.
        let len = ((x.len() - start).min(SIZE) / (4 * N)).max(1) * 4 * N;
        let xs = x
            .part(start, SIZE)
            .padded(len, &mut x_room)
            .as_chunks()
            .0
            .as_chunks()
            .0;
        let ys = match y {
            Some(y) => {
                y.part(start, SIZE)
                    .padded(len, &mut y_room)
                    .as_chunks()
                    .0
                    .as_chunks()
                    .0
            }
            None => xs,
        };
        for (i, (xs, ys)) in xs.iter().zip(ys).enumerate() {
            if 4 * N * period::<E>() < SIZE && i > 0 && i % period::<E>() == 0 {
                for sums in &mut sums {
                    sums.sweep();
                }
            }
            add_groups(&mut sums, xs, y.map(|_| ys));
        }
        for sums in &mut sums {
            sums.sweep();
        }
        start += len;
    }
    let mut total = sums[0];
    for other in &sums[1..] {
        total.add(other.levels);
        total.sweep();
    }
    total.merge_lanes();
    total.distil();
    total.lanes()[0]
}

dispatch! {
    fn sum_chunk<V>[E: Element](x: Strided<E>) -> Levels {
        in_lanes::<V, E, 2>(x, None)
    }

    fn dot_chunk<V>[E: Element](x: Strided<E>, y: Strided<E>) -> Levels {
        in_lanes::<V, E, 2>(x, Some(y))
    }

    fn add_chunks<V>[T: Real](chunks: &[Levels]) -> Levels {
        let mut total = Sums::<V, T>::zero();
        for &levels in chunks {
            total.add(T::from_limbs_unchecked(levels).splat());
            total.sweep();
        }
        total.lanes()[0]
    }
}

/// The sum of `n` terms if it is finite, given `chunk(start, most)` for the sums of its parts.
#[inline(always)]
fn reduce<T: Real>(
    n: usize,
    workers: usize,
    chunk: impl Fn(usize, usize) -> Levels + Sync,
) -> Option<T> {
    settle(if n <= CHUNK {
        chunk(0, n)
    } else {
        in_chunks::<T>(n, workers, &chunk)
    })
}

#[inline(never)]
fn in_chunks<T: Real>(
    n: usize,
    workers: usize,
    chunk: &(dyn Fn(usize, usize) -> Levels + Sync),
) -> Levels {
    let size = n.div_ceil(CHUNKS).next_multiple_of(CHUNK);
    let sums = &mut [[0.0; 4]; CHUNKS][..n.div_ceil(size)];
    let workers = workers.min(sums.len());
    share(workers, sums.iter_mut().enumerate(), |tasks| {
        tasks.for_each(|(i, sum)| *sum = chunk(i * size, size));
    });
    add_chunks::<T>(sums)
}

/// The number of threads for a reduction of `x`.
pub(super) fn workers_for<E: Element>(x: Strided<E>) -> usize {
    workers(x.len().saturating_mul(E::COST))
}

pub(super) fn sum<T: Real>(x: Strided<T>) -> T {
    reduce(x.len(), workers_for(x), |start, most| {
        sum_chunk(x.part(start, most))
    })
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
    /// Whether no sum of squares like those of `x` can overflow.
    fn is_small[T: Real](x: Strided<T>) -> bool {
        // Integers, which the compiler compares in vectors.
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
    // From here up, underflow takes less than 2^-300 of the sum from any number of squares.
    const SMALLEST: f64 = pow2(-700);
    // Each chunk is looked at first, since an overflow would raise its flag even if the norm is finite.
    let squares = reduce::<T>(x.len(), workers_for(x), |start, most| {
        match x.part(start, most) {
            part if is_small(part) => dot_chunk(part, part),
            _ => [f64::NAN; 4],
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
