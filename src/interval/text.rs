//! Intervals from and to text, rounded outward both ways.

use std::fmt;
use std::str::FromStr;

use super::{Ddi, INFINITY, Side};
use crate::decimal::{
    Literal, Ratio, Scanner, Sink, Spec, Template, Uncertain, formatting_traits, problem,
};
use crate::real::text::{from_binary, from_literal};
use crate::real::{Parsed, Real};
use crate::{Dd, Error, ParseError};

impl Ddi {
    /// The interval at the start of `text`: a number, `[x]`, `[lo, hi]`, `[empty]`, `[entire]`, or
    /// an uncertain number such as `3.56?1`. An endpoint may be a ratio such as `1/3`, and one that
    /// is left out is infinite. The interval holds every number that the text describes, so it is
    /// never out of range.
    ///
    /// # Errors
    /// [`Error::NoNumber`] for any other text, and those of [`new`](Self::new).
    pub fn parse_prefix(text: &[u8]) -> Result<Parsed<Self>, Error> {
        parse(&mut Scanner::new(text, false))
    }

    /// As `str::parse`, for any bytes, and with an error that names the cause.
    ///
    /// # Errors
    /// Where [`parse_prefix`](Self::parse_prefix) fails, or leaves more than blanks.
    pub fn from_text(text: impl AsRef<[u8]>) -> Result<Self, ParseError> {
        let text = text.as_ref();
        let mut scanner = Scanner::new(text, true);
        match parse(&mut scanner) {
            Ok(parsed) => Ok(parsed.value),
            Err(status) => Err(problem::of_interval(text, scanner.position, status)),
        }
    }

    /// `[lo, hi]` rounded outward, `[empty]` or `[entire]`, in place of the conversion in `format`.
    /// That applies to each endpoint, as in [`Text::format`](crate::real::Text::format).
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] for a bad format, or one that names a rounding.
    pub fn format(self, format: &str) -> Result<String, Error> {
        let template = Template::parse(format.as_bytes())?;
        check(&template.spec)?;
        let mut text = Vec::new();
        template.write(&mut text, |sink| print(sink, self, &template.spec));
        String::from_utf8(text).map_err(|_| Error::InvalidArgument)
    }
}

