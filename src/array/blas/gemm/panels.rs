//! Packing, and the product of two panels.
//!
//! A panel is four rows of `a`, or four columns of `b`, with one vector for each limb of each term.
//! A block is the levels of 4 by 4 sums, a column after another.

use crate::array::blas::element::Element;
use crate::array::blas::levels::{Stored, Sums, fetch, period, put};
use crate::lanes::dispatch;
use crate::lanes::pipes::Pipes;
use crate::lanes::views::Matrix;
use crate::real::Real;

/// Adds the product of two panels to `N` columns of a 4 by 4 block, from column `first` on.
#[inline(always)]
fn multiply_panels<V: Pipes, T: Real, const N: usize>(
    a: &[Stored],
    b: &[Stored],
    first: usize,
    block: &mut [Stored],
    margins: Option<&[Stored]>,
) {
    let (limbs, run) = (T::LIMBS, T::LIMBS * period::<T>());
    let block = &mut block[first * limbs..][..N * limbs];
    let mut sums = [Sums::<V, T>::zero(); N];
    for (j, sums) in sums.iter_mut().enumerate() {
        sums.levels = fetch(&block[j * limbs..], limbs);
    }
    for (a, b) in a.chunks(run).zip(b.chunks(run)) {
        for (a, b) in a.chunks_exact(limbs).zip(b.chunks_exact(limbs)) {
            let column = fetch(a, limbs);
            for (j, sums) in sums.iter_mut().enumerate() {
                let mut factor = [V::splat(0.0); 4];
                for (limb, stored) in factor.iter_mut().zip(b) {
                    *limb = V::splat(stored.0[T::LANES[first + j]]);
                }
                sums.add_product(column, factor);
            }
        }
        for sums in &mut sums {
            sums.sweep();
        }
    }
    for (j, sums) in sums.iter_mut().enumerate() {
        if let Some(margins) = margins {
            let kept = fetch(&block[j * limbs..], limbs);
            for (level, kept) in sums.levels.iter_mut().zip(kept) {
                *level = V::select(super::biased::is_good::<V>(&margins[j]), kept, *level);
            }
        }
        put(sums.levels, &mut block[j * limbs..], limbs);
    }
}

dispatch! {
    /// Copies the rows of `a` into panels of `length` vectors, with zeros past its edges.
    pub(super) fn pack<V>[T: Real](a: Matrix<T>, length: usize, panels: &mut [Stored]) {
        for (group, panel) in panels.chunks_exact_mut(length).enumerate() {
            for (j, limbs) in panel.chunks_exact_mut(T::LIMBS).enumerate() {
                let column = a.column(j);
                let get = |i| column.get(4 * group + i).unwrap_or_default();
                put::<V>(T::load(&[get(0), get(1), get(2), get(3)]), limbs, T::LIMBS);
            }
        }
    }

    /// Adds the product of the panel `a` and the first `columns` columns of the panel `b` to `block`.
    pub(super) fn multiply<V>[T: Real](a: &[Stored], b: &[Stored], columns: usize, block: &mut [Stored], margins: Option<&[Stored]>) {
        if const { T::LIMBS == 2 } {
            multiply_panels::<V, T, 4>(a, b, 0, block, margins);
        } else {
            for first in 0..columns {
                multiply_panels::<V, T, 1>(a, b, first, block, None);
            }
        }
    }
}
