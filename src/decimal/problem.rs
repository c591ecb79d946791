//! Why a text was refused: a sentence for each mistake that is common in real files.
//!
//! The scanner decides what is a number. This module only looks at where it stopped.

use std::ffi::CStr;

use super::scan::Scanner;
use crate::{Error, ParseError};

const EMPTY: &CStr = c"the text is empty or blank";
const UTF_16: &CStr = c"the text seems to be UTF-16; save it as UTF-8";
const NULL_BYTE: &CStr = c"the text holds a null byte";
const NOT_UTF_8: &CStr = c"a byte is neither ASCII nor UTF-8; save the text as UTF-8";
const NOT_ASCII: &CStr =
    c"a character outside ASCII, perhaps an invisible one, is no part of a number";
const DECIMAL_COMMA: &CStr = c"the number has a decimal comma; write a point";
const SEPARATOR: &CStr = c"the number has a digit separator; remove it";
const EITHER_COMMA: &CStr =
    c"the comma is a decimal comma or a digit separator; write a point, or remove it";
const BOTH_MARKS: &CStr = c"the number has a digit separator and a decimal comma; write 1234.5";
const SEVERAL: &CStr = c"trailing text: there is more than one number";
const TRAILING: &CStr = c"trailing text follows the number";
const SUFFIX: &CStr =
    c"trailing text: a suffix for the type, as in source code, follows the number";
const NO_DIGITS: &CStr = c"no digit follows the sign or the point";
const NO_EXPONENT: &CStr = c"the exponent has no digits";
const NO_LETTER: &CStr = c"a sign follows the digits; an exponent needs its letter, as in 1.5e+3";
const MISSING: &CStr = c"the text marks a missing value";
const DASH: &CStr = c"a dash stands for the minus sign; write -";
const CURRENCY: &CStr = c"the number has a currency sign; remove it";

/// Texts that a cause may start with, and its sentence.
type Diagnosis = (&'static [&'static str], &'static CStr);

const DASHES: &[&str] = &["\u{2010}", "\u{2011}", "\u{2012}", "\u{2013}", "\u{2014}"];
const CURRENCIES: &[&str] = &["$", "€", "£", "¥"];
const SPACES: &[&str] = &[" ", "\u{a0}", "\u{202f}", "\u{2009}"];
const MISSING_VALUES: [&str; 8] = ["na", "n/a", "#n/a", "null", "none", "missing", "?", "--"];

const IN_PLACE_OF_A_NUMBER: &[Diagnosis] = &[
    (
        &["\"", "'", "“", "‘"],
        c"the number is in quotes; remove them",
    ),
    (
        &["["],
        c"the text is in brackets, like an interval or a list",
    ),
    (
        &["("],
        c"the text is in parentheses, like a complex number or a debit",
    ),
    (
        &["**"],
        c"asterisks stand where a number did not fit its Fortran field",
    ),
    (&["∞"], c"infinity is written inf"),
    (
        &["<", ">", "~", "≈"],
        c"a sign of comparison stands before the number",
    ),
    (DASHES, DASH),
    (CURRENCIES, CURRENCY),
];

const AFTER_A_NUMBER: &[Diagnosis] = &[
    (&["%"], c"trailing text: a percent sign follows the number"),
    (
        &["/"],
        c"the text is a fraction or a date; only an interval can be a ratio, as in [1/3]",
    ),
    (
        &["?", "±", "+/-", "+-"],
        c"the number has an uncertainty; only an interval can, as in 3.56?1",
    ),
    (
        &["^", "**", "*10^", "*10**", "x10^", "x 10^", "×"],
        c"a power is written out; write it as in 1.5e3",
    ),
    (
        &["#INF", "#IND", "#QNAN"],
        c"infinity and NaN are written inf and nan",
    ),
    (CURRENCIES, CURRENCY),
];

const WITHIN_BRACKETS: &[Diagnosis] = &[
    (
        &[","],
        c"an interval has only one comma, so an endpoint cannot have a decimal comma",
    ),
    (
        &[";", ":", ".."],
        c"the endpoints of an interval are separated by a comma",
    ),
    (&[")", "["], OPEN),
    (&["/"], RATIO),
    (
        &["?"],
        c"an uncertain number stands alone, without brackets",
    ),
];
const RATIO: &CStr =
    c"a ratio is two decimal integers without blanks, and its denominator is positive";
const OPEN: &CStr = c"an interval is closed, and stands between [ and ]";

