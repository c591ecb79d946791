//! asin, acos, atan and atan2, all as the angle of a point.

use super::format::{Class, F80, Number};
use super::function::{Binary, Unary};
use super::quick::{
    Quick, complement_if, exact_mul, high, mul_high, quotient, rarely, shift_down, swap_if,
};
use super::roots::{ROOT_ERROR, sqrt};
use super::round::{Estimate, Outcome, relative_78, round};
use super::series::quartic;
use super::tables::{ARCTANGENT, ATAN_TERMS, PI};
use super::trig::TINY;
use super::ziv::{accurate_from, argument, grow};
use crate::{Rounding, elementary};

/// The error of [`angle`], in units of 2^-78. With `z < 0.26 * 2^-14` within 2, `1 - atan t / t` is
/// within 0.7 + 2.6 from [`quartic`] + 0.1 left out. The absolute error, 2^-115, adds 0.07 to a
/// result above 2^-33.
const ATAN_ERROR: u64 = relative_78(4);

/// The angle of the point `(x, y)`.
#[inline(always)]
fn angle(y: Quick, x: Quick) -> Quick {
    // Reflect into the first octant, where the angle is atan(rise / run).
    let gap = x.exponent - y.exponent;
    if gap > 32 && !x.negative {
        rarely();
        // atan q = q (1 - q^2 / 3), within 2^-128.
        let q = y.over(x);
        let change = shift_down(
            exact_mul(high(q.significand), third_square(q)),
            -2 * q.exponent - 2,
        );
        return Quick::from_fixed(q.negative, q.significand - change, q.exponent - 127);
    }
    let steep = gap - i32::from(high(y.significand) > high(x.significand)) < 0;
    let (rise, run) = swap_if(steep, y.significand, x.significand);
    let (rise, run) = (shift_down(rise, gap.abs() + 9), run >> 9);
    // atan(rise / run) = atan(i / 256) + atan(t), with i chosen from below so that t >= 0.
    let i = (((rise >> 95) as u32) << 8) / ((run >> 95) as u32 + 1);
    let (above, below) = (
        (rise << 8) - run * u128::from(i),
        (run << 8) + rise * u128::from(i),
    );
    let shift = high(below).leading_zeros() % 2;
    let t = quotient(above << shift, below << shift);
    let t_71 = (t >> 56) as u64;
    let cubic = exact_mul(t_71, quartic(mul_high(t_71, t_71), &ATAN_TERMS, true)) >> 22;
    let octant = (ARCTANGENT[i as usize % 256] + t - cubic) >> 1;
    // 0 + a, pi/2 - a, pi/2 + a or pi - a, in Q126.
    const AXES: [u128; 4] = [0, PI >> 1, PI, PI >> 1];
    let axis = AXES[usize::from(steep) + 2 * usize::from(x.negative)];
    let magnitude = axis.wrapping_add(complement_if(steep != x.negative, octant));
    Quick::from_fixed(y.negative, magnitude, -126)
}

/// A third of the square of `q`'s significand, in Q62.
#[inline(always)]
fn third_square(q: Quick) -> u64 {
    mul_high(high(q.significand), high(q.significand)) / 3
}

/// The rounding of `quarters * pi / 4`, for 0 to 4 quarters.
fn multiple_of_pi(negative: bool, quarters: u32, mode: Rounding) -> Outcome {
    match quarters {
        0 => Outcome::exact(F80::ZERO.with_sign(negative)),
        _ => round(
            Quick::from_fixed(negative, (PI >> 2) * u128::from(quarters), -126),
            mode,
        ),
    }
}

/// `sqrt(1 - x^2)` for `|x| < 1`. The difference is exact where it cancels.
#[inline(always)]
fn other_leg(x: Number) -> Quick {
    let square = exact_mul(x.significand, x.significand) >> ((-2 - 2 * x.exponent) as u32).min(126);
    sqrt(Quick::from_fixed(false, square.wrapping_neg(), -128))
}

pub(crate) struct Asin;

impl Unary for Asin {
    #[inline(always)]
    fn covers(x: Number) -> bool {
        (TINY..0).contains(&x.exponent)
    }

