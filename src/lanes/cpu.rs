//! The run-time choice between the tuned and the portable code.

use std::ffi::CStr;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// The instructions that the library runs. Every path gives the same bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CpuPath {
    /// The baseline of the target architecture.
    Portable = 1,
    /// x86-64 with AVX2, FMA, BMI1, BMI2, LZCNT and POPCNT.
    Avx2 = 2,
}

/// The discriminant of the path in use, or 0 before the first call. Threads that race to fill it
/// store the same value.
static CHOSEN: AtomicU8 = AtomicU8::new(0);

impl CpuPath {
    /// The path in use: the best that the CPU has, unless the environment variable `LASTBIT_CPU`
    /// is `portable` at the first call.
    #[inline]
    pub fn current() -> Self {
        match CHOSEN.load(Relaxed) {
            1 => Self::Portable,
            2 => Self::Avx2,
            _ => Self::choose(),
        }
    }

    /// `"portable"` or `"avx2"`.
    pub const fn name(self) -> &'static CStr {
        match self {
            Self::Portable => c"portable",
            Self::Avx2 => c"avx2",
        }
    }

    /// Whether the tuned path has been chosen already: one comparison with memory.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub(crate) fn avx2_is_chosen() -> bool {
        CHOSEN.load(Relaxed) == Self::Avx2 as u8
    }

    #[cold]
    fn choose() -> Self {
        let path = if Self::portable_is_forced() {
            Self::Portable
        } else {
            Self::best()
        };
        CHOSEN.store(path as u8, Relaxed);
        path
    }

    /// Reads `LASTBIT_CPU` through C's `getenv`, since `std::env` allocates and arithmetic must not.
    fn portable_is_forced() -> bool {
        // SAFETY: `getenv` takes a C string and returns null or a C string.
        unsafe {
            let value = libc::getenv(c"LASTBIT_CPU".as_ptr());
            !value.is_null()
                && CStr::from_ptr(value)
                    .to_bytes()
                    .eq_ignore_ascii_case(b"portable")
        }
    }

    fn best() -> Self {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("fma")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("popcnt")
        {
            return Self::Avx2;
        }
        Self::Portable
    }
}

/// Defines functions of single values whose bodies are compiled once for each [`CpuPath`], and chosen
/// at run time. Arrays use [`with_simd`](super::with_simd).
///
/// `fn name<V>(..)` gives the body the path's [`Vector`](super::Vector) type, and
/// `fn name[T: Bound](..)` or `fn name<V>[T: Bound](..)` makes it generic as well; `[T: Bound; N]`
/// adds a `const N: usize`. Only what is inlined into the body gets the tuned instructions, so its
/// helpers are `#[inline(always)]`.
macro_rules! dispatch {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident $(<$vector:ident>)? $([$($generic:ident: $bound:path),+ $(; $($count:ident),+)?])?
            ($($arg:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block
    )+) => {$(
        $(#[$attribute])*
        #[inline(always)]
        #[allow(unsafe_code)]
        $visibility fn $name$(<$($generic: $bound),+ $($(, const $count: usize)+)?>)?($($arg: $type),*) $(-> $result)? {
            #[cfg(target_arch = "x86_64")]
            #[inline(never)]
            #[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt")]
            fn tuned$(<$($generic: $bound),+ $($(, const $count: usize)+)?>)?($($arg: $type),*) $(-> $result)? {
                $(type $vector = $crate::lanes::avx2::Avx2;)?
                $crate::lanes::hint::align_function();
                $body
            }

            #[inline(never)]
            #[cfg_attr(target_arch = "x86_64", cold)]
            fn portable$(<$($generic: $bound),+ $($(, const $count: usize)+)?>)?($($arg: $type),*) $(-> $result)? {
                #[cfg(target_arch = "x86_64")]
                if $crate::lanes::CpuPath::current() == $crate::lanes::CpuPath::Avx2 {
                    // SAFETY: that path is chosen only on a CPU with these features.
                    return unsafe { tuned$(::<$($generic),+ $($(, $count)+)?>)?($($arg),*) };
                }
                $(type $vector = $crate::lanes::portable::Portable<4>;)?
                $body
            }

            #[cfg(target_arch = "x86_64")]
            if $crate::lanes::CpuPath::avx2_is_chosen() {
                // SAFETY: as above.
                return unsafe { tuned$(::<$($generic),+ $($(, $count)+)?>)?($($arg),*) };
            }
            portable$(::<$($generic),+ $($(, $count)+)?>)?($($arg),*)
        }
    )+};
}
pub(crate) use dispatch;
