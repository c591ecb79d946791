//! tgamma and lgamma.

use crate::correct::encoding::Encoding;
use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, DomainError, Finite, Infinite, Pole, Zero};
use crate::elementary::{Lgamma, Tgamma};

/// From this exponent on the gamma function is out of range. For a positive argument it is above 2^19000.
/// For a negative one its magnitude is below 2^-19000, even at the numbers nearest to a pole.
const OUT_OF_RANGE: i32 = 11;

#[inline(always)]
fn is_pole(x: Unpacked) -> bool {
    x.negative & (x.last_bit() >= 0)
}

/// Whether the gamma function is negative. It is on (-1, 0), (-3, -2), and so on.
#[inline(always)]
fn is_negative(x: Unpacked) -> bool {
    x.negative && !is_pole(x) && (x.exponent < 0 || x.significand >> (127 - x.exponent) & 1 == 0)
}

/// -1 where the gamma function is negative and at -0, and otherwise 1.
#[inline]
pub(crate) fn gamma_sign(x: impl Encoding) -> i32 {
    match x.value() {
        Finite(x) if is_negative(x) => -1,
        Zero(true) => -1,
        _ => 1,
    }
}

/// `n!`, if 128 bits hold its odd part.
fn factorial(n: u32) -> Option<Unpacked> {
    let odd = (1..=n).try_fold(1u128, |product, k| {
        product.checked_mul((k >> k.trailing_zeros()).into())
    })?;
    Some(Unpacked::from_fixed(
        false,
        odd,
        (n - n.count_ones()) as i32,
    ))
}

impl Rules<1> for Tgamma {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        (x.exponent < OUT_OF_RANGE) & !is_pole(x)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Zero(negative) => Pole(negative),
            Finite(x) if !is_pole(x) => Value::out_of_range(is_negative(x), !x.negative),
            Infinite(false) => x,
            _ => DomainError,
        }
    }

    #[inline(always)]
    fn known_case([x]: [Unpacked; 1], p: i32) -> Option<Value> {
        if x.is_power_of_two() && x.exponent < -p {
            // gamma(x) = 1 / x - 0.577... + O(x). Here 1 / x is a number of the format, and the second term is
            // below 2^-(p + 1) of it, perhaps by more than the accurate path could resolve.
            return Some(Value::beside(x.ldexp(-2 * x.exponent), x.negative));
        }
        factorial(x.small_integer()? as u32 - 1).map(Finite)
    }
}

impl Rules<1> for Lgamma {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x]: [Unpacked; 1], _: i32) -> bool {
        !is_pole(x)
    }

    #[inline(always)]
    fn special([x]: [Value; 1]) -> Value {
        match x {
            Infinite(_) => Infinite(false),
            _ => Pole(false),
        }
    }

    #[inline(always)]
    fn known_case([x]: [Unpacked; 1], _: i32) -> Option<Value> {
        matches!(x.small_integer(), Some(1 | 2)).then_some(Zero(false))
    }
}
