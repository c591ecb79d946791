//! Results and exceptions from MPFR and the rules of IEEE 754.

use std::cmp::Ordering;

use rug::Float;
use rug::float::Round;

use super::encoding::{INFINITY, QUIET, SIGN, decode, encode_exactly, is_nan, is_unsupported};
use super::{Arguments, Function};

/// The directions, in the order of lastbit's codes.
pub const MODES: [Round; 4] = [Round::Nearest, Round::Down, Round::Up, Round::Zero];

const INVALID: u8 = 1;
const DIVIDE_BY_ZERO: u8 = 4;
const OVERFLOW: u8 = 8;
const UNDERFLOW: u8 = 16;
const INEXACT: u8 = 32;

/// A result, with every NaN made the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Answer {
    /// The encoding.
    pub bits: u128,
    /// The exceptions, as in the x87 status word.
    pub flags: u8,
}

impl Answer {
    /// A result to compare with the oracle's. Only a well-formed quiet NaN equals its NaN.
    pub fn new(bits: u128, flags: u8) -> Self {
        let nan = INFINITY | QUIET;
        Self {
            bits: if bits & nan == nan { SIGN | nan } else { bits },
            flags,
        }
    }
}

/// `x` rounded to the format, with tininess detected after rounding.
pub fn round_to_format(x: &Float, mode: Round) -> Answer {
    let (rounded, direction) = Float::with_val_round(64, x, mode);
    let sign = if x.is_sign_negative() { SIGN } else { 0 };
    match rounded.get_exp() {
        Some(16385..) => {
            let finite = matches!(
                (mode, sign),
                (Round::Zero, _) | (Round::Down, 0) | (Round::Up, SIGN)
            );
            let magnitude = if finite { (0x7fff << 64) - 1 } else { INFINITY };
            Answer::new(sign | magnitude, OVERFLOW | INEXACT)
        }
        Some(..-16381) => {
            let (units, direction) = (x.clone() << 16445i32)
                .to_integer_round(mode)
                .expect("finite");
            let bits = encode_exactly(&(Float::with_val(64, units) >> 16445));
            Answer::new(
                sign | bits,
                if direction.is_eq() {
                    0
                } else {
                    UNDERFLOW | INEXACT
                },
            )
        }
        _ => Answer::new(
            encode_exactly(&rounded),
            if direction.is_eq() { 0 } else { INEXACT },
        ),
    }
}

impl Function {
    /// The result to `precision` bits and one more, which is set if the rest is not zero.
    pub fn value(&self, [a, b]: Arguments, precision: u32) -> Float {
        let mut result = Float::with_val(precision, decode(a));
        let direction = (self.mpfr)(&mut result, &decode(b));
        result.set_prec(precision + 1);
        match direction {
            Ordering::Less => result.next_up(),
            Ordering::Greater => result.next_down(),
            // MPFR has +inf here, and IEEE 754 -inf.
            Ordering::Equal if self.name == "rsqrt" && a == SIGN => result = -result,
            Ordering::Equal => {}
        }
        // Keeps later scaling inside MPFR's own exponent range.
        match result.get_exp() {
            Some(exponent) => result >> (exponent - exponent.clamp(-1 << 19, 1 << 19)),
            None => result,
        }
    }

    /// The answer in each of [`MODES`].
    pub fn answers(&self, arguments: Arguments) -> [Answer; 4] {
        let used = &arguments[..self.arity];
        if used
            .iter()
            .any(|&x| is_unsupported(x) || (is_nan(x) && x & QUIET == 0))
        {
            return [Answer::new(INFINITY | QUIET, INVALID); 4];
        }
        let value = self.value(arguments, 66);
        let raised = if value.is_nan() && !used.iter().any(|&x| is_nan(x)) {
            INVALID
        } else if value.is_infinite() && used.iter().all(|&x| x & !SIGN < INFINITY) {
            DIVIDE_BY_ZERO
        } else {
            0
        };
        MODES.map(|mode| {
            let answer = round_to_format(&value, mode);
            Answer {
                flags: answer.flags | raised,
                ..answer
            }
        })
    }
}
