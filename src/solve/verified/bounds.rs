//! Rigorous upper bounds, computed in plain doubles with rounding to nearest. `u` is 2^-53.

use crate::solve::workspace::{Owned, filled};
use crate::views::Matrix;
use crate::wide::pow2;
use crate::{Dd, Error};

/// The largest element that the proof allows in the inverse or in a vector. The scaled system has
/// entries below 2, so nothing overflows.
const LIMIT: f64 = pow2(300);
/// The amount that [`above`] adds, to cover every underflow:
///
/// 1. In a system of order `n`, underflow changes an element of a matrix or vector by at most `(n + 4) 2^-1070`.
/// 2. A product with a vector adds up `n` such changes, each multiplied by at most [`LIMIT`].
/// 3. That makes `n (n + 4) 2^-770`, which is far below 2^-600.
const FLOOR: f64 = pow2(-600);

/// A positive upper bound of an exact sum of products, given the sum as `rounded` in plain doubles.
///
/// The sum has `terms` products, and no factor is negative. A factor may be the [`size`] of a double-double.
///
/// 1. Each rounding, and each use of `size`, makes a value too small by a factor of at most `1 + u`.
/// 2. A term meets two sizes, one product and at most `terms - 1` additions.
/// 3. This function rounds twice more, which makes `terms + 4` such factors in all.
/// 4. Their product is below `1 + 2 (terms + 4) u`. That number is a double, since `f64::EPSILON` is `2 u`.
pub(super) fn above(rounded: f64, terms: usize) -> f64 {
    rounded * (1.0 + (terms + 4) as f64 * f64::EPSILON) + FLOOR
}

/// The magnitude of `x`, to within a factor `1 + u`.
pub(super) fn size(x: Dd) -> f64 {
    x.hi.abs()
}

pub(super) fn largest(sizes: impl Iterator<Item = f64>) -> f64 {
    sizes.fold(0.0, f64::max)
}

/// `NotVerified` unless all `sizes` are within the limit. A NaN is not.
pub(super) fn check_range(mut sizes: impl Iterator<Item = f64>) -> Result<(), Error> {
    let in_range = sizes.all(|size| size <= LIMIT);
    in_range.then_some(()).ok_or(Error::NotVerified)
}

/// The `n` values `element(0)`, `element(1)` and so on.
pub(super) fn vector<T: Copy + Default>(
    n: usize,
    element: impl Fn(usize) -> T,
) -> Result<Vec<T>, Error> {
    Ok(Owned::from_fn((n, 1), |i, _| element(i))?.elements)
}

/// A square matrix of doubles that are not negative, stored by columns. An empty `Vec` stands for all zeros.
pub(super) struct Magnitudes(pub(super) Vec<f64>);

impl Magnitudes {
    /// The sizes of the elements of the transpose of `a`.
    pub(super) fn of_transpose(a: Matrix<Dd>) -> Result<Self, Error> {
        let sizes = Owned::from_fn((a.columns(), a.rows()), |i, j| size(a.at(j, i)))?;
        Ok(Self(sizes.elements))
    }

    /// An upper bound of its product with `v >= 0`.
    pub(super) fn times(&self, v: &[f64]) -> Result<Vec<f64>, Error> {
        let mut sums = filled(v.len(), 0.0)?;
        for (column, factor) in self.0.chunks_exact(v.len()).zip(v) {
            for (sum, element) in sums.iter_mut().zip(column) {
                *sum += element * factor;
            }
        }
        sums.iter_mut().for_each(|sum| *sum = above(*sum, v.len()));
        Ok(sums)
    }
}
