//! Four lanes in two NEON registers.
//!
//! Sixteen such pairs hold as much as the registers of AVX2, so the same tiles of a matrix product fit. The two halves
//! are also independent chains, which a long kernel needs to keep several pipes busy.
//!
//! Unlike those of AVX2, the ordered comparisons raise invalid for a quiet NaN. That still keeps the promise about
//! traps in `docs/arithmetic.md`: with finite operands, a lane holds NaN only after an operation
//! that has raised the flag.
//!
//! Every `unsafe` block here runs NEON instructions. That is sound because the module is compiled only
//! for targets that always have them.

use std::arch::aarch64::*;
use std::arch::asm;
use std::mem::transmute;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::simd::{load_transposed, store_transposed};
use super::{Lanes, Mask, Simd, Vector};

/// Lanes 0 and 1, and lanes 2 and 3.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Neon(float64x2_t, float64x2_t);

/// All ones in each true lane.
#[derive(Clone, Copy)]
pub(crate) struct NeonMask(uint64x2_t, uint64x2_t);

/// Defines each method as one intrinsic, applied to both halves.
macro_rules! halves {
    ($(impl $operator:ident::$name:ident($($arg:ident)?) for $type:ident = $intrinsic:ident;)*) => {$(
        impl $operator for $type {
            type Output = Self;
            halves!($name($($arg)?) -> $type = $intrinsic;);
        }
    )*};
    ($($name:ident($($arg:ident)?) -> $out:ident = $intrinsic:ident;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $arg: Self)?) -> $out {
            unsafe { $out($intrinsic(self.0 $(, $arg.0)?), $intrinsic(self.1 $(, $arg.1)?)) }
        }
    )*};
}

halves! {
    impl Add::add(other) for Neon = vaddq_f64;
    impl Sub::sub(other) for Neon = vsubq_f64;
    impl Mul::mul(other) for Neon = vmulq_f64;
    impl Div::div(other) for Neon = vdivq_f64;
    impl Neg::neg() for Neon = vnegq_f64;
    impl BitAnd::bitand(other) for NeonMask = vandq_u64;
    impl BitOr::bitor(other) for NeonMask = vorrq_u64;
}

impl Not for NeonMask {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        self.xor(Neon::splat(f64::from_bits(!0)).encodings())
    }
}

impl Mask for NeonMask {
    #[inline(always)]
    fn all(self) -> bool {
        unsafe { vminvq_u32(self.narrowed()) != 0 }
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe { vaddvq_u32(vandq_u32(self.narrowed(), vld1q_u32([1, 2, 4, 8].as_ptr()))) }
    }
}

impl NeonMask {
    halves! {
        xor(other) -> NeonMask = veorq_u64;
        doubles() -> Neon = vreinterpretq_f64_u64;
    }

    /// The four lanes in one register.
    #[inline(always)]
    fn narrowed(self) -> uint32x4_t {
        unsafe { vuzp1q_u32(vreinterpretq_u32_u64(self.0), vreinterpretq_u32_u64(self.1)) }
    }
}

impl Lanes for Neon {
    type Mask = NeonMask;

    halves! {
        sqrt() -> Neon = vsqrtq_f64;
        abs() -> Neon = vabsq_f64;
        less(other) -> NeonMask = vcltq_f64;
        less_eq(other) -> NeonMask = vcleq_f64;
        equal(other) -> NeonMask = vceqq_f64;
    }

