//! Orient2d with its rounding errors put back: the stage for nearly collinear points.

use super::determinant::Points;
use crate::eft::{two_prod, two_sum};
use crate::wide::pow2;

/// Coordinates are zero or at least this, so that every value below is a multiple of 2^-904 and none underflows.
const SMALLEST: f64 = pow2(-400);
/// The least share of the correction terms that must survive cancellation.
const SURVIVING: f64 = pow2(-10);

/// The determinant to within a relative 2^-40, or `None`.
///
/// Each difference is a rounded head and an exact tail. The heads give `k` with a relative error of
/// 2u (Kahan's determinant; the bound is due to Jeannerod, Louvet and Muller). The four products of a
/// head and a tail, of total magnitude T, are summed with an error of 3uT, and the products of two
/// tails are below uT. As `|k| <= |det| + T`, the error is at most `3u |det| + 6uT` to first order,
/// which is below 2^-40 |det| if `|det| >= 2^-10 T`. Without tails it is 2u, and zero is exact.
#[inline(always)]
pub(super) fn compensated(points: &Points<f64>) -> Option<f64> {
    let [[ax, ay, _], [bx, by, _], [cx, cy, _], ..] = points.coordinates;
    let (acx, acy) = (two_sum(ax, -cx), two_sum(ay, -cy));
    let (bcx, bcy) = (two_sum(bx, -cx), two_sum(by, -cy));
    let (right, right_error) = two_prod(acy.0, bcx.0);
    let heads = acx.0.mul_add(bcy.0, -right) - right_error;
    let [p, q, r, s] = [acx.0 * bcy.1, acx.1 * bcy.0, acy.0 * bcx.1, acy.1 * bcx.0];
    let determinant = heads + ((p + q) - (r + s));
    let tails = (p.abs() + q.abs()) + (r.abs() + s.abs());

    // On the encodings, which hold even where subnormals read as zero. Zero wraps round to the top.
    let mut least = u64::MAX;
    for x in [ax, ay, bx, by, cx, cy] {
        least = least.min((x.to_bits() << 1).wrapping_sub(1));
    }
    let in_range = least >= (SMALLEST.to_bits() << 1) - 1;
    let accurate = determinant.abs() >= SURVIVING * tails && determinant.abs() <= f64::MAX;
    (in_range && accurate).then_some(determinant + 0.0)
}
