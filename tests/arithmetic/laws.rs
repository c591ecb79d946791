//! The laws of `double` that programs lean on: sums and products commute bit for bit, negation is
//! symmetric, and `x - x` is zero.

use lastbit::array;
use lastbit::dd::directed;
use lastbit::prelude::*;
use testkit::{Rng, cases, pow2};

use crate::inputs::{Op, SPECIAL, bits, is_double, value};

for_every_format!(
    sums_and_products_commute,
    arrays_commute,
    negation_is_symmetric,
    thirds_and_elevenths
);

/// Pairs for `op`: hard ones, those at the edges, and those at which a kernel starts to decline.
fn pairs<T: Real>(op: Op, seed: u64, count: usize) -> Vec<(T, T)> {
    let mut rng = Rng::new(seed);
    let draw = |_| match rng.below(8) {
        0..=2 => op.operands(&mut rng),
        3..=5 => op.edge_operands(&mut rng),
        // A two_sum overflows on the way in one order only.
        6 => {
            let largest = T::from(f64::MAX * rng.sign()) + value::<T>(&mut rng, 900);
            let exponent = rng.int(1015..=1022);
            (value(&mut rng, exponent), largest)
        }
        // About 40 or 44 bits cancel.
        _ => {
            let (x, depth) = (value::<T>(&mut rng, 0), rng.pick(&[-40, -44]));
            (
                x,
                x * pow2(depth) * (1.0 + rng.double(-50..=-40)) - x + value::<T>(&mut rng, -95),
            )
        }
    };
    let special = SPECIAL
        .iter()
        .flat_map(|&a| SPECIAL.map(|b| (T::from(a), T::from(b))));
    (0..cases(count)).map(draw).chain(special).collect()
}

fn sums_and_products_commute<T: Real>()
where
    f64: std::ops::Add<T, Output = T> + std::ops::Mul<T, Output = T>,
{
    for op in [Op::Add, Op::Mul] {
        for (x, y) in pairs::<T>(op, 60, 20_000) {
            assert_eq!(
                bits(op.apply(x, y)),
                bits(op.apply(y, x)),
                "{op:?}({x:?}, {y:?})"
            );
            let d = y.to_f64();
            assert_eq!(
                [x + d, x * d].map(bits),
                [d + x, d * x].map(bits),
                "{x:?}, {d:e}"
            );
        }
    }
}

fn arrays_commute<T: Real>() {
    for op in [Op::Add, Op::Mul] {
        let (x, y): (Vec<T>, Vec<T>) = pairs::<T>(op, 61, 4_000).into_iter().unzip();
        let [forward, backward] = [(&x, &y), (&y, &x)].map(|(x, y)| {
            let mut out = vec![T::ZERO; x.len()];
            match op {
                Op::Add => array::add(x, y, &mut out).unwrap(),
                _ => array::mul(x, y, &mut out).unwrap(),
            }
            out
        });
        for i in 0..x.len() {
            assert_eq!(
                bits(forward[i]),
                bits(backward[i]),
                "{op:?}({:?}, {:?})",
                x[i],
                y[i]
            );
        }
    }
}

fn negation_is_symmetric<T: Real>() {
    let same = |a: T, b: T| a == b || (a.is_nan() && b.is_nan());
    for op in [Op::Add, Op::Mul, Op::Div] {
        for (x, y) in pairs::<T>(op, 62, 5_000) {
            let result = op.apply(x, y);
            let mirrored = match op {
                Op::Add => [-x - y, -y - x],
                _ => [op.apply(-x, y), op.apply(x, -y)],
            };
            assert!(
                mirrored.iter().all(|&z| same(z, -result)),
                "{op:?}({x:?}, {y:?})"
            );
            assert!(
                !x.is_finite() || is_double(Op::Sub.apply(x, x), 0.0),
                "{x:?}"
            );
        }
    }
}

fn thirds_and_elevenths<T: Real>() {
    for (m, n) in [(3.0, 11.0), (5.0, 7.0)] {
        let (a, b) = (T::ONE / m, T::ONE / n);
        assert!(is_double(a * b - b * a, 0.0));
    }
}

#[test]
fn directed_sums_and_products_commute() {
    type Binary = fn(Dd, Dd) -> Dd;
    let operations: [(Op, Binary); 4] = [
        (Op::Add, directed::add_up),
        (Op::Add, directed::add_down),
        (Op::Mul, directed::mul_up),
        (Op::Mul, directed::mul_down),
    ];
    for (op, apply) in operations {
        for (x, y) in pairs::<Dd>(op, 63, 10_000) {
            assert_eq!(bits(apply(x, y)), bits(apply(y, x)), "{op:?}({x:?}, {y:?})");
        }
    }
}
