//! The usual cases of the arithmetic, on `N` intervals at once, one or two, without a branch on signs.
//!
//! Lanes 0 and 1 find the lower endpoints, and lanes 2 and 3 the upper ones. Where the operation has
//! only an upper bound, the first two are mirrored: the lower bound of `X * Y` is minus the upper
//! bound of `-X * Y`. A kernel returns `None` for empty operands, infinite results and the ends of
//! the range; [`Ddi`]'s own methods then take over.

use super::Ddi;
use super::Side::{self, Lower, Upper};
use crate::Dd;
use crate::dd::directed::{are_doubles, div_up_lanes, mul_up_lanes, sqrt_directed_lanes};
use crate::dd::kernel::{Pair, can_take_root};
use crate::eft::{fast_two_sum, two_sum};
use crate::lanes::{Lanes, Mask, Vector};
use crate::real::kernels::is_ordinary_divisor;
use crate::wide::pow2;

/// Whether `bound`, which is within 2^-100 of some number, is finite and shows that this is not a
/// double, and that no double lies between the two.
#[inline(always)]
pub(super) fn is_clear_of_doubles<L: Lanes>(bound: Pair<L>) -> L::Mask {
    // The margin covers a low limb that was rounded outward as it underflowed.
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

/// One endpoint of each interval in lanes 0 and 1, and one in lanes 2 and 3. A lone one is repeated.
#[inline(always)]
fn gather<V: Vector, const N: usize>(x: [Ddi; N], first: Side, second: Side) -> Pair<V> {
    let (a, b) = (x[0].end(first), x[N - 1].end(first));
    let (c, d) = (x[0].end(second), x[N - 1].end(second));
    if N == 1 {
        [
            V::from_array([a.hi, a.hi, c.hi, c.hi]),
            V::from_array([a.lo, a.lo, c.lo, c.lo]),
        ]
    } else {
        V::interleave(
            V::from_array([a.hi, a.lo, c.hi, c.lo]),
            V::from_array([b.hi, b.lo, d.hi, d.lo]),
        )
        .into()
    }
}

/// Negates lanes 0 and 1.
#[inline(always)]
fn mirror<V: Vector>(x: Pair<V>) -> Pair<V> {
    let signs = V::from_array([-0.0, -0.0, 0.0, 0.0]);
    [x[0].xor_bits(signs), x[1].xor_bits(signs)]
}

/// The upper endpoints of `-x` and of `x`.
#[inline(always)]
fn tops<V: Vector, const N: usize>(x: [Ddi; N]) -> Pair<V> {
    mirror(gather(x, Lower, Upper))
}

/// The lower endpoints of `-x` and of `x`.
#[inline(always)]
fn bottoms<V: Vector, const N: usize>(x: [Ddi; N]) -> Pair<V> {
    mirror(gather(x, Upper, Lower))
}

/// The lower and the upper endpoints of `x`, each twice.
#[inline(always)]
fn ends<V: Vector, const N: usize>(x: [Ddi; N]) -> (Pair<V>, Pair<V>) {
    (gather(x, Lower, Lower), gather(x, Upper, Upper))
}

/// The intervals with lower endpoints in lanes 0 and 1 and upper ones in 2 and 3, if all are valid.
#[inline(always)]
fn scatter<V: Vector, const N: usize>(bounds: Pair<V>, valid: V::Mask) -> Option<[Ddi; N]> {
    let (first, second) = V::interleave(bounds[0], bounds[1]);
    let mut results = [from_limbs(second.to_array()); N];
    results[0] = from_limbs(first.to_array());
    valid.all().then_some(results)
}

#[inline(always)]
fn from_limbs([a, b, c, d]: [f64; 4]) -> Ddi {
    Ddi {
        lo: Dd { hi: a, lo: b },
        hi: Dd { hi: c, lo: d },
    }
}

/// A bound of `x + y`, upper where `direction` is 1 and lower where it is -1, and the lanes in which
/// it holds and is exact if the sum is a double.
///
/// With `u = 2^-53`, the three roundings of the low-order terms cost `3u |lows| + u² |highs|` and
/// terms of higher order, which a pad of `4u size` covers. Unless the high limbs cancel, so that
/// `|lows| > 8u |highs|`, the two are below `62u²` of the sum. There is no error if `lows` is zero,
/// nor if `size` is subnormal, and then the pad rounds to twice itself at most. So a low limb of
/// `16u size` keeps the sum from being a double. An overflow leaves that limb infinite or NaN.
#[inline(always)]
fn usual_sum<L: Lanes>(x: Pair<L>, y: Pair<L>, direction: L) -> (Pair<L>, L::Mask) {
    let ((highs, highs_error), lows) = (two_sum(x[0], y[0]), x[1] + y[1]);
    let size = highs.abs().mul_add(L::splat(pow2(-53)), lows.abs());
    let size = L::select(is_zero(lows), lows, size);
    let padded = size.mul_add(direction * L::splat(pow2(-51)), lows);
    let (hi, lo) = fast_two_sum(highs, highs_error + padded);
    let mild = lows
        .abs()
        .greater(lo.abs())
        .less_eq(highs.abs() * L::splat(pow2(-50)));
    ([hi, lo], mild & size.less_eq(lo.abs() * L::splat(pow2(49))))
}

/// An upper bound of `x + y` after any cancellation, exact if the sum is a double, and the lanes in
/// which it holds.
///
/// These are the steps and the pad of `directed::add_up`, with the two errors kept that it drops.
/// They are below 2^-103 of the sum, so if that is a double, it is `hi` and they cancel `lo`.
#[inline(always)]
fn sum_up_lanes<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (Pair<L>, L::Mask) {
    let (highs, highs_error) = two_sum(x[0], y[0]);
    let (lows, lows_error) = two_sum(x[1], y[1]);
    let (middle, middle_error) = two_sum(highs_error, lows);
    let (head, head_error) = fast_two_sum(highs, middle);
    let (tail, tail_error) = two_sum(head_error, lows_error);
    let (hi, lo) = fast_two_sum(head, tail);
    // Adding zero makes a zero limb positive, as it is when another lane takes the branch.
    let mut sum = [hi, lo + L::splat(0.0)];
    if !(is_zero(middle_error) & is_zero(tail_error)).all() {
        let (rest, last) = two_sum(middle_error, tail_error);
        let exact = is_zero(last) & (is_zero(rest) | is_zero(lo + rest));
        let padded = fast_two_sum(head, head.abs().mul_add(L::splat(pow2(-103)), tail));
        sum = select(exact, [hi, sum[1] + rest], padded.into());
    }
    (sum, sum[0].abs().less_eq(L::splat(f64::MAX)))
}

/// The endpoints that meet in `x + y`, or in `x - y` if `SUBTRACT`.
#[inline(always)]
fn summands<V: Vector, const N: usize, const SUBTRACT: bool>(
    x: [Ddi; N],
    y: [Ddi; N],
) -> (Pair<V>, Pair<V>) {
    if SUBTRACT {
        let [hi, lo] = gather::<V, N>(y, Upper, Lower);
        (gather(x, Lower, Upper), [-hi, -lo])
    } else {
        (gather(x, Lower, Upper), gather(y, Lower, Upper))
    }
}

/// -1 in the lanes of lower endpoints and 1 in those of upper ones.
#[inline(always)]
fn outward<V: Vector>() -> V {
    V::from_array([-1.0, -1.0, 1.0, 1.0])
}

/// The part of [`add`] that needs few registers. It also declines deep cancellation.
#[inline(always)]
pub(super) fn usual_add<V: Vector, const SUBTRACT: bool>(x: Ddi, y: Ddi) -> Option<[Ddi; 1]> {
    let (x, y) = summands::<V, 1, SUBTRACT>([x], [y]);
    let (bounds, settled) = usual_sum(x, y, outward());
    scatter(bounds, settled)
}

/// `x + y`, or `x - y` if `SUBTRACT`.
#[inline(always)]
pub(crate) fn add<V: Vector, const N: usize, const SUBTRACT: bool>(
    x: [Ddi; N],
    y: [Ddi; N],
) -> Option<[Ddi; N]> {
    let (x, y) = summands::<V, N, SUBTRACT>(x, y);
    let (bounds, settled) = usual_sum(x, y, outward());
    if settled.all() {
        return scatter(bounds, settled);
    }
    let (careful, valid) = sum_up_lanes(mirror(x), mirror(y));
    scatter(select(settled, bounds, mirror(careful)), settled | valid)
}

/// `[a, b] * [c, d]` is greatest at one corner, or at one of two if both straddle zero:
///
/// | | `c >= 0` | `c < 0 < d` | `d <= 0` |
/// |---|---|---|---|
/// | `a >= 0` | `b d` | `b d` | `a d` |
/// | `a < 0 < b` | `b d` | `a c`, `b d` | `a c` |
/// | `b <= 0` | `b c` | `a c` | `a c` |
#[inline(always)]
pub(crate) fn mul<V: Vector, const N: usize>(x: [Ddi; N], y: [Ddi; N]) -> Option<[Ddi; N]> {
    let (a, b, (c, d)) = (bottoms::<V, N>(x), tops::<V, N>(x), ends::<V, N>(y));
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
    // The pad of the lesser product could pass a greater one that is a double.
    let doubles = are_doubles(a, b) & are_doubles(c, d);
    let settled = other_valid & (is_clear_of_doubles(bounds) | doubles);
    // Several corners can give zero, so its sign would depend on the order of the operands.
    let bounds = select(is_zero(bounds[0]), [V::splat(0.0); 2], mirror(bounds));
    scatter(bounds, valid & (settled | !straddle))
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
pub(crate) fn div<V: Vector, const N: usize>(x: [Ddi; N], y: [Ddi; N]) -> Option<[Ddi; N]> {
    let (c, d) = ends::<V, N>(y);
    let above = select(is_positive(c), tops(x), bottoms(x));
    let below = select(is_negative(above), d, c);
    if !((is_positive(c) | is_negative(d)) & is_ordinary_divisor(below[0])).all() {
        return None;
    }
    let (bounds, valid) = div_up_lanes(above, below);
    let settled = is_clear_of_doubles(bounds) | are_doubles(above, below);
    let zero = is_zero(above[0]) & is_zero(bounds[0]);
    scatter(mirror(bounds), (valid & settled) | zero)
}

/// A root of a double-double that may be a double is declined.
#[inline(always)]
pub(crate) fn sqrt<V: Vector, const N: usize>(x: [Ddi; N]) -> Option<[Ddi; N]> {
    let x = gather::<V, N>(x, Lower, Upper);
    if !can_take_root(x[0]) {
        return None;
    }
    let (bounds, valid) = sqrt_directed_lanes(x, outward());
    scatter(
        bounds,
        valid & (is_clear_of_doubles(bounds) | is_zero(x[1])),
    )
}
