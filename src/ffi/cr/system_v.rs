//! The `long double` exports for the x87 format under the System V ABI.
//!
//! That ABI passes the type in 16 bytes of stack and returns it in st(0). No Rust type is passed in that way, so
//! each export is a shim in assembly. Loading 80 bits is exact and raises nothing.

use std::arch::naked_asm;
use std::ffi::c_int;

use super::format::Format;
use super::list::each_function;
use super::x87::{direction, report};
use crate::f80::{Stages, Truncated, fast_binary, fast_unary, finish};
use crate::{Dd, F80};

/// Stands for C's `long double` in a signature. Rust cannot call a function that has it.
#[repr(C)]
pub struct LongDouble([u8; 16]);

extern "C" fn start_unary<F: Stages<1>>(x: F80) -> Truncated {
    fast_unary::<F>(x)
}

extern "C" fn start_binary<F: Stages<2>>(a: F80, b: F80) -> Truncated {
    fast_binary::<F>(a, b)
}

/// Finishes a call that the shim could not finish. `function` has no bytes, so the shim passes nothing for it.
extern "C" fn finish_call<F: Stages<K>, const K: usize>(
    x: &[F80; K],
    fast: Truncated,
    control: u16,
    function: F,
) -> F80 {
    const { assert!(size_of::<F>() == 0) };
    report(finish(function, *x, fast, direction(control)))
}

/// A shim's body, for a function of one argument or of two.
///
/// It loads the arguments from `[rsp + 32]` on, and calls the fast path. The usual call ends there:
/// its [`Truncated`] result rounds to nearest without a carry. Any other goes to [`finish_call`].
macro_rules! shim {
    ($function:ty, $x:ident) => {
        shim!(@ start_unary::<$function>, finish_call::<$function, 1>)
    };
    ($function:ty, $a:ident, $b:ident) => {
        shim!(
            @ start_binary::<$function>,
            finish_call::<$function, 2>,
            "mov rdx, qword ptr [rsp + 48]",
            "movzx ecx, word ptr [rsp + 56]"
        )
    };
    (@ $fast:path, $finish:path $(, $load_second:literal)*) => {
        naked_asm!(
            ".cfi_startproc",
            ".p2align 6",
            "sub rsp, 24",
            ".cfi_adjust_cfa_offset 24",
            "mov rdi, qword ptr [rsp + 32]",
            "movzx esi, word ptr [rsp + 40]",
            $($load_second,)*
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

/// Makes each line a naked function whose body is the [`shim`] of that elementary function.
macro_rules! shims {
    ($(
        #[doc = $doc:literal]
        fn $name:ident, $_double:ident, $_quad:ident, $_f80:ident, $_f128:ident($($x:ident),+) = $function:ident;
    )+) => {$(
        #[doc = concat!($doc, ", correctly rounded in the caller's mode.")]
        #[unsafe(naked)]
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name($($x: LongDouble),+) -> LongDouble {
            shim!(crate::elementary::$function, $($x),+)
        }
    )+};
}

each_function!(shims);

/// # Safety
/// Each pointer is null or writable.
unsafe extern "C" fn sincos_body(sine: *mut F80, cosine: *mut F80, x: F80) {
    // SAFETY: the caller's promise.
    unsafe { Format::sincos(x, sine, cosine) }
}

/// Stores `cr_sinl(x)` in `sine` and `cr_cosl(x)` in `cosine`, each unless it is null.
#[unsafe(naked)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cr_sincosl(x: LongDouble, sine: *mut LongDouble, cosine: *mut LongDouble) {
    naked_asm!(
        ".cfi_startproc",
        "mov rdx, qword ptr [rsp + 8]",
        "movzx ecx, word ptr [rsp + 16]",
        "jmp {body}",
        ".cfi_endproc",
        body = sym sincos_body,
    )
}

/// A shim's body that calls `body`, and returns its [`F80`] as a `long double`. The instructions
/// `load` come first, and find a `long double` argument at `[rsp + 32]`.
macro_rules! return_from {
    ($body:path $(, $load:literal)*) => {
        naked_asm!(
            ".cfi_startproc",
            "sub rsp, 24",
            ".cfi_adjust_cfa_offset 24",
            $($load,)*
            "call {body}",
            "mov qword ptr [rsp], rax",
            "mov word ptr [rsp + 8], dx",
            "fld tbyte ptr [rsp]",
            "add rsp, 24",
            ".cfi_adjust_cfa_offset -24",
            "ret",
            ".cfi_endproc",
            body = sym $body,
        )
    };
}

/// # Safety
/// `sign` is null or writable.
unsafe extern "C" fn lgamma_r_body(sign: *mut c_int, x: F80) -> F80 {
    // SAFETY: the caller's promise.
    unsafe { Format::lgamma_r(x, sign) }
}

/// `cr_lgammal(x)`, and the sign of the gamma function.
/// `*sign` becomes -1 where that function is negative and at -0, and otherwise 1. `sign` may be null.
#[unsafe(naked)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cr_lgammal_r(x: LongDouble, sign: *mut c_int) -> LongDouble {
    return_from!(
        lgamma_r_body,
        "mov rsi, qword ptr [rsp + 32]",
        "movzx edx, word ptr [rsp + 40]"
    )
}

extern "C" fn to_dd_body(x: F80) -> Dd {
    x.to_dd()
}

/// `x` as a double-double, as `f80_to_dd` or `f128_to_dd` gives it. Raises no exception.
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
    unsafe { Format::from_dd(x, rounding, distance) }
}

/// `x.hi + x.lo` correctly rounded in the direction `rounding`, with the distance to the rounding
/// boundary, as `f80_from_dd`, `dd_round_to_double` or `dd_to_float128` gives them for its format.
/// Raises no exception.
#[unsafe(naked)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dd_to_long_double(
    x: Dd,
    rounding: c_int,
    distance: *mut u64,
) -> LongDouble {
    return_from!(from_dd_body)
}
