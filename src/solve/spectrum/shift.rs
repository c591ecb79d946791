//! The shift of a [sweep](super::sweeps): a guess at an eigenvalue of a symmetric tridiagonal matrix.
//!
//! The better the guess, the fewer sweeps it takes to split that eigenvalue off. In a cluster of eigenvalues, the guess
//! would round to the last diagonal element. So the diagonal and the shift are held as differences from that element.

use super::givens::givens;
use crate::Dd;
use crate::real::{Classify, Real};
use crate::solve::scalar::size;
use crate::views::Buffer;
use crate::wide::pow2;

/// Newton's method looks at no more rows than this. Those further up move only the last bits of the
/// eigenvalue, and for dd an eighth of them is enough.
const WINDOW: usize = 256;
/// Smaller matrices converge fast enough without Newton's method.
const LEAST_ROWS: usize = 8;
/// Newton's method usually takes three or four steps.
const MOST_STEPS: usize = 8;

/// Row `k` of the matrix: by how much its diagonal element exceeds the last one, and the element right of that.
pub(super) type Rows<'a, T> = &'a dyn Fn(usize) -> [T; 2];

/// By how much the last diagonal element, in row `last`, exceeds the shift.
///
/// Wilkinson's shift is the eigenvalue of the last 2 by 2 block that is nearer to the last element. With it the sweeps
/// always converge. If `improved` is set, Newton's method refines it to an eigenvalue of a much larger block. That saves
/// a third to a half of the sweeps.
pub(super) fn below_last<T: Real>(rows: Rows<T>, last: usize, improved: bool) -> T {
    let [excess, beside] = rows(last - 1);
    let half = excess.ldexp(-1);
    let offset = beside * (beside / (half + givens(half, beside).2.copysign(half)));
    if improved && last >= LEAST_ROWS {
        improve(rows, last, offset).unwrap_or(offset)
    } else {
        offset
    }
}

/// Refines the `offset` by Newton's method on the last pivot of the shifted matrix, which is zero at an eigenvalue.
/// `None` if that does not converge.
///
/// Let `x` be the offset. Gaussian elimination goes down the rows `[a, b]`:
///
/// 1. The pivot of a row is `p = a + x - t`, where `t` comes from the row before, and is 0 at first.
/// 2. The next row's `t` is `b² / p`.
/// 3. So if `p` has the derivative `p'` in `x`, the next pivot has the derivative `1 + (b / p)² p'`.
/// 4. The last row has `a = 0`, so its pivot is `x - t`.
fn improve<T: Real>(rows: Rows<T>, last: usize, mut offset: T) -> Option<T> {
    let count = last.min(if T::LIMBS > Dd::LIMBS {
        WINDOW
    } else {
        WINDOW / 8
    });
    let mut room = Buffer::<[T; 2], WINDOW>::new();
    let window = &*room.fill(count, |k| rows(last - count + k));
    for _ in 0..MOST_STEPS {
        let (mut taken, mut slope) = (T::ZERO, 1.0);
        for &[excess, beside] in window {
            let pivot = excess + offset - taken;
            // Give up before anything can overflow.
            if size(pivot) <= size(beside) * pow2(-100) || slope > pow2(200) {
                return None;
            }
            let ratio = beside / pivot;
            (taken, slope) = (ratio * beside, 1.0 + size(ratio) * size(ratio) * slope);
        }
        let step = (offset - taken) / slope;
        offset -= step;
        // The slope is a double, so a step leaves an error of about 2^-50 of itself.
        if size(step) <= pow2(50 - T::PRECISION as i32) * size(offset) {
            return Some(offset);
        }
    }
    None
}
