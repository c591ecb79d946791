//! The text of dd, qd and q50, real and complex, and of intervals: reading against the grammar, and printing against reading.

use lastbit::complex::Complex;
use lastbit::prelude::*;
use lastbit::{Ddi, Error};
use testkit::{Format, exact, is_normalised};

use crate::grammar::{Reading, complex_parts, lowered, read, read_whole};

/// The exact value as text, in which -0 differs from 0 and all NaNs are equal.
fn value<T: Text>(x: T) -> String {
    match exact(&x.limbs()) {
        nan if nan.is_nan() => "nan".into(),
        number => number.to_string_radix(16, None),
    }
}

fn check_number<T: Text>(format: Format, data: &[u8], want: &Reading) {
    let [nearest, down, up, toward_zero] = Rounding::ALL.map(|mode| {
        let parsed = T::parse_prefix(data, mode).unwrap();
        assert_eq!(parsed.len, want.len);
        assert!(is_normalised(format, parsed.value.limbs()));
        let got = exact(&parsed.value.limbs());
        assert_eq!(got.is_sign_negative(), want.below.is_sign_negative());
        assert_eq!(
            parsed.out_of_range,
            want.below.is_normal() && !got.is_normal()
        );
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
        let distance = |x: T| (exact(&x.limbs()) - &want.below).abs();
        // The slack is for a tie, which the bounds of the value cannot decide.
        let slack = (want.above.clone() - &want.below) * 2;
        assert!(distance(nearest) <= distance(down).min(&distance(up)) + slack);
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
    let rounded_down = read(&down.format("%.20De").unwrap()).unwrap();
    assert!(rounded_down.above <= exact(&down.limbs()));
}

/// A text that is to be one number is accepted just if the grammar accepts it, and a refusal points into the text.
fn check_whole<T: Text>(data: &[u8], text: &str) {
    let (got, want) = (T::from_text(data), read_whole(text));
    match (&got, want) {
        (Ok(_), None) => panic!("accepted"),
        (Ok(x), Some(want)) if want.below.is_nan() => assert!(x.limbs()[0].is_nan()),
        (Ok(x), Some(want)) if want.below.is_normal() => assert!(is_beside(*x, &want)),
        (Ok(x), Some(want)) => assert_eq!(value(*x), value(T::from(want.below.to_f64()))),
        (Err(error), want) => {
            assert!(error.offset() <= data.len());
            let is_out_of_range = |want: Reading| {
                want.below.is_normal() && !(1e-323..1.79e308).contains(&want.below.to_f64().abs())
            };
            assert!(want.is_none_or(is_out_of_range));
        }
    }
}

/// Whether `x` is neither zero nor infinite, and agrees with `want` to the precision of a double.
fn is_beside<T: Text>(x: T, want: &Reading) -> bool {
    let got = exact(&x.limbs());
    got.is_normal() && (got - &want.below).abs() <= (want.below.clone().abs() >> 52) + 5e-324
}

/// Each part of a complex number is what that part's text gives alone.
fn check_complex<T: Text>(data: &[u8], text: &str) {
    let Ok(original) = std::str::from_utf8(data) else {
        return;
    };
    let by_parts = |[re, im]: [String; 2]| {
        let part = |text: &str| T::parse_rounded(text, Rounding::Nearest).map(value);
        Ok([part(&re)?, part(&im)?])
    };
    let want = complex_parts(text)
        .ok_or(Error::NoNumber)
        .and_then(by_parts);
    let got = original.parse::<Complex<T>>();
    assert_eq!(got.map(|z| [value(z.re), value(z.im)]), want);
    if let Ok(z) = got {
        let again: Complex<T> = z.format("%a").unwrap().parse().unwrap();
        assert_eq!(Ok([value(again.re), value(again.im)]), want);
    }
}

fn check_type<T: Text>(format: Format, data: &[u8], text: &str) {
    match read(text) {
        Some(want) if want.below.is_finite() => check_number::<T>(format, data, &want),
        Some(want) => {
            let parsed = T::parse_prefix(data, Rounding::Nearest).unwrap();
            assert_eq!(parsed.len, want.len);
            assert_eq!(value(parsed.value), value(T::from(want.below.to_f64())));
        }
        None => assert_eq!(
            T::parse_prefix(data, Rounding::Nearest).err(),
            Some(Error::NoNumber)
        ),
    }
    check_whole::<T>(data, text);
    check_complex::<T>(data, text);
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
        .filter(|number| number.below.is_finite())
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
    let text = lowered(data);
    assert!(
        Ddi::from_text(data)
            .err()
            .is_none_or(|error| error.offset() <= data.len())
    );
    check_type::<Dd>(Format::Dd, data, &text);
    check_type::<Qd>(Format::Qd, data, &text);
    check_type::<Q50>(Format::Q50, data, &text);
    check_interval(data, &text);
}
