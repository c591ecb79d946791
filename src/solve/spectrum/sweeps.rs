//! One step of the implicit QR algorithm, on a symmetric tridiagonal or an upper bidiagonal matrix.
//!
//! `d` is the diagonal and `e` holds the elements beside it, none of which is zero. A *sweep* starts with a
//! rotation of the first two rows or columns. That makes a *bulge* outside the band, which further
//! rotations chase off the end. Each sweep shrinks the last of `e`.
//!
//! The matrix has a norm of about 1. `improved` is passed on to [`below_last`].

use super::givens::givens;
use super::shift::below_last;
use crate::real::Real;
use crate::solve::scalar::size;
use crate::wide::pow2;

/// An element of `e` below this counts as zero. The product of two others then keeps all its limbs.
const FLOOR: f64 = pow2(-360);

/// A callback that gets each rotation as `(side, k, c, s)`. If `x` and `y` are vectors `k` and `k + 1` of that side,
/// it must replace them by `c x + s y` and `c y - s x`.
pub(super) type Turn<'a, T> = &'a mut dyn FnMut(usize, usize, T, T);
/// The side of the left singular vectors.
pub(super) const LEFT: usize = 0;
/// The side of the right singular vectors, and of the eigenvectors.
pub(super) const RIGHT: usize = 1;

/// An element of `e` is negligible at this size, relative to the diagonal. The rounding errors of a sweep can leave
/// about `TOLERANCE` in `e`, so a tighter test might never be met.
fn tolerance<T: Real>() -> f64 {
    4.0 * T::TOLERANCE
}

/// Sets one negligible element of a tridiagonal matrix's `e` to zero, or else sweeps. Returns whether it swept.
pub(super) fn tridiagonal<T: Real>(
    d: &mut [T],
    e: &mut [T],
    improved: bool,
    turn: Turn<T>,
) -> bool {
    let last = e.len();
    // `e[k]` is compared with the geometric mean of its neighbours on the diagonal, not with the norm. So a matrix
    // whose entries shrink along the diagonal keeps its small eigenvalues.
    let limit = |k: usize| tolerance::<T>() * (size(d[k]) * size(d[k + 1])).sqrt() + FLOOR;
    if let Some(k) = (0..last).rfind(|&k| size(e[k]) <= limit(k)) {
        e[k] = T::ZERO;
        return false;
    }
    // Each rotation turns the pair `(lead, bulge)` into `(above, 0)`, and moves the amount `moved` from `d[k + 1]` to
    // `d[k]`. It uses only differences of diagonal elements. So its rounding errors are small relative to those
    // differences, even in a cluster of eigenvalues.
    let mut lead = (d[0] - d[last]) + below_last(&|k| [d[k] - d[last], e[k]], last, improved);
    let (mut c, mut s, mut moved) = (T::ONE, T::ONE, T::ZERO);
    for k in 0..last {
        let (bulge, beside, first) = (s * e[k], c * e[k], d[k] - moved);
        let above;
        (c, s, above) = givens(lead, bulge);
        if k > 0 {
            e[k - 1] = above;
        }
        let slope = s * (d[k + 1] - first) + (c + c) * beside;
        (moved, lead) = (s * slope, c * slope - beside);
        d[k] = first + moved;
        turn(RIGHT, k, c, s);
    }
    (d[last], e[last - 1]) = (d[last] - moved, lead);
    true
}

/// The same for a bidiagonal matrix, with the tests of Demmel and Kahan, "Accurate singular values of
/// bidiagonal matrices". They drop nothing that matters to a singular value, however small that is.
pub(super) fn bidiagonal<T: Real>(d: &mut [T], e: &mut [T], improved: bool, turn: Turn<T>) -> bool {
    let (tolerance, last) = (tolerance::<T>(), e.len());
    if size(e[last - 1]) <= tolerance * size(d[last]) {
        e[last - 1] = T::ZERO;
        return false;
    }
    // The least value of `estimate` is within a factor `sqrt(n)` of the least singular value.
    let mut estimate = size(d[0]);
    let (mut least, mut largest) = (estimate, estimate);
    for k in 0..last {
        if size(e[k]) <= tolerance * estimate + FLOOR {
            e[k] = T::ZERO;
            return false;
        }
        estimate = size(d[k + 1]) * (estimate / (estimate + size(e[k])));
        least = least.min(estimate);
        largest = largest.max(size(d[k + 1])).max(size(e[k]));
    }
    // A shift causes errors relative to `largest`. It is used only if that costs `least` at most a quarter of its bits.
    // LAPACK accepts a smaller loss. But without a shift, the number of sweeps grows with the precision.
    if least > largest * pow2(-(T::PRECISION as i32) / 4) {
        sweep_with_shift(d, e, improved, turn);
    } else {
        sweep_without_shift(d, e, turn);
    }
    true
}

/// `(c x + s y, c y - s x)`.
#[inline(never)]
fn rotated<T: Real>(c: T, s: T, x: T, y: T) -> (T, T) {
    (c * x + s * y, c * y - s * x)
}

/// Golub and Kahan's sweep of a bidiagonal `B`, which amounts to one of `B' B` with Wilkinson's shift.
fn sweep_with_shift<T: Real>(d: &mut [T], e: &mut [T], improved: bool, turn: Turn<T>) {
    let last = e.len();
    // By how much element `k` of the diagonal of `B' B` exceeds the last.
    let excess = |k: usize| {
        let above = if k > 0 { e[k - 1].sqr() } else { T::ZERO };
        (d[k] - d[last]) * (d[k] + d[last]) + (above - e[last - 1].sqr())
    };
    let mut lead = excess(0) + below_last(&|k| [excess(k), d[k] * e[k]], last, improved);
    let mut bulge = d[0] * e[0];
    for k in 0..last {
        // Columns `k` and `k + 1` turn, and the bulge moves below the diagonal.
        let (c, s, above) = givens(lead, bulge);
        if k > 0 {
            e[k - 1] = above;
        }
        (lead, e[k]) = rotated(c, s, d[k], e[k]);
        (bulge, d[k + 1]) = (s * d[k + 1], c * d[k + 1]);
        turn(RIGHT, k, c, s);

        // Those rows turn, and it moves above the band.
        let (c, s, diagonal) = givens(lead, bulge);
        d[k] = diagonal;
        (lead, d[k + 1]) = rotated(c, s, e[k], d[k + 1]);
        if k + 1 < last {
            (bulge, e[k + 1]) = (s * e[k + 1], c * e[k + 1]);
        }
        turn(LEFT, k, c, s);
    }
    e[last - 1] = lead;
}

/// Demmel and Kahan's sweep. It subtracts nothing, so every element keeps a small relative error, and
/// it moves a zero on the diagonal to the end.
fn sweep_without_shift<T: Real>(d: &mut [T], e: &mut [T], turn: Turn<T>) {
    let last = e.len();
    let (mut right_c, mut left_c, mut left_s) = (T::ONE, T::ONE, T::ZERO);
    for k in 0..last {
        let (right_s, length);
        (right_c, right_s, length) = givens(right_c * d[k], e[k]);
        if k > 0 {
            e[k - 1] = left_s * length;
        }
        (left_c, left_s, d[k]) = givens(left_c * length, right_s * d[k + 1]);
        turn(RIGHT, k, right_c, right_s);
        turn(LEFT, k, left_c, left_s);
    }
    let length = right_c * d[last];
    (d[last], e[last - 1]) = (left_c * length, left_s * length);
}
