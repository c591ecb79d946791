//! The array forms give the bits of the scalar calls.

use lastbit::Error;
use lastbit::array::{self, Operand};
use lastbit::prelude::*;
use testkit::{Rng, cases};

use crate::inputs::{Op, SPECIAL, bits, value};

for_every_format!(arrays_match_scalars);

fn apply<T: Real>(op: Op, x: Operand<T>, y: Operand<T>, out: &mut [T]) -> Result<(), Error> {
    match op {
        Op::Add => array::add(x, y, out),
        Op::Sub => array::sub(x, y, out),
        Op::Mul => array::mul(x, y, out),
        Op::Div => array::div(x, y, out),
        Op::Sqrt => array::sqrt(x, out),
    }
}

fn arrays_match_scalars<T: Real>() {
    let mut rng = Rng::new(40);
    for round in 0..cases(1_500) {
        let (op, n) = (Op::ALL[round % 5], round % 19);
        let (x, y): (Vec<T>, Vec<T>) = (0..n)
            .map(|_| match rng.below(12) {
                0 => (T::from(rng.pick(&SPECIAL)), T::from(rng.pick(&SPECIAL))),
                1..=3 => op.operands(&mut rng),
                _ => (value::<T>(&mut rng, 0).abs(), value(&mut rng, 1)),
            })
            .unzip();
        let (xs, ys, output) = (Operand::from(&x), Operand::from(&y), Operand::Output);
        for (first, second, start, right) in [
            (xs, ys, &y, &y),
            (output, ys, &x, &y),
            (xs, output, &y, &y),
            (output, output, &x, &x),
        ] {
            let mut out = start.clone();
            apply(op, first, second, &mut out).unwrap();
            for i in 0..n {
                assert_eq!(
                    bits(out[i]),
                    bits(op.apply(x[i], right[i])),
                    "{op:?}({:?}, {:?})",
                    x[i],
                    right[i]
                );
            }
        }
    }
}

#[test]
fn lengths_must_agree() {
    let mut out = [Dd::ZERO; 2];
    assert_eq!(
        array::add(&[Dd::ONE; 2], &[Dd::ONE; 3], &mut out),
        Err(Error::InvalidArgument)
    );
    assert_eq!(out, [Dd::ZERO; 2]);
}
