//! Correctly rounded `long double` functions, where that is the x87 80-bit format.
//!
//! They round in the caller's mode, raise the exceptions of C's Annex F, and set `errno` to `EDOM`
//! on a domain error and to `ERANGE` at a pole, on overflow and on underflow. Flush-to-zero and the
//! x87 precision do not affect them.

// Rust has no `long double`, so each export is a naked shim. The System V ABI passes the type in 16
// bytes of stack and returns it in st(0). Loading 80 bits is exact and raises nothing.
#![allow(clippy::missing_safety_doc)]

use std::arch::{asm, naked_asm};
use std::ffi::c_int;

use super::f80::{f80_from_dd, f80_to_dd};
use crate::f80::{Binary, Direction, Outcome, Unary, binary, each_function, functions, unary};
use crate::{Dd, F80, Flags};

/// Stands for C's `long double` in a signature. Rust cannot call a function that has it.
#[repr(C)]
pub struct LongDouble([u8; 16]);

/// Raises the exceptions of `outcome`, sets `errno` and returns `outcome`.
///
/// Each exception comes from an SSE operation that raises it, so an unmasked one traps.
#[cold]
extern "C" fn report(outcome: Outcome) -> Outcome {
    const EDOM: c_int = 33;
    const ERANGE: c_int = 34;
    unsafe extern "C" {
        safe fn __errno_location() -> *mut c_int;
    }

    let flags = outcome.split().1;
    let (dividend, divisor, error): (f32, f32, _) = if flags.contains(Flags::INVALID) {
        (0.0, 0.0, outcome.is_domain_error().then_some(EDOM))
    } else if flags.contains(Flags::DIVIDE_BY_ZERO) {
        (1.0, 0.0, Some(ERANGE))
    } else if flags.contains(Flags::OVERFLOW) {
        (f32::MAX, f32::MIN_POSITIVE, Some(ERANGE))
    } else if flags.contains(Flags::UNDERFLOW) {
        (f32::MIN_POSITIVE, f32::MAX, Some(ERANGE))
    } else {
        return outcome;
    };
    // SAFETY: the C library returns this thread's `errno`, and the division changes one register
    // and the exception flags.
    unsafe {
        if let Some(error) = error {
            *__errno_location() = error;
        }
        asm!("divss {}, {}", inout(xmm_reg) dividend => _, in(xmm_reg) divisor, options(nomem, nostack));
    }
    outcome
}

/// A shim's body: `$load` puts the arguments of `$body` in registers, and finds the first
/// `long double` at `[rsp + 32]`.
macro_rules! shim {
    ($body:path, $($load:literal),+) => {
        naked_asm!(
            ".cfi_startproc",
            "sub rsp, 24",
            ".cfi_adjust_cfa_offset 24",
            $($load,)+
            "call {body}",
            "mov ecx, edx",
            "shr ecx, 16",
            "cmp ecx, {inexact}",
            "jne 3f",
            // The usual case: raise inexact by converting 2^31 - 1 to a float.
            "mov ecx, 0x7fffffff",
            "movd xmm0, ecx",
            "cvtdq2ps xmm0, xmm0",
            "2:",
            "mov qword ptr [rsp], rax",
            "mov word ptr [rsp + 8], dx",
            "fld tbyte ptr [rsp]",
            "add rsp, 24",
            ".cfi_adjust_cfa_offset -24",
            "ret",
            ".cfi_adjust_cfa_offset 24",
            "3:",
            "mov rdi, rax",
            "mov rsi, rdx",
            "call {report}",
            "jmp 2b",
            ".cfi_endproc",
            body = sym $body,
            report = sym report,
            inexact = const Flags::INEXACT.bits(),
        )
    };
}

extern "C" fn unary_body<F: Unary>(x: F80) -> Outcome {
    unary::<F>(x, Direction::Current)
}

extern "C" fn binary_body<F: Binary>(a: F80, b: F80) -> Outcome {
    binary::<F>(a, b, Direction::Current)
}

