//! Additions for the multiplier's pipes.
//!
//! Many CPUs have two adders and two multipliers, and a compensated sum is nearly all additions.
//! Doing some of them as `a * 1 + b` gives the same bits and keeps all four pipes busy.

use super::Vector;
use super::portable::Four;

/// A vector that can add on the multiplier, where that is as cheap as an addition.
pub(crate) trait Pipes: Vector {
    /// `self + other`.
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self + other
    }

    /// `self - other`.
    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self - other
    }
}

impl Pipes for Four<f64> {}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use crate::lanes::avx2::Avx2;
    use crate::lanes::{Lanes, fence};

    /// A 1 that the compiler cannot see, or it would turn the product back into a sum.
    #[inline(always)]
    fn one() -> Avx2 {
        Avx2::splat(fence::singly([1.0; 4])[0])
    }

    impl super::Pipes for Avx2 {
        #[inline(always)]
        fn plus(self, other: Self) -> Self {
            other.mul_add(one(), self)
        }

        #[inline(always)]
        fn minus(self, other: Self) -> Self {
            (-other).mul_add(one(), self)
        }
    }
}
