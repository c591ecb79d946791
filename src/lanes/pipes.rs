//! Control over the instructions of a long sum.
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

    /// The same vector, computed by this point and as a whole. Left alone, the compiler splits loads
    /// into single lanes, and interleaves independent sums until it runs out of registers.
    #[inline(always)]
    fn pinned(self) -> Self {
        self
    }
}

impl Pipes for Four<f64> {}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::{asm, x86_64::__m256d};
    use std::mem::transmute;

    use crate::lanes::avx2::Avx2;
    use crate::lanes::{Lanes, Vector};

    /// A 1 that the compiler cannot see, or it would turn the product back into a sum.
    #[inline(always)]
    fn one() -> Avx2 {
        Avx2::from_array(Avx2::in_one_store([1.0; 4]))
    }

    #[inline]
    #[target_feature(enable = "avx")]
    fn pin(mut x: __m256d) -> __m256d {
        // SAFETY: no instruction runs.
        unsafe { asm!("/* {} */", inout(ymm_reg) x, options(nomem, nostack, preserves_flags)) };
        x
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

        #[inline(always)]
        fn pinned(self) -> Self {
            // SAFETY: an `Avx2` exists only where the CPU has AVX, and every pattern is valid for both types.
            unsafe {
                Self::from_array(transmute::<__m256d, [f64; 4]>(pin(transmute::<
                    [f64; 4],
                    __m256d,
                >(
                    self.to_array()
                ))))
            }
        }
    }
}
