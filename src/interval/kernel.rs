//! The usual cases of the arithmetic, on all endpoints at once, without a branch on signs.
//!
//! Half of the lanes find lower endpoints, and the others upper ones. Some operations of `dd::directed` give only an
//! upper bound. For those the lower lanes are *mirrored*, that is, negated before and after: the lower bound of `X * Y`
//! is minus the upper bound of `-X * Y`.
//!
//! A *pad* is the amount by which such an operation moves its result outward, to cover its own rounding errors.
//!
//! A kernel returns `None` for empty operands, for infinite results, and near overflow and underflow. The slower code
//! in `arithmetic.rs` then takes over.

use super::Ddi;
use super::Side::{self, Lower, Upper};
use crate::dd::directed::{
    are_doubles, div_up_lanes, mul_up_lanes, sqrt_directed_lanes, usual_sum,
};
use crate::dd::kernel::{Pair, can_take_root};
use crate::eft::{fast_two_sum, two_sum};
use crate::lanes::records::lane_of;
use crate::lanes::{Lanes, Mask, Simd};
use crate::real::format::is_ordinary_divisor;
use crate::wide::pow2;

/// Whether `bound` is finite and farther than 2^-100, relative, from every double.
///
/// An endpoint is within 2^-100 of the true one. If it passes this test, the true one is therefore not a double, and no
/// double lies between the two.
#[inline(always)]
pub(super) fn is_clear_of_doubles<L: Lanes>(bound: Pair<L>) -> L::Mask {
    // `MIN_POSITIVE` covers a low limb that was rounded outward as it underflowed.
    let reach = bound[0]
        .abs()
        .mul_add(L::splat(pow2(-100)), L::splat(f64::MIN_POSITIVE));
    reach.less(bound[1].abs())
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

/// The bit of a lane's index that is set if the lane finds an upper endpoint.
#[inline(always)]
const fn upper_bit<V: Simd>() -> usize {
    lane_of::<V, Ddi>(1)
}

/// `lower` in the lanes of lower endpoints, and `upper` in the others.
#[inline(always)]
fn by_side<V: Simd>(lower: f64, upper: f64) -> V {
    V::from_fn(|lane| {
        if lane & upper_bit::<V>() == 0 {
            lower
        } else {
            upper
        }
    })
}

/// An operand: one interval, or as many as a vector holds.
pub(crate) trait Intervals<V: Simd>: Copy {
    /// The endpoint on side `first` in the lower lanes, and that on side `second` in the upper ones.
    fn gather(self, first: Side, second: Side) -> Pair<V>;
}

impl<V: Simd> Intervals<V> for Ddi {
    #[inline(always)]
    fn gather(self, first: Side, second: Side) -> Pair<V> {
        let (a, b) = (self.end(first), self.end(second));
        [by_side(a.hi, b.hi), by_side(a.lo, b.lo)]
    }
}

/// The limbs of intervals as they were loaded from an array.
impl<V: Simd> Intervals<V> for Pair<V> {
    #[inline(always)]
    fn gather(self, first: Side, second: Side) -> Pair<V> {
        let upper = upper_bit::<V>();
        let source = |lane: usize| match if lane & upper == 0 { first } else { second } {
            Lower => lane & !upper,
            Upper => lane | upper,
        };
        [
            V::from_fn(|lane| self[0].lanes()[source(lane)]),
            V::from_fn(|lane| self[1].lanes()[source(lane)]),
        ]
    }
}

/// Negates the lower lanes.
#[inline(always)]
fn mirror<V: Simd>(x: Pair<V>) -> Pair<V> {
    let signs = by_side(-0.0, 0.0);
    [x[0].xor_bits(signs), x[1].xor_bits(signs)]
}

/// The upper endpoints of `-x` and of `x`.
#[inline(always)]
fn tops<V: Simd>(x: impl Intervals<V>) -> Pair<V> {
    mirror(x.gather(Lower, Upper))
}

/// The lower endpoints of `-x` and of `x`.
#[inline(always)]
fn bottoms<V: Simd>(x: impl Intervals<V>) -> Pair<V> {
    mirror(x.gather(Upper, Lower))
}

/// The lower and the upper endpoints of `x`, each twice.
#[inline(always)]
fn ends<V: Simd>(x: impl Intervals<V>) -> (Pair<V>, Pair<V>) {
    (x.gather(Lower, Lower), x.gather(Upper, Upper))
}

#[inline(always)]
fn if_valid<V: Simd>(bounds: Pair<V>, valid: V::Mask) -> Option<Pair<V>> {
    valid.all().then_some(bounds)
}

/// An upper bound of `x + y`, and the lanes in which it holds. It allows any cancellation, and is exact if the sum is a
/// double.
///
/// 1. The steps and the pad are those of `directed::add_up`, but the two rounding errors that it drops are kept.
/// 2. So the true sum is exactly `hi + lo + middle_error + tail_error`.
/// 3. The two errors are below 2^-103 of the sum. So if the sum is a double, it is `hi`, and they cancel `lo`.
/// 4. The pad is left out if the two errors add up to zero or to `-lo`.
#[inline(always)]
fn sum_up_lanes<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (Pair<L>, L::Mask) {
    let (highs, highs_error) = two_sum(x[0], y[0]);
    let (lows, lows_error) = two_sum(x[1], y[1]);
    let (middle, middle_error) = two_sum(highs_error, lows);
    let (head, head_error) = fast_two_sum(highs, middle);
    let (tail, tail_error) = two_sum(head_error, lows_error);
    let (hi, lo) = fast_two_sum(head, tail);
    // Adding zero turns -0 into +0. The branch below does so too, and a lane's bits must not depend on whether another
    // lane takes it.
    let mut sum = [hi, lo + L::splat(0.0)];
    if !(is_zero(middle_error) & is_zero(tail_error)).all() {
        let (rest, last) = two_sum(middle_error, tail_error);
        let exact = is_zero(last) & (is_zero(rest) | is_zero(lo + rest));
        let padded = fast_two_sum(head, head.abs().mul_add(L::splat(pow2(-103)), tail));
        sum = select(exact, [hi, sum[1] + rest], padded.into());
    }
    (sum, sum[0].abs().less_eq(L::splat(f64::MAX)))
}

/// The endpoints that meet in `x + y`, or in `x - y` if `subtract`.
#[inline(always)]
fn summands<V: Simd, I: Intervals<V>>(x: I, y: I, subtract: bool) -> (Pair<V>, Pair<V>) {
    if subtract {
        let [hi, lo] = y.gather(Upper, Lower);
        (x.gather(Lower, Upper), [-hi, -lo])
    } else {
        (x.gather(Lower, Upper), y.gather(Lower, Upper))
    }
}

/// -1 in the lanes of lower endpoints and 1 in those of upper ones.
#[inline(always)]
fn outward<V: Simd>() -> V {
    by_side(-1.0, 1.0)
}

/// The first stage of [`add`] alone, which needs few registers. It also returns `None` after deep cancellation.
#[inline(always)]
pub(super) fn usual_add<V: Simd>(x: Ddi, y: Ddi, subtract: bool) -> Option<Pair<V>> {
    let (x, y) = summands(x, y, subtract);
    let (bounds, settled) = usual_sum(x, y, outward());
    if_valid(bounds, settled)
}

/// `x + y`, or `x - y` if `subtract`.
#[inline(always)]
pub(crate) fn add<V: Simd, I: Intervals<V>>(x: I, y: I, subtract: bool) -> Option<Pair<V>> {
    let (x, y) = summands(x, y, subtract);
    let (bounds, settled) = usual_sum(x, y, outward());
    if settled.all() {
        return if_valid(bounds, settled);
    }
    let (careful, valid) = sum_up_lanes(mirror(x), mirror(y));
    if_valid(select(settled, bounds, mirror(careful)), settled | valid)
}

/// `x * y`. The greatest product of `[a, b]` and `[c, d]` is at one corner, or at one of two if both straddle zero:
///
/// | | `c >= 0` | `c < 0 < d` | `d <= 0` |
/// |---|---|---|---|
/// | `a >= 0` | `b d` | `b d` | `a d` |
/// | `a < 0 < b` | `b d` | `a c`, `b d` | `a c` |
/// | `b <= 0` | `b c` | `a c` | `a c` |
#[inline(always)]
pub(crate) fn mul<V: Simd, I: Intervals<V>>(x: I, y: I) -> Option<Pair<V>> {
    let (a, b, (c, d)) = (bottoms(x), tops(x), ends(y));
    let right = select(is_negative(a) & (is_negative(c) | !is_positive(b)), c, d);
    let left = select(is_negative(right), a, b);
    let (mut bounds, mut valid) = mul_up_lanes(left, right);
    let straddle = is_negative(a) & is_positive(b) & is_negative(c) & is_positive(d);
    if (valid & !straddle).all() {
        return if_valid(mirror(bounds), valid);
    }
    valid = valid | (is_zero(bounds[0]) & (is_zero(left[0]) | is_zero(right[0])));
    let (other, other_valid) = mul_up_lanes(b, d);
    let greater = bounds[0].less(other[0]) | (bounds[0].equal(other[0]) & bounds[1].less(other[1]));
    bounds = select(straddle & greater, other, bounds);
    // If the greater product is a double, it must be the endpoint. But the lesser one could exceed it once padded.
    // So a bound near a double is accepted only for operands that are doubles, whose products have no pad.
    let doubles = are_doubles(a, b) & are_doubles(c, d);
    let settled = other_valid & (is_clear_of_doubles(bounds) | doubles);
    // Several corners can give zero, so its sign would depend on the order of the operands.
    let bounds = select(is_zero(bounds[0]), [V::splat(0.0); 2], mirror(bounds));
    if_valid(bounds, valid & (settled | !straddle))
}

/// `x / y`, for a `y` without zero. The greatest quotient of `[a, b]` and `[c, d]` is at one corner:
///
/// | | `c > 0` | `d < 0` |
/// |---|---|---|
/// | numerator | `b` | `a` |
/// | denominator | `c`, or `d` if `b < 0` | `c`, or `d` if `a < 0` |
///
/// It also returns `None` if a quotient may be a double while its operands are not both doubles. The caller then tests
/// whether that quotient is exact.
#[inline(always)]
pub(crate) fn div<V: Simd, I: Intervals<V>>(x: I, y: I) -> Option<Pair<V>> {
    let (c, d) = ends(y);
    let above = select(is_positive(c), tops(x), bottoms(x));
    let below = select(is_negative(above), d, c);
    if !((is_positive(c) | is_negative(d)) & is_ordinary_divisor(below[0])).all() {
        return None;
    }
    let (bounds, _, settled) = div_up_lanes(above, below);
    let zero = is_zero(above[0]) & is_zero(bounds[0]);
    if_valid(mirror(bounds), settled | zero)
}

/// The roots of the members that are not negative, if there are any.
#[inline(always)]
pub(crate) fn sqrt<V: Simd>(x: impl Intervals<V>) -> Option<Pair<V>> {
    let [hi, lo] = x.gather(Lower, Upper);
    let zero = V::splat(0.0);
    let vanishes = hi.less_eq(zero) & by_side::<V>(f64::NEG_INFINITY, 0.0).less_eq(hi);
    let hi = V::select(vanishes, V::splat(1.0), hi);
    if !can_take_root(hi) {
        return None;
    }
    let (bounds, valid) = sqrt_directed_lanes([hi, lo], outward());
    if_valid(select(vanishes, [zero; 2], bounds), valid)
}
