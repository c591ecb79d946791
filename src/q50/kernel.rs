//! The q50 kernels. `ufp(x)` is the largest power of two that is not above `|x|`.
//!
//! Each kernel finds the first limb from a rough result, and sorts what is left by size into three sums, or *levels*.
//! The terms of levels 1 and 2 are rounded to a *grid*, the multiples of a power of two that the operands fix. They
//! then add exactly, and only level 3 rounds. `grid.rs` has the tools.
//!
//! The bounds and the normal form are machine-checked, in `proofs/src/scalar/q50.rs`.

use super::Q50;
use super::grid::{
    Grid, SMALLEST, first_limb, from_digits, from_double, from_quad, in_range, product_levels,
    renormalise,
};
use crate::Rounding;
use crate::eft::{fast_two_sum, two_prod};
use crate::lanes::{Lanes, Mask};
use crate::real::evaluate::Words;
use crate::real::format::{Checked, Format, Limbs};
use crate::real::long_division::{quotient, root};
use crate::real::running;
use crate::wide::{Register, pow2};

/// The error of a sum or difference, relative to the larger operand.
pub const ADD_BOUND: f64 = pow2(-200);
/// The error of a product, relative to the largest power of two not above it.
pub const MUL_BOUND: f64 = 274.0 * pow2(-203);
/// The relative error of a quotient.
pub const DIV_BOUND: f64 = pow2(-193);
/// The relative error of a square root.
pub const SQRT_BOUND: f64 = pow2(-193);

/// A quotient or root from the digits of a long division, or no result if that gave none.
#[inline(always)]
fn checked_digits<L: Lanes>(digits: Option<[L; 4]>) -> Checked<L> {
    let Some(digits) = digits else {
        return Checked::declined();
    };
    let z = from_digits(digits);
    // An overflow in the remainder shows in the last limb.
    Checked::new(z, z[3].abs().less_eq(z[0].abs()) & in_range(z[0]))
}

/// Limbs for `sum` on the grids of a first limb with this `exponent`, the last rounded in `mode`.
fn cut(sum: &mut Register, exponent: i32, mode: Rounding) -> Limbs {
    let mut x = [0.0; 4];
    for (k, limb) in (0..).zip(&mut x) {
        let step = exponent - 49 - 50 * k;
        if k == 3 || step <= -1074 {
            *limb = sum.round(mode);
            break;
        }
        let fits = sum.round_to_multiple(step, Rounding::Nearest).abs() < pow2(step + 50);
        let direction = if fits {
            Rounding::Nearest
        } else {
            Rounding::TowardZero
        };
        *limb = sum.take_multiple(step, direction);
    }
    x
}

/// `(x[k], y[k])`, exchanged where `swap` is true.
#[inline(always)]
fn order<L: Lanes>(swap: L::Mask, x: L, y: L) -> (L, L) {
    (L::select(swap, y, x), L::select(swap, x, y))
}

/// `x * y` as four terms, one for each level of a [running sum](running).
///
/// Let `W` be `ufp(x[0]) ufp(y[0])`. The grids are set by `ufp(t0)`, which is `W` or `2W` even for a subnormal operand.
/// The second and third terms are multiples of `2^-99 ufp(t0)` and `2^-149 ufp(t0)`. Each is below 2^53 such steps, and
/// so is exact.
#[inline(always)]
pub(crate) fn product_terms<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Limbs<L> {
    let (t0, error) = two_prod(x[0], y[0]);
    let [middle, t2, t3] = product_levels(x, y, t0.ufp());
    [t0, middle + error, t2, t3]
}

impl Format for Q50 {
    const GRID_BITS: Option<i32> = Some(50);
    const TOLERANCE: f64 = pow2(-200);
    const FUNCTION_BOUND: f64 = pow2(-193);
    const COMPLEX_BOUND: f64 = pow2(-190);
    const TERM_BOUND: f64 = pow2(-196);
    const SWEEP_PERIOD: usize = 4;
    const PRODUCT_COST: usize = 10;
    const TUNED_SUM: bool = true;

    type KernelWords = Words<4, 8>;

    /// The limbs of the smaller operand are split on the grids of the larger. A sum in which more than 40 bits cancel
    /// is left to the slow path, since its first limb can depend on the operands' third limbs.
    #[inline(always)]
    fn add_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        let swap = x[0].abs().less(y[0].abs());
        let ((a0, b0), (a1, b1)) = (order(swap, x[0], y[0]), order(swap, x[1], y[1]));
        let ((a2, b2), (a3, b3)) = (order(swap, x[2], y[2]), order(swap, x[3], y[3]));
        let (head, spill) = fast_two_sum(a0, b0);
        let z0 = first_limb(head + (x[1] + y[1]));

