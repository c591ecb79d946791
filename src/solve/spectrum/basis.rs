//! Orthonormal columns to which many plane rotations are applied. That is most of the work of finding vectors.
//!
//! Three things make it fast:
//!
//! 1. Each column is kept as a scale times a stored column, and the cosines go into the scales. A rotation then
//!    costs two multiply-adds a row, not four (Gentleman's fast Givens rotation).
//! 2. The rows are cut into *strips* of 16 or 32, which are stored limb by limb, as the vector kernels need them.
//! 3. Rotations are collected, and applied to one strip at a time. Threads share the strips.
//!
//! Every row sees the same operations in the same order, so no bit depends on the CPU path or the threads.

use crate::array::threads::{share, workers};
use crate::eft::fast_two_sum;
use crate::lanes::{Simd, with_simd};
use crate::real::format::{Limbs, MAX_LIMBS};
use crate::real::{Classify, Real, running};
use crate::solve::scalar::size;
use crate::solve::workspace::{Owned, filled};
use crate::wide::{ilogb, pow2};
use crate::{Dd, Error};

/// The doubles that one column has in a strip: enough independent rows to hide the latency of a sum.
const PIECE: usize = 64;
/// The rotations that are collected, for each column.
const BACKLOG: usize = 16;
/// A rotation shrinks a scale by up to half a bit. Below this, all scales are brought back to about 1.
const LEAST_SCALE: f64 = pow2(-64);

/// One column of a strip: the first limbs of its rows, then the second ones, and so on.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Piece([f64; PIECE]);

/// A rotation of two stored columns `X` and `Y`. They become `X + factors[0] Y` and `Y + factors[1] X`.
#[derive(Clone, Copy)]
struct Step<T> {
    places: [usize; 2],
    factors: [T; 2],
}

/// A column of the basis is `scale` times the stored column at `place`.
#[derive(Clone, Copy)]
struct Column<T> {
    place: usize,
    scale: T,
}

/// The columns. `T` is dd or qd, whose products tolerate the limbs that [`add_multiple`] leaves.
pub(super) struct Basis<T> {
    rows: usize,
    columns: Vec<Column<T>>,
    /// The pieces of one strip after those of another.
    pieces: Vec<Piece>,
    /// The first `pending` of these are still to be applied.
    steps: Vec<Step<T>>,
    pending: usize,
}

/// `x + factor y`, as a [running sum](running) that is only partly normalised.
///
/// After a cancellation its doubles may overlap. But double `k` is still about as small, relative to the operands, as
/// their limb `k` may be. That is enough for the next product's error to be small relative to the norm of the row.
#[inline(always)]
fn add_multiple<V: Simd, T: Real>(x: Limbs<V>, factor: Limbs<V>, y: Limbs<V>) -> Limbs<V> {
    let mut sum = T::add_product_lanes(x, y, factor);
    if T::LIMBS > Dd::LIMBS {
        return running::sweep::<T, V>(sum);
    }
    // If `sum[1]` is the larger, this is not exact. But it loses no more than one rounding of `sum[1]`.
    (sum[0], sum[1]) = fast_two_sum(sum[0], sum[1]);
    sum
}

/// Applies `steps` to the first `rows` rows of a strip, and to those that fill their last vector.
#[inline(always)]
fn turn_strip<V: Simd, T: Real>(steps: &[Step<T>], rows: usize, strip: &mut [Piece]) {
    let height = Basis::<T>::HEIGHT;
    for step in steps {
        let Ok([Piece(x), Piece(y)]) = strip.get_disjoint_mut(step.places) else {
            continue;
        };
        let [mut f, mut g, mut a, mut b] = [[V::splat(0.0); MAX_LIMBS]; 4];
        for k in 0..T::LIMBS {
            f[k] = V::splat(step.factors[0].limbs()[k]);
            g[k] = V::splat(step.factors[1].limbs()[k]);
        }
        for vector in 0..rows.min(height).div_ceil(V::LANES) {
            let at = |k: usize| k * height + vector * V::LANES;
            for k in 0..T::LIMBS {
                (a[k], b[k]) = (V::load(&x[at(k)..]), V::load(&y[at(k)..]));
            }
            let turned = [add_multiple::<V, T>(a, f, b), add_multiple::<V, T>(b, g, a)];
            for k in 0..T::LIMBS {
                turned[0][k].store(&mut x[at(k)..]);
                turned[1][k].store(&mut y[at(k)..]);
            }
        }
    }
}

impl<T: Real> Basis<T> {
    /// The rows of a strip.
    const HEIGHT: usize = PIECE / T::LIMBS;

