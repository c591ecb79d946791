//! The matrix product, packed and blocked after Goto and van de Geijn, "Anatomy of high-performance
//! matrix multiplication".
//!
//! A task is one tile of `c`. Each sum stays in levels until its last term and takes its terms from
//! the left, so no result depends on the size of a tile, on its thread, or on the vector width.

mod biased;
mod panels;

use std::marker::PhantomData;

use super::gemv::{finish, gemv};
use super::update::{is_zero, rescale};
use crate::array::threads::{share, workers};
use crate::lanes::{Lanes, Simd, with_simd};
use crate::real::Real;
use crate::real::format::MAX_LIMBS;
use crate::views::{Buffer, Matrix, MatrixMut};

/// The terms of a sum that are packed at a time: few enough for two panels to share the first-level cache.
const DEPTH: usize = 128;
/// The limbs along the side of the largest tile. Its packed rows take 512 kB, and all buffers under 3 MB.
const SIDE_LIMBS: usize = 512;
/// Tiles are not cut below this side to give threads work: packing would dominate.
const LEAST_SIDE: usize = 16;
/// The vectors of workspace on the stack: enough for a tile of one block.
const SMALL_SPACE: usize = 2 * MAX_LIMBS * DEPTH + 64;

/// The factors of a tile of `rows` by `columns` blocks, which are stored a column after another.
struct Tile<'a, V, T> {
    a: Matrix<'a, T>,
    /// The transpose of `b`.
    b: Matrix<'a, T>,
    rows: usize,
    columns: usize,
    vector: PhantomData<V>,
}

impl<'a, V: Simd, T: Real> Tile<'a, V, T> {
    /// The vectors of one block.
    const BLOCK: usize = V::LANES * T::LIMBS;

    fn new(a: Matrix<'a, T>, b: Matrix<'a, T>) -> Self {
        Self {
            a,
            b: b.transposed(),
            rows: a.rows().div_ceil(V::LANES),
            columns: b.columns().div_ceil(V::LANES),
            vector: PhantomData,
        }
    }

    /// The vectors for the sums and the panels. Then, for the biased method, those for its margins, for
    /// its norms and for the sums that are done again.
    fn sizes(&self) -> [usize; 5] {
        let (blocks, panels) = (self.rows * self.columns, self.rows + self.columns);
        let biased = usize::from(biased::applies::<T>(self.a.columns()));
        [
            blocks * Self::BLOCK,
            panels * self.a.columns().min(DEPTH) * T::LIMBS,
            biased * blocks * V::LANES,
            biased * panels * (DEPTH / biased::RUN),
            biased * blocks * Self::BLOCK,
        ]
    }

    /// Packs `terms` terms from `start` on: the panels of `a`, then those of `b`.
    fn pack<'p>(&self, start: usize, terms: usize, room: &'p mut [V]) -> &'p [V] {
        let length = terms * T::LIMBS;
        let packed = &mut room[..(self.rows + self.columns) * length];
        let (a, b) = packed.split_at_mut(self.rows * length);
        for (factor, panels) in [(self.a, a), (self.b, b)] {
            V::run(
                #[inline(always)]
                || panels::pack(factor.some_columns(start, terms), length, panels),
            );
        }
        packed
    }

    /// Adds all terms to every block, or with `margins` to those that the biased method may have spoilt.
    fn add(&self, sums: &mut [V], room: &mut [V], margins: Option<&[V]>) {
        for start in (0..self.a.columns()).step_by(DEPTH) {
            let terms = (self.a.columns() - start).min(DEPTH);
            let length = terms * T::LIMBS;
            let (a, b) = self.pack(start, terms, room).split_at(self.rows * length);
            let mut blocks = sums.chunks_mut(Self::BLOCK).enumerate();
            for (j, b) in b.chunks(length).enumerate() {
                let columns = (self.b.rows() - j * V::LANES).min(V::LANES);
                for (a, (index, block)) in a.chunks(length).zip(&mut blocks) {
                    V::run(
                        #[inline(always)]
                        || match margins {
                            Some(all)
                                if biased::keeps_the_bound(
                                    &all[index * V::LANES..][..V::LANES],
                                ) => {}
                            _ => panels::multiply::<V, T>(a, b, columns, block),
                        },
                    );
                }
            }
        }
    }

    /// Adds all terms by the biased method, and does those sums again that it may have spoilt.
    fn add_biased(&self, [sums, room, margins, norms, again]: [&mut [V]; 5]) {
        let (k, shape) = (self.a.columns(), (self.rows, self.columns));
        for start in (0..k).step_by(DEPTH) {
            let terms = (k - start).min(DEPTH).next_multiple_of(biased::RUN);
            let packed = self.pack(start, terms, room);
            V::run(
                #[inline(always)]
                || biased::multiply(packed, shape, k, [norms, sums, margins]),
            );
        }
        if !V::run(
            #[inline(always)]
            || biased::keeps_the_bound(margins),
        ) {
            self.add(again, room, Some(margins));
            V::run(
                #[inline(always)]
                || biased::replace_doubtful(sums, margins, again),
            );
        }
    }

    /// `c = alpha a b + beta c`, in a `space` of zeros as long as the `sizes` together.
    #[inline(never)]
    fn multiply(&self, scalars: [T; 2], mut c: MatrixMut<T>, mut space: &mut [V]) {
        let [sums, room, margins, norms, again] = self
            .sizes()
            .map(|size| space.split_off_mut(..size).unwrap_or_default());
        if biased::applies::<T>(self.a.columns()) {
            self.add_biased([sums, room, margins, norms, again]);
        } else {
            self.add(sums, room, None);
        }
        for j in 0..self.b.rows() {
            let sums = &sums[j / V::LANES * self.rows * Self::BLOCK + j % V::LANES * T::LIMBS..];
            V::run(
                #[inline(always)]
                || {
                    finish(
                        (sums, Self::BLOCK),
                        self.a,
                        self.b.row(j),
                        scalars,
                        &mut c.column(j),
                    )
                },
            );
        }
    }
}

/// `c = alpha a b + beta c` for each of `tiles`, which has its first row and column.
#[inline(never)]
fn multiply_tiles<V: Simd, T: Real>(
    [a, b]: [Matrix<T>; 2],
    scalars: [T; 2],
    zero: V,
    tiles: &mut dyn Iterator<Item = (usize, usize, MatrixMut<T>)>,
) {
    let (mut stack, mut heap) = (Buffer::<V, SMALL_SPACE>::new(), Vec::new());
    for (i, j, c) in tiles {
        let (a, b) = (a.some_rows(i, c.shape().0), b.some_columns(j, c.shape().1));
        let tile = Tile::new(a, b);
        let size = tile.sizes().iter().sum();
        heap.clear();
        if size <= SMALL_SPACE {
            tile.multiply(scalars, c, stack.fill(size, |_| zero));
        } else if heap.try_reserve_exact(size).is_ok() {
            heap.resize(size, zero);
            tile.multiply(scalars, c, &mut heap);
        } else {
            multiply_tiles([a, b], scalars, zero, &mut c.into_tiles([V::LANES; 2]));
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
    let mut sides = [SIDE_LIMBS / T::LIMBS; 2];
    while workers > 1 && sides[0] > LEAST_SIDE && tiles(sides) < 4 * workers {
        sides[usize::from(sides[0] == sides[1])] /= 2;
    }
    share(
        workers.min(tiles(sides)),
        c.into_tiles(sides),
        |tiles| with_simd!(V => multiply_tiles([a, b], scalars, V::splat(0.0), tiles)),
    );
}
