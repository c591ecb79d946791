//! What the Shewchuk replacement needs besides the `pred_` functions. No generated header declares
//! these: cmake/predicates.cmake and compat/predicates give them their public names.

use std::cell::Cell;
use std::ffi::c_int;

use super::{slice, slice_mut};
use crate::expansion::classic::{self, Term};
use crate::lanes::dispatch;
use crate::predicates::single::{narrow, widen};
use crate::predicates::{self, exact};

// SAFETY, for every block below: the C caller passes arrays of the stated lengths, or null pointers.

/// The symbol of the C function `name`, which on Apple's systems starts with an underscore.
#[cfg(target_vendor = "apple")]
macro_rules! symbol {
    ($name:ident) => {
        concat!("_", stringify!($name))
    };
}
#[cfg(not(any(target_vendor = "apple", target_family = "wasm")))]
use stringify as symbol;

/// Defines `extern "C"` functions, each `name = body;` under the signature that it has.
///
/// Their symbols come from assembly. Such a symbol is in cargo's archive, but is not exported from its
/// shared library, which so holds only what the headers declare. WebAssembly has no stable assembly, and
/// exports them.
macro_rules! export_to_archive {
    ($(
        fn $parameters:tt -> $result:ty { $($name:ident = $body:expr;)+ }
    )+) => {$($(
        #[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
        unsafe extern "C" fn $name $parameters -> $result {
            $body
        }
        #[cfg(not(target_family = "wasm"))]
        std::arch::global_asm!(
            concat!(".globl ", symbol!($name)),
            concat!(".set ", symbol!($name), ", {}"),
            sym $name,
        );
    )+)+};
}

