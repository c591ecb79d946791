//! What is known of each value on a tape, in one case. `rounding.rs` adds the operations that round.
//!
//! A function here returns `None` if it finds that the case holds no operands. `mod.rs` defines the words.

use std::ops::Neg;

use super::case::{Case, Quantum};
use super::polynomial::{Monomial, Polynomial};
use super::range::{Range, exponent, last_bit, mul_up, power, power_up};
use crate::record::{Condition, Input, Op, Tape, Test, Traced, Unit};

/// The `grid` of a value of which nothing is known, and that of zero, which every power of two divides.
pub(super) const NO_GRID: i32 = -10_000;
const EVERY_GRID: i32 = 10_000;

/// A value equals `polynomial`, lies in `range`, and is a multiple of `2^grid`.
#[derive(Clone, Debug)]
pub(super) struct Facts {
    pub polynomial: Polynomial,
    pub range: Range,
    pub grid: i32,
}

impl Neg for Facts {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            polynomial: -&self.polynomial,
            range: -self.range,
            ..self
        }
    }
}

/// An unknown that lies in `range` and is a multiple of `2^grid`.
pub(super) struct Atom {
    pub range: Range,
    pub grid: i32,
    pub underflow: Option<Underflow>,
}

/// A finer bound on an error: its size is at most `normal` plus so many `quanta` of `unit`.
#[derive(Clone, Copy)]
pub(super) struct Underflow {
    pub normal: f64,
    pub quanta: f64,
    pub unit: Unit,
}

pub struct Analysis<'a> {
    pub(super) tape: &'a Tape,
    pub(super) case: &'a Case,
    /// The operations so far. The next one is the *current* one.
    pub(super) values: Vec<Facts>,
    pub(super) atoms: Vec<Atom>,
    /// Products of two atoms, and what they equal. A quotient or root adds one.
    pub(super) identities: Vec<([u16; 2], Polynomial)>,
    /// Values that a lemma shows to have at most 53 bits, or else to be at most half a quantum.
    pub(super) short: Vec<Polynomial>,
}

impl<'a> Analysis<'a> {
    pub fn of(tape: &'a Tape, case: &'a Case) -> Option<Self> {
        let one = Atom {
            range: Range::point(1.0),
            grid: 0,
            underflow: None,
        };
        let mut analysis = Self {
            tape,
            case,
            values: Vec::new(),
            atoms: vec![one],
            identities: Vec::new(),
            short: Vec::new(),
        };
        for &(op, _) in &tape.ops {
            let facts = analysis.step(op)?;
            analysis.values.push(facts);
        }
        let assumed = tape.assumed.iter().map(|&condition| (condition, true));
        let mut stated = assumed.chain(case.outcomes.iter().copied());
        stated
            .all(|(condition, outcome)| analysis.derive(condition) != Some(!outcome))
            .then_some(analysis)
    }

    pub fn range(&self, value: Traced) -> Range {
        let range = self.values[value.index].range;
        if value.negated { -range } else { range }
    }

    /// The value is a multiple of 2 to this power.
    pub fn grid(&self, value: Traced) -> i32 {
        self.values[value.index].grid
    }

    /// The outcome of a test, if it is the same throughout the case.
    pub fn outcome(&self, condition: Condition) -> Option<bool> {
        let stated = self.case.outcomes.iter().find(|fact| fact.0 == condition);
        stated.map(|fact| fact.1).or_else(|| self.derive(condition))
    }

    fn derive(&self, condition: Condition) -> Option<bool> {
        match self.tape.tests[condition.0] {
            Test::Not(a) => self.outcome(a).map(|outcome| !outcome),
            Test::And(a, b) => match (self.outcome(a), self.outcome(b)) {
                (Some(false), _) | (_, Some(false)) => Some(false),
                (a, b) => a.and(b),
            },
            Test::Less(a, b) | Test::Equal(a, b) if !self.are_comparable(a, b) => {
                // A limit such as 2^-900 is not scaled. Undo the scaling, which is by 2^1074 quanta.
                let is_less = matches!(self.tape.tests[condition.0], Test::Less(..));
                let (size, limit) = (self.range(a).most(), self.range(b).low);
                let unscaled = exponent(size) - 1074 - self.case.quantum(self.unit(a)).low;
                let is_limit =
                    is_less && self.unit(b) == Unit::ONE && limit.is_normal() && limit > 0.0;
                (is_limit && size.is_finite() && (size == 0.0 || unscaled < exponent(limit)))
                    .then_some(true)
            }
            Test::Less(a, b) => {
                let (a, b) = (self.range(a), self.range(b));
                (a.high < b.low || a.low >= b.high).then_some(a.high < b.low)
            }
            Test::Equal(a, b) => {
                let gap = self.range(a) + -self.range(b);
                (gap.is_zero() || gap.least > 0.0).then_some(gap.is_zero())
            }
        }
    }