/// What follows the first of `starts` that `text` starts with.
fn after<'a>(text: &'a [u8], starts: &[&str]) -> Option<&'a [u8]> {
    let mut starts = starts.iter();
    starts.find_map(|start| text.strip_prefix(start.as_bytes()))
}

fn look_up(diagnoses: &[Diagnosis], text: &[u8]) -> Option<&'static CStr> {
    let mut diagnoses = diagnoses.iter();
    diagnoses.find_map(|&(starts, sentence)| after(text, starts).map(|_| sentence))
}

fn leading_digits(text: &[u8]) -> usize {
    text.iter().take_while(|b| b.is_ascii_digit()).count()
}

fn after_blanks(text: &[u8]) -> &[u8] {
    let mut scanner = Scanner::new(text, false);
    scanner.blanks();
    scanner.rest()
}

fn starts_with_number(text: &[u8]) -> bool {
    Scanner::new(text, false).literal().is_some()
}

/// Whether `text` holds one number and otherwise only blanks.
pub(crate) fn is_number(text: &[u8]) -> bool {
    let mut scanner = Scanner::new(text, true);
    scanner.literal().is_some() && scanner.may_stop()
}

/// A cause, and the part of the text that starts with it.
type Finding<'a> = (&'static CStr, &'a [u8]);

/// A cause that concerns the whole text. In UTF-16 every second byte of a number is null.
fn encoding(text: &[u8]) -> Option<Finding<'_>> {
    let null_at = |first| text.iter().skip(first).step_by(2).all(|&b| b == 0);
    if matches!(text, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0xfe | 0xff])
        || (text.len() > 1 && null_at(0) != null_at(1))
    {
        return Some((UTF_16, text));
    }
    let null = text.iter().position(|&b| b == 0)?;
    Some((NULL_BYTE, &text[null..]))
}

/// The cause, if `text` starts with a character outside ASCII.
fn beyond_ascii(text: &[u8]) -> Option<&'static CStr> {
    let first = text.utf8_chunks().next()?.valid().chars().next();
    first.map_or(Some(NOT_UTF_8), |c| (!c.is_ascii()).then_some(NOT_ASCII))
}

/// The cause where a number should start, after any blanks, and none does.
fn instead_of_number(text: &[u8]) -> Finding<'_> {
    let is_word = |word: &str| text.trim_ascii_end().eq_ignore_ascii_case(word.as_bytes());
    if text.is_empty() {
        return (EMPTY, text);
    }
    if MISSING_VALUES.into_iter().any(is_word) {
        return (MISSING, text);
    }
    let mut scanner = Scanner::new(text, false);
    scanner.sign();
    let rest = scanner.rest();
    let sentence = match rest {
        [b',', b'0'..=b'9', ..] => DECIMAL_COMMA,
        _ => look_up(IN_PLACE_OF_A_NUMBER, rest).unwrap_or_else(|| {
            if rest.len() < text.len() || rest.starts_with(b".") {
                NO_DIGITS
            } else {
                beyond_ascii(rest).unwrap_or(Error::NoNumber.message())
            }
        }),
    };
    (sentence, rest)
}

/// The cause where a comma and a digit follow `number`. `rest` starts at that digit.
fn comma(number: &[u8], rest: &[u8]) -> &'static CStr {
    let digits = leading_digits(rest);
    let next = &rest[digits..];
    // A group of thousands has three digits, and the first group one to three, not all zero.
    let first_group = number.split(|&b| b == b'.').next().unwrap_or(number);
    let groups = (1..=3).contains(&first_group.len()) && !first_group.starts_with(b"0");
    let continues = matches!(next, [b'.' | b',', b'0'..=b'9', ..]);
    match number.len() - first_group.len() {
        0 if groups && digits == 3 && continues => SEPARATOR,
        0 if groups && digits == 3 => EITHER_COMMA,
        0 if !continues => DECIMAL_COMMA,
        4 if groups && !continues => BOTH_MARKS,
        _ => SEVERAL,
    }
}

