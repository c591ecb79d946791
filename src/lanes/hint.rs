//! Hints that change no result, but steer the compiler or the cache.

/// The same limbs, each read on its own.
///
/// A C caller copies four limbs in one piece or in halves. A load that spans two recent stores waits
/// for both to retire, which costs more than the arithmetic. So the limbs are read one by one and
/// written at once, whatever the vectoriser would prefer.
#[inline(always)]
pub(crate) fn singly([a, b, c, d]: [f64; 4]) -> [f64; 4] {
    [hide(a), hide(b), hide(c), hide(d)]
}

/// The same double, of which the compiler knows nothing.
#[inline(always)]
pub(super) fn hide(#[allow(unused_mut)] mut x: f64) -> f64 {
    // SAFETY: no instruction runs.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        std::arch::asm!("/* {} */", inout(xmm_reg) x, options(pure, nomem, nostack, preserves_flags));
    }
    x
}

/// Starts the calling function on a cache line, by raising the alignment of its section. A function
/// of a dozen instructions is a tenth slower across two lines.
#[inline(always)]
pub(crate) fn align_function() {
    // SAFETY: at most a one-byte no-op runs.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        std::arch::asm!(".p2align 6, , 1", options(nomem, nostack, preserves_flags))
    };
}

/// The same word, of which the compiler knows nothing.
///
/// It keeps two shifts and an or from becoming one double shift, which AMD processors run from
/// microcode at twice the cost.
#[inline(always)]
pub(crate) fn opaque(#[allow(unused_mut)] mut word: u64) -> u64 {
    // SAFETY: no instruction runs.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        std::arch::asm!("/* {} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags));
    }
    word
}

/// The same reference, of whose target the compiler knows nothing.
///
/// Constants are then read from memory by the instructions that use them. Otherwise each word takes an
/// instruction of its own on x86-64, and four on AArch64.
#[inline(always)]
pub(crate) fn unseen<T>(value: &T) -> &T {
    #[allow(unused_mut)]
    let mut pointer = std::ptr::from_ref(value);
    // SAFETY: no instruction runs.
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    #[allow(clippy::pointers_in_nomem_asm_block)]
    unsafe {
        std::arch::asm!("/* {} */", inout(reg) pointer, options(pure, nomem, nostack, preserves_flags));
    }
    // SAFETY: the pointer is still the reference.
    unsafe { &*pointer }
}

/// Moves the calling branch out of line, so that the other one takes no jump.
#[cold]
#[inline(always)]
pub(crate) fn rarely() {}

/// Asks for element `index` of `values` to be brought into the cache. It may lie past their end.
#[inline(always)]
pub(crate) fn prefetch<T>(values: &[T], index: usize) {
    #[allow(unused_variables)]
    let address = values.as_ptr().wrapping_add(index);
    // SAFETY: every x86-64 CPU has the instruction, and it faults at no address.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    // SAFETY: likewise.
    #[cfg(target_arch = "aarch64")]
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) address.addr(), options(nomem, nostack, preserves_flags));
    }
}