    #[inline(always)]
    fn splat(value: f64) -> Self {
        unsafe { Self(vdupq_n_f64(value), vdupq_n_f64(value)) }
    }
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        unsafe {
            Self(
                vfmaq_f64(addend.0, self.0, factor.0),
                vfmaq_f64(addend.1, self.1, factor.1),
            )
        }
    }
    /// Not `fmin` or `fminnm`, which have other rules for NaN and for zeros of both signs.
    #[inline(always)]
    fn lesser(self, other: Self) -> Self {
        Self::select(self.less(other), self, other)
    }
    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        Self::select(other.less(self), self, other)
    }
    #[inline(always)]
    fn and_bits(self, other: Self) -> Self {
        (self.encodings() & other.encodings()).doubles()
    }
    #[inline(always)]
    fn or_bits(self, other: Self) -> Self {
        (self.encodings() | other.encodings()).doubles()
    }
    #[inline(always)]
    fn xor_bits(self, other: Self) -> Self {
        self.encodings().xor(other.encodings()).doubles()
    }
    #[inline(always)]
    fn select(mask: NeonMask, yes: Self, no: Self) -> Self {
        unsafe {
            Self(
                vbslq_f64(mask.0, yes.0, no.0),
                vbslq_f64(mask.1, yes.1, no.1),
            )
        }
    }
    #[inline(always)]
    fn pinned_in_register(mut self) -> Self {
        // SAFETY: no instruction runs.
        unsafe {
            asm!(
                "/* {:v} {:v} */",
                inout(vreg) self.0,
                inout(vreg) self.1,
                options(nomem, nostack, preserves_flags),
            );
        }
        self
    }
}

impl Simd for Neon {
    const LANES: usize = 4;

    #[inline(never)]
    fn run<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    #[inline(always)]
    fn load(doubles: &[f64]) -> Self {
        let doubles = &doubles[..4];
        // SAFETY: each pointer addresses two doubles.
        unsafe {
            Self(
                vld1q_f64(doubles.as_ptr()),
                vld1q_f64(doubles[2..].as_ptr()),
            )
        }
    }
    #[inline(always)]
    fn lanes(&self) -> &[f64] {
        // SAFETY: the registers are four doubles.
        unsafe { &*std::ptr::from_ref(self).cast::<[f64; 4]>() }
    }
    #[inline(always)]
    fn unzip(a: Self, b: Self) -> (Self, Self) {
        Self::interleave(a, b)
    }
    /// Hidden, or the compiler would load and unzip the pairs lane by lane.
    #[inline(always)]
    fn from_pairs(pair: impl Fn(usize) -> [f64; 2]) -> Self {
        // SAFETY: each pointer addresses two doubles.
        unsafe { Self(vld1q_f64(pair(0).as_ptr()), vld1q_f64(pair(1).as_ptr())) }.hidden()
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

impl Vector for Neon {
    #[inline(always)]
    fn from_array(values: [f64; 4]) -> Self {
        Self::load(&values)
    }
    #[inline(always)]
    fn to_array(self) -> [f64; 4] {
        // SAFETY: both types are 32 bytes for which every pattern is valid.
        unsafe { transmute::<Self, [f64; 4]>(self) }
    }
    #[inline(always)]
    fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        // If the compiler sees that the rows come from memory, it loads them with `ld4`. That needs four
        // consecutive registers, which are then spilled together.
        let [a, b, c, d] = [a.hidden(), b.hidden(), c.hidden(), d.hidden()];
        let (r0, r1) = Self::interleave(Self(a.0, c.0), Self(b.0, d.0));
        let (r2, r3) = Self::interleave(Self(a.1, c.1), Self(b.1, d.1));
        [r0, r1, r2, r3]
    }
    #[inline(always)]
    fn interleave(a: Self, b: Self) -> (Self, Self) {
        (a.evens(b), a.odds(b))
    }
}

impl Neon {
    halves! {
        encodings() -> NeonMask = vreinterpretq_u64_f64;
        evens(other) -> Neon = vzip1q_f64;
        odds(other) -> Neon = vzip2q_f64;
        hidden() -> Neon = hide;
    }
}

/// The same lanes, of which the compiler knows nothing.
#[inline]
#[target_feature(enable = "neon")]
fn hide(mut x: float64x2_t) -> float64x2_t {
    // SAFETY: no instruction runs.
    unsafe { asm!("/* {:v} */", inout(vreg) x, options(pure, nomem, nostack, preserves_flags)) };
    x
}

/// The bitwise and of two doubles, without the compiler's round trip to an integer register.
#[inline(always)]
pub(super) fn and_in_place(a: f64, b: f64) -> f64 {
    let result;
    unsafe {
        asm!(
            "and {:v}.8b, {:v}.8b, {:v}.8b",
            lateout(vreg) result,
            in(vreg) a,
            in(vreg) b,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    result
}
