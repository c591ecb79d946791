//! Eight lanes in an AVX-512 register.
//!
//! Every `unsafe` block here runs an instruction of AVX-512 F or DQ. That is sound because only
//! `with_simd!` names these types, and only after it has seen that the CPU has both.

#![allow(
    clippy::incompatible_msrv,
    reason = "older compilers leave this module out"
)]

use std::arch::asm;
use std::arch::x86_64::*;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::avx2::intrinsics;
use super::{CpuPath, Lanes, Mask, Simd};

/// Eight doubles.
#[derive(Clone, Copy)]
pub(crate) struct Avx512(__m512d);

/// One bit for each lane.
#[derive(Clone, Copy)]
pub(crate) struct Avx512Mask(__mmask8);

intrinsics! {
    impl Add::add for Avx512 = _mm512_add_pd;
    impl Sub::sub for Avx512 = _mm512_sub_pd;
    impl Mul::mul for Avx512 = _mm512_mul_pd;
    impl Div::div for Avx512 = _mm512_div_pd;
    impl BitAnd::bitand for Avx512Mask = _kand_mask8;
    impl BitOr::bitor for Avx512Mask = _kor_mask8;
}

impl Neg for Avx512 {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        self.xor_bits(Self::splat(-0.0))
    }
}

impl Not for Avx512Mask {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0)
    }
}

impl Mask for Avx512Mask {
    #[inline(always)]
    fn all(self) -> bool {
        self.0 == !0
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        self.0.into()
    }
}

impl Lanes for Avx512 {
    type Mask = Avx512Mask;

    intrinsics! {
        mul_add(factor, addend) -> Avx512 = _mm512_fmadd_pd;
        sqrt() -> Avx512 = _mm512_sqrt_pd;
        abs() -> Avx512 = _mm512_abs_pd;
        lesser(other) -> Avx512 = _mm512_min_pd;
        greater(other) -> Avx512 = _mm512_max_pd;
        and_bits(other) -> Avx512 = _mm512_and_pd;
        or_bits(other) -> Avx512 = _mm512_or_pd;
        xor_bits(other) -> Avx512 = _mm512_xor_pd;
        less(other) -> Avx512Mask = _mm512_cmp_pd_mask::<_CMP_LT_OQ>;
        less_eq(other) -> Avx512Mask = _mm512_cmp_pd_mask::<_CMP_LE_OQ>;
        equal(other) -> Avx512Mask = _mm512_cmp_pd_mask::<_CMP_EQ_OQ>;
    }

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(unsafe { _mm512_set1_pd(value) })
    }
    #[inline(always)]
    fn select(mask: Avx512Mask, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm512_mask_blend_pd(mask.0, no.0, yes.0) })
    }
    #[inline(always)]
    fn is_finite(self) -> Avx512Mask {
        // The classes are the two kinds of NaN and the two infinities.
        !Avx512Mask(unsafe { _mm512_fpclass_pd_mask::<0x99>(self.0) })
    }
    #[inline(always)]
    fn by_magnitude(self, other: Self) -> Option<(Self, Self)> {
        // Of `x` and `-x`, the positive one counts as the larger.
        let larger = unsafe { _mm512_range_pd::<0b0111>(self.0, other.0) };
        let smaller = unsafe { _mm512_range_pd::<0b0110>(self.0, other.0) };
        Some((Self(larger), Self(smaller)))
    }
    #[inline(always)]
    fn add_on_multiplier(self, other: Self) -> Self {
        other.mul_add(Self::hidden_one(), self)
    }
    #[inline(always)]
    fn sub_on_multiplier(self, other: Self) -> Self {
        (-other).mul_add(Self::hidden_one(), self)
    }
    #[inline(always)]
    fn pinned_in_register(self) -> Self {
        #[inline]
        #[target_feature(enable = "avx512f")]
        fn pin(mut x: __m512d) -> __m512d {
            // SAFETY: no instruction runs.
            unsafe { asm!("/* {} */", inout(zmm_reg) x, options(nomem, nostack, preserves_flags)) };
            x
        }
        Self(unsafe { pin(self.0) })
    }
}

impl Simd for Avx512 {
    const LANES: usize = 8;

