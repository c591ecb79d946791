//! An interval system as midpoints and radii, with each row and column scaled by a power of two so
//! that its largest entry is near 1.

use super::bounds::{Magnitudes, above, size, vector};
use crate::real::Real;
use crate::solve::region::are_finite;
use crate::solve::workspace::{Owned, filled};
use crate::views::Matrix;
use crate::wide::ilogb;
use crate::{Dd, Ddi, Error};

/// Stands for the exponent of zero, far below any real one.
const NO_EXPONENT: i32 = -100_000;

/// The matrix. Its element `(i, j)` is the caller's times `2^(row_shifts[i] + column_shifts[j])`.
pub(super) struct System {
    pub(super) transposed_middle: Owned<Dd>,
    pub(super) radii: Magnitudes,
    row_shifts: Vec<i32>,
    pub(super) column_shifts: Vec<i32>,
}

/// A right-hand side. Its element `i` is the caller's times `2^(row_shifts[i] + shift)`.
/// So element `j` of the caller's solution is the scaled one times `2^(column_shifts[j] - shift)`.
pub(super) struct RightSide {
    pub(super) middle: Vec<Dd>,
    pub(super) radii: Vec<f64>,
    pub(super) shift: i32,
}

/// `NotFinite` for an interval that is empty or unbounded, and `InvalidArgument` for one whose
/// endpoints are not normalised or not in order.
pub(super) fn check_intervals(a: Matrix<Ddi>) -> Result<(), Error> {
    for x in (0..a.columns()).flat_map(|j| a.column(j).iter()) {
        if !are_finite(&[x.lo, x.hi]) {
            return Err(Error::NotFinite);
        }
        let is_normalised = |end: Dd| end.hi + end.lo == end.hi;
        let in_order = (x.lo.hi, x.lo.lo) <= (x.hi.hi, x.hi.lo);
        if !(is_normalised(x.lo) && is_normalised(x.hi) && in_order) {
            return Err(Error::InvalidArgument);
        }
    }
    Ok(())
}

/// The exponent of the largest member.
fn exponent(x: Ddi) -> i32 {
    match size(x.lo).max(size(x.hi)) {
        0.0 => NO_EXPONENT,
        largest => ilogb(largest),
    }
}

/// The shift that makes the largest of `exponents` 0.
fn shift_for(exponents: impl Iterator<Item = i32>) -> i32 {
    -exponents.fold(NO_EXPONENT, i32::max)
}

/// A midpoint of `2^shift x`, and a radius around it that contains all its members.
///
/// The radius is the larger distance to an endpoint. The dd subtraction is off by at most `4u²` of that distance,
/// with `u = 2^-53`, which [`above`] covers. Underflow can leave the radius short by 2^-1070. Each later use of a
/// radius goes through `above`, which covers that too.
fn middle_and_radius(x: Ddi, shift: i32) -> (Dd, f64) {
    let lo = x.lo.ldexp(shift);
    if (x.lo.hi, x.lo.lo) == (x.hi.hi, x.hi.lo) {
        return (lo, 0.0);
    }
    let hi = x.hi.ldexp(shift);
    let middle = (lo + hi).ldexp(-1);
    (middle, above(size(hi - middle).max(size(middle - lo)), 1))
}

impl System {
    /// Needs a square `a` that has passed [`check_intervals`].
    pub(super) fn new(a: Matrix<Ddi>) -> Result<Self, Error> {
        let n = a.rows();
        let row_shifts = vector(n, |i| shift_for(a.row(i).iter().map(exponent)))?;
        let column_shifts = vector(n, |j| {
            let entries = a.column(j).iter().zip(&row_shifts);
            shift_for(entries.map(|(x, shift)| exponent(x) + shift))
        })?;
        let (mut transposed_middle, mut radii) = (Owned::zeros(n, n)?, filled(n * n, 0.0)?);
        for (j, radii) in radii.chunks_mut(n).enumerate() {
            for (i, radius) in radii.iter_mut().enumerate() {
                (transposed_middle.elements[j + i * n], *radius) =
                    middle_and_radius(a.at(i, j), row_shifts[i] + column_shifts[j]);
            }
        }
        if radii.iter().all(|&radius| radius == 0.0) {
            radii = Vec::new();
        }
        Ok(Self {
            transposed_middle,
            radii: Magnitudes(radii),
            row_shifts,
            column_shifts,
        })
    }

    pub(super) fn order(&self) -> usize {
        self.row_shifts.len()
    }

    /// Column `j` of `b`, which has passed [`check_intervals`]; zeros past the last.
    pub(super) fn right_side(&self, b: Matrix<Ddi>, j: usize) -> Result<RightSide, Error> {
        let (n, rows) = (self.order(), &self.row_shifts);
        let shift = shift_for((0..n).map(|i| exponent(b.at(i, j)) + rows[i]));
        let entries = vector(n, |i| middle_and_radius(b.at(i, j), rows[i] + shift))?;
        Ok(RightSide {
            middle: vector(n, |i| entries[i].0)?,
            radii: vector(n, |i| entries[i].1)?,
            shift,
        })
    }
}
