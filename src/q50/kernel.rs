//! The q50 kernels. Each finds the first limb from a rough result, then sums what is left exactly
//! on two grids that the operands fix, and a third level in floating point.

use super::Q50;
use super::grid::{Grid, first_limb, from_digits, from_double, in_range, renormalise};
use crate::Rounding;
use crate::eft::fast_two_sum;
use crate::lanes::Lanes;
use crate::real::Real;
use crate::real::digits::{SMALLEST_OPERAND, quotient, root};
use crate::real::kernels::{Checked, Kernels};
use crate::wide::{Register, ilogb, pow2};

/// The error of a sum or difference, relative to the larger operand. Measured.
pub const ADD_BOUND: f64 = pow2(-200);
/// The error of a product, relative to the largest power of two not above it. Measured.
pub const MUL_BOUND: f64 = 274.0 * pow2(-203);
/// The relative error of a quotient. Measured.
pub const DIV_BOUND: f64 = pow2(-193);
/// The relative error of a square root. Measured.
pub const SQRT_BOUND: f64 = pow2(-193);

/// A quotient or root of a value whose first limb is `operand`.
#[inline(always)]
fn if_large_enough<L: Lanes>(operand: L, digits: [L; 4]) -> Checked<L> {
    let z = from_digits(digits);
    // An overflow in the remainder shows in the last limb.
    let sound = L::splat(SMALLEST_OPERAND).less_eq(operand) & z[3].abs().less_eq(z[0].abs());
    Checked::new(z, sound & in_range(z[0]))
}

/// `(x[k], y[k])`, exchanged where `swap` is true.
#[inline(always)]
fn order<L: Lanes>(swap: L::Mask, x: L, y: L) -> (L, L) {
    (L::select(swap, y, x), L::select(swap, x, y))
}

impl Kernels for Q50 {
    /// The smaller operand is cut on the grids of the larger. It declines when more than 40 bits
    /// cancel, since the first limb then depends on the third ones.
    #[inline(always)]
    fn add_lanes<L: Lanes>(x: [L; 4], y: [L; 4]) -> Checked<L> {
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

    /// Yamanaka and Oishi's Algorithm 7 splits each partial product at its own first place, so its
    /// sums of them round. Here all are split on grids fixed by `W = ufp(x[0]) ufp(y[0])`.
    ///
    /// In units of `2^-203 W`, the products left out are below 96, and level 3 rounds by less than 80.
    #[inline(always)]
    fn mul_lanes<L: Lanes>(x: [L; 4], y: [L; 4]) -> Checked<L> {
        let z0 = first_limb(x[0].mul_add(y[0], x[0].mul_add(y[1], x[1] * y[0])));
        let anchor = x[0].ufp() * y[0].ufp();

        let mut middle = Grid::new(anchor, -98).sum();
        let rest1 = middle.add_product(x[0], y[1]) + middle.add_product(x[1], y[0]);
        let z1 = middle.total() + x[0].mul_add(y[0], -z0);

        let mut fine = Grid::new(anchor, -147).sum();
        let rest2 = fine.add_product(x[0], y[2])
            + fine.add_product(x[2], y[0])
            + fine.add_product(x[1], y[1]);
        let z2 = fine.total() + rest1;

        let outer = x[3].mul_add(y[0], x[0] * y[3]);
        let z3 = x[2].mul_add(y[1], x[1].mul_add(y[2], outer)) + rest2;
        // The product lies between W / 2 and 4W. A subnormal operand makes W zero.
        Checked::new(
            renormalise(z0, z1, z2, z3),
            anchor.within(pow2(-999), pow2(1018)),
        )
    }

    #[inline(always)]
    fn div_lanes<L: Lanes>(x: [L; 4], y: [L; 4]) -> Checked<L> {
        if_large_enough(x[0].abs(), quotient::<L, 4, 4>(x, y))
    }

    #[inline(always)]
    fn sqrt_lanes<L: Lanes>(x: [L; 4]) -> Checked<L> {
        if_large_enough(x[0], root(x))
    }

    #[inline(always)]
    fn add_double_lanes<L: Lanes>(x: [L; 4], y: L) -> Checked<L> {
        Self::add_lanes(x, from_double(y))
    }

    #[inline(always)]
    fn mul_double_lanes<L: Lanes>(x: [L; 4], y: L) -> Checked<L> {
        Self::mul_lanes(x, from_double(y))
    }

    #[inline(always)]
    fn div_double_lanes<L: Lanes>(x: [L; 4], y: L) -> Checked<L> {
        if_large_enough(x[0].abs(), quotient::<L, 4, 1>(x, [y; 4]))
    }

    fn take_limbs(sum: &mut Register, mode: Rounding) -> Option<[f64; 4]> {
        let mut exponent = sum.exponent().filter(|&exponent| exponent <= 1023)?;
        let mut x = [0.0; 4];
        for k in 0..4 {
            let step = if k < 3 {
                exponent - 49 - 50 * k as i32
            } else {
                -1074
            };
            if step <= -1074 {
                x[k] = sum.round(mode);
                break;
            }
            x[k] = sum.take_multiple(step, Rounding::Nearest);
            if x[k].is_infinite() {
                x[k] = sum.take_multiple(step, Rounding::TowardZero);
            }
            exponent = ilogb(x[0]);
        }
        (exponent < 1023 || Self { x }.abs() <= Self::MAX).then_some(x)
    }
}
