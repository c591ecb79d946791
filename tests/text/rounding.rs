//! The functions that are exact: integer roundings, sign, exponent, order and class.

use std::ptr::null_mut;

use lastbit::prelude::*;
use rug::Float;
use rug::float::Round;
use testkit::{EXACT, Rng, cases, exact, is_normalised};

use crate::exports::Number;
use crate::oracle::{SPECIAL, any_value, is_rounded, near, real, same, value};

for_every_format!(
    integers,
    directed_doubles,
    fraction_and_exponent,
    signs_and_order,
    classes,
    known_failures_elsewhere
);

/// A value whose units lie in any limb, often at or beside an integer or a half.
fn beside_halves<T: Number>(rng: &mut Rng) -> T {
    let exponent = rng.int(-3..=230) / rng.pick(&[1, 1, 30]);
    let x: T = if rng.one_in(5) {
        any_value(rng)
    } else {
        value(rng, exponent)
    };
    if rng.one_in(2) || !x.is_finite() {
        return x;
    }
    let nudge = if rng.one_in(3) {
        0.0
    } else {
        rng.double(-250..=-1)
    };
    let limbs = T::FORMAT.limbs_of(&(real(x).round() + rng.pick(&[0.0, 0.5, -0.5]) + nudge));
    if is_normalised(T::FORMAT, limbs) {
        T::from_limbs_unchecked(limbs)
    } else {
        x
    }
}

fn integers<T: Number>() {
    let mut rng = Rng::new(9);
    let oracles: [fn(Float) -> Float; 5] = [
        Float::floor,
        Float::ceil,
        Float::trunc,
        Float::round,
        Float::round_even,
    ];
    for _ in 0..cases(30_000) {
        let x: T = beside_halves(&mut rng);
        let ours = [T::C.floor, T::C.ceil, T::C.trunc, T::C.round, T::C.rint];
        for (i, (ours, oracle)) in ours.into_iter().zip(oracles).enumerate() {
            assert!(
                same(&real(ours(x)), &oracle(real(x))),
                "function {i} of {x:?}: {:?}",
                ours(x)
            );
        }
    }
}

fn directed_doubles<T: Number>() {
    let mut rng = Rng::new(19);
    let random = (0..cases(5000)).map(|_| any_value(&mut rng));
    for x in random.chain([T::MAX, -T::MAX]) {
        for (ours, direction) in [
            (T::C.to_double_down, Round::Down),
            (T::C.to_double_up, Round::Up),
        ] {
            let want = real(x).to_f64_round(direction);
            assert!(
                same(&exact(&[ours(x)]), &exact(&[want])),
                "{x:?} {direction:?}"
            );
        }
    }
}

fn fraction_and_exponent<T: Number>() {
    let mut rng = Rng::new(10);
    for _ in 0..cases(20_000) {
        let x: T = beside_halves(&mut rng);
        let (mut exponent, mut integer) = (99, T::ONE);
        let fraction = (T::C.frexp)(x, &mut exponent);
        assert_eq!(exponent, real(x).get_exp().unwrap_or(0), "{x:?}");
        assert_eq!(
            format!("{:?}", x.frexp()),
            format!("{:?}", (fraction, exponent))
        );
        let want = real(x) >> exponent;
        let fits = !want.is_normal() || (want.clone() << 1074u32).is_integer();
        assert!(
            if fits {
                same(&real(fraction), &want)
            } else {
                is_rounded(fraction, &want, Rounding::TowardZero)
            },
            "{x:?}"
        );

        let fraction = (T::C.modf)(x, &mut integer);
        let (whole, rest) = real(x).trunc_fract(Float::new(EXACT));
        assert!(
            same(&real(integer), &whole) && is_rounded(fraction, &rest, Rounding::Nearest),
            "{x:?}"
        );
    }
    assert_eq!((T::C.frexp)(T::from(3.0), null_mut()), T::from(0.75));
    assert_eq!((T::C.modf)(T::from(3.5), null_mut()), T::from(0.5));
}

fn signs_and_order<T: Number>() {
    let mut rng = Rng::new(11);
    let mut pairs: Vec<(T, T)> = SPECIAL
        .iter()
        .flat_map(|&x| SPECIAL.map(|y| (x.into(), y.into())))
        .collect();
    for _ in 0..cases(10_000) {
        let x = any_value(&mut rng);
        pairs.push((
            x,
            if rng.one_in(2) {
                near(&mut rng, x)
            } else {
                any_value(&mut rng)
            },
        ));
    }
    for (x, y) in pairs {
        assert!(
            same(&real((T::C.fmin)(x, y)), &real(x).min(&real(y))),
            "{x:?} {y:?}"
        );
        assert!(
            same(&real((T::C.fmax)(x, y)), &real(x).max(&real(y))),
            "{x:?} {y:?}"
        );
        let sign = exact(&[1f64.copysign(y.limbs()[0])]);
        assert!(
            same(&real((T::C.copysign)(x, y)), &real(x).copysign(&sign)),
            "{x:?} {y:?}"
        );
    }
}

fn classes<T: Number>() {
    let mut rng = Rng::new(12);
    let edge = [f64::MIN_POSITIVE, -f64::MIN_POSITIVE.next_down()];
    let special = SPECIAL.into_iter().chain(edge).map(T::from);
    for x in special.chain((0..cases(2000)).map(|_| any_value(&mut rng))) {
        let v = real(x);
        let normal = v.is_finite() && *v.as_abs() >= f64::MIN_POSITIVE;
        let want = [
            v.is_nan(),
            v.is_infinite(),
            v.is_finite(),
            normal,
            v.is_zero(),
            !v.is_nan() && v.is_sign_negative(),
        ];
        let ours = [
            T::C.isnan,
            T::C.isinf,
            T::C.isfinite,
            T::C.isnormal,
            T::C.iszero,
            T::C.signbit,
        ];
        assert_eq!(ours.map(|class| class(x)), want.map(i32::from), "{x:?}");
    }
}

fn known_failures_elsewhere<T: Number>() {
    assert_eq!((T::C.round)(T::from(0.49999999999999994)), T::ZERO);
    assert_eq!((T::C.trunc)(T::ONE - 1e-20), T::ZERO);
    assert_eq!((T::C.fmod)(T::from(1e300), T::from(7.0)), T::ONE);
}
