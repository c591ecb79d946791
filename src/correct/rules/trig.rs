//! sin, cos and tan, and sinpi and cospi.

use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, DomainError, Finite, Zero};
use crate::elementary::{Cos, Cospi, Sin, Sinpi, Tan};

/// An `x` with an exponent below this has `x^2 / 2 < 2^-(p + 1)`.
///
/// The odd functions that use this limit differ from `x` by less than `|x|^3 / 2`, so they are beside `x`.
/// The even ones differ from 1 by about `x^2 / 2`, and are beside 1.
#[inline(always)]
pub(super) const fn tiny(p: i32) -> i32 {
    -(p + 1) / 2
}

/// The special cases of an odd function that is undefined at infinity and, for tiny `x`, larger
/// than `x` in magnitude if `above`.
#[inline(always)]
fn special_odd(x: Value, above: bool) -> Value {
    match x {
        Zero(_) => x,
        Finite(x) => Value::beside(x, above),
        _ => DomainError,
    }
}

impl Rules<1> for Sin {
    const BELOW_ONE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        x.exponent >= tiny(p)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        special_odd(x, false)
    }
}

impl Rules<1> for Cos {
    const BELOW_ONE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        x.exponent >= tiny(p)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(_) => Value::ONE,
            Finite(_) => Value::beside(Unpacked::ONE, false),
            _ => DomainError,
        }
    }
}

impl Rules<1> for Tan {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        x.exponent >= tiny(p)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        special_odd(x, true)
    }
}

impl Rules<1> for Sinpi {
    const LEAVES_RANGE: bool = true;
    const BELOW_ONE: bool = true;

    /// At multiples of 1/2 the result is exact.
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        x.last_bit() < -1
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            // |x| is an odd number of halves. The sine is negative at 3 of them, modulo 4.
            Finite(x) if x.last_bit() == -1 => Value::unit(x.negative ^ (x.odd_part() % 4 == 3)),
            Zero(_) | Finite(_) => Zero(x.is_negative()),
            _ => DomainError,
        }
    }
}

impl Rules<1> for Cospi {
    const BELOW_ONE: bool = true;

    /// At multiples of 1/2 the result is exact. The limit for a tiny `x` is 2 less than that of cos, since the
    /// angle `pi x` is below `4 x`.
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        (x.last_bit() < -1) & (x.exponent >= tiny(p) - 2)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(_) => Value::ONE,
            Finite(x) => match x.last_bit() {
                ..-1 => Value::beside(Unpacked::ONE, false),
                -1 => Zero(false),
                last_bit => Value::unit(last_bit == 0),
            },
            _ => DomainError,
        }
    }
}
