//! The order in which the stages are tried.

#![allow(clippy::too_many_arguments)]

use super::determinant::{Points, Predicate};
use super::filter::has_shortcut;
use super::fixed::Aligned;
use super::{general, paired, planar};
use crate::lanes::{Lanes, dispatch};
use crate::wide::pow2;

/// What decided a call. Only the tests look at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stage {
    Filter,
    SharedCoordinate,
    /// Small integers times one power of two: see [`lie_on_a_coarse_grid`].
    Grid,
    Permanent,
    Compensated,
    NotFinite,
    OneWord,
    TwoWords,
    General,
}

/// The predicate on its points, and on their weights or heights if it has those.
///
/// The later stages take their arguments one by one, so that these stay in registers: the first
/// filter then needs no stack frame, and ends in a jump.
#[inline(always)]
pub(super) fn decide<P: Predicate>(points: &[&P::Point], extra: &[f64]) -> f64 {
    let ([a, b, c, d, e], [u, v, w, x, y]) = (padded(points, points[0]), padded(extra, 0.0));
    if const { is_long::<P>() } {
        tuned_filter::<P>(a, b, c, d, e, u, v, w, x, y)
    } else {
        filter::<P>(&[a, b, c, d, e], &[u, v, w, x, y])
    }
}

#[inline(always)]
fn filter<P: Predicate>(points @ &[a, b, c, d, e]: &[&P::Point; 5], extra: &[f64; 5]) -> f64 {
    match first::<P>(&Points::new::<P>(points, extra)) {
        Ok((determinant, _)) => determinant,
        Err(rough) => {
            let [u, v, w, x, y] = if P::EXTRA { *extra } else { [rough; 5] };
            refine::<P>(a, b, c, d, e, rough, u, v, w, x, y)
        }
    }
}

/// The determinant, correctly rounded but for saturation.
#[inline(always)]
pub(super) fn exactly<P: Predicate>(points: &[&P::Point], extra: &[f64]) -> f64 {
    let ([a, b, c, d, e], [u, v, w, x, y]) = (padded(points, points[0]), padded(extra, 0.0));
    evaluate::<P>(a, b, c, d, e, u, v, w, x, y)
}

/// Whether the first filter is long enough to gain from the instructions of the CPU path.
const fn is_long<P: Predicate>() -> bool {
    P::ROWS > 3
}

#[inline(always)]
fn padded<T: Copy>(given: &[T], filler: T) -> [T; 5] {
    std::array::from_fn(|i| given.get(i).copied().unwrap_or(filler))
}

dispatch! {
    fn tuned_filter[P: Predicate](
        a: &P::Point, b: &P::Point, c: &P::Point, d: &P::Point, e: &P::Point,
        u: f64, v: f64, w: f64, x: f64, y: f64,
    ) -> f64 {
        filter::<P>(&[a, b, c, d, e], &[u, v, w, x, y])
    }

    fn refine[P: Predicate](
        a: &P::Point, b: &P::Point, c: &P::Point, d: &P::Point, e: &P::Point,
        rough: f64, u: f64, v: f64, w: f64, x: f64, y: f64,
    ) -> f64 {
        let points = Points::new::<P>(&[a, b, c, d, e], &[u, v, w, x, y]);
        match middle::<P>(&points, rough) {
            Some((determinant, _)) => determinant,
            None => evaluate::<P>(a, b, c, d, e, u, v, w, x, y),
        }
    }

    fn evaluate[P: Predicate](
        a: &P::Point, b: &P::Point, c: &P::Point, d: &P::Point, e: &P::Point,
        u: f64, v: f64, w: f64, x: f64, y: f64,
    ) -> f64 {
        exact::<P>(&Points::new::<P>(&[a, b, c, d, e], &[u, v, w, x, y])).0
    }
}

/// The first filter. If it fails, `Err` holds the determinant as it came out in doubles, or NaN if
/// the points were too far apart to try.
#[inline(always)]
pub(super) fn first<P: Predicate>(points: &Points<f64>) -> Result<(f64, Stage), f64> {
    match paired::filter::<P>(points) {
        Some((determinant, true)) => Ok((determinant, Stage::Filter)),
        Some((determinant, false)) => Err(determinant),
        None => Err(f64::NAN),
    }
}

