//! The error and gamma functions, sinpi and cospi, correctly rounded to the x87 format.

use criterion::Criterion;
use lastbit::f80::special::Special;
use lastbit::{F80, Flags, Rounding};

use crate::timing::Group;

const COUNT: u32 = 1024;

type Method = fn(F80, Rounding) -> (F80, Flags);

/// Arguments from `low` to `high`. Steps of the golden ratio spread them evenly, in no order.
pub fn spread<T: From<f64>>(low: f64, high: f64) -> Vec<T> {
    let fraction = |n| (f64::from(n) * 0.618_033_988_749_895).fract();
    (1..=COUNT)
        .map(|n| T::from(low + (high - low) * fraction(n)))
        .collect()
}

pub fn all(criterion: &mut Criterion) {
    let mut group = Group(criterion, "long double");
    let cases: [(&str, Method, f64, f64); 8] = [
        ("erf", F80::erf, -4.0, 4.0),
        ("erfc", F80::erfc, -4.0, 10.0),
        ("tgamma", F80::tgamma, 0.0, 50.0),
        ("tgamma, negative", F80::tgamma, -20.0, 0.0),
        ("lgamma", F80::lgamma, 0.0, 50.0),
        ("lgamma, negative", F80::lgamma, -20.0, 0.0),
        ("sinpi", F80::sinpi, -10.0, 10.0),
        ("cospi", F80::cospi, -10.0, 10.0),
    ];
    for (name, method, low, high) in cases {
        group.each(name, &spread(low, high), |&x| method(x, Rounding::Nearest));
    }
}