    #[inline(always)]
    fn run<R>(work: impl FnOnce() -> R) -> R {
        #[inline(never)]
        #[target_feature(enable = "avx512f,avx512dq,avx512vl,avx2,fma,bmi1,bmi2,lzcnt,popcnt")]
        fn tuned<R>(work: impl FnOnce() -> R) -> R {
            // SAFETY: `with_simd!` has looked at the chosen path.
            unsafe { CpuPath::assume_avx2() };
            work()
        }
        unsafe { tuned(work) }
    }
    #[inline(always)]
    fn load(doubles: &[f64]) -> Self {
        // SAFETY: the slice has eight doubles.
        Self(unsafe { _mm512_loadu_pd(doubles[..8].as_ptr()) })
    }
    #[inline(always)]
    fn store(self, doubles: &mut [f64]) {
        // SAFETY: as in `load`.
        unsafe { _mm512_storeu_pd(doubles[..8].as_mut_ptr(), self.0) }
    }
    #[inline(always)]
    fn lanes(&self) -> &[f64] {
        // SAFETY: the register is eight doubles.
        unsafe { &*std::ptr::from_ref(self).cast::<[f64; 8]>() }
    }
    #[inline(always)]
    fn unzip(a: Self, b: Self) -> (Self, Self) {
        unsafe {
            (
                Self(_mm512_unpacklo_pd(a.0, b.0)),
                Self(_mm512_unpackhi_pd(a.0, b.0)),
            )
        }
    }
    #[inline(always)]
    fn from_pairs(pair: impl Fn(usize) -> [f64; 2]) -> Self {
        // SAFETY: each pointer addresses two doubles.
        Self(unsafe {
            let low = _mm256_loadu2_m128d(pair(1).as_ptr(), pair(0).as_ptr());
            let high = _mm256_loadu2_m128d(pair(3).as_ptr(), pair(2).as_ptr());
            _mm512_insertf64x4::<1>(_mm512_castpd256_pd512(low), high)
        })
    }
    #[inline(always)]
    fn load_quads(doubles: &[f64]) -> [Self; 4] {
        let (a, b) = Self::load(doubles).transpose(Self::load(&doubles[8..]));
        let (c, d) = Self::load(&doubles[16..]).transpose(Self::load(&doubles[24..]));
        let ((first, second), (third, fourth)) = (a.pair_halves(c), b.pair_halves(d));
        [first, second, third, fourth]
    }
    #[inline(always)]
    fn store_quads([first, second, third, fourth]: [Self; 4], doubles: &mut [f64]) {
        let ((a, c), (b, d)) = (first.pair_halves(second), third.pair_halves(fourth));
        let ((a, b), (c, d)) = (a.transpose(b), c.transpose(d));
        for (i, row) in [a, b, c, d].into_iter().enumerate() {
            row.store(&mut doubles[8 * i..]);
        }
    }
}

impl Avx512 {
    /// A 1 that the compiler cannot see, or it would turn a product by it back into a sum.
    #[inline(always)]
    fn hidden_one() -> Self {
        #[inline]
        #[target_feature(enable = "avx512f")]
        fn hide(mut x: __m512d) -> __m512d {
            // SAFETY: no instruction runs.
            unsafe {
                asm!("/* {} */", inout(zmm_reg) x, options(pure, nomem, nostack, preserves_flags))
            };
            x
        }
        Self(unsafe { hide(Self::splat(1.0).0) })
    }

    /// The transpose of the four rows of four that the two vectors hold.
    #[inline(always)]
    fn transpose(self, other: Self) -> (Self, Self) {
        unsafe {
            let first = _mm512_setr_epi64(0, 4, 8, 12, 1, 5, 9, 13);
            let second = _mm512_setr_epi64(2, 6, 10, 14, 3, 7, 11, 15);
            (
                Self(_mm512_permutex2var_pd(self.0, first, other.0)),
                Self(_mm512_permutex2var_pd(self.0, second, other.0)),
            )
        }
    }

    /// The two low halves side by side, and the two high halves.
    #[inline(always)]
    fn pair_halves(self, other: Self) -> (Self, Self) {
        unsafe {
            (
                Self(_mm512_shuffle_f64x2::<0x44>(self.0, other.0)),
                Self(_mm512_shuffle_f64x2::<0xee>(self.0, other.0)),
            )
        }
    }
}
