//! A hint for integer code.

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
