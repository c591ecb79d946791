//! Whether a value keeps a bound throughout a case.
//!
//! Each function returns the *share* of the bound that the value may reach. So 1 or less is a proof.

use super::analysis::{Analysis, Facts};
use super::range::{Range, add_up, div_up, mul_down, mul_up, power_down, power_up};
use crate::record::{Exact, Op, Traced, Unit};

impl Analysis<'_> {
    /// The share that `|value|` takes of `limit`, plus so many quanta of each unit in `allowance`.
    pub fn share_of_size(&self, value: Exact, limit: f64, allowance: &[(Unit, f64)]) -> f64 {
        let above = self.share(value, limit, allowance);
        above.max(self.share(Exact(-value.0), limit, allowance))
    }

    /// The same for `value` with its sign.
    pub fn share(&self, value: Exact, mut limit: f64, allowance: &[(Unit, f64)]) -> f64 {
        let polynomial = self.facts(value.0).polynomial;
        let is_same_zero = |other: &Facts| {
            other.range.is_zero() && other.polynomial.equals_up_to_sign(&polynomial)
        };
        if limit >= 0.0 && self.values.iter().any(is_same_zero) {
            return 0.0;
        }
        // The bound is `normal` plus a multiple of each quantum. The allowance counts against those.
        let mut normal = 0.0;
        let mut multiples: Vec<_> = allowance
            .iter()
            .map(|&(unit, quanta)| (unit, -quanta))
            .collect();
        for &(mut monomial, coefficient) in polynomial.terms().iter().rev() {
            let underflow_of =
                |place: usize| Some((place, self.atoms[usize::from(monomial[place])].underflow?));
            let Some((place, underflow)) = (0..4).find_map(underflow_of) else {
                normal = add_up(normal, self.term_range(monomial, coefficient).high);
                continue;
            };
            monomial[place..].rotate_left(1);
            monomial[3] = 0;
            let factor = self.term_range(monomial, coefficient).most();
            normal = add_up(normal, mul_up(factor, underflow.normal));
            let quanta = mul_up(factor, underflow.quanta);
            match multiples.iter_mut().find(|other| other.0 == underflow.unit) {
                Some(other) => other.1 = add_up(other.1, quanta),
                None => multiples.push((underflow.unit, quanta)),
            }
        }
        for (unit, multiple) in multiples {
            let quantum = self.case.quantum(unit);
            if multiple > 0.0 {
                normal = add_up(normal, mul_up(multiple, power_up(quantum.high)));
            } else {
                limit = -add_up(-limit, -mul_down(-multiple, power_down(quantum.low)));
            }
        }
        match (normal, limit) {
            _ if normal <= limit.min(0.0) => 0.0,
            _ if normal <= limit => normal / limit,
            _ if limit > 0.0 => div_up(normal, limit),
            _ => f64::INFINITY,
        }
    }

    /// Whether `high + low` rounds to `high`: because `low` is zero, or because `high` is a rounded sum
    /// and `low` is its exact error.
    pub fn absorbs(&self, high: Traced, low: Traced) -> bool {
        let polynomial = |value| self.facts(value).polynomial;
        let is_error =
            |a, b| &polynomial(a) + &polynomial(b) == &polynomial(high) + &polynomial(low);
        self.range(low) == Range::point(0.0)
            || matches!(self.tape.ops[high.index].0, Op::Sum(a, b) if !high.negated && is_error(a, b))
    }
}
