//! The part of a matrix that a routine reads: whether it is finite, and how it is scaled.

use std::ops::Range;

use super::options::{Diagonal, Triangle};
use super::scalar::{Scalar, update_each};
use crate::Error;
use crate::real::Real;
use crate::views::{Matrix, MatrixMut, Strided};
use crate::wide::ilogb;

/// A matrix whose largest entry is within 2^±this is not scaled.
const ORDINARY: i32 = 200;
/// Scaling takes no entry below 2^this, where its last limb is still far from underflow.
const FLOOR: i32 = -700;
/// Scaling takes no entry above 2^this, so that the library's rule for floating-point traps still applies.
const CEILING: i32 = 490;

/// Some of the elements of a matrix.
#[derive(Clone, Copy)]
pub(super) enum Region {
    Whole,
    /// A triangle, with the diagonal if that is stored.
    Half(Triangle, Diagonal),
}

impl From<Triangle> for Region {
    fn from(triangle: Triangle) -> Self {
        Self::Half(triangle, Diagonal::Stored)
    }
}

impl Region {
    /// Its elements in column `j` of a matrix of `m` rows.
    pub(super) fn rows(self, j: usize, m: usize) -> Range<usize> {
        match self {
            Self::Whole => 0..m,
            Self::Half(Triangle::Lower, Diagonal::Stored) => j..m,
            Self::Half(Triangle::Lower, Diagonal::Unit) => j + 1..m,
            Self::Half(Triangle::Upper, Diagonal::Stored) => 0..m.min(j + 1),
            Self::Half(Triangle::Upper, Diagonal::Unit) => 0..m.min(j),
        }
    }

    /// Its elements of `a`, in runs that follow the order of memory.
    fn runs<S: Copy>(self, a: Matrix<S>) -> impl Iterator<Item = Strided<S>> {
        let (region, a) = match self {
            _ if a.is_by_columns() => (self, a),
            Self::Whole => (self, a.transposed()),
            Self::Half(half, diagonal) => (Self::Half(half.transposed(), diagonal), a.transposed()),
        };
        // A matrix without rows may have any number of columns.
        let columns = if a.rows() == 0 { 0 } else { a.columns() };
        (0..columns).map(move |j| {
            let rows = region.rows(j, a.rows());
            a.column(j).part(rows.start, rows.len())
        })
    }

    /// `NotFinite` if a limb of an input is infinite or NaN.
    pub(super) fn check_input<S: Scalar>(self, a: Matrix<S>) -> Result<(), Error> {
        let is_finite = self.runs(a).all(|run| match run.as_slice() {
            Some(run) => are_finite(run),
            None => run.iter().all(|x| are_finite(&[x])),
        });
        is_finite.then_some(()).ok_or(Error::NotFinite)
    }

    /// `Overflow` if a limb of a result is infinite or NaN.
    pub(super) fn check_result<S: Scalar>(self, a: Matrix<S>) -> Result<(), Error> {
        self.check_input(a).map_err(|_| Error::Overflow)
    }

    /// The exponents of its entries in `a`, which are finite.
    pub(super) fn exponents<S: Scalar>(self, a: Matrix<S>) -> Exponents {
        // Encodings are ordered as magnitudes are. Subtracting 1 wraps a zero round to the largest integer, so
        // `least` ignores zeros.
        let (mut least, mut most) = (u64::MAX, 0);
        for run in self.runs(a) {
            for part in run.iter().flat_map(S::parts) {
                let bits = part.limbs()[0].abs().to_bits();
                (least, most) = (least.min(bits.wrapping_sub(1)), most.max(bits));
            }
        }
        (most != 0).then(|| [least + 1, most].map(|bits| ilogb(f64::from_bits(bits))))
    }

    /// The greatest of those exponents, or 0 if every entry is zero.
    pub(super) fn largest_exponent<S: Scalar>(self, a: Matrix<S>) -> i32 {
        self.exponents(a).map_or(0, |[_, most]| most)
    }

    /// Replaces each of its elements `x` of `a` by `map(x)`.
    pub(super) fn update<S: Scalar>(self, a: &mut MatrixMut<S>, map: &dyn Fn(S) -> S) {
        let (m, n) = a.shape();
        for j in 0..if m == 0 { 0 } else { n } {
            let rows = self.rows(j, m);
            update_each(a.column(j).part(rows.start, rows.len()), map);
        }
    }

    /// Multiplies its elements of `a` by `2^shift`.
    pub(super) fn scale<S: Scalar>(self, a: &mut MatrixMut<S>, shift: i32) {
        if shift != 0 {
            self.update(a, &|x| x.map_parts(|part| part.ldexp(shift)));
        }
    }
}

/// Whether every limb is finite. Integers vectorise on any CPU, and raise no exception.
pub(super) fn are_finite<S: Scalar>(values: &[S]) -> bool {
    // Adding 1 to the exponent field carries into the sign bit only for an infinity or a NaN.
    let mut carries = 0;
    for part in values.iter().flat_map(|x| x.parts()) {
        for limb in &part.limbs()[..S::Part::LIMBS] {
            carries |= limb.abs().to_bits() + (1 << 52);
        }
    }
    carries >> 63 == 0
}

/// The least and the greatest exponent of the entries that are not zero, if there are any.
pub(super) type Exponents = Option<[i32; 2]>;

/// The exponent of the power of two by which to multiply both sides of `a x = b`. That leaves `x` as it is.
///
/// It brings the largest entry of `a` near 1, where no limb underflows and the fast kernels apply. But it does not
/// scale down so far that an entry falls below `2^FLOOR`, nor up so far that an entry of `b` passes `2^CEILING`.
pub(super) fn shift_for(a: Exponents, b: Exponents) -> i32 {
    let Some([a_least, a_most]) = a else { return 0 };
    let [b_least, b_most] = b.unwrap_or([a_least, a_most]);
    if a_most > ORDINARY {
        (-a_most).max(FLOOR - a_least.min(b_least)).min(0)
    } else if a_most < -ORDINARY {
        (-a_most).min(CEILING - b_most).max(0)
    } else {
        0
    }
}
