//! Results that fit the format are exact, and constants are rounded to nearest.

use lastbit::prelude::*;
use rug::Float;
use rug::float::Constant;
use rug::ops::Pow;
use testkit::{EXACT, Rng, cases, exact, is_normalised};

use crate::subject::{SUBJECTS, Subject};

#[track_caller]
fn assert_exact(subject: &Subject, name: &str, x: &Float, y: &Float, want: &Float) {
    if [x, y, want].into_iter().all(|v| subject.holds(v)) {
        assert_eq!(subject.check(name, subject.limbs(x), y).0, *want, "{name}");
    }
}

#[test]
fn powers_of_two_and_ten() {
    for subject in &*SUBJECTS {
        for (base, power, logarithm, exponents) in [
            (2.0, "exp2", "log2", -1074..=1023),
            (10.0, "exp10", "log10", 0..=91),
        ] {
            let base = exact(&[base]);
            for n in exponents {
                let (value, n) = (base.clone().pow(n), Float::with_val(64, n));
                assert_exact(subject, power, &n, &n, &value);
                assert_exact(subject, logarithm, &value, &n, &n);
                assert_exact(subject, "pow", &base, &n, &value);
                assert_exact(subject, "powi", &base, &n, &value);
            }
        }
    }
}

/// A positive number of at most `bits` bits.
fn short(rng: &mut Rng, bits: u32) -> Float {
    let words = (0..4).map(|k| Float::with_val(64, rng.pattern(64) | 1) << (64 * k));
    let long = words.fold(Float::new(256), |sum, word| sum + word);
    let rounded = Float::with_val(bits, long);
    let shift = rng.int(-8..=8) - rounded.get_exp().expect("not zero");
    Float::with_val(EXACT, rounded) << shift
}

#[test]
fn powers_and_roots_that_fill_the_format() {
    let mut rng = Rng::new(200);
    for subject in &*SUBJECTS {
        for _ in 0..cases(600) {
            let n = rng.pick(&[2, 2, 3, 3, 4, 5, 8, 13, 32]);
            let sign = if n % 2 == 1 { rng.sign() } else { 1.0 };
            let root = short(&mut rng, subject.precision / n) * sign;
            let (power, degree) = (root.clone().pow(n), Float::with_val(64, n));
            assert_exact(subject, "pow", &root, &degree, &power);
            assert_exact(subject, "powi", &root, &degree, &power);
            assert_exact(subject, "rootn", &power, &degree, &root);
            if n == 3 {
                assert_exact(subject, "cbrt", &power, &degree, &root);
            } else if n.is_power_of_two() {
                let cube = root.clone().pow(3);
                assert_exact(subject, "pow", &power, &(3 / degree), &cube);
            }
        }
    }
}

/// The square of `1 ± 2^-k` can fit a dd although its root does not fit a double.
#[test]
fn roots_longer_than_a_limb() {
    for subject in &*SUBJECTS {
        for (k, sign, n) in (40..=60).flat_map(|k| [(k, 1.0, 2), (k, -1.0, 2), (k, 1.0, 4)]) {
            let root = exact(&[1.0, sign * testkit::pow2(-k)]);
            let (power, degree) = (root.clone().pow(n), Float::with_val(64, n));
            let limbs = subject.limbs(&power);
            let (got, _) = subject.check("rootn", limbs, &degree);
            assert!(got == root || exact(&limbs) != power, "{k} {sign} {n}");
        }
    }
}

#[test]
fn pythagorean_triples_and_powers_of_four() {
    let mut rng = Rng::new(201);
    for subject in &*SUBJECTS {
        for _ in 0..cases(600) {
            let [m, n] = [(); 2].map(|()| short(&mut rng, subject.precision / 2 - 8));
            let scale = rng.int(-800..=1000);
            let (m2, n2) = (m.clone().square() << scale, n.clone().square() << scale);
            let (odd, even) = (m2.clone() - &n2, (m * n) << (scale + 1));
            assert_exact(subject, "hypot", &odd, &even, &(m2 + n2));

            let root = exact(&[1.0]) << rng.int(-511..=537);
            assert_exact(subject, "rsqrt", &root.clone().pow(-2), &root, &root);
        }
    }
}

fn constants_of<T: Real>(subject: &Subject, epsilon: i32) {
    let number = |n: u32| Float::with_val(EXACT, n);
    for (got, want) in [
        (T::pi(), Float::with_val(EXACT, Constant::Pi)),
        (T::e(), number(1).exp()),
        (T::ln2(), number(2).ln()),
        (T::ln10(), number(10).ln()),
    ] {
        assert!(is_normalised(subject.format, got.limbs()), "{got:?}");
        assert_eq!(got.limbs(), subject.limbs(&want));
    }
    let computed = [
        (-T::ONE).acos(),
        T::ONE.atan() * 4.0,
        T::ONE.exp(),
        T::from(2.0).log(),
    ];
    assert_eq!(computed, [T::pi(), T::pi(), T::e(), T::ln2()]);
    assert_eq!(exact(&T::epsilon().limbs()), number(1) << epsilon);
    assert!(is_normalised(subject.format, T::MAX.limbs()) && T::MAX > T::from(f64::MAX));
}

#[test]
fn constants() {
    constants_of::<Dd>(&SUBJECTS[0], -104);
    constants_of::<Qd>(&SUBJECTS[1], -209);
    constants_of::<Q50>(&SUBJECTS[2], -200);
}