/// The cause where `rest`, which is not blank, follows the unsigned `number`.
fn after_number<'a>(number: &[u8], rest: &'a [u8]) -> Finding<'a> {
    let ends_word = |text: &[u8]| !text.first().is_some_and(u8::is_ascii_alphanumeric);
    let adjoining = match rest {
        [b',', b'0'..=b'9', ..] => Some(comma(number, &rest[1..])),
        [b'.' | b'_' | b'\'', b'0'..=b'9', ..] => Some(SEPARATOR),
        _ if after(rest, &["’"]).is_some_and(|next| leading_digits(next) > 0) => Some(SEPARATOR),
        _ if after(rest, SPACES).is_some_and(|next| leading_digits(next) == 3) => Some(SEPARATOR),
        [b'+' | b'-', b'0'..=b'9', ..] => Some(NO_LETTER),
        [b'-', next @ ..] if after_blanks(next).is_empty() => {
            Some(c"the sign belongs before the digits")
        }
        [b'e' | b'E', next @ ..] if after(next, DASHES).is_some() => Some(DASH),
        [b'e' | b'E' | b'D' | b'Q', next @ ..] if ends_word(next) => Some(NO_EXPONENT),
        [b'd' | b'q', b'+' | b'-', ..] => Some(NO_EXPONENT),
        [b'f' | b'F' | b'l' | b'L' | b'd' | b'q', next @ ..] if ends_word(next) => Some(SUFFIX),
        [b'_', b'a'..=b'z' | b'A'..=b'Z', ..] => Some(SUFFIX),
        _ => None,
    };
    if let Some(sentence) = adjoining {
        return (sentence, rest);
    }
    let rest = after_blanks(rest);
    let sentence = look_up(AFTER_A_NUMBER, rest).unwrap_or_else(|| {
        if starts_with_number(after(rest, &[",", ";"]).unwrap_or(rest)) {
            SEVERAL
        } else {
            beyond_ascii(rest).unwrap_or(TRAILING)
        }
    });
    (sentence, rest)
}

/// The cause in a text that is not just one number.
fn in_number(text: &[u8]) -> Finding<'_> {
    let text = after_blanks(text);
    let mut scanner = Scanner::new(text, true);
    if scanner.literal().is_none() {
        return instead_of_number(text);
    }
    let mut unsigned = Scanner::new(&text[..scanner.position], true);
    unsigned.sign();
    after_number(unsigned.rest(), scanner.rest())
}

/// The cause in a text that is no interval, where the scanner stopped at `stop`.
fn in_interval(text: &[u8], stop: usize) -> Finding<'_> {
    let (accepted, rest) = text.split_at(stop);
    // Where the endpoint starts that the scanner stopped in.
    let Some(mark) = accepted.iter().rposition(|b| b"[,]?".contains(b)) else {
        return match rest {
            [b'(' | b']', ..] if after_blanks(accepted).is_empty() => (OPEN, rest),
            [b'?', ..] => (
                c"an uncertain number is decimal, and its exponent comes last, as in 3.56?1e2",
                rest,
            ),
            _ => in_number(text),
        };
    };
    match accepted[mark] {
        b']' | b'?' if rest.starts_with(b"_") => (
            c"trailing text: decorations such as _com are not read",
            rest,
        ),
        b']' | b'?' => (c"trailing text follows the interval", rest),
        _ if rest.is_empty() => (c"the closing bracket is missing", rest),
        _ => match look_up(WITHIN_BRACKETS, rest) {
            Some(sentence) => (sentence, rest),
            None if accepted[mark..].contains(&b'/') => (RATIO, rest),
            None => in_number(&text[mark + 1..]),
        },
    }
}

fn error(status: Error, text: &[u8], finding: Finding) -> ParseError {
    let (problem, rest) = encoding(text).unwrap_or(finding);
    ParseError {
        status,
        problem,
        offset: text.len() - rest.len(),
    }
}

/// The error for a text that is not just one number.
#[cold]
pub(crate) fn of_number(text: &[u8]) -> ParseError {
    error(Error::NoNumber, text, in_number(text))
}

/// The error for a number that became zero, or else infinite.
#[cold]
pub(crate) fn out_of_range(text: &[u8], vanished: bool) -> ParseError {
    let sentence = if vanished {
        c"the number is so small that it would become zero"
    } else {
        c"the number is so large that it would become infinite"
    };
    error(Error::OutOfRange, text, (sentence, after_blanks(text)))
}

/// The error for a text that gave `status` as an interval, with the scanner at `stop`.
#[cold]
pub(crate) fn of_interval(text: &[u8], stop: usize, status: Error) -> ParseError {
    let whole = after_blanks(text);
    let finding = match status {
        Error::NotFinite => (
            c"an endpoint is NaN, or an infinity on the wrong side",
            whole,
        ),
        Error::InvalidArgument => (c"the lower endpoint is above the upper one", whole),
        _ => in_interval(text, stop),
    };
    error(status, text, finding)
}
