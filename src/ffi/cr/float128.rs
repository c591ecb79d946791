//! A type that is passed and returned as the C compiler's binary128 type is.
//!
//! | convention | that type goes | as does |
//! |---|---|---|
//! | x86-64 System V | in one SSE register | `__m128i` |
//! | AArch64 | in one vector register | `uint64x2_t` |
//! | mingw's GCC | through memory | any struct of 16 bytes |

use std::mem::transmute;

use crate::F128;

#[cfg(all(target_arch = "x86_64", not(windows)))]
type Carrier = std::arch::x86_64::__m128i;
#[cfg(target_arch = "aarch64")]
type Carrier = std::arch::aarch64::uint64x2_t;
#[cfg(windows)]
type Carrier = [u64; 2];

/// `lastbit_float128_t`.
#[derive(Clone, Copy)]
#[cfg_attr(not(windows), repr(transparent))]
#[cfg_attr(windows, repr(C))]
pub struct Float128(Carrier);

impl From<Float128> for F128 {
    #[inline(always)]
    fn from(x: Float128) -> Self {
        // SAFETY: both are 16 bytes that may have any bits, and these targets store the low word first.
        unsafe { transmute::<Float128, F128>(x) }
    }
}

impl From<F128> for Float128 {
    #[inline(always)]
    fn from(x: F128) -> Self {
        // SAFETY: as above.
        unsafe { transmute::<F128, Float128>(x) }
    }
}
