//! The normalised values of a format of toy floats, in full or in part.

use std::ops::RangeInclusive;

use super::float::{Toy, round_to, ufp};
use crate::wide::pow2;

/// How the limbs of a value lie.
#[derive(Clone, Copy, PartialEq)]
pub struct Shape {
    pub limbs: usize,
    /// Whether all limbs but the last lie at fixed bit positions, as in q50. Otherwise
    /// each `x[k] + x[k + 1]` rounds to `x[k]`.
    pub on_grids: bool,
}

/// Which values of a binade are taken.
#[derive(Clone, Copy)]
pub struct Choice {
    /// How many significands the first limb takes, in the order of [`significands`].
    pub first: usize,
    /// The same for each later limb, which also takes zero, either sign, and the tie.
    pub later: usize,
    /// How many binades each later limb takes, from the largest that it may have down.
    pub depth: i32,
}

/// A number of significands or binades that leaves none out.
pub const ALL: usize = 1 << 10;

/// The first `count` of the numbers in [1, 2) that have these `bits`: the largest, 1, the one after 1,
/// and then the others in a scattered order.
fn significands(bits: i32, count: usize) -> impl Iterator<Item = f64> {
    let total: usize = 1 << (bits - 1);
    let edges = [total - 1, 0, 1];
    // An odd step visits every fraction.
    let scattered = (1..total).map(move |i| i * ((total * 5 / 8) | 1) % total);
    let fractions = edges
        .into_iter()
        .chain(scattered.filter(move |i| !edges.contains(i)));
    fractions
        .take(count.min(total))
        .map(move |i| 1.0 + i as f64 / total as f64)
}

impl Shape {
    /// The distance in bits between the limbs of the real format.
    pub fn real_spacing(self) -> i32 {
        if self.on_grids { 50 } else { 53 }
    }

    /// The size that limb `k` of `x` stays below, or may reach in a tie.
    #[inline(always)]
    fn ceiling(self, toy: Toy, x: &[f64; 4], k: usize) -> f64 {
        if self.on_grids {
            ufp(x[0]) * pow2(1 - toy.spacing(50) * k as i32)
        } else {
            ufp(x[k - 1]) * pow2(-toy.bits)
        }
    }

    /// Whether limb `k` of `x` suits those before it.
    #[inline(always)]
    pub fn allows(self, toy: Toy, x: &[f64; 4], k: usize) -> bool {
        if !self.on_grids {
            return k == 0 || toy.round(x[k - 1] + x[k]) == x[k - 1];
        }
        let ceiling = self.ceiling(toy, x, k);
        let step = ceiling * pow2(-toy.spacing(50));
        (x[k].abs() < ceiling) & ((k == 3) | (round_to(x[k], step) == x[k]))
    }

    /// The positive values whose first limbs have these `exponents`.
    pub fn values(self, toy: Toy, exponents: RangeInclusive<i32>, choice: Choice) -> Vec<[f64; 4]> {
        let short = if self.on_grids {
            toy.spacing(50)
        } else {
            toy.bits
        };
        // Cutting to a grid, or to that of the subnormals, makes some numbers equal.
        let distinct = |mut numbers: Vec<f64>, step: f64| {
            for x in &mut numbers {
                let step = step.max(toy.ulp(*x));
                *x = (*x / step).trunc() * step + 0.0;
            }
            numbers.sort_by(f64::total_cmp);
            numbers.dedup();
            numbers
        };
        let firsts =
            exponents.flat_map(|e| significands(short, choice.first).map(move |m| m * pow2(e)));
        let mut values = Vec::from_iter(
            distinct(firsts.collect(), 0.0)
                .iter()
                .map(|&x| [x, 0.0, 0.0, 0.0]),
        );
        for k in 1..self.limbs {
            let is_on_grid = self.on_grids && k < 3;
            let with_limb = |x: [f64; 4]| {
                let (ceiling, mut limbs) = (self.ceiling(toy, &x, k), vec![0.0]);
                for binade in 0..=choice.depth.min(toy.greatest - toy.least + toy.bits) {
                    let count = if binade == 0 { 2 } else { choice.later };
                    let sizes = significands(if is_on_grid { short } else { toy.bits }, count);
                    limbs.extend(
                        sizes
                            .flat_map(|m| [m, -m])
                            .map(|m| m * ceiling * pow2(-binade)),
                    );
                }
                let step = if is_on_grid {
                    ceiling * pow2(-short)
                } else {
                    0.0
                };
                let extended = distinct(limbs, step).into_iter().map(move |limb| {
                    let mut x = x;
                    x[k] = limb;
                    x
                });
                extended.filter(move |x| self.allows(toy, x, k))
            };
            values = values.into_iter().flat_map(with_limb).collect();
        }
        values
    }
}
