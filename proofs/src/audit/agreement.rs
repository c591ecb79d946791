//! What the analysis says of a case must hold for the hardware's results on operands in it.
//!
//! A sample follows the cuts of a proof into ever narrower cases, and is compared with the analysis of each. That covers
//! each value's range, the power of two that divides it, the error of each rounding, each test's outcome, and the
//! finding that a case is empty.

use super::effort;
use super::sample::{Random, Sample, holds, is_multiple};
use crate::Rounding;
use crate::analyse::range::{add_up, power_up};
use crate::analyse::{Analysis, Case, Theorem};
use crate::eft::two_prod;
use crate::record::{Condition, Exact, Op, Tape, Traced};
use crate::scalar::Entry;
use crate::wide::Register;

/// The operands for each theorem, which `LASTBIT_EFFORT` multiplies.
const SAMPLES: f64 = 12.0;

/// Returns the number of analyses that were compared.
pub fn check(entry: &Entry) -> usize {
    let Theorem { tape, statement } = Theorem::new(|| {
        let statement = (entry.state)(entry.bound);
        Traced::recorded().for_each(record_error);
        statement
    });
    let (mut random, mut analyses) = (Random(2), 0);
    let samples = (0..1_000_000)
        .filter_map(|_| Sample::new(&tape, &mut random).filter(Sample::meets_assumptions));
    for sample in samples.take((SAMPLES * effort()).ceil() as usize) {
        let values = exact_values(&tape, &sample);
        let mut case = Case::default();
        loop {
            let analysis = Analysis::of(&tape, &case);
            let analysis =
                analysis.unwrap_or_else(|| panic!("{}: {case:?} is not empty", entry.name));
            compare(&tape, &analysis, &sample, &values)
                .unwrap_or_else(|why| panic!("{}: {why}", entry.name));
            analyses += 1;
            // Each analysis costs time, so every hint makes a cut at once.
            let (mut narrower, mut cuts) = (case.clone(), 0);
            for hint in &statement.hints {
                if let Some(parts) = narrower.cut(hint, &tape, &analysis) {
                    narrower = parts
                        .into_iter()
                        .find(|part| contains(part, &sample))
                        .expect("a cut loses operands");
                    cuts += 1;
                }
            }
            if cuts == 0 {
                break;
            }
            case = narrower;
        }
    }
    assert!(analyses > 0, "{}: no operands", entry.name);
    analyses
}

/// Puts the error of a rounded operation on the tape, so that it gets a range.
pub fn record_error(value: Traced) {
    let _ = match value.op() {
        Op::Sum(a, b) => Exact(value) - (Exact(a) + Exact(b)),
        Op::MulAdd(a, b, c) => Exact(value) - (Exact(a) * Exact(b) + Exact(c)),
        Op::Quotient(a, b) => Exact(value) * Exact(b) - Exact(a),
        Op::Root(a) => Exact(value) * Exact(value) - Exact(a),
        _ => return,
    };
}

fn contains(case: &Case, sample: &Sample) -> bool {
    let value = |index| sample.value(Traced::at(index));
    case.ranges
        .iter()
        .all(|&(index, range)| holds(range, value(index)))
        && case
            .outcomes
            .iter()
            .all(|&(condition, outcome)| sample.outcome(condition) == outcome)
        && case
            .quanta
            .iter()
            .all(|&(unit, quantum)| (quantum.low..=quantum.high).contains(&sample.quantum(unit)))
}

/// Each value on the tape as doubles that sum to it, of which each is far below the one before.
pub fn exact_values(tape: &Tape, sample: &Sample) -> Vec<Vec<f64>> {
    let mut values: Vec<Vec<f64>> = Vec::new();
    for (index, &(op, _)) in tape.ops.iter().enumerate() {
        let terms = |value: Traced| {
            values[value.index]
                .iter()
                .map(move |&x| if value.negated { -x } else { x })
        };
        let terms: Vec<f64> = match op {
            Op::Constant(c) if !c.is_finite() => Vec::new(),
            Op::ExactSum(a, b) => terms(a).chain(terms(b)).collect(),
            Op::ExactProduct(a, b) => terms(a)
                .flat_map(|a| terms(b).flat_map(move |b| <[f64; 2]>::from(two_prod(a, b))))
                .collect(),
            _ => vec![sample.value(Traced::at(index))],
        };
        let mut sum = Register::from_terms(&terms);
        values.push(
            std::iter::from_fn(|| (sum.signum() != 0).then(|| sum.take(Rounding::Nearest)))
                .collect(),
        );
    }
    values
}

/// The first thing that the analysis says and that is untrue of the sample, which has these exact `values`.
pub fn compare(
    tape: &Tape,
    analysis: &Analysis,
    sample: &Sample,
    values: &[Vec<f64>],
) -> Result<(), String> {
    for (index, terms) in values.iter().enumerate() {
        let (value, (op, unit)) = (Traced::at(index), tape.ops[index]);
        let (range, grid) = (analysis.range(value), analysis.grid(value));
        // The ends of a range are doubles, so with a value it holds the doubles on both sides.
        let sum = Register::from_terms(terms);
        let (below, above) = (sum.round(Rounding::Down), sum.round(Rounding::Up));
        let mut agree = holds(range, below)
            && holds(range, above)
            && terms.iter().all(|&term| is_multiple(term, grid));
        // No bound that the value exceeds may pass, with or without an allowance.
        let size = below.abs().min(above.abs());
        if matches!(op, Op::ExactSum(..)) && terms.len() < 3 && size > 0.0 {
            let value = Exact(if below > 0.0 { value } else { -value });
            let less = -add_up(-size.next_down(), power_up(sample.quantum(unit).min(1000)));
            agree &= analysis.share(value, size.next_down(), &[]) > 1.0;
            agree &= analysis.share(value, less, &[(unit, 1.0)]) > 1.0;
        }
        if !agree {
            return Err(format!(
                "value {index}, {op:?}, is {terms:?}, but the analysis has {range:?} on 2^{grid}"
            ));
        }
    }
    let is_wrong = |&test: &Condition| analysis.outcome(test) == Some(!sample.outcome(test));
    let wrong = (0..tape.tests.len()).map(Condition).find(is_wrong);
    wrong.map_or(Ok(()), |test| {
        Err(format!("{test:?} has the other outcome"))
    })
}