    fn are_comparable(&self, a: Traced, b: Traced) -> bool {
        a.is_zero() || b.is_zero() || self.unit(a) == self.unit(b)
    }

    fn unit(&self, value: Traced) -> Unit {
        self.tape.ops[value.index].1
    }

    pub(super) fn facts(&self, value: Traced) -> Facts {
        let facts = self.values[value.index].clone();
        if value.negated { -facts } else { facts }
    }

    pub(super) fn current_unit(&self) -> Unit {
        self.tape.ops[self.values.len()].1
    }

    pub(super) fn quantum(&self) -> Quantum {
        self.case.quantum(self.current_unit())
    }

    fn step(&mut self, op: Op) -> Option<Facts> {
        match op {
            Op::Constant(c) if c == 0.0 || c.is_normal() => snapped(Facts {
                polynomial: Polynomial::term([0; 4], c),
                range: Range::point(c),
                grid: NO_GRID,
            }),
            // The other constants are masks.
            Op::Constant(_) => self.unknown(Range::ALL, NO_GRID),
            Op::Input(Input::Free { range, bits }) => {
                let range = self.allowed(range)?;
                self.unknown(range, self.last_place(range).saturating_add(53 - bits))
            }
            Op::Input(Input::Below { first, share, step }) => {
                let first = self.range(first);
                let most = mul_up(share, power_up(exponent(first.most())));
                let grid = step.map_or(NO_GRID, |step| self.last_place(first) + 52 + step);
                self.unknown(
                    Range::sizes(0.0, if first.is_zero() { 0.0 } else { most }),
                    grid,
                )
            }
            Op::Sum(a, b) => self.rounded_sum(a, b),
            Op::MulAdd(a, b, c) => self.rounded_mul_add(a, b, c),
            Op::Quotient(a, b) => self.quotient(a, b),
            Op::Root(a) => self.root(a),
            Op::Abs(a) => self.unknown(self.range(a).abs(), self.grid(a)),
            Op::Greater(a, b) => {
                let (a, b) = (self.range(a), self.range(b));
                self.unknown(
                    Range::between(a.low.max(b.low), a.high.max(b.high)),
                    NO_GRID,
                )
            }
            Op::Select(condition, a, b) => self.either(self.outcome(condition), a, b),
            Op::TimesSign(a, sign) => {
                let sign = self.range(sign);
                self.either(
                    (sign.low > 0.0 || sign.high < 0.0).then_some(sign.low > 0.0),
                    a,
                    -a,
                )
            }
            Op::SignBit(_) => Some(self.facts(Traced::ZERO)),
            Op::Ufp(a) => self.ufp(self.range(a)),
            Op::Truncate(a) => self.truncate(self.facts(a)),
            Op::ExactSum(a, b) => self.sum(&self.facts(a), &self.facts(b)),
            Op::ExactProduct(a, b) => self.product(a, b),
        }
    }

    fn either(&mut self, choice: Option<bool>, yes: Traced, no: Traced) -> Option<Facts> {
        match choice {
            Some(choice) => self.double(self.facts(if choice { yes } else { no })),
            None => self.unknown(
                self.range(yes).hull(self.range(no)),
                self.grid(yes).min(self.grid(no)),
            ),
        }
    }

    /// Whether no double of the current unit in this range is subnormal or zero.
    fn is_normal(&self, range: Range) -> bool {
        range.least >= power_up(52 + self.quantum().high)
    }

    fn ufp(&mut self, range: Range) -> Option<Facts> {
        let (low, high) = (exponent(range.least), exponent(range.most()));
        let is_subnormal = range.most() < power(52 + self.quantum().low) || range.is_zero();
        let least = if self.is_normal(range) {
            power(low)
        } else {
            0.0
        };
        let most = if is_subnormal { 0.0 } else { power_up(high) };
        self.unknown(Range::between(least, most), self.last_place(range) + 52)
    }

    /// Clearing three bits is monotonic, and moves a double toward zero by at most seven last places.
    fn truncate(&mut self, a: Facts) -> Option<Facts> {
        let cleared = |x: f64| f64::from_bits(x.to_bits() & !7);
        let sizes = if self.is_normal(a.range) {
            Range::sizes(cleared(a.range.least), cleared(a.range.most()))
        } else {
            Range::sizes(0.0, a.range.most())
        };
        let range = self.allowed(sizes.meet(a.range.signs()))?;
        let place = power_up(self.quantum().high.max(exponent(a.range.most()) - 52));
        let change = Range::sizes(0.0, mul_up(7.0, place)).meet(-a.range.signs());
        let change = self.atom(change.meet(range + -a.range), a.grid, None);
        let grid = a.grid.max(self.last_place(a.range) + 3);
        self.double(Facts {
            polynomial: &a.polynomial + &change,
            range,
            grid,
        })
    }