macro_rules! export {
    ($function:ident, $name:ident($x:ident), $what:literal) => {
        #[doc = concat!($what, ", correctly rounded in the caller's mode.")]
        #[unsafe(naked)]
        #[unsafe(export_name = concat!("cr_", stringify!($name), "l"))]
        pub unsafe extern "C" fn $name($x: LongDouble) -> LongDouble {
            shim!(
                unary_body::<functions::$function>,
                "mov rdi, qword ptr [rsp + 32]",
                "movzx esi, word ptr [rsp + 40]"
            )
        }
    };
    ($function:ident, $name:ident($a:ident, $b:ident), $what:literal) => {
        #[doc = concat!($what, ", correctly rounded in the caller's mode.")]
        #[unsafe(naked)]
        #[unsafe(export_name = concat!("cr_", stringify!($name), "l"))]
        pub unsafe extern "C" fn $name($a: LongDouble, $b: LongDouble) -> LongDouble {
            shim!(
                binary_body::<functions::$function>,
                "mov rdi, qword ptr [rsp + 32]",
                "movzx esi, word ptr [rsp + 40]",
                "mov rdx, qword ptr [rsp + 48]",
                "movzx ecx, word ptr [rsp + 56]"
            )
        }
    };
}

each_function!(export);

/// # Safety
/// Each pointer is null or writable.
unsafe extern "C" fn sincos_body(x: F80, sin: *mut F80, cos: *mut F80) {
    let mode = Direction::Current;
    let results = [
        (unary::<functions::Sin>(x, mode), sin),
        (unary::<functions::Cos>(x, mode), cos),
    ];
    for (outcome, output) in results {
        let (value, flags) = report(outcome).split();
        // SAFETY: the caller's promise; the division changes one register and the exception flags.
        unsafe {
            if flags == Flags::INEXACT {
                asm!("divss {}, {}", inout(xmm_reg) 1f32 => _, in(xmm_reg) 3f32, options(nomem, nostack));
            }
            if !output.is_null() {
                output.write(value);
            }
        }
    }
}

/// Stores `cr_sinl(x)` in `sine` and `cr_cosl(x)` in `cosine`, each unless it is null.
#[unsafe(naked)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cr_sincosl(x: LongDouble, sine: *mut LongDouble, cosine: *mut LongDouble) {
    naked_asm!(
        ".cfi_startproc",
        "mov rdx, rdi",
        "mov rcx, rsi",
        "mov rdi, qword ptr [rsp + 8]",
        "movzx esi, word ptr [rsp + 16]",
        "jmp {body}",
        ".cfi_endproc",
        body = sym sincos_body,
    )
}

extern "C" fn to_dd_body(x: F80) -> Dd {
    f80_to_dd(x)
}

/// `x` as a double-double, as `f80_to_dd` gives it. Raises no exception.
#[unsafe(naked)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dd_from_long_double(x: LongDouble) -> Dd {
    naked_asm!(
        ".cfi_startproc",
        "mov rdi, qword ptr [rsp + 8]",
        "movzx esi, word ptr [rsp + 16]",
        "jmp {body}",
        ".cfi_endproc",
        body = sym to_dd_body,
    )
}

/// # Safety
/// `distance` is null or writable.
unsafe extern "C" fn from_dd_body(x: Dd, rounding: c_int, distance: *mut u64) -> F80 {
    // SAFETY: the caller's promise.
    unsafe { f80_from_dd(x, rounding, std::ptr::null_mut(), distance) }
}

/// `x.hi + x.lo` correctly rounded in the direction `rounding`, with the distance to the rounding
/// boundary, as `f80_from_dd` gives them. Raises no exception.
#[unsafe(naked)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dd_to_long_double(
    x: Dd,
    rounding: c_int,
    distance: *mut u64,
) -> LongDouble {
    naked_asm!(
        ".cfi_startproc",
        "sub rsp, 24",
        ".cfi_adjust_cfa_offset 24",
        "call {body}",
        "mov qword ptr [rsp], rax",
        "mov word ptr [rsp + 8], dx",
        "fld tbyte ptr [rsp]",
        "add rsp, 24",
        ".cfi_adjust_cfa_offset -24",
        "ret",
        ".cfi_endproc",
        body = sym from_dd_body,
    )
}