export_to_archive! {
    // Every form of `exactinit`. It ignores its arguments, and returns 2^-53 to those who expect it.
    fn() -> f64 { lastbit_exactinit = f64::EPSILON / 2.0; }

    fn(a: Point<f32, 2>, b: Point<f32, 2>, c: Point<f32, 2>) -> f32 {
        lastbit_orient2d_float = single(|| Some(predicates::orient2d(&wide(a)?, &wide(b)?, &wide(c)?)));
        lastbit_orient2dexact_float = single(|| Some(exact::orient2d(&wide(a)?, &wide(b)?, &wide(c)?)));
    }
    fn(a: Point<f32, 3>, b: Point<f32, 3>, c: Point<f32, 3>, d: Point<f32, 3>) -> f32 {
        lastbit_orient3d_float = single(|| Some(predicates::orient3d(&wide(a)?, &wide(b)?, &wide(c)?, &wide(d)?)));
        lastbit_orient3dexact_float = single(|| Some(exact::orient3d(&wide(a)?, &wide(b)?, &wide(c)?, &wide(d)?)));
    }
    fn(a: Point<f32, 2>, b: Point<f32, 2>, c: Point<f32, 2>, d: Point<f32, 2>) -> f32 {
        lastbit_incircle_float = single(|| Some(predicates::incircle(&wide(a)?, &wide(b)?, &wide(c)?, &wide(d)?)));
        lastbit_incircleexact_float = single(|| Some(exact::incircle(&wide(a)?, &wide(b)?, &wide(c)?, &wide(d)?)));
    }
    fn(a: Point<f32, 3>, b: Point<f32, 3>, c: Point<f32, 3>, d: Point<f32, 3>, e: Point<f32, 3>) -> f32 {
        lastbit_insphere_float =
            single(|| Some(predicates::insphere(&wide(a)?, &wide(b)?, &wide(c)?, &wide(d)?, &wide(e)?)));
        lastbit_insphereexact_float =
            single(|| Some(exact::insphere(&wide(a)?, &wide(b)?, &wide(c)?, &wide(d)?, &wide(e)?)));
    }
    fn(
        a: Point<f32, 3>, b: Point<f32, 3>, c: Point<f32, 3>, d: Point<f32, 3>, e: Point<f32, 3>,
        ha: f32, hb: f32, hc: f32, hd: f32, he: f32,
    ) -> f32 {
        lastbit_orient4d_float = single(|| Some(predicates::orient4d(
            &wide(a)?, &wide(b)?, &wide(c)?, &wide(d)?, &wide(e)?,
            widen(ha), widen(hb), widen(hc), widen(hd), widen(he),
        )));
        lastbit_orient4dexact_float = single(|| Some(exact::orient4d(
            &wide(a)?, &wide(b)?, &wide(c)?, &wide(d)?, &wide(e)?,
            widen(ha), widen(hb), widen(hc), widen(hd), widen(he),
        )));
    }

    // Gmsh's `orient2dExact` and `orient3dExact`: the determinant as an expansion in `h`, which has room
    // for 12 or 96 terms.
    fn(a: Point<f64, 2>, b: Point<f64, 2>, c: Point<f64, 2>, h: *mut f64) -> c_int {
        lastbit_orient2d_terms = {
            let [a, b, c] = [a, b, c].map(|point| point.unwrap_or(&[f64::NAN; 2]));
            unsafe { write_reversed(h, 12, predicates::terms::orient2d(a, b, c)) }
        };
    }
    fn(a: Point<f64, 3>, b: Point<f64, 3>, c: Point<f64, 3>, d: Point<f64, 3>, h: *mut f64) -> c_int {
        lastbit_orient3d_terms = {
            let [a, b, c, d] = [a, b, c, d].map(|point| point.unwrap_or(&[f64::NAN; 3]));
            unsafe { write_reversed(h, 96, predicates::terms::orient3d(a, b, c, d)) }
        };
    }

    fn(n: c_int, e: *const f64, b: f64, h: *mut f64) -> c_int {
        lastbit_grow_expansion = unsafe { grow::<_, false>(n, e, b, h) };
        lastbit_grow_expansion_zeroelim = unsafe { grow::<_, true>(n, e, b, h) };
        lastbit_scale_expansion = unsafe { scale(n, e, b, h, scale_all) };
        lastbit_scale_expansion_zeroelim = unsafe { scale(n, e, b, h, scale_compact) };
    }
    fn(m: c_int, e: *const f64, n: c_int, f: *const f64, h: *mut f64) -> c_int {
        lastbit_expansion_sum = unsafe { add(m, e, n, f, h, classic::sum::<_, false>) };
        lastbit_expansion_sum_zeroelim1 = unsafe { add(m, e, n, f, h, classic::sum::<_, true>) };
        lastbit_expansion_sum_zeroelim2 = unsafe { add(m, e, n, f, h, classic::sum::<_, true>) };
        lastbit_fast_expansion_sum = unsafe { add(m, e, n, f, h, classic::fast_sum::<_, false>) };
        lastbit_fast_expansion_sum_zeroelim = unsafe { add(m, e, n, f, h, classic::fast_sum::<_, true>) };
        lastbit_linear_expansion_sum = unsafe { add(m, e, n, f, h, classic::linear_sum::<_, false>) };
        lastbit_linear_expansion_sum_zeroelim = unsafe { add(m, e, n, f, h, classic::linear_sum::<_, true>) };
    }
    fn(n: c_int, e: *const f64, h: *mut f64) -> c_int { lastbit_compress = unsafe { compress(n, e, h) }; }
    fn(n: c_int, e: *const f64) -> f64 { lastbit_estimate = classic::estimate(unsafe { terms(n, e) }); }

    fn(n: c_int, e: *const f32, b: f32, h: *mut f32) -> c_int {
        lastbit_grow_expansion_float = unsafe { grow::<_, false>(n, e, b, h) };
        lastbit_grow_expansion_zeroelim_float = unsafe { grow::<_, true>(n, e, b, h) };
        lastbit_scale_expansion_float = unsafe { scale(n, e, b, h, scale_all) };
        lastbit_scale_expansion_zeroelim_float = unsafe { scale(n, e, b, h, scale_compact) };
    }
    fn(m: c_int, e: *const f32, n: c_int, f: *const f32, h: *mut f32) -> c_int {
        lastbit_expansion_sum_float = unsafe { add(m, e, n, f, h, classic::sum::<_, false>) };
        lastbit_expansion_sum_zeroelim1_float = unsafe { add(m, e, n, f, h, classic::sum::<_, true>) };
        lastbit_expansion_sum_zeroelim2_float = unsafe { add(m, e, n, f, h, classic::sum::<_, true>) };
        lastbit_fast_expansion_sum_float = unsafe { add(m, e, n, f, h, classic::fast_sum::<_, false>) };
        lastbit_fast_expansion_sum_zeroelim_float = unsafe { add(m, e, n, f, h, classic::fast_sum::<_, true>) };
        lastbit_linear_expansion_sum_float = unsafe { add(m, e, n, f, h, classic::linear_sum::<_, false>) };
        lastbit_linear_expansion_sum_zeroelim_float = unsafe { add(m, e, n, f, h, classic::linear_sum::<_, true>) };
    }
    fn(n: c_int, e: *const f32, h: *mut f32) -> c_int { lastbit_compress_float = unsafe { compress(n, e, h) }; }
    fn(n: c_int, e: *const f32) -> f32 { lastbit_estimate_float = classic::estimate(unsafe { terms(n, e) }); }
}

