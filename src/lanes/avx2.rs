//! Four lanes in an AVX2 register.
//!
//! Every `unsafe` block here runs an AVX2 or FMA instruction. That is sound because only
//! `dispatch!` and `with_simd!` name these types, and only after they have seen that the CPU has both.

use std::arch::asm;
use std::arch::x86_64::*;
use std::mem::transmute;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::simd::{load_transposed, store_transposed};
use super::{CpuPath, Lanes, Mask, Simd, Vector};

/// Four doubles.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(__m256d);

/// All ones in each true lane.
#[derive(Clone, Copy)]
pub(crate) struct Avx2Mask(__m256d);

/// Defines each method as one intrinsic.
macro_rules! intrinsics {
    ($(impl $operator:ident::$name:ident for $type:ident = $intrinsic:ident;)*) => {$(
        impl $operator for $type {
            type Output = Self;
            intrinsics!($name(other) -> $type = $intrinsic;);
        }
    )*};
    ($($name:ident($($arg:ident),*) -> $out:ident = $intrinsic:expr;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $arg: Self)*) -> $out {
            $out(unsafe { $intrinsic(self.0 $(, $arg.0)*) })
        }
    )*};
}
#[cfg(avx512)]
pub(super) use intrinsics;

intrinsics! {
    impl Add::add for Avx2 = _mm256_add_pd;
    impl Sub::sub for Avx2 = _mm256_sub_pd;
    impl Mul::mul for Avx2 = _mm256_mul_pd;
    impl Div::div for Avx2 = _mm256_div_pd;
    impl BitAnd::bitand for Avx2Mask = _mm256_and_pd;
    impl BitOr::bitor for Avx2Mask = _mm256_or_pd;
}

impl Neg for Avx2 {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        self.xor_bits(Self::splat(-0.0))
    }
}

impl Not for Avx2Mask {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(Avx2(self.0).xor_bits(Avx2::splat(f64::from_bits(!0))).0)
    }
}

impl Mask for Avx2Mask {
    #[inline(always)]
    fn all(self) -> bool {
        self.bits() == 0b1111
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe { _mm256_movemask_pd(self.0) as u32 }
    }
}

impl Lanes for Avx2 {
    type Mask = Avx2Mask;

    intrinsics! {
        mul_add(factor, addend) -> Avx2 = _mm256_fmadd_pd;
        sqrt() -> Avx2 = _mm256_sqrt_pd;
        lesser(other) -> Avx2 = _mm256_min_pd;
        greater(other) -> Avx2 = _mm256_max_pd;
        and_bits(other) -> Avx2 = _mm256_and_pd;
        or_bits(other) -> Avx2 = _mm256_or_pd;
        xor_bits(other) -> Avx2 = _mm256_xor_pd;
        less(other) -> Avx2Mask = _mm256_cmp_pd::<_CMP_LT_OQ>;
        less_eq(other) -> Avx2Mask = _mm256_cmp_pd::<_CMP_LE_OQ>;
        equal(other) -> Avx2Mask = _mm256_cmp_pd::<_CMP_EQ_OQ>;
    }

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(unsafe { _mm256_set1_pd(value) })
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self(unsafe { _mm256_andnot_pd(Self::splat(-0.0).0, self.0) })
    }
    #[inline(always)]
    fn select(mask: Avx2Mask, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm256_blendv_pd(no.0, yes.0, mask.0) })
    }
    #[inline(always)]
    fn add_on_multiplier(self, other: Self) -> Self {
        other.mul_add(Self::splat(1.0).hidden(), self)
    }
    #[inline(always)]
    fn sub_on_multiplier(self, other: Self) -> Self {
        (-other).mul_add(Self::splat(1.0).hidden(), self)
    }
    #[inline(always)]
    fn pinned_in_register(self) -> Self {
        #[inline]
        #[target_feature(enable = "avx")]
        fn pin(mut x: __m256d) -> __m256d {
            // SAFETY: no instruction runs.
            unsafe { asm!("/* {} */", inout(ymm_reg) x, options(nomem, nostack, preserves_flags)) };
            x
        }
        Self(unsafe { pin(self.0) })
    }
}

