//! Reading and writing the formats with 15 bits of exponent, on the exact conversions of [`decimal`](crate::decimal).

use std::fmt;

use super::convert::convert;
use super::encoding::Encoding;
use super::round::Outcome;
use super::unpacked::Unpacked;
use super::value::Value;
use crate::decimal::{
    Binary, ExponentRange, Literal, Numeral, Reader, Scanner, Spec, Unsigned, pad, print_binary,
};
use crate::wide::words::{high, join};
use crate::{Error, Rounding};

/// The longest number has 21,428 digits (10^4932 down to 10^-16495, 1,113 words), and scaling adds a few.
const WORDS: usize = 1119;

/// The exponent range of binary128, which includes that of the x87 format.
impl ExponentRange for Binary<WORDS> {
    const FINEST: i32 = -16495;
    const OVERFLOW: i32 = 16384;

    /// The most digits, 11,563, are those of a full significand times 2^-16494.
    #[inline(always)]
    fn digit_buffer() -> impl AsMut<[u8]> {
        [b'0'; 11_563 + 26]
    }
}

/// The value of `literal`, with enough bits to round it to `precision` bits.
fn evaluate(literal: &Literal, precision: i32) -> Value {
    let negative = literal.negative;
    let mut binary = Binary::<WORDS>::ZERO;
    match &literal.magnitude {
        // The significand and the rounding bit.
        Unsigned::Decimal(numeral) => binary.set_decimal(numeral, precision + 1),
        Unsigned::Hexadecimal(numeral) => binary.set_hexadecimal(numeral),
        Unsigned::Infinity => return Value::Infinite(negative),
        Unsigned::Nan => return Value::Nan,
    }
    let bits = &binary.magnitude;
    match (bits.is_zero(), binary.inexact) {
        (true, false) => Value::Zero(negative),
        (true, true) => Value::out_of_range(negative, false),
        (false, _) => {
            let cut = bits.bit_length() - 128;
            let sticky = binary.inexact || bits.trailing_zeros() < cut;
            let significand = join(bits.window(cut + 64), bits.window(cut) | u64::from(sticky));
            Value::Finite(Unpacked::new(binary.top(), significand).with_sign(negative))
        }
    }
}

/// The number nearest to `literal`, or `None` if that is out of range.
fn nearest<E: Encoding>(literal: &Literal) -> Option<E> {
    let value = evaluate(literal, E::PRECISION);
    let nan = E::from_fields(
        literal.negative,
        E::NOT_FINITE,
        E::LEADING_BIT | E::QUIET_BIT,
    );
    let (x, _) = Outcome::of(value, [nan; 2], Rounding::Nearest).split();
    (x.value().number().is_some() == value.number().is_some()).then_some(x)
}

/// The number nearest to `text`.
pub(crate) fn parse<E: Encoding>(text: &str) -> Result<E, Error> {
    let mut scanner = Scanner::new(text.as_bytes(), true);
    let literal = scanner.literal().filter(|_| scanner.may_stop());
    nearest(&literal.ok_or(Error::NoNumber)?).ok_or(Error::OutOfRange)
}

/// A finite value that is being printed.
impl<E: Encoding> Reader<WORDS> for E {
    fn spacing(&self, _: &Binary<WORDS>) -> i32 {
        i32::from(self.fields().1.max(1)) - E::BIAS - (E::PRECISION - 1)
    }

    fn reads_back(&self, numeral: &Numeral) -> bool {
        let literal = Literal {
            negative: self.fields().0,
            magnitude: Unsigned::Decimal(*numeral),
        };
        // Values are compared, since the x87's pseudo-denormals read back in their usual encoding.
        nearest(&literal).map(E::value) == Some(self.value())
    }
}

/// Writes `x` as Rust writes an `f64`.
pub(crate) fn display<E: Encoding>(x: E, f: &mut fmt::Formatter, spec: Spec) -> fmt::Result {
    match x.value() {
        value @ (Value::Zero(_) | Value::Finite(_)) => display_finite(value, &x, f, spec),
        _ => fmt::Display::fmt(&convert::<E, f64>(x, Rounding::Nearest).0, f),
    }
}

/// The part of [`display`] that is compiled once for all formats.
fn display_finite(
    value: Value,
    reader: &dyn Reader<WORDS>,
    f: &mut fmt::Formatter,
    spec: Spec,
) -> fmt::Result {
    let mut binary = Binary::<WORDS>::ZERO;
    if let Some(x) = value.number() {
        let zeros = x.significand.trailing_zeros() as i32;
        binary
            .magnitude
            .set_words([high(x.significand), x.significand as u64]);
        binary.magnitude.shift(-zeros);
        binary.exponent = x.exponent - 127 + zeros;
    }
    pad(f, value.is_negative(), |text| {
        print_binary(text, &mut binary, &spec, reader)
    })
}
