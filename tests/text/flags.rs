//! Reading and printing raise no invalid, divide-by-zero or overflow flag, whatever the value.

use std::ffi::c_int;
use std::hint::black_box;

use lastbit::prelude::*;
use testkit::{Rng, cases};

use crate::exports::{Number, parse, print};
use crate::oracle::{near, value};

for_every_format!(numbers);

#[link(name = "m")]
unsafe extern "C" {
    safe fn feclearexcept(flags: c_int) -> c_int;
    safe fn fetestexcept(flags: c_int) -> c_int;
}

/// `FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW`.
const TRAPPED: c_int = if cfg!(target_arch = "x86_64") {
    0x0d
} else {
    0x07
};
const FORMATS: [&str; 4] = ["%r", "%a", "%.3e", "%.40g"];
const EXTREMES: [&str; 14] = [
    "nan",
    "-nan",
    "inf",
    "-inf",
    "0",
    "1e999",
    "-1e999",
    "1e-999",
    "1e308",
    "-1e308",
    "1.7976931348623157e308",
    "1.7976931348623159e308",
    "-0x1.fffffffffffff8p1023",
    "0x1.fffffffffffff7ffffffffffffffffffffffffffffffffffffffffffffffffffp1023",
];

#[track_caller]
fn quietly<R>(what: &str, work: impl FnOnce() -> R) -> R {
    feclearexcept(TRAPPED);
    let result = black_box(black_box(work)());
    assert_eq!(fetestexcept(TRAPPED), 0, "{what}");
    result
}

#[test]
#[should_panic(expected = "a flag is seen")]
fn the_check_sees_a_flag() {
    quietly("a flag is seen", || black_box(f64::MAX) * 2.0);
}

fn numbers<T: Number>() {
    let mut rng = Rng::new(15);
    let mut texts = EXTREMES.map(str::to_owned).to_vec();
    for _ in 0..cases(200) {
        let exponent = rng.exponent();
        let values = [near(&mut rng, T::MAX), value(&mut rng, exponent)];
        texts.extend(values.map(|x| print(rng.pick(&FORMATS), x)));
    }
    for text in texts {
        for mode in Rounding::ALL {
            let x: T = quietly(&text, || parse(&text, mode).2);
            quietly(&format!("{x:?}"), || {
                (FORMATS.map(|format| print(format, x)), x.to_string())
            });
        }
        let _ = quietly(&text, || T::from_text(&text));
    }
}

#[test]
fn intervals() {
    let ends = || EXTREMES.into_iter().chain(["", "1/3"]);
    let pairs = ends().flat_map(|lo| ends().map(move |hi| format!("[{lo},{hi}]")));
    let others = ["[empty]", "1??u", "1?2e308", "1.7976931348623159?e308"];
    for text in pairs.chain(ends().chain(others).map(str::to_owned)) {
        if let Ok(x) = quietly(&text, || Ddi::from_text(&text)) {
            let _ = quietly(&format!("{x:?}"), || FORMATS.map(|format| x.format(format)));
        }
    }
}
