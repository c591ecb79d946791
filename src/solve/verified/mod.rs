//! A solve that proves its answer: Krawczyk's operator on the error of an approximate solution, with
//! the inflation of Rump, "Verification methods: rigorous results using floating-point arithmetic".
//!
//! Let the matrix `A` and the vector `b` be any members of the given intervals. Let `x̃` be any vector, and `R` any
//! matrix. Absolute values and inequalities are taken element by element. Suppose that a matrix `E` and vectors `d`,
//! `s` and `y > 0` satisfy three premises:
//!
//! | premise | established in |
//! |---|---|
//! | `E >= abs(I - R A)` | [`Verifier::spread`] |
//! | `s >= abs(R (b - A x̃) - d)` | [`Verifier::correction`] |
//! | `abs(d) + s + E y < y` | [`Verifier::error_bound`] |
//!
//! Then `A` is regular, and the solution `x` of `A x = b` is within `s + E y` of `x̃ + d`:
//!
//! 1. Take the largest `|v[i]| / y[i]` as the norm of a vector `v`. Since `E y < y`, the norm of `E` is below 1.
//! 2. By the first premise, so is the norm of `I - R A`. Hence `R A` is regular, and so is `A`.
//! 3. The error `e = x - x̃` is the fixed point of `f(e) = R (b - A x̃) + (I - R A) e`. By step 2, `f` is a contraction.
//! 4. If `|e| <= y`, the first two premises give `|f(e) - d| <= s + E y`.
//! 5. The third premise then gives `|f(e)| <= y`. So `f` maps the box `|e| <= y` into itself, and its fixed point
//!    lies in that box.
//! 6. At the fixed point `f(e) = e`, so step 4 says that `|x - (x̃ + d)| <= s + E y`.
//!
//! The proof does not depend on how `R`, `x̃`, `d` and `y` were found. Here `R` is the computed inverse of the
//! midpoints, `x̃` comes from iterative refinement, and `d` is the next step of that refinement.

mod bounds;
mod system;

use super::lu;
use super::scalar::{agreed, subtract_product};
use super::triangular::{check_diagonal, check_shapes};
use super::workspace::{Owned, filled};
use crate::array::{self, Accumulator, Matrix, MatrixMut};
use crate::lanes::check_environment;
use crate::real::{Real, ldexp};
use crate::wide::{Register, pow2};
use crate::{Dd, Ddi, Error, Rounding};
use bounds::{Magnitudes, above, check_range, largest, size, vector};
use system::{RightSide, System};

/// The most steps of iterative refinement. If the condition number is 10^k, each step gains about 32 - k digits.
const REFINEMENTS: usize = 8;
/// The most guesses at `y`. Each guess is `INFLATION` times the `|d| + s + E y` of the one before.
const GUESSES: usize = 40;
const INFLATION: f64 = 1.0625;

/// Overwrites `b` with intervals that hold the solution of `a x = b`, for every choice of members from
/// `a` and `b`. Success also proves that every member of `a` is regular.
///
/// ```
/// use lastbit::array::{Matrix, MatrixMut};
/// use lastbit::prelude::*;
///
/// let a = [4.0, 2.0, 1.0, 3.0].map(Ddi::point);
/// let mut x = [Ddi::ONE; 2];
/// lastbit::solve::verified_gesv(Matrix::new(&a, 2, 2, 2)?, MatrixMut::new(&mut x, 2, 1, 2)?)?;
/// assert!((x[0] * Ddi::point(5.0)).contains(Dd::ONE) && x[0].wid().hi < 1e-31);
/// # Ok::<(), lastbit::Error>(())
/// ```
///
/// # Errors
/// Nothing is written after any of these. `NotVerified` if the proof fails, as it must if `a` has a
/// singular member; `NotFinite` for an empty or unbounded interval; `InvalidArgument`; `OutOfMemory`;
/// and those of [`check_environment`], on which the proof relies.
pub fn verified_gesv(a: Matrix<Ddi>, mut b: MatrixMut<Ddi>) -> Result<(), Error> {
    check_shapes(a, b.view())?;
    let (n, columns) = b.shape();
    if n == 0 {
        return Ok(());
    }
    check_environment()?;
    system::check_intervals(a)?;
    system::check_intervals(b.view())?;
    let verifier = Verifier::new(System::new(a)?)?;
    // Without a right-hand side, one of zeros proves that the matrix is regular.
    let mut solution = Owned::zeros(n, columns.max(1))?;
    for (j, x) in solution.elements.chunks_mut(n).enumerate() {
        verifier.enclose(&verifier.system.right_side(b.view(), j)?, x)?;
    }
    for (k, &x) in solution.elements.iter().enumerate() {
        b.set(k % n, k / n, x);
    }
    Ok(())
}