/// The stages between the first filter, which gave `rough`, and exact evaluation.
#[inline(always)]
pub(super) fn middle<P: Predicate>(points: &Points<f64>, rough: f64) -> Option<(f64, Stage)> {
    // A finite `rough` shows that every argument is finite.
    if rough == 0.0 && share_a_coordinate::<P>(points) {
        Some((0.0, Stage::SharedCoordinate))
    } else if P::DEGREE == 2 {
        Some((planar::compensated(points)?, Stage::Compensated))
    } else if rough == 0.0 && !P::EXTRA && lie_on_a_coarse_grid::<P>(points) {
        Some((0.0, Stage::Grid))
    } else if const { has_shortcut::<P>() } {
        let (determinant, certain) = points.rows::<P>().filter_by_permanent::<P>()?;
        certain.then_some((determinant, Stage::Permanent))
    } else {
        None
    }
}

/// The determinant, correctly rounded but for saturation.
#[inline(always)]
pub(super) fn exact<P: Predicate>(points: &Points<f64>) -> (f64, Stage) {
    match Aligned::new::<P>(points) {
        None => (f64::NAN, Stage::NotFinite),
        Some(aligned) if aligned.fits(1) => (aligned.evaluate::<P, 1, 2>(), Stage::OneWord),
        Some(aligned) if aligned.fits(2) => (aligned.evaluate::<P, 2, 4>(), Stage::TwoWords),
        Some(_) => {
            // Only this copy needs to be in memory.
            let copy = *points;
            (
                general::evaluate(&copy, P::DIMENSION, P::LIFT),
                Stage::General,
            )
        }
    }
}

/// Whether a column is zero, as on an edge or face of a box. Encodings are compared, since distinct
/// subnormals can read as equal.
#[inline(always)]
fn share_a_coordinate<P: Predicate>(points: &Points<f64>) -> bool {
    let mut shared = false;
    for axis in 0..P::DIMENSION {
        let mut differences = 0;
        for point in &points.coordinates[..P::ROWS] {
            differences |= point[axis].to_bits() ^ points.coordinates[P::ROWS][axis].to_bits();
        }
        shared |= differences == 0;
    }
    shared
}

/// Whether the points lie on a lattice so coarse that the first filter made no rounding error, as small integers do.
///
/// Let every coordinate be a multiple of `step`, a power of two. In units of `step`, let the magnitudes of the row
/// entries add up to S, and let `S < 2^m` with `m = floor(56 / DEGREE)`.
///
/// 1. The row entries are integers below 2^m, so they are exact.
/// 2. Multiplied out, `S^DEGREE` holds each monomial of the determinant at least 6, 12 or 60 times, for degree 3, 4 or 5.
/// 3. So every partial sum of those monomials is below 2^54 / 6, 2^56 / 12 or 2^55 / 60, and thus below 2^53.
/// 4. Values of lower degree are below `S^(DEGREE - 1) < 2^44`.
///
/// Every intermediate value is therefore an integer that a double holds. The code takes the smallest `step` for which
/// `S < 2^m`, and tests whether the coordinates are multiples of it.
#[inline(always)]
fn lie_on_a_coarse_grid<P: Predicate>(points: &Points<f64>) -> bool {
    let rows = points.rows::<P>().coordinates;
    let mut sizes = [-0.0; 3];
    for row in &rows[..P::ROWS] {
        for axis in 0..P::DIMENSION {
            sizes[axis] += row[axis].abs();
        }
    }
    // The last term keeps the step so large that nothing underflows.
    let size = (sizes[0] + sizes[1]) + (sizes[2] + pow2(-150));
    // `bias` is 2^52 steps, so adding it and taking it off again leaves a multiple of the step.
    // Encodings are compared, since a subnormal can read as zero.
    let (bias, mut lost) = (size.ufp() * pow2(53 - 56 / P::DEGREE as i32), 0);
    for point in &points.coordinates[..=P::ROWS] {
        for coordinate in &point[..P::DIMENSION] {
            lost |= ((coordinate.abs() + bias) - bias).to_bits() ^ coordinate.abs().to_bits();
        }
    }
    lost == 0
}