    /// The basis of a caller who wants no vectors. It ignores every change.
    pub(super) fn unwanted() -> Self {
        Self {
            rows: 0,
            columns: Vec::new(),
            pieces: Vec::new(),
            steps: Vec::new(),
            pending: 0,
        }
    }

    /// The columns of the matrix whose element `(i, j)` is `element(i, j)`.
    pub(super) fn new(
        (rows, count): (usize, usize),
        element: &dyn Fn(usize, usize) -> T,
    ) -> Result<Self, Error> {
        let (places, factors) = ([0; 2], [T::ZERO; 2]);
        let (place, scale) = (0, T::ONE);
        let mut basis = Self {
            rows,
            columns: filled(count, Column { place, scale })?,
            pieces: filled(rows.div_ceil(Self::HEIGHT) * count, Piece([0.0; PIECE]))?,
            steps: filled(BACKLOG * count, Step { places, factors })?,
            pending: 0,
        };
        for j in 0..count {
            basis.columns[j].place = j;
            for i in 0..rows {
                let Piece(piece) = &mut basis.pieces[i / Self::HEIGHT * count + j];
                for (k, &limb) in element(i, j).limbs()[..T::LIMBS].iter().enumerate() {
                    piece[k * Self::HEIGHT + i % Self::HEIGHT] = limb;
                }
            }
        }
        Ok(basis)
    }

    /// The columns as a matrix.
    pub(super) fn into_matrix(mut self) -> Result<Owned<T>, Error> {
        self.catch_up();
        let count = self.columns.len();
        Owned::from_fn((self.rows, count), |i, j| {
            let Column { place, scale } = self.columns[j];
            let Piece(piece) = &self.pieces[i / Self::HEIGHT * count + place];
            let level = |k: usize| k * Self::HEIGHT + i % Self::HEIGHT;
            let levels: Limbs = std::array::from_fn(|k| *piece.get(level(k)).unwrap_or(&0.0));
            T::from_terms(&levels) * scale
        })
    }

    pub(super) fn swap(&mut self, i: usize, j: usize) {
        if self.rows != 0 {
            self.columns.swap(i, j);
        }
    }

    pub(super) fn negate(&mut self, j: usize) {
        if self.rows != 0 {
            self.columns[j].scale = -self.columns[j].scale;
        }
    }

    /// Replaces the columns `x` and `y` at `i` and `j` by `c x + s y` and `c y - s x`.
    ///
    /// With `x = p X` and `y = q Y` for stored columns `X` and `Y`, those are
    /// `c p (X + (s q / c p) Y)` and `c q (Y - (s p / c q) X)`.
    pub(super) fn rotate(&mut self, [i, j]: [usize; 2], mut c: T, mut s: T) {
        if self.rows == 0 {
            return;
        }
        // A rotation by 90 degrees is only a swap and a change of sign. It leaves a rotation with `|c| >= |s|`, so
        // that dividing by `c` is safe.
        if size(c) < size(s) {
            self.swap(i, j);
            self.negate(j);
            (c, s) = (s, -c);
        }
        let (x, y) = (self.columns[i], self.columns[j]);
        let (p, q) = (c * x.scale, c * y.scale);
        (self.columns[i].scale, self.columns[j].scale) = (p, q);
        if !s.is_zero() {
            self.steps[self.pending] = Step {
                places: [x.place, y.place],
                factors: [s * y.scale / p, -s * x.scale / q],
            };
            self.pending += 1;
        }
        if size(p).min(size(q)) < LEAST_SCALE {
            self.rescale();
        } else if self.pending == self.steps.len() {
            self.catch_up();
        }
    }

    /// Applies the pending steps.
    #[inline(never)]
    fn catch_up(&mut self) {
        let (steps, rows) = (&self.steps[..self.pending], self.rows);
        let strips = self.pieces.chunks_mut(self.columns.len().max(1));
        let cost = (2 * T::PRODUCT_COST * rows).saturating_mul(steps.len());
        let workers = workers(cost).min(strips.len());
        share(workers, strips.enumerate(), |tasks| {
            for (index, strip) in tasks {
                let left = rows - index * Self::HEIGHT;
                with_simd!(V => turn_strip::<V, T>(steps, left, strip));
            }
        });
        self.pending = 0;
    }

    /// Moves the exponent of each scale into its stored column, which is exact.
    #[cold]
    fn rescale(&mut self) {
        self.catch_up();
        let count = self.columns.len();
        for Column { place, scale } in &mut self.columns {
            let exponent = ilogb(scale.limbs()[0]).clamp(-1022, 1022);
            *scale = scale.ldexp(-exponent);
            for Piece(piece) in self.pieces[*place..].iter_mut().step_by(count) {
                piece.iter_mut().for_each(|limb| *limb *= pow2(exponent));
            }
        }
    }
}
