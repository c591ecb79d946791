//! Reading and writing [`F80`], on the exact conversions of [`decimal`](crate::decimal).

use std::fmt;
use std::str::FromStr;

use super::format::{BIAS, F80};
use crate::correct::{Encoding, Flags, Quick, round};
use crate::decimal::{
    Binary, ExponentRange, Literal, Numeral, Reader, Scanner, Spec, Unsigned, formatting_traits,
    pad, print_binary,
};
use crate::wide::words::join;
use crate::{Error, Rounding};

/// The longest number has 21,379 digits (10^4932 down to 10^-16446, 1,110 words); scaling adds three.
const WORDS: usize = 1116;

impl ExponentRange for Binary<WORDS> {
    const FINEST: i32 = -BIAS - 63;
    const OVERFLOW: i32 = BIAS + 1;

    /// The most digits, 11,514, are those of a full significand times 2^-16445.
    #[inline(always)]
    fn digit_buffer() -> impl AsMut<[u8]> {
        [b'0'; 11_515 + 25]
    }
}

/// The number nearest to `literal`, or `None` if that is out of range.
fn nearest(literal: &Literal) -> Option<F80> {
    let negative = literal.negative;
    let mut binary = Binary::<WORDS>::ZERO;
    match &literal.magnitude {
        // The significand and the rounding bit.
        Unsigned::Decimal(numeral) => binary.set_decimal(numeral, 65),
        Unsigned::Hexadecimal(numeral) => binary.set_hexadecimal(numeral),
        Unsigned::Infinity => return Some(F80::INFINITY.with_sign(negative)),
        Unsigned::Nan => return Some(F80::NAN.with_sign(negative)),
    }
    let bits = &binary.magnitude;
    if bits.is_zero() {
        return (!binary.inexact).then_some(F80::ZERO.with_sign(negative));
    }
    let cut = bits.bit_length() - 128;
    let sticky = binary.inexact || bits.trailing_zeros() < cut;
    let value = Quick {
        negative,
        exponent: binary.top(),
        significand: join(bits.window(cut + 64), bits.window(cut) | u64::from(sticky)),
    };
    let (x, flags) = round::<F80>(value, Rounding::Nearest).split();
    (x.significand != 0 && !flags.contains(Flags::OVERFLOW)).then_some(x)
}

impl FromStr for F80 {
    type Err = Error;

    /// The number nearest to `text`. The syntax and the errors are those of
    /// [`Text::parse_rounded`](crate::real::Text::parse_rounded).
    fn from_str(text: &str) -> Result<Self, Error> {
        let mut scanner = Scanner::new(text.as_bytes(), true);
        let literal = scanner.literal().filter(|_| scanner.may_stop());
        nearest(&literal.ok_or(Error::NoNumber)?).ok_or(Error::OutOfRange)
    }
}

/// A finite value without its sign, which is being printed.
impl Reader<WORDS> for F80 {
    fn spacing(&self, _: &Binary<WORDS>) -> i32 {
        i32::from(self.field().max(1)) - BIAS - 63
    }

    fn reads_back(&self, numeral: &Numeral) -> bool {
        let literal = Literal {
            negative: false,
            magnitude: Unsigned::Decimal(*numeral),
        };
        // Values are compared, since a pseudo-denormal reads back in its usual encoding.
        nearest(&literal).map(Self::number) == Some(self.number())
    }
}

/// Writes `x` as Rust writes an `f64`.
fn display_f80(x: F80, f: &mut fmt::Formatter, spec: Spec) -> fmt::Result {
    if !x.is_finite() {
        return fmt::Display::fmt(&x.to_f64(Rounding::Nearest).0, f);
    }
    let mut binary = Binary::<WORDS>::ZERO;
    if let Some(number) = x.value().number() {
        binary.magnitude.set_words([number.odd_part() as u64]);
        binary.exponent = number.last_bit();
    }
    pad(f, x.is_sign_negative(), |text| {
        print_binary(text, &mut binary, &spec, &x.with_sign(false))
    })
}

formatting_traits!(F80, display_f80);
