//! Values and syntax of what is read.

use std::ffi::c_int;
use std::ptr::{null, null_mut};

use lastbit::Error;
use lastbit::prelude::*;
use rug::Float;
use testkit::{Rng, cases, exact};

use crate::exports::{Number, UNTOUCHED, parse};
use crate::oracle::{WIDE, is_rounded, near, numeral, real, same, value};

for_every_format!(
    random_digits,
    rounding_boundaries,
    forms_and_where_they_stop,
    whole_texts,
    long_texts_and_absurd_exponents,
    misuse_is_refused,
    any_bytes
);

/// `text` must read completely, as `want`, in every direction.
#[track_caller]
fn check<T: Number>(text: &str, want: &Float) {
    for mode in Rounding::ALL {
        let (status, len, got) = parse::<T>(text, mode);
        assert!(
            is_rounded(got, want, mode),
            "{text:.2000} {mode:?}: {got:?}"
        );
        let lost = (got.is_infinite() && want.is_finite()) || (got.is_zero() && !want.is_zero());
        assert_eq!(
            (status, len),
            (
                if lost { Error::OutOfRange as c_int } else { 0 },
                text.len()
            )
        );
    }
}

fn random_digits<T: Number>() {
    let mut rng = Rng::new(1);
    for _ in 0..cases(4000) {
        let mut text = String::new();
        for _ in 0..rng.int(1..=4) {
            let longest = rng.pick(&[3, 20, 20, 40, 500]);
            let digits = rng.pick(&["0", "9", "0123456789", "0123456789"]).as_bytes();
            (0..rng.int(1..=longest)).for_each(|_| text.push(rng.pick(digits).into()));
        }
        let point = rng.below(text.len() + 1);
        text.insert(point, '.');
        let reach = rng.pick(&[3, 40, 330]);
        let text = format!(
            "{}{text}e{}",
            rng.pick(&["", "-"]),
            rng.int(-reach..=reach) - point as i32
        );
        check::<T>(&text, &numeral(&text, 10));
    }
}

/// Values of the format, midpoints between them, and both nudged by very little.
fn rounding_boundaries<T: Number>() {
    let mut rng = Rng::new(2);
    for _ in 0..cases(2500) {
        let exponent = rng.exponent();
        let x: T = if rng.one_in(30) {
            near(&mut rng, T::MAX)
        } else {
            value(&mut rng, exponent)
        };
        let last = Float::with_val(53, x.limbs()[T::LIMBS - 1])
            .get_exp()
            .unwrap_or(-2000);
        let half: Float = Float::with_val(WIDE, 1) << (last - 54).max(-1075);
        let nudge: Float = (half.clone() >> rng.pick(&[1, 15, 25, 70, 1500])) * rng.int(-1..=1);
        let want: Float = half * rng.int(-2..=2) + real(x) + nudge;
        let text = want.to_string_radix(10, Some(rng.pick(&[17, 34, 66, 80, 4000])));
        check::<T>(&text, &numeral(&text, 10));
        let (integer, exponent) = want.to_integer_exp().unwrap();
        let (mut digits, sign) = (
            integer.abs().to_string_radix(16),
            if want < 0 { "-" } else { "+" },
        );
        let places = rng.below(digits.len());
        digits.insert(digits.len() - places, '.');
        let text = format!("{sign}0x0{digits}p{}", exponent + 4 * places as i32);
        check::<T>(
            &if rng.one_in(2) {
                text.to_uppercase()
            } else {
                text
            },
            &want,
        );
    }
}

fn forms_and_where_they_stop<T: Number>() {
    let infinity = f64::INFINITY;
    let numbers = [
        (" \t\n\x0b\x0c\r+1", "", 1.0),
        ("\u{feff} \u{a0}\u{202f}2", "\u{a0}", 2.0),
        ("\u{2212}25e\u{2212}2", "", -0.25),
        ("\u{2212}0x1p\u{2212}1", "", -0.5),
        ("\u{2212}inf", "", -infinity),
        ("1", "e\u{2212}", 1.0),
        ("1", "\u{202f}000", 1.0),
        (".5", "", 0.5),
        ("1.", "", 1.0),
        ("-0", "", -0.0),
        ("-0.0e999999999999999999999", "", -0.0),
        ("000123", " 4", 123.0),
        ("1.0D+00", "", 1.0),
        ("25d-2", "", 0.25),
        ("1q0", "", 1.0),
        ("1.Q2", "_qp", 100.0),
        ("1", "e", 1.0),
        ("1", "e+", 1.0),
        ("1", "d-x", 1.0),
        ("1", ",5", 1.0),
        ("1.5", ".2", 1.5),
        ("1.5", "+100", 1.5),
        ("12345678", ":9", 12345678.0),
        ("1234567", "/89", 1234567.0),
        ("1234567", "é9", 1234567.0),
        ("0x10", "", 16.0),
        ("-0X.8P+1", "", -1.0),
        ("0x1e", "+1", 30.0),
        ("0x1.", "p", 1.0),
        ("-0x0.0p9", "", -0.0),
        ("0", "x", 0.0),
        ("0", "x.p1", 0.0),
        ("1", "x2", 1.0),
        ("inf", "", infinity),
        ("-InF", "init", -infinity),
        ("+Infinity", "x", infinity),
        ("nan", "", f64::NAN),
        ("-NaN(0x_1)", "", f64::NAN),
        ("NAN", "(1", f64::NAN),
    ];
    // Leading blanks carry each form across the end of the first stretch that the parser looks at.
    for blanks in (0..1).chain(225..260).map(|count| " ".repeat(count)) {
        for (text, rest, want) in numbers {
            let (status, len, got) =
                parse::<T>(&format!("{blanks}{text}{rest}"), Rounding::Nearest);
            assert_eq!(
                (status, len),
                (0, blanks.len() + text.len()),
                "{text}{rest}"
            );
            assert!(same(&real(got), &exact(&[want])), "{text}: {got:?}");
        }
        for text in [
            "",
            ".",
            "-",
            "+.e1",
            "e5",
            "- 1",
            "--1",
            "in",
            "na",
            "x1",
            "\u{2212}",
            "\u{2212}\u{a0}1",
            "\u{2013}1",
            "\u{feff}",
        ] {
            let outcome = parse::<T>(&format!("{blanks}{text}"), Rounding::Nearest);
            assert_eq!(
                outcome,
                (Error::NoNumber as c_int, 0, T::from(UNTOUCHED)),
                "{text}"
            );
        }
    }
}