    fn special(x: F80, mode: Rounding) -> Outcome {
        match x.class() {
            Class::Zero => Outcome::exact(x),
            Class::Finite(x) if x.exponent < 0 => Outcome::beside(x, true, mode),
            Class::Finite(x) if x.is_unit() => multiple_of_pi(x.negative, 2, mode),
            _ => Outcome::DOMAIN_ERROR,
        }
    }

    #[inline(always)]
    fn estimate(x: Number) -> Estimate {
        Estimate {
            value: angle(x.into(), other_leg(x)),
            error: ATAN_ERROR + ROOT_ERROR,
        }
    }

    accurate_from!(asin);
}

pub(crate) struct Acos;

impl Unary for Acos {
    #[inline(always)]
    fn covers(x: Number) -> bool {
        x.exponent < 0
    }

    fn special(x: F80, mode: Rounding) -> Outcome {
        match x.class() {
            Class::Zero => multiple_of_pi(false, 2, mode),
            Class::Finite(x) if x.is_unit() => {
                multiple_of_pi(false, 4 * u32::from(x.negative), mode)
            }
            _ => Outcome::DOMAIN_ERROR,
        }
    }

    #[inline(always)]
    fn estimate(x: Number) -> Estimate {
        Estimate {
            value: angle(other_leg(x), x.into()),
            error: ATAN_ERROR + ROOT_ERROR,
        }
    }

    accurate_from!(acos);
}

pub(crate) struct Atan;

impl Unary for Atan {
    #[inline(always)]
    fn covers(x: Number) -> bool {
        x.exponent >= TINY
    }

    fn special(x: F80, mode: Rounding) -> Outcome {
        match x.class() {
            Class::Zero => Outcome::exact(x),
            Class::Finite(x) => Outcome::beside(x, false, mode),
            Class::Infinite => multiple_of_pi(x.is_sign_negative(), 2, mode),
        }
    }

    #[inline(always)]
    fn estimate(x: Number) -> Estimate {
        Estimate {
            value: angle(x.into(), Quick::ONE),
            error: ATAN_ERROR,
        }
    }

    accurate_from!(atan);
}

/// The rounding of a result just below `y / x` in magnitude, with no boundary between the two.
fn below_quotient(y: Number, x: Number, mode: Rounding) -> Outcome {
    let (dividend, divisor) = (u128::from(y.significand) << 64, u128::from(x.significand));
    let rest = (dividend % divisor) << 2;
    let twice = (dividend / divisor) << 3 | (rest / divisor) << 1;
    let nudged = if rest % divisor == 0 {
        twice - 1
    } else {
        twice + 1
    };
    round(
        Quick::from_fixed(y.negative, nudged, y.exponent - x.exponent - 67),
        mode,
    )
}

pub(crate) struct Atan2;

impl Binary for Atan2 {
    /// A quotient `q` of two 64-bit numbers is a rounding boundary or 2^-129 of itself away from
    /// one, and beyond this limit `atan q` is within 2^-133 of it.
    #[inline(always)]
    fn covers(y: Number, x: Number) -> bool {
        x.negative | (x.exponent - y.exponent <= 66)
    }

    fn special(y: F80, x: F80, mode: Rounding) -> Outcome {
        if x.is_nan() || y.is_nan() {
            return Outcome::nan(y, x);
        }
        let left = u32::from(x.is_sign_negative());
        let quarters = match (y.class(), x.class()) {
            (Class::Finite(y), Class::Finite(x)) => return below_quotient(y, x, mode),
            (Class::Infinite, Class::Infinite) => 1 + 2 * left,
            (Class::Zero, _) | (_, Class::Infinite) => 4 * left,
            _ => 2,
        };
        multiple_of_pi(y.is_sign_negative(), quarters, mode)
    }

    #[inline(always)]
    fn estimate(y: Number, x: Number) -> Estimate {
        Estimate {
            value: angle(y.into(), x.into()),
            error: ATAN_ERROR,
        }
    }

    fn accurate(y: Number, x: Number, mode: Rounding) -> Outcome {
        let first = elementary::atan2(&argument(y), &argument(x));
        round(
            grow(first, || elementary::atan2(&argument(y), &argument(x))),
            mode,
        )
    }
}
