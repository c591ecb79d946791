//! The predicates on many tuples at once, four to a vector, with the bits of the scalar calls.
//!
//! The plain forms take the tuples one after another, and the indexed forms take them as indices into
//! shared points. Arrays of unequal length give [`Error::InvalidArgument`], and an index outside the
//! points gives [`Error::BadIndex`]; nothing is written then.

use super::determinant::*;
use crate::Error;
use crate::lanes::{Mask, Vector, dispatch};

/// Tuples of `K` points in `D` dimensions.
trait Tuples<const D: usize, const K: usize>: Copy {
    /// What a tuple is stored as.
    type Item;

    fn items(&self) -> &[Self::Item];
    /// Point `k` of a tuple.
    fn point<'a>(&'a self, item: &'a Self::Item, k: usize) -> &'a [f64; D];
    /// Its weight or height; the tuple is the `i`th.
    fn extra(&self, i: usize, item: &Self::Item, k: usize) -> f64;
}

#[derive(Clone, Copy)]
struct Consecutive<'a, const D: usize, const K: usize> {
    tuples: &'a [[[f64; D]; K]],
    extra: &'a [[f64; K]],
}

impl<const D: usize, const K: usize> Tuples<D, K> for Consecutive<'_, D, K> {
    type Item = [[f64; D]; K];

    #[inline(always)]
    fn items(&self) -> &[Self::Item] {
        self.tuples
    }
    #[inline(always)]
    fn point<'a>(&'a self, item: &'a Self::Item, k: usize) -> &'a [f64; D] {
        &item[k]
    }
    #[inline(always)]
    fn extra(&self, i: usize, _: &Self::Item, k: usize) -> f64 {
        self.extra[i][k]
    }
}

#[derive(Clone, Copy)]
struct Indexed<'a, const D: usize, const K: usize> {
    indices: &'a [[u32; K]],
    points: &'a [[f64; D]],
    extra: &'a [f64],
}

impl<const D: usize, const K: usize> Tuples<D, K> for Indexed<'_, D, K> {
    type Item = [u32; K];

    #[inline(always)]
    fn items(&self) -> &[Self::Item] {
        self.indices
    }
    #[inline(always)]
    fn point<'a>(&'a self, item: &'a Self::Item, k: usize) -> &'a [f64; D] {
        &self.points[item[k] as usize]
    }
    #[inline(always)]
    fn extra(&self, _: usize, item: &Self::Item, k: usize) -> f64 {
        self.extra[item[k] as usize]
    }
}

/// The four tuples from the `start`th, one in each lane.
#[inline(always)]
fn gather<P: Predicate, V: Vector, T: Tuples<D, K>, const D: usize, const K: usize>(
    tuples: &T,
    start: usize,
    [s, t, u, v]: &[T::Item; 4],
) -> Points<V> {
    let zero = V::splat(0.0);
    let mut points = Points {
        coordinates: [[zero; 3]; 5],
        extra: [zero; 5],
    };
    for k in 0..K {
        let (p, q) = (tuples.point(s, k), tuples.point(t, k));
        let (r, w) = (tuples.point(u, k), tuples.point(v, k));
        // Neighbouring coordinates load in pairs.
        let (even, odd) = ([p[0], p[1], r[0], r[1]], [q[0], q[1], w[0], w[1]]);
        let (x, y) = V::interleave(V::from_array(even), V::from_array(odd));
        points.coordinates[k] = [
            x,
            y,
            V::from_array([p[D - 1], q[D - 1], r[D - 1], w[D - 1]]),
        ];
        if P::EXTRA {
            points.extra[k] = V::from_array([
                tuples.extra(start, s, k),
                tuples.extra(start + 1, t, k),
                tuples.extra(start + 2, u, k),
                tuples.extra(start + 3, v, k),
            ]);
        }
    }
    points
}

/// The scalar predicate on one tuple.
type Scalar<const D: usize, const K: usize> = fn([&[f64; D]; K], [f64; K]) -> f64;

/// Runs the first filter on vectors, and leaves what it cannot decide to `scalar`.
#[inline(always)]
fn run<P: Predicate, V: Vector, T: Tuples<D, K>, const D: usize, const K: usize>(
    tuples: T,
    scalar: Scalar<D, K>,
    out: &mut [f64],
) {
    let (groups, (outputs, rest)) = (tuples.items().as_chunks().0, out.as_chunks_mut::<4>());
    for (group, (items, results)) in groups.iter().zip(outputs).enumerate() {
        let rows = gather::<P, V, T, D, K>(&tuples, 4 * group, items).rows::<P>();
        let determinants = rows.determinant::<P>();
        *results = determinants.to_array();
        let clear = rows.is_clear::<P>(determinants);
        if !clear.all() {
            finish::<P, T, D, K>(tuples, scalar, 4 * group, clear.bits(), results);
        }
    }
    finish::<P, T, D, K>(tuples, scalar, 4 * groups.len(), 0, rest);
}

