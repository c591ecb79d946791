//! The predicates on many tuples at once, four to a vector, with the bits of the scalar calls.
//!
//! The plain forms take the tuples one after another, and the indexed forms take them as indices into
//! shared points. Arrays of unequal length give [`Error::InvalidArgument`], and an index outside the
//! points gives [`Error::BadIndex`]; nothing is written then.

use std::array::from_fn;

use super::determinant::*;
use crate::Error;
use crate::lanes::gather::{Halves, Lookup};
use crate::lanes::{Mask, dispatch};

/// Tuples of `K` points in `D` dimensions.
trait Tuples<const D: usize, const K: usize> {
    /// The points of the `N` tuples from the `start`th on.
    fn points<const N: usize>(&self, start: usize) -> [[&[f64; D]; K]; N];
    /// The weight or height of point `k` in tuple `i`.
    fn extra(&self, i: usize, k: usize) -> f64;
}

#[derive(Clone, Copy)]
struct Consecutive<'a, const D: usize, const K: usize> {
    tuples: &'a [[[f64; D]; K]],
    extra: &'a [[f64; K]],
}

impl<const D: usize, const K: usize> Tuples<D, K> for Consecutive<'_, D, K> {
    #[inline(always)]
    fn points<const N: usize>(&self, start: usize) -> [[&[f64; D]; K]; N] {
        let tuples = &self.tuples[start..start + N];
        from_fn(|i| tuples[i].each_ref())
    }
    #[inline(always)]
    fn extra(&self, i: usize, k: usize) -> f64 {
        self.extra[i][k]
    }
}

#[derive(Clone, Copy)]
struct Indexed<'a, const D: usize, const K: usize> {
    points: Lookup<'a, [f64; D], K>,
    extra: &'a [f64],
}

impl<const D: usize, const K: usize> Tuples<D, K> for Indexed<'_, D, K> {
    #[inline(always)]
    fn points<const N: usize>(&self, start: usize) -> [[&[f64; D]; K]; N] {
        self.points.tuples(start)
    }
    #[inline(always)]
    fn extra(&self, i: usize, k: usize) -> f64 {
        self.extra[self.points.indices()[i][k] as usize]
    }
}

/// Two neighbouring coordinates of four points, from `axis` on, with a point in each lane.
#[inline(always)]
fn two_axes<V: Halves, const D: usize>([p, q, r, s]: [&[f64; D]; 4], axis: usize) -> (V, V) {
    let pair = |point: &[f64; D]| [point[axis], point[axis + 1]];
    V::interleave(
        V::from_halves(&pair(p), &pair(r)),
        V::from_halves(&pair(q), &pair(s)),
    )
}

/// The four tuples from the `start`th, one in each lane.
#[inline(always)]
fn gather<P: Predicate, V: Halves, const D: usize, const K: usize>(
    tuples: &impl Tuples<D, K>,
    start: usize,
) -> Points<V> {
    let zero = V::splat(0.0);
    let mut points = Points {
        coordinates: [[zero; 3]; 5],
        extra: [zero; 5],
    };
    let [s, t, u, v] = tuples.points(start);
    for k in 0..K {
        let four = [s[k], t[k], u[k], v[k]];
        let (x, y) = two_axes(four, 0);
        points.coordinates[k] = [x, y, two_axes(four, D - 2).1];
        if P::EXTRA {
            points.extra[k] = V::from_array(from_fn(|lane| tuples.extra(start + lane, k)));
        }
    }
    points
}

/// The scalar predicate on one tuple.
type Scalar<const D: usize, const K: usize> = fn([&[f64; D]; K], [f64; K]) -> f64;

/// Runs the first filter on vectors, and leaves what it cannot decide to `scalar`.
#[inline(always)]
fn run<P: Predicate, V: Halves, const D: usize, const K: usize>(
    tuples: impl Tuples<D, K> + Copy,
    scalar: Scalar<D, K>,
    out: &mut [f64],
) {
    // The calls out of line get a copy of their own, so that the loop's can stay in registers.
    let spare = tuples;
    let (groups, rest) = out.as_chunks_mut::<4>();
    for (group, results) in groups.iter_mut().enumerate() {
        let rows = gather::<P, V, D, K>(&tuples, 4 * group).rows::<P>();
        let Some((determinants, clear)) = rows.filter::<P>() else {
            finish::<P, D, K>(&spare, scalar, 4 * group, 0, results);
            continue;
        };
        *results = determinants.to_array();
        if !clear.all() {
            finish::<P, D, K>(&spare, scalar, 4 * group, clear.bits(), results);
        }
    }
    finish::<P, D, K>(&spare, scalar, 4 * groups.len(), 0, rest);
}

/// Fills in those results, from the `start`th on, whose bits are not set in `done`.
#[cold]
#[inline(never)]
fn finish<P: Predicate, const D: usize, const K: usize>(
    tuples: &impl Tuples<D, K>,
    scalar: Scalar<D, K>,
    start: usize,
    done: u32,
    results: &mut [f64],
) {
    for (lane, result) in results.iter_mut().enumerate() {
        if done >> lane & 1 == 0 {
            let [points] = tuples.points(start + lane);
            let extra = |k| {
                if P::EXTRA {
                    tuples.extra(start + lane, k)
                } else {
                    0.0
                }
            };
            *result = scalar(points, from_fn(extra));
        }
    }
}

fn check_length(length: usize, expected: usize) -> Result<(), Error> {
    if length == expected {
        Ok(())
    } else {
        Err(Error::InvalidArgument)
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
                    run::<$kind, V, $d, $k>(tuples, scalar!($name $points $($values)?), out)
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
                    run::<$kind, V, $d, $k>(tuples, scalar!($name $points $($values)?), out)
                }
            }
            check_length(out.len(), indices.len())?;
            $(check_length($extra.len(), points.len())?;)?
            let points = Lookup::new(indices, points).ok_or(Error::BadIndex)?;
            evaluate(Indexed { points, extra: or_empty!($($extra)?) }, out);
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
