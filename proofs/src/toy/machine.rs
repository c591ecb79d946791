//! Runs a recorded kernel on toy floats, many operands at a time.

use std::array::from_fn;

use super::float::{Toy, fused, greater, round_to, ufp};
use crate::record::{Condition, Op, Tape, Test, Traced};
use crate::wide::pow2;

pub const WIDTH: usize = 64;
/// One number for each of the operands that are run together.
pub type Column = [f64; WIDTH];
pub type Truths = [bool; WIDTH];

pub struct Machine<'a> {
    tape: &'a Tape,
    toy: Toy,
    /// The result of each operation.
    columns: Vec<Column>,
}

/// The operands `(a, b)` of each fast two-sum on the tape: `b - ((a + b) - a)`, outside a full two-sum.
pub fn fast_two_sums(tape: &Tape) -> Vec<(Traced, Traced)> {
    let sums = Vec::from_iter(tape.values().filter(|&x| !tape.terms(x).is_empty()));
    let difference = |a: Traced, b: Traced| {
        let mut signed = sums.iter().flat_map(|&x| [x, -x]);
        signed.find(|&x| tape.terms(x).contains(&(a, -b)))
    };
    let is_fast = |sum, a, b: Traced| {
        // The middle steps of a full two-sum look like a fast one, but need no precondition.
        tape.terms(a).iter().all(|terms| terms.0 != -b)
            && difference(sum, a).is_some_and(|part| {
                difference(b, part).is_some() && difference(sum, part).is_none()
            })
    };
    let of_sum = |&sum: &Traced| {
        tape.terms(sum)
            .into_iter()
            .filter(move |&(a, b)| is_fast(sum, a, b))
    };
    sums.iter().flat_map(of_sum).collect()
}

impl<'a> Machine<'a> {
    /// For a kernel whose limbs are `real` bits apart.
    pub fn new(tape: &'a Tape, toy: Toy, real: i32) -> Self {
        let start = |op| match op {
            Op::Constant(c) => [toy.constant(c, real); WIDTH],
            _ => [0.0; WIDTH],
        };
        let columns = tape.ops.iter().map(|entry| start(entry.0)).collect();
        Self { tape, toy, columns }
    }

    pub fn set(&mut self, input: Traced, column: &Column) {
        if !input.is_zero() {
            self.columns[input.index] = *column;
        }
    }

    #[inline(always)]
    pub fn get(&self, x: Traced) -> impl Fn(usize) -> f64 {
        let (column, sign) = (&self.columns[x.index], u64::from(x.negated) << 63);
        move |i| f64::from_bits(column[i].to_bits() ^ sign)
    }

    pub fn run(&mut self) {
        let toy = self.toy;
        for index in 0..self.columns.len() {
            self.columns[index] = match self.tape.ops[index].0 {
                Op::Constant(_) | Op::Input(_) => continue,
                Op::Sum(a, b) => self.map([a, b], |[a, b]| toy.round(a + b)),
                Op::MulAdd(a, b, c) if c.is_zero() => self.map([a, b], |[a, b]| toy.round(a * b)),
                Op::MulAdd(a, b, c) => self.map([a, b, c], |[a, b, c]| toy.round(fused(a, b, c))),
                Op::Quotient(a, b) => self.map([a, b], |[a, b]| toy.round(a / b)),
                Op::Root(a) => self.map([a], |[a]| toy.round(a.sqrt())),
                Op::Abs(a) => self.map([a], |[a]| a.abs()),
                Op::Greater(a, b) => self.map([a, b], |[a, b]| greater(a, b)),
                Op::TimesSign(a, b) => self.map([a, b], |[a, b]| a * 1f64.copysign(b)),
                Op::SignBit(a) => self.map([a], |[a]| 0f64.copysign(a)),
                Op::Ufp(a) => {
                    let least = pow2(toy.least);
                    self.map([a], |[a]| if a.abs() < least { 0.0 } else { ufp(a) })
                }
                Op::Truncate(a) => {
                    let kept = !0 << (56 - toy.bits);
                    self.map([a], |[a]| f64::from_bits(a.to_bits() & kept))
                }
                Op::Select(test, yes, no) => {
                    let (test, yes, no) = (self.test(test), self.get(yes), self.get(no));
                    from_fn(|i| if test[i] { yes(i) } else { no(i) })
                }
                op => panic!("a kernel has no {op:?}"),
            };
        }
    }

    #[inline(always)]
    pub fn map<const N: usize, R: Copy + Default>(
        &self,
        operands: [Traced; N],
        function: impl Fn([f64; N]) -> R,
    ) -> [R; WIDTH] {
        let (operands, mut results) = (operands.map(|x| self.get(x)), [R::default(); WIDTH]);
        for (i, result) in results.iter_mut().enumerate() {
            *result = function(from_fn(|k| operands[k](i)));
        }
        results
    }

    pub fn test(&self, condition: Condition) -> Truths {
        match self.tape.tests[condition.0] {
            Test::Less(a, b) => self.map([a, b], |[a, b]| a < b),
            Test::Equal(a, b) => self.map([a, b], |[a, b]| a == b),
            Test::And(a, b) => both(self.test(a), self.test(b)),
            Test::Not(inner) => match self.tape.tests[inner.0] {
                // This is how `less_eq` is recorded, which is false for NaN.
                Test::Less(a, b) => self.map([a, b], |[a, b]| b <= a),
                _ => self.test(inner).map(|truth| !truth),
            },
        }
    }

    /// Where a fast two-sum lacks its precondition, that `a` is a multiple of the last place of `b`, and
    /// where it then is not exact.
    pub fn faults(&self, (a, b): (Traced, Traced)) -> [Truths; 2] {
        let toy = self.toy;
        let unmet = self.map([a, b], |[a, b]| round_to(a, toy.ulp(b)) != a);
        if unmet == [false; WIDTH] {
            return [unmet; 2];
        }
        let inexact = self.map([a, b], |[a, b]| {
            let sum = toy.round(a + b);
            toy.round(b - toy.round(sum - a)) != b - (sum - a)
        });
        [unmet, inexact]
    }
}

pub fn both(a: Truths, b: Truths) -> Truths {
    from_fn(|i| a[i] & b[i])
}
