//! asin, acos, atan and atan2.
//!
//! Each is the angle of a point. The point is reflected into the first octant, where its angle is `a + atan t` or
//! `a + asin t`, with a tabulated `a` and a small `t`. A polynomial gives the function of `t`.

use std::hint::select_unpredictable;

use super::arithmetic::{DIVIDE_ERROR, TIMES_ERROR, divide, in_units, quotient, relative};
use super::function::Stages;
use super::long::{Long, lift, to_unpacked};
use super::roots::{ROOT_ERROR, sqrt};
use super::series::{SCALE_ERROR, Series};
use super::tables::{ARCSINE, ARCTANGENT, ASIN, ATAN, COSINE, PI};
use crate::correct::{Estimate, Unpacked, swap_if};
use crate::elementary::{Acos, Asin, Atan, Atan2};
use crate::wide::Fixed;
use crate::wide::words::{complement_if, high, mul_wide, shl, shr, sign_and_size};

/// Below this exponent a tangent or a sine needs no table.
const SMALL: i32 = -9;

/// The error that [`with_rest`] adds, in units of Q135:
///
/// | step | atan | asin |
/// |---|---|---|
/// | the polynomial, within `2^19 + 13` units of Q128, times `t^3` | 0.6 | 1.5 |
/// | `t^2`, and the two products | 4.2 | 3.6 |
/// | the two complements, in place of negations of `t` | 2 | 2 |
const REST_ERROR: u64 = 8;

/// The error of `sqrt(1 - x^2)` in u: half that of the product `(1 - x) (1 + x)`, and the root's own.
const LEG_ERROR: u64 = TIMES_ERROR / 2 + ROOT_ERROR;

/// Where an angle lies, given its reflection into the first octant.
#[derive(Clone, Copy)]
struct Octant {
    /// Whether it is nearer to the vertical axis.
    steep: bool,
    /// Whether it is beyond a right angle.
    left: bool,
    negative: bool,
}

impl Octant {
    /// The angle whose reflection is `a` in Q190, with an error of `count` units of Q135.
    #[inline(always)]
    fn unfold(self, a: Long, count: u64) -> Estimate {
        // 0 + a, pi/2 - a, pi - a or pi/2 + a.
        static AXES: [Long; 3] = [Fixed::ZERO, half(PI), PI];
        let axis = AXES[select_unpredictable(self.steep, 1, 2 * usize::from(self.left))];
        let size = axis + a.complement_if(self.steep != self.left);
        let value = to_unpacked(self.negative, size, 190);
        Estimate {
            value,
            error: in_units(value, count, -135) + 1,
        }
    }

    /// The angle whose reflection is `a`, below `1.001 * 2^SMALL` and within `count` u.
    #[inline(always)]
    fn unfold_small(self, a: Unpacked, count: u64) -> Estimate {
        if self.steep | self.left {
            return self.unfold(lift(a.to_fixed(135), 55), count);
        }
        relative(a.with_sign(self.negative), count)
    }
}

const fn half(Fixed([a, b, c]): Long) -> Long {
    Fixed([a >> 1, a << 63 | b >> 1, b << 63 | c >> 1])
}

/// `a ± t (1 + v p(v))` in Q190, for `t` in Q135. Here `v` is `t^2`, negated if `alternating`.
#[inline(always)]
fn with_rest<const HEAD: usize, const TAIL: usize>(
    a: Long,
    (minus, t): (bool, u128),
    p: &Series<HEAD, TAIL>,
    alternating: bool,
) -> Long {
    let z = shr(mul_wide(t, t), 14);
    let change = mul_wide(mul_wide(t, z), p.at(z, alternating));
    let rest = if alternating { t - change } else { t + change };
    a + lift(complement_if(minus, rest), 55)
}

