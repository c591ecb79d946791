//! The matrix product, packed and blocked after Goto and van de Geijn, "Anatomy of high-performance
//! matrix multiplication".
//!
//! `c` is cut into rectangular *tiles*, each of which is a task for one thread. Each element of `a b` is a sum of
//! products. One of three methods finds those sums, and it is chosen once for the whole product:
//!
//! | method | used for | how it finds a sum |
//! |---|---|---|
//! | plain | any product | It adds the terms from the left, to a [running sum](super::sums). |
//! | [`biased`] | long sums in dd | The same in fewer operations, by starting from an offset. |
//! | [`modular`] | large products in qd and q50 | It rounds the factors to integers, and multiplies those modulo primes. |
//!
//! The two fast methods can miss the error bound. So they test each sum, and the plain method recomputes those that
//! fail. The test of a sum depends only on its own row of `a` and column of `b`. So no result depends on the size of
//! a tile, on its thread, or on the vector width.

mod biased;
mod doubles;
mod modular;
mod moduli;
mod panels;
mod runs;
mod threshold;
mod tile;

use super::gemv::gemv;
use super::update::{is_zero, rescale};
use crate::Dd;
use crate::array::threads::{share, workers};
use crate::lanes::{Lanes, MAX_LANES, Simd, with_simd};
use crate::real::Real;
use crate::views::{Buffer, HeapBuffer, Matrix, MatrixMut};
use tile::{Tile, split};

/// The terms of a sum that are packed at a time: few enough for two panels to share the first-level cache.
const DEPTH: usize = moduli::MOST_TERMS;
const _: () = assert!(runs::SWEEP_PERIOD.is_multiple_of(DEPTH));
/// Tiles are not cut below this side to give threads work: packing would dominate.
const LEAST_SIDE: usize = 16;
/// The vectors of workspace on the stack: enough for a tile of one block of [`panels`], packed `LEAST_DEPTH`
/// terms at a time.
const SMALL_SPACE: usize = 1024;
/// The terms that are packed at a time if the heap has no room. It is a multiple of each format's `SWEEP_PERIOD`
/// and of [`runs::RUN`], so that the results keep their bits.
const LEAST_DEPTH: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Plain,
    Biased,
    Modular,
}

impl Method {
    fn choose<T: Real>(a: Matrix<T>, b: Matrix<T>) -> Self {
        match T::LIMBS > Dd::LIMBS {
            true if modular::pays(a.rows(), b.columns(), a.columns()) => Self::Modular,
            false if biased::pays(a, b) => Self::Biased,
            _ => Self::Plain,
        }
    }

    /// The height and width of the largest tile. The modular method's takes 24 MB, and the others' 4 MB.
    fn sides<T: Real>(self) -> [usize; 2] {
        match self {
            Self::Modular => [256usize.next_multiple_of(doubles::GROUP * MAX_LANES), 256],
            _ => [512 / T::LIMBS; 2],
        }
    }

    /// The vectors of workspace for the sums, for their [margins](tile::is_good), and for the method itself.
    fn sizes<V: Simd, T: Real>(self, tile: &Tile<V, T>) -> [usize; 3] {
        let sums = tile.area() * T::LIMBS;
        let own: usize = match self {
            Self::Plain => return [sums, 0, tile.room()],
            Self::Biased => biased::sizes(tile).iter().sum(),
            Self::Modular => modular::sizes(tile).iter().sum(),
        };
        [sums, tile.area(), own.max(sums + tile.room())]
    }

    /// `c = alpha a b + beta c` for one tile, in a `space` as long as the `sizes` together.
    #[inline(never)]
    fn multiply<V: Simd, T: Real>(
        self,
        tile: &Tile<V, T>,
        scalars: [T; 2],
        c: MatrixMut<T>,
        space: &mut [V],
    ) {
        let [sums, margins, space] = split(space, self.sizes(tile));
        match self {
            Self::Plain => tile.sum_plainly(sums, space, None),
            _ if const { T::LIMBS > Dd::LIMBS } => modular::sum(tile, sums, margins, space),
            _ => biased::sum(tile, sums, margins, space),
        }
        tile.mend(sums, margins, space);
        tile.finish(sums, scalars, c);
    }

    /// The same for each of `tiles`. Each comes with the indices of its first row and column in `c`.
    #[inline(never)]
    fn multiply_tiles<V: Simd, T: Real>(
        self,
        [a, b]: [Matrix<T>; 2],
        scalars: [T; 2],
        zero: V,
        tiles: &mut dyn Iterator<Item = (usize, usize, MatrixMut<T>)>,
    ) {
        let (mut stack, mut heap) = (Buffer::<V, SMALL_SPACE>::new(), HeapBuffer::new());
        for (i, j, c) in tiles {
            let tile =
                |(i, j), (m, n), depth| Tile::new(a.some_rows(i, m), b.some_columns(j, n), depth);
            let whole = tile((i, j), c.shape(), DEPTH);
            let size = self.sizes(&whole).iter().sum();
            if size <= SMALL_SPACE {
                self.multiply(&whole, scalars, c, stack.fill(size, |_| zero));
            } else if let Some(space) = heap.at_least(size, zero) {
                self.multiply(&whole, scalars, c, space);
            } else {
                let space = stack.fill(SMALL_SPACE, |_| zero);
                for (row, column, c) in c.into_tiles([V::LANES; 2]) {
                    self.multiply(
                        &tile((i + row, j + column), c.shape(), LEAST_DEPTH),
                        scalars,
                        c,
                        space,
                    );
                }
            }
        }
    }
}

/// `c = alpha a b + beta c`, for shapes that agree.
pub(super) fn gemm<T: Real>(a: Matrix<T>, b: Matrix<T>, scalars: [T; 2], mut c: MatrixMut<T>) {
    let ((m, n), k) = (c.shape(), a.columns());
    if m == 0 || n == 0 {
        return;
    } else if k == 0 || is_zero(scalars[0]) {
        return (0..n).for_each(|j| rescale(scalars[1], &mut c.column(j)));
    } else if n == 1 {
        return gemv(a, b.column(0), scalars, c.column(0));
    } else if m == 1 {
        return gemv(b.transposed(), a.row(0), scalars, c.transposed().column(0));
    }
    let workers = workers((m * n).saturating_mul(k).saturating_mul(T::PRODUCT_COST));
    let tiles = |[height, width]: [usize; 2]| m.div_ceil(height) * n.div_ceil(width);
    let method = Method::choose(a, b);
    let mut sides = method.sides::<T>();
    while workers > 1 && sides[0] > LEAST_SIDE && tiles(sides) < 4 * workers {
        let longer = usize::from(sides[0] <= sides[1]);
        sides[longer] = (sides[longer] / 2).next_multiple_of(MAX_LANES);
    }
    // Edges are padded, so only the smallest products gain from narrower vectors.
    let len = if m.min(n) < LEAST_SIDE {
        m.min(n)
    } else {
        usize::MAX
    };
    share(
        workers.min(tiles(sides)),
        c.into_tiles(sides),
        |tiles| with_simd!(V, len => method.multiply_tiles([a, b], scalars, V::splat(0.0), tiles)),
    );
}
