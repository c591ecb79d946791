//! Reading and writing, against MPFR and exact rationals.

use lastbit::{Error, F80};
use rug::float::Round;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};
use testkit::{Rng, cases};

use crate::subject::Subject;

for_both_formats!(
    decimals_read_as_the_nearest_number,
    midpoints_and_their_neighbours_read_right,
    the_longest_numerals_fit,
    a_precision_rounds_correctly,
    the_default_is_the_shortest_and_nearest_that_reads_back,
    flags_and_special_values_are_as_for_f64
);

/// The number with the most digits: a full significand at the least exponent.
fn longest<T: Subject>() -> u128 {
    T::FORMAT.step(T::FORMAT.parse("0x1p-16381"), -1)
}

/// Finite numbers other than zero: the special ones, then `count` others, a third of them powers of two.
fn numbers<T: Subject>(seed: u64, count: usize) -> impl Iterator<Item = T> {
    let (format, mut rng) = (T::FORMAT, Rng::new(seed));
    let others = (0..cases(count)).map(move |i| match i % 3 {
        0 => format.encode(&(Float::with_val(2, 1) << rng.int(format.least_exponent()..=16383))),
        _ => format.any_number(&mut rng),
    });
    let all = format
        .special_values()
        .into_iter()
        .chain([longest::<T>()])
        .chain(others);
    all.filter(move |&bits| format.decode(bits).is_normal())
        .map(T::from_bits)
}

/// What `text` must read as.
fn by_mpfr<T: Subject>(text: &str) -> Result<T, Error> {
    // Rounding to odd, with bits to spare, lets the second rounding be the correct one.
    let (mut value, order) = Float::with_val_round(150, Float::parse(text).unwrap(), Round::Zero);
    if order.is_ne() {
        let half_ulp =
            Float::with_val(2, value.clone().signum()) << (value.get_exp().unwrap() - 151);
        value.set_prec(151);
        value += half_ulp;
    }
    let bits = T::FORMAT.encode(&value);
    let in_range = value.is_zero() || T::FORMAT.decode(bits).is_normal();
    in_range
        .then(|| T::from_bits(bits))
        .ok_or(Error::OutOfRange)
}

/// `x` rounded to `count` digits, as Rust writes it with an exponent.
fn scientific<T: Subject>(x: T, count: usize, round: Round) -> String {
    let (negative, digits, point) =
        T::FORMAT
            .decode(x.to_bits())
            .to_sign_string_exp_round(10, Some(count), round);
    let (sign, dot) = (
        if negative { "-" } else { "" },
        if count > 1 { "." } else { "" },
    );
    format!(
        "{sign}{}{dot}{}e{}",
        &digits[..1],
        &digits[1..],
        point.unwrap() - 1
    )
}

fn decimals_read_as_the_nearest_number<T: Subject>() {
    let mut rng = Rng::new(30);
    for _ in 0..cases(5_000) {
        let length = rng.pick(&[1, 3, 19, 20, 21, 34, 36, 40, 300]);
        let digits: String = (0..length).map(|_| rng.below(10).to_string()).collect();
        let exponents = [-4969..=-4928, 4928..=4936, -30..=30, -5000..=5000];
        let exponent = exponents.map(|range| rng.int(range))[rng.below(4)];
        let text = format!("{}0.{digits}e{exponent}", rng.pick(&["", "-", "+"]));
        assert_eq!(text.parse(), by_mpfr::<T>(&text), "{text}");
    }
}

fn midpoints_and_their_neighbours_read_right<T: Subject>() {
    for x in numbers::<T>(31, 150).chain([T::from(0.0)]) {
        let [significand, scale] = T::FORMAT.unpack(x.to_bits());
        // The midpoint above is `odd * 2^power`, and also `digits * 10^-places`.
        let odd = Integer::from(2 * significand + 1);
        let power = scale as i32 + T::FORMAT.least_exponent() - 1;
        let places = (-power).max(0) as u32 + 30;
        let digits = (odd.clone() * Integer::from(10).pow(places)) << power;
        let nudged = [-1, 0, 1].map(|nudge| format!("{}e-{places}", digits.clone() + nudge));
        for text in &nudged {
            assert_eq!(text.parse(), by_mpfr::<T>(text), "beside {x:x?}");
        }
        let (tie, above) = (
            format!("0x{odd:x}p{power}"),
            format!("0x{odd:x}.{:099}p{power}", 1),
        );
        assert_eq!(tie.parse(), by_mpfr::<T>(&nudged[1]), "{tie}");
        assert_eq!(above.parse(), by_mpfr::<T>(&nudged[2]), "{above}");
    }
}

