//! Monotonize (Mörig and Weging, Summing Expansions Exactly and Efficiently, Algorithm 18).

use super::{Expansion, compress, is_valid};
use crate::Error;
use crate::eft::fast_two_sum;

/// The same value with all terms of one sign, and leading bits at least 53 apart.
///
/// That form is unique: each term is the value minus the larger terms, rounded toward zero. It can be
/// longer than the input, up to 40 terms. Every valid expansion has one, even above `f64::MAX`.
pub fn monotonize(terms: &[f64]) -> Result<Expansion, Error> {
    Ok(if is_valid(terms) {
        of_valid(terms)
    } else {
        of_valid(&compress(terms)?)
    })
}

/// [`monotonize`] for a valid expansion. The signs are first flipped so that the value is positive.
///
/// The terms are added to a total, from the largest down. Each addition gives a `sum` and an `error`. The later terms
/// add up to less than the lowest set bit of that error, so they cannot change its sign.
///
/// - If the error is zero, `sum` is the new total.
/// - If it is positive, `sum` is the rest of the value rounded down, and so the next term. `error` is the new total.
/// - If it is negative, the double below `sum` is the next term. The gap between those two doubles is added to
///   `error`, and that addition is treated in the same way.
fn of_valid(terms: &[f64]) -> Expansion {
    let mut result = Expansion::empty();
    let mut terms = terms.iter().rev().skip_while(|&&term| term == 0.0);
    let Some(&largest) = terms.next() else {
        return result.or_zero();
    };
    let sign = 1f64.copysign(largest);
    let mut total = largest.abs();
    for &term in terms {
        let term = sign * term;
        let (mut sum, mut error) = fast_two_sum(total, term);
        if sum.is_infinite() {
            // The case that the paper excludes (Lemma 19). The exact sum exceeds the largest double by less than
            // its last place, and that excess is the low bits of `term`.
            (sum, error) = (f64::MAX, (total - f64::MAX) + term);
        }
        // The tests on `start` and `sum` only keep the loop finite in a wrong rounding mode.
        while error < 0.0 && sum > 0.0 && result.start > 0 {
            let predecessor = f64::from_bits(sum.to_bits() - 1);
            result.push_smaller(sign * predecessor);
            (sum, error) = fast_two_sum(sum - predecessor, error);
        }
        total = if error > 0.0 {
            result.push_smaller(sign * sum);
            error
        } else {
            sum
        };
    }
    result.push_smaller(sign * total);
    result
}
