//! The order in which the stages are tried.

use super::determinant::{Points, Predicate};
use super::filter::has_shortcut;
use super::fixed::Aligned;
use super::{general, paired, planar};

/// What decided a call. Only the tests look at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stage {
    Filter,
    SharedCoordinate,
    Permanent,
    Compensated,
    NotFinite,
    OneWord,
    TwoWords,
    General,
}

/// The first filter. If it fails, the error is the determinant as it came out in doubles, or NaN if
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
