//! Householder reflectors `H = I - tau v v'`, stored as LAPACK stores them, and their products. `v'` is the transpose.
//!
//! Reflector `j` is in column `j` of a matrix. Its vector `v` has zeros above the diagonal and a one on
//! it, neither of which is stored. `Q` is the product `H_0 H_1 ...` of all the reflectors.
//!
//! The caller must scale the matrix, so that its columns are far from both ends of the exponent range.

use super::region::Region;
use super::scalar::{quarters, subtract_product};
use super::workspace::{Owned, filled};
use crate::Error;
use crate::array::{self, Matrix, MatrixMut};
use crate::real::{Classify, Real};

/// A [`Block`] is built in two stages. gemv joins single reflectors into parts of this many, and gemm joins the parts.
const PART: usize = 24;

/// The first index of some consecutive reflectors, and the index after their last.
type Span = [usize; 2];

/// `span` in pieces of `width`.
fn pieces([first, end]: Span, width: usize) -> impl DoubleEndedIterator<Item = Span> {
    let starts = (first..if width == 0 { first } else { end }).step_by(width.max(1));
    starts.map(move |start| [start, end.min(start + width)])
}

/// The pieces from which the product of `span` is put together.
fn parts(span: Span) -> impl Iterator<Item = Span> {
    pieces(span, if span[1] - span[0] > PART { PART } else { 1 })
}

/// Finds the reflector that makes all but the first element of the column `x` zero, and returns its `tau`.
/// The new first element replaces the old one, and the stored part of `v` replaces the others.
pub(super) fn reflect<T: Real>(mut x: MatrixMut<T>) -> T {
    if x.view().corner(1, 0).column(0).iter().all(T::is_zero) {
        return T::ZERO;
    }
    // What is left of a matrix of low rank can be so small that its norm would lose limbs.
    let largest = Region::Whole.largest_exponent(x.view());
    let exponent = if largest < -300 { largest } else { 0 };
    Region::Whole.scale(&mut x, -exponent);

    let first = x.at(0, 0);
    let image = -array::nrm2(x.view().column(0)).copysign(first);
    // `first` and `image` have opposite signs, so nothing cancels.
    let pivot = first - image;
    array::scal(T::ONE / pivot, x.below(1, 0).column(0));
    x.set(0, 0, image.ldexp(exponent));
    -pivot / image
}

/// The product of some consecutive reflectors as `I - V T V'`, with `T` upper triangular (Schreiber and Van Loan).
///
/// The product of any span of those reflectors has the same form. Its `V` is its own columns of `V`, and its `T` is
/// its own diagonal block of `T`.
pub(super) struct Block<T> {
    /// The index of the first reflector.
    first: usize,
    width: usize,
    /// `V`, with its zeros and ones. The rows above `first` are not in use.
    vectors: Owned<T>,
    /// `T`.
    triangle: Owned<T>,
    /// Room for two products that have a row for each reflector.
    products: [Vec<T>; 2],
}

/// The first elements of `room`, as a matrix that is not empty.
fn shaped<T: Copy>(room: &mut [T], rows: usize, columns: usize) -> Result<MatrixMut<'_, T>, Error> {
    MatrixMut::new(room, rows, columns, rows)
}

impl<T: Real> Block<T> {
    /// The most reflectors in a block. A wider one takes more work to find, but makes gemm faster, and
    /// most of all on four limbs.
    const WIDTH: usize = PART * (1 + T::LIMBS / 2);

    /// Room for applying `reflectors` reflectors to a matrix of `(rows, columns)`.
    pub(super) fn new(reflectors: usize, (rows, columns): (usize, usize)) -> Result<Self, Error> {
        // For a few columns, a wide `T` would cost more to find than it saves.
        let width = Self::WIDTH.min(reflectors).min(columns);
        let room = || filled(width * columns, T::ZERO);
        Ok(Self {
            first: 0,
            width,
            vectors: Owned::zeros(rows, width)?,
            triangle: Owned::zeros(width, width)?,
            products: [room()?, room()?],
        })
    }

    /// Copies reflector `j` of `a` into `V`. The `T` of a single reflector is its `tau`.
    fn take(&mut self, a: Matrix<T>, j: usize, tau: T) {
        let (mut v, k) = (self.vectors.view_mut(), j - self.first);
        for i in self.first..a.rows() {
            v.set(i, k, if i > j { a.at(i, j) } else { T::ZERO });
        }
        v.set(j, k, T::ONE);
        self.triangle.view_mut().set(k, k, tau);
    }

