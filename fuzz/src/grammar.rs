//! The syntax of numbers, written again from the manual, with MPFR's values. It reads the output of [`lowered`].

use rug::Float;
use rug::float::{Round, Special};
use testkit::EXACT;

/// A number at the start of a text: its length, and bounds of its value.
pub struct Reading {
    pub len: usize,
    pub below: Float,
    pub above: Float,
}

/// `data` in lower case. Each byte that is not UTF-8 becomes a tilde, so that lengths stay as they are.
pub fn lowered(data: &[u8]) -> String {
    let plain = |chunk: std::str::Utf8Chunk| {
        chunk.valid().to_ascii_lowercase() + &"~".repeat(chunk.invalid().len())
    };
    data.utf8_chunks().map(plain).collect()
}

fn is_blank(c: char) -> bool {
    " \t\n\x0b\x0c\r\u{a0}\u{202f}\u{feff}".contains(c)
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

/// An infinity or a NaN, and the rest of the text.
fn not_finite(text: &str) -> Option<(Special, &str)> {
    if let Some(rest) = text.strip_prefix("inf") {
        return Some((
            Special::Infinity,
            rest.strip_prefix("inity").unwrap_or(rest),
        ));
    }
    let rest = text.strip_prefix("nan")?;
    let after_payload = rest.strip_prefix('(').and_then(|payload| {
        let (_, end) = run_of(payload, |c| c.is_ascii_alphanumeric() || c == '_');
        end.strip_prefix(')')
    });
    Some((Special::Nan, after_payload.unwrap_or(rest)))
}

/// The longest number at the start of `text`.
pub fn read(text: &str) -> Option<Reading> {
    let (sign, rest) = sign_of(text.trim_start_matches(is_blank));
    if let Some((special, rest)) = not_finite(rest) {
        let value = Float::with_val(EXACT, special) * if sign == "-" { -1 } else { 1 };
        return Some(Reading {
            len: text.len() - rest.len(),
            below: Float::clone(&value),
            above: value,
        });
    }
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

/// The number that fills `text`, blanks aside. Only here may Fortran's `0.1234+101` leave out the exponent's letter.
pub fn read_whole(text: &str) -> Option<Reading> {
    let text = text.trim_matches(is_blank);
    let reading = read(text)?;
    let (number, rest) = text.split_at(reading.len);
    if rest.is_empty() {
        return Some(reading);
    }
    let digits = rest.strip_prefix(['+', '-'])?;
    let is_plain = number.contains('.') && !number.contains(|c: char| c.is_ascii_alphabetic());
    let is_exponent = digits.len() == 3 && digits.bytes().all(|b| b.is_ascii_digit());
    (is_plain && is_exponent).then(|| read(&format!("{number}e{rest}")))?
}

/// Whether `text` is one number and nothing else, with no exponent that lacks its letter.
fn is_part(text: &str) -> bool {
    read(text).is_some_and(|reading| reading.len == text.len())
}

/// The texts of the real and the imaginary part of `a`, `bi`, `a+bi` or `a-bi`.
fn sum(text: &str) -> Option<[String; 2]> {
    let (first, rest) = text.split_at(read(text)?.len);
    match rest {
        "" => Some([first.into(), "0".into()]),
        "i" | "j" => Some(["0".into(), first.into()]),
        _ => {
            let (sign, term) = sign_of(rest.trim_start_matches(is_blank));
            let term = term.trim_start_matches(is_blank).strip_suffix(['i', 'j'])?;
            let second = format!("{sign}{term}");
            (!sign.is_empty() && is_part(&second)).then(|| [first.into(), second])
        }
    }
}

/// The texts of the real and the imaginary part of the complex number that fills `text`.
pub fn complex_parts(text: &str) -> Option<[String; 2]> {
    let text = text.trim_matches(is_blank);
    let Some(opened) = text.strip_prefix('(') else {
        return sum(text);
    };
    let inner = opened.strip_suffix(')')?.trim_matches(is_blank);
    match inner.split_once(',') {
        None => sum(inner),
        Some(pair) => {
            let parts = <[&str; 2]>::from(pair).map(|part| part.trim_matches(is_blank));
            parts
                .into_iter()
                .all(is_part)
                .then(|| parts.map(String::from))
        }
    }
}
