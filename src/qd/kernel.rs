//! The quad-double kernels. `u` is 2^-53.
//!
//! The terms of a result are grouped by size into *levels*: a term of level `k` is about `u^k` times the leading one.
//! A kernel adds up each level with error-free sums, whose errors join the next level. Only the last levels round.
//!
//! That is a branch-free accumulation network in the sense of Zhang and Aiken. Their networks are long enough to
//! normalise every input. These stop as soon as nearly every result is normalised, and then test the result. The
//! others go to the slow paths of `real/arithmetic.rs`.
//!
//! The comments here count the roundings, to first order and without underflow. They do not prove the bounds: each says
//! which step it leaves open. The proofs are by machine, in `proofs/src/scalar/qd.rs`, and cover every step. For scale,
//! the bound of a sum or product is `16u⁴`, and that of a quotient or root is `64u⁴`.

use super::Qd;
use crate::Rounding;
use crate::eft::{balanced_two_sum, fast_two_sum, two_prod, two_sum};
use crate::lanes::Lanes;
use crate::real::distil::distil;
use crate::real::evaluate::Words;
use crate::real::format::{Checked, Format, Limbs};
use crate::real::long_division::{quotient, root};
use crate::real::running;
use crate::wide::{Register, pow2};

/// The relative error of a sum or difference, cancellation included.
pub const ADD_BOUND: f64 = pow2(-208);
/// The relative error of a product.
pub const MUL_BOUND: f64 = pow2(-208);
/// The relative error of a quotient.
pub const DIV_BOUND: f64 = pow2(-206);
/// The relative error of a square root.
pub const SQRT_BOUND: f64 = pow2(-206);

/// Whether a first limb is neither zero, whose sign the networks lose, nor at the overflow threshold.
#[inline(always)]
fn in_range<L: Lanes>(first: L) -> L::Mask {
    first.within(f64::MIN_POSITIVE, f64::MAX * (1.0 - pow2(-48)))
}

/// The result `z`. It is finished in the `accurate` lanes in which it is normalised:
/// each `z[k] + z[k + 1]` rounds to `z[k]`.
#[inline(always)]
fn check<L: Lanes>(z: Limbs<L>, accurate: L::Mask) -> Checked<L> {
    let absorbed =
        (z[0] + z[1]).equal(z[0]) & (z[1] + z[2]).equal(z[1]) & (z[2] + z[3]).equal(z[2]);
    Checked {
        limbs: z,
        accurate,
        finished: accurate & absorbed,
    }
}

/// Four limbs from the sums `t` of levels 0 to 4.
///
/// A fast two-sum is exact if its first operand is a multiple of the last place of its second. So only the last limb
/// rounds if, for `k` up to 2, `t[k]` is a multiple of the last place of `t[k + 1]`. A step for which that fails loses
/// up to one last place of `t[k + 1]`.
#[inline(always)]
pub(crate) fn cascade<L: Lanes>(t: [L; 5]) -> Limbs<L> {
    let (z0, rest) = fast_two_sum(t[0], t[1]);
    let (z1, rest) = fast_two_sum(rest, t[2]);
    let (z2, rest) = fast_two_sum(rest, t[3]);
    [z0, z1, z2, rest + t[4]]
}

/// A quotient or root from the five digits of a long division, or no result if that gave none.
///
/// 1. The digits are off by a constant times `u⁵` of the result: see [`long_division`](crate::real::long_division).
/// 2. The first three steps are exact. A digit after the first can be smaller than the next, so two of them need a
///    full two-sum.
/// 3. The last limb rounds, by about `u⁴` of the result.
///
/// The machine proof bounds the constant in step 1.
#[inline(always)]
fn from_digits<L: Lanes>(digits: Option<[L; 5]>) -> Checked<L> {
    let Some(d) = digits else {
        return Checked::declined();
    };
    let (z0, rest) = fast_two_sum(d[0], d[1]);
    let (z1, rest) = two_sum(rest, d[2]);
    let (z2, rest) = two_sum(rest, d[3]);
    let z3 = rest + d[4];
    // An overflow in the remainder shows in the last digit.
    check([z0, z1, z2, z3], z3.abs().less_eq(z0.abs()) & in_range(z0))
}