    /// Joins two spans. `V1` and `T1` belong to the reflectors `start..middle`, and `V2` and `T2` to `middle..end`.
    ///
    /// The `T` of both has `T1` and `T2` on its diagonal. This computes its upper right block, `-T1 V1' V2 T2`.
    fn join(&mut self, start: usize, [middle, end]: Span) -> Result<(), Error> {
        let (before, after, k) = (middle - start, end - middle, start - self.first);
        if before == 0 {
            return Ok(());
        }
        let v = self.vectors.view().corner(middle, k);
        let (v1, v2) = (v.some_columns(0, before), v.some_columns(before, after));
        let t = self.triangle.view_mut().corner(k, k);
        let [[t, _], _] = quarters(t, before + after);
        let [[t1, corner], [_, t2]] = quarters(t, before);
        let [dots, scaled] = &mut self.products;
        let (mut dots, mut scaled) = (shaped(dots, before, after)?, shaped(scaled, before, after)?);
        array::gemm(T::ONE, v1.transposed(), v2, T::ZERO, dots.lend())?;
        array::gemm(T::ONE, dots.view(), t2.view(), T::ZERO, scaled.lend())?;
        array::gemm(-T::ONE, t1.view(), scaled.view(), T::ZERO, corner)
    }

    /// Multiplies `c` from the left by the reflectors of a span, or by the transpose, which is their `inverse`.
    fn act(&mut self, [start, end]: Span, inverse: bool, c: MatrixMut<T>) -> Result<(), Error> {
        let (c, count, k) = (c.corner(start, 0), end - start, start - self.first);
        let columns = c.shape().1;
        if count == 0 || columns == 0 {
            return Ok(());
        }
        let v = self.vectors.view().corner(start, k).some_columns(0, count);
        let t = self
            .triangle
            .view()
            .some_rows(k, count)
            .some_columns(k, count);
        let t = if inverse { t.transposed() } else { t };
        let [dots, steps] = &mut self.products;
        let (mut dots, mut steps) = (
            shaped(dots, count, columns)?,
            shaped(steps, count, columns)?,
        );
        array::gemm(T::ONE, v.transposed(), c.view(), T::ZERO, dots.lend())?;
        array::gemm(T::ONE, t, dots.view(), T::ZERO, steps.lend())?;
        subtract_product(v, steps.view(), c);
        Ok(())
    }

    /// Takes a `span` of the reflectors of `a`, and finds their `T`.
    fn load(&mut self, a: Matrix<T>, tau: &[T], span @ [start, end]: Span) -> Result<(), Error> {
        if end - start == 1 {
            self.take(a, start, tau[start]);
            return Ok(());
        }
        for part in parts(span) {
            self.load(a, tau, part)?;
            self.join(start, part)?;
        }
        Ok(())
    }

    /// As [`load`](Self::load), but first finds those reflectors, by factoring their columns of `a`. The earlier
    /// reflectors of the span are applied to each part of the columns just before that part is factored.
    fn find(
        &mut self,
        a: &mut MatrixMut<T>,
        tau: &mut [T],
        span @ [start, end]: Span,
    ) -> Result<(), Error> {
        if end - start == 1 {
            tau[start] = reflect(a.below(start, start));
            return self.load(a.view(), tau, span);
        }
        for part @ [middle, end] in parts(span) {
            let columns = a.lend().split_columns(end).0.corner(0, middle);
            self.act([start, middle], true, columns)?;
            self.find(a, tau, part)?;
            self.join(start, part)?;
        }
        Ok(())
    }

    /// Factors `a` as `Q R`, with one reflector for each of `tau`. `R` replaces the upper triangle.
    pub(super) fn factor(&mut self, mut a: MatrixMut<T>, tau: &mut [T]) -> Result<(), Error> {
        for span in pieces([0, tau.len()], self.width) {
            self.first = span[0];
            self.find(&mut a, tau, span)?;
            self.act(span, true, a.lend().corner(0, span[1]))?;
        }
        Ok(())
    }

    /// Multiplies `c` from the left by the `Q` of `a` and `tau`, or by its `inverse`.
    pub(super) fn apply(
        &mut self,
        inverse: bool,
        a: Matrix<T>,
        tau: &[T],
        mut c: MatrixMut<T>,
    ) -> Result<(), Error> {
        let mut spans = pieces([0, tau.len()], self.width);
        while let Some(span) = if inverse {
            spans.next()
        } else {
            spans.next_back()
        } {
            self.first = span[0];
            self.load(a, tau, span)?;
            self.act(span, inverse, c.lend())?;
        }
        Ok(())
    }

    /// Replaces `a` by as many columns of its `Q`.
    pub(super) fn form(&mut self, mut a: MatrixMut<T>, tau: &[T]) -> Result<(), Error> {
        let (rows, columns) = a.shape();
        let set_to_identity = |a: &mut MatrixMut<T>, [first, end]: Span| {
            for j in first..end {
                (0..rows).for_each(|i| a.set(i, j, T::ZERO));
                a.set(j, j, T::ONE);
            }
        };
        set_to_identity(&mut a, [tau.len(), columns]);
        // The blocks are applied to the identity, last block first. A block does not change the columns before its
        // own, so those can go on holding their reflectors until their turn.
        for span in pieces([0, tau.len()], self.width).rev() {
            self.first = span[0];
            self.load(a.view(), tau, span)?;
            set_to_identity(&mut a, span);
            self.act(span, false, a.lend().corner(0, span[0]))?;
        }
        Ok(())
    }
}
