//! Any predicate on many tuples of `K` points: the first filter on vectors, and the rest one by one.

use std::array::from_fn;

use super::determinant::{Points, Predicate};
use super::stages::decide;
use crate::Error;
use crate::lanes::{Mask, Simd, with_simd};
use crate::views::Lookup;

/// The predicate on tuples that follow one another, each with `K` weights or heights if it takes those.
pub(super) fn consecutive<P: Predicate, const K: usize>(
    tuples: &[[P::Point; K]],
    extra: &[[f64; K]],
    out: &mut [f64],
) -> Result<(), Error> {
    if out.len() != tuples.len() || (P::EXTRA && extra.len() != tuples.len()) {
        return Err(Error::InvalidArgument);
    }
    with_simd!(V, out.len() => run::<P, V, K>(Consecutive { tuples, extra }, out));
    Ok(())
}

/// The predicate on tuples of indices into `points`, each with a weight or height if it takes those.
pub(super) fn indexed<P: Predicate, const K: usize>(
    indices: &[[u32; K]],
    points: &[P::Point],
    extra: &[f64],
    out: &mut [f64],
) -> Result<(), Error> {
    if out.len() != indices.len() || (P::EXTRA && extra.len() != points.len()) {
        return Err(Error::InvalidArgument);
    }
    let points = Lookup::new(indices, points).ok_or(Error::BadIndex)?;
    with_simd!(V, out.len() => run::<P, V, K>(Indexed { points, extra }, out));
    Ok(())
}

trait Tuples<P: Predicate>: Copy {
    /// The `count` tuples from the `start`th on.
    fn part(self, start: usize, count: usize) -> Self;
    /// Point `k` of tuple `i`.
    fn point(&self, i: usize, k: usize) -> &P::Point;
    /// Its weight or height.
    fn extra(&self, i: usize, k: usize) -> f64;
}

#[derive(Clone, Copy)]
struct Consecutive<'a, Point, const K: usize> {
    tuples: &'a [[Point; K]],
    extra: &'a [[f64; K]],
}

impl<P: Predicate, const K: usize> Tuples<P> for Consecutive<'_, P::Point, K> {
    #[inline(always)]
    fn part(self, start: usize, count: usize) -> Self {
        Self {
            tuples: &self.tuples[start..start + count],
            extra: if P::EXTRA {
                &self.extra[start..start + count]
            } else {
                &[]
            },
        }
    }
    #[inline(always)]
    fn point(&self, i: usize, k: usize) -> &P::Point {
        &self.tuples[i][k]
    }
    #[inline(always)]
    fn extra(&self, i: usize, k: usize) -> f64 {
        self.extra[i][k]
    }
}

#[derive(Clone, Copy)]
struct Indexed<'a, Point, const K: usize> {
    points: Lookup<'a, Point, K>,
    extra: &'a [f64],
}

impl<P: Predicate, const K: usize> Tuples<P> for Indexed<'_, P::Point, K> {
    #[inline(always)]
    fn part(self, start: usize, count: usize) -> Self {
        Self {
            points: self.points.part(start, count),
            ..self
        }
    }
    #[inline(always)]
    fn point(&self, i: usize, k: usize) -> &P::Point {
        self.points.item(i, k)
    }
    #[inline(always)]
    fn extra(&self, i: usize, k: usize) -> f64 {
        self.extra[self.points.indices()[i][k] as usize]
    }
}

/// Two neighbouring coordinates of point `k`, from `axis` on, with a tuple in each lane.
#[inline(always)]
fn two_axes<P: Predicate, V: Simd>(tuples: &impl Tuples<P>, k: usize, axis: usize) -> (V, V) {
    let pair = |i: usize| from_fn(|j| tuples.point(i, k).as_ref()[axis + j]);
    V::unzip(
        V::from_pairs(|i| pair(2 * i)),
        V::from_pairs(|i| pair(2 * i + 1)),
    )
}

/// The first tuples, one in each lane.
#[inline(always)]
fn gather<P: Predicate, V: Simd>(tuples: &impl Tuples<P>) -> Points<V> {
    let zero = V::splat(0.0);
    let mut points = Points {
        coordinates: [[zero; 3]; 5],
        extra: [zero; 5],
    };
    for k in 0..P::ROWS + 1 {
        let (x, y) = two_axes(tuples, k, 0);
        points.coordinates[k] = [x, y, two_axes(tuples, k, P::DIMENSION - 2).1];
        if P::EXTRA {
            points.extra[k] = V::from_fn(|i| tuples.extra(i, k));
        }
    }
    points
}

#[inline(always)]
fn run<P: Predicate, V: Simd, const K: usize>(tuples: impl Tuples<P>, out: &mut [f64]) {
    let whole = out.len() - out.len() % V::LANES;
    for (turn, results) in out.chunks_exact_mut(V::LANES).enumerate() {
        let part = tuples.part(turn * V::LANES, V::LANES);
        let Some((determinants, clear)) = gather::<P, V>(&part).rows::<P>().filter::<P>() else {
            one_by_one::<P, K>(part, 0, results);
            continue;
        };
        determinants.store(results);
        if !clear.all() {
            one_by_one::<P, K>(part, clear.bits(), results);
        }
    }
    one_by_one::<P, K>(tuples.part(whole, out.len() - whole), 0, &mut out[whole..]);
}

/// Fills in those results whose bits are not set in `done`.
#[cold]
#[inline(never)]
fn one_by_one<P: Predicate, const K: usize>(
    tuples: impl Tuples<P>,
    done: u32,
    results: &mut [f64],
) {
    for (i, result) in results.iter_mut().enumerate() {
        if done >> i & 1 == 0 {
            let points: [_; K] = from_fn(|k| tuples.point(i, k));
            let extra: [_; K] = from_fn(|k| if P::EXTRA { tuples.extra(i, k) } else { 0.0 });
            *result = decide::<P>(&points, &extra);
        }
    }
}
