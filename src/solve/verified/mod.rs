//! A solve that proves its answer: Krawczyk's operator on the error of an approximate solution, with
//! the inflation of Rump, "Verification methods: rigorous results using floating-point arithmetic".
//!
//! Let `A` and `b` be any members of the intervals, `x̃` any vector and `R` any matrix. Absolute values
//! and inequalities hold element by element. Suppose that
//!
//! - `E >= |I - R A|`,
//! - `s >= |R (b - A x̃) - d|` for some vector `d`, and
//! - `|d| + s + E y < y` for some vector `y > 0`.
//!
//! Then:
//!
//! 1. `E y < y`, so `E` has a norm below 1 if element `i` is measured in units of `y[i]`.
//! 2. So has `I - R A`. Hence `R A` is regular, `A` is too, and `A x = b` has one solution.
//! 3. Its error `e = x - x̃` is the fixed point of `f(e) = R (b - A x̃) + (I - R A) e`.
//! 4. By step 2 `f` contracts, and by the third premise it maps the box `|e| <= y` into itself.
//! 5. So the fixed point lies in that box, and `|e - d| = |f(e) - d| <= s + E y`.
//!
//! Nothing in this asks how `R`, `x̃`, `d` and `y` were found. `R` is the computed inverse of the
//! midpoints, and `d` the next step of iterative refinement. The premises are established in
//! [`Verifier::spread`], [`Verifier::correction`] and [`Verifier::error_bound`], in this order.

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

/// The most steps of iterative refinement. Each gains the digits that the condition leaves of 32.
const REFINEMENTS: usize = 8;
/// The most guesses at `y`, and the factor by which each exceeds what the last one gave.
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
        // Solving with the transpose makes `I - R M` small, not `I - M R`.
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
            // Twice the bound that `proofs/src/blas` checks for gemm and gemv; the factor is spare. The
            // smallest matrices take scalar operations instead, which err by less than `(5 n + 7) u²`.
            gamma: 2.0 * (n + 4) as f64 * array::term_bound::<Dd>(),
            inverse,
            system,
        })
    }

    /// At least `E v`, for `v >= 0`. With `D >= |A - M|` the matrix of radii:
    ///
    /// 1. `I - R A = (I - R M) + R (M - A)`.
    /// 2. gemm's bound is `|(I - R M) - C| <= gamma (I + |R| |M|)`, and `(n + 4) 2^-1070` for underflow.
    /// 3. So `E = |C| + gamma I + |R| (gamma |M| + D)` serves. [`above`] adds what underflow costs.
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

    /// `b - M x`, summed exactly and rounded once. That keeps the condition out of the final width.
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

    /// `d` and `s` for the approximation `x`. With `c` and `q` the midpoints and radii of the right-hand
    /// side, and `r` the rounded `c - M x`:
    ///
    /// 1. `|(b - A x) - r| <= q + D |x| + 2^-105 |r|`.
    /// 2. gemv's bound is `|R r - d| <= gamma |R| |r|`.
    /// 3. So `s = |R| (q + D |x| + 2 gamma |r|)` serves. [`above`] adds what underflow costs.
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

    /// `E y` for a `y` with `z + E y < y`, where `z >= |d| + s` is positive.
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
            // Another step is of no use if `x` cannot hold it, or if `E |d|` is below its last bit.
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
