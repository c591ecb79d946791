//! What the Shewchuk replacement needs besides the `pred_` functions. No generated header declares
//! these: cmake/predicates.cmake gives them their public names.

use std::cell::Cell;
use std::ffi::c_int;

use super::{slice, slice_mut};
use crate::expansion::classic::{self, Term};
use crate::lanes::dispatch;
use crate::predicates::single::{narrow, widen};
use crate::predicates::{self, exact};

// SAFETY, for every block below: the C caller passes arrays of the stated lengths, or null pointers.

/// Names a function of the same module for the linker. A name from assembly is in cargo's archive, but
/// is not exported from its shared library, which so holds only what the headers declare.
macro_rules! link_as {
    ($function:ident, $($part:expr),+) => {
        std::arch::global_asm!(
            concat!(".globl lastbit_", $($part),+),
            concat!(".set lastbit_", $($part,)+ ", {}"),
            sym $function,
        );
    };
}

link_as!(exactinit, "exactinit");
/// Every form of `exactinit`. It ignores its arguments, and returns 2^-53 to those who expect it.
extern "C" fn exactinit() -> f64 {
    f64::EPSILON / 2.0
}

macro_rules! float_predicates {
    ($($name:ident: $d:literal ($($point:ident),+ $(; $($height:ident),+)?);)+) => {$(
        mod $name {
            use super::*;

            float_predicates!(@one filtered, "_float", predicates, $name, $d, [$($point),+], [$($($height),+)?]);
            float_predicates!(@one rounded, "exact_float", exact, $name, $d, [$($point),+], [$($($height),+)?]);
        }
    )+};
    (@one $function:ident, $suffix:literal, $module:ident, $name:ident, $d:literal, [$($point:ident),+], [$($height:ident),*]) => {
        link_as!($function, stringify!($name), $suffix);
        unsafe extern "C" fn $function($($point: *const [f32; $d],)+ $($height: f32,)*) -> f32 {
            $(let Some($point) = (unsafe { $point.as_ref() }) else { return f32::NAN };)+
            narrow($module::$name($(&$point.map(widen),)+ $(widen($height),)*))
        }
    };
}

float_predicates! {
    orient2d: 2 (a, b, c);
    orient3d: 3 (a, b, c, d);
    incircle: 2 (a, b, c, d);
    insphere: 3 (a, b, c, d, e);
    orient4d: 3 (a, b, c, d, e; ha, hb, hc, hd, he);
}

link_as!(orient2d_terms, "orient2d_terms");
/// Gmsh's `orient2dExact`: the determinant as an expansion in `h`, which has room for 12 terms.
unsafe extern "C" fn orient2d_terms(
    a: Option<&[f64; 2]>,
    b: Option<&[f64; 2]>,
    c: Option<&[f64; 2]>,
    h: *mut f64,
) -> c_int {
    let [a, b, c] = [a, b, c].map(|point| point.unwrap_or(&[f64::NAN; 2]));
    unsafe { write_reversed(h, 12, predicates::terms::orient2d(a, b, c)) }
}

link_as!(orient3d_terms, "orient3d_terms");
/// Gmsh's `orient3dExact`: the determinant as an expansion in `h`, which has room for 96 terms.
unsafe extern "C" fn orient3d_terms(
    a: Option<&[f64; 3]>,
    b: Option<&[f64; 3]>,
    c: Option<&[f64; 3]>,
    d: Option<&[f64; 3]>,
    h: *mut f64,
) -> c_int {
    let [a, b, c, d] = [a, b, c, d].map(|point| point.unwrap_or(&[f64::NAN; 3]));
    unsafe { write_reversed(h, 96, predicates::terms::orient3d(a, b, c, d)) }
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

macro_rules! routines {
    ($module:ident: $real:ty, $suffix:literal) => {
        mod $module {
            use super::*;

            routines!(@scalar $real, $suffix, |n| n + 1,
                grow_expansion = classic::grow::<_, false>,
                grow_expansion_zeroelim = classic::grow::<_, true>);
            routines!(@scalar $real, $suffix, |n| 2 * n,
                scale_expansion = scale_all,
                scale_expansion_zeroelim = scale_compact);
            routines!(@sums $real, $suffix,
                expansion_sum = classic::sum::<_, false>,
                expansion_sum_zeroelim1 = classic::sum::<_, true>,
                expansion_sum_zeroelim2 = classic::sum::<_, true>,
                fast_expansion_sum = classic::fast_sum::<_, false>,
                fast_expansion_sum_zeroelim = classic::fast_sum::<_, true>,
                linear_expansion_sum = classic::linear_sum::<_, false>,
                linear_expansion_sum_zeroelim = classic::linear_sum::<_, true>);

            link_as!(compress, "compress", $suffix);
            unsafe extern "C" fn compress(n: c_int, e: *const $real, h: *mut $real) -> c_int {
                let e = unsafe { terms(n, e) };
                unsafe { write(h, e.len(), |h| classic::compress(e, h)) }
            }

            link_as!(estimate, "estimate", $suffix);
            unsafe extern "C" fn estimate(n: c_int, e: *const $real) -> $real {
                classic::estimate(unsafe { terms(n, e) })
            }
        }
    };
    (@scalar $real:ty, $suffix:literal, $room:expr, $($name:ident = $operation:expr),+) => {$(
        link_as!($name, stringify!($name), $suffix);
        unsafe extern "C" fn $name(n: c_int, e: *const $real, b: $real, h: *mut $real) -> c_int {
            let (e, room): (_, fn(usize) -> usize) = (unsafe { terms(n, e) }, $room);
            unsafe { write(h, room(e.len()), |h| $operation(e, b, h)) }
        }
    )+};
    (@sums $real:ty, $suffix:literal, $($name:ident = $operation:expr),+) => {$(
        link_as!($name, stringify!($name), $suffix);
        unsafe extern "C" fn $name(m: c_int, e: *const $real, n: c_int, f: *const $real, h: *mut $real) -> c_int {
            let (e, f) = unsafe { (terms(m, e), terms(n, f)) };
            unsafe { write(h, e.len() + f.len(), |h| $operation(e, f, h)) }
        }
    )+};
}

routines!(double: f64, "");
routines!(float: f32, "_float");