/// A pointer to `D` coordinates, which may be null.
type Point<'a, T, const D: usize> = Option<&'a [T; D]>;

#[inline(always)]
fn wide<const D: usize>(point: Point<f32, D>) -> Option<[f64; D]> {
    Some(point?.map(widen))
}

/// The result of `predicate` as a float, or NaN if it met a null point.
#[inline(always)]
fn single(predicate: impl FnOnce() -> Option<f64>) -> f32 {
    predicate().map_or(f32::NAN, narrow)
}

/// Writes the first `room` of `terms` to `h`, last first. Returns their number, or 0 if `h` is null.
unsafe fn write_reversed(h: *mut f64, room: usize, terms: impl Iterator<Item = f64>) -> c_int {
    let Ok(h) = (unsafe { slice_mut(h, room) }) else {
        return 0;
    };
    let mut length = 0;
    for (slot, term) in h.iter_mut().zip(terms) {
        *slot = term;
        length += 1;
    }
    h[..length].reverse();
    length as c_int
}

/// The `n` terms at `pointer`, as cells since arrays may coincide. A negative `n` or a null pointer has none.
unsafe fn terms<'a, T>(n: c_int, pointer: *const T) -> &'a [Cell<T>] {
    unsafe { slice(pointer.cast(), n.max(0) as usize) }.unwrap_or_default()
}

/// Lets `operation` write up to `room` terms to `h`. Returns their number, or 0 if `h` is null.
#[inline(always)]
unsafe fn write<T>(h: *mut T, room: usize, operation: impl FnOnce(&[Cell<T>]) -> usize) -> c_int {
    unsafe { slice(h.cast_const().cast(), room) }.map_or(0, operation) as c_int
}

dispatch! {
    fn scale_all[T: Term](e: &[Cell<T>], b: T, h: &[Cell<T>]) -> usize {
        classic::scale::<T, false>(e, b, h)
    }

    fn scale_compact[T: Term](e: &[Cell<T>], b: T, h: &[Cell<T>]) -> usize {
        classic::scale::<T, true>(e, b, h)
    }
}

#[inline(always)]
unsafe fn grow<T: Term, const COMPACT: bool>(n: c_int, e: *const T, b: T, h: *mut T) -> c_int {
    let e = unsafe { terms(n, e) };
    unsafe { write(h, e.len() + 1, |h| classic::grow::<T, COMPACT>(e, b, h)) }
}

#[inline(always)]
unsafe fn scale<T>(
    n: c_int,
    e: *const T,
    b: T,
    h: *mut T,
    operation: impl FnOnce(&[Cell<T>], T, &[Cell<T>]) -> usize,
) -> c_int {
    let e = unsafe { terms(n, e) };
    unsafe { write(h, 2 * e.len(), |h| operation(e, b, h)) }
}

#[inline(always)]
unsafe fn add<T>(
    m: c_int,
    e: *const T,
    n: c_int,
    f: *const T,
    h: *mut T,
    operation: impl FnOnce(&[Cell<T>], &[Cell<T>], &[Cell<T>]) -> usize,
) -> c_int {
    let (e, f) = unsafe { (terms(m, e), terms(n, f)) };
    unsafe { write(h, e.len() + f.len(), |h| operation(e, f, h)) }
}

#[inline(always)]
unsafe fn compress<T: Term>(n: c_int, e: *const T, h: *mut T) -> c_int {
    // Inlined here, a call on four terms was measured to be a third slower.
    #[inline(never)]
    fn apart<T: Term>(e: &[Cell<T>], h: &[Cell<T>]) -> usize {
        classic::compress(e, h)
    }
    let e = unsafe { terms(n, e) };
    unsafe { write(h, e.len(), |h| apart(e, h)) }
}
