//! The modulus, the square root and the exponential in the arithmetic of dd, which is faster there
//! than the shared kernels. Each returns `None` for a longer format, and far from 1.
//!
//! `u` is 2^-53. The errors follow from those of `dd/kernel.rs`, to first order.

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

/// `|z|`, for `z` on neither axis. The norm errs by `9u²`, and so its root by `8.5u²`.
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

    /// The square root. `|z| + |x|` errs by `11.5u²`, the larger part by `10u²`, and the smaller by `20u²`.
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

/// `e^z`. The two real functions err by `2u²` each, so a part errs by `10u²`.
#[inline]
pub(super) fn exp<T: Real>(z: Complex<T>) -> Option<Complex<T>> {
    let [x, y] = z.heads();
    (is_short::<T>() && x.abs() < 256.0 && is_moderate(y)).then(|| Complex::polar(z.re.exp(), z.im))
}
