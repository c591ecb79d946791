//! The error-free transformations and the exact register.

use lastbit::eft::{safe_two_prod, safe_two_sum};
use lastbit::prelude::*;
use lastbit::wide::Register;
use rug::Float;
use rug::float::Round;
use testkit::{EXACT, Rng, cases, exact, pow2, relative_error};

use crate::inputs::{format, real};

for_every_format!(sums_round_to_limbs_in_every_direction);

const ROUNDS: [Round; 4] = [Round::Nearest, Round::Down, Round::Up, Round::Zero];

fn any_double(rng: &mut Rng) -> f64 {
    let exponent = rng.exponent();
    rng.double(exponent..=exponent)
}

#[test]
fn transformations_are_exact_short_of_overflow() {
    let mut rng = Rng::new(30);
    // Kashiwagi's two cases, in which the textbook algorithms overflow on the way.
    let known = [
        (3.563062444487454e307, -f64::MAX),
        (6.929001713869936e236, 2.5944475251952003e71),
    ];
    assert_eq!(
        safe_two_sum(known[0].0, known[0].1),
        (-1.4413868904135704e308, 9.9792015476736e291)
    );
    assert_eq!(
        safe_two_prod(known[1].0, known[1].1),
        (f64::MAX, -1.0027614963959625e291)
    );
    for _ in 0..cases(50_000) {
        let (a, b) = (any_double(&mut rng), any_double(&mut rng));
        let product = Float::with_val(EXACT, a) * b;
        for (got, rounded, want) in [
            (safe_two_sum(a, b), a + b, exact(&[a, b])),
            (safe_two_prod(a, b), a * b, product),
        ] {
            let error = if rounded.is_finite() {
                (want - rounded).to_f64()
            } else {
                0.0
            };
            assert_eq!(got, (rounded, error), "{a:e} {b:e}");
        }
    }
}

/// A few doubles, products and scaled words, some of which cancel.
fn random_sum(rng: &mut Rng) -> (Register, Float) {
    let (mut sum, mut want) = (Register::new(), Float::new(2 * EXACT + 200));
    let top = rng.exponent();
    for _ in 0..rng.int(1..=6) {
        let spread = rng.pick(&[0, 60, 300]);
        let (a, b) = (rng.double(top - spread..=top), rng.double(-2..=0));
        match rng.below(4) {
            0 => {
                sum.add_product(a, b);
                want += Float::with_val(106, a) * b;
            }
            1 => {
                let (words, exponent) = ([rng.pattern(64), rng.pattern(64)], top - spread - 127);
                sum.add_scaled(a < 0.0, &words, exponent);
                let size = Float::with_val(128, u128::from(words[1]) << 64 | u128::from(words[0]));
                want += (if a < 0.0 { -size } else { size }) << exponent;
            }
            choice => {
                let lead = want.to_f64();
                let term = if choice == 2 && lead.is_finite() {
                    -lead
                } else {
                    a
                };
                sum.add(term);
                want += term;
            }
        }
    }
    (sum, want)
}

#[test]
fn the_register_rounds_as_ieee_754() {
    let mut rng = Rng::new(31);
    for _ in 0..cases(40_000) {
        let (sum, want) = random_sum(&mut rng);
        assert_eq!(sum.exponent(), want.get_exp().map(|exponent| exponent - 1));
        for (mode, round) in Rounding::ALL.into_iter().zip(ROUNDS) {
            assert_eq!(
                sum.round(mode).to_bits(),
                want.to_f64_round(round).to_bits(),
                "{want:.40} {mode:?}"
            );
        }
    }
}

#[test]
fn terms_beyond_the_register_still_round_correctly() {
    for (exponent, want) in [
        (i32::MAX, [f64::INFINITY, f64::MAX]),
        (i32::MIN, [5e-324, 0.0]),
    ] {
        let mut sum = Register::new();
        sum.add_scaled(false, &[!0, 5], exponent);
        assert_eq!([sum.round(Rounding::Up), sum.round(Rounding::Down)], want);
    }
}

fn sums_round_to_limbs_in_every_direction<T: Real>() {
    let mut rng = Rng::new(32);
    for _ in 0..cases(10_000) {
        let (sum, want) = random_sum(&mut rng);
        let results = Rounding::ALL.map(|mode| real(T::from_register(sum.clone(), mode)));
        let [_, down, up, toward_zero] = &results;
        assert!(*down <= want && want <= *up, "{want:.70}");
        assert_eq!(toward_zero, if want < 0 { up } else { down });
        if *want.as_abs() > real(T::MAX) {
            assert_eq!(*toward_zero.as_abs(), real(T::MAX));
            continue;
        }
        for got in &results {
            assert!(
                relative_error(got, &want, &want)
                    <= pow2(1 - format::<T>().bounds().precision as i32),
                "{want:.70}"
            );
            assert_eq!(got.is_sign_negative(), want.is_sign_negative());
        }
    }
}
