//! pow.

use crate::correct::function::Rules;
use crate::correct::unpacked::Unpacked;
use crate::correct::value::Value::{self, DomainError, Finite, Infinite, Nan, Pole, Zero};
use crate::correct::ziv::value_to_round;
use crate::elementary::Pow;

/// Whether `x^y` is negative, for an integer `y` or a positive `x`.
#[inline(always)]
pub(crate) fn is_negative_power(x: Unpacked, y: Unpacked) -> bool {
    x.negative && y.last_bit() == 0
}

/// `|x|^y`, if it is a binary fraction that 128 bits hold and `|y| < 2^16`. `|x|` is not 1.
///
/// 1. Write `y = n / 2^k` in lowest terms, and `|x| = odd * 2^twos`.
/// 2. The power is rational only if `|x|` is the `2^k`-th power of a binary fraction. So `k` square roots in a row
///    must be exact.
/// 3. The result is the last root to the power `n`. For a negative `n` that is a binary fraction only if the root is
///    a power of two.
fn short_power(x: Unpacked, mut y: Unpacked) -> Option<Unpacked> {
    // Only 1 has an exact root of order 2^15. Any other number would need an odd part of at least 3^(2^15), or an
    // exponent of at least 2^15 in magnitude.
    if y.last_bit() <= -15 {
        return None;
    }
    let (mut odd, mut twos) = (x.odd_part(), x.last_bit());
    while y.last_bit() < 0 {
        // The root of one word is much quicker.
        let root = u64::try_from(odd).map_or_else(|_| odd.isqrt(), |word| word.isqrt().into());
        if twos % 2 != 0 || root * root != odd {
            return None;
        }
        (odd, twos, y.exponent) = (root, twos / 2, y.exponent + 1);
    }
    let n = y.small_integer()?;
    let odd = match odd {
        1 => 1,
        odd => odd.checked_pow(n.try_into().ok()?)?,
    };
    Some(Unpacked::from_fixed(false, odd, twos * n))
}

/// An `s` with `2^s <= |log2 |x|| < 2^(s + 2)`, for `|x|` other than 1.
fn scale_of_log(x: Unpacked) -> i32 {
    match x.exponent {
        -1 | 0 => x.excess().exponent,
        exponent => exponent.max(-1 - exponent).ilog2() as i32,
    }
}

impl Rules<2> for Pow {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x, y]: [Unpacked; 2], _: i32) -> bool {
        !x.is_unit() && (!x.negative || y.last_bit() >= 0)
    }

    #[inline(always)]
    fn special([x, y]: [Value; 2]) -> Value {
        let last_bit = y.number().map_or(i32::MAX, Unpacked::last_bit);
        let negative = x.is_negative() && last_bit == 0;
        let above_one = match (x, y) {
            (Value::ONE, _) | (_, Zero(_)) => return Value::ONE,
            (Nan, _) | (_, Nan) => return Nan,
            (Finite(_), _) if last_bit < 0 => return DomainError,
            (Finite(x), _) if x.is_unit() => return Value::unit(negative),
            (Finite(x), _) => x.exponent >= 0,
            (Zero(_), Finite(y)) if y.negative => return Pole(negative),
            (Zero(_), _) => false,
            _ => true,
        };
        if above_one == y.is_negative() {
            Zero(negative)
        } else {
            Infinite(negative)
        }
    }

    #[inline(always)]
    fn known_case([x, y]: [Unpacked; 2], p: i32) -> Option<Value> {
        // The result is 2^t, where 2^scale <= |t| < 2^(scale + 3).
        let scale = scale_of_log(x) + y.exponent;
        let (negative, above_one) = (is_negative_power(x, y), (x.exponent < 0) == y.negative);
        if scale + 3 < -p {
            // x is positive here: a negative x needs |y| >= 1, and then scale >= -p.
            Some(Value::beside(Unpacked::ONE, above_one))
        } else if scale >= 15 {
            Some(Value::out_of_range(negative, above_one))
        } else {
            short_power(x, y).map(|power| Finite(power.with_sign(negative)))
        }
    }

    /// The kernel gives only the magnitude.
    fn accurate(self, [x, y]: [Unpacked; 2], p: i32, _: impl FnOnce() -> Unpacked) -> Value {
        Finite(value_to_round(self, [x, y], p, false).with_sign(is_negative_power(x, y)))
    }
}
