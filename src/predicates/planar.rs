//! Orient2d with its rounding errors put back: the stage for nearly collinear points.

use super::determinant::Points;
use super::filter::SQUARES_PADDING;
use crate::eft::two_prod;
use crate::lanes::fma;
use crate::lanes::pair::TwoLanes;
use crate::wide::pow2;

/// With coordinates that are zero or at least this, every value below is a multiple of 2^-904 and none underflows.
const SMALLEST: f64 = pow2(-400);
/// The least ratio of the determinant to T, the size of its correction terms, that the first test lets pass.
const SURVIVING: f64 = pow2(-10);

/// The determinant to within a relative 2^-40, or `None`.
///
/// Each of the four differences is split into a rounded *head* and an exact *tail*, which is at most u = 2^-53 times
/// the head. Let `det` be the exact determinant, and `k` that of the heads. Let T be the sum of the magnitudes of the
/// four products of a head and a tail. To first order in u, the errors are:
///
/// | source | error |
/// |---|---|
/// | `k`, by Kahan's algorithm (the bound is Jeannerod, Louvet and Muller's) | 2u abs(k) <= 2u (abs(det) + T) |
/// | the four products, each rounded once and then added in pairs | 3uT |
/// | the products of two tails, which are left out | uT |
/// | the last addition | u abs(det) |
///
/// The total is `3u |det| + 6uT`. Without tails only the first row counts, so the error is 2u and a zero is exact.
///
/// The two tests below use the computed values of `det` and T, which makes no difference to first order.
///
/// Nearly all calls pass the first test, `|det| > 2^-10 u (S + 2^-800)`, where S is the sum of the squares of the heads
/// `acx`, `acy`, `bcx` and `bcy`.
///
/// 1. `T <= 2u (|acx bcy| + |acy bcx|) <= uS`, so `T < 2^10 |det|`.
/// 2. The error is then below `(3 + 6 * 2^10) u |det|`, which is less than `2^-40 |det|`.
/// 3. Even where subnormals are flushed, a head and its tail add up to within 2^-897 of the difference. They are exact
///    if both coordinates are at least 2^-969. Otherwise one is too small to change the other, or both are below 2^-900.
/// 4. The magnitudes of the heads add up to at most `2 sqrt(S)`. So underflow costs less than
///    `2^-895 (sqrt(S) + 2^-100)`. That is far below `u^2 (S + 2^-800)`, and fits in what step 2 leaves.
///
/// The second test asks that `|det| >= T`, and that every coordinate is zero or at least [`SMALLEST`]. Then nothing
/// underflows, and the error is at most `9u |det|`.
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

/// Whether `x` is zero or at least [`SMALLEST`] in size. It tests the encoding, since a subnormal can read as zero.
/// Subtracting 1 turns the encoding of zero into the largest integer, so one comparison serves both cases.
#[inline(always)]
fn is_zero_or_in_range(x: f64) -> bool {
    (x.to_bits() << 1).wrapping_sub(1) >= (SMALLEST.to_bits() << 1) - 1
}
