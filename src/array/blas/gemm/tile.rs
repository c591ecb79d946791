//! One tile of a product: packing its factors into [`panels`], the plain method, and storing the result in `c`.

use std::marker::PhantomData;

use super::panels;
use crate::array::blas::gemv::finish;
use crate::lanes::{Mask, Simd};
use crate::real::Real;
use crate::views::{Matrix, MatrixMut};

/// The factors of one tile. The tile has `rows` by `columns` blocks, which are stored by columns.
pub(super) struct Tile<'a, V, T> {
    a: Matrix<'a, T>,
    /// The transpose of `b`.
    b: Matrix<'a, T>,
    pub(super) rows: usize,
    pub(super) columns: usize,
    /// The terms that are packed at a time. No result depends on it.
    pub(super) depth: usize,
    vector: PhantomData<V>,
}

/// The lanes in which a sum from a fast method is known to keep the error bound.
///
/// Each fast method gives each sum a *margin*, which is proportional to the error that the bound allows minus the
/// error that the method may have made. A margin is *good* if it is finite and not negative.
#[inline(always)]
pub(super) fn is_good<V: Simd>(margin: V) -> V::Mask {
    V::splat(0.0).less_eq(margin) & margin.is_finite()
}

/// A mask of the columns of a block. Bit `i` is set if column `i` has a margin that is not good.
#[inline(always)]
fn doubtful_columns<V: Simd>(margins: &[V]) -> u32 {
    let mut columns = 0;
    for (i, &margin) in margins[..V::LANES].iter().enumerate() {
        columns |= u32::from(!is_good(margin).all()) << i;
    }
    columns
}

/// Sets every lane to zero.
pub(super) fn clear<V: Simd>(vectors: &mut [V]) {
    V::run(
        #[inline(always)]
        || vectors.fill(V::splat(0.0)),
    );
}

/// Cuts parts of these `sizes` off `space`.
pub(super) fn split<V, const N: usize>(mut space: &mut [V], sizes: [usize; N]) -> [&mut [V]; N] {
    sizes.map(|size| space.split_off_mut(..size).unwrap_or_default())
}

impl<'a, V: Simd, T: Real> Tile<'a, V, T> {
    /// The vectors of one block.
    const BLOCK: usize = V::LANES * T::LIMBS;

    pub(super) fn new(a: Matrix<'a, T>, b: Matrix<'a, T>, depth: usize) -> Self {
        Self {
            a,
            b: b.transposed(),
            rows: a.rows().div_ceil(V::LANES),
            columns: b.columns().div_ceil(V::LANES),
            depth: depth.min(a.columns()),
            vector: PhantomData,
        }
    }

    /// The terms of each sum.
    pub(super) fn terms(&self) -> usize {
        self.a.columns()
    }

    pub(super) fn panels(&self) -> usize {
        self.rows + self.columns
    }

    /// The vectors that hold one double for each sum.
    pub(super) fn area(&self) -> usize {
        self.rows * self.columns * V::LANES
    }

    /// The vectors that [`pack`](Self::pack) needs.
    pub(super) fn room(&self) -> usize {
        self.panels() * self.depth * T::LIMBS
    }

    /// The first term and the length of each stretch that is packed at a time.
    pub(super) fn stretches(&self) -> impl Iterator<Item = (usize, usize)> {
        let (k, depth) = (self.terms(), self.depth);
        (0..k)
            .step_by(depth)
            .map(move |start| (start, depth.min(k - start)))
    }

    /// Packs `terms` terms from `start` on: the panels of `a`, then those of `b`.
    pub(super) fn pack<'p>(&self, start: usize, terms: usize, room: &'p mut [V]) -> &'p [V] {
        let length = terms * T::LIMBS;
        let packed = &mut room[..self.panels() * length];
        let (a, b) = packed.split_at_mut(self.rows * length);
        for (factor, panels) in [(self.a, a), (self.b, b)] {
            V::run(
                #[inline(always)]
                || panels::pack(factor.some_columns(start, terms), length, panels),
            );
        }
        packed
    }

    /// Finds the sums by the plain method. If `margins` are given, it may skip those whose margins are good.
    pub(super) fn sum_plainly(&self, sums: &mut [V], room: &mut [V], margins: Option<&[V]>) {
        clear(sums);
        for (start, terms) in self.stretches() {
            let length = terms * T::LIMBS;
            let (a, b) = self.pack(start, terms, room).split_at(self.rows * length);
            let mut blocks = sums.chunks_mut(Self::BLOCK).enumerate();
            for (j, b) in b.chunks(length).enumerate() {
                let all = (1 << (self.b.rows() - j * V::LANES).min(V::LANES)) - 1;
                for (a, (index, block)) in a.chunks(length).zip(&mut blocks) {
                    V::run(
                        #[inline(always)]
                        || {
                            let wanted = match margins {
                                Some(margins) => doubtful_columns(&margins[index * V::LANES..]),
                                None => all,
                            };
                            panels::multiply::<V, T>(a, b, wanted, block);
                        },
                    );
                }
            }
        }
    }

    /// Replaces the `sums` of a fast method by plain ones where their `margins` are not good.
    pub(super) fn mend(&self, sums: &mut [V], margins: &[V], space: &mut [V]) {
        let all_good = V::run(
            #[inline(always)]
            || {
                let mut columns = 0;
                for block in margins.chunks_exact(V::LANES) {
                    columns |= doubtful_columns(block);
                }
                columns == 0
            },
        );
        if all_good {
            return;
        }
        let [plain, room] = split(space, [sums.len(), self.room()]);
        self.sum_plainly(plain, room, Some(margins));
        V::run(
            #[inline(always)]
            || {
                for (i, (level, &plain)) in sums.iter_mut().zip(&*plain).enumerate() {
                    *level = V::select(is_good(margins[i / T::LIMBS]), *level, plain);
                }
            },
        );
    }

    /// `c = alpha a b + beta c`, given the `sums` of `a b`.
    pub(super) fn finish(&self, sums: &[V], scalars: [T; 2], mut c: MatrixMut<T>) {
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