/// A sum from the sums of its five levels. `size` is the magnitude of the larger first limb of the operands. If the
/// second operand is a double, no level has rounded, and `size` belongs to the first.
///
/// 1. Limb `k` of either operand is at most `u^k size`.
/// 2. So the four two-sums of level 3 have results of at most 2, 4, 8 and 16 times `u³ size`.
/// 3. Level 4 adds up their errors, and is the only level that rounds. Its three additions cost 6, 14 and 30 times
///    `u⁵ size`.
/// 4. A sum is accepted only if it is at least `2^-44 size`. So those `50u⁵ size` are below `0.1u⁴` of it.
/// 5. In [`cascade`], the last limb rounds by about `u⁴` of the sum.
///
/// That leaves the three fast two-sums of `cascade`, whose condition is in doubt where a level cancels. But a level
/// that cancels is still a multiple of the last place of its terms, and if those are small, so is the next level. The
/// machine proof goes through these cases, and shows that the bound holds in each.
#[inline(always)]
fn from_sum<L: Lanes>(size: L, levels: [L; 5]) -> Checked<L> {
    let z = cascade(levels);
    check(
        z,
        in_range(z[0]) & (size * L::splat(pow2(-44))).less_eq(z[0].abs()),
    )
}

/// `x * y` as levels 0 and 1, three terms of level 2, and two of level 3; only those two are rounded.
///
/// Each `x[i] y[j]` is first added to `x[j] y[i]`, so `x * y` and `y * x` have the same bits.
#[inline(always)]
fn partial_products<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> ([L; 2], [L; 3], [L; 2]) {
    let (p00, e00) = two_prod(x[0], y[0]);
    let (p01, e01) = two_prod(x[0], y[1]);
    let (p10, e10) = two_prod(x[1], y[0]);
    let (p02, e02) = two_prod(x[0], y[2]);
    let (p20, e20) = two_prod(x[2], y[0]);
    let (p11, e11) = two_prod(x[1], y[1]);

    let (a, a_error) = balanced_two_sum(p01, p10);
    let (t1, t1_error) = balanced_two_sum(a, e00);

    let (b, b_error) = balanced_two_sum(p02, p20);
    let (c, c_error) = balanced_two_sum(e01, e10);
    let (d, d_error) = balanced_two_sum(b, p11);
    let (e, e_error) = balanced_two_sum(c, a_error);

    let products =
        x[1].mul_add(y[2], x[0].mul_add(y[3], e02)) + x[2].mul_add(y[1], x[3].mul_add(y[0], e20));
    let errors = ((b_error + c_error) + e11) + (d_error + e_error);
    ([p00, t1], [d, e, t1_error], [products, errors])
}

impl Format for Qd {
    const GRID_BITS: Option<i32> = None;
    const TOLERANCE: f64 = pow2(-209);
    const FUNCTION_BOUND: f64 = pow2(-210);
    const COMPLEX_BOUND: f64 = pow2(-204);
    const TERM_BOUND: f64 = pow2(-204);
    const SWEEP_PERIOD: usize = 4;
    const PRODUCT_COST: usize = 10;
    const TUNED_SUM: bool = true;

    type KernelWords = Words<4, 8>;

