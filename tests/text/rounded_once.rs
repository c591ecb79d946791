//! The functions that round an exact result once: fma and the remainders.

use lastbit::prelude::*;
use rug::Float;
use testkit::{Rng, cases};

use crate::exports::Number;
use crate::oracle::{SPECIAL, WIDE, any_value, is_rounded, near, real, rounded, value};

for_every_format!(fused_multiply_add, remainders, any_limbs);

/// A hard value, or one with every bit random, which is what the fast paths see.
fn operand<T: Number>(rng: &mut Rng, exponent: i32) -> T {
    let x: T = value(rng, exponent);
    if rng.one_in(2) {
        x
    } else {
        x * (T::from(rng.unit() + 1.0) / 3.1)
    }
}

fn check_fma<T: Number>(a: T, b: T, c: T) {
    let got = (T::C.fma)(a, b, c);
    let want = Float::with_val(WIDE, real(a).mul_add_ref(&real(b), &real(c)));
    assert!(
        is_rounded(got, &want, Rounding::Nearest),
        "{a:?} {b:?} {c:?}: {got:?}"
    );
}

fn fused_multiply_add<T: Number>() {
    let special = SPECIAL.map(T::from);
    for (a, b) in special.iter().flat_map(|&a| special.map(|b| (a, b))) {
        special.iter().for_each(|&c| check_fma(a, b, c));
    }
    let mut rng = Rng::new(13);
    for _ in 0..cases(30_000) {
        let (first, product) = (rng.exponent(), rng.exponent());
        let (a, b): (T, T) = (operand(&mut rng, first), operand(&mut rng, product - first));
        let gap = rng.int(-230..=230) / rng.pick(&[1, 60]);
        let c = match rng.below(8) {
            0 => -(a * b),
            1 => near(&mut rng, -(a * b)),
            2 => any_value(&mut rng),
            3 => value::<T>(&mut rng, product) - a * b,
            _ => operand(&mut rng, product + gap),
        };
        check_fma(a, b, c);
    }
    // Residuals, in which every limb of the addend cancels.
    for _ in 0..cases(5_000) {
        let (a, c): (T, T) = (operand(&mut rng, 3), operand(&mut rng, 0));
        let c = rng.pick(&[c, T::ONE, T::ONE]);
        check_fma(a, c / a, -c);
    }
}

fn check_remainders<T: Number>(x: T, y: T) {
    let (got, want) = ((T::C.fmod)(x, y), real(x) % real(y));
    let reaches_y = rounded::<T>(&want, Rounding::Nearest).abs() >= real(y).abs();
    let mode = if reaches_y {
        Rounding::TowardZero
    } else {
        Rounding::Nearest
    };
    assert!(is_rounded(got, &want, mode), "fmod {x:?} {y:?}: {got:?}");
    let (got, want) = ((T::C.remainder)(x, y), real(x).remainder(&real(y)));
    assert!(
        is_rounded(got, &want, Rounding::Nearest),
        "remainder {x:?} {y:?}: {got:?}"
    );
}

fn remainders<T: Number>() {
    for x in SPECIAL {
        SPECIAL
            .iter()
            .for_each(|&y| check_remainders(T::from(x), T::from(y)));
    }
    let mut rng = Rng::new(14);
    for _ in 0..cases(20_000) {
        let exponent = rng.exponent();
        let y: T = operand(&mut rng, exponent);
        let gap = rng.int(-3..=60) / rng.pick(&[1, 10]);
        let multiple = y * (0.5 * rng.pattern(gap.max(1) as u32) as f64);
        let x = match rng.below(6) {
            0 => multiple,
            1 => near(&mut rng, multiple),
            2 => any_value(&mut rng),
            _ => operand(&mut rng, exponent + gap),
        };
        check_remainders(x, y);
    }
}

/// Limbs that are not normalised have no meaning, but the call returns, and the same each time.
fn any_limbs<T: Number>() {
    let mut rng = Rng::new(15);
    for _ in 0..cases(10_000) {
        let [x, y, z] = [(); 3]
            .map(|()| T::from_limbs_unchecked([(); 4].map(|()| f64::from_bits(rng.pattern(64)))));
        let all = || {
            [
                x.fmod(y),
                x.remainder(y),
                x.fma(y, z),
                x.rint(),
                x.floor(),
                x.frexp().0,
                x.fmin(y),
            ]
        };
        assert_eq!(format!("{:?}", all()), format!("{:?}", all()));
    }
}