fn the_longest_numerals_fit<T: Subject>() {
    for exponent in [-4966, -4965, -4951, -4950, 0, 4931, 4932, 4933] {
        for first in [1, 9] {
            let text = format!("{first}.0{}e{exponent}", "9".repeat(30_000));
            assert_eq!(
                text.parse(),
                by_mpfr::<T>(&text),
                "{first}.09...e{exponent}"
            );
        }
    }
    let text = format!("0x1.{}p16382", "f".repeat(10_000));
    assert_eq!(text.parse::<T>(), "0x1p16383".parse());
}

fn a_precision_rounds_correctly<T: Subject>() {
    let mut rng = Rng::new(32);
    for x in numbers::<T>(33, 600) {
        let places = rng.pick(&[0, 1, 5, 18, 19, 20, 33, 35, 40, 200]);
        assert_eq!(
            format!("{x:.places$e}"),
            scientific(x, places + 1, Round::Nearest)
        );

        let places = rng.pick(&[0, 1, 20, 4940, 4960, 4970, 16444, 16493, 17000]);
        let size = T::FORMAT.decode(x.to_bits()).abs().to_rational().unwrap();
        let (rest, mut units) =
            (size * Integer::from(10).pow(places as u32)).fract_floor(Integer::new());
        let half = Rational::from((1, 2));
        units += u32::from(rest > half || (rest == half && units.is_odd()));
        let text = format!("{x:.places$}");
        assert_eq!(text.starts_with('-'), x.to_bits() & T::FORMAT.sign() != 0);
        assert_eq!(
            text.split_once('.').map_or(0, |parts| parts.1.len()),
            places
        );
        assert_eq!(
            text.replace(['-', '.'], "").parse(),
            Ok(units),
            "{x:x?} to {places} places"
        );
    }
    let longest = T::from_bits(longest::<T>());
    assert_eq!(
        format!("{longest:.12000e}"),
        scientific(longest, 12_001, Round::Nearest)
    );
}

fn the_default_is_the_shortest_and_nearest_that_reads_back<T: Subject>() {
    for x in numbers::<T>(34, 1_000) {
        let usual = Ok(T::from_bits(
            T::FORMAT.encode(&T::FORMAT.decode(x.to_bits())),
        ));
        let candidates = (1..=36)
            .flat_map(|count| [Round::Nearest, Round::Down, Round::Up].map(|round| (count, round)));
        let mut texts = candidates.map(|(count, round)| scientific(x, count, round));
        let shortest = texts.find(|text| by_mpfr::<T>(text) == usual).unwrap();
        assert_eq!(format!("{x:e}"), shortest, "{x:x?}");
        assert_eq!(format!("{x:E}"), shortest.to_uppercase());
        assert_eq!(
            Float::with_val(150, Float::parse(x.to_string()).unwrap()),
            Float::with_val(150, Float::parse(&shortest).unwrap())
        );
        assert_eq!(x.to_string().parse(), usual);
    }
}

fn flags_and_special_values_are_as_for_f64<T: Subject>() {
    for double in [
        0.0,
        -0.0,
        1.5,
        -1234.25,
        1e15,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::NAN,
    ] {
        let x = T::from(double);
        assert_eq!(
            format!("{x} {x:+} {x:>12.1} {x:*<9} {x:^9e} {x:012.3} {x:+.0E} {x:.2e}"),
            format!(
                "{0} {0:+} {0:>12.1} {0:*<9} {0:^9e} {0:012.3} {0:+.0E} {0:.2e}",
                double
            )
        );
        assert_eq!(double.to_string().parse(), Ok(x));
    }
    for (text, negative) in [("nan", false), ("-nan", true)] {
        let bits = text.parse::<T>().unwrap().to_bits();
        assert!(T::FORMAT.is_nan(bits) && !T::FORMAT.is_signalling(bits));
        assert_eq!(bits & T::FORMAT.sign() != 0, negative);
    }
    for text in ["", "1,5", "1e", "one"] {
        assert_eq!(text.parse::<T>(), Err(Error::NoNumber));
    }
    for text in [
        "1e99999999999999999999",
        "1e-99999",
        "0x1p16384",
        &format!("0x1p{}", T::FORMAT.least_exponent() - 1),
    ] {
        assert_eq!(text.parse::<T>(), Err(Error::OutOfRange));
    }
}

#[test]
fn an_encoding_that_the_x87_refuses_is_written_as_a_nan() {
    assert_eq!(F80::from_bits(0x3fff << 64 | 1).to_string(), "NaN");
}
