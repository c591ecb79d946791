//! A theorem about a kernel, and its proof: cut the operands into cases until every claim holds in each.

use super::analysis::Analysis;
use super::case::{Case, Hint};
use crate::record::Tape;

/// One conclusion of a theorem.
pub struct Claim {
    pub name: &'static str,
    share: Box<dyn Fn(&Analysis) -> f64>,
}

impl Claim {
    /// `share` gives the share of some bound that is reached in a case. The claim holds if that is 1 at most.
    pub fn bound(name: &'static str, share: impl Fn(&Analysis) -> f64 + 'static) -> Self {
        Self {
            name,
            share: Box::new(share),
        }
    }

    pub fn fact(name: &'static str, holds: impl Fn(&Analysis) -> bool + 'static) -> Self {
        Self::bound(
            name,
            move |analysis| if holds(analysis) { 0.0 } else { f64::INFINITY },
        )
    }
}

/// What is claimed, and where to cut. A case that fails is cut by the first hint that still applies.
pub struct Statement {
    pub claims: Vec<Claim>,
    pub hints: Vec<Hint>,
}

pub struct Theorem {
    pub tape: Tape,
    pub statement: Statement,
}

impl Theorem {
    /// `state` makes the operands, runs the kernel on them, and says what holds.
    pub fn new(state: impl FnOnce() -> Statement) -> Self {
        let (tape, statement) = Tape::record(state);
        Self { tape, statement }
    }

    /// The number of cases in the proof, or a description of one that fails and cannot be cut.
    pub fn prove(&self) -> Result<usize, String> {
        let (mut open, mut proved) = (vec![Case::default()], 0);
        while let Some(case) = open.pop() {
            let Some(analysis) = Analysis::of(&self.tape, &case) else {
                continue;
            };
            let mut shares = self
                .statement
                .claims
                .iter()
                .map(|claim| (claim.name, (claim.share)(&analysis)));
            let Some((name, share)) = shares.find(|(_, share)| share.is_nan() || *share > 1.0)
            else {
                proved += 1;
                continue;
            };
            let mut hints = self.statement.hints.iter();
            match hints.find_map(|hint| case.cut(hint, &self.tape, &analysis)) {
                Some(parts) => open.extend(parts),
                None => {
                    let verdict = if share.is_finite() {
                        format!("the {name} may reach {share:.4} times its bound")
                    } else {
                        format!("the claim \"{name}\" is not shown")
                    };
                    return Err(format!("{}{verdict}", describe(&analysis)));
                }
            }
        }
        if proved == 0 {
            Err("no operands meet the hypotheses".into())
        } else {
            Ok(proved)
        }
    }
}

/// The case, and a line for each value.
fn describe(analysis: &Analysis) -> String {
    let Case {
        outcomes, quanta, ..
    } = analysis.case;
    let mut text = String::from(
        "value: operation, signs and sizes, a power of two that divides it, terms in its polynomial\n",
    );
    for (index, facts) in analysis.values.iter().enumerate() {
        let (range, terms) = (facts.range, facts.polynomial.terms().len());
        let sign =
            ["", "+", "-", "±"][usize::from(range.high > 0.0) + 2 * usize::from(range.low < 0.0)];
        let (least, most) = (range.least.log2(), range.most().log2());
        let op = analysis.tape.ops[index].0;
        text += &format!(
            "#{index}: {op:?} {sign}2^[{least:.3}, {most:.3}] on 2^{}, {terms} terms\n",
            facts.grid
        );
    }
    text + &format!("outcomes of tests: {outcomes:?}\nexponents of quanta: {quanta:?}\n")
}
