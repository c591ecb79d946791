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
use crate::f80::{
    Binary, Outcome, Truncated, Unary, each_function, fast_binary, fast_unary, finish_binary,
    finish_unary, functions, unary,
};
use crate::{Dd, F80, Flags, Rounding};

/// Stands for C's `long double` in a signature. Rust cannot call a function that has it.
#[repr(C)]
pub struct LongDouble([u8; 16]);

/// The direction in an x87 control word.
fn direction(control: u16) -> Rounding {
    Rounding::ALL[usize::from(control >> 10 & 3)]
}

/// Raises the exceptions of `outcome`, sets `errno` and returns the value.
///
/// Each exception comes from an SSE operation that raises it, so an unmasked one traps.
#[inline]
fn report(outcome: Outcome) -> F80 {
    const EDOM: c_int = 33;
    const ERANGE: c_int = 34;
    unsafe extern "C" {
        safe fn __errno_location() -> *mut c_int;
    }

    let (value, flags) = outcome.split();
    let (dividend, divisor, error): (f32, f32, _) = match flags {
        Flags::INEXACT => (1.0, 3.0, None),
        Flags::NONE => return value,
        Flags::INVALID => (0.0, 0.0, outcome.is_domain_error().then_some(EDOM)),
        Flags::DIVIDE_BY_ZERO => (1.0, 0.0, Some(ERANGE)),
        _ if flags.contains(Flags::OVERFLOW) => (f32::MAX, f32::MIN_POSITIVE, Some(ERANGE)),
        _ => (f32::MIN_POSITIVE, f32::MAX, Some(ERANGE)),
    };
    // SAFETY: the C library returns this thread's `errno`, and the division changes one register
    // and the exception flags.
    unsafe {
        if let Some(error) = error {
            *__errno_location() = error;
        }
        asm!("divss {}, {}", inout(xmm_reg) dividend => _, in(xmm_reg) divisor, options(nomem, nostack));
    }
    value
}

/// A shim's body. `$load` puts the arguments of `$fast` in registers, from `[rsp + 32]` on.
///
/// The usual call ends here: its [`Truncated`] result rounds to nearest without a carry. Any other
/// goes to `$finish`.
macro_rules! shim {
    ($fast:path, $finish:path, $($load:literal),+) => {
        naked_asm!(
            ".p2align 6",
            ".cfi_startproc",
            "sub rsp, 24",
            ".cfi_adjust_cfa_offset 24",
            $($load,)+
            "call {fast}",
            "fnstcw word ptr [rsp + 16]",
            "mov rsi, rax",
            "bt rdx, 63",
            "adc rax, 0",
            "jns 3f",
            "test word ptr [rsp + 16], 0xc00",
            "jnz 3f",
            // Converting 2^31 - 1 to a float raises inexact.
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
            "lea rdi, [rsp + 32]",
            "movzx ecx, word ptr [rsp + 16]",
            "call {finish}",
            "jmp 2b",
            ".cfi_endproc",
            fast = sym $fast,
            finish = sym $finish,
        )
    };
}

extern "C" fn unary_start<F: Unary>(x: F80) -> Truncated {
    fast_unary::<F>(x)
}

extern "C" fn binary_start<F: Binary>(a: F80, b: F80) -> Truncated {
    fast_binary::<F>(a, b)
}

extern "C" fn unary_finish<F: Unary>(&x: &F80, fast: Truncated, control: u16) -> F80 {
    report(finish_unary::<F>(x, fast, direction(control)))
}

extern "C" fn binary_finish<F: Binary>(&[a, b]: &[F80; 2], fast: Truncated, control: u16) -> F80 {
    report(finish_binary::<F>(a, b, fast, direction(control)))
}

macro_rules! export {
    ($function:ident, $name:ident($x:ident), $what:literal) => {
        #[doc = concat!($what, ", correctly rounded in the caller's mode.")]
        #[unsafe(naked)]
        #[unsafe(export_name = concat!("cr_", stringify!($name), "l"))]
        pub unsafe extern "C" fn $name($x: LongDouble) -> LongDouble {
            shim!(
                unary_start::<functions::$function>,
                unary_finish::<functions::$function>,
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
                binary_start::<functions::$function>,
                binary_finish::<functions::$function>,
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
unsafe extern "C" fn sincos_body(sine: *mut F80, cosine: *mut F80, x: F80, control: u16) {
    let mode = direction(control);
    let results = [
        (unary::<functions::Sin>(x, mode), sine),
        (unary::<functions::Cos>(x, mode), cosine),
    ];
    for (outcome, output) in results {
        let value = report(outcome);
        if !output.is_null() {
            // SAFETY: the caller's promise.
            unsafe { output.write(value) };
        }
    }
}

/// Stores `cr_sinl(x)` in `sine` and `cr_cosl(x)` in `cosine`, each unless it is null.
#[unsafe(naked)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cr_sincosl(x: LongDouble, sine: *mut LongDouble, cosine: *mut LongDouble) {
    naked_asm!(
        ".cfi_startproc",
        "mov rdx, qword ptr [rsp + 8]",
        "movzx ecx, word ptr [rsp + 16]",
        "fnstcw word ptr [rsp - 8]",
        "movzx r8d, word ptr [rsp - 8]",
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
