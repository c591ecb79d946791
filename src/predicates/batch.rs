//! The predicates on many tuples at once, one in each lane of a vector, with the bits of the scalar calls.
//!
//! The plain forms take the tuples one after another, and the indexed forms take them as indices into
//! shared points. Arrays of unequal length give [`Error::InvalidArgument`], and an index outside the
//! points gives [`Error::BadIndex`]; nothing is written then.

use super::determinant::{
    InCircle, InCircleWeighted, InSphere, InSphereWeighted, Orient2d, Orient3d, Orient4d,
};
use super::tuples::{consecutive, indexed};
use crate::Error;

/// [`orient2d`](super::orient2d) of each tuple.
pub fn orient2d(tuples: &[[[f64; 2]; 3]], out: &mut [f64]) -> Result<(), Error> {
    consecutive::<Orient2d, 3>(tuples, &[], out)
}

/// [`orient2d`](super::orient2d) of each tuple of indices.
pub fn orient2d_indexed(
    indices: &[[u32; 3]],
    points: &[[f64; 2]],
    out: &mut [f64],
) -> Result<(), Error> {
    indexed::<Orient2d, 3>(indices, points, &[], out)
}

/// [`orient3d`](super::orient3d) of each tuple.
pub fn orient3d(tuples: &[[[f64; 3]; 4]], out: &mut [f64]) -> Result<(), Error> {
    consecutive::<Orient3d, 4>(tuples, &[], out)
}

/// [`orient3d`](super::orient3d) of each tuple of indices.
pub fn orient3d_indexed(
    indices: &[[u32; 4]],
    points: &[[f64; 3]],
    out: &mut [f64],
) -> Result<(), Error> {
    indexed::<Orient3d, 4>(indices, points, &[], out)
}

/// [`incircle`](super::incircle) of each tuple.
pub fn incircle(tuples: &[[[f64; 2]; 4]], out: &mut [f64]) -> Result<(), Error> {
    consecutive::<InCircle, 4>(tuples, &[], out)
}

/// [`incircle`](super::incircle) of each tuple of indices.
pub fn incircle_indexed(
    indices: &[[u32; 4]],
    points: &[[f64; 2]],
    out: &mut [f64],
) -> Result<(), Error> {
    indexed::<InCircle, 4>(indices, points, &[], out)
}

/// [`insphere`](super::insphere) of each tuple.
pub fn insphere(tuples: &[[[f64; 3]; 5]], out: &mut [f64]) -> Result<(), Error> {
    consecutive::<InSphere, 5>(tuples, &[], out)
}

/// [`insphere`](super::insphere) of each tuple of indices.
pub fn insphere_indexed(
    indices: &[[u32; 5]],
    points: &[[f64; 3]],
    out: &mut [f64],
) -> Result<(), Error> {
    indexed::<InSphere, 5>(indices, points, &[], out)
}

/// [`orient4d`](super::orient4d) of each tuple.
pub fn orient4d(
    tuples: &[[[f64; 3]; 5]],
    heights: &[[f64; 5]],
    out: &mut [f64],
) -> Result<(), Error> {
    consecutive::<Orient4d, 5>(tuples, heights, out)
}

/// [`orient4d`](super::orient4d) of each tuple of indices.
pub fn orient4d_indexed(
    indices: &[[u32; 5]],
    points: &[[f64; 3]],
    heights: &[f64],
    out: &mut [f64],
) -> Result<(), Error> {
    indexed::<Orient4d, 5>(indices, points, heights, out)
}

/// [`incircle_weighted`](super::incircle_weighted) of each tuple.
pub fn incircle_weighted(
    tuples: &[[[f64; 2]; 4]],
    weights: &[[f64; 4]],
    out: &mut [f64],
) -> Result<(), Error> {
    consecutive::<InCircleWeighted, 4>(tuples, weights, out)
}

/// [`incircle_weighted`](super::incircle_weighted) of each tuple of indices.
pub fn incircle_weighted_indexed(
    indices: &[[u32; 4]],
    points: &[[f64; 2]],
    weights: &[f64],
    out: &mut [f64],
) -> Result<(), Error> {
    indexed::<InCircleWeighted, 4>(indices, points, weights, out)
}

/// [`insphere_weighted`](super::insphere_weighted) of each tuple.
pub fn insphere_weighted(
    tuples: &[[[f64; 3]; 5]],
    weights: &[[f64; 5]],
    out: &mut [f64],
) -> Result<(), Error> {
    consecutive::<InSphereWeighted, 5>(tuples, weights, out)
}

/// [`insphere_weighted`](super::insphere_weighted) of each tuple of indices.
pub fn insphere_weighted_indexed(
    indices: &[[u32; 5]],
    points: &[[f64; 3]],
    weights: &[f64],
    out: &mut [f64],
) -> Result<(), Error> {
    indexed::<InSphereWeighted, 5>(indices, points, weights, out)
}