        let (middle, fine) = (Grid::new(a0.ufp(), -99), Grid::new(a0.ufp(), -149));
        let (m0, rest0) = middle.split(spill);
        let (m1, rest1) = middle.split(b1);
        let (f0, rest0) = fine.split(rest0);
        let (f1, rest1) = fine.split(rest1);
        let (f2, rest2) = fine.split(b2);

        let z1 = ((head - z0) + a1) + (m0 + m1);
        let z2 = ((a2 + f2) + f1) + f0;
        let z3 = (((b3 + rest2) + rest1) + rest0) + a3;
        let shallow = (a0.abs() * L::splat(pow2(-40))).less_eq(z0.abs());
        Checked::new(renormalise(z0, z1, z2, z3), shallow & in_range(z0))
    }

    /// Yamanaka and Oishi's Algorithm 7 splits each partial product at its own leading bit, so the sums of the parts
    /// round. Here all are split on grids that `W = ufp(x[0]) ufp(y[0])` fixes.
    ///
    /// The errors, in units of `2^-203 W`:
    ///
    /// | step | error |
    /// |---|--:|
    /// | leaving out `x[1] y[3]`, `x[2] y[2]` and `x[3] y[1]`, each below 32 | 96 |
    /// | adding up what level 2 leaves over: all multiples of `2^-198 W` | 0 |
    /// | each half of `smallest` in [`product_levels`] rounds by 2 and by 4 | 12 |
    /// | adding the two halves | 8 |
    /// | adding what level 2 left over | 16 |
    /// | rounding the last limb | 4 |
    ///
    /// That is 136. The product's leading bit is at least `W / 2`, so the error is at most `272 * 2^-203` of that bit.
    /// [`MUL_BOUND`] has room for the still smaller products.
    #[inline(always)]
    fn mul_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        let anchor = x[0].ufp() * y[0].ufp();
        let [middle, z2, z3] = product_levels(x, y, anchor);
        // `middle` could stand for the cross products, but is ready later.
        let z0 = first_limb(x[0].mul_add(y[0], x[0] * y[1] + x[1] * y[0]));
        let z1 = middle + x[0].mul_add(y[0], -z0);
        // The product lies between W / 2 and 4W. A subnormal operand makes W zero.
        let in_range = anchor.within(2.0 * SMALLEST, pow2(1018));
        Checked::new(renormalise(z0, z1, z2, z3), in_range)
    }

    #[inline(always)]
    fn div_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
        checked_digits(quotient::<L, 4, 4>(x, y))
    }

    #[inline(always)]
    fn sqrt_lanes<L: Lanes>(x: Limbs<L>) -> Checked<L> {
        checked_digits(root(x))
    }

    #[inline(always)]
    fn add_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        Self::add_lanes(x, from_double(y))
    }

    #[inline(always)]
    fn mul_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        Self::mul_lanes(x, from_double(y))
    }

    #[inline(always)]
    fn div_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L> {
        checked_digits(quotient::<L, 4, 1>(x, [y; 4]))
    }

    #[inline(always)]
    fn add_product_lanes<L: Lanes>(sum: Limbs<L>, x: Limbs<L>, y: Limbs<L>) -> Limbs<L> {
        running::add::<Self, L>(sum, product_terms(x, y))
    }

    #[inline(always)]
    fn from_absorbed_lanes<L: Lanes>(limbs: Limbs<L>) -> Checked<L> {
        if !in_range(limbs[0]).all() {
            return Checked::declined();
        }
        let (limbs, nearest) = from_quad(limbs);
        Checked::new(limbs, nearest)
    }

    /// If the first limb rounds up to a power of two, the steps of the grids double, which can cost the last limb a bit
    /// or more. The finer grids below that power are then tried too, so that every value that has a normalised form
    /// gets one.
    fn take_limbs(sum: &mut Register, mode: Rounding) -> Option<Limbs> {
        let exponent = sum.exponent()?;
        let first = sum.round_to_multiple(exponent - 49, Rounding::Nearest);
        if !(-1025..1023).contains(&exponent) || first.abs() < pow2(exponent + 1) {
            return Some(cut(sum, exponent, mode));
        }
        let coarse = cut(&mut sum.clone(), exponent + 1, mode);
        // Below 2^-900 the last limb reaches 2^-1074 on either grid.
        let finer = (exponent >= -900).then(|| cut(sum, exponent, mode));
        Some(
            finer
                .filter(|x| x[3].abs() < coarse[3].abs())
                .unwrap_or(coarse),
        )
    }
}
