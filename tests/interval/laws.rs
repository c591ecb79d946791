//! Sums and products of intervals commute bit for bit, alone and in arrays.

use lastbit::array::{Operand, intervals};
use lastbit::prelude::*;
use testkit::{Rng, cases};

use crate::inputs::{grid, of_doubles, pair};

fn bits(x: Ddi) -> [u64; 4] {
    [x.lo.hi, x.lo.lo, x.hi.hi, x.hi.lo].map(f64::to_bits)
}

#[test]
fn sums_and_products_commute() {
    let mut rng = Rng::new(80);
    let random = (0..cases(60_000))
        .map(|i| pair(&mut rng).map(|x| if i % 4 == 0 { of_doubles(x) } else { x }));
    let ends = grid(&[
        0.0,
        5e-324,
        0.1,
        3.0,
        3.563062444487454e307,
        f64::MAX,
        f64::INFINITY,
    ]);
    // Negation leaves -0 in the low limbs.
    let ends: Vec<Ddi> = ends.iter().flat_map(|&x| [x, -x]).collect();
    let cases = ends.iter().flat_map(|&x| ends.iter().map(move |&y| [x, y]));
    let (x, y): (Vec<Ddi>, Vec<Ddi>) = random.chain(cases).map(|[x, y]| (x, y)).unzip();

    let (mut sums, mut products) = (x.clone(), x.clone());
    intervals::add(Operand::Slice(&y), Operand::Output, &mut sums).unwrap();
    intervals::mul(Operand::Slice(&y), Operand::Output, &mut products).unwrap();
    for (i, (&x, &y)) in x.iter().zip(&y).enumerate() {
        assert_eq!(
            [y + x, sums[i]].map(bits),
            [bits(x + y); 2],
            "{x:?} + {y:?}"
        );
        assert_eq!(
            [y * x, products[i]].map(bits),
            [bits(x * y); 2],
            "{x:?} * {y:?}"
        );
    }
}
