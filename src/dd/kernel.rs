//! The double-double kernels, rounding to nearest. `u` is 2^-53.
//!
//! A sum or product is first computed as `head - excess`, where `head` is the rough result and `excess` a small
//! correction. The correction is negated for the sake of zeros: a zero correction comes out as +0, and subtracting
//! +0 keeps the sign of a zero `head`.
//!
//! The comments derive each bound to its leading order. `proofs/src/scalar/dd.rs` checks it by machine,
//! with every order and with underflow.

use super::{Dd, functions, power};
use crate::Rounding;
use crate::eft::fast_two_sum;
use crate::lanes::{Lanes, Mask};
use crate::real::distil::distil;
use crate::real::evaluate::Words;
use crate::real::format::{Checked, Format, Limbs, is_ordinary_divisor};
use crate::wide::{Register, pow2};

/// `[hi, lo]`.
pub(crate) type Pair<L> = [L; 2];

const U2: f64 = pow2(-106);

/// The least operand of a quotient or root. From here up, underflow in a correction costs less than 2^-170 of the value.
pub(crate) const SMALLEST_OPERAND: f64 = pow2(-900);

/// `a + b` rounded, and by how much it exceeds the exact sum.
#[inline(always)]
fn sum_and_excess<L: Lanes>(a: L, b: L) -> (L, L) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, ((sum - b_part) - a) + (b_part - b))
}

/// `head - excess`, normalised.
#[inline(always)]
pub(super) fn remove<L: Lanes>(head: L, excess: L) -> Pair<L> {
    let hi = head - excess;
    [hi, head.sub_on_multiplier(hi) - excess]
}

/// The relative error of a sum or difference, cancellation included. See `add_parts`.
pub const ADD_BOUND: f64 = 4.0 * U2;

/// `x + y` as `(head, excess, lows)`: the sum is `head - excess`, exactly if `lows` is zero.
///
/// This is AccurateDWPlusDW of Joldes, Muller and Popescu, "Tight and rigorous error bounds for
/// basic building blocks of double-word arithmetic", who prove `3u² + 13u³`.
#[inline(always)]
pub(super) fn add_parts<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (L, L, L) {
    // `sum_and_excess` of the high limbs and of the low ones, side by side.
    let sums @ [highs, lows] = L::add_pairs(x, y);
    let [highs_excess, lows_excess] = match (x[0].by_magnitude(y[0]), x[1].by_magnitude(y[1])) {
        (Some(high), Some(low)) => {
            L::sub_pairs(L::sub_pairs(sums, [high.0, low.0]), [high.1, low.1])
        }
        _ => {
            let y_parts = L::sub_pairs(sums, x);
            L::add_pairs(
                L::sub_pairs(L::sub_pairs(sums, y_parts), x),
                L::sub_pairs(y_parts, y),
            )
        }
    };
    let excess = highs_excess - lows;
    let head = highs - excess;
    let rounding = head.sub_on_multiplier(highs).add_on_multiplier(excess);
    (head, rounding + lows_excess, lows)
}

/// The relative error of a product. See `mul_parts`.
pub const MUL_BOUND: f64 = 6.0 * U2;

/// `x * y` as `head - excess`. Every step treats `x` and `y` alike, so the product commutes.
///
/// Scale the high limbs into [1, 2), so that the low ones are at most `u`. The absolute errors are then:
///
/// 1. The cross products `x[0] y[1]` and `x[1] y[0]` are below `2u`, so each rounds by at most `u²`.
/// 2. Their sum, `cross`, rounds by at most `2u²`, and by `u²` if it is below `2u`.
/// 3. The error of `head` is found exactly, and is a multiple of `4u²`. Subtracting `cross` from it costs:
///    - nothing if `head < 2` and `|cross| >= 2u`: both terms are multiples of `4u²`, and together at most `4u`;
///    - `2u²` if `head < 2` and `|cross| < 2u`;
///    - `4u²` if `head >= 2`.
/// 4. Subtracting `x[1] y[1]` errs by no more than that term, which is at most `u²`.
///
/// So steps 2 and 3 together cost `3u²` if `head < 2`, and else `6u²`. The total is `6u²` for a product above 1, and
/// `9u²` for one near 2 or above. If a high limb is 1, the product can be just below 1, but then one cross product and
/// step 3 are exact.
///
/// The last step is not fused, since an underflow there would give -0.
#[inline(always)]
pub(super) fn mul_parts<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (L, L) {
    let head = x[0] * y[0];
    let cross = x[0] * y[1] + x[1] * y[0];
    let excess = (-x[0]).mul_add(y[0], head) - cross;
    (head, excess - x[1] * y[1])
}

/// The relative error of a quotient. See `div_parts`.
pub const DIV_BOUND: f64 = 10.0 * U2;