impl Simd for Avx2 {
    const LANES: usize = 4;

    #[inline(always)]
    fn run<R>(work: impl FnOnce() -> R) -> R {
        #[inline(never)]
        #[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt")]
        fn tuned<R>(work: impl FnOnce() -> R) -> R {
            // SAFETY: `with_simd!` has looked at the chosen path.
            unsafe { CpuPath::assume_avx2() };
            work()
        }
        unsafe { tuned(work) }
    }
    #[inline(always)]
    fn load(doubles: &[f64]) -> Self {
        // SAFETY: the slice has four doubles.
        Self(unsafe { _mm256_loadu_pd(doubles[..4].as_ptr()) })
    }
    #[inline(always)]
    fn store(self, doubles: &mut [f64]) {
        // SAFETY: as in `load`.
        unsafe { _mm256_storeu_pd(doubles[..4].as_mut_ptr(), self.0) }
    }
    #[inline(always)]
    fn lanes(&self) -> &[f64] {
        // SAFETY: the register is four doubles.
        unsafe { &*std::ptr::from_ref(self).cast::<[f64; 4]>() }
    }
    #[inline(always)]
    fn unzip(a: Self, b: Self) -> (Self, Self) {
        Self::interleave(a, b)
    }
    #[inline(always)]
    fn from_pairs(pair: impl Fn(usize) -> [f64; 2]) -> Self {
        // SAFETY: each pointer addresses two doubles.
        Self(unsafe { _mm256_loadu2_m128d(pair(1).as_ptr(), pair(0).as_ptr()) })
    }
    #[inline(always)]
    fn load_quads(doubles: &[f64]) -> [Self; 4] {
        load_transposed(doubles)
    }
    #[inline(always)]
    fn store_quads(vectors: [Self; 4], doubles: &mut [f64]) {
        store_transposed(vectors, doubles);
    }
}

impl Vector for Avx2 {
    #[inline(always)]
    fn from_array(values: [f64; 4]) -> Self {
        // SAFETY: both types are 32 bytes for which every pattern is valid.
        Self(unsafe { transmute::<[f64; 4], __m256d>(values) })
    }
    #[inline(always)]
    fn to_array(self) -> [f64; 4] {
        // SAFETY: as in `from_array`.
        unsafe { transmute::<__m256d, [f64; 4]>(self.0) }
    }
    #[inline(always)]
    fn in_one_store(values: [f64; 4]) -> [f64; 4] {
        Self::from_array(super::hint::singly(values))
            .hidden()
            .to_array()
    }
    #[inline(always)]
    fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let (ac_low, ac_high) = a.pair_halves(c);
        let (bd_low, bd_high) = b.pair_halves(d);
        let (r0, r1) = Self::interleave(ac_low, bd_low);
        let (r2, r3) = Self::interleave(ac_high, bd_high);
        [r0, r1, r2, r3]
    }
    #[inline(always)]
    fn interleave(a: Self, b: Self) -> (Self, Self) {
        unsafe {
            (
                Self(_mm256_unpacklo_pd(a.0, b.0)),
                Self(_mm256_unpackhi_pd(a.0, b.0)),
            )
        }
    }
}

impl Avx2 {
    /// The same lanes, of which the compiler knows nothing.
    #[inline(always)]
    fn hidden(self) -> Self {
        #[inline]
        #[target_feature(enable = "avx")]
        fn hide(mut x: __m256d) -> __m256d {
            // SAFETY: no instruction runs.
            unsafe {
                asm!("/* {} */", inout(ymm_reg) x, options(pure, nomem, nostack, preserves_flags))
            };
            x
        }
        Self(unsafe { hide(self.0) })
    }

    /// The two low halves side by side, and the two high halves.
    #[inline(always)]
    fn pair_halves(self, other: Self) -> (Self, Self) {
        unsafe {
            (
                Self(_mm256_permute2f128_pd::<0x20>(self.0, other.0)),
                Self(_mm256_permute2f128_pd::<0x31>(self.0, other.0)),
            )
        }
    }
}
