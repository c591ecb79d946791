//! Between encodings and MPFR numbers.

use rug::Float;
use rug::float::Special;

use super::oracle::round_to_format;

pub(super) const SIGN: u128 = 1 << 79;
pub(super) const INFINITY: u128 = 0x7fff << 64 | 1 << 63;
pub(super) const QUIET: u128 = 1 << 62;

/// Whether the x87 refuses this encoding: an unnormal, a pseudo-infinity or a pseudo-NaN.
pub(super) fn is_unsupported(bits: u128) -> bool {
    (bits & !SIGN) >> 64 != 0 && bits >> 63 & 1 == 0
}

/// Whether this is a NaN or an encoding that the x87 refuses.
pub fn is_nan(bits: u128) -> bool {
    is_unsupported(bits) || bits & !SIGN > INFINITY
}

/// The value, with a precision of 64 bits.
pub fn decode(bits: u128) -> Float {
    let magnitude = match bits & !SIGN {
        _ if is_nan(bits) => Float::with_val(64, Special::Nan),
        INFINITY => Float::with_val(64, Special::Infinity),
        rest => Float::with_val(64, rest as u64) << ((rest >> 64).max(1) as i32 - 16446),
    };
    if bits & SIGN == 0 {
        magnitude
    } else {
        -magnitude
    }
}

/// The encoding of a value that the format holds.
pub(super) fn encode_exactly(x: &Float) -> u128 {
    let magnitude = match x.get_exp() {
        None if x.is_zero() => 0,
        None if x.is_infinite() => INFINITY,
        None => return SIGN | INFINITY | QUIET,
        Some(exponent) => {
            let field = (exponent + 16382).max(0);
            let scaled = x.clone().abs() << (16446 - field.max(1));
            let significand = scaled
                .to_integer()
                .and_then(|n| n.to_u64())
                .expect("64 bits");
            (field as u128) << 64 | u128::from(significand)
        }
    };
    if x.is_sign_negative() {
        SIGN | magnitude
    } else {
        magnitude
    }
}

/// The encoding of the number nearest to `x`.
pub fn encode(x: &Float) -> u128 {
    round_to_format(x, rug::float::Round::Nearest).bits
}

/// Reads what `strtold` does, or `snan`.
pub fn parse(text: &str) -> u128 {
    let sign = if text.starts_with('-') { SIGN } else { 0 };
    sign | match text.trim_start_matches(['+', '-']) {
        "inf" => INFINITY,
        "nan" => INFINITY | QUIET,
        "snan" => INFINITY | QUIET >> 1,
        digits => {
            let (digits, radix) = digits
                .strip_prefix("0x")
                .map_or((digits, 10), |rest| (rest, 16));
            let (digits, power) = digits.split_once('p').unwrap_or((digits, "0"));
            let value = Float::with_val(256, Float::parse_radix(digits, radix).expect(text));
            encode(&(value << power.parse::<i32>().expect(text)))
        }
    }
}
