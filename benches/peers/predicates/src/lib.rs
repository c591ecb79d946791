//! The peers of the predicate benchmark, called through a shared library as lastbit is.

use robust::{Coord, Coord3D};

fn planar(&[x, y]: &[f64; 2]) -> Coord<f64> {
    Coord { x, y }
}

fn spatial(&[x, y, z]: &[f64; 3]) -> Coord3D<f64> {
    Coord3D { x, y, z }
}

macro_rules! exports {
    ($($name:ident($($point:ident),+: $d:literal, $convert:ident);)+) => {$(
        mod $name {
            #[unsafe(export_name = concat!("robust_", stringify!($name)))]
            extern "C" fn first($($point: &[f64; $d]),+) -> f64 {
                robust::$name($(super::$convert($point)),+)
            }

            #[unsafe(export_name = concat!("geometry_", stringify!($name)))]
            extern "C" fn second($($point: &[f64; $d]),+) -> f64 {
                geometry_predicates::$name($(*$point),+)
            }
        }
    )+};
}

exports! {
    orient2d(a, b, c: 2, planar);
    orient3d(a, b, c, d: 3, spatial);
    incircle(a, b, c, d: 2, planar);
    insphere(a, b, c, d, e: 3, spatial);
}
