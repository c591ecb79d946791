//! log, log2, log10 and log1p.

use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, DomainError, Finite, Infinite, Pole, Zero};
use crate::elementary::{Log, Log1p, Log2, Log10};

/// The logarithm of a zero, an infinity or a negative number.
#[inline(always)]
fn special_log(x: Value) -> Value {
    match x {
        Zero(_) => Pole(true),
        Infinite(false) => x,
        _ => DomainError,
    }
}

impl Rules<1> for Log {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        !x.negative
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        special_log(x)
    }

    #[inline(always)]
    fn known_case([x]: [Unpacked; 1], _: i32) -> Option<Value> {
        x.is_unit().then_some(Zero(false))
    }
}

impl Rules<1> for Log2 {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        !x.negative
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        special_log(x)
    }

    #[inline(always)]
    fn known_case([x]: [Unpacked; 1], _: i32) -> Option<Value> {
        x.is_power_of_two().then(|| Value::integer(x.exponent))
    }
}

impl Rules<1> for Log10 {
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        !x.negative
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        special_log(x)
    }

    /// The result is exact if `x = 10^n = 5^n * 2^n`. Then `n` is the exponent of the last bit set in `x`.
    #[inline(always)]
    fn known_case([x]: [Unpacked; 1], _: i32) -> Option<Value> {
        let n = x.last_bit();
        (5u128.checked_pow(n.try_into().ok()?)? == x.odd_part()).then(|| Value::integer(n))
    }
}

impl Rules<1> for Log1p {
    /// For `|x| < 2^-(p + 1)` the result is beside `x`, since `|log1p(x) / x - 1| < |x|`.
    #[inline(always)]
    fn covers([x]: [Unpacked; 1], p: i32) -> bool {
        (x.exponent >= -p - 1) & (!x.negative | (x.exponent < 0))
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(_) | Infinite(false) => x,
            Finite(x) if x.exponent < 0 => Value::beside(x, x.negative),
            Finite(x) if x.is_unit() => Pole(true),
            _ => DomainError,
        }
    }
}
