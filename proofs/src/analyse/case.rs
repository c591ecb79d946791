//! A set of operands, given by facts about the values on a tape, and the ways to cut it in two.

use super::analysis::Analysis;
use super::range::Range;
use crate::record::{Condition, Tape, Test, Traced, Unit};

/// The quantum of some unit is a power of two from `2^low` to `2^high`.
#[derive(Clone, Copy, Debug)]
pub struct Quantum {
    pub low: i32,
    pub high: i32,
}

/// Where a case may be cut. The two parts always cover it, so a poor hint can only make a proof fail.
#[derive(Clone, Debug)]
pub enum Hint {
    /// Whether a double's size is below one of these, which are ascending, or not.
    Size(Traced, Vec<f64>),
    /// The same for the one that can be larger.
    SizeOfLarger([Traced; 2], Vec<f64>),
    Sign(Traced),
    Outcome(Condition),
    /// Whether the exponent of a quantum is below one of these, which are ascending, or not.
    Quantum(Unit, Vec<i32>),
}

/// Lists of facts. The default has none, and so holds all operands.
#[derive(Clone, Debug, Default)]
pub struct Case {
    pub ranges: Vec<(usize, Range)>,
    pub outcomes: Vec<(Condition, bool)>,
    pub quanta: Vec<(Unit, Quantum)>,
}

impl Case {
    pub(super) fn range(&self, index: usize) -> Range {
        let own = self.ranges.iter().filter(|fact| fact.0 == index);
        own.fold(Range::ALL, |range, fact| range.meet(fact.1))
    }

    pub(super) fn quantum(&self, unit: Unit) -> Quantum {
        let (low, high) = match unit {
            Unit::ONE => (-1074, -1022),
            // The root of a double is at least 2^-537.
            Unit::ROOT => (-2000, -537),
            // No product or quotient of two doubles is further from 1.
            _ => (-3300, 1100),
        };
        let latest = self.quanta.iter().rfind(|fact| fact.0 == unit);
        latest.map_or(Quantum { low, high }, |fact| fact.1)
    }

    /// Adds that a condition holds, and what plainly follows.
    fn affirm(&mut self, condition: Condition, tape: &Tape) {
        self.outcomes.push((condition, true));
        match tape.tests[condition.0] {
            Test::And(a, b) => [a, b].into_iter().for_each(|part| self.affirm(part, tape)),
            Test::Equal(value, Traced::ZERO) => self.ranges.push((value.index, Range::point(0.0))),
            _ => {}
        }
    }

    /// The two parts, or `None` if the `analysis` of this case already answers all that the hint asks.
    pub fn cut(&self, hint: &Hint, tape: &Tape, analysis: &Analysis) -> Option<[Self; 2]> {
        let mut parts = [self.clone(), self.clone()];
        let [first, second] = &mut parts;
        match *hint {
            Hint::Size(value, ref sizes) => {
                // A real number could lie between the two parts.
                assert!(!tape.ops[value.index].0.is_real());
                let range = analysis.range(value);
                let size = middle(sizes, |size| range.least < size && size <= range.most())?;
                first
                    .ranges
                    .push((value.index, Range::sizes(0.0, size.next_down())));
                second
                    .ranges
                    .push((value.index, Range::sizes(size, f64::INFINITY)));
            }
            Hint::SizeOfLarger([a, b], ref sizes) => {
                let larger = if analysis.range(a).most() < analysis.range(b).most() {
                    b
                } else {
                    a
                };
                return self.cut(&Hint::Size(larger, sizes.clone()), tape, analysis);
            }
            Hint::Sign(value) => {
                let range = analysis.range(value);
                (range.low < 0.0 && 0.0 < range.high).then_some(())?;
                first.ranges.push((value.index, Range::ALL.abs()));
                second.ranges.push((value.index, -Range::ALL.abs()));
            }
            Hint::Outcome(condition) => {
                analysis.outcome(condition).is_none().then_some(())?;
                first.affirm(condition, tape);
                second.outcomes.push((condition, false));
            }
            Hint::Quantum(unit, ref exponents) => {
                let Quantum { low, high } = self.quantum(unit);
                let at = middle(exponents, |at| low < at && at <= high)?;
                first.quanta.push((unit, Quantum { low, high: at - 1 }));
                second.quanta.push((unit, Quantum { low: at, high }));
            }
        }
        Some(parts)
    }
}

/// The middle one of the points that are `inside`.
fn middle<T: Copy>(points: &[T], inside: impl Fn(T) -> bool) -> Option<T> {
    let points: Vec<T> = points
        .iter()
        .copied()
        .filter(|&point| inside(point))
        .collect();
    points.get(points.len() / 2).copied()
}