/// `x / y` as `head + tail`, for `|x| >= SMALLEST_OPERAND`.
///
/// Scale the high limbs into [1, 2). The remainder `x[0] - head y[0]` is exact. [`div_remainders`] extends it to `first`
/// and `rest`, and `tail` is `rest / y[0]`. Terms in `u³` are left out below.
///
/// If `head >= 1`, the error is at most `9u²` of the quotient:
///
/// 1. `first`, `rest` and `tail` are below `4u`, so each rounds by at most `2u²`.
/// 2. Dividing by `y[0]` in place of `y` costs `(2 + head)u²`.
/// 3. The total is `(8 + head)u²`, and the quotient is about `head`.
///
/// If `head < 1`, it is at most `8u²` of the quotient:
///
/// 1. `first` rounds by at most `u²` and `rest` by `2u²`, which is `3u²` of `x`.
/// 2. `tail` is below `2.5u` of the quotient.
/// 3. Its rounding and the missing `y[1]` each change it by `u` of itself, which is `5u²` together.
#[inline(always)]
fn div_parts<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (L, L) {
    let (head, _, rest) = div_remainders(x, y);
    (head, rest / y[0])
}

/// `(head, first, rest)`: the quotient of the high limbs, `x - head y[0]` rounded, and `first - head y[1]` rounded.
#[inline(always)]
pub(crate) fn div_remainders<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (L, L, L) {
    let head = x[0] / y[0];
    let first = (-head).mul_add(y[0], x[0]) + x[1];
    (head, first, (-head).mul_add(y[1], first))
}

/// The relative error of a square root. See `sqrt_parts`.
pub const SQRT_BOUND: f64 = 4.0 * U2;

/// `sqrt(x)` as `head + tail`, for `x >= SMALLEST_OPERAND`: one Newton step from `head`, the root of `x[0]`.
///
/// Relative to the root, and without terms in `u³`, the error is at most `25/8 u²`:
///
/// 1. `x[0] - head²` is exact, and adding `x[1]` to it costs `u²`.
/// 2. Dividing by `2 head` costs `u²`.
/// 3. The Newton step leaves out `tail² / (2 head)`. Since `|tail| <= 1.5u head`, that is `9/8 u²`.
#[inline(always)]
fn sqrt_parts<L: Lanes>(x: Pair<L>) -> (L, L) {
    let (head, rest) = sqrt_remainder(x);
    (head, rest / (head + head))
}

/// The root `head` of the high limb, and `x - head²` rounded.
#[inline(always)]
pub(crate) fn sqrt_remainder<L: Lanes>(x: Pair<L>) -> (L, L) {
    let head = x[0].sqrt();
    (head, (-head).mul_add(head, x[0]) + x[1])
}

/// Whether no step overflowed or met a special value: either leaves `hi` infinite or NaN.
#[inline(always)]
pub(super) fn is_finite<L: Lanes>(hi: L) -> L::Mask {
    hi.is_finite()
}

#[inline(always)]
fn if_finite<L: Lanes>([hi, lo]: Pair<L>) -> Checked<L> {
    Checked::new([hi, lo, L::splat(0.0), L::splat(0.0)], is_finite(hi))
}

/// Whether a quotient's kernel applies in every lane, given the high limbs.
#[inline(always)]
pub(crate) fn can_divide<L: Lanes>(x: L, y: L) -> bool {
    (x.within(SMALLEST_OPERAND, f64::MAX) & is_ordinary_divisor(y)).all()
}

/// Whether a root's kernel applies in every lane, given the high limb.
#[inline(always)]
pub(crate) fn can_take_root<L: Lanes>(x: L) -> bool {
    L::splat(SMALLEST_OPERAND).less_eq(x).all()
}

#[inline(always)]
fn from_parts<L: Lanes>((head, tail): (L, L)) -> Checked<L> {
    if_finite(fast_two_sum(head, tail).into())
}

/// A [running sum](crate::real::running) with a product added. `x` and `y` are the high limbs of the factors, and `lows`
/// holds their low limbs, or is `None` for plain doubles.
///
/// This is a `two_sum` of `sum[0]` and the rounded product. Its step `product - part` is fused, and so picks up the
/// rounding error of the product as well.
#[inline(always)]
pub(crate) fn add_product<L: Lanes>(
    sum: Limbs<L>,
    [x, y]: [L; 2],
    lows: Option<[L; 2]>,
) -> Limbs<L> {
    let high = sum[0] + x * y;
    let part = high - sum[0];
    let mut lost = sum[0] - (high - part);
    let mut rest = x.mul_add(y, -part);
    if let Some([x_low, y_low]) = lows {
        (lost, rest) = (x_low.mul_add(y, lost), x.mul_add(y_low, rest));
    }
    let low = sum[1] + rest.add_on_multiplier(lost);
    [high, low.pinned_in_register(), sum[2], sum[3]]
}

