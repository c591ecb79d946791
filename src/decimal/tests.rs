//! The long arithmetic against GMP, on words that reach the rare corrections of division.

use rug::{Float, Integer, Rational, integer::Order, ops::Pow};
use testkit::{Rng, cases};

use super::divisor::Divisor;
use super::natural::Natural;
use super::powers::{log2_of_power_of_ten, log10_of_power_of_two, scale};
use super::{Binary, Numeral};

fn natural(n: &Integer) -> Natural {
    let mut natural = Natural::ZERO;
    for word in n.to_digits::<u64>(Order::Msf) {
        natural.shift(64);
        natural.mul_add(1, word);
    }
    natural
}

fn hard_words(rng: &mut Rng, most: usize) -> Vec<u64> {
    (0..rng.below(most + 1)).map(|_| rng.pattern(64)).collect()
}

fn hard_integer(rng: &mut Rng, most: usize) -> Integer {
    Integer::from_digits(&hard_words(rng, most), Order::Lsf)
}

#[track_caller]
fn assert_same(got: &Natural, want: &Integer) {
    assert_eq!(got.words(), want.to_digits::<u64>(Order::Lsf));
}

#[test]
fn division_gives_quotient_and_remainder() {
    let mut rng = Rng::new(1);
    for _ in 0..cases(50_000) {
        let mut words = hard_words(&mut rng, 4);
        words.extend([rng.pattern(64), rng.pattern(64) | 1 << 63]);
        let (divisor, d) = (
            Divisor::new(&words),
            Integer::from_digits(&words, Order::Lsf),
        );
        let multiple = hard_integer(&mut rng, 4) * &d;
        let n = (multiple - hard_integer(&mut rng, words.len())).abs();
        let (quotient, remainder) = n.clone().div_rem(d);
        let (mut q, mut r) = (natural(&n), natural(&n));
        assert_eq!(q.div(&divisor), remainder != 0);
        assert_eq!(r.rem(&divisor), quotient.is_odd());
        assert_same(&q, &quotient);
        assert_same(&r, &remainder);
    }
}

#[test]
fn scaling_is_exact_for_every_power_of_five() {
    let mut rng = Rng::new(2);
    for fives in -1080..=1080 {
        for _ in 0..cases(4) {
            let (n, twos) = (hard_integer(&mut rng, 20), rng.int(-900..=900));
            let factor = |sign: i32| {
                Integer::from(5).pow((sign * fives).max(0) as u32) << (sign * twos).max(0)
            };
            let (quotient, remainder) = (factor(1) * &n).div_rem(factor(-1));
            let mut got = natural(&n);
            assert_eq!(scale(&mut got, twos, fives), remainder != 0);
            assert_same(&got, &quotient);
        }
    }
}

#[test]
fn logarithms_are_exact_in_their_range() {
    let ratio = Float::with_val(128, 10).log2();
    for n in -40_000..=40_000 {
        assert_eq!(log2_of_power_of_ten(n), (ratio.clone() * n).floor());
        assert_eq!(log10_of_power_of_two(n), (n / ratio.clone()).floor());
    }
}

#[test]
fn the_shortcut_gives_the_exact_bits_or_declines() {
    fn takes<const N: usize>(integer: &Integer, places: u32) -> bool {
        let (digits, mut binary) = (integer.to_string(), Binary::ZERO);
        let (whole, fraction) = digits.as_bytes().split_at(digits.len() / 3);
        let exponent = fraction.len() as i64 - i64::from(places);
        let taken = binary.try_set_fraction::<N>(&Numeral {
            whole,
            fraction,
            exponent,
        });
        if taken {
            let scaled =
                Rational::from((integer, Integer::from(10).pow(places))) >> binary.exponent;
            assert!(binary.inexact && *scaled.denom() != 1, "{digits}e-{places}");
            assert_same(&binary.magnitude, scaled.floor().numer());
        }
        taken
    }
    let (mut rng, mut taken) = (Rng::new(9), 0);
    for _ in 0..cases(20_000) {
        let places = rng.int(1..=410) as u32;
        let integer = hard_integer(&mut rng, 4) >> rng.below(64);
        taken +=
            usize::from(takes::<3>(&integer, places)) + usize::from(takes::<4>(&integer, places));
        let binary_number = Integer::from(5).pow(places % 40) * rng.pattern(64);
        assert!(
            !takes::<3>(&binary_number, places % 40) && !takes::<4>(&binary_number, places % 40)
        );
    }
    assert!(taken >= cases(20_000) / 2);
}