/// What all right-hand sides share. `M` is the matrix of midpoints.
struct Verifier {
    system: System,
    /// The transpose of `R`.
    inverse: Owned<Dd>,
    /// `|R|`.
    inverse_sizes: Magnitudes,
    /// `|M|`.
    middle_sizes: Magnitudes,
    /// `|C|`, where `C` is `I - R M` as gemm finds it.
    defect_sizes: Magnitudes,
    /// The error of gemm and gemv, relative to the magnitudes of their terms.
    gamma: f64,
}

impl Verifier {
    fn new(system: System) -> Result<Self, Error> {
        let (middle, n) = (system.transposed_middle.view(), system.order());
        let identity = |i, j| Dd::from(f64::from(i == j));
        // The proof needs a small `I - R M`, which inverting the transpose gives. Inverting `M` makes `I - M R` small.
        let mut scratch = Owned::from_fn((n, n), |i, j| middle.at(i, j))?;
        let (mut inverse, mut pivots) = (Owned::from_fn((n, n), identity)?, filled(n, 0)?);
        lu::factor(scratch.view_mut(), &mut pivots)
            .and_then(|()| check_diagonal(scratch.view()))
            .map_err(|_| Error::NotVerified)?;
        lu::solve(false, scratch.view(), &pivots, inverse.view_mut());
        check_range(inverse.elements.iter().copied().map(size))?;

        scratch.elements.fill(Dd::ZERO);
        (0..n).for_each(|i| scratch.view_mut().set(i, i, Dd::ONE));
        subtract_product(middle, inverse.view(), scratch.view_mut());
        Ok(Self {
            inverse_sizes: Magnitudes::of_transpose(inverse.view())?,
            middle_sizes: Magnitudes::of_transpose(middle)?,
            defect_sizes: Magnitudes::of_transpose(scratch.view())?,
            // This is twice the bound that `proofs/src/blas` checks for gemm and gemv; the proof does not need the 2.
            // For the smallest matrices `subtract_product` uses scalar operations instead. Those are off by less than
            // `(5 n + 7) u²`, with `u = 2^-53`, which is smaller still.
            gamma: 2.0 * (n + 4) as f64 * array::term_bound::<Dd>(),
            inverse,
            system,
        })
    }

    /// An upper bound of `E v`, for `v >= 0`. `E` itself is never formed. With `D >= |A - M|` the matrix of radii:
    ///
    /// 1. `I - R A = (I - R M) + R (M - A)`, so `|I - R A| <= |I - R M| + |R| D`.
    /// 2. `C` is `I - R M` as gemm computed it. By gemm's bound, `|I - R M| <= |C| + gamma (I + |R| |M|)`.
    /// 3. So `E = |C| + gamma I + |R| (gamma |M| + D)` satisfies the first premise.
    ///
    /// Underflow can add `(n + 4) 2^-1070` in step 2, which [`above`] covers.
    fn spread(&self, v: &[f64]) -> Result<Vec<f64>, Error> {
        check_range(v.iter().copied())?;
        let (n, gamma) = (v.len(), self.gamma);
        let (middle, radii) = (self.middle_sizes.times(v)?, self.system.radii.times(v)?);
        let inner = vector(n, |i| above(gamma * middle[i] + radii[i], 2))?;
        let outer = self.inverse_sizes.times(&inner)?;
        let defect = self.defect_sizes.times(v)?;
        vector(n, |i| above(defect[i] + gamma * v[i] + outer[i], 3))
    }

    /// `R r` by gemv.
    fn apply_inverse(&self, r: &[Dd]) -> Result<Vec<Dd>, Error> {
        let (inverse, mut product) = (self.inverse.view().transposed(), filled(r.len(), Dd::ZERO)?);
        agreed(array::gemv(Dd::ONE, inverse, r, Dd::ZERO, &mut product));
        Ok(product)
    }

