//! Inputs on which libraries of this kind are known to fail.

use lastbit::prelude::*;
use rug::Float;
use testkit::{Rng, cases, pow2};

use crate::bounds::check;
use crate::inputs::{Op, SPECIAL, is_double, real};

for_every_format!(
    special_values,
    overflow_on_the_way,
    the_product_of_low_limbs_counts,
    any_bits_return
);

fn special_values<T: Real>() {
    for op in Op::ALL {
        for (a, b) in SPECIAL.into_iter().flat_map(|a| SPECIAL.map(|b| (a, b))) {
            let (x, y) = (T::from(a), T::from(b));
            let mixed = [x + b, x - b, x * b, x / b, x.sqrt()][op as usize];
            let want = op.oracle(&Float::with_val(53, a), &Float::with_val(53, b));
            for got in [op.apply(x, y), mixed] {
                if want.is_normal() {
                    check(op, x, y, got);
                } else {
                    assert!(
                        is_double(got, want.to_f64()),
                        "{op:?}({a:e}, {b:e}) gave {got:?}"
                    );
                }
            }
        }
    }
    assert!(is_double(T::from(1e300) * T::from(1e300), f64::INFINITY));
    assert!(is_double(T::from(-1e-300) * T::from(1e-300), -0.0));
    assert!(is_double(T::from(-1e-300) / T::from(1e300), -0.0));
}

fn overflow_on_the_way<T: Real>() {
    let largest = T::from(f64::MAX);
    assert!(is_double(largest * T::from(0.5), f64::MAX / 2.0));
    assert!(is_double(largest / T::from(2.0), f64::MAX / 2.0));
    assert!(is_double(-T::MAX + T::MAX, 0.0));
    assert!(T::MAX * T::ONE == T::MAX && T::MAX + T::ZERO == T::MAX);
    let others = [
        3.0,
        1.0 + f64::EPSILON,
        3.563062444487454e307,
        f64::MAX,
        1.0 / 3.0,
        5e-324,
    ];
    for x in [largest, T::MAX] {
        for (op, y) in Op::ALL
            .into_iter()
            .flat_map(|op| others.map(|y| (op, T::from(y))))
        {
            check(op, x, y, op.apply(x, y));
            check(op, y, -x, op.apply(y, -x));
        }
    }
    assert_eq!(
        format!("{:.28e}", real(largest.sqrt())),
        "1.340780792994259635529117132e154"
    );
}

/// Kashiwagi's example: (1 + 2^-54)(1 - 2^-54) is 1 - 2^-108.
fn the_product_of_low_limbs_counts<T: Real>() {
    let product = (T::ONE + pow2(-54)) * (T::ONE - pow2(-54));
    assert_eq!(real(product), testkit::exact(&[1.0, -pow2(-108)]));
}

/// Limbs that are not normalised give some value, without a panic or a hang.
fn any_bits_return<T: Real>() {
    let mut rng = Rng::new(50);
    let mut draw = || {
        let limb = |_| {
            if rng.one_in(3) {
                rng.pick(&SPECIAL)
            } else {
                f64::from_bits(rng.bits())
            }
        };
        T::from_limbs_unchecked(std::array::from_fn(limb))
    };
    for round in 0..cases(20_000) {
        let (x, y) = (draw(), draw());
        let results = Op::ALL.map(|op| op.apply(x, y));
        std::hint::black_box((
            x.to_f64(),
            x.to_i64(),
            x < y,
            x.ldexp(round as i32 % 4000 - 2000),
        ));
        std::hint::black_box((x.convert::<Q50>(), x.convert::<Qd>()));
        if x.limbs()[0].is_nan() {
            assert!(results.iter().all(|z| z.limbs()[0].is_nan()), "{x:?} {y:?}");
        }
    }
}
