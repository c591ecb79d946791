//! Conversion specifications in the manner of `printf`.

use crate::{Error, Rounding};

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Style {
    Scientific,
    Fixed,
    #[default]
    General,
    Hexadecimal,
}

/// How to print one number.
#[derive(Clone, Copy, Default)]
pub(crate) struct Spec {
    pub(crate) style: Style,
    /// `None` asks for as many digits as it takes to read the value back.
    pub(crate) precision: Option<u32>,
    /// `None` where the format names none.
    pub(crate) rounding: Option<Rounding>,
    pub(crate) width: u32,
    pub(crate) upper_case: bool,
    /// What stands before a number that is not negative.
    pub(crate) plus: &'static [u8],
    pub(crate) pad_right: bool,
    pub(crate) pad_with_zeros: bool,
    /// The `#` flag: keep the point, and the trailing zeros of the general style.
    pub(crate) keep_point: bool,
    /// Rust's `1e5` rather than C's `1e+05`.
    pub(crate) bare_exponent: bool,
}

/// A format string: one conversion between two stretches of text, in which `%%` means `%`.
pub(crate) struct Template<'a> {
    pub(crate) before: &'a [u8],
    pub(crate) spec: Spec,
    pub(crate) after: &'a [u8],
}

/// Splits at the first `%` that is not doubled, and drops it.
#[inline]
fn split_at_conversion(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut i = 0;
    loop {
        match text.get(i..)? {
            [b'%', b'%', ..] => i += 2,
            [b'%', rest @ ..] => return Some((&text[..i], rest)),
            _ => i += 1,
        }
    }
}

/// Takes a run of digits, perhaps empty, whose value fits C's `int`.
#[inline]
fn take_count(text: &mut &[u8]) -> Option<u32> {
    let mut count = 0i32;
    while let [digit @ b'0'..=b'9', rest @ ..] = *text {
        count = count
            .checked_mul(10)?
            .checked_add(i32::from(digit - b'0'))?;
        *text = rest;
    }
    Some(count as u32)
}

impl Spec {
    /// Takes `[flags][width][.precision][rounding][size]conversion`.
    #[inline]
    fn take(text: &mut &[u8]) -> Option<Self> {
        let mut spec = Self::default();
        loop {
            match text.first()? {
                b'+' => spec.plus = b"+",
                b' ' if spec.plus.is_empty() => spec.plus = b" ",
                b' ' => {}
                b'-' => spec.pad_right = true,
                b'0' => spec.pad_with_zeros = true,
                b'#' => spec.keep_point = true,
                _ => break,
            }
            *text = &text[1..];
        }
        spec.width = take_count(text)?;
        if let [b'.', rest @ ..] = *text {
            *text = rest;
            spec.precision = Some(take_count(text)?);
        }
        spec.rounding = match text.first()? {
            b'N' => Some(Rounding::Nearest),
            b'D' => Some(Rounding::Down),
            b'U' => Some(Rounding::Up),
            b'Z' => Some(Rounding::TowardZero),
            _ => None,
        };
        *text = &text[usize::from(spec.rounding.is_some())..];
        // The size letters of double, long double and __float128 say nothing here.
        if let [b'l' | b'L' | b'Q', rest @ ..] = *text {
            *text = rest;
        }
        let conversion = text.split_off_first()?;
        spec.upper_case = conversion.is_ascii_uppercase();
        (spec.style, spec.precision) = match conversion.to_ascii_lowercase() {
            b'e' => (Style::Scientific, spec.precision.or(Some(6))),
            b'f' => (Style::Fixed, spec.precision.or(Some(6))),
            b'g' => (Style::General, spec.precision.or(Some(6))),
            b'a' => (Style::Hexadecimal, spec.precision),
            b'r' if spec.precision.is_none() => (Style::General, None),
            _ => return None,
        };
        Some(spec)
    }
}

impl<'a> Template<'a> {
    #[inline]
    pub(crate) fn parse(format: &'a [u8]) -> Result<Self, Error> {
        let (before, mut after) = split_at_conversion(format).ok_or(Error::InvalidArgument)?;
        match Spec::take(&mut after) {
            Some(spec) if split_at_conversion(after).is_none() => Ok(Self {
                before,
                spec,
                after,
            }),
            _ => Err(Error::InvalidArgument),
        }
    }
}