    pub(super) fn sum(&self, a: &Facts, b: &Facts) -> Option<Facts> {
        self.tighten(Facts {
            polynomial: &a.polynomial + &b.polynomial,
            range: a.range + b.range,
            grid: a.grid.min(b.grid),
        })
    }

    pub(super) fn product(&self, a: Traced, b: Traced) -> Option<Facts> {
        let (a, b) = (self.facts(a), self.facts(b));
        let mut polynomial = &a.polynomial * &b.polynomial;
        while let Some(simpler) = self
            .identities
            .iter()
            .find_map(|(pair, value)| polynomial.replace(*pair, value))
        {
            polynomial = simpler;
        }
        let range = a.range * b.range;
        if range.is_zero() {
            return Some(self.facts(Traced::ZERO));
        }
        self.tighten(Facts {
            polynomial,
            range,
            grid: (a.grid + b.grid).max(NO_GRID),
        })
    }

    /// Narrows the range and the grid by what the polynomial's atoms allow.
    pub(super) fn tighten(&self, mut facts: Facts) -> Option<Facts> {
        let (mut range, mut grid) = (Range::point(0.0), EVERY_GRID);
        // The later atoms are the smaller ones as a rule, and adding them first rounds least.
        for &(monomial, coefficient) in facts.polynomial.terms().iter().rev() {
            range = range + self.term_range(monomial, coefficient);
            let grids = monomial
                .iter()
                .map(|&atom| self.atoms[usize::from(atom)].grid);
            grid = grid.min(grids.sum::<i32>() + last_bit(coefficient));
        }
        facts.grid = facts.grid.max(grid);
        facts.range = facts.range.meet(range);
        snapped(facts)
    }

    pub(super) fn term_range(&self, monomial: Monomial, coefficient: f64) -> Range {
        let factors = monomial.iter().take_while(|&&atom| atom != 0);
        factors.fold(Range::point(coefficient), |range, &atom| {
            range * self.atoms[usize::from(atom)].range
        })
    }

    /// A new atom, as a polynomial.
    pub(super) fn atom(
        &mut self,
        range: Range,
        grid: i32,
        underflow: Option<Underflow>,
    ) -> Polynomial {
        let range = range.inward(grid.min(1000));
        if range.is_zero() {
            return Polynomial::default();
        }
        self.atoms.push(Atom {
            range,
            grid,
            underflow,
        });
        Polynomial::term([u16::try_from(self.atoms.len() - 1).unwrap(), 0, 0, 0], 1.0)
    }

    /// The current value as a new atom.
    pub(super) fn unknown(&mut self, range: Range, grid: i32) -> Option<Facts> {
        let facts = self.double(Facts {
            polynomial: Polynomial::default(),
            range,
            grid,
        })?;
        Some(Facts {
            polynomial: self.atom(facts.range, facts.grid, None),
            ..facts
        })
    }

    /// The part of `range` that the case allows the current value.
    pub(super) fn allowed(&self, range: Range) -> Option<Range> {
        Some(range.meet(self.case.range(self.values.len()))).filter(|range| !range.is_empty())
    }

    /// Adds what the case says of the current value, and what follows from its being a double.
    pub(super) fn double(&self, mut facts: Facts) -> Option<Facts> {
        facts.range = self.allowed(facts.range)?;
        facts.grid = facts
            .grid
            .max(self.last_place(facts.range))
            .max(self.quantum().low);
        snapped(facts)
    }

    /// The exponent of the least last place of the 53-bit numbers in `range`.
    pub(super) fn last_place(&self, range: Range) -> i32 {
        if range.least.is_normal() {
            exponent(range.least) - 52
        } else {
            NO_GRID
        }
    }
}

/// Narrows the range to the grid, and coarsens the grid if only one size is left.
fn snapped(mut facts: Facts) -> Option<Facts> {
    facts.range = facts.range.inward(facts.grid.min(1000));
    if facts.range.is_zero() {
        facts.grid = EVERY_GRID;
    } else if facts.range.least == facts.range.most() && facts.range.least.is_normal() {
        facts.grid = last_bit(facts.range.least);
    }
    (!facts.range.is_empty()).then_some(facts)
}
