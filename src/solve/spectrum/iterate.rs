//! The QR algorithm: it runs [`sweeps`] until only the diagonal is left, and then sorts that.

use super::basis::Basis;
use super::sweeps::{self, LEFT, RIGHT};
use crate::Error;
use crate::real::{Classify, Real};
use crate::solve::scalar::size;

/// The limit on the work: this many sweeps over the whole matrix for each of its rows. One or two for each are usual.
const MOST_SWEEPS: usize = 30;

/// After this many sweeps in a row that make no element of `e` negligible, Wilkinson's shift takes the place of
/// the improved one. It always converges.
const IMPROVED_SWEEPS: usize = 3;

/// What a diagonal and the elements beside it stand for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Band {
    /// A symmetric matrix, whose eigenvalues are wanted in ascending order.
    Tridiagonal,
    /// An upper triangular one, whose singular values are wanted in descending order.
    Bidiagonal,
}

/// Replaces the diagonal `d` by the wanted values, and multiplies each of `bases` by the vectors of its side.
pub(super) fn diagonalise<T: Real>(
    band: Band,
    d: &mut [T],
    e: &mut [T],
    bases: &mut [Basis<T>; 2],
) -> Result<(), Error> {
    let mut allowance = d.len().saturating_pow(2).saturating_mul(MOST_SWEEPS);
    // The rows from `end` on are done. The rows `start..end` are the current *block*, within which no `e` is zero.
    let (mut end, mut previous_start, mut upward) = (d.len(), d.len(), false);
    let mut fruitless = 0;
    while end > 1 {
        let start = (e[..end - 1].iter().rposition(|x| x.is_zero())).map_or(0, |zero| zero + 1);
        if start + 1 == end {
            end -= 1;
            continue;
        }
        let (d, e) = (&mut d[start..end], &mut e[start..end - 1]);
        // If the entries of a block shrink toward one end, it converges only at that end, so the sweeps must run toward
        // it. When a block splits, its parts keep that direction.
        if end <= previous_start {
            upward = size(d[0]) < size(d[e.len()]);
        }
        previous_start = start;
        let swept = step(
            band,
            upward,
            fruitless < IMPROVED_SWEEPS,
            start,
            d,
            e,
            bases,
        );
        fruitless = if swept { fruitless + 1 } else { 0 };
        let cost = if swept { d.len() } else { 0 };
        if cost > allowance || !d[0].is_finite() {
            return Err(Error::NoConvergence);
        }
        allowance -= cost;
    }
    sort(band, d, bases);
    Ok(())
}

/// One step on the block whose first row is `start`. Returns whether it was a sweep.
///
/// An `upward` step is a step on the transpose with its rows and columns in reverse order. That has the
/// same form, but the left and right singular vectors change places.
fn step<T: Real>(
    band: Band,
    upward: bool,
    improved: bool,
    start: usize,
    d: &mut [T],
    e: &mut [T],
    bases: &mut [Basis<T>; 2],
) -> bool {
    let last = start + e.len();
    let flip = |d: &mut [T], e: &mut [T]| {
        if upward {
            d.reverse();
            e.reverse();
        }
    };
    let turn = &mut |side: usize, k: usize, c, s| match (upward, band) {
        (false, _) => bases[side].rotate([start + k, start + k + 1], c, s),
        (true, Band::Tridiagonal) => bases[side].rotate([last - k, last - k - 1], c, s),
        (true, Band::Bidiagonal) => bases[1 - side].rotate([last - k, last - k - 1], c, s),
    };
    flip(d, e);
    let swept = match band {
        Band::Tridiagonal => sweeps::tridiagonal(d, e, improved, turn),
        Band::Bidiagonal => sweeps::bidiagonal(d, e, improved, turn),
    };
    flip(d, e);
    swept
}

/// Puts the values in order, with their vectors. Singular values pass their signs to those first.
fn sort<T: Real>(band: Band, d: &mut [T], bases: &mut [Basis<T>; 2]) {
    for (j, value) in d.iter_mut().enumerate() {
        if band == Band::Bidiagonal && value.is_sign_negative() {
            *value = value.abs();
            bases[RIGHT].negate(j);
        }
    }
    let precedes = |x: T, y: T| match band {
        Band::Tridiagonal => x < y,
        Band::Bidiagonal => x > y,
    };
    for j in 0..d.len() {
        let next = (j..d.len()).fold(j, |best, k| if precedes(d[k], d[best]) { k } else { best });
        d.swap(j, next);
        bases[LEFT].swap(j, next);
        bases[RIGHT].swap(j, next);
    }
}
