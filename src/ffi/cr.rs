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

use libc::{EDOM, ERANGE};

use super::f80::{f80_from_dd, f80_to_dd};
use crate::elementary::{
    Acos, Acosh, Asin, Asinh, Atan, Atan2, Atanh, Cbrt, Cos, Cosh, Exp, Exp2, Exp10, Expm1, Hypot,
    Log, Log1p, Log2, Log10, Pow, Rsqrt, Sin, Sinh, Tan, Tanh,
};
use crate::f80::{Outcome, Stages, Truncated, fast_binary, fast_unary, finish, unary};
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
            *libc::__errno_location() = error;
        }
        asm!("divss {}, {}", inout(xmm_reg) dividend => _, in(xmm_reg) divisor, options(nomem, nostack));
    }
    value
}

extern "C" fn start_unary<F: Stages<1>>(x: F80) -> Truncated {
    fast_unary::<F>(x)
}

extern "C" fn start_binary<F: Stages<2>>(a: F80, b: F80) -> Truncated {
    fast_binary::<F>(a, b)
}

/// Ends a call that the shim could not. `function` has no bytes, so the shim passes nothing for it.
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
            ".p2align 6",
            ".cfi_startproc",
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
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident),+) = $function:ty;)+) => {$(
        $(#[$doc])*
        #[unsafe(naked)]
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name($($argument: LongDouble),+) -> LongDouble {
            shim!($function, $($argument),+)
        }
    )+};
}

shims! {
    /// e to the power `x`, correctly rounded in the caller's mode.
    fn cr_expl(x) = Exp;
    /// 2 to the power `x`, correctly rounded in the caller's mode.
    fn cr_exp2l(x) = Exp2;
    /// 10 to the power `x`, correctly rounded in the caller's mode.
    fn cr_exp10l(x) = Exp10;
    /// e to the power `x`, minus 1, correctly rounded in the caller's mode.
    fn cr_expm1l(x) = Expm1;
    /// The natural logarithm of `x`, correctly rounded in the caller's mode.
    fn cr_logl(x) = Log;
    /// The base-2 logarithm of `x`, correctly rounded in the caller's mode.
    fn cr_log2l(x) = Log2;
    /// The base-10 logarithm of `x`, correctly rounded in the caller's mode.
    fn cr_log10l(x) = Log10;
    /// The natural logarithm of `1 + x`, correctly rounded in the caller's mode.
    fn cr_log1pl(x) = Log1p;
    /// `x` to the power `y`, correctly rounded in the caller's mode.
    fn cr_powl(x, y) = Pow;
    /// The cube root of `x`, correctly rounded in the caller's mode.
    fn cr_cbrtl(x) = Cbrt;
    /// The reciprocal of the square root of `x`, correctly rounded in the caller's mode.
    fn cr_rsqrtl(x) = Rsqrt;
    /// The square root of `x * x + y * y`, correctly rounded in the caller's mode.
    fn cr_hypotl(x, y) = Hypot;
    /// The sine of `x`, correctly rounded in the caller's mode.
    fn cr_sinl(x) = Sin;
    /// The cosine of `x`, correctly rounded in the caller's mode.
    fn cr_cosl(x) = Cos;
    /// The tangent of `x`, correctly rounded in the caller's mode.
    fn cr_tanl(x) = Tan;
    /// The arcsine of `x`, correctly rounded in the caller's mode.
    fn cr_asinl(x) = Asin;
    /// The arccosine of `x`, correctly rounded in the caller's mode.
    fn cr_acosl(x) = Acos;
    /// The arctangent of `x`, correctly rounded in the caller's mode.
    fn cr_atanl(x) = Atan;
    /// The angle of the point `(x, y)`, from -pi to pi, correctly rounded in the caller's mode.
    fn cr_atan2l(y, x) = Atan2;
    /// The hyperbolic sine of `x`, correctly rounded in the caller's mode.
    fn cr_sinhl(x) = Sinh;
    /// The hyperbolic cosine of `x`, correctly rounded in the caller's mode.
    fn cr_coshl(x) = Cosh;
    /// The hyperbolic tangent of `x`, correctly rounded in the caller's mode.
    fn cr_tanhl(x) = Tanh;
    /// The inverse hyperbolic sine of `x`, correctly rounded in the caller's mode.
    fn cr_asinhl(x) = Asinh;
    /// The inverse hyperbolic cosine of `x`, correctly rounded in the caller's mode.
    fn cr_acoshl(x) = Acosh;
    /// The inverse hyperbolic tangent of `x`, correctly rounded in the caller's mode.
    fn cr_atanhl(x) = Atanh;
}

/// # Safety
/// Each pointer is null or writable.
unsafe extern "C" fn sincos_body(sine: *mut F80, cosine: *mut F80, x: F80, control: u16) {
    let mode = direction(control);
    let results = [(unary(Sin, x, mode), sine), (unary(Cos, x, mode), cosine)];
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
