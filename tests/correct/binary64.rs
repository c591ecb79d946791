//! The Rust functions on `f64`. `ctests/programs/binary64.c` has the cases that are hard for that format.

use lastbit::f80::binary64;
use lastbit::{F80, Flags, Rounding};
use testkit::long_double::{Format::X87, MODES};
use testkit::{Rng, cases};

use crate::convert::flags_of_double;

fn call(name: &str, [a, b]: [f64; 2], mode: Rounding) -> (f64, Flags) {
    macro_rules! by_name {
        ($($unary:ident)+; $($binary:ident)+) => {
            match name {
                $(stringify!($unary) => binary64::$unary(a, mode),)+
                $(stringify!($binary) => binary64::$binary(a, b, mode),)+
                name => panic!("no function {name}"),
            }
        };
    }
    with_the_names!(by_name)
}

#[test]
fn results_and_exceptions_are_those_of_mpfr() {
    let mut rng = Rng::new(30);
    for function in &X87.functions() {
        for _ in 0..cases(1_000) {
            let x = function
                .input(&mut rng)
                .map(|bits| X87.decode(bits).to_f64());
            let arguments = x.map(|x| F80::from(x).to_bits());
            let value = function.value(arguments, 66);
            for (mode, round) in Rounding::ALL.into_iter().zip(MODES) {
                let (ours, flags) = call(function.name, x, mode);
                let (right, case) = (value.to_f64_round(round), (function.name, x, mode));
                let same = ours.to_bits() == right.to_bits() || (ours.is_nan() && right.is_nan());
                assert!(same, "{case:?}");
                let raised = if value.is_finite() {
                    flags_of_double(&value, round).bits()
                } else {
                    function.answers(arguments)[0].flags
                };
                assert_eq!(flags.bits(), raised, "{case:?}");
            }
        }
    }
    let mode = Rounding::Up;
    assert_eq!(binary64::ln(3.0, mode), binary64::log(3.0, mode));
    let (value, flags) = binary64::lgamma(-0.5, mode);
    assert_eq!(binary64::lgamma_r(-0.5, mode), (value, -1, flags));
}
