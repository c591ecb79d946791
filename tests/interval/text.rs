//! Reading and printing, both outward.

use std::ffi::CString;
use std::ptr::{null, null_mut};

use lastbit::Error::{self, InvalidArgument, NoNumber, NotFinite};
use lastbit::prelude::*;
use rug::Float;
use rug::float::Round;
use testkit::{EXACT, Rng, cases};

use crate::exports::{ddi_format, ddi_parse};
use crate::inputs::{interval, span};
use crate::oracle::{flaw, real};

const INFINITY: f64 = f64::INFINITY;

/// The interval at the start of `text`, and its length.
fn prefix(text: &str) -> Result<(Ddi, usize), Error> {
    let (text, mut end, mut out) = (CString::new(text).unwrap(), null(), span(7.0, 8.0));
    let status = unsafe { ddi_parse(text.as_ptr(), &mut end, &mut out) };
    let len = end as usize - text.as_ptr() as usize;
    assert!(status == 0 || (out, len) == (span(7.0, 8.0), 0));
    Error::from_code(status).map_or(Ok((out, len)), Err)
}

fn parse(text: &str) -> Result<Ddi, Error> {
    let (c_text, mut out) = (CString::new(text).unwrap(), Ddi::ZERO);
    let status = unsafe { ddi_parse(c_text.as_ptr(), null_mut(), &mut out) };
    let result = Error::from_code(status).map_or(Ok(out), Err);
    assert_eq!(result, text.parse());
    result
}

fn print(format: &str, x: Ddi) -> Result<String, Error> {
    let (c_format, mut buffer) = (CString::new(format).unwrap(), vec![0u8; 4096]);
    let len = unsafe { ddi_format(buffer.as_mut_ptr().cast(), 4096, c_format.as_ptr(), x) };
    buffer.truncate(len.max(0) as usize);
    let result = Error::from_code(-len).map_or(Ok(String::from_utf8(buffer).unwrap()), Err);
    assert_eq!(result, x.format(format));
    result
}

fn decimal(text: &str, direction: Round) -> Float {
    Float::with_val_round(EXACT, Float::parse(text).unwrap(), direction).0
}

#[test]
fn literals() {
    for (text, want) in [
        ("2", Ok(span(2.0, 2.0))),
        (" [1, 2]\r\n", Ok(span(1.0, 2.0))),
        ("[\t-1.5D0 ,0x1p3 ]", Ok(span(-1.5, 8.0))),
        ("[ 3 ]", Ok(span(3.0, 3.0))),
        ("[0,-0]", Ok(Ddi::ZERO)),
        ("[empty]", Ok(Ddi::EMPTY)),
        ("[ ]", Ok(Ddi::EMPTY)),
        ("[ ENTIRE ]", Ok(Ddi::ENTIRE)),
        ("[,]", Ok(Ddi::ENTIRE)),
        ("[-Inf, +infinity]", Ok(Ddi::ENTIRE)),
        ("[1,]", Ok(span(1.0, INFINITY))),
        ("[,1]", Ok(span(-INFINITY, 1.0))),
        ("1e-400", Ok(span(0.0, 5e-324))),
        (
            "[1e400, 1e500]",
            Ok(Ddi {
                lo: Dd::MAX,
                hi: INFINITY.into(),
            }),
        ),
        ("[2, 1]", Err(InvalidArgument)),
        ("[1e-400, 0]", Err(InvalidArgument)),
        ("[0, -1e-400]", Err(InvalidArgument)),
        (
            "[0.1000000000000000000000000000000015, 0.1]",
            Err(InvalidArgument),
        ),
        ("inf", Err(NotFinite)),
        ("[inf, inf]", Err(NotFinite)),
        ("[nan, 1]", Err(NotFinite)),
        ("[nan]", Err(NotFinite)),
    ] {
        assert_eq!(parse(text), want, "{text}");
    }
    for text in [
        "",
        "[",
        "[1",
        "[1, 2",
        "[1 2]",
        "[1; 2]",
        "(1, 2)",
        "[1, 2, 3]",
        "[emptyish]",
        "empty",
    ] {
        assert_eq!(
            (parse(text), prefix(text)),
            (Err(NoNumber), Err(NoNumber)),
            "{text}"
        );
    }
    assert_eq!(
        (parse("[1, 2]_com"), parse("3.5?1")),
        (Err(NoNumber), Err(NoNumber))
    );
    assert_eq!(prefix(" [1, 2] [3, 4]"), Ok((span(1.0, 2.0), 7)));
    assert_eq!(
        Ddi::parse_prefix(b"1,2").map(|found| (found.value, found.len)),
        Ok((Ddi::ONE, 1))
    );
    for gap in 240..270 {
        let text = format!("[1,{}2.5e1]", " ".repeat(gap));
        assert_eq!(prefix(&text), Ok((span(1.0, 25.0), text.len())));
    }
}