    /// `b - M x`, summed exactly and rounded once. An error in this sum would be magnified by the condition number,
    /// and widen the result.
    fn residual(&self, b: &[Dd], x: &[Dd]) -> Result<Vec<Dd>, Error> {
        let n = x.len();
        let factors = [vector(n, |j| -x[j].hi)?, vector(n, |j| -x[j].lo)?];
        let (mut limbs, mut residual) = (filled(n, 0.0)?, filled(n, Dd::ZERO)?);
        for (i, row) in self.system.transposed_middle.elements.chunks(n).enumerate() {
            let mut sum = Accumulator::new();
            for k in 0..Dd::LIMBS {
                sum.add(b[i].limbs()[k])?;
                (limbs.iter_mut().zip(row)).for_each(|(limb, entry)| *limb = entry.limbs()[k]);
                factors.iter().try_for_each(|x| sum.add_dot(&limbs, x))?;
            }
            residual[i] = sum.to_real(Rounding::Nearest);
        }
        Ok(residual)
    }

    /// `d` and `s` for the approximation `x`.
    ///
    /// Let `c` and `q` be the midpoints and radii of the right-hand side, and `D` the radii of the matrix. Let `r` be
    /// `c - M x` rounded to dd, and `d` be `R r` as gemv computes it.
    ///
    /// 1. `b - A x = (b - c) + (M - A) x + (c - M x)`, so `|(b - A x) - r| <= q + D |x| + 2^-105 |r|`.
    /// 2. By gemv's bound, `|R r - d| <= gamma |R| |r|`.
    /// 3. `gamma` is above 2^-105, so `s = |R| (q + D |x| + 2 gamma |r|)` satisfies the second premise.
    ///
    /// [`above`] covers what underflow adds.
    fn correction(&self, b: &RightSide, x: &[Dd]) -> Result<(Vec<Dd>, Vec<f64>), Error> {
        let (n, sizes) = (x.len(), vector(x.len(), |i| size(x[i]))?);
        check_range(sizes.iter().copied())?;
        let (r, moved) = (
            self.residual(&b.middle, x)?,
            self.system.radii.times(&sizes)?,
        );
        let doubt = |i| above(b.radii[i] + moved[i] + 2.0 * self.gamma * size(r[i]), 3);
        let s = self.inverse_sizes.times(&vector(n, doubt)?)?;
        Ok((self.apply_inverse(&r)?, s))
    }

    /// Searches for a `y` with `z + E y < y`, and returns an upper bound of `E y`.
    ///
    /// `z` must be positive and at least `|d| + s`. Then `y` satisfies the third premise.
    fn error_bound(&self, z: &[f64]) -> Result<Vec<f64>, Error> {
        let mut y = vector(z.len(), |i| z[i] * INFLATION)?;
        for _ in 0..GUESSES {
            let (spread, mut holds) = (self.spread(&y)?, true);
            for (i, y) in y.iter_mut().enumerate() {
                let image = above(z[i] + spread[i], 2);
                holds &= image < *y;
                *y = image * INFLATION;
            }
            if holds {
                return Ok(spread);
            }
        }
        Err(Error::NotVerified)
    }

    /// Writes an enclosure of the solution for `b`, in the caller's scale.
    fn enclose(&self, b: &RightSide, enclosure: &mut [Ddi]) -> Result<(), Error> {
        let (n, mut x) = (enclosure.len(), self.apply_inverse(&b.middle)?);
        let (mut d, mut s) = self.correction(b, &x)?;
        for _ in 0..REFINEMENTS {
            // Stop if `d` is down at the last bits of `x`. Stop also if `E |d|`, which is about what `d` adds to the
            // radius, is below those bits.
            let (sizes, scale) = (
                vector(n, |i| size(d[i]))?,
                largest(x.iter().copied().map(size)),
            );
            if largest(sizes.iter().copied()) <= pow2(-102) * scale
                || largest(self.spread(&sizes)?.into_iter()) <= pow2(-108) * scale
            {
                break;
            }
            x.iter_mut().zip(&d).for_each(|(x, &d)| *x += d);
            (d, s) = self.correction(b, &x)?;
        }
        let spread = self.error_bound(&vector(n, |i| above(size(d[i]) + s[i], 2))?)?;
        for (i, interval) in enclosure.iter_mut().enumerate() {
            let radius = above(s[i] + spread[i], 2);
            let end = |step, mode| {
                let sum = Register::from_terms(&[x[i].hi, x[i].lo, d[i].hi, d[i].lo, step]);
                let shift = self.system.column_shifts[i] - b.shift;
                ldexp(Dd::from_register(sum, mode), shift, mode)
            };
            *interval = Ddi {
                lo: end(-radius, Rounding::Down),
                hi: end(radius, Rounding::Up),
            };
        }
        Ok(())
    }
}
