//! Rounding to the fixed formats, and limbs.

use lastbit::expansion::{self, Limb, MAX_BITS};
use lastbit::real::Real;
use lastbit::{Dd, Error, Q50, Qd, Rounding};
use rug::float::Round;
use rug::{Float, Integer, Rational};
use testkit::{EXACT, Format, exact, is_normalised, pow2};

use crate::inputs::{cases, is_expansion, value};

const MODES: [(Rounding, Round); 4] = [
    (Rounding::Nearest, Round::Nearest),
    (Rounding::Down, Round::Down),
    (Rounding::Up, Round::Up),
    (Rounding::TowardZero, Round::Zero),
];

#[test]
fn doubles_are_correctly_rounded() {
    for e in cases(11, 10_000) {
        let sum = Float::with_val(EXACT, value(&e));
        assert_eq!(
            expansion::estimate(&e).to_bits(),
            sum.to_f64().to_bits(),
            "{e:?}"
        );
        for (mode, round) in MODES {
            let want = sum.to_f64_round(round);
            let want = if want.is_finite() {
                Ok(want.to_bits())
            } else {
                Err(Error::Overflow)
            };
            assert_eq!(
                expansion::to_f64(&e, mode).map(f64::to_bits),
                want,
                "{e:?} {mode:?}"
            );
        }
    }
}

/// The two directions bracket the sum, and nearest is the closer; for dd and qd, it is the greedy rounding.
fn check_format<T: Real>(format: Format, e: &[f64]) {
    let sum = Float::with_val(EXACT, value(e));
    let results = Rounding::ALL.map(|mode| expansion::to_real::<T>(e, mode));
    let [Ok(nearest), Ok(down), Ok(up), Ok(inward)] = results else {
        assert!(
            sum.abs() > exact(&T::MAX.limbs()) && results.contains(&Err(Error::Overflow)),
            "{e:?}"
        );
        return;
    };
    let [nearest, down, up, inward] = [nearest, down, up, inward].map(|x| {
        assert!(is_normalised(format, x.limbs()), "{e:?} gave {x:?}");
        exact(&x.limbs())
    });
    let distance = |x: &Float| (x.clone() - &sum).abs();
    assert!(
        down <= sum && sum <= up && inward == if sum < 0 { &up } else { &down }.clone(),
        "{e:?}"
    );
    assert!(
        distance(&nearest) <= distance(&down).min(&distance(&up)),
        "{e:?}"
    );
    assert!(
        up - down <= sum.clone().abs() >> (format.bounds().precision - 3),
        "{e:?}"
    );
    if format != Format::Q50 {
        assert!(
            distance(&nearest) <= distance(&exact(&format.limbs_of(&sum))),
            "{e:?}"
        );
    }
}

#[test]
fn wide_formats_are_correctly_rounded() {
    for e in cases(12, 4_000) {
        check_format::<Dd>(Format::Dd, &e);
        check_format::<Qd>(Format::Qd, &e);
        check_format::<Q50>(Format::Q50, &e);
    }
}

fn check_limbs<L: Limb + Into<u64> + From<u8>>(e: &[f64]) {
    let (bits, mark) = (8 * size_of::<L>(), L::from(7));
    let mut limbs = vec![mark; (MAX_BITS + if is_expansion(e) { 0 } else { 64 }).div_ceil(bits)];
    let got = expansion::to_limbs(e, &mut limbs).unwrap();
    let (used, spare) = limbs.split_at(got.count);
    let integer = used
        .iter()
        .rev()
        .fold(Integer::new(), |high, &limb| (high << bits) + limb.into());
    assert_eq!(
        Rational::from(integer.clone() * got.sign) << got.exponent,
        value(e),
        "{e:?}"
    );
    assert_eq!(
        got.count,
        (integer.significant_bits() as usize).div_ceil(bits)
    );
    assert!(integer.is_odd() || (got.sign, got.exponent, got.count) == (0, 0, 0));
    assert!(spare.iter().all(|&limb| limb.into() == 7));
    if got.count > 0 {
        let mut short = vec![mark; got.count - 1];
        assert_eq!(expansion::to_limbs(e, &mut short), Err(Error::ShortBuffer));
        assert!(short.iter().all(|&limb| limb.into() == 7));
    }
}

#[test]
fn limbs_hold_the_exact_sum() {
    for e in cases(13, 5_000) {
        check_limbs::<u32>(&e);
        check_limbs::<u64>(&e);
    }
}

#[test]
fn non_finite_terms() {
    let infinite = [pow2(-60), f64::NEG_INFINITY];
    assert_eq!(expansion::estimate(&infinite), f64::NEG_INFINITY);
    assert!(expansion::estimate(&[f64::INFINITY, f64::NEG_INFINITY]).is_nan());
    assert_eq!(
        expansion::to_f64(&infinite, Rounding::Up),
        Err(Error::NotFinite)
    );
    assert_eq!(
        expansion::to_real::<Dd>(&infinite, Rounding::Nearest),
        Err(Error::NotFinite)
    );
    assert_eq!(
        expansion::to_limbs(&[f64::NAN], &mut [0u64; 40]),
        Err(Error::NotFinite)
    );
}
