//! The parsers against a grammar written here and MPFR's value, and printing against the parsers.

use lastbit::Ddi;
use lastbit::prelude::*;
use rug::Float;
use rug::float::Round;
use testkit::{EXACT, Format, exact, is_normalised};

/// A number at the start of a text: its length, and bounds of its value.
struct Reading {
    len: usize,
    below: Float,
    above: Float,
}

fn run_of(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches(belongs).len())
}

fn sign_of(text: &str) -> (&str, &str) {
    match text.strip_prefix('\u{2212}') {
        Some(rest) => ("-", rest),
        None => text.split_at(text.starts_with(['+', '-']).into()),
    }
}

/// The digits without their point, the count of those after it, and the rest of the text.
fn significand(text: &str, radix: u32) -> Option<(String, i64, &str)> {
    let (whole, rest) = run_of(text, |c| c.is_digit(radix));
    let (fraction, rest) = match rest.strip_prefix('.') {
        Some(rest) => run_of(rest, |c| c.is_digit(radix)),
        None => ("", rest),
    };
    let digits = format!("{whole}{fraction}");
    (!digits.is_empty()).then_some((digits, fraction.len() as i64, rest))
}

/// The exponent, cut to a size that MPFR holds, and the rest of the text.
fn exponent<'a>(text: &'a str, letters: &[char]) -> (i64, &'a str) {
    const LARGEST: i64 = 1_000_000;
    let (sign, rest) = sign_of(text.strip_prefix(letters).unwrap_or(""));
    let (digits, rest) = run_of(rest, |c| c.is_ascii_digit());
    if digits.is_empty() {
        return (0, text);
    }
    let size = digits.parse().unwrap_or(LARGEST).min(LARGEST);
    (if sign == "-" { -size } else { size }, rest)
}

/// `text` is in lower case. Infinity and NaN are left out.
fn read(text: &str) -> Option<Reading> {
    let is_blank = |c| " \t\n\x0b\x0c\r\u{a0}\u{202f}\u{feff}".contains(c);
    let (sign, rest) = sign_of(text.trim_start_matches(is_blank));
    let hexadecimal = rest
        .strip_prefix("0x")
        .and_then(|rest| significand(rest, 16));
    let (numeral, radix, shift, rest) = match hexadecimal {
        Some((digits, places, rest)) => {
            let (power, rest) = exponent(rest, &['p']);
            (format!("{sign}{digits}"), 16, power - 4 * places, rest)
        }
        None => {
            let (digits, places, rest) = significand(rest, 10)?;
            let (power, rest) = exponent(rest, &['e', 'd', 'q']);
            (format!("{sign}{digits}e{}", power - places), 10, 0, rest)
        }
    };
    let [below, above] = [Round::Down, Round::Up].map(|direction| {
        let parsed = Float::parse_radix(&numeral, radix).unwrap();
        Float::with_val_round(EXACT, parsed, direction).0 << shift as i32
    });
    let len = text.len() - rest.len();
    Some(Reading { len, below, above })
}

fn check_number<T: Text>(format: Format, data: &[u8], want: &Reading) {
    let [nearest, down, up, toward_zero] = Rounding::ALL.map(|mode| {
        let parsed = T::parse_prefix(data, mode).unwrap();
        assert_eq!(parsed.len, want.len);
        assert!(is_normalised(format, parsed.value.limbs()));
        parsed.value
    });
    let (low, high) = (exact(&down.limbs()), exact(&up.limbs()));
    assert!(low <= want.below && want.above <= high);
    assert!(toward_zero == if want.below < 0 { up } else { down });
    assert!(down <= nearest && nearest <= up);
    if low.is_finite() && high.is_finite() {
        let precision = testkit::Format::with_precision(T::PRECISION)
            .bounds()
            .precision;
        let last_place = (high.clone().abs() >> (precision - 1)) + 5e-324;
        assert!(high - low <= last_place);
    } else {
        assert!(down.abs() == T::MAX || up.abs() == T::MAX);
    }
    for style in ["%r", "%a"] {
        let printed = nearest.format(style).unwrap();
        assert!(
            T::parse_rounded(&printed, Rounding::Nearest) == Ok(nearest),
            "{printed}"
        );
    }
    let rounded_down = read(&down.format("%.20De").unwrap());
    assert!(rounded_down.is_none_or(|printed| printed.above <= exact(&down.limbs())));
}

fn check_type<T: Text>(format: Format, data: &[u8], text: &str) {
    match read(text) {
        Some(want) => check_number::<T>(format, data, &want),
        None => match T::parse_prefix(data, Rounding::Nearest) {
            Ok(parsed) if parsed.value.limbs()[0].is_nan() => {
                assert!(text[..parsed.len].contains("nan"))
            }
            Ok(parsed) => {
                assert!(parsed.value.limbs()[0].is_infinite() && text[..parsed.len].contains("inf"))
            }
            Err(error) => assert_eq!(error, lastbit::Error::NoNumber),
        },
    }
    // As a format, the text must only not panic. A long width would fill the memory.
    if !data
        .windows(5)
        .any(|run| run.iter().all(u8::is_ascii_digit))
    {
        let _ = (T::ONE / 3.0).format(&String::from_utf8_lossy(data));
    }
}

/// An interval holds each number in its text, and is held by what its printed form reads as.
fn check_interval(data: &[u8], text: &str) {
    let Ok(parsed) = Ddi::parse_prefix(data) else {
        return;
    };
    let Ddi { lo, hi } = parsed.value;
    // The start of a ratio or of an uncertain number is no member.
    let parts = text[..parsed.len].split(['[', ',', ']']);
    for number in parts
        .filter(|part| !part.contains(['/', '?']))
        .filter_map(read)
    {
        assert!(exact(&lo.limbs()) <= number.below && number.above <= exact(&hi.limbs()));
    }
    for style in ["%.3e", "%.40g", "%a", "%r"] {
        let printed = parsed.value.format(style).unwrap();
        let again = Ddi::parse_prefix(printed.as_bytes()).unwrap().value;
        assert!(again.lo <= lo && hi <= again.hi, "{printed}");
    }
}

pub fn check(data: &[u8]) {
    // Each byte that is not UTF-8 becomes one letter, so that lengths stay as they are.
    let plain = |chunk: std::str::Utf8Chunk| {
        chunk.valid().to_ascii_lowercase() + &"z".repeat(chunk.invalid().len())
    };
    let text: String = data.utf8_chunks().map(plain).collect();
    let errors = [Dd::from_text(data).err(), Ddi::from_text(data).err()];
    assert!(
        errors
            .iter()
            .flatten()
            .all(|error| error.offset() <= data.len())
    );
    check_type::<Dd>(Format::Dd, data, &text);
    check_type::<Qd>(Format::Qd, data, &text);
    check_type::<Q50>(Format::Q50, data, &text);
    check_interval(data, &text);
}
