//! Conversions among double, the x87 format and binary128, and from a double-double to the x87 format.

use lastbit::{Dd, F80, F128, Flags, Rounding};
use rug::Float;
use rug::float::Round;
use testkit::long_double::Format::{self, Binary128, X87};
use testkit::long_double::MODES;
use testkit::{Rng, cases};

use crate::subject::{Subject, answer};

for_both_formats!(doubles_convert_exactly_and_back, rounding_to_double);

/// Enough bits for the sum of any two doubles.
const EXACT: u32 = 2200;

fn sum(x: Dd) -> Float {
    Float::with_val(EXACT, x.hi) + x.lo
}

/// A number in or just outside the range of double.
pub fn near_double(format: Format, rng: &mut Rng) -> u128 {
    let exponents = [rng.int(-1080..=-955), rng.int(1021..=1025), rng.exponent()];
    let exponent = rng.pick(&exponents);
    format.number(rng, exponent)
}

fn doubles_convert_exactly_and_back<T: Subject>() {
    let mut rng = Rng::new(20);
    for _ in 0..cases(20_000) {
        let x = f64::from_bits(rng.pattern(12) << 52 | rng.pattern(52));
        let (back, flags) = T::from(x).to_f64(Rounding::Up);
        if x.is_nan() {
            assert_eq!(back.to_bits(), x.to_bits() | 1 << 51);
            assert_eq!(flags == Flags::INVALID, back.to_bits() != x.to_bits());
        } else {
            assert_eq!(
                T::from(x).to_bits(),
                T::FORMAT.encode(&Float::with_val(64, x))
            );
            assert_eq!((back.to_bits(), flags), (x.to_bits(), Flags::NONE));
        }
    }
}

/// The exceptions of rounding the finite `x` to a double.
pub fn flags_of_double(x: &Float, round: Round) -> Flags {
    match Float::with_val_round(53, x, round).0.get_exp().unwrap_or(0) {
        _ if *x == x.to_f64_round(round) => Flags::NONE,
        1025.. => Flags::OVERFLOW | Flags::INEXACT,
        ..-1021 => Flags::UNDERFLOW | Flags::INEXACT,
        _ => Flags::INEXACT,
    }
}

fn rounding_to_double<T: Subject>() {
    let mut rng = Rng::new(21);
    for _ in 0..cases(20_000) {
        let bits = if rng.one_in(8) {
            T::FORMAT.any_number(&mut rng)
        } else {
            near_double(T::FORMAT, &mut rng)
        };
        let x = T::FORMAT.decode(bits);
        for (mode, round) in Rounding::ALL.into_iter().zip(MODES) {
            let (ours, flags) = T::from_bits(bits).to_f64(mode);
            assert_eq!(
                ours.to_bits(),
                x.to_f64_round(round).to_bits(),
                "{bits:x} {mode:?}"
            );
            assert_eq!(flags, flags_of_double(&x, round), "{bits:x} {mode:?}");
        }
    }
}

#[test]
fn the_x87_format_converts_exactly_and_back() {
    let mut rng = Rng::new(28);
    let random = (0..cases(20_000)).map(|_| X87.any_bits(&mut rng));
    for bits in random.chain(X87.special_values()) {
        let wide = F128::from(F80::from_bits(bits));
        let (back, flags) = wide.to_f80(Rounding::Up);
        if !X87.is_nan(bits) {
            let x = X87.decode(bits);
            assert_eq!(wide.to_bits(), Binary128.encode(&x), "{bits:x}");
            assert_eq!((back.to_bits(), flags), (X87.encode(&x), Flags::NONE));
        } else if bits >> 63 & 1 == 0 {
            assert_eq!(wide, F128::NAN, "{bits:x} is unsupported");
        } else {
            assert_eq!(back.to_bits(), bits | 1 << 62);
            assert_eq!(flags == Flags::INVALID, X87.is_signalling(bits));
        }
    }
}

