//! What the kernels read: values of the three formats, or doubles that are summed in dd.

use crate::Dd;
use crate::array::block;
use crate::lanes::Vector;
use crate::lanes::views::Strided;
use crate::real::Real;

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
    fn load<V: Vector>(values: &[Self; 4]) -> [V; 4];

    /// The limbs of one value in every lane.
    #[inline(always)]
    fn splat<V: Vector>(self) -> [V; 4] {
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
    fn load<V: Vector>(values: &[T; 4]) -> [V; 4] {
        block::load(values)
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
    fn load<V: Vector>(values: &[f64; 4]) -> [V; 4] {
        let zero = V::splat(0.0);
        [V::from_array(*values), zero, zero, zero]
    }
}

/// The limbs of elements `4 group` to `4 group + 3`, with zeros past the end.
#[inline(always)]
pub(super) fn load_group<V: Vector, E: Element>(x: Strided<E>, group: usize) -> [V; 4] {
    match x.four(group) {
        Some(values) => E::load(&values),
        None => {
            let get = |i| x.get(4 * group + i).unwrap_or_default();
            E::load(&[get(0), get(1), get(2), get(3)])
        }
    }
}
