//! The usual cases of the arithmetic, on two intervals at once and without a branch on signs.
//!
//! The lower bound of `X * Y` is minus the upper bound of `-X * Y`, and so for the others. Lanes 0
//! and 1 hold the two first operands negated, lanes 2 and 3 hold them as they are, and every lane
//! finds an upper bound. A kernel returns `None` for empty operands, infinite results and the ends
//! of the range; [`Ddi`]'s own methods then take over.

use super::Ddi;
use crate::Dd;
use crate::dd::directed::{add_up_lanes, div_up_lanes, mul_up_lanes, sqrt_directed_lanes};
use crate::dd::kernel::Pair;
use crate::eft::two_sum;
use crate::lanes::{Lanes, Mask, Vector};
use crate::wide::pow2;

/// Two intervals. A lone one goes in twice.
pub(crate) type Two = [Ddi; 2];

/// Whether `bound`, which is within 2^-101 of some number, shows that this is not a double, and
/// that no double lies between the two.
#[inline(always)]
pub(super) fn is_clear_of_doubles<L: Lanes>(bound: Pair<L>) -> L::Mask {
    // The margin covers a low limb that was rounded outward as it underflowed.
    let distance = bound[1].abs() - L::splat(f64::MIN_POSITIVE);
    bound[0].abs().less(distance * L::splat(pow2(101)))
}

#[inline(always)]
fn is_zero<L: Lanes>(x: L) -> L::Mask {
    x.equal(L::splat(0.0))
}

#[inline(always)]
fn is_negative<L: Lanes>(x: Pair<L>) -> L::Mask {
    x[0].less(L::splat(0.0))
}

#[inline(always)]
fn is_positive<L: Lanes>(x: Pair<L>) -> L::Mask {
    L::splat(0.0).less(x[0])
}

#[inline(always)]
fn select<L: Lanes>(mask: L::Mask, yes: Pair<L>, no: Pair<L>) -> Pair<L> {
    [
        L::select(mask, yes[0], no[0]),
        L::select(mask, yes[1], no[1]),
    ]
}

/// Four endpoints, one to a lane.
#[inline(always)]
fn gather<V: Vector>([a, b, c, d]: [Dd; 4]) -> Pair<V> {
    V::interleave(
        V::from_array([a.hi, a.lo, c.hi, c.lo]),
        V::from_array([b.hi, b.lo, d.hi, d.lo]),
    )
    .into()
}

/// Negates lanes 0 and 1.
#[inline(always)]
fn mirror<V: Vector>(x: Pair<V>) -> Pair<V> {
    let signs = V::from_array([-0.0, -0.0, 0.0, 0.0]);
    [x[0].xor_bits(signs), x[1].xor_bits(signs)]
}

/// The upper endpoints of `[-a, -b, a, b]`.
#[inline(always)]
fn tops<V: Vector>([a, b]: Two) -> Pair<V> {
    mirror(gather([a.lo, b.lo, a.hi, b.hi]))
}

/// The lower endpoints of `[-a, -b, a, b]`.
#[inline(always)]
fn bottoms<V: Vector>([a, b]: Two) -> Pair<V> {
    mirror(gather([a.hi, b.hi, a.lo, b.lo]))
}

/// The lower and the upper endpoints of `[a, b, a, b]`.
#[inline(always)]
fn ends<V: Vector>([a, b]: Two) -> (Pair<V>, Pair<V>) {
    (
        gather([a.lo, b.lo, a.lo, b.lo]),
        gather([a.hi, b.hi, a.hi, b.hi]),
    )
}

/// The intervals with lower endpoints in lanes 0 and 1 and upper ones in 2 and 3, if all are valid.
#[inline(always)]
fn scatter<V: Vector>(bounds: Pair<V>, valid: V::Mask) -> Option<Two> {
    let (first, second) = V::interleave(bounds[0], bounds[1]);
    valid
        .all()
        .then_some([from_limbs(first.to_array()), from_limbs(second.to_array())])
}

#[inline(always)]
pub(super) fn from_limbs([a, b, c, d]: [f64; 4]) -> Ddi {
    Ddi {
        lo: Dd { hi: a, lo: b },
        hi: Dd { hi: c, lo: d },
    }
}

