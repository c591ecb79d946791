//! `asin`, `acos` and `atanh`. The other three inverses follow from these, as in `asinh z = -i asin(i z)`.

use super::function::{ComplexFunction, Parts};
use super::log::norm_excess;
use crate::elementary::arg::Arg;
use crate::elementary::atan::angle;
use crate::elementary::hyperbolic::is_large;
use crate::elementary::log::{log_away_from_one, log1p_of};
use crate::wide::Approx;

/// `(leg, b)` such that `asin(|x| + i |y|) = a + i b`, where `a` is the angle of the point `(leg, |x|)`.
///
/// After Hull, Fairgrieve and Tang, "Implementing the complex arcsine and arccosine functions using
/// exception handling". Let `x` and `y` be positive, and `r` and `s` the distances from `z` to -1 and 1.
///
/// 1. `z = sin(a + i b)` means that `x = sin a cosh b` and `y = cos a sinh b`.
/// 2. So `z` is on an ellipse with foci -1 and 1, and `cosh b` is its half axis `c = (r + s) / 2`.
/// 3. Then `leg = c cos a = sqrt(c^2 - x^2)` and `sinh b = sqrt(c^2 - 1)`. Their product is `y c`.
/// 4. With `m = min(x, 1)`, the larger of the two is `sqrt((c - m) (c + m))`. Their product gives the smaller.
/// 5. `c - m` is at least `s / 2`, so it cancels only for `z` near 1. There it is computed from positive terms, as
///    `(y^2 / (r + x + 1) + s + |x - 1|) / 2`.
/// 6. Finally `b = ln(c + sinh b)`.
#[inline(never)]
fn leg_and_height<const N: usize>([x, y]: [&Arg<N>; 2]) -> (Approx<N>, Approx<N>) {
    let (right, left) = (x.excess(), x.approx.abs() + Approx::ONE);
    let (y, square) = (y.approx.abs(), y.approx * y.approx);
    let (r, s) = (
        (left * left + square).sqrt(),
        (right * right + square).sqrt(),
    );
    if s.value.is_zero() {
        return (s, s);
    }
    let c = (r + s).ldexp(-1);
    let inside = right.value.negative;
    let m = if inside { x.approx.abs() } else { Approx::ONE };
    let gap = if is_large(s) {
        c - m
    } else {
        (square / (r + left) + s + right.abs()).ldexp(-1)
    };
    let product = gap * (c + m);
    let inverse_root = product.rsqrt();
    let (larger, smaller) = (product * inverse_root, y * c * inverse_root);
    let (leg, sinh) = if inside {
        (larger, smaller)
    } else {
        (smaller, larger)
    };
    let height = if is_large(sinh) {
        log_away_from_one(c + sinh)
    } else {
        log1p_of(sinh + sinh * sinh / (c + Approx::ONE))
    };
    (leg, height)
}

/// asin: the arcsine.
#[derive(Clone, Copy)]
pub(crate) struct Asin;

impl ComplexFunction<2> for Asin {
    #[inline(never)]
    fn approximate<const N: usize>(self, z @ [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let (leg, height) = leg_and_height(z);
        [angle(x.approx, leg), height.with_sign(y.value().negative)]
    }
}

/// acos: the arccosine.
#[derive(Clone, Copy)]
pub(crate) struct Acos;

impl ComplexFunction<2> for Acos {
    #[inline(never)]
    fn approximate<const N: usize>(self, z @ [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let (leg, height) = leg_and_height(z);
        [angle(leg, x.approx), height.with_sign(!y.value().negative)]
    }
}

/// atanh: `log((1 + z) / (1 - z)) / 2`, for `z` other than 1 and -1.
///
/// For a positive `x`, its real part is `log1p(4 x / |1 - z|^2) / 4`. Its imaginary part is half the
/// angle of the point `(1 - |z|^2, 2 y)`.
#[derive(Clone, Copy)]
pub(crate) struct Atanh;

impl ComplexFunction<2> for Atanh {
    #[inline(never)]
    fn approximate<const N: usize>(self, z @ [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let (right, square) = (x.excess(), y.approx * y.approx);
        let re = log1p_of(x.approx.abs().ldexp(2) / (right * right + square));
        let excess = norm_excess(z, x.approx * x.approx + square);
        let im = angle(y.approx.ldexp(1), -excess);
        [re.ldexp(-2).with_sign(x.value().negative), im.ldexp(-1)]
    }
}
