//! Geometric predicates whose sign is exact for all finite doubles. The thread must round to nearest.
//!
//! A point is an array of 2 or 3 coordinates. The signs and the order of the arguments are Shewchuk's. The result
//! approximates a determinant, and is zero only if the determinant is zero. It is NaN if an argument is not finite or a
//! pointer is null. A determinant outside the range of doubles gives the largest or smallest double of its sign.
//!
//! Each predicate has three more forms:
//!
//! - `_exact` returns the determinant correctly rounded. Outside the range of doubles it saturates in the same way.
//! - `_n` takes `n` tuples, whose points lie one after another in `points`.
//! - `_indexed` takes `n` tuples of `indices`, which count from 0 into the `point_count` points. An index that is too
//!   large gives `LASTBIT_ERROR_BAD_INDEX`.
//!
//! The last two write one result for each tuple to `out`, with the bits of the scalar call, and return a status. Their
//! `weights` or `heights` have one element for each point. An `out` that overlaps an input gives
//! `LASTBIT_ERROR_INVALID_ARGUMENT`. A call that fails writes nothing.

use std::ffi::c_int;
use std::ops::Range;

use super::{slice, slice_mut, status};
use crate::Error;
use crate::predicates::{self, batch, exact};

// SAFETY, for every block below: the C caller passes arrays of the stated lengths, or null pointers.

/// The addresses of an array.
fn extent<T>(items: &[T]) -> Range<usize> {
    items.as_ptr().addr()..items.as_ptr().addr() + size_of_val(items)
}

/// The `n` results at `out`, unless they overlap one of `inputs`.
unsafe fn results<'a>(
    out: *mut f64,
    n: usize,
    inputs: &[Range<usize>],
) -> Result<&'a mut [f64], Error> {
    let end = out
        .addr()
        .saturating_add(n.saturating_mul(size_of::<f64>()));
    if inputs
        .iter()
        .any(|input| input.start.max(out.addr()) < input.end.min(end))
    {
        return Err(Error::InvalidArgument);
    }
    unsafe { slice_mut(out, n) }
}

/// Exports the four forms of a predicate on `$k` points of `$d` coordinates. `$name` is its Rust
/// function in `predicates`, `exact` and `batch`. Where each point has a weight or height, the scalar
/// forms take them as `$extra`, and the batch forms as `$array`.
macro_rules! export_predicates {
    ($(
        $(#[$doc:meta])*
        fn $filtered:ident, $rounded:ident, $consecutive:ident, $indexed:ident
            = $name:ident, $name_indexed:ident:
            $k:literal x $d:literal ($($point:ident),+ $(; $array:ident: $($extra:ident),+)?);
    )+) => {$(
        $(#[$doc])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $filtered($($point: *const f64,)+ $($($extra: f64,)+)?) -> f64 {
            $(let Some($point) = (unsafe { $point.cast::<[f64; $d]>().as_ref() }) else { return null() };)+
            crate::lanes::hint::align_function();
            predicates::$name($($point,)+ $($($extra,)+)?)
        }

        #[doc = concat!(" The determinant of `", stringify!($filtered), "`, correctly rounded.")]
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $rounded($($point: *const f64,)+ $($($extra: f64,)+)?) -> f64 {
            $(let Some($point) = (unsafe { $point.cast::<[f64; $d]>().as_ref() }) else { return null() };)+
            exact::$name($($point,)+ $($($extra,)+)?)
        }

        #[doc = concat!(" `", stringify!($filtered), "` of `n` tuples, each ", $k, " points of ", $d, " coordinates.")]
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $consecutive(
            n: usize,
            points: *const f64,
            $($array: *const f64,)?
            out: *mut f64,
        ) -> c_int {
            let run = || unsafe {
                let tuples = slice(points.cast::<[[f64; $d]; $k]>(), n)?;
                $(let $array = slice($array.cast::<[f64; $k]>(), n)?;)?
                let out = results(out, n, &[extent(tuples) $(, extent($array))?])?;
                batch::$name(tuples, $($array,)? out)
            };
            status(run())
        }

        #[doc = concat!(
            " `", stringify!($filtered), "` of `n` tuples, each ", $k, " indices into points of ", $d, " coordinates."
        )]
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $indexed(
            n: usize,
            indices: *const u32,
            point_count: usize,
            points: *const f64,
            $($array: *const f64,)?
            out: *mut f64,
        ) -> c_int {
            let run = || unsafe {
                let indices = slice(indices.cast::<[u32; $k]>(), n)?;
                let points = slice(points.cast::<[f64; $d]>(), point_count)?;
                $(let $array = slice($array, point_count)?;)?
                let out = results(out, n, &[extent(indices), extent(points) $(, extent($array))?])?;
                batch::$name_indexed(indices, points, $($array,)? out)
            };
            status(run())
        }
    )+};
}

