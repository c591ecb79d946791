//! Orient2d with its rounding errors put back: the stage for nearly collinear points.

use super::determinant::Points;
use super::filter::SQUARES_PADDING;
use crate::eft::two_prod;
use crate::lanes::fma;
use crate::lanes::pair::TwoLanes;
use crate::wide::pow2;

/// With coordinates that are zero or at least this, every value below is a multiple of 2^-904 and none underflows.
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
///
/// Nearly all calls pass a cheaper test first. With S the sum of the squares of the heads, T <= uS.
/// Where subnormals are flushed, a head and tail still add up to within 2^-897: they are exact if both
/// coordinates are at least 2^-969, and otherwise one is too small to change the other, or both are
/// below 2^-900. So underflow costs less than 2^-895 (sqrt(S) + 2^-100), far below u^2 (S + 2^-800).
#[inline(always)]
pub(super) fn compensated(points: &Points<f64>) -> Option<f64> {
    let [[ax, ay, _], [bx, by, _], [cx, cy, _], ..] = points.coordinates;
    let (a, b, c) = (
        TwoLanes::new(ax, ay),
        TwoLanes::new(by, bx),
        TwoLanes::new(cx, cy),
    );
    let ((ac, ac_tail), (bc, bc_tail)) = (
        two_difference(a, c),
        two_difference(b, TwoLanes::new(cy, cx)),
    );
    let ([acx, acy], [bcy, bcx]) = (ac.to_array(), bc.to_array());
    let (right, right_error) = two_prod(acy, bcx);
    let heads = fma(acx, bcy, -right) - right_error;
    let (p, q) = (ac * bc_tail, ac_tail * bc);
    let [left, right] = (p + q).to_array();
    let determinant = heads + (left - right);

    let sum = |pair: TwoLanes| pair.to_array()[0] + pair.to_array()[1];
    let squares = sum(ac * ac + bc * bc) + SQUARES_PADDING;
    if determinant.abs() > const { SURVIVING * pow2(-53) } * squares {
        return Some(determinant);
    }
    let in_range = [ax, ay, bx, by, cx, cy]
        .into_iter()
        .all(is_zero_or_in_range);
    // Shewchuk may evaluate so small a determinant exactly, so only an error of 9u will do here.
    let accurate = (sum(p.abs() + q.abs())..=f64::MAX).contains(&determinant.abs());
    (in_range && accurate).then_some(determinant + 0.0)
}

/// Knuth's `two_sum` of `a` and `-b`.
#[inline(always)]
fn two_difference(a: TwoLanes, b: TwoLanes) -> (TwoLanes, TwoLanes) {
    let difference = a - b;
    let b_part = a - difference;
    (difference, (a - (difference + b_part)) + (b_part - b))
}

/// Tests the encoding, which holds even where subnormals read as zero. Zero wraps round to the top.
#[inline(always)]
fn is_zero_or_in_range(x: f64) -> bool {
    (x.to_bits() << 1).wrapping_sub(1) >= (SMALLEST.to_bits() << 1) - 1
}
