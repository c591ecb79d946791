//! q50 results keep their normal form at both ends of the range, and a value that has one keeps
//! all its bits.

use lastbit::prelude::*;
use rug::Float;
use testkit::{Rng, cases, pow2};

use crate::bounds::check;
use crate::inputs::{Op, any_value, below_a_power, real, underflow_exponent, value};

fn hard_value(rng: &mut Rng) -> Q50 {
    let (anywhere, low) = (rng.exponent(), underflow_exponent(rng));
    match rng.below(5) {
        0 => below_a_power(rng, anywhere + 1),
        1 => below_a_power(rng, low),
        2 => value(rng, low),
        // The last limb is about half a step of the third.
        3 => {
            let mut x = value::<Q50>(rng, 0);
            x.x[3] = rng.double(-151..=-150);
            x
        }
        _ => any_value(rng),
    }
}

#[track_caller]
fn assert_kept(x: Q50) {
    let routes = [
        x.convert::<Qd>().convert(),
        Q50::from_terms(&x.x),
        Q50::from_terms(&[x.x[3], 1.0, x.x[1], x.x[2], -1.0, x.x[0]]),
        x.fma(Q50::ONE, Q50::ZERO),
        x.format("%a").unwrap().parse().unwrap(),
    ];
    for (route, got) in routes.into_iter().enumerate() {
        assert_eq!(real(got), real(x), "route {route} took {x:?} to {got:?}");
    }
}

#[test]
fn no_route_loses_a_bit() {
    let mut rng = Rng::new(70);
    let limb = |bits: u64, exponent: i32| bits as f64 * pow2(exponent - 52);
    let (third, last) = (limb(0x15176bb420d970, -101), limb(0x10ec9916ad71c7, -151));
    assert_kept(Q50 {
        x: [1.0, -1.5 * pow2(-98), third, last],
    });
    assert_kept(Q50::MAX);
    (0..cases(30_000)).for_each(|_| assert_kept(hard_value(&mut rng)));
}

#[test]
fn an_exact_hypotenuse_keeps_its_last_limb() {
    let mut rng = Rng::new(71);
    for _ in 0..cases(3_000) {
        // Five times 200 bits fits the format.
        let k = Float::with_val(200, real(value::<Qd>(&mut rng, 0)).abs());
        let [a, b, c] = [3, 4, 5].map(|n| Float::with_val(203, &k * n));
        let side = |x: &Float| Q50::from_limbs_unchecked(testkit::Format::Q50.limbs_of(x));
        assert_eq!(real(side(&a).hypot(side(&b))), c);
    }
}

#[test]
fn a_quotient_whose_limbs_underflow_is_normalised() {
    let x = Q50 {
        x: [1.0, pow2(-99), 0.0, pow2(-150)],
    };
    for exponent in 850..=1023 {
        let divisor = pow2(exponent);
        for quotient in [x / divisor, x / Q50::from(divisor)] {
            check(Op::Div, x, divisor.into(), quotient);
            let back = quotient.ldexp(exponent);
            check(Op::Mul, back, back, back.sqr());
        }
    }
}

/// The limbs of this divisor have the normal form, although it exceeds `Q50::MAX`.
#[test]
fn a_divisor_at_the_very_top_keeps_the_bound() {
    let x = Q50 {
        x: [pow2(1023), 0.0, 0.0, pow2(873)],
    };
    let y = Q50 {
        x: [
            (2.0 - pow2(-49)) * pow2(1023),
            (2.0 - pow2(-10)) * pow2(973),
            0.0,
            0.0,
        ],
    };
    check(Op::Div, x, y, x / y);
}