fn whole_texts<T: Number>() {
    for (text, plain) in [
        (" 0.1234+101\r\n", "0.1234e101"),
        ("-.5-100", "-0.5e-100"),
        ("7  ", "7"),
        ("\u{feff}\u{2212}0.1\u{202f} \u{a0}\r\n", "-0.1"),
    ] {
        assert!(is_rounded(
            text.parse::<T>().unwrap(),
            &numeral(plain, 10),
            Rounding::Nearest
        ));
    }
    for text in [
        "1,5", "1 000", "1.5+10", "1.5+1000", "15+100", "1.5 m", "1e", "1\0",
    ] {
        assert_eq!(text.parse::<T>(), Err(Error::NoNumber), "{text}");
    }
    assert_eq!("1e400".parse::<T>(), Err(Error::OutOfRange));
    assert_eq!(T::parse_rounded("1e400", Rounding::Down), Ok(T::MAX));
    let prefix = T::parse_prefix(b" 1e-400,", Rounding::Nearest).unwrap();
    assert_eq!(
        (prefix.value, prefix.len, prefix.out_of_range),
        (T::ZERO, 7, true)
    );
    let mut x = T::ZERO;
    assert_eq!((T::C.parse)(c"0.25+001 ".as_ptr(), null_mut(), &mut x), 0);
    assert_eq!(
        (T::C.parse)(c"1,5".as_ptr(), null_mut(), &mut x),
        Error::NoNumber as c_int
    );
    assert_eq!(x, T::from(2.5));
}

fn long_texts_and_absurd_exponents<T: Number>() {
    let (zeros, nines) = ("0".repeat(1_000_000), "9".repeat(1_000_000));
    let one = || Float::with_val(WIDE, 1);
    let cases = [
        (format!("1{zeros}e-1000000"), one()),
        (format!("0.{zeros}1e1000001"), one()),
        (format!("1e{zeros}"), one()),
        (format!("1.{zeros}1"), one() + (one() >> 4000)),
        (format!("0x1.{zeros}1"), one() + (one() >> 4000)),
        (format!(".{nines}"), one() - (one() >> 4000)),
        (
            format!("1{nines}e-999693"),
            numeral("2e307", 10) - (one() >> 3000),
        ),
        (format!("1e{nines}"), one() << 4000),
        (format!("-1e-{nines}"), -one() >> 4000),
        (format!("0x1p-{nines}"), one() >> 4000),
        (format!("-0x{nines}"), -one() << 4000),
        (nines, one() << 4000),
    ];
    cases.iter().for_each(|(text, want)| check::<T>(text, want));
}

fn misuse_is_refused<T: Number>() {
    let (one, mut x) = (c"1".as_ptr(), T::ZERO);
    assert_eq!(
        (T::C.parse)(null(), null_mut(), &mut x),
        Error::NullPointer as c_int
    );
    assert_eq!(
        (T::C.parse)(one, null_mut(), null_mut()),
        Error::NullPointer as c_int
    );
    assert_eq!(
        (T::C.parse_rounded)(one, null_mut(), 4, &mut x),
        Error::InvalidArgument as c_int
    );
    assert_eq!(x, T::ZERO);
}

/// Scraps of numerals stop where the C library stops, and read as what it reads.
fn any_bytes<T: Number>() {
    let scraps = [
        "0", "1", "9", "12345678", ".", "e", "E", "-", "+", "0x", "p", "f", " ", "inf", "nan", "(",
        ")", "ÿ",
    ];
    let mut rng = Rng::new(3);
    for _ in 0..cases(20_000) {
        let text: String = (0..rng.int(0..=7)).map(|_| rng.pick(&scraps)).collect();
        let (terminated, mut end) = (format!("{text}\0"), null_mut());
        // SAFETY: a C string and a writable pointer.
        let want = unsafe { libc::strtod(terminated.as_ptr().cast(), &mut end) };
        let (_, len, got) = parse::<T>(&text, Rounding::Nearest);
        assert_eq!(len, end as usize - terminated.as_ptr() as usize, "{text}");
        assert!(
            len == 0 || same(&exact(&[got.to_f64()]), &exact(&[want])),
            "{text}"
        );
    }
}