#[test]
fn reading_encloses_tightly() {
    let mut rng = Rng::new(10);
    for _ in 0..cases(2000) {
        let mut ends = [(); 2].map(|()| {
            let digits: String = (0..rng.int(1..=45))
                .map(|_| rng.below(10).to_string())
                .collect();
            format!("{}.{digits}e{}", rng.int(-9..=9), rng.exponent() / 3)
        });
        ends.sort_by(|a, b| decimal(a, Round::Nearest).total_cmp(&decimal(b, Round::Nearest)));
        let [lo, hi] = &ends;
        for (text, hi) in [(format!("[{lo}, {hi}]"), hi), (lo.clone(), lo)] {
            let want = [decimal(lo, Round::Down), decimal(hi, Round::Up)];
            assert_eq!(
                flaw(parse(&text).unwrap(), Some(want), true),
                None,
                "{text}"
            );
        }
    }
}

#[test]
fn printed_forms() {
    let third = Ddi::ONE / Ddi::point(3.0);
    for (format, x, want) in [
        ("%.3f", third, "[0.333, 0.334]"),
        ("x in %.2E%%", -third, "x in [-3.34E-01, -3.33E-01]%"),
        ("%+6.1f", span(-0.0, 1.0), "[  +0.0,   +1.0]"),
        ("%r", span(-INFINITY, 2.5), "[-inf, 2.5]"),
        ("%a", span(1.0, 3.0), "[0x1p+0, 0x1.8p+1]"),
        ("%g", Ddi::EMPTY, "[empty]"),
        ("%g", Ddi::ENTIRE, "[entire]"),
    ] {
        assert_eq!(print(format, x).as_deref(), Ok(want));
    }
    for format in ["%.3Nf", "%.3Uf", "%d", "no conversion"] {
        assert_eq!(print(format, third), Err(InvalidArgument));
    }
    let shown = format!(
        "{third:.2} {third:+.1e} {:4} {:E}",
        span(1.0, 2.5),
        span(10.0, 20.0)
    );
    assert_eq!(
        shown,
        "[0.33, 0.34] [+3.3e-1, +3.4e-1] [   1,  2.5] [1E1, 2E1]"
    );
}

#[test]
fn printing_encloses() {
    let mut rng = Rng::new(11);
    for _ in 0..cases(2000) {
        let x = interval(&mut rng);
        assert_eq!(parse(&print("%a", x).unwrap()), Ok(x));
        let digits = rng.int(0..=40);
        let format = [
            format!("%.{digits}e"),
            format!("%.{digits}f"),
            format!("%.{digits}g"),
            "%r".into(),
        ];
        let text = print(&format[rng.below(4)], x).unwrap();
        assert!(x.subset(parse(&text).unwrap()), "{x:?} as {text}");
        if let Some((lo, hi)) = text.trim_matches(['[', ']']).split_once(", ") {
            assert!(
                decimal(lo, Round::Up) <= real(x.lo) && real(x.hi) <= decimal(hi, Round::Down),
                "{text}"
            );
        }
    }
}
