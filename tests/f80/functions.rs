//! Special values, generated inputs, hard cases and the public vectors.

use lastbit::f80::special::Special;
use lastbit::{F80, Flags, Rounding};
use testkit::long_double::{Format::X87, Function};
use testkit::{Rng, cases, vectors};

use crate::check;

fn number(text: &str) -> F80 {
    F80::from_bits(X87.parse(text))
}

#[test]
fn special_values_and_all_their_pairs() {
    let values = X87.special_values();
    for function in &X87.functions() {
        let seconds = if function.arity == 2 {
            &values[..]
        } else {
            &[0]
        };
        for &a in &values {
            seconds.iter().for_each(|&b| check(function, [a, b]));
        }
    }
}

#[test]
fn exact_cases_range_edges_and_ordinary_inputs() {
    let mut rng = Rng::new(10);
    for function in &X87.functions() {
        for _ in 0..cases(12_000 * function.arity.pow(2)) {
            check(function, function.input(&mut rng));
        }
    }
}

#[test]
fn inputs_whose_results_are_near_a_boundary() {
    let (mut rng, count) = (Rng::new(11), cases(600).max(100));
    for function in &X87.functions() {
        let mut hard = 0;
        for _ in 0..count {
            let arguments = function.hard_input(&mut rng);
            check(function, arguments);
            hard += usize::from(function.hardness(arguments) >= 16);
        }
        assert!(
            hard > count / 5,
            "{}: only {hard} of {count} are hard",
            function.name
        );
    }
}

#[test]
fn arbitrary_bit_patterns() {
    let mut rng = Rng::new(12);
    for function in &X87.functions() {
        for _ in 0..cases(1_000) {
            let mut bits = || u128::from(rng.pattern(16)) << 64 | u128::from(rng.pattern(64));
            check(function, [bits(), bits()]);
        }
    }
}

testkit::test_with_vectors!(public_hard_cases);

fn public_hard_cases() {
    for name in ["exp", "log2", "cbrt", "rsqrt", "hypot"] {
        let text = vectors(&format!("long-double/{name}l.txt"));
        let function = Function::named(X87, name);
        for line in text.lines() {
            let mut arguments: Vec<u128> = line.split_whitespace().map(|x| X87.parse(x)).collect();
            assert_eq!(arguments.len(), function.arity, "{line}");
            arguments.push(0);
            check(&function, [arguments[0], arguments[1]]);
        }
    }
}

#[test]
fn known_hard_inputs() {
    for (name, x) in [
        ("exp", "-0x1.625ac7bfa54aba72p-14"),
        // Needs more than 192 bits.
        ("exp", "-0x1.0000000000000004p-61"),
        ("sin", "0x1.fffffffffffffffep16383"),
        ("cos", "0x1.921fb54442d1846ap0"),
        ("tan", "0x1.921fb54442d1846ap0"),
        ("sin", "0x1.921fb54442d1846ap1"),
    ] {
        check(&Function::named(X87, name), [X87.parse(x), 0]);
    }
}

#[test]
fn inputs_on_which_other_libraries_fail() {
    let mode = Rounding::Nearest;
    let pow = |x, y| number(x).pow(number(y), mode).0;
    assert_eq!(pow("0x1.98p-3072", "0xa.ab43b6dba9a6383p+16364"), F80::ZERO);
    assert_eq!(
        pow("0xf.33459957c312ef5p-4", "0xd.2ec8229c22bc509p+10"),
        number("0xa.ad5768a54928cf7p-1002")
    );
    let larger = number("0xf.ffffffffffff8p-16354");
    assert_eq!(
        number("0x6.ca4cf2be82edcp-16385").hypot(larger, mode).0,
        larger
    );
    assert_eq!(
        number("0x2.c5c85fdf170c604cp+12").expm1(mode).0,
        number("0xf.ffffcfce79e56d5p+16380")
    );
    assert_eq!(
        number("-16383.5").exp2(mode).1,
        Flags::UNDERFLOW | Flags::INEXACT
    );
    assert_eq!(number("0x1p-16400").exp2(mode), (F80::ONE, Flags::INEXACT));
}

#[test]
fn factorials_and_multiples_of_one_half() {
    for name in ["tgamma", "lgamma", "sinpi", "cospi"] {
        for halves in -80..=80 {
            let x = F80::from(f64::from(halves) / 2.0);
            check(&Function::named(X87, name), [x.to_bits(), 0]);
        }
    }
}

/// The series of these functions start with short terms, so such results lie very near a boundary.
#[test]
fn special_functions_at_and_beside_tiny_powers_of_two() {
    let exponents = (30..140).chain([200, 450, 520, 8000, 16382, 16383, 16384, 16385, 16445]);
    for exponent in exponents {
        for digits in [
            "0x1",
            "-0x1",
            "0x1.0000000000000002",
            "-0x0.ffffffffffffffff",
        ] {
            let x = X87.parse(&format!("{digits}p-{exponent}"));
            for name in ["erf", "erfc", "tgamma", "lgamma", "sinpi", "cospi"] {
                check(&Function::named(X87, name), [x, 0]);
            }
        }
    }
}

#[test]
fn lgamma_r_has_the_sign_of_the_gamma_function() {
    let (mut rng, gamma) = (Rng::new(13), Function::named(X87, "tgamma"));
    let random = (0..cases(1_000)).map(|_| gamma.input(&mut rng)[0]);
    for bits in X87.special_values().into_iter().chain(random) {
        let (x, right) = (F80::from_bits(bits), gamma.value([bits, 0], 64));
        let negative = right.is_sign_negative() && !right.is_nan();
        let (value, flags) = x.lgamma(Rounding::Up);
        let expected = (value, if negative { -1 } else { 1 }, flags);
        assert_eq!(x.lgamma_r(Rounding::Up), expected, "{bits:x}");
    }
}

#[test]
fn ln_is_the_natural_logarithm() {
    let log = Function::named(X87, "log");
    for x in X87.special_values() {
        let ours =
            lastbit::Rounding::ALL.map(|mode| crate::answer(lastbit::F80::from_bits(x).ln(mode)));
        assert_eq!(ours, log.answers([x, x]), "{x:x}");
    }
}
