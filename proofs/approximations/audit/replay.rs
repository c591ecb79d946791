//! Runs the compiled kernels for `replay.py`. Each line of input is a kernel's name, a function's name and
//! some integers. Each line of output is the integers of the result.

#![allow(dead_code, unused_imports, unused_macros)]
#![allow(clippy::redundant_closure, clippy::wrong_self_convention)]

#[path = "../../../src/eft.rs"]
mod eft;
#[path = "../../../src/elementary/mod.rs"]
mod elementary;
#[path = "../../../src/lanes/mod.rs"]
mod lanes;
#[path = "../../../src/status.rs"]
mod status;
#[path = "../../../src/wide/mod.rs"]
mod wide;

#[path = "../../../src/dd/functions"]
mod dd {
    pub mod exp;
    pub mod log;
    mod tables;
    mod terms;
}

#[path = "../../../src/correct"]
mod correct {
    mod distance;
    mod encoding;
    mod estimate;
    mod flags;
    mod function;
    mod round;
    mod rules;
    mod unpacked;
    mod value;
    mod ziv;

    pub(crate) use {distance::*, encoding::*, estimate::*, flags::*, function::*};
    pub(crate) use {round::*, unpacked::*, value::*};
}

#[path = "../../../src/f80"]
mod f80 {
    mod exp;
    pub mod format;
    pub mod function;
    mod log;
    mod round;
    mod series;
    #[rustfmt::skip]
    mod tables;
}

#[path = "../../../src/f128"]
mod f128 {
    mod arithmetic;
    mod exp;
    mod format;
    pub mod function;
    mod log;
    mod long;
    mod series;
    #[rustfmt::skip]
    mod tables;
}

/// What the dd kernels return. The real module needs most of the library.
mod real {
    pub mod format {
        use crate::lanes::Lanes;

        pub type Limbs<L> = [L; 4];
        pub struct Checked<L>(pub Limbs<L>);

        impl<L: Lanes> Checked<L> {
            pub fn new(limbs: Limbs<L>, _: L::Mask) -> Self {
                Self(limbs)
            }
        }
    }
}

use correct::{Estimate, Unpacked};
use elementary::{Arg, Exp, Exp2, Exp10, Expm1, Function, Log, Log1p, Log2, Log10};
use f80::format::Number;
use status::{Error, Rounding};

fn on_words<const N: usize>(function: impl Function<1>, x: Number) -> Vec<i128> {
    let argument = Arg::<N>::from_scaled(x.negative, x.significand, x.exponent - 63);
    let wide::Approx { value, err } = function.approximate([&argument]);
    let head = [value.negative.into(), value.exp.into(), err.into()];
    head.into_iter()
        .chain(value.mant.0.map(i128::from))
        .collect()
}

/// `x` is a sign, an exponent and the two words of a significand. Only binary128 reads the second.
fn run<F>(function: F, kernel: &str, x: &[i128]) -> Vec<i128>
where
    F: f80::function::Stages<1> + f128::function::Stages<1>,
{
    let number = Number {
        negative: x[0] != 0,
        exponent: x[1] as i32,
        significand: x[2] as u64,
    };
    let mut unpacked = Unpacked::from(number);
    unpacked.significand |= x[3] as u128;
    let Estimate { value, error } = match kernel {
        "2" => return on_words::<2>(function, number),
        "3" => return on_words::<3>(function, number),
        "4" => return on_words::<4>(function, number),
        "8" => return on_words::<8>(function, number),
        "f80" => <F as f80::function::Stages<1>>::estimate([number]),
        _ => <F as f128::function::Stages<1>>::estimate([unpacked]),
    };
    let head = [value.negative.into(), value.exponent.into(), error.into()];
    head.into_iter()
        .chain([value.significand as i128])
        .collect()
}

/// `x` and the result are the encodings of two limbs.
fn on_dd(kernel: fn([f64; 4]) -> real::format::Checked<f64>, x: &[i128]) -> Vec<i128> {
    let [hi, lo] = [0, 1].map(|i| f64::from_bits(x[i] as u64));
    let limbs = kernel([hi, lo, 0.0, 0.0]).0;
    vec![limbs[0].to_bits().into(), limbs[1].to_bits().into()]
}

fn main() {
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let words: Vec<&str> = line.split(' ').collect();
        let x: Vec<i128> = words[2..]
            .iter()
            .map(|word| word.parse().unwrap())
            .collect();
        let result = match (words[0], words[1]) {
            ("dd", "exp") => on_dd(dd::exp::exp_lanes, &x),
            ("dd", "log") => on_dd(dd::log::log_lanes, &x),
            (kernel, "Exp") => run(Exp, kernel, &x),
            (kernel, "Exp2") => run(Exp2, kernel, &x),
            (kernel, "Exp10") => run(Exp10, kernel, &x),
            (kernel, "Expm1") => run(Expm1, kernel, &x),
            (kernel, "Log") => run(Log, kernel, &x),
            (kernel, "Log2") => run(Log2, kernel, &x),
            (kernel, "Log10") => run(Log10, kernel, &x),
            (kernel, "Log1p") => run(Log1p, kernel, &x),
            _ => panic!("no such kernel: {line}"),
        };
        println!("{result:?}");
    }
}
