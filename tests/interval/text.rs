//! Reading and printing, both outward.

use std::ffi::CString;
use std::ptr::{null, null_mut};

use lastbit::Error::{self, InvalidArgument, NoNumber, NotFinite};
use lastbit::prelude::*;
use rug::float::Round;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};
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
    assert_eq!(result, Ddi::from_text(text).map_err(Error::from));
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
        (
            "\u{feff}[\u{2212}1,\u{a0}2\u{202f}]\u{a0}",
            Ok(span(-1.0, 2.0)),
        ),
        ("[-1/4, +06/03]", Ok(span(-0.25, 2.0))),
        ("[0/7, 0.5]", Ok(span(0.0, 0.5))),
        ("[1/2,]", Ok(span(0.5, INFINITY))),
        ("3.56?1e2", Ok(span(355.0, 357.0))),
        ("-10?", Ok(span(-10.5, -9.5))),
        ("-10?u", Ok(span(-10.0, -9.5))),
        ("-10?12", Ok(span(-22.0, 2.0))),
        (".5?5D", Ok(span(0.0, 0.5))),
        ("0.?0", Ok(Ddi::ZERO)),
        ("-10??U", Ok(span(-10.0, INFINITY))),
        ("2.5??dE1", Ok(span(-INFINITY, 25.0))),
        ("-10??", Ok(Ddi::ENTIRE)),
        ("1?2e99999999999999999999", Ok(Ddi::ENTIRE)),
        ("[2/3, 1/3]", Err(InvalidArgument)),
        (
            "[1/3, 0.3333333333333333333333333333333]",
            Err(InvalidArgument),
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
    for text in [
        "[1, 2]_com",
        "1/3",
        "[1/0]",
        "[1/-3]",
        "[1 / 3]",
        "[1.5/3]",
        "[1/3e2]",
        "[/3]",
        "?1",
        "1e2?1",
        "0x1?1",
        "1?-1",
        "1?1.5",
        "1?1ud",
        "1??1",
        "1?1e",
        "1 ?1",
        "inf?",
        "[1?1]",
    ] {
        assert_eq!(parse(text), Err(NoNumber), "{text}");
    }
    assert_eq!(prefix("1/3"), Ok((Ddi::ONE, 1)));
    assert_eq!(prefix("4?1e+"), Ok((span(3.0, 5.0), 3)));
    assert_eq!(prefix(" [1, 2] [3, 4]"), Ok((span(1.0, 2.0), 7)));
    assert_eq!(
        Ddi::parse_prefix(b"1,2").map(|found| (found.value, found.len)),
        Ok((Ddi::ONE, 1))
    );
    for gap in 240..270 {
        let text = format!("[1,{}2.5e1]", " ".repeat(gap));
        assert_eq!(prefix(&text), Ok((span(1.0, 25.0), text.len())));
        for form in ["[4/4,100/4]", "130?120e\u{2212}1"] {
            let text = format!("{}{form}", " ".repeat(gap));
            assert_eq!(prefix(&text), Ok((span(1.0, 25.0), text.len())));
        }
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

/// The greatest double that is not above `x`, or for `Round::Up` the least that is not below.
fn double(x: &Rational, direction: Round) -> f64 {
    let wide = Float::with_val_round(EXACT, x, direction).0;
    wide.to_f64_round(direction)
}

/// `text` must read as the tightest interval around the exact `bounds`: no dd that shares a high
/// limb with an endpoint or with the bound lies between the two.
#[track_caller]
fn check_tightest(text: &str, bounds: [Rational; 2]) {
    let got = parse(text).unwrap();
    let [lower, upper] = bounds;
    for (end, bound) in [(got.lo, lower), (-got.hi, -upper)] {
        let exact = |x: f64| Rational::from_f64(x).unwrap();
        let largest = exact(Dd::MAX.hi) + exact(Dd::MAX.lo);
        if bound < -largest.clone() {
            assert_eq!(end.hi, -INFINITY, "{text:.200}");
            continue;
        }
        let bound = bound.min(largest);
        let with_high =
            |high: f64| exact(high) + exact(double(&(&bound - exact(high)), Round::Down));
        let highs = [Round::Down, Round::Up].map(|direction| double(&bound, direction));
        let best = highs
            .into_iter()
            .filter(|x| x.is_finite())
            .map(with_high)
            .max();
        assert!(
            Some(exact(end.hi) + exact(end.lo)) == best,
            "{text:.200}: {got:?}"
        );
    }
}

/// Runs of zeros, of nines and of any digits, now and then more than any number has places.
fn integer(rng: &mut Rng) -> Integer {
    let mut text = String::new();
    for _ in 0..rng.int(1..=3) {
        let longest = rng.pick(&[2, 2, 20, 40, 330, 1600]);
        let digits = rng.pick(&["0", "9", "0123456789", "0123456789"]).as_bytes();
        (0..rng.int(1..=longest)).for_each(|_| text.push(rng.pick(digits).into()));
    }
    text.parse().unwrap()
}

#[test]
fn ratios_are_enclosed_tightly() {
    let mut rng = Rng::new(12);
    for _ in 0..cases(3000) {
        let (mut p, mut q) = (integer(&mut rng), integer(&mut rng) + 1u8);
        if rng.one_in(2) {
            // An endpoint itself, or one off in the last of many digits.
            let Some(near) = real(interval(&mut rng).lo).to_rational() else {
                continue;
            };
            p = q.clone() * near.numer() + rng.int(-1..=1);
            q *= near.denom();
        }
        let x = Rational::from((&p, &q));
        check_tightest(&format!("[{p}/{q}]"), [x.clone(), x.clone()]);
        let size = x.abs();
        let text = format!("[-{0}/{q}, {0}/{q}]", p.abs());
        check_tightest(&text, [-size.clone(), size]);
    }
}

#[test]
fn uncertain_numbers_are_enclosed_tightly() {
    let mut rng = Rng::new(13);
    for _ in 0..cases(3000) {
        let centre = integer(&mut rng);
        let (radius, written) = match rng.below(4) {
            0 => (Rational::from((1, 2)), String::new()),
            kind => {
                // The digits of the centre cancel, wholly or in part, in two kinds of three.
                let other = integer(&mut rng);
                let radius = [
                    other.clone(),
                    centre.clone(),
                    (other % 1000u32 - &centre).abs(),
                ];
                (
                    radius[kind - 1].clone().into(),
                    radius[kind - 1].to_string(),
                )
            }
        };
        let mut digits = centre.to_string();
        let point = rng.below(digits.len() + 1);
        let places = (digits.len() - point) as i32;
        digits.insert(point, '.');
        let exponent = rng.pick(&[0, places, -(point as i32)]) + rng.exponent() / 3;
        let (sign, direction) = (rng.pick(&["", "-"]), rng.pick(&["", "", "u", "d"]));
        let centre = Rational::from(if sign == "-" { -centre } else { centre });
        let unit = Rational::from(10).pow(exponent - places);
        let bounds = [("u", -1), ("d", 1)].map(|(still, step)| {
            (radius.clone() * if direction == still { 0 } else { step } + &centre) * &unit
        });
        check_tightest(
            &format!("{sign}{digits}?{written}{direction}e{exponent}"),
            bounds,
        );
    }
}

#[test]
fn long_ratios_and_uncertain_numbers() {
    let (threes, zeros) = ("3".repeat(1_000_000), "0".repeat(1_000_000));
    let above_one = Ddi::new(
        1.0,
        Dd {
            hi: 1.0,
            lo: 5e-324,
        },
    );
    assert_eq!(parse(&format!("[{threes}/{threes}]")), Ok(Ddi::ONE));
    assert_eq!(parse(&format!("[{threes}4/{threes}3]")), above_one);
    assert_eq!(parse(&format!("1.{zeros}?1u")), above_one);
    assert_eq!(
        parse(&format!("{threes}5?{threes}3d")).map(|x| x.lo),
        Ok(2.0.into())
    );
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
