//! Two doubles in one register, for code that is too short to pay for a choice of CPU path.

use std::ops::{Add, Mul, Sub};

/// A low and a high lane.
#[derive(Clone, Copy)]
pub(crate) struct TwoLanes(Held);

#[cfg(target_arch = "x86_64")]
type Held = std::arch::x86_64::__m128d;
#[cfg(neon)]
type Held = std::arch::aarch64::float64x2_t;
#[cfg(not(any(target_arch = "x86_64", neon)))]
type Held = [f64; 2];

/// Defines a method of two pairs as an intrinsic of SSE2 or NEON, and for other CPUs by its lanes.
macro_rules! binary {
    ($(#[$doc:meta])* $visibility:vis fn $name:ident = $sse2:ident or $neon:ident or |$a:ident, $b:ident| $lanes:expr) => {
        $(#[$doc])*
        #[inline(always)]
        $visibility fn $name(self, other: Self) -> Self {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: every x86-64 CPU has SSE2.
            let result = unsafe { std::arch::x86_64::$sse2(self.0, other.0) };
            #[cfg(neon)]
            // SAFETY: every CPU of the target has NEON.
            let result = unsafe { std::arch::aarch64::$neon(self.0, other.0) };
            #[cfg(not(any(target_arch = "x86_64", neon)))]
            let result = {
                let ($a, $b) = (self.0, other.0);
                $lanes
            };
            Self(result)
        }
    };
}

impl Add for TwoLanes {
    type Output = Self;
    binary!(fn add = _mm_add_pd or vaddq_f64 or |a, b| [a[0] + b[0], a[1] + b[1]]);
}

impl Sub for TwoLanes {
    type Output = Self;
    binary!(fn sub = _mm_sub_pd or vsubq_f64 or |a, b| [a[0] - b[0], a[1] - b[1]]);
}

impl Mul for TwoLanes {
    type Output = Self;
    binary!(fn mul = _mm_mul_pd or vmulq_f64 or |a, b| [a[0] * b[0], a[1] * b[1]]);
}

impl TwoLanes {
    binary! {
        /// The low lanes of both.
        pub(crate) fn lows = _mm_unpacklo_pd or vzip1q_f64 or |a, b| [a[0], b[0]]
    }
    binary! {
        /// The high lanes of both.
        pub(crate) fn highs = _mm_unpackhi_pd or vzip2q_f64 or |a, b| [a[1], b[1]]
    }

    #[inline(always)]
    pub(crate) fn new(low: f64, high: f64) -> Self {
        // SAFETY: both types are 16 bytes for which every pattern is valid.
        Self(unsafe { std::mem::transmute_copy(&[low, high]) })
    }

    #[inline(always)]
    pub(crate) fn to_array(self) -> [f64; 2] {
        // SAFETY: as in `new`.
        unsafe { std::mem::transmute_copy(&self.0) }
    }

    #[inline(always)]
    pub(crate) fn abs(self) -> Self {
        #[cfg(target_arch = "x86_64")]
        let result = {
            let mask = f64::from_bits(!0 >> 1);
            // SAFETY: every x86-64 CPU has SSE2.
            unsafe { std::arch::x86_64::_mm_and_pd(self.0, Self::new(mask, mask).0) }
        };
        #[cfg(neon)]
        // SAFETY: every CPU of the target has NEON.
        let result = unsafe { std::arch::aarch64::vabsq_f64(self.0) };
        #[cfg(not(any(target_arch = "x86_64", neon)))]
        let result = self.0.map(f64::abs);
        Self(result)
    }

    /// The lanes exchanged. On x86-64 this is `pshufd`, which needs no copy first, unlike the compiler's choice. It has
    /// the SSE encoding, and so does not belong in code of the AVX2 path.
    #[inline(always)]
    pub(crate) fn swapped(self) -> Self {
        let result;
        // SAFETY: every x86-64 CPU has SSE2.
        #[cfg(target_arch = "x86_64")]
        unsafe {
            std::arch::asm!(
                "pshufd {}, {}, 0x4e",
                lateout(xmm_reg) result,
                in(xmm_reg) self.0,
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        #[cfg(not(target_arch = "x86_64"))]
        {
            let [low, high] = self.to_array();
            result = Self::new(high, low).0;
        }
        Self(result)
    }
}
