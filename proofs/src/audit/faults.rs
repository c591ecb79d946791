//! A proof must fail if its kernel ignores any one low limb. The proofs in [`TIGHT`] must also fail for half their bound
//! and, except for the root, without the kernel's tests for overflow.

use crate::analyse::Theorem;
use crate::record::{Input, Op, Traced};
use crate::scalar::Entry;

/// The theorems of which half the bound is known to be false.
const TIGHT: [&str; 6] = [
    "dd_add, high limb of x larger",
    "dd_mul",
    "dd_div",
    "dd_sqrt",
    "qd_mul",
    "q50_mul",
];

/// Returns the number of faults that were rejected.
pub fn check(entries: &[Entry]) -> usize {
    let is_listed = |name: &&str| entries.iter().any(|entry| entry.name == *name);
    assert!(TIGHT.iter().all(is_listed));
    entries.iter().map(check_entry).sum()
}

fn check_entry(entry: &Entry) -> usize {
    let state = |bound| Theorem::new(|| (entry.state)(bound));
    let mut faults = Vec::new();
    if TIGHT.contains(&entry.name.as_str()) {
        faults.push(("half its bound".to_owned(), state(entry.bound / 2.0)));
    }
    // No step of a root can overflow.
    if TIGHT.contains(&entry.name.as_str()) && !entry.name.contains("sqrt") {
        let mut theorem = state(entry.bound);
        theorem.tape.assumed.clear();
        faults.push(("no test for overflow".to_owned(), theorem.no_overflow()));
    }
    for (limb, (op, _)) in state(entry.bound).tape.ops.into_iter().enumerate() {
        if matches!(op, Op::Input(Input::Below { .. })) {
            let mut theorem = state(entry.bound);
            theorem
                .tape
                .ops
                .iter_mut()
                .for_each(|(op, _)| drop_terms(op, limb));
            faults.push((format!("no terms in limb #{limb}"), theorem));
        }
    }
    for (fault, theorem) in &faults {
        assert!(
            theorem.prove().is_err(),
            "{} holds with {fault}",
            entry.name
        );
    }
    faults.len()
}

/// Makes a step of the kernel take zero for the value at index `limb`. The claims still count it.
fn drop_terms(op: &mut Op, limb: usize) {
    let operands = match op {
        Op::Sum(a, b) | Op::Select(_, a, b) => vec![a, b],
        Op::MulAdd(a, b, c) => vec![a, b, c],
        _ => Vec::new(),
    };
    for operand in operands.into_iter().filter(|operand| operand.index == limb) {
        *operand = Traced::ZERO;
    }
}