/// Fills in those results, from the `start`th on, whose bits are not set in `done`.
#[cold]
#[inline(never)]
fn finish<P: Predicate, T: Tuples<D, K>, const D: usize, const K: usize>(
    tuples: T,
    scalar: Scalar<D, K>,
    start: usize,
    done: u32,
    results: &mut [f64],
) {
    for (lane, result) in results
        .iter_mut()
        .enumerate()
        .filter(|(lane, _)| done >> lane & 1 == 0)
    {
        let (i, item) = (start + lane, &tuples.items()[start + lane]);
        let extra = std::array::from_fn(|k| {
            if P::EXTRA {
                tuples.extra(i, item, k)
            } else {
                0.0
            }
        });
        *result = scalar(std::array::from_fn(|k| tuples.point(item, k)), extra);
    }
}

fn check_length(length: usize, expected: usize) -> Result<(), Error> {
    if length == expected {
        Ok(())
    } else {
        Err(Error::InvalidArgument)
    }
}

dispatch! {
    fn check_indices(indices: &[u32], count: usize) -> Result<(), Error> {
        let mut largest = 0;
        for &index in indices {
            largest = largest.max(index);
        }
        if indices.is_empty() || (largest as usize) < count { Ok(()) } else { Err(Error::BadIndex) }
    }
}

macro_rules! batches {
    ($(
        $kind:ident: $name:ident, $indexed:ident, $d:literal, $k:literal, $points:tt $(, $extra:ident: $values:tt)?;
    )+) => {$(
        #[doc = concat!("[`", stringify!($name), "`](super::", stringify!($name), ") of each tuple.")]
        pub fn $name(
            tuples: &[[[f64; $d]; $k]],
            $($extra: &[[f64; $k]],)?
            out: &mut [f64],
        ) -> Result<(), Error> {
            dispatch! {
                fn evaluate<V>(tuples: Consecutive<'_, $d, $k>, out: &mut [f64]) {
                    run::<$kind, V, _, $d, $k>(tuples, scalar!($name $points $($values)?), out)
                }
            }
            check_length(out.len(), tuples.len())?;
            $(check_length($extra.len(), tuples.len())?;)?
            evaluate(Consecutive { tuples, extra: or_empty!($($extra)?) }, out);
            Ok(())
        }

        #[doc = concat!("[`", stringify!($name), "`](super::", stringify!($name), ") of each tuple of indices.")]
        pub fn $indexed(
            indices: &[[u32; $k]],
            points: &[[f64; $d]],
            $($extra: &[f64],)?
            out: &mut [f64],
        ) -> Result<(), Error> {
            dispatch! {
                fn evaluate<V>(tuples: Indexed<'_, $d, $k>, out: &mut [f64]) {
                    run::<$kind, V, _, $d, $k>(tuples, scalar!($name $points $($values)?), out)
                }
            }
            check_length(out.len(), indices.len())?;
            $(check_length($extra.len(), points.len())?;)?
            check_indices(indices.as_flattened(), points.len())?;
            evaluate(Indexed { indices, points, extra: or_empty!($($extra)?) }, out);
            Ok(())
        }
    )+};
}

/// A predicate as a [`Scalar`].
macro_rules! scalar {
    ($name:ident [$($point:ident),+]) => {
        |[$($point),+], _| super::$name($($point),+)
    };
    ($name:ident [$($point:ident),+] [$($extra:ident),+]) => {
        |[$($point),+], [$($extra),+]| super::$name($($point,)+ $($extra),+)
    };
}

macro_rules! or_empty {
    () => {
        &[]
    };
    ($values:ident) => {
        $values
    };
}

batches! {
    Orient2d: orient2d, orient2d_indexed, 2, 3, [a, b, c];
    Orient3d: orient3d, orient3d_indexed, 3, 4, [a, b, c, d];
    InCircle: incircle, incircle_indexed, 2, 4, [a, b, c, d];
    InSphere: insphere, insphere_indexed, 3, 5, [a, b, c, d, e];
    Orient4d: orient4d, orient4d_indexed, 3, 5, [a, b, c, d, e], heights: [p, q, r, s, t];
    InCircleWeighted: incircle_weighted, incircle_weighted_indexed, 2, 4, [a, b, c, d], weights: [p, q, r, s];
    InSphereWeighted: insphere_weighted, insphere_weighted_indexed, 3, 5, [a, b, c, d, e], weights: [p, q, r, s, t];
}
