//! Monotonize (Mörig and Weging, Summing Expansions Exactly and Efficiently, Algorithm 18).

use super::{Expansion, compress, is_valid};
use crate::Error;
use crate::eft::fast_two_sum;

/// The same value with all terms of one sign, and leading bits at least 53 apart.
///
/// That form is unique: each term is what the larger ones leave, rounded toward zero. It can be
/// longer than the input, up to 40 terms. Every valid expansion has one, also above `f64::MAX`.
pub fn monotonize(terms: &[f64]) -> Result<Expansion, Error> {
    Ok(if is_valid(terms) {
        of_valid(terms)
    } else {
        of_valid(&compress(terms)?)
    })
}

/// Adds terms to a running total from the top. Once a sum is inexact, its bits are final if the error
/// is positive; if not, its predecessor's are, and the unit between the two absorbs the error.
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
            // The case that the paper excludes (Lemma 19). The exact sum is less than a unit above
            // the largest double, and that excess is the low bits of `term`.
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
