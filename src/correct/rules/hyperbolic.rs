//! The hyperbolic functions and their inverses.

use super::trig::tiny;
use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, DomainError, Finite, Infinite, Pole, Zero};
use crate::elementary::{Acosh, Asinh, Atanh, Cosh, Sinh, Tanh};

/// From this exponent on sinh and cosh overflow.
const HUGE: i32 = 14;

impl Rules<1> for Sinh {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        (tiny(p)..HUGE).contains(&x.exponent)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Finite(x) if x.exponent < 0 => Value::beside(x, true),
            Finite(x) => Value::out_of_range(x.negative, true),
            _ => x,
        }
    }
}

impl Rules<1> for Cosh {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        (tiny(p)..HUGE).contains(&x.exponent)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(_) => Value::ONE,
            Finite(x) if x.exponent < 0 => Value::beside(Unpacked::ONE, true),
            Finite(_) => Value::out_of_range(false, true),
            _ => Infinite(false),
        }
    }
}

impl Rules<1> for Tanh {
    /// From `|x| = 3 p / 8` on the result is beside ±1, since `1 - tanh |x| < 2 e^(-2 |x|) < 2^-(p + 4)`.
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        x.exponent >= tiny(p) && x.is_below(3 * p as u16 / 8)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Finite(x) if x.exponent < 0 => Value::beside(x, false),
            Finite(x) => Value::beside(Unpacked::ONE.with_sign(x.negative), false),
            Infinite(negative) => Value::unit(negative),
            _ => x,
        }
    }
}

impl Rules<1> for Asinh {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        x.exponent >= tiny(p)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        x.number().map_or(x, |x| Value::beside(x, false))
    }
}

impl Rules<1> for Acosh {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        !x.negative && x.exponent >= 0 && !x.is_unit()
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Value::ONE => Zero(false),
            Infinite(false) => x,
            _ => DomainError,
        }
    }
}

impl Rules<1> for Atanh {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        (tiny(p)..0).contains(&x.exponent)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(_) => x,
            Finite(x) if x.exponent < 0 => Value::beside(x, true),
            Finite(x) if x.is_unit() => Pole(x.negative),
            _ => DomainError,
        }
    }
}
