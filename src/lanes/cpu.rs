//! The run-time choice of a CPU path. *Tuned* code is compiled for instructions beyond the target's baseline, and
//! *portable* code for the baseline.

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
    /// The same with AVX-512 F, DQ and VL, which serve arrays. Single values run as on [`Avx2`](Self::Avx2).
    Avx512 = 3,
    /// AArch64, with arrays in its vector registers. Single values run the same code as on
    /// [`Portable`](Self::Portable), since every such CPU has all the instructions that they need.
    Neon = 4,
}

/// The discriminant of the path in use, or 0 before the first call. Threads that race to fill it
/// store the same value.
static CHOSEN: AtomicU8 = AtomicU8::new(0);

impl CpuPath {
    /// The path in use: the best that the CPU has. If the environment variable `LASTBIT_CPU` holds the
    /// [`name`](Self::name) of a lesser path at the first call, it is that one.
    #[inline]
    pub fn current() -> Self {
        match CHOSEN.load(Relaxed) {
            1 => Self::Portable,
            2 => Self::Avx2,
            3 => Self::Avx512,
            #[cfg(neon)]
            4 => Self::Neon,
            _ => Self::choose(),
        }
    }

    /// `"portable"`, `"avx2"`, `"avx512"` or `"neon"`.
    pub const fn name(self) -> &'static CStr {
        match self {
            Self::Portable => c"portable",
            Self::Avx2 => c"avx2",
            Self::Avx512 => c"avx512",
            Self::Neon => c"neon",
        }
    }

    /// Whether a path with AVX2 has been chosen already: one comparison with memory.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub(crate) fn avx2_is_chosen() -> bool {
        CHOSEN.load(Relaxed) >= Self::Avx2 as u8
    }

    /// Like [`avx2_is_chosen`](Self::avx2_is_chosen), but the compiler takes it for a constant. It
    /// may therefore still be false in a function that was entered before the choice.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    #[allow(clippy::pointers_in_nomem_asm_block)]
    pub(super) fn avx2_is_known() -> bool {
        let chosen: u32;
        // SAFETY: a load of one byte is atomic. `nomem` lets the compiler move the load and use its
        // value again. The byte changes only once, from 0, so that can only turn true into false.
        // Rust's reference forbids any load under `nomem`, so this rests on how LLVM treats the option.
        unsafe {
            std::arch::asm!(
                "movzx {:e}, byte ptr [{}]",
                lateout(reg) chosen,
                in(reg) CHOSEN.as_ptr(),
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        chosen >= Self::Avx2 as u32
    }

    /// Tells the compiler that [`avx2_is_known`](Self::avx2_is_known) holds throughout the calling
    /// function, which removes the test from each of its fused multiply-adds.
    ///
    /// # Safety
    /// The calling function is never inlined, and is entered only after a path with AVX2 was chosen.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub(crate) unsafe fn assume_avx2() {
        // SAFETY: the caller's promise.
        unsafe { std::hint::assert_unchecked(Self::avx2_is_known()) }
    }

    #[cold]
    fn choose() -> Self {
        let path = match (Self::requested(), Self::best()) {
            (Some(Self::Portable), _) => Self::Portable,
            (Some(Self::Avx2), Self::Avx512) => Self::Avx2,
            (_, best) => best,
        };
        CHOSEN.store(path as u8, Relaxed);
        path
    }

    /// Reads `LASTBIT_CPU` through C's `getenv`, since `std::env` allocates and arithmetic must not.
    #[cfg(any(unix, windows))]
    fn requested() -> Option<Self> {
        // SAFETY: `getenv` takes a C string and returns null or a C string.
        let value = unsafe {
            let value = std::ptr::NonNull::new(libc::getenv(c"LASTBIT_CPU".as_ptr()))?;
            CStr::from_ptr(value.as_ptr())
        };
        let is_named = |path: &Self| {
            path.name()
                .to_bytes()
                .eq_ignore_ascii_case(value.to_bytes())
        };
        [Self::Portable, Self::Avx2].into_iter().find(is_named)
    }

    /// Other systems may have neither a C library nor an environment.
    #[cfg(not(any(unix, windows)))]
    fn requested() -> Option<Self> {
        None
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
            let has_avx512 = is_x86_feature_detected!("avx512f")
                && is_x86_feature_detected!("avx512dq")
                && is_x86_feature_detected!("avx512vl");
            return if cfg!(avx512) && has_avx512 {
                Self::Avx512
            } else {
                Self::Avx2
            };
        }
        if cfg!(neon) {
            Self::Neon
        } else {
            Self::Portable
        }
    }
}

/// Defines functions of single values whose bodies are compiled once for the target's baseline, and on
/// x86-64 once more for AVX2, and chosen at run time. Arrays use [`with_simd`](super::with_simd).
///
/// `fn name<V>(..)` gives the body the path's [`Vector`](super::Vector) type, and
/// `fn name[T: Bound](..)` or `fn name<V>[T: Bound](..)` makes it generic as well; `[T: Bound; N]`
/// adds a `const N: usize`. With `extern "C"` in front, an export of the same signature
/// jumps to the body. Only what is inlined into the body gets the tuned instructions, so its
/// helpers are `#[inline(always)]`.
macro_rules! dispatch {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis $(extern $abi:literal)? fn $name:ident $(<$vector:ident>)? $([$($generic:ident: $bound:path),+ $(; $($count:ident),+)?])?
            ($($arg:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block
    )+) => {$(
        $(#[$attribute])*
        #[inline(always)]
        #[allow(unsafe_code)]
        $visibility fn $name$(<$($generic: $bound),+ $($(, const $count: usize)+)?>)?($($arg: $type),*) $(-> $result)? {
            #[cfg(target_arch = "x86_64")]
            #[inline(never)]
            #[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt")]
            $(extern $abi)? fn tuned$(<$($generic: $bound),+ $($(, const $count: usize)+)?>)?($($arg: $type),*) $(-> $result)? {
                $(type $vector = $crate::lanes::avx2::Avx2;)?
                $crate::lanes::hint::align_function();
                // SAFETY: both calls below come after a look at the chosen path.
                unsafe { $crate::lanes::CpuPath::assume_avx2() };
                $body
            }

            #[inline(never)]
            #[cfg_attr(target_arch = "x86_64", cold)]
            $(extern $abi)? fn portable$(<$($generic: $bound),+ $($(, const $count: usize)+)?>)?($($arg: $type),*) $(-> $result)? {
                #[cfg(target_arch = "x86_64")]
                if $crate::lanes::CpuPath::current() != $crate::lanes::CpuPath::Portable {
                    // SAFETY: another path is chosen only on a CPU with these features.
                    return unsafe { tuned$(::<$($generic),+ $($(, $count)+)?>)?($($arg),*) };
                }
                $(type $vector = $crate::lanes::Baseline;)?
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
