//! The same determinants, correctly rounded to nearest but for saturation. They skip the filters.

use super::determinant::{
    InCircle, InCircleWeighted, InSphere, InSphereWeighted, Orient2d, Orient3d, Orient4d,
};
use super::stages::exactly;

/// [`orient2d`](super::orient2d), correctly rounded.
pub fn orient2d(a: &[f64; 2], b: &[f64; 2], c: &[f64; 2]) -> f64 {
    exactly::<Orient2d>(&[a, b, c], &[])
}

/// [`orient3d`](super::orient3d), correctly rounded.
pub fn orient3d(a: &[f64; 3], b: &[f64; 3], c: &[f64; 3], d: &[f64; 3]) -> f64 {
    exactly::<Orient3d>(&[a, b, c, d], &[])
}

/// [`incircle`](super::incircle), correctly rounded.
pub fn incircle(a: &[f64; 2], b: &[f64; 2], c: &[f64; 2], d: &[f64; 2]) -> f64 {
    exactly::<InCircle>(&[a, b, c, d], &[])
}

/// [`insphere`](super::insphere), correctly rounded.
pub fn insphere(a: &[f64; 3], b: &[f64; 3], c: &[f64; 3], d: &[f64; 3], e: &[f64; 3]) -> f64 {
    exactly::<InSphere>(&[a, b, c, d, e], &[])
}

/// [`orient4d`](super::orient4d), correctly rounded.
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
    exactly::<Orient4d>(&[a, b, c, d, e], &[ha, hb, hc, hd, he])
}

/// [`incircle_weighted`](super::incircle_weighted), correctly rounded.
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
    exactly::<InCircleWeighted>(&[a, b, c, d], &[wa, wb, wc, wd])
}

/// [`insphere_weighted`](super::insphere_weighted), correctly rounded.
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
    exactly::<InSphereWeighted>(&[a, b, c, d, e], &[wa, wb, wc, wd, we])
}