#[test]
fn rounding_binary128_to_the_x87_format() {
    let mut rng = Rng::new(29);
    let random = (0..cases(30_000)).map(|turn| {
        // A number of the x87 format or a midpoint, and its neighbours.
        let x = Binary128.any_number(&mut rng) >> 48 << 48;
        if turn % 8 == 0 {
            Binary128.any_bits(&mut rng)
        } else {
            Binary128.near(&mut rng, x)
        }
    });
    for bits in random.chain(Binary128.special_values()) {
        for (mode, round) in Rounding::ALL.into_iter().zip(MODES) {
            let mut right = X87.round(&Binary128.decode(bits), round);
            if Binary128.is_signalling(bits) {
                right.flags = Flags::INVALID.bits();
            }
            assert_eq!(
                answer(F128::from_bits(bits).to_f80(mode)),
                right,
                "{bits:x} {mode:?}"
            );
        }
    }
}

/// The distance from `x` to the nearest point at which its rounding changes, in 2^-64 ulp.
fn distance(x: &Float, round: Round) -> Float {
    let below = Float::with_val_round(64, x, Round::Down).0;
    let mut numbers = [below.clone(), below.clone(), below.clone(), below];
    numbers[0].next_down();
    numbers[2].next_up();
    numbers[3].next_up();
    numbers[3].next_up();
    let boundary = |i: usize| match round {
        Round::Nearest => Float::with_val(66, &numbers[i] + &numbers[i + 1]) >> 1,
        _ => numbers[i].clone(),
    };
    let gaps = [0, 1, 2].map(|i| Float::with_val(EXACT, x - boundary(i)).abs());
    gaps.into_iter().reduce(|a, b| a.min(&b)).unwrap() << (128 - x.get_exp().unwrap())
}

#[test]
fn rounding_a_double_double_with_its_distance() {
    let mut rng = Rng::new(23);
    for _ in 0..cases(30_000) {
        let exponent = rng.exponent();
        let gaps = [
            rng.int(53..=66),
            rng.int(53..=140),
            rng.int(-3..=3),
            rng.int(-2000..=2000),
        ];
        let low = exponent - rng.pick(&gaps);
        let x = Dd {
            hi: rng.double(exponent..=exponent),
            lo: rng.double(low..=low),
        };
        let exact = sum(x);
        if exact.is_zero() {
            continue;
        }
        for (mode, round) in Rounding::ALL.into_iter().zip(MODES) {
            let (value, flags, gap) = F80::from_dd(x, mode);
            assert_eq!(
                answer((value, flags)),
                X87.round(&exact, round),
                "{x:?} {mode:?}"
            );
            let right = distance(&exact, round);
            assert_eq!(gap == 0, right.is_zero(), "{x:?} {mode:?}");
            assert!((right - gap).abs() <= 4, "{x:?} {mode:?}");
        }
    }
}

#[test]
fn double_doubles_that_are_zero_or_not_finite() {
    let convert = |hi, lo, mode| F80::from_dd(Dd { hi, lo }, mode);
    let (infinity, nearest) = (f64::INFINITY, Rounding::Nearest);
    assert_eq!(convert(-0.0, 0.0, nearest), (-F80::ZERO, Flags::NONE, 0));
    assert_eq!(convert(1.0, -1.0, nearest), (F80::ZERO, Flags::NONE, 0));
    assert_eq!(
        convert(1.0, -1.0, Rounding::Down),
        (-F80::ZERO, Flags::NONE, 0)
    );
    assert_eq!(
        convert(-infinity, 0.0, nearest),
        (-F80::INFINITY, Flags::NONE, 0)
    );
    assert_eq!(
        convert(1.0, infinity, nearest),
        (F80::INFINITY, Flags::NONE, 0)
    );
    assert_eq!(
        convert(infinity, -infinity, nearest),
        (F80::NAN, Flags::INVALID, 0)
    );
    assert_eq!(convert(-f64::NAN, 0.0, nearest), (F80::NAN, Flags::NONE, 0));
}
