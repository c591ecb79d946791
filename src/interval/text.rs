//! Intervals from and to text, rounded outward both ways.

use std::fmt;
use std::str::FromStr;

use super::{Ddi, Side};
use crate::decimal::{Literal, Scanner, Sink, Spec, Style, Template};
use crate::real::text::{from_literal, rust_spec};
use crate::real::{Parsed, Real};
use crate::{Dd, Error};

impl Ddi {
    /// The interval at the start of `text`: a number, `[x]`, `[lo, hi]`, `[empty]` or `[entire]`.
    /// An endpoint that is left out is infinite. It holds every number that the text describes, so
    /// it is never out of range.
    ///
    /// # Errors
    /// [`Error::NoNumber`] for any other text, and those of [`new`](Self::new).
    pub fn parse_prefix(text: &[u8]) -> Result<Parsed<Self>, Error> {
        parse(&mut Scanner::new(text, false))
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

/// The number rounded down and up. It may be infinite or NaN.
fn enclose(literal: &Literal) -> Ddi {
    Ddi::from_ends(|side| from_literal(literal, side.rounding()).0)
}

/// From one number to another, where a missing one is infinite.
fn span(first: Option<Literal>, last: Option<Literal>) -> Result<Ddi, Error> {
    let end = |literal: &Option<Literal>, side: Side| match literal {
        Some(literal) => from_literal(literal, side.rounding()).0,
        None => Ddi::ENTIRE.end(side),
    };
    let result = Ddi::new(end(&first, Side::Lower), end(&last, Side::Upper))?;
    // Rounding outward can hide that the numbers are reversed, but only in a narrow interval.
    let narrow = (result.hi - result.lo).hi <= result.lo.hi.abs() * 1e-30 + f64::MIN_POSITIVE;
    match (first, last) {
        (Some(first), Some(last))
            if (narrow || !result.is_common()) && !enclose(&first).less(enclose(&last)) =>
        {
            Err(Error::InvalidArgument)
        }
        _ => Ok(result),
    }
}

/// Accepts `mark` after any blanks.
fn mark(scanner: &mut Scanner, mark: &[u8]) -> bool {
    scanner.blanks();
    scanner.word(mark)
}

/// `None` if the syntax is wrong, and an error if only the numbers are.
fn interval(scanner: &mut Scanner) -> Option<Result<Ddi, Error>> {
    let point = |literal: Literal| {
        let Ddi { lo, hi } = enclose(&literal);
        Ddi::new(lo, hi)
    };
    if !mark(scanner, b"[") {
        return scanner.literal().map(point);
    }
    let found = if mark(scanner, b"empty") {
        Ok(Ddi::EMPTY)
    } else if mark(scanner, b"entire") {
        Ok(Ddi::ENTIRE)
    } else {
        let first = scanner.literal();
        if mark(scanner, b",") {
            span(first, scanner.literal())
        } else {
            first.map_or(Ok(Ddi::EMPTY), point)
        }
    };
    mark(scanner, b"]").then_some(found)
}

pub(crate) fn parse(scanner: &mut Scanner) -> Result<Parsed<Ddi>, Error> {
    let found = interval(scanner).filter(|_| scanner.may_stop());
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
fn display(x: Ddi, f: &mut fmt::Formatter, style: Style, upper_case: bool) -> fmt::Result {
    let spec = Spec {
        width: f.width().unwrap_or(0) as u32,
        plus: if f.sign_plus() { b"+" } else { b"" },
        ..rust_spec(f, style, upper_case)
    };
    let mut text = Vec::new();
    print(&mut text, x, &spec);
    f.write_str(&String::from_utf8_lossy(&text))
}

macro_rules! displays {
    ($($name:ident $style:ident $upper_case:literal),+) => {$(
        impl fmt::$name for Ddi {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                display(*self, f, Style::$style, $upper_case)
            }
        }
    )+};
}

displays!(Display Fixed false, LowerExp Scientific false, UpperExp Scientific true);
