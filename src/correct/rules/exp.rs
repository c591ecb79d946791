//! exp, exp2, exp10 and expm1.

use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, Finite, Infinite, Zero};
use crate::elementary::{Exp, Exp2, Exp10, Expm1};

/// Whether `2^-(p + 3) <= |x| < 2^huge`.
///
/// Below that range `|10^x - 1| < 2^-(p + 1)`, so `10^x`, `e^x` and `2^x` are beside 1.
/// Above it the caller's power is out of range in every format.
#[inline(always)]
fn is_moderate(x: Unpacked, p: i32, huge: i32) -> bool {
    (-p - 3..huge).contains(&x.exponent)
}

/// The special cases of `b^x`, for a base `b` above 1.
#[inline(always)]
fn special_power(x: Value) -> Value {
    match x {
        Finite(x) if x.exponent < 0 => Value::beside(Unpacked::ONE, !x.negative),
        Finite(x) => Value::out_of_range(false, !x.negative),
        Infinite(true) => Zero(false),
        Infinite(false) => x,
        _ => Value::ONE,
    }
}

impl Rules<1> for Exp {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        is_moderate(x, p, 14)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        special_power(x)
    }
}

impl Rules<1> for Exp2 {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        is_moderate(x, p, 15)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        special_power(x)
    }

    #[inline(always)]
    fn known_case([x]: [Unpacked; 1], _: i32) -> Option<Value> {
        Some(Finite(Unpacked::ONE.ldexp(x.small_integer()?)))
    }
}

impl Rules<1> for Exp10 {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        is_moderate(x, p, 13)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        special_power(x)
    }

    /// For an integer `n >= 0`, `10^n = 5^n * 2^n` is returned exactly if `5^n` fits 128 bits.
    #[inline(always)]
    fn known_case([x]: [Unpacked; 1], _: i32) -> Option<Value> {
        let n = x.small_integer()?;
        let odd = 5u128.checked_pow(n.try_into().ok()?)?;
        Some(Finite(Unpacked::from_fixed(false, odd, n)))
    }
}

impl Rules<1> for Expm1 {
    const LEAVES_RANGE: bool = true;

    /// Three ranges are special:
    ///
    /// - For `|x| < 2^-(p + 1)` the result is beside `x`, since `|expm1(x) / x - 1| < |x|`.
    /// - From `x = -3 p / 4` down it is beside -1, since `e^x < 2^-(p + 4)`.
    /// - From `x = 2^14` up it overflows.
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        (-p - 1..14).contains(&x.exponent) & (!x.negative | x.is_below(3 * p as u16 / 4))
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Finite(x) if x.exponent < 0 => Value::beside(x, !x.negative),
            Finite(x) if x.negative => Value::beside(Unpacked::ONE.with_sign(true), false),
            Finite(_) => Value::out_of_range(false, true),
            Infinite(true) => Value::unit(true),
            _ => x,
        }
    }
}
