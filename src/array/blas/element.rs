//! What the kernels read: values of the three formats, or doubles that are summed in dd.

use crate::Dd;
use crate::array::block;
use crate::lanes::pipes::Pipes;
use crate::real::Real;

/// The elements that a kernel takes at a time. Where they are not adjacent, or do not fill their
/// last group of four, they are copied first.
pub(super) const PART: usize = 64;

/// An element of an input.
pub(super) trait Element: Copy + Default + Send + Sync {
    /// The format of its sums.
    type Sum: Real;
    /// The number of its limbs.
    const WIDTH: usize;
    /// The time for a product, in double-double products.
    const COST: usize = if Self::WIDTH == 4 { 10 } else { 1 };
    /// The lane in which [`load`](Self::load) puts each of four values.
    const LANES: [usize; 4] = if Self::WIDTH == 2 {
        [0, 2, 1, 3]
    } else {
        [0, 1, 2, 3]
    };

    fn widen(self) -> Self::Sum;

    /// The limbs of four values, padded with zeros.
    fn load<V: Pipes>(values: &[Self; 4]) -> [V; 4];

    /// The limbs of one value in every lane.
    #[inline(always)]
    fn splat<V: Pipes>(self) -> [V; 4] {
        let [a, b, c, d] = self.widen().limbs();
        [V::splat(a), V::splat(b), V::splat(c), V::splat(d)]
    }
}

impl<T: Real> Element for T {
    type Sum = T;
    const WIDTH: usize = T::LIMBS;

    #[inline(always)]
    fn widen(self) -> T {
        self
    }

    #[inline(always)]
    fn load<V: Pipes>(values: &[T; 4]) -> [V; 4] {
        let mut whole = *values;
        if T::LIMBS == 2 {
            for pair in whole.as_chunks_mut::<2>().0 {
                let ([a, b, ..], [c, d, ..]) = (pair[0].limbs(), pair[1].limbs());
                let [a, b, c, d] = V::from_array([a, b, c, d]).pinned().to_array();
                *pair = [
                    T::from_limbs_unchecked([a, b, 0.0, 0.0]),
                    T::from_limbs_unchecked([c, d, 0.0, 0.0]),
                ];
            }
        }
        block::load(&whole)
    }
}

impl Element for f64 {
    type Sum = Dd;
    const WIDTH: usize = 1;

    #[inline(always)]
    fn widen(self) -> Dd {
        self.into()
    }

    #[inline(always)]
    fn load<V: Pipes>(values: &[f64; 4]) -> [V; 4] {
        let zero = V::splat(0.0);
        [V::from_array(*values), zero, zero, zero]
    }
}
