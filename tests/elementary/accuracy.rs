//! Every function keeps its bound and its format's invariants on hard arguments.

use rug::Float;
use rug::float::Constant;
use testkit::{EXACT, Format, Rng, SPECIAL, cases, exact, is_normalised};

use crate::subject::{SUBJECTS, Subject, every_function};

fn hard_arguments(subject: &Subject) {
    let format = subject.format;
    for (seed, name) in every_function().enumerate() {
        let mut rng = Rng::new(seed as u64);
        // MPFR's special functions are slow.
        let share = if SPECIAL.contains(&name) { 5 } else { 1 };
        let count = if format == Format::Dd { 5000 } else { 2000 } / share;
        let errors = (0..cases(count)).map(|_| {
            let (x, y) = rng.hard_arguments(name, 1024, |x| exact(&subject.limbs(x)));
            let mut x = subject.limbs(&x);
            if rng.one_in(4) && x[0] != 0.0 {
                x = rng.near(format, x);
            }
            subject.check(name, x, &y).1
        });
        let worst = errors.fold(0.0, f64::max);
        println!("{format:?} {name}: 2^{:.1}", worst.log2());
    }
}

#[test]
fn dd() {
    hard_arguments(&SUBJECTS[0]);
}

#[test]
fn qd() {
    hard_arguments(&SUBJECTS[1]);
}

#[test]
fn q50() {
    hard_arguments(&SUBJECTS[2]);
}

#[test]
fn limbs_that_are_zero_far_apart_or_largest() {
    let mut rng = Rng::new(100);
    for subject in &*SUBJECTS {
        for name in every_function() {
            for _ in 0..cases(300) {
                let exponent = rng.exponent();
                let x = rng.limbs(subject.format, exponent..=exponent);
                let y = match name {
                    "powi" | "rootn" => exact(&[rng.int(-9..=9).into()]),
                    _ => exact(&rng.limbs(subject.format, -8..=8)),
                };
                subject.check(name, x, &y);
            }
        }
    }
}

/// Repeated squaring errs most at its longest.
#[test]
fn long_chains_of_squares() {
    let mut rng = Rng::new(103);
    for subject in &*SUBJECTS {
        for _ in 0..cases(1500) {
            let exponent = rng.int(-1..=0);
            let x = rng.limbs(subject.format, exponent..=exponent);
            let n = f64::from(1030 - rng.int(0..=1030) / rng.pick(&[1, 30])) * rng.sign();
            subject.check("powi", x, &exact(&[n]));
            let x = rng.limbs(subject.format, -910..=910);
            subject.check("rootn", x, &exact(&[n]));
        }
    }
}

/// In each binade, the numbers of the format that come closest to a multiple of pi / 2 are
/// denominators of the continued fraction of `2^e / (pi / 2)`.
#[test]
fn angles_closest_to_multiples_of_half_pi() {
    let half_pi = Float::with_val(EXACT, Constant::Pi) / 2u32;
    let mut rng = Rng::new(101);
    for subject in &*SUBJECTS {
        for _ in 0..cases(60) {
            let bits = rng.pick(&[53, subject.precision]);
            let exponent = rng.int(1..=1023) - bits as i32;
            let mut rest = (half_pi.clone().recip() << exponent).fract();
            let (mut before, mut m) = (Float::new(EXACT), Float::with_val(EXACT, 1));
            loop {
                rest.recip_mut();
                let next = rest.clone().floor() * &m + &before;
                if next.get_exp() > Some(bits as i32) {
                    break;
                }
                (before, m, rest) = (m, next, rest.fract());
            }
            let x = subject.limbs(&(m << exponent));
            for name in ["sin", "cos", "tan"] {
                subject.check(name, x, &half_pi);
            }
        }
    }
}

#[test]
fn sincos_has_the_bits_of_sin_and_cos() {
    let mut rng = Rng::new(102);
    for subject in &*SUBJECTS {
        let hard = (0..cases(4000)).map(|_| rng.hard_arguments("sin", 1024, Float::clone).0);
        let special = [0.0, -0.0, f64::INFINITY, f64::NAN].map(|x| exact(&[x]));
        for x in hard.chain(special).map(|x| subject.limbs(&x)) {
            let bits = |name| (subject.apply)(name, x, x, 0).map(f64::to_bits);
            assert!(is_normalised(subject.format, x));
            assert_eq!(bits("sincos.0"), bits("sin"), "{x:?}");
            assert_eq!(bits("sincos.1"), bits("cos"), "{x:?}");
        }
    }
}