/// An upper bound of `x + y` that is exact if the sum is a double, and the lanes in which it holds.
///
/// Beside a double, as after cancellation, the sum is formed again with every error kept. Those
/// errors are below 2^-103 of it, so if it is a double, it is `hi` and they cancel `lo`.
#[inline(always)]
pub(super) fn sum_up_lanes<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (Pair<L>, L::Mask) {
    let (bound, valid) = add_up_lanes(x, y);
    let settled = is_clear_of_doubles(bound) | is_zero(x[1] + y[1]);
    if settled.all() {
        return (bound, valid);
    }
    let (highs, highs_error) = two_sum(x[0], y[0]);
    let (lows, lows_error) = two_sum(x[1], y[1]);
    let (middle, middle_error) = two_sum(highs_error, lows);
    let (head, head_error) = two_sum(highs, middle);
    let (tail, tail_error) = two_sum(head_error, lows_error);
    let (hi, lo) = two_sum(head, tail);
    let (rest, last) = two_sum(middle_error, tail_error);
    let exact = is_zero(last) & (is_zero(rest) | is_zero(lo + rest));
    (select(exact & !settled, [hi, lo + rest], bound), valid)
}

#[inline(always)]
pub(crate) fn add<V: Vector>(x: Two, y: Two) -> Option<Two> {
    let (bounds, valid) = sum_up_lanes::<V>(tops(x), tops(y));
    scatter(mirror(bounds), valid)
}

#[inline(always)]
pub(crate) fn sub<V: Vector>(x: Two, y: Two) -> Option<Two> {
    let [hi, lo] = bottoms::<V>(y);
    let (bounds, valid) = sum_up_lanes(tops(x), [-hi, -lo]);
    scatter(mirror(bounds), valid)
}

/// `[a, b] * [c, d]` is greatest at one corner, or at one of two if both straddle zero:
///
/// | | `c >= 0` | `c < 0 < d` | `d <= 0` |
/// |---|---|---|---|
/// | `a >= 0` | `b d` | `b d` | `a d` |
/// | `a < 0 < b` | `b d` | `a c`, `b d` | `a c` |
/// | `b <= 0` | `b c` | `a c` | `a c` |
#[inline(always)]
pub(crate) fn mul<V: Vector>(x: Two, y: Two) -> Option<Two> {
    let (a, b, (c, d)) = (bottoms::<V>(x), tops::<V>(x), ends::<V>(y));
    let right = select(is_negative(a) & (is_negative(c) | !is_positive(b)), c, d);
    let left = select(is_negative(right), a, b);
    let (mut bounds, mut valid) = mul_up_lanes(left, right);
    let straddle = is_negative(a) & is_positive(b) & is_negative(c) & is_positive(d);
    if (valid & !straddle).all() {
        return scatter(mirror(bounds), valid);
    }
    valid = valid | (is_zero(bounds[0]) & (is_zero(left[0]) | is_zero(right[0])));
    let (other, other_valid) = mul_up_lanes(b, d);
    let greater = bounds[0].less(other[0]) | (bounds[0].equal(other[0]) & bounds[1].less(other[1]));
    bounds = select(straddle & greater, other, bounds);
    scatter(mirror(bounds), valid & (other_valid | !straddle))
}

/// `[a, b] / [c, d]` is greatest at one corner:
///
/// | | `c > 0` | `d < 0` |
/// |---|---|---|
/// | numerator | `b` | `a` |
/// | denominator | `c`, or `d` if `b < 0` | `c`, or `d` if `a < 0` |
///
/// A quotient of double-doubles that may be a double is declined.
#[inline(always)]
pub(crate) fn div<V: Vector>(x: Two, y: Two) -> Option<Two> {
    let (c, d) = ends::<V>(y);
    let above = select(is_positive(c), tops(x), bottoms(x));
    let below = select(is_negative(above), d, c);
    let (bounds, valid) = div_up_lanes(above, below);
    let settled = is_clear_of_doubles(bounds) | is_zero(above[1].or_bits(below[1]));
    let zero = is_zero(above[0]) & is_zero(bounds[0]);
    scatter(
        mirror(bounds),
        ((valid & settled) | zero) & (is_positive(c) | is_negative(d)),
    )
}

/// A root of a double-double that may be a double is declined.
#[inline(always)]
pub(crate) fn sqrt<V: Vector>([a, b]: Two) -> Option<Two> {
    let x = gather::<V>([a.lo, b.lo, a.hi, b.hi]);
    let (bounds, valid) = sqrt_directed_lanes(x, V::from_array([-1.0, -1.0, 1.0, 1.0]));
    scatter(
        bounds,
        valid & (is_clear_of_doubles(bounds) | is_zero(x[1])),
    )
}
