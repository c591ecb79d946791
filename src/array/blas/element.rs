//! What the kernels read: values of the three formats, or doubles that are summed in dd.

use crate::Dd;
use crate::dd::kernel::add_product;
use crate::lanes::Simd;
use crate::lanes::records::Record;
use crate::real::Real;
use crate::real::format::Limbs;

/// The elements that a kernel takes at a time. Where they are not adjacent, or do not fill their
/// last vector, they are copied first.
pub(super) const PART: usize = 64;

/// An element of an input.
pub(super) trait Element: Record {
    /// The format of its sums.
    type Sum: Real;

    fn widen(self) -> Self::Sum;

    /// Adds `x * y` to the levels of a [running sum](crate::real::running).
    fn add_product<V: Simd>(sum: Limbs<V>, x: Limbs<V>, y: Limbs<V>) -> Limbs<V>;

    /// The limbs of one value in every lane.
    #[inline(always)]
    fn splat<V: Simd>(self) -> Limbs<V> {
        let [a, b, c, d] = self.widen().limbs();
        [V::splat(a), V::splat(b), V::splat(c), V::splat(d)]
    }
}

impl<T: Real> Element for T {
    type Sum = T;

    #[inline(always)]
    fn widen(self) -> T {
        self
    }

    #[inline(always)]
    fn add_product<V: Simd>(sum: Limbs<V>, x: Limbs<V>, y: Limbs<V>) -> Limbs<V> {
        T::add_product_lanes(sum, x, y)
    }
}

impl Element for f64 {
    type Sum = Dd;

    #[inline(always)]
    fn widen(self) -> Dd {
        self.into()
    }

    #[inline(always)]
    fn add_product<V: Simd>(sum: Limbs<V>, x: Limbs<V>, y: Limbs<V>) -> Limbs<V> {
        add_product(sum, [x[0], y[0]], None)
    }
}
