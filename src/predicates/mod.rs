//! Geometric predicates whose sign is exact for all finite doubles.
//!
//! Each returns an approximation of a determinant, with Shewchuk's signs and argument order (Adaptive
//! Precision Floating-Point Arithmetic and Fast Robust Geometric Predicates). It is +0 only if the
//! determinant is zero, and NaN if an argument is not finite. A determinant outside the range of
//! doubles gives the largest or smallest one of its sign. The forms in [`exact`] round it correctly.
//!
//! ```
//! use lastbit::predicates::orient2d;
//!
//! assert_eq!(orient2d(&[0.0, 0.0], &[2.0, 0.0], &[0.0, 3.0]), 6.0);
//! assert!(orient2d(&[0.0, 0.0], &[0.0, 5e-324], &[5e-324, 0.0]) < 0.0);
//! ```

pub mod batch;
mod determinant;
pub mod exact;
mod filter;
mod fixed;
mod general;
mod integer;
mod paired;
mod planar;
mod rounding;
pub(crate) mod single;
mod stages;
pub(crate) mod terms;
#[cfg(test)]
mod tests;
mod tuples;

use determinant::{
    InCircle, InCircleWeighted, InSphere, InSphereWeighted, Orient2d, Orient3d, Orient4d,
};
use stages::decide;

/// Positive if `a`, `b`, `c` run counterclockwise, zero if they are collinear: twice the signed area.
#[inline(always)]
pub fn orient2d(a: &[f64; 2], b: &[f64; 2], c: &[f64; 2]) -> f64 {
    decide::<Orient2d>(&[a, b, c], &[])
}

/// Positive if `d` lies below the plane in which `a`, `b`, `c` run counterclockwise seen from
/// above, zero if the four are coplanar: six times the signed volume.
#[inline(always)]
pub fn orient3d(a: &[f64; 3], b: &[f64; 3], c: &[f64; 3], d: &[f64; 3]) -> f64 {
    decide::<Orient3d>(&[a, b, c, d], &[])
}

/// Positive if `d` lies inside the circle through `a`, `b`, `c`, zero if on it. The sign is
/// reversed if [`orient2d`] of the three is negative.
#[inline(always)]
pub fn incircle(a: &[f64; 2], b: &[f64; 2], c: &[f64; 2], d: &[f64; 2]) -> f64 {
    decide::<InCircle>(&[a, b, c, d], &[])
}

/// Positive if `e` lies inside the sphere through `a`, `b`, `c`, `d`, zero if on it. The sign is
/// reversed if [`orient3d`] of the four is negative.
#[inline(always)]
pub fn insphere(a: &[f64; 3], b: &[f64; 3], c: &[f64; 3], d: &[f64; 3], e: &[f64; 3]) -> f64 {
    decide::<InSphere>(&[a, b, c, d, e], &[])
}

/// TetGen's test on points lifted to the given heights: positive if `e` lies below the hyperplane
/// through the other four. The sign is reversed if [`orient3d`] of the four is negative.
#[inline(always)]
#[allow(clippy::too_many_arguments)]
pub fn orient4d(
    a: &[f64; 3],
    b: &[f64; 3],
    c: &[f64; 3],
    d: &[f64; 3],
    e: &[f64; 3],
    ha: f64,
    hb: f64,
    hc: f64,
    hd: f64,
    he: f64,
) -> f64 {
    decide::<Orient4d>(&[a, b, c, d, e], &[ha, hb, hc, hd, he])
}

/// The power test: [`incircle`] with each point `p` lifted to `|p|^2 - weight`, exactly. Positive
/// if `d` conflicts with the triangle in a regular triangulation.
#[inline(always)]
#[allow(clippy::too_many_arguments)]
pub fn incircle_weighted(
    a: &[f64; 2],
    b: &[f64; 2],
    c: &[f64; 2],
    d: &[f64; 2],
    wa: f64,
    wb: f64,
    wc: f64,
    wd: f64,
) -> f64 {
    decide::<InCircleWeighted>(&[a, b, c, d], &[wa, wb, wc, wd])
}

/// The power test: [`insphere`] with each point `p` lifted to `|p|^2 - weight`, exactly. Positive
/// if `e` conflicts with the tetrahedron in a regular triangulation.
#[inline(always)]
#[allow(clippy::too_many_arguments)]
pub fn insphere_weighted(
    a: &[f64; 3],
    b: &[f64; 3],
    c: &[f64; 3],
    d: &[f64; 3],
    e: &[f64; 3],
    wa: f64,
    wb: f64,
    wc: f64,
    wd: f64,
    we: f64,
) -> f64 {
    decide::<InSphereWeighted>(&[a, b, c, d, e], &[wa, wb, wc, wd, we])
}