impl Format for Dd {
    const GRID_BITS: Option<i32> = None;
    const TOLERANCE: f64 = pow2(-104);
    const FUNCTION_BOUND: f64 = pow2(-105);
    const COMPLEX_BOUND: f64 = pow2(-101);
    /// The error for each term of a dot product, as a multiple of `A`, the sum of the terms' magnitudes.
    ///
    /// To first order, `add_product` makes these errors for a product `p`:
    ///
    /// 1. `lost` starts below `u|p|`, and `rest` below `uA + 2u|p|`. Each then gains a cross product of at most `u|p|`.
    /// 2. Their four roundings, and leaving out the product of the low limbs, cost `3u²A + 11u²|p|`.
    /// 3. The low part of the sum is below `uA` after a sweep, and each term adds at most `uA + 3u|p|` to it.
    /// 4. So at the `j`-th term after a sweep, it rounds by `(j + 1)u²A`, plus `3u²` of the terms since that sweep.
    /// 5. A sweep comes every 16 terms. So `j + 1` is 9.5 on average, and each `p` counts 16 times at most in step 4.
    ///
    /// For `n` terms that makes `(12.5n + 59)u²A`, or `(n²/2 + 7.5n + 11)u²A` before the first sweep. Either is below
    /// `16(n + 2)u²A`. The published bound is `16(n + 4)u²A`, which leaves `32u²A` for merging sums and for scaling.
    /// `proofs/src/blas` checks the bound with every order.
    const TERM_BOUND: f64 = pow2(-102);
    const SWEEP_PERIOD: usize = 16;
    const PRODUCT_COST: usize = 1;
    const TUNED_SUM: bool = false;
    const FINITE_IS_FINISHED: bool = true;

    type KernelWords = Words<2, 4>;

    #[inline(always)]
    fn add_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        let (head, excess, _) = add_parts([x[0], x[1]], [y[0], y[1]]);
        if_finite(remove(head, excess))
    }

    #[inline(always)]
    fn mul_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        let (head, excess) = mul_parts([x[0], x[1]], [y[0], y[1]]);
        if_finite(remove(head, excess))
    }

    #[inline(always)]
    fn div_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        if !can_divide(x[0], y[0]) {
            return Checked::declined();
        }
        from_parts(div_parts([x[0], x[1]], [y[0], y[1]]))
    }

    #[inline(always)]
    fn sqrt_lanes<L: Lanes>(x: Limbs<L>) -> Checked<L> {
        if !can_take_root(x[0]) {
            return Checked::declined();
        }
        from_parts(sqrt_parts([x[0], x[1]]))
    }

    #[inline(always)]
    fn add_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        let (head, excess) = sum_and_excess(x[0], y);
        if_finite(remove(head, excess - x[1]))
    }

    #[inline(always)]
    fn mul_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        let head = x[0] * y;
        if_finite(remove(head, (-x[0]).mul_add(y, head) - x[1] * y))
    }

    #[inline(always)]
    fn div_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        if !can_divide(x[0], y) {
            return Checked::declined();
        }
        let head = x[0] / y;
        from_parts((head, ((-head).mul_add(y, x[0]) + x[1]) / y))
    }

    #[inline(always)]
    fn add_product_lanes<L: Lanes>(sum: Limbs<L>, x: Limbs<L>, y: Limbs<L>) -> Limbs<L> {
        add_product(sum, [x[0], y[0]], Some([x[1], y[1]]))
    }

    fn take_limbs(sum: &mut Register, mode: Rounding) -> Option<Limbs> {
        let [hi, lo] = distil([sum.take(Rounding::Nearest), sum.round(mode)])?;
        Some([hi, lo, 0.0, 0.0])
    }

    #[inline(always)]
    fn own_powi(self, n: i64) -> Option<Self> {
        power::powi(self, n)
    }

    #[inline(always)]
    fn own_rootn(self, n: i64) -> Option<Self> {
        power::rootn(self, n)
    }

    #[inline(always)]
    fn own_rsqrt(self) -> Option<Self> {
        power::rsqrt(self)
    }

    #[inline(always)]
    fn own_exp(self, shared: fn(Self) -> Self) -> Self {
        functions::exp(self, shared)
    }

    #[inline(always)]
    fn own_log(self, shared: fn(Self) -> Self) -> Self {
        functions::log(self, shared)
    }

    #[inline(always)]
    fn own_sin(self, shared: fn(Self) -> Self) -> Self {
        functions::sin(self, shared)
    }

    #[inline(always)]
    fn own_cos(self, shared: fn(Self) -> Self) -> Self {
        functions::cos(self, shared)
    }

    #[inline(always)]
    fn own_sincos(self, shared: fn(Self) -> (Self, Self)) -> (Self, Self) {
        functions::sincos(self, shared)
    }
}