/// One side of an interval, as it was written.
#[derive(Clone, Copy)]
enum Endpoint<'a> {
    Number(Literal<'a>),
    Ratio(Ratio<'a>),
}

impl<'a> Endpoint<'a> {
    fn scan(scanner: &mut Scanner<'a>) -> Option<Self> {
        match longer_form(scanner, b'/', Ratio::scan) {
            (_, Some(ratio)) => Some(Self::Ratio(ratio)),
            (number, None) => number.map(Self::Number),
        }
    }

    /// The value rounded toward `side`. It may be infinite or NaN.
    fn rounded(&self, side: Side) -> Dd {
        match self {
            Self::Number(literal) => from_literal(literal, side.rounding()).0,
            Self::Ratio(ratio) => from_binary(&ratio.to_binary(), side.rounding()),
        }
    }

    fn enclosure(&self) -> Ddi {
        Ddi::from_ends(|side| self.rounded(side))
    }
}

/// Scans a number. If `mark` follows it, also tries `scan` from the number's start.
#[inline]
fn longer_form<'a, T>(
    scanner: &mut Scanner<'a>,
    mark: u8,
    scan: impl FnOnce(&mut Scanner<'a>) -> Option<T>,
) -> (Option<Literal<'a>>, Option<T>) {
    let start = scanner.position;
    let number = scanner.literal();
    if scanner.peek() != mark {
        return (number, None);
    }
    let longer = scanner.attempt(|scanner| {
        scanner.position = start;
        scanner.blanks();
        scan(scanner)
    });
    (number, longer)
}

/// The errors of [`Ddi::new`], for endpoints that are normalised already. It does no arithmetic on
/// them and orders no NaN, so that it raises no floating-point flag.
fn checked(x: Ddi) -> Result<Ddi, Error> {
    let is_bound = |end: Dd, beyond: f64| !end.hi.is_nan() && end.hi != beyond;
    if !is_bound(x.lo, INFINITY) || !is_bound(x.hi, -INFINITY) {
        return Err(Error::NotFinite);
    }
    if x.lo > x.hi {
        return Err(Error::InvalidArgument);
    }
    Ok(x)
}

/// From one number to another, where a missing one is infinite.
fn from_endpoints(first: Option<Endpoint>, last: Option<Endpoint>) -> Result<Ddi, Error> {
    let result = checked(Ddi::from_ends(|side| {
        let end = if side == Side::Lower { &first } else { &last };
        end.map_or(Ddi::ENTIRE.end(side), |end| end.rounded(side))
    }))?;
    // Rounding outward can hide that the numbers are reversed, but only if it gives equal or
    // neighbouring dd values. Their high limbs are then equal or neighbours too.
    let narrow = result.hi.hi <= result.lo.hi.next_up();
    match (first, last) {
        (Some(first), Some(last)) if narrow && !first.enclosure().less(last.enclosure()) => {
            Err(Error::InvalidArgument)
        }
        _ => Ok(result),
    }
}

fn around(number: &Uncertain) -> Ddi {
    Ddi::from_ends(|side| match number.bound(side == Side::Upper) {
        Some(bound) => from_binary(&bound, side.rounding()),
        None => Ddi::ENTIRE.end(side),
    })
}

/// Accepts `mark` after any blanks.
fn mark(scanner: &mut Scanner, mark: &[u8]) -> bool {
    scanner.blanks();
    scanner.word(mark)
}

/// `None` if the syntax is wrong, and the scanner is then at the fault. An error if only the
/// numbers are wrong.
fn scan_interval(scanner: &mut Scanner) -> Option<Result<Ddi, Error>> {
    let point = |number: Endpoint| checked(number.enclosure());
    if !mark(scanner, b"[") {
        return match longer_form(scanner, b'?', Uncertain::scan) {
            (_, Some(uncertain)) => Some(Ok(around(&uncertain))),
            (number, None) => number.map(Endpoint::Number).map(point),
        };
    }
    let found = if mark(scanner, b"empty") {
        Ok(Ddi::EMPTY)
    } else if mark(scanner, b"entire") {
        Ok(Ddi::ENTIRE)
    } else {
        let first = Endpoint::scan(scanner);
        if mark(scanner, b",") {
            from_endpoints(first, Endpoint::scan(scanner))
        } else {
            first.map_or(Ok(Ddi::EMPTY), point)
        }
    };
    mark(scanner, b"]").then_some(found)
}

pub(crate) fn parse(scanner: &mut Scanner) -> Result<Parsed<Ddi>, Error> {
    let found = scan_interval(scanner).filter(|_| scanner.may_stop());
    Ok(Parsed {
        value: found.ok_or(Error::NoNumber)??,
        len: scanner.position,
        out_of_range: false,
    })
}

/// Refuses a conversion that names a rounding, which would not enclose.
pub(crate) fn check(spec: &Spec) -> Result<(), Error> {
    spec.rounding
        .map_or(Ok(()), |_| Err(Error::InvalidArgument))
}

pub(crate) fn print(sink: &mut impl Sink, x: Ddi, spec: &Spec) {
    if x.is_empty() || x.is_entire() {
        return sink.write(if x.is_empty() {
            b"[empty]"
        } else {
            b"[entire]"
        });
    }
    for (opening, side) in [(&b"["[..], Side::Lower), (b", ", Side::Upper)] {
        let (end, rounding) = (x.end(side), Some(side.rounding()));
        let end = if end.hi == 0.0 { Dd::ZERO } else { end };
        sink.write(opening);
        crate::real::text::print(sink, end, &Spec { rounding, ..*spec });
    }
    sink.write(b"]");
}

impl FromStr for Ddi {
    type Err = Error;

    /// As [`Ddi::parse_prefix`], for an interval that fills the text, blanks aside.
    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(parse(&mut Scanner::new(text.as_bytes(), true))?.value)
    }
}

/// The precision and the width apply to each endpoint.
fn display_interval(x: Ddi, f: &mut fmt::Formatter, spec: Spec) -> fmt::Result {
    let spec = Spec {
        width: f.width().unwrap_or(0) as u32,
        plus: if f.sign_plus() { b"+" } else { b"" },
        ..spec
    };
    let mut text = Vec::new();
    print(&mut text, x, &spec);
    f.write_str(&String::from_utf8_lossy(&text))
}

formatting_traits!(Ddi, display_interval);
