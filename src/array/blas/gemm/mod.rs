//! The matrix product, packed and blocked after Goto and van de Geijn, "Anatomy of high-performance
//! matrix multiplication".
//!
//! A task is one tile of `c`. Its sums stay in levels until their last term, and tiles start
//! at multiples of four, so no result depends on their size or on the thread that has them.

mod biased;
mod panels;

use super::element::Element;
use super::gemv::{finish, gemv};
use super::levels::Stored;
use super::update::{is_zero, rescale};
use crate::array::threads::{share, workers};
use crate::lanes::views::{Buffer, Matrix, MatrixMut};
use crate::real::Real;

/// The terms of a sum that are packed at a time: few enough for two panels to share the first-level cache.
const DEPTH: usize = 128;
/// The limbs along the side of the largest tile. Its packed rows take 512 kB, and all buffers under 3 MB.
const SIDE_LIMBS: usize = 512;
/// Tiles are not cut below this side to give threads work: packing would dominate.
const LEAST_SIDE: usize = 16;
/// The vectors of workspace on the stack: enough for a tile of one block.
const SMALL_SPACE: usize = 8 * DEPTH + 16;

/// The factors of a tile of `rows` by `columns` blocks, which are stored a column after another.
struct Tile<'a, T> {
    a: Matrix<'a, T>,
    /// The transpose of `b`.
    b: Matrix<'a, T>,
    rows: usize,
    columns: usize,
}

impl<'a, T: Real> Tile<'a, T> {
    const BLOCK: usize = 4 * T::LIMBS;

    fn new(a: Matrix<'a, T>, b: Matrix<'a, T>) -> Self {
        Self {
            a,
            b: b.transposed(),
            rows: a.rows().div_ceil(4),
            columns: b.columns().div_ceil(4),
        }
    }

    fn is_biased(&self) -> bool {
        T::LIMBS == 2 && self.a.columns() >= biased::LEAST_TERMS
    }

    /// The vectors for the sums and for the panels, and those for their margins and norms.
    fn sizes(&self) -> [usize; 4] {
        let (blocks, panels) = (self.rows * self.columns, self.rows + self.columns);
        let biased = usize::from(self.is_biased());
        [
            blocks * Self::BLOCK,
            panels * self.a.columns().min(DEPTH) * T::LIMBS,
            biased * blocks * 4,
            biased * panels * (DEPTH / biased::RUN),
        ]
    }

    /// Packs `terms` terms from `start` on: the panels of `a`, then those of `b`.
    fn pack<'p>(&self, start: usize, terms: usize, room: &'p mut [Stored]) -> &'p [Stored] {
        let length = terms * T::LIMBS;
        let packed = &mut room[..(self.rows + self.columns) * length];
        let (a, b) = packed.split_at_mut(self.rows * length);
        panels::pack(self.a.some_columns(start, terms), length, a);
        panels::pack(self.b.some_columns(start, terms), length, b);
        packed
    }

    /// Adds all terms to every sum, or with `margins` to those that the faster method may have spoilt.
    fn add(&self, sums: &mut [Stored], room: &mut [Stored], margins: Option<&[Stored]>) {
        for start in (0..self.a.columns()).step_by(DEPTH) {
            let terms = (self.a.columns() - start).min(DEPTH);
            let length = terms * T::LIMBS;
            let (a, b) = self.pack(start, terms, room).split_at(self.rows * length);
            let mut blocks = sums.chunks_mut(Self::BLOCK).enumerate();
            for (j, b) in b.chunks(length).enumerate() {
                for (a, (index, block)) in a.chunks(length).zip(&mut blocks) {
                    let margins = margins.map(|all| &all[4 * index..][..4]);
                    if !margins.is_some_and(biased::keeps_the_bound) {
                        panels::multiply::<T>(a, b, (self.b.rows() - 4 * j).min(4), block, margins);
                    }
                }
            }
        }
    }

    /// Adds all terms to every block by the faster method, and clears the sums that it may have spoilt.
    fn add_biased(&self, [sums, room, margins, norms]: [&mut [Stored]; 4]) {
        let k = self.a.columns();
        for start in (0..k).step_by(DEPTH) {
            let terms = (k - start).min(DEPTH).next_multiple_of(biased::RUN);
            let packed = self.pack(start, terms, room);
            biased::multiply(packed, (self.rows, self.columns), k, norms, sums, margins);
        }
        biased::clear_doubtful(sums, margins);
    }

    /// `c = alpha a b + beta c`, in a `space` of zeros as long as the `sizes` together.
    fn multiply(&self, scalars: [T; 2], mut c: MatrixMut<T>, mut space: &mut [Stored]) {
        let [sums, room, margins, norms] = self
            .sizes()
            .map(|size| space.split_off_mut(..size).unwrap_or_default());
        if self.is_biased() {
            self.add_biased([sums, room, margins, norms]);
        }
        let margins = self.is_biased().then_some(&*margins);
        if !margins.is_some_and(biased::keeps_the_bound) {
            self.add(sums, room, margins);
        }
        for j in 0..self.b.rows() {
            let sums = &sums[j / 4 * self.rows * Self::BLOCK + j % 4 * T::LIMBS..];
            finish(
                sums,
                Self::BLOCK,
                self.a,
                self.b.row(j),
                scalars,
                &mut c.column(j),
            );
        }
    }
}

/// `c = alpha a b + beta c` for each of `tiles`, which has its first row and column.
fn multiply_tiles<T: Real>(
    a: Matrix<T>,
    b: Matrix<T>,
    scalars: [T; 2],
    tiles: &mut dyn Iterator<Item = (usize, usize, MatrixMut<T>)>,
) {
    let (mut stack, mut heap) = (Buffer::<Stored, SMALL_SPACE>::new(), Vec::new());
    for (i, j, c) in tiles {
        let (a, b) = (a.some_rows(i, c.shape().0), b.some_columns(j, c.shape().1));
        let tile = Tile::new(a, b);
        let size = tile.sizes().iter().sum();
        heap.clear();
        if size <= SMALL_SPACE {
            tile.multiply(scalars, c, stack.fill(size, |_| Stored::default()));
        } else if heap.try_reserve_exact(size).is_ok() {
            heap.resize(size, Stored::default());
            tile.multiply(scalars, c, &mut heap);
        } else {
            multiply_tiles(a, b, scalars, &mut c.into_tiles([4, 4]));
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
    let workers = workers((m * n).saturating_mul(k).saturating_mul(T::COST));
    let tiles = |[height, width]: [usize; 2]| m.div_ceil(height) * n.div_ceil(width);
    let mut sides = [SIDE_LIMBS / T::LIMBS; 2];
    while workers > 1 && sides[0] > LEAST_SIDE && tiles(sides) < 4 * workers {
        sides[usize::from(sides[0] == sides[1])] /= 2;
    }
    share(workers.min(tiles(sides)), c.into_tiles(sides), |tiles| {
        multiply_tiles(a, b, scalars, tiles)
    });
}
