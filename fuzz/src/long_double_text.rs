//! The text of the x87 format and binary128: reading against the grammar, and printing against MPFR.

use std::fmt::LowerExp;
use std::str::FromStr;

use lastbit::{Error, F80, F128};
use rug::Float;
use testkit::EXACT;
use testkit::long_double::Format;

use crate::grammar::{Reading, lowered, read_whole};

/// The encoding of the number nearest to `reading`, or `None` for a NaN.
fn nearest(format: Format, reading: Option<Reading>) -> Result<Option<u128>, Error> {
    let Reading { below, above, .. } = reading.ok_or(Error::NoNumber)?;
    // No rounding boundary lies strictly between the bounds, so their mean rounds as the value does.
    let mean = Float::with_val(EXACT + 2, &below + &above) >> 1u32;
    let bits = format.encode(&mean);
    if mean.is_normal() && !format.decode(bits).is_normal() {
        return Err(Error::OutOfRange);
    }
    Ok((!mean.is_nan()).then_some(bits))
}

fn check_type<T>(format: Format, to_bits: fn(T) -> u128, original: &str, text: &str)
where
    T: Copy + FromStr<Err = Error> + LowerExp,
{
    let (got, want) = (original.parse::<T>(), nearest(format, read_whole(text)));
    let encoding = |x: T| Some(to_bits(x)).filter(|&bits| !format.is_nan(bits));
    assert_eq!(got.map(encoding), want);
    let Ok(x) = got else {
        return;
    };
    let shortest = lowered(format!("{x:e}").as_bytes());
    assert_eq!(nearest(format, read_whole(&shortest)), want, "{shortest}");

    let value = format.decode(to_bits(x));
    if value.is_normal() {
        // The text's length chooses a precision, so that the fuzzer can steer it.
        let places = text.len() % 48;
        let printed = format!("{x:.places$e}");
        let (negative, digits, point) = value.to_sign_string_exp(10, Some(places + 1));
        let sign = if negative { "-" } else { "" };
        let right = format!("{sign}{digits}e{}", point.unwrap() - 1);
        assert_eq!(printed.replace('.', ""), right);
    }
}

pub fn check(data: &[u8]) {
    if let Ok(original) = std::str::from_utf8(data) {
        let text = lowered(data);
        check_type(Format::X87, F80::to_bits, original, &text);
        check_type(Format::Binary128, F128::to_bits, original, &text);
    }
}