/// The answer to a null pointer, out of line so that each test is one branch that is never taken.
#[cold]
#[inline(never)]
fn null() -> f64 {
    std::hint::black_box(f64::NAN)
}

export_predicates! {
    /// Positive if the 2D points `a`, `b`, `c` run counterclockwise, negative if clockwise, and zero if they are collinear.
    ///
    /// The sign is exact. The value approximates twice the signed area of the triangle.
    fn pred_orient2d, pred_orient2d_exact, pred_orient2d_n, pred_orient2d_indexed
        = orient2d, orient2d_indexed: 3 x 2 (a, b, c);

    /// Positive if the 3D point `d` lies below the plane of `a`, `b`, `c`, negative if above, and zero if in it.
    ///
    /// "Above" is the side from which `a`, `b`, `c` appear to run counterclockwise. The sign is exact. The value
    /// approximates six times the signed volume of the tetrahedron.
    fn pred_orient3d, pred_orient3d_exact, pred_orient3d_n, pred_orient3d_indexed
        = orient3d, orient3d_indexed: 4 x 3 (a, b, c, d);

    /// Positive if `d` lies inside the circle through `a`, `b`, `c`, zero if on it. The sign is
    /// reversed if `pred_orient2d(a, b, c)` is negative.
    fn pred_incircle, pred_incircle_exact, pred_incircle_n, pred_incircle_indexed
        = incircle, incircle_indexed: 4 x 2 (a, b, c, d);

    /// Positive if `e` lies inside the sphere through `a`, `b`, `c`, `d`, zero if on it. The sign is
    /// reversed if `pred_orient3d(a, b, c, d)` is negative.
    fn pred_insphere, pred_insphere_exact, pred_insphere_n, pred_insphere_indexed
        = insphere, insphere_indexed: 5 x 3 (a, b, c, d, e);

    /// TetGen's test on points of 3 coordinates lifted to the given heights: positive if `e` lies below
    /// the hyperplane through the other four. The sign is reversed if `pred_orient3d(a, b, c, d)` is negative.
    fn pred_orient4d, pred_orient4d_exact, pred_orient4d_n, pred_orient4d_indexed
        = orient4d, orient4d_indexed: 5 x 3 (a, b, c, d, e; heights: ha, hb, hc, hd, he);

    /// The power test: `pred_incircle` with each point p lifted to |p|^2 - weight, exactly. Positive if
    /// `d` conflicts with the counterclockwise triangle in a regular triangulation.
    fn pred_incircle_weighted, pred_incircle_weighted_exact, pred_incircle_weighted_n, pred_incircle_weighted_indexed
        = incircle_weighted, incircle_weighted_indexed: 4 x 2 (a, b, c, d; weights: wa, wb, wc, wd);

    /// The power test: `pred_insphere` with each point p lifted to |p|^2 - weight, exactly. Positive if
    /// `e` conflicts with the positively oriented tetrahedron in a regular triangulation.
    fn pred_insphere_weighted, pred_insphere_weighted_exact, pred_insphere_weighted_n, pred_insphere_weighted_indexed
        = insphere_weighted, insphere_weighted_indexed: 5 x 3 (a, b, c, d, e; weights: wa, wb, wc, wd, we);
}
