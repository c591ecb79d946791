//! The orientation determinants as expansions, for the programs that compute further with them.
//!
//! The value is exact if no product of coordinates overflows or has bits below 2^-1074. For any input the largest term
//! is the [`exact`] predicate's result, and so has the exact sign.

use super::exact;
use crate::Rounding;
use crate::wide::words::multiply_words;
use crate::wide::{Register, decompose};

/// The terms of [`orient2d`](super::orient2d), largest first. There are at most 12.
///
/// In range, the six products are a sum of 12 doubles. Taking off the nearest double turns a sum of n doubles into a sum
/// of n - 1, so 12 terms use it up:
///
/// 1. Of all ways to write the sum as `x1 + ... + xn`, take the one with the smallest `|xn|`, then the smallest term
///    before that, and so on. Allow the terms any large exponent, so that nothing overflows.
/// 2. Each term is then a nearest double to its sum with the next. Otherwise `two_sum` would make the next one smaller.
/// 3. So the double nearest to the whole is `x1`, or its neighbour `x1 + 2 x2` if `x1 + x2` is a tie.
/// 4. What is left is `x2 + x3 + ... + xn`, or `-x2 + x3 + ... + xn`.
pub(crate) fn orient2d(a: &[f64; 2], b: &[f64; 2], c: &[f64; 2]) -> impl Iterator<Item = f64> {
    terms(exact::orient2d(a, b, c), move |sum| {
        for (p, q) in [(a, b), (b, c), (c, a)] {
            sum.add_product(p[0], q[1]);
            sum.add_product(-p[1], q[0]);
        }
    })
}

/// The terms of [`orient3d`](super::orient3d), largest first.
///
/// There are at most 40: each lies 53 or more places below the one before, and doubles span 2098 places.
pub(crate) fn orient3d(
    a: &[f64; 3],
    b: &[f64; 3],
    c: &[f64; 3],
    d: &[f64; 3],
) -> impl Iterator<Item = f64> {
    terms(exact::orient3d(a, b, c, d), move |sum| {
        // The sum of p · (q × r) over the four faces, all oriented alike.
        for (p, q, r) in [(a, b, c), (b, a, d), (a, c, d), (c, b, d)] {
            for (i, j, k) in [(0, 1, 2), (1, 2, 0), (2, 0, 1)] {
                add_triple_product(sum, [p[i], q[j], r[k]]);
                add_triple_product(sum, [-p[i], q[k], r[j]]);
            }
        }
    })
}

fn add_triple_product(sum: &mut Register, factors: [f64; 3]) {
    let negative = factors.iter().filter(|x| x.is_sign_negative()).count() % 2 == 1;
    let [(x, x_exponent), (y, y_exponent), (z, z_exponent)] = factors.map(decompose);
    let mut words = [x, 0, 0];
    multiply_words(&mut words, y, 0);
    multiply_words(&mut words, z, 0);
    sum.add_scaled(negative, &words, x_exponent + y_exponent + z_exponent);
}

/// `rounded`, which is the predicate's result, and then each time the double nearest to what is left of the determinant.
///
/// If the register's sum does not round to `rounded`, the determinant or one of its products is out of range, and
/// `rounded` stands alone.
fn terms(rounded: f64, add_determinant: impl FnOnce(&mut Register)) -> impl Iterator<Item = f64> {
    let mut rest = Register::new();
    if rounded.is_finite() {
        add_determinant(&mut rest);
    }
    let in_range = rest.take(Rounding::Nearest) == rounded;
    let smaller = std::iter::repeat_with(move || rest.take(Rounding::Nearest));
    std::iter::once(rounded).chain(smaller.take_while(move |&term| in_range && term != 0.0))
}
