//! The fused multiply-add of single values: the instruction, or [`soft_fma`], and never the C library's.
//!
//! `f64::mul_add` becomes a call to `fma` wherever the compiler may not assume the instruction, and
//! some C libraries round that wrongly. So it appears only here, where it is sure to be the instruction.

#![allow(clippy::disallowed_methods)]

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
    /// The instruction if the function that this is inlined into may use it, else a call to C.
    fn by_compiler(a: Self, b: Self, c: Self) -> Self;
    fn in_software(a: Self, b: Self, c: Self) -> Self;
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

#[cfg(target_arch = "x86_64")]
mod x86_64 {
    use super::Float;
    use crate::lanes::CpuPath;

    /// In tuned code the compiler knows the outcome of the test, and only the instruction is left.
    #[inline(always)]
    pub(super) fn fma<T: Float>(a: T, b: T, c: T) -> T {
        if CpuPath::avx2_is_known() {
            // SAFETY: that path is chosen only on a CPU with the instruction.
            unsafe { instruction(a, b, c) }
        } else {
            detected(a, b, c)
        }
    }

    #[inline]
    #[target_feature(enable = "fma")]
    fn instruction<T: Float>(a: T, b: T, c: T) -> T {
        T::by_compiler(a, b, c)
    }

    /// For the portable path, which also runs on some CPUs that have the instruction.
    #[inline(never)]
    fn detected<T: Float>(a: T, b: T, c: T) -> T {
        if is_x86_feature_detected!("fma") {
            // SAFETY: the CPU has it.
            unsafe { instruction(a, b, c) }
        } else {
            T::in_software(a, b, c)
        }
    }
}
