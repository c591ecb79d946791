//! The fused multiply-add of single values: the instruction, or [`soft_fma`], and never the C library's.
//!
//! `f64::mul_add` becomes a call to `fma` wherever the compiler may not assume the instruction, and
//! some C libraries round that wrongly. So it appears only here, for targets that always have the instruction.

#![allow(clippy::disallowed_methods)]

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use super::soft_fma;

/// Whether every CPU of the target has the instruction.
const IN_BASELINE: bool = cfg!(any(
    all(target_arch = "x86_64", target_feature = "fma"),
    neon,
    all(target_arch = "riscv64", target_os = "linux"),
    target_arch = "powerpc64",
    target_arch = "s390x",
));

/// `f32` or `f64`.
pub(crate) trait Float: Copy {
    /// The instruction if [`IN_BASELINE`], else a call to C.
    fn by_compiler(a: Self, b: Self, c: Self) -> Self;
    fn in_software(a: Self, b: Self, c: Self) -> Self;
    /// The instruction. Enabling it around `mul_add` would not do: unoptimised code does not inline that.
    ///
    /// # Safety
    /// The CPU has the instruction.
    #[cfg(target_arch = "x86_64")]
    unsafe fn by_intrinsic(a: Self, b: Self, c: Self) -> Self;
}

impl Float for f64 {
    #[inline(always)]
    fn by_compiler(a: f64, b: f64, c: f64) -> f64 {
        a.mul_add(b, c)
    }
    #[inline(always)]
    fn in_software(a: f64, b: f64, c: f64) -> f64 {
        soft_fma::double(a, b, c)
    }
    #[cfg(target_arch = "x86_64")]
    #[inline]
    #[target_feature(enable = "fma")]
    unsafe fn by_intrinsic(a: f64, b: f64, c: f64) -> f64 {
        _mm_cvtsd_f64(_mm_fmadd_sd(_mm_set_sd(a), _mm_set_sd(b), _mm_set_sd(c)))
    }
}

impl Float for f32 {
    #[inline(always)]
    fn by_compiler(a: f32, b: f32, c: f32) -> f32 {
        a.mul_add(b, c)
    }
    #[inline(always)]
    fn in_software(a: f32, b: f32, c: f32) -> f32 {
        soft_fma::single(a, b, c)
    }
    #[cfg(target_arch = "x86_64")]
    #[inline]
    #[target_feature(enable = "fma")]
    unsafe fn by_intrinsic(a: f32, b: f32, c: f32) -> f32 {
        _mm_cvtss_f32(_mm_fmadd_ss(_mm_set_ss(a), _mm_set_ss(b), _mm_set_ss(c)))
    }
}

/// `a * b + c`, rounded once.
#[inline(always)]
pub(crate) fn fma<T: Float>(a: T, b: T, c: T) -> T {
    if IN_BASELINE {
        return T::by_compiler(a, b, c);
    }
    #[cfg(target_arch = "x86_64")]
    return x86_64::fma(a, b, c);
    #[cfg(not(target_arch = "x86_64"))]
    T::in_software(a, b, c)
}

/// [`fma`] for code that is never tuned. There the test for the tuned path would only make it longer.
#[inline(always)]
pub(super) fn untuned_fma(a: f64, b: f64, c: f64) -> f64 {
    #[cfg(target_arch = "x86_64")]
    if !IN_BASELINE {
        return x86_64::detected(a, b, c);
    }
    fma(a, b, c)
}

#[cfg(target_arch = "x86_64")]
mod x86_64 {
    use super::Float;
    use crate::lanes::CpuPath;

    /// In tuned code the compiler knows the outcome of the test, and only the instruction is left.
    #[inline(always)]
    pub(super) fn fma<T: Float>(a: T, b: T, c: T) -> T {
        if CpuPath::avx2_is_known() {
            // SAFETY: that path is chosen only on a CPU with the instruction.
            unsafe { T::by_intrinsic(a, b, c) }
        } else {
            detected(a, b, c)
        }
    }

    /// For the portable path, which also runs on some CPUs that have the instruction.
    #[inline(never)]
    pub(super) fn detected<T: Float>(a: T, b: T, c: T) -> T {
        if is_x86_feature_detected!("fma") {
            // SAFETY: the CPU has it.
            unsafe { T::by_intrinsic(a, b, c) }
        } else {
            T::in_software(a, b, c)
        }
    }
}
