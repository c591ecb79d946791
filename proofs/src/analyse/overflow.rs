//! That no step overflows for operands that the kernel accepts. The analysis takes this for granted.
//!
//! The *model* is the run with unbounded exponents. A step with the model's operands gives the
//! model's result unless it overflows, and there are two ways to rule that out:
//!
//! 1. An infinity or a NaN there would reach a value that the kernel tests, and fail the test.
//! 2. In the model, the step's result is no larger in exponent than some value that is known to be finite: a *witness*.
//!
//! The second way must not assume what it proves. So call a value *settled* if the first way alone shows that it is the
//! model's. Only settled values serve as witnesses, and only tests of settled values may narrow the operands.

use super::analysis::Analysis;
use super::case::Hint;
use super::range::exponent;
use super::theorem::{Claim, Statement, Theorem};
use crate::record::{Condition, Op, Tape, Test, Traced, Unit};

impl Theorem {
    /// The theorem that no step on which this one depends overflows.
    pub fn no_overflow(&self) -> Self {
        let mut tape = self.tape.clone();
        tape.assumed = (tape.assumed.iter())
            .flat_map(|&condition| conjuncts(&self.tape, condition))
            .collect();
        let limits = tested_limits(&tape);
        let may_overflow = |index: usize| rounds(tape.ops[index].0) && limits[index].is_none();

        let mut settled = Vec::new();
        for (index, &(op, _)) in tape.ops.iter().enumerate() {
            let has_settled_operands = operands(&tape, op).iter().all(|a| settled[a.index]);
            settled.push(has_settled_operands && !op.is_real() && !may_overflow(index));
        }
        let doubtful: Vec<usize> = needed(&tape).filter(|&index| may_overflow(index)).collect();
        let witnesses: Vec<(usize, f64)> = (0..tape.ops.len())
            .filter(|&index| settled[index])
            .map(|index| (index, limits[index].unwrap_or(f64::MAX)))
            .collect();
        let is_settled = |value: &Traced| settled[value.index];
        tape.assumed
            .retain(|&condition| compared(&self.tape, condition).iter().all(is_settled));

        // With a large quantum nothing is near overflow. With a small one, no witness underflows.
        let mut hints: Vec<Hint> = [Unit::X, Unit::Y, Unit::PRODUCT, Unit::QUOTIENT]
            .map(|unit| Hint::Quantum(unit, vec![-1000]))
            .into();
        hints.extend_from_slice(&self.statement.hints);
        let claims = vec![Claim::fact("no overflow", move |analysis| {
            (doubtful.iter()).all(|&index| analysis.stays_finite(index, &witnesses))
        })];
        let statement = Statement { claims, hints };
        Self { tape, statement }
    }
}

impl Analysis<'_> {
    /// Whether a value is below 2^1024 once the scaling is undone. A witness is a value, and a limit
    /// on its size before it was scaled.
    fn stays_finite(&self, index: usize, witnesses: &[(usize, f64)]) -> bool {
        let unit = self.tape.ops[index].1;
        // Undoing the scaling multiplies by 2 to some power. Each of these is at least that power.
        let by_quantum = -1074 - self.case.quantum(unit).low;
        let by_witnesses = witnesses.iter().filter_map(|&(witness, limit)| {
            let least = self.values[witness].range.least;
            (self.tape.ops[witness].1 == unit && least.is_normal())
                .then(|| exponent(limit) - exponent(least))
        });
        let range = self.values[index].range;
        range.is_zero() || exponent(range.most()) + by_witnesses.fold(by_quantum, i32::min) < 1024
    }
}

/// For each value that the assumed tests show to be finite on the hardware, a limit on its size.
fn tested_limits(tape: &Tape) -> Vec<Option<f64>> {
    let mut limits: Vec<Option<f64>> = vec![None; tape.ops.len()];
    loop {
        let before = limits.clone();
        for &condition in &tape.assumed {
            // This is how `|a| <= b` is recorded. It fails for a NaN.
            if let Test::Not(opposite) = tape.tests[condition.0]
                && let Test::Less(b, size) = tape.tests[opposite.0]
                && let Op::Abs(a) = tape.ops[size.index].0
                && !size.negated
                && let Some(limit) = match tape.ops[b.index].0 {
                    Op::Constant(c) => c.is_finite().then_some(c.abs()),
                    _ => limits[b.index],
                }
            {
                for value in [size, a] {
                    let known = limits[value.index].unwrap_or(limit);
                    limits[value.index] = Some(known.min(limit));
                }
            }
        }
        for (index, &(op, _)) in tape.ops.iter().enumerate().rev() {
            if limits[index].is_some() {
                for operand in finite_with_result(op) {
                    limits[operand.index].get_or_insert(f64::MAX);
                }
            }
        }
        if limits == before {
            return limits;
        }
    }
}

/// The values on which the claims and the assumed tests depend.
fn needed(tape: &Tape) -> impl Iterator<Item = usize> {
    let mut needed: Vec<bool> = tape.ops.iter().map(|(op, _)| op.is_real()).collect();
    for &condition in &tape.assumed {
        (compared(tape, condition).iter()).for_each(|value| needed[value.index] = true);
    }
    for (index, &(op, _)) in tape.ops.iter().enumerate().rev() {
        if needed[index] {
            (operands(tape, op).iter()).for_each(|value| needed[value.index] = true);
        }
    }
    (0..needed.len()).filter(move |&index| needed[index])
}

fn rounds(op: Op) -> bool {
    matches!(
        op,
        Op::Sum(..) | Op::MulAdd(..) | Op::Quotient(..) | Op::Root(_)
    )
}

/// The operands that must be finite for the result to be.
fn finite_with_result(op: Op) -> Vec<Traced> {
    match op {
        Op::Sum(a, b) => vec![a, b],
        Op::MulAdd(a, b, c) => vec![a, b, c],
        Op::Quotient(a, _) | Op::TimesSign(a, _) => vec![a],
        Op::Root(a) | Op::Abs(a) | Op::Ufp(a) | Op::Truncate(a) => vec![a],
        _ => Vec::new(),
    }
}

fn operands(tape: &Tape, op: Op) -> Vec<Traced> {
    match op {
        Op::Constant(_) | Op::Input(_) => Vec::new(),
        Op::Root(a) | Op::Abs(a) | Op::Ufp(a) | Op::Truncate(a) | Op::SignBit(a) => vec![a],
        Op::Sum(a, b) | Op::Quotient(a, b) | Op::Greater(a, b) | Op::TimesSign(a, b) => vec![a, b],
        Op::ExactSum(a, b) | Op::ExactProduct(a, b) => vec![a, b],
        Op::MulAdd(a, b, c) => vec![a, b, c],
        Op::Select(condition, a, b) => [compared(tape, condition), vec![a, b]].concat(),
    }
}

/// The values that a test reads.
fn compared(tape: &Tape, condition: Condition) -> Vec<Traced> {
    match tape.tests[condition.0] {
        Test::Less(a, b) | Test::Equal(a, b) => vec![a, b],
        Test::And(a, b) => [compared(tape, a), compared(tape, b)].concat(),
        Test::Not(a) => compared(tape, a),
    }
}

/// The tests that `condition` joins by "and".
fn conjuncts(tape: &Tape, condition: Condition) -> Vec<Condition> {
    match tape.tests[condition.0] {
        Test::And(a, b) => [conjuncts(tape, a), conjuncts(tape, b)].concat(),
        _ => vec![condition],
    }
}
