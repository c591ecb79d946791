//! Results and exceptions from MPFR and the rules of IEEE 754.

use std::cmp::Ordering;

use rug::Float;
use rug::float::Round;

use super::{Arguments, Format, Function};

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

impl Format {
    /// A result to compare with the oracle's. Only a well-formed quiet NaN equals its NaN.
    pub fn answer(self, bits: u128, flags: u8) -> Answer {
        let nan = self.infinity() | self.quiet();
        let bits = if bits & nan == nan {
            self.sign() | nan
        } else {
            bits
        };
        Answer { bits, flags }
    }

    /// `x` rounded to the format, with tininess detected after rounding.
    pub fn round(self, x: &Float, mode: Round) -> Answer {
        let (rounded, direction) = Float::with_val_round(self.precision(), x, mode);
        let negative = x.is_sign_negative();
        let (bits, direction, raised) = match rounded.get_exp() {
            Some(16385..) => {
                let finite = matches!(
                    (mode, negative),
                    (Round::Zero, _) | (Round::Down, false) | (Round::Up, true)
                );
                let magnitude = self.with_rank(self.infinite_rank() - u128::from(finite));
                (magnitude, Ordering::Less, OVERFLOW | INEXACT)
            }
            Some(..-16381) => {
                let (units, direction) = (x.clone() >> self.least_exponent())
                    .to_integer_round(mode)
                    .expect("finite");
                let magnitude = self.with_rank(units.abs().to_u128().expect("a significand"));
                (magnitude, direction, UNDERFLOW | INEXACT)
            }
            _ => (self.encode_exactly(&rounded), direction, INEXACT),
        };
        let flags = if direction.is_eq() { 0 } else { raised };
        self.answer(bits | (u128::from(negative) * self.sign()), flags)
    }
}

impl Function {
    /// The result to `precision` bits and one more, which is set if the rest is not zero.
    pub fn value(&self, [a, b]: Arguments, precision: u32) -> Float {
        let format = self.format;
        assert!(precision >= format.precision(), "the argument must fit");
        let mut result = Float::with_val(precision, format.decode(a));
        let direction = (self.mpfr)(&mut result, &format.decode(b));
        result.set_prec(precision + 1);
        match direction {
            Ordering::Less => result.next_up(),
            Ordering::Greater => result.next_down(),
            // MPFR has +inf here, and IEEE 754 -inf.
            Ordering::Equal if self.name == "rsqrt" && a == format.sign() => result = -result,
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
        let (format, used) = (self.format, &arguments[..self.arity]);
        if used.iter().any(|&x| format.is_signalling(x)) {
            return [format.answer(format.parse("nan"), INVALID); 4];
        }
        let value = self.value(arguments, format.precision() + 2);
        let raised = if value.is_nan() && !used.iter().any(|&x| format.is_nan(x)) {
            INVALID
        } else if value.is_infinite() && used.iter().all(|&x| format.is_finite(x)) {
            DIVIDE_BY_ZERO
        } else {
            0
        };
        MODES.map(|mode| {
            let answer = format.round(&value, mode);
            Answer {
                flags: answer.flags | raised,
                ..answer
            }
        })
    }
}
