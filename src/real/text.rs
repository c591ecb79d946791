//! Reading and writing the formats, on the exact conversions of [`decimal`](crate::decimal).

use std::fmt;

use super::classify::times_sign;
use super::{Classify, Real};
use crate::decimal::{
    self, Binary, Literal, Numeral, Reader, Scanner, Sink, Spec, Template, Unsigned, problem,
};
use crate::wide::decompose;
use crate::{Error, ParseError, Rounding};

/// The bits beyond the format's that a first attempt at a decimal numeral computes.
const GUARD_BITS: i32 = 20;

/// A number found at the start of a text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parsed<T> {
    /// The number, correctly rounded.
    pub value: T,
    /// The count of bytes that it took, leading blanks included.
    pub len: usize,
    /// Whether a finite number became infinite, or one that is not zero became zero.
    pub out_of_range: bool,
}

/// Correctly rounded conversion from and to text, the same in every locale.
///
/// `FromStr`, `Display`, `LowerExp` and `UpperExp` are built on it. Without a precision they print
/// the shortest decimal that reads back to the same value.
///
/// ```
/// use lastbit::prelude::*;
///
/// let x: Dd = "0.1".parse()?;
/// assert_eq!(format!("{x} {x:.2e}"), "0.1 1.00e-1");
/// assert_eq!(x.format("%.34De")?, "9.9999999999999999999999999999999691e-02");
/// # Ok::<(), lastbit::Error>(())
/// ```
pub trait Text: Real {
    /// The number at the start of `text`, as `strtod` finds it. `d` and `q` mark an exponent too,
    /// U+2212 is a minus, and a byte-order mark and the no-break spaces are blanks.
    ///
    /// # Errors
    /// [`Error::NoNumber`] if there is none.
    fn parse_prefix(text: &[u8], mode: Rounding) -> Result<Parsed<Self>, Error> {
        parse(&mut Scanner::new(text, false), mode)
    }

    /// The number that fills `text`, blanks aside. Fortran's `0.1234+101` is one.
    ///
    /// # Errors
    /// [`Error::NoNumber`] for any other text, and [`Error::OutOfRange`] if a finite number would
    /// become infinite, or one that is not zero would become zero.
    fn parse_rounded(text: &str, mode: Rounding) -> Result<Self, Error> {
        let parsed = parse(&mut Scanner::new(text.as_bytes(), true), mode)?;
        if parsed.out_of_range {
            Err(Error::OutOfRange)
        } else {
            Ok(parsed.value)
        }
    }

    /// As `str::parse`, for any bytes, and with an error that names the cause.
    ///
    /// # Errors
    /// For the texts that [`parse_rounded`](Self::parse_rounded) refuses.
    fn from_text(text: impl AsRef<[u8]>) -> Result<Self, ParseError> {
        let text = text.as_ref();
        match parse::<Self>(&mut Scanner::new(text, true), Rounding::Nearest) {
            Ok(parsed) if parsed.out_of_range => {
                Err(problem::out_of_range(text, parsed.value.is_zero()))
            }
            Ok(parsed) => Ok(parsed.value),
            Err(_) => Err(problem::of_number(text)),
        }
    }

    /// The text that `format` describes: one `%[flags][width][.precision][rounding]conversion` as
    /// in `printf`, among literal text. The rounding is `N`, `D`, `U` or `Z`, and the conversion one
    /// of `e f g a`, or `r` for the shortest decimal that reads back, in either case. A size letter
    /// before it, as in `%lf`, is ignored.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] for any other format.
    fn format(self, format: &str) -> Result<String, Error> {
        let template = Template::parse(format.as_bytes())?;
        let mut text = Vec::new();
        template.write(&mut text, |sink| print(sink, self, &template.spec));
        String::from_utf8(text).map_err(|_| Error::InvalidArgument)
    }
}

impl<T: Real> Text for T {}

/// The value of `binary`, which must be exact or reach down to half the smallest double.
#[inline(never)]
pub(crate) fn from_binary<T: Real>(binary: &Binary, mode: Rounding) -> T {
    if binary.magnitude.is_zero() && !binary.inexact {
        return if binary.negative { -T::ZERO } else { T::ZERO };
    }
    match binary.split(T::LIMBS, T::GRID_BITS, mode) {
        Some(limbs) => T::from_limbs_unchecked(limbs),
        None => T::from_register(binary.to_register(), mode),
    }
}

