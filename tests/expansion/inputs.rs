//! Hard expansions, and their exact values.

use rug::{Integer, Rational};
use testkit::{Rng, pow2};

pub fn value(terms: &[f64]) -> Rational {
    terms
        .iter()
        .map(|&term| Rational::from_f64(term).unwrap())
        .sum()
}

pub fn power(exponent: i32) -> Rational {
    Rational::from(1) << exponent
}

/// The exponents of the lowest and the highest set bit of a double other than zero.
pub fn bit_range(x: f64) -> (i32, i32) {
    let scaled: Integer = (value(&[x.abs()]) << 1074i32).into_numer_denom().0;
    (
        scaled.find_one(0).unwrap() as i32 - 1074,
        scaled.significant_bits() as i32 - 1075,
    )
}

/// The definition of a valid expansion.
pub fn is_expansion(terms: &[f64]) -> bool {
    let ranges = || {
        terms
            .iter()
            .filter(|&&term| term != 0.0)
            .map(|&term| bit_range(term))
    };
    terms.iter().all(|term| term.is_finite())
        && ranges()
            .zip(ranges().skip(1))
            .all(|(small, large)| small.1 < large.0)
}

/// A valid expansion below `2^(top + 1)`: full, short and one-bit terms, adjacent or far apart, with stray zeros.
pub fn expansion(rng: &mut Rng, mut top: i32) -> Vec<f64> {
    let (style, one_sign) = (rng.below(4), rng.one_in(4));
    let mut terms = Vec::new();
    for _ in 0..rng.pick(&[0, 1, 2, 2, 3, 3, 4, 4, 6, 9, 20, 70]) {
        if top < -1074 {
            break;
        }
        if rng.one_in(10) {
            terms.push(0.0 * rng.sign());
        }
        let any = rng.int(1..=53);
        let width = [53, any, any.min(5), rng.pick(&[1, 53])][style].min(top + 1075);
        let significand = rng.pattern(width as u32) | 1 << (width - 1);
        terms.push(
            if one_sign { 1.0 } else { rng.sign() } * significand as f64 * pow2(top + 1 - width),
        );
        top -= width
            + if rng.one_in(12) {
                rng.int(0..=700)
            } else {
                rng.pick(&[0, 0, 0, 1, 2, 11, 52])
            };
    }
    terms.reverse();
    terms
}

/// A valid expansion anywhere in the range.
pub fn anywhere(rng: &mut Rng) -> Vec<f64> {
    let top = rng.exponent();
    expansion(rng, top)
}

/// Finite terms: a valid expansion, or doubles that overlap, cancel and come in any order.
pub fn terms(rng: &mut Rng) -> Vec<f64> {
    let mut terms = anywhere(rng);
    if rng.one_in(3) {
        let centre = rng.exponent();
        for _ in 0..rng.below(8) {
            let term = match terms.get(rng.below(2 * terms.len() + 1)) {
                Some(&term) => -term,
                None => rng.double(centre - 60..=centre),
            };
            terms.insert(rng.below(terms.len() + 1), term);
        }
    }
    terms
}

/// Sums at the ends of the range, at ties, and of the greatest length.
pub fn extremes() -> Vec<Vec<f64>> {
    let (max, tiny) = (f64::MAX, pow2(-1074));
    let all_ones = (-1074..=1023).map(pow2).collect();
    let alternating = (-1074..=1023)
        .map(|k| if k % 2 == 0 { pow2(k) } else { -pow2(k) })
        .collect();
    let mut cases = vec![
        vec![],
        vec![0.0, -0.0],
        vec![tiny],
        vec![-tiny, pow2(1023)],
        vec![pow2(970), max],
        vec![-tiny, pow2(970), max],
        vec![tiny, pow2(970), max],
        vec![max * pow2(-106), max * pow2(-53), max],
        vec![pow2(-53), 1.0],
        vec![tiny, pow2(-53), 1.0],
        vec![-tiny, pow2(-53), 1.0 + pow2(-52)],
        vec![-tiny, -pow2(-54), 1.0],
        vec![-(1.0 - pow2(-53)) * pow2(-53), -(1.0 - pow2(-53)), 1.0],
        vec![max, max, -max],
        vec![max, max],
        all_ones,
        alternating,
        // Enough terms in one bucket to overflow it, were carries not passed on.
        vec![max * pow2(-1023); 9000],
        [vec![max; 5000], vec![-max; 5000], vec![tiny]].concat(),
    ];
    cases.extend(
        cases
            .clone()
            .iter()
            .map(|terms| terms.iter().map(|term| -term).collect()),
    );
    cases
}

/// The extremes, and `count` random cases scaled by the effort.
pub fn cases(seed: u64, count: usize) -> impl Iterator<Item = Vec<f64>> {
    let mut rng = Rng::new(seed);
    extremes()
        .into_iter()
        .chain((0..testkit::cases(count)).map(move |_| terms(&mut rng)))
}
