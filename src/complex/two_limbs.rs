//! The modulus, the square root and the exponential in dd arithmetic, which is faster than the kernels of `elementary`.
//! Each returns `None` for qd and q50, and for parts so large or small that a step could overflow or underflow.
//!
//! The errors below are relative and of first order, with `u = 2^-53`. They follow from those in `dd/kernel.rs`: `3u²`
//! for a sum, `6u²` for a product, `10u²` for a quotient and `4u²` for a root. A root also halves the error of its
//! operand.

use std::hint::select_unpredictable;

use super::arithmetic::is_moderate;
use super::number::Complex;
use crate::lanes::dispatch;
use crate::real::format::Limbs;
use crate::real::{Elementary, Real};

/// Whether a format's sums and products are cheap, and need no test while they stay in range.
const fn is_short<T: Real>() -> bool {
    T::PRODUCT_COST == 1 && T::FINITE_IS_FINISHED
}

/// `x` times a power of two. `array::map` would not be inlined.
#[inline(always)]
fn scaled([a, b, c, d]: Limbs, factor: f64) -> Limbs {
    [a * factor, b * factor, c * factor, d * factor]
}

/// `|z|`, for `z` on neither axis.
///
/// `x² + y²` errs by `6u² + 3u² = 9u²`, so its root errs by `4.5u² + 4u² = 8.5u²`.
#[inline(always)]
fn modulus<T: Real>(z: Complex<T>) -> Option<Limbs> {
    let (x, y) = (z.re.limbs(), z.im.limbs());
    if !is_short::<T>() || !is_moderate(x[0]) || !is_moderate(y[0]) || x[0] * y[0] == 0.0 {
        return None;
    }
    let norm = T::add_lanes(T::mul_lanes(x, x).limbs, T::mul_lanes(y, y).limbs);
    T::sqrt_lanes(norm.limbs).if_finished()
}

dispatch! {
    /// `|z|`.
    pub(super) fn abs[T: Real](z: Complex<T>) -> Option<T> {
        modulus(z).map(T::from_limbs_unchecked)
    }

    /// The square root, for `z` on neither axis.
    ///
    /// 1. `|z| + |x|` errs by `8.5u² + 3u² = 11.5u²`.
    /// 2. The larger part is `sqrt((|z| + |x|) / 2)`, and errs by `5.75u² + 4u² < 10u²`.
    /// 3. The smaller part is `|y| / 2` divided by the larger, and errs by less than `20u²`.
    pub(super) fn sqrt[T: Real](z: Complex<T>) -> Option<Complex<T>> {
        let ([x, y], size) = (z.heads(), modulus(z)?);
        let (x_sign, y_sign) = (1f64.copysign(x), 1f64.copysign(y));
        let sum = T::add_lanes(size, scaled(z.re.limbs(), x_sign)).limbs;
        let larger = T::sqrt_lanes(scaled(sum, 0.5)).if_finished()?;
        let smaller = T::div_lanes(scaled(z.im.limbs(), 0.5 * y_sign), larger).if_finished()?;
        let (re, im) = select_unpredictable(x < 0.0, (smaller, larger), (larger, smaller));
        let im = scaled(im, y_sign);
        Some(Complex::new(T::from_limbs_unchecked(re), T::from_limbs_unchecked(im)))
    }
}

/// `e^z = e^x (cos y + i sin y)`. A part is a product of two real functions that err by `2u²` each, so it errs by
/// `10u²`.
#[inline]
pub(super) fn exp<T: Real>(z: Complex<T>) -> Option<Complex<T>> {
    let [x, y] = z.heads();
    (is_short::<T>() && x.abs() < 256.0 && is_moderate(y)).then(|| Complex::polar(z.re.exp(), z.im))
}
