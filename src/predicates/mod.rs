//! Geometric predicates whose sign is exact for all finite doubles.
//!
//! Each returns an approximation of a determinant, with Shewchuk's signs and argument order (Adaptive
//! Precision Floating-Point Arithmetic and Fast Robust Geometric Predicates). It is +0 only if the
//! determinant is zero, and NaN if an argument is not finite. A determinant outside the range of
//! doubles gives the largest or smallest one of its sign. The forms in [`exact`] round it correctly.
//!
//! ```
//! use lastbit::predicates::orient2d;
//!
//! assert_eq!(orient2d(&[0.0, 0.0], &[2.0, 0.0], &[0.0, 3.0]), 6.0);
//! assert!(orient2d(&[0.0, 0.0], &[0.0, 5e-324], &[5e-324, 0.0]) < 0.0);
//! ```

pub mod batch;
mod determinant;
mod filter;
mod fixed;
mod general;
mod integer;
mod paired;
mod planar;
mod rounding;
#[cfg(target_os = "linux")]
pub(crate) mod single;
mod stages;
#[cfg(target_os = "linux")]
pub(crate) mod terms;
#[cfg(test)]
mod tests;

use determinant::*;

use crate::lanes::dispatch;

/// Defines each predicate, its exact form, and the step between them. The later stages are functions
/// of the same arguments, so that the filter reaches them by a jump and needs no stack frame.
macro_rules! predicates {
    ($(
        $(#[$doc:meta])*
        $kind:ident: fn $name:ident($($point:ident),+: $type:ty $(; $($extra:ident),+)?);
    )+) => {
        $(
            $(#[$doc])*
            #[inline(always)]
            #[allow(clippy::too_many_arguments)]
            pub fn $name($($point: &$type,)+ $($($extra: f64,)+)?) -> f64 {
                match stages::first::<$kind>(&Points::new(&[$($point),+], &[$($($extra),+)?])) {
                    Ok((determinant, _)) => determinant,
                    Err(rough) => refine::$name($($point,)+ $($($extra,)+)? rough),
                }
            }
        )+

        #[allow(clippy::too_many_arguments)]
        mod refine {
            use super::*;

            dispatch! {$(
                pub(super) fn $name($($point: &$type,)+ $($($extra: f64,)+)? rough: f64) -> f64 {
                    match stages::middle::<$kind>(&Points::new(&[$($point),+], &[$($($extra),+)?]), rough) {
                        Some((determinant, _)) => determinant,
                        None => exact::$name($($point,)+ $($($extra,)+)?),
                    }
                }
            )+}
        }

        /// The same determinants, correctly rounded to nearest but for saturation. They skip the filters.
        #[allow(clippy::too_many_arguments)]
        pub mod exact {
            use super::*;

            $(
                #[doc = concat!("[`", stringify!($name), "`](super::", stringify!($name), "), correctly rounded.")]
                #[inline(never)]
                pub fn $name($($point: &$type,)+ $($($extra: f64,)+)?) -> f64 {
                    dispatch! {
                        fn evaluate($($point: &$type,)+ $($($extra: f64,)+)?) -> f64 {
                            stages::exact::<$kind>(&Points::new(&[$($point),+], &[$($($extra),+)?])).0
                        }
                    }
                    evaluate($($point,)+ $($($extra,)+)?)
                }
            )+
        }
    };
}

predicates! {
    /// Positive if `a`, `b`, `c` run counterclockwise, zero if they are collinear: twice the signed area.
    Orient2d: fn orient2d(a, b, c: [f64; 2]);

    /// Positive if `d` lies below the plane in which `a`, `b`, `c` run counterclockwise seen from
    /// above, zero if the four are coplanar: six times the signed volume.
    Orient3d: fn orient3d(a, b, c, d: [f64; 3]);

    /// Positive if `d` lies inside the circle through `a`, `b`, `c`, zero if on it. The sign is
    /// reversed if [`orient2d`] of the three is negative.
    InCircle: fn incircle(a, b, c, d: [f64; 2]);

    /// Positive if `e` lies inside the sphere through `a`, `b`, `c`, `d`, zero if on it. The sign is
    /// reversed if [`orient3d`] of the four is negative.
    InSphere: fn insphere(a, b, c, d, e: [f64; 3]);

    /// TetGen's test on points lifted to the given heights: positive if `e` lies below the hyperplane
    /// through the other four. The sign is reversed if [`orient3d`] of the four is negative.
    Orient4d: fn orient4d(a, b, c, d, e: [f64; 3]; ha, hb, hc, hd, he);

    /// The power test: [`incircle`] with each point `p` lifted to `|p|^2 - weight`, exactly. Positive
    /// if `d` conflicts with the triangle in a regular triangulation.
    InCircleWeighted: fn incircle_weighted(a, b, c, d: [f64; 2]; wa, wb, wc, wd);

    /// The power test: [`insphere`] with each point `p` lifted to `|p|^2 - weight`, exactly. Positive
    /// if `e` conflicts with the tetrahedron in a regular triangulation.
    InSphereWeighted: fn insphere_weighted(a, b, c, d, e: [f64; 3]; wa, wb, wc, wd, we);
}