/// The value of `literal`, and whether it is out of range.
#[inline]
pub(crate) fn from_literal<T: Real>(literal: &Literal, mode: Rounding) -> (T, bool) {
    if let Unsigned::Decimal(numeral) = &literal.magnitude {
        let mut binary = Binary::ZERO;
        binary.negative = literal.negative;
        // N words give 64 N - 16 bits.
        const { assert!(T::PRECISION <= 64 * 4 - 16) };
        let found = if T::PRECISION <= 64 * 3 - 16 {
            binary.try_set_fraction::<3>(numeral)
        } else {
            binary.try_set_fraction::<4>(numeral)
        };
        if !found {
            binary.set_decimal(numeral, T::PRECISION as i32 + GUARD_BITS);
        }
        if let Some(limbs) = binary.split(T::LIMBS, T::GRID_BITS, mode) {
            return (T::from_limbs_unchecked(limbs), false);
        }
    }
    from_all_bits(literal, mode)
}

#[inline(never)]
fn from_all_bits<T: Real>(literal: &Literal, mode: Rounding) -> (T, bool) {
    let special = |x: f64| {
        let size = T::from_limbs_unchecked([x, 0.0, 0.0, 0.0]);
        let sign = if literal.negative { -1.0 } else { 1.0 };
        (times_sign(size, sign), false)
    };
    let mut binary = Binary::ZERO;
    binary.negative = literal.negative;
    match &literal.magnitude {
        Unsigned::Decimal(numeral) => binary.set_decimal(numeral, Binary::ALL_BITS),
        Unsigned::Hexadecimal(numeral) => binary.set_hexadecimal(numeral),
        Unsigned::Infinity => return special(f64::INFINITY),
        Unsigned::Nan => return special(f64::NAN),
    }
    let value: T = from_binary(&binary, mode);
    let first = value.limbs()[0];
    let vanished = first == 0.0 && (binary.inexact || !binary.magnitude.is_zero());
    (value, vanished || first.is_infinite())
}

#[inline]
pub(crate) fn parse<T: Real>(scanner: &mut Scanner, mode: Rounding) -> Result<Parsed<T>, Error> {
    let literal = scanner
        .literal()
        .filter(|_| scanner.may_stop())
        .ok_or(Error::NoNumber)?;
    let (value, out_of_range) = from_literal(&literal, mode);
    Ok(Parsed {
        value,
        len: scanner.position,
        out_of_range,
    })
}

/// A value that is being printed.
struct Original<T>(T);

impl<T: Real> Reader for Original<T> {
    fn spacing(&self, value: &Binary) -> i32 {
        decompose(from_binary::<T>(value, Rounding::Nearest).limbs()[T::LIMBS - 1]).1
    }

    fn reads_back(&self, numeral: &Numeral) -> bool {
        let negative = self.0.limbs()[0] < 0.0;
        let literal = Literal {
            negative,
            magnitude: Unsigned::Decimal(*numeral),
        };
        from_literal::<T>(&literal, Rounding::Nearest).0 == self.0
    }
}

#[inline]
pub(crate) fn print<T: Real>(sink: &mut impl Sink, x: T, spec: &Spec) {
    decimal::print_limbs(sink, &x.limbs()[..T::LIMBS], spec, &Original(x));
}

/// Writes `x` as Rust writes an `f64`.
pub(crate) fn display<T: Real>(x: T, f: &mut fmt::Formatter, spec: Spec) -> fmt::Result {
    let first = x.limbs()[0];
    if !first.is_finite() {
        return fmt::Display::fmt(&first, f);
    }
    decimal::pad(f, first.is_sign_negative(), |text| {
        print(text, x.abs(), &spec)
    })
}

/// Gives a [`Real`] type `FromStr`, `Display`, `LowerExp` and `UpperExp`.
macro_rules! impl_text {
    ($type:ty) => {
        impl std::str::FromStr for $type {
            type Err = $crate::Error;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::real::Text::parse_rounded(text, $crate::Rounding::Nearest)
            }
        }

        $crate::decimal::formatting_traits!($type, $crate::real::text::display);
    };
}
pub(crate) use impl_text;
