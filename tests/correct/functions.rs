//! Special values, generated inputs, hard cases and the public vectors.

use lastbit::{F80, Flags, Rounding};
use testkit::long_double::Format::{Binary128, X87};
use testkit::long_double::Function;
use testkit::{Rng, cases, vectors};

use crate::subject::{Subject, answers, check};

for_both_formats!(
    special_values_and_all_their_pairs,
    exact_cases_range_edges_and_ordinary_inputs,
    inputs_whose_results_are_near_a_boundary,
    arbitrary_bit_patterns,
    factorials_and_multiples_of_one_half,
    at_and_beside_powers_of_two,
    lgamma_r_has_the_sign_of_the_gamma_function,
    ln_is_the_natural_logarithm
);

fn number(text: &str) -> F80 {
    F80::from_bits(X87.parse(text))
}

fn special_values_and_all_their_pairs<T: Subject>() {
    let values = T::FORMAT.special_values();
    for function in &T::FORMAT.functions() {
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

fn exact_cases_range_edges_and_ordinary_inputs<T: Subject>() {
    let mut rng = Rng::new(10);
    for function in &T::FORMAT.functions() {
        for _ in 0..cases(12_000 * function.arity.pow(2)) {
            check(function, function.input(&mut rng));
        }
    }
}

fn inputs_whose_results_are_near_a_boundary<T: Subject>() {
    let (mut rng, count) = (Rng::new(11), cases(600).max(100));
    for function in &T::FORMAT.functions() {
        let mut hard = 0;
        for _ in 0..count {
            let arguments = function.hard_input(&mut rng);
            check(function, arguments);
            hard += usize::from(function.hardness(arguments) >= T::FORMAT.precision() / 4);
        }
        assert!(
            hard > count / 5,
            "{}: only {hard} of {count} are hard",
            function.name
        );
    }
}

fn arbitrary_bit_patterns<T: Subject>() {
    let mut rng = Rng::new(12);
    for function in &T::FORMAT.functions() {
        for _ in 0..cases(1_000) {
            check(function, [(); 2].map(|()| T::FORMAT.any_bits(&mut rng)));
        }
    }
}

testkit::test_with_vectors!(public_hard_cases);

fn public_hard_cases() {
    for name in ["exp", "log2", "cbrt", "rsqrt", "hypot"] {
        check_file(
            Function::named(X87, name),
            &format!("long-double/{name}l.txt"),
        );
    }
    for name in ["exp2", "exp10", "expm1", "log", "cbrt", "rsqrt", "hypot"] {
        check_file(
            Function::named(Binary128, name),
            &format!("binary128/{name}.txt"),
        );
    }
}

fn check_file(function: Function, path: &str) {
    for line in vectors(path).lines() {
        let words = line.split_whitespace();
        let mut arguments: Vec<u128> = words.map(|x| function.format.parse(x)).collect();
        assert_eq!(arguments.len(), function.arity, "{line}");
        arguments.push(0);
        check(&function, [arguments[0], arguments[1]]);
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

/// Each of these takes a short cut past the kernels, or past their second attempt.
#[test]
fn short_cuts_of_the_rare_cases() {
    for format in [X87, Binary128] {
        let at = |name, x, y| {
            check(
                &Function::named(format, name),
                [format.parse(x), format.parse(y)],
            )
        };
        // A tiny quotient of short numbers: exact, not exact, and subnormal.
        at("atan2", "0x1.2p-200", "3");
        at("atan2", "-0x1p-200", "3");
        at("atan2", "0x1.8p-16300", "0x1p145");
        // Far out of range, but not so far that the exponents tell.
        at("pow", "10", "10000");
        at("pow", "-3.75", "-32767");
        // The exact root of the highest order.
        at("pow", "0x1p-16384", "0x1p-14");
        at("pow", "0x1p-16384", "0x1p-15");
        at("log", "0x1.8p-16400", "0");
        at("cbrt", "0x1.8p-16400", "0");
    }
    for (name, x) in [
        ("sin", "0x1.921fb54442d18469898cc51701b8p0"),
        ("sin", "-0x1.921fb54442d18469898cc51701b8p0"),
        ("cos", "0x1.921fb54442d18469898cc51701b8p1"),
        ("sinpi", "0x1.0000000000000000000000000001p-1"),
        ("cospi", "0x1.0000000000000000000000000001p0"),
    ] {
        check(&Function::named(Binary128, name), [Binary128.parse(x), 0]);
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

fn factorials_and_multiples_of_one_half<T: Subject>() {
    for name in ["tgamma", "lgamma", "sinpi", "cospi"] {
        for halves in -100..=100 {
            let x = T::from(f64::from(halves) / 2.0);
            check(&Function::named(T::FORMAT, name), [x.to_bits(), 0]);
        }
    }
}

/// The series of the functions start with short terms, so results at small or large powers of two lie very near a
/// boundary. The stretch of exponents holds every point at which a term of a series stops mattering.
fn at_and_beside_powers_of_two<T: Subject>() {
    let (format, p) = (T::FORMAT, T::FORMAT.precision() as i32);
    let far = [
        -450,
        -520,
        -8000,
        -16382,
        -16383,
        -16384,
        -16385,
        format.least_exponent(),
    ];
    for exponent in (-2 * p - 12..p + 12).chain(far) {
        let x = format.parse(&format!("0x1p{exponent}"));
        let below = format.step(x, -1) | format.sign();
        for function in format.functions().iter().filter(|f| f.arity == 1) {
            for bits in [x, x | format.sign(), format.step(x, 1), below] {
                check(function, [bits, 0]);
            }
        }
    }
}

fn lgamma_r_has_the_sign_of_the_gamma_function<T: Subject>() {
    let (mut rng, gamma) = (Rng::new(13), Function::named(T::FORMAT, "tgamma"));
    let random = (0..cases(1_000)).map(|_| gamma.input(&mut rng)[0]);
    for bits in T::FORMAT.special_values().into_iter().chain(random) {
        let (x, right) = (T::from_bits(bits), gamma.value([bits, 0], 128));
        let negative = right.is_sign_negative() && !right.is_nan();
        let (value, flags) = T::method("lgamma")(x, x, Rounding::Up);
        let expected = (value, if negative { -1 } else { 1 }, flags);
        assert_eq!(x.lgamma_r(Rounding::Up), expected, "{bits:x}");
    }
}

fn ln_is_the_natural_logarithm<T: Subject>() {
    let log = Function::named(T::FORMAT, "log");
    for x in T::FORMAT.special_values() {
        assert_eq!(answers::<T>("ln", [x, x]), log.answers([x, x]), "{x:x}");
    }
}