/// The angle of the point `(x, y)`.
#[inline(always)]
fn angle_of_point(y: Unpacked, x: Unpacked) -> Estimate {
    // In the first octant the angle is atan(rise / run).
    let gap = x.exponent - y.exponent;
    let steep = gap - i32::from(high(y.significand) > high(x.significand)) < 0;
    let octant = Octant {
        steep,
        left: x.negative,
        negative: y.negative,
    };
    let (rise, run) = swap_if(steep, y.significand, x.significand);
    if -gap.abs() < SMALL {
        let ratio = divide(Unpacked::new(-gap.abs(), rise), Unpacked::new(0, run));
        return octant.unfold_small(ATAN.odd(ratio, true), DIVIDE_ERROR + SCALE_ERROR);
    }
    // atan(rise / run) = atan(c) + atan(t), with c = i / 256 and t = (rise - c run) / (run + c rise).
    let rise = shr(rise, gap.unsigned_abs());
    let (short_rise, short_run) = ((high(rise) >> 41) as u32, (high(run) >> 41) as u32);
    let i = (((short_rise << 8) + short_run / 2) / (short_run + 1)).min(256);
    let (minus, above) = sign_and_size(rise.wrapping_sub(shr(run, 8) * u128::from(i)));
    // A negative numerator was complemented, which left its magnitude 1 too small.
    let above = above + u128::from(minus);
    let half_below = (run >> 1) + shr(rise, 9) * u128::from(i);
    let shift = u32::from(half_below >> 127 == 0);
    // In units of Q135, the quotient errs by 4.9. The divisor has lost bits only if i <= 4, and that changes t by
    // at most 4.1. Together these are the 9 units below.
    let t = quotient(shl(above, 7 + shift), shl(half_below, shift));
    let angle = with_rest(ARCTANGENT[i as usize], (minus, t), &ATAN, true);
    octant.unfold(angle, 9 + REST_ERROR)
}

/// `asin x`, or `acos x` if `complement`, for `|x| < 1`.
#[inline(always)]
fn arcsine(x: Unpacked, complement: bool) -> Estimate {
    const SQRT_HALF: u64 = (1u128 << 127).isqrt() as u64;
    let x_128 = x.to_fixed(128);
    let x_is_long = high(x_128) > SQRT_HALF;
    let octant = Octant {
        steep: x_is_long != complement,
        left: complement & x.negative,
        negative: !complement & x.negative,
    };
    if x.exponent < SMALL {
        return octant.unfold_small(ASIN.odd(x, false), SCALE_ERROR);
    }
    // |x| and y = sqrt((1 - |x|) (1 + |x|)) are the legs of a right triangle. Both factors are exact.
    let more = Unpacked::new(0, x_128 >> 1 | 1 << 127);
    let y = sqrt(Unpacked::from_fixed(false, x_128.wrapping_neg(), -128).times(more));
    if y.exponent < SMALL {
        return octant.unfold_small(ASIN.odd(y, false), LEG_ERROR + 1 + SCALE_ERROR);
    }
    // With sin a = i / 256, the angle opposite the shorter leg is a + asin(t), where t = short cos a - long sin a.
    let (short, long) = swap_if(x_is_long, x.significand, y.significand);
    let exponent = select_unpredictable(x_is_long, y.exponent, x.exponent);
    let i = ((high(short) >> (54 - exponent)).div_ceil(2) as usize).min(ARCSINE.len() - 1);
    // Both products are in Q135, modulo 2^-7. The long leg is from 0.7 to below 1.
    let first = shl(mul_wide(short, COSINE[i]), (exponent - SMALL) as u32);
    let t = first.wrapping_sub((long >> 1).wrapping_mul(i as u128));
    // Both products are below (i + 1) / 256, so 1 u of either is below i + 1 units of Q135.
    // In multiples of i + 1 units, t errs by:
    // - LEG_ERROR from y, which is a factor of only one product;
    // - 7 from computing the first product;
    // - 1.5 from computing the second.
    let count = (LEG_ERROR + 9) * (i as u64 + 1) + REST_ERROR;
    octant.unfold(with_rest(ARCSINE[i], sign_and_size(t), &ASIN, false), count)
}

impl Stages<1> for Asin {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        arcsine(x, false)
    }
}

impl Stages<1> for Acos {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        arcsine(x, true)
    }
}

impl Stages<1> for Atan {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        if x.exponent < SMALL {
            return relative(ATAN.odd(x, true), SCALE_ERROR);
        }
        angle_of_point(x, Unpacked::ONE)
    }
}

impl Stages<2> for Atan2 {
    #[inline(always)]
    fn estimate([y, x]: [Unpacked; 2]) -> Estimate {
        angle_of_point(y, x)
    }
}
