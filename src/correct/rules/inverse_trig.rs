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

/// A result just below `y / x` in magnitude, with no boundary between the two. `x` is positive.
#[inline(always)]
fn below_quotient(y: Unpacked, x: Unpacked) -> Value {
    if (y.significand | x.significand) as u64 != 0 {
        return Finite(below_long_quotient(y, x));
    }
    // Long division by one word gives the quotient in Q127. An exact one loses a unit.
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

/// [`below_quotient`] for any significands. It falls short by less than 2^-239 of the quotient, which on
/// four words is within 2^-246, and then loses 2^-240 of itself.
#[inline(never)]
fn below_long_quotient(y: Unpacked, x: Unpacked) -> Unpacked {
    let quotient = to_wide::<4>(y) / to_wide(x);
    shorten(quotient - quotient.ldexp(-240), true)
}

impl Rules<2> for Atan2 {
    /// A quotient `q` of two numbers is a boundary, or at least `2^-(2 p + 1)` of itself away from
    /// one. Beyond this limit `atan q` is below `q` by less than `2^-(2 p + 5)` of it.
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
