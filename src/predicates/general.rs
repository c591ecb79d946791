//! Exact evaluation for any finite input, at a cost that does not depend on the exponents.
//!
//! A difference of two points may need thousands of bits, so none is formed. Take instead the matrix with a row for
//! every point: its coordinates, its lift and a final 1. Subtracting the last row from the others shows that it has
//! the same determinant. (A squared length then differs from the predicate's lift by a combination of the coordinate
//! columns, which changes nothing.)
//!
//! That determinant has at most 5! = 120 terms, and a lift has at most four: three squares and a weight. So there are at
//! most 480 monomials, each a product of at most five doubles. They are added into a fixed-point register that spans
//! them all.

use super::determinant::{Lift, Points};
use super::rounding::Leading;
use crate::wide::decompose;
use crate::wide::words::{absorb, multiply_words};

/// The words in a product of five significands.
const WIDTH: usize = 5;
/// The weight of the register's lowest bit.
const LOWEST: i32 = -1074 * 5;
/// Words for the highest monomial, shifted, and one for carries and the sign.
const WORDS: usize = (971 * 5 - LOWEST) as usize / 64 + WIDTH + 2;

/// `magnitude * 2^exponent`, with a sign.
#[derive(Clone, Copy)]
struct Monomial {
    magnitude: [u64; WIDTH],
    exponent: i32,
    negative: bool,
}

impl Monomial {
    const ONE: Self = Self {
        magnitude: [1, 0, 0, 0, 0],
        exponent: 0,
        negative: false,
    };

    /// The product, or `None` if it is zero.
    #[inline(always)]
    fn times(mut self, x: f64) -> Option<Self> {
        let (significand, exponent) = decompose(x);
        multiply_words(&mut self.magnitude, significand, 0);
        self.exponent += exponent;
        self.negative ^= x.is_sign_negative();
        (significand != 0).then_some(self)
    }
}

struct Evaluation<'a> {
    points: &'a Points<f64>,
    dimension: usize,
    lift: Lift,
    /// Sums of words, 64 bits apart, whose carries wait until the end.
    sums: [i128; WORDS],
    /// The lowest and highest index at which a monomial starts.
    first: usize,
    last: usize,
}

impl Evaluation<'_> {
    /// Adds `factor` times the minor of the points in the set `rows` and the columns from `column` on.
    fn expand(&mut self, column: usize, rows: u32, mut factor: Monomial) {
        if rows.is_power_of_two() {
            return self.add(&factor);
        }
        for row in (0..5).filter(|row| rows >> row & 1 != 0) {
            let point = &self.points.coordinates[row][..self.dimension];
            if column == self.dimension {
                self.add_lift(point, self.points.extra[row], factor);
            } else if let Some(product) = factor.times(point[column]) {
                self.expand(column + 1, rows ^ 1 << row, product);
            }
            factor.negative = !factor.negative;
        }
    }

    #[inline(always)]
    fn add_lift(&mut self, point: &[f64], extra: f64, factor: Monomial) {
        if self.lift != Lift::Height {
            for &x in point {
                if let Some(square) = factor.times(x).and_then(|product| product.times(x)) {
                    self.add(&square);
                }
            }
        }
        if let Some(product) = factor.times(if self.lift == Lift::Power {
            -extra
        } else {
            extra
        }) {
            self.add(&product);
        }
    }

    #[inline(always)]
    fn add(&mut self, term: &Monomial) {
        let position = (term.exponent - LOWEST) as usize;
        let (index, shift) = (position / 64, position % 64);
        (self.first, self.last) = (self.first.min(index), self.last.max(index));
        let sign = -i128::from(term.negative);
        let mut below = 0;
        for (i, sum) in self.sums[index..=index + WIDTH].iter_mut().enumerate() {
            let word = term.magnitude.get(i).copied().unwrap_or(0);
            let shifted = word << shift | below >> 1 >> (63 - shift);
            *sum += (i128::from(shifted) ^ sign) - sign;
            below = word;
        }
    }
}

/// The determinant of finite points, rounded. Their `extra` is zero unless the lift uses it.
#[inline(never)]
pub(super) fn evaluate(points: &Points<f64>, dimension: usize, lift: Lift) -> f64 {
    let count = dimension + 1 + usize::from(lift != Lift::Flat);
    let mut sum = Evaluation {
        points,
        dimension,
        lift,
        sums: [0; WORDS],
        first: WORDS,
        last: 0,
    };
    sum.expand(0, (1 << count) - 1, Monomial::ONE);

    let used = sum.first.min(sum.last)..sum.last + WIDTH + 2;
    let (mut words, mut carry) = ([0; WORDS], 0);
    for i in used.clone() {
        carry = absorb(&mut words[i], sum.sums[i] + carry);
    }
    let scale = LOWEST + 64 * used.start as i32;
    Leading::of(&mut words[used]).to_f64(scale)
}
