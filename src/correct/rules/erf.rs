//! erf and erfc.

use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, Finite, Infinite, Zero};
use crate::elementary::{Erf, Erfc};

/// From this argument on, erf is beside 1: `erfc 7 < 2^-74` serves 64 bits, and `erfc 9 < 2^-120` serves 113.
#[inline(always)]
const fn saturated(p: i32) -> u16 {
    if p <= 64 { 7 } else { 9 }
}

/// From this argument on, `erfc x < 2^-16524`, which is far below the subnormal numbers.
const VANISHED: u16 = 107;

impl Rules<1> for Erf {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        x.is_below(saturated(p))
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Finite(x) => Value::beside(Unpacked::ONE.with_sign(x.negative), false),
            Infinite(negative) => Value::unit(negative),
            _ => x,
        }
    }
}

impl Rules<1> for Erfc {
    const LEAVES_RANGE: bool = true;

    /// Three ranges are special:
    ///
    /// - For `|x| < 2^-(p + 2)` the result is beside 1, since `|erf x| < 2 |x|`.
    /// - From `-saturated(p)` down it is beside 2.
    /// - From [`VANISHED`] up it underflows.
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        (x.exponent >= -p - 2) & (x.is_below(saturated(p)) | (!x.negative & x.is_below(VANISHED)))
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        let two = Unpacked::ONE.ldexp(1);
        match x {
            Finite(x) if x.exponent < 0 => Value::beside(Unpacked::ONE, x.negative),
            Finite(x) if x.negative => Value::beside(two, false),
            Finite(_) => Value::out_of_range(false, false),
            Infinite(true) => Finite(two),
            Infinite(false) => Zero(false),
            _ => Value::ONE,
        }
    }
}
