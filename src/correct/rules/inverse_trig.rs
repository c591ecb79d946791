//! asin, acos, atan and atan2.

use super::trig::tiny;
use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, DomainError, Finite, Infinite, Nan, Zero};
use crate::correct::ziv::{shorten, to_wide};
use crate::elementary::tables::QUARTER_PI;
use crate::elementary::{Acos, Asin, Atan, Atan2};
use crate::wide::Wide;

/// `quarters * pi / 4`, for 0 to 4 quarters.
#[inline(always)]
fn multiple_of_pi(negative: bool, quarters: u64) -> Value {
    let size = Wide::<3>::from_mixed(negative, QUARTER_PI.resize().times(quarters));
    match quarters {
        0 => Zero(negative),
        _ => Finite(shorten(size, true)),
    }
}

impl Rules<1> for Asin {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        (tiny(p)..0).contains(&x.exponent)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(_) => x,
            Finite(x) if x.exponent < 0 => Value::beside(x, true),
            Finite(x) if x.is_unit() => multiple_of_pi(x.negative, 2),
            _ => DomainError,
        }
    }
}

impl Rules<1> for Acos {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        x.exponent < 0
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(_) => multiple_of_pi(false, 2),
            Finite(x) if x.is_unit() => multiple_of_pi(false, 4 * u64::from(x.negative)),
            _ => DomainError,
        }
    }
}

impl Rules<1> for Atan {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        x.exponent >= tiny(p)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Finite(x) => Value::beside(x, false),
            Infinite(negative) => multiple_of_pi(negative, 2),
            _ => x,
        }
    }
}

/// A value that rounds as any magnitude just below `|y / x|` does, with the sign of `y`. `x` is positive.
#[inline(always)]
fn below_quotient(y: Unpacked, x: Unpacked) -> Value {
    if (y.significand | x.significand) as u64 != 0 {
        return Finite(below_long_quotient(y, x));
    }
    // Long division by one word gives the quotient in Q127. An exact quotient may be a boundary, so one unit is
    // taken off it. The last bit is then made sticky.
    let (dividend, divisor) = (y.significand >> 1, x.significand >> 64);
    let rest = (dividend % divisor) << 64;
    let quotient = (dividend / divisor) << 64 | (rest / divisor);
    let nudged = (quotient - u128::from(rest % divisor == 0)) | 1;
    Finite(Unpacked::from_large_fixed(
        y.negative,
        nudged,
        y.exponent - x.exponent - 127,
    ))
}

/// [`below_quotient`] for significands of any length.
///
/// 1. The quotient on four words has a relative error below 2^-246.
/// 2. Taking off 2^-240 of it leaves a value below the exact quotient, by less than 2^-239 of that.
/// 3. No boundary lies between the two, by the argument at `Atan2::covers`.
#[inline(never)]
fn below_long_quotient(y: Unpacked, x: Unpacked) -> Unpacked {
    let quotient = to_wide::<4>(y) / to_wide(x);
    shorten(quotient - quotient.ldexp(-240), true)
}

impl Rules<2> for Atan2 {
    /// If `x > 0` and the exponents differ by more than `p + 2`, the result rounds as a value just below
    /// `q = |y / x|` does:
    ///
    /// 1. `q < 2^-(p + 2)`, so `0 < q - atan q < q^3 / 3 < 2^-(2 p + 5) q`.
    /// 2. `x` and `y` have `p` bits, and a boundary has `p + 1`. So any boundary other than `q` itself is at least
    ///    `2^-(2 p + 1) q` away from `q`.
    /// 3. Hence no boundary lies strictly between `atan q` and `q`.
    #[inline(always)]
    fn covers([y, x]: [Unpacked; 2], p: i32) -> bool {
        x.negative | (x.exponent - y.exponent <= p + 2)
    }

    #[inline(always)]
    fn special([y, x]: [Value; 2]) -> Value {
        let left = u64::from(x.is_negative());
        let quarters = match (y, x) {
            (Nan, _) | (_, Nan) => return Nan,
            (Finite(y), Finite(x)) => return below_quotient(y, x),
            (Infinite(_), Infinite(_)) => 1 + 2 * left,
            (Zero(_), _) | (_, Infinite(_)) => 4 * left,
            _ => 2,
        };
        multiple_of_pi(y.is_negative(), quarters)
    }
}