    #[inline(always)]
    fn add_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        let (s0, e0) = balanced_two_sum(x[0], y[0]);
        let (s1, e1) = balanced_two_sum(x[1], y[1]);
        let (s2, e2) = balanced_two_sum(x[2], y[2]);
        let (s3, e3) = balanced_two_sum(x[3], y[3]);
        let (t1, f1) = balanced_two_sum(s1, e0);
        let (s2, f2) = balanced_two_sum(s2, e1);
        let (s3, f3) = balanced_two_sum(s3, e2);
        let (t2, g2) = balanced_two_sum(s2, f1);
        let (s3, g3) = balanced_two_sum(s3, f2);
        let (t3, h3) = balanced_two_sum(s3, g2);
        // The larger operand sets the limit, so that `x + y` and `y + x` are accepted or rejected together.
        let size = x[0].abs().greater(y[0].abs());
        from_sum(size, [s0, t1, t2, t3, ((e3 + f3) + g3) + h3])
    }

    /// Scale the first limbs into [1, 2), so that limb `k` is at most `u^k`. Levels 0 to 2 are exact, and the
    /// roundings in level 4 are of order `u⁵`. The other errors are at most these, in units of `u⁴`:
    ///
    /// | step | error |
    /// |---|--:|
    /// | leaving out `x[1] y[3]`, `x[2] y[2]` and `x[3] y[1]` | 3 |
    /// | the five roundings in `products`, in [`partial_products`] | 12 |
    /// | the four roundings in `errors` there | 16 |
    /// | rounding the last limb, relative to the product | about 1 |
    ///
    /// That is twice [`MUL_BOUND`]. Also, if level 2 cancels, it need not be a multiple of the last place of level 3,
    /// and [`cascade`] then rounds once more.
    ///
    /// The machine proof shows that these worst cases exclude one another. For example, large terms of level 2 leave
    /// errors that add exactly, and small terms leave small errors.
    #[inline(always)]
    fn mul_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        let ([t0, t1], [d, e, t1_error], [products, errors]) = partial_products(x, y);
        let (f, f_error) = two_sum(d, t1_error);
        let (t2, t2_error) = two_sum(e, f);

        let (g, g_error) = two_sum(products, errors);
        let (h, h_error) = two_sum(f_error, t2_error);
        let (t3, t3_error) = two_sum(g, h);

        let z = cascade([t0, t1, t2, t3, (g_error + h_error) + t3_error]);
        check(z, in_range(z[0]))
    }

    #[inline(always)]
    fn div_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        from_digits(quotient::<L, 5, 4>(x, y))
    }

    #[inline(always)]
    fn sqrt_lanes<L: Lanes>(x: Limbs<L>) -> Checked<L> {
        from_digits(root(x))
    }

    #[inline(always)]
    fn add_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        let (t0, error) = two_sum(x[0], y);
        let (t1, error) = two_sum(x[1], error);
        let (t2, error) = two_sum(x[2], error);
        let (t3, t4) = two_sum(x[3], error);
        from_sum(x[0].abs(), [t0, t1, t2, t3, t4])
    }

    #[inline(always)]
    fn mul_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        let (p0, e0) = two_prod(x[0], y);
        let (p1, e1) = two_prod(x[1], y);
        let (p2, e2) = two_prod(x[2], y);
        let (t1, t1_error) = two_sum(p1, e0);
        let (a, a_error) = two_sum(p2, e1);
        let (t2, t2_error) = two_sum(a, t1_error);
        let (t3, t4) = two_sum(x[3].mul_add(y, e2) + a_error, t2_error);
        let z = cascade([p0, t1, t2, t3, t4]);
        check(z, in_range(z[0]))
    }

    #[inline(always)]
    fn div_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        from_digits(quotient::<L, 5, 1>(x, [y; 4]))
    }

    #[inline(always)]
    fn add_product_lanes<L: Lanes>(sum: Limbs<L>, x: Limbs<L>, y: Limbs<L>) -> Limbs<L> {
        let ([t0, t1], [d, e, t1_error], [products, errors]) = partial_products(x, y);
        let (f, f_error) = balanced_two_sum(d, e);
        let (t2, t2_error) = balanced_two_sum(f, t1_error);
        running::add::<Self, L>(
            sum,
            [t0, t1, t2, (products + (errors + f_error)) + t2_error],
        )
    }

    fn take_limbs(sum: &mut Register, mode: Rounding) -> Option<Limbs> {
        let [a, b, c] = [(); 3].map(|()| sum.take(Rounding::Nearest));
        distil([a, b, c, sum.round(mode)])
    }
}
