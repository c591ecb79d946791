//! The functions.

use crate::complex::Complex;
use crate::ffi::macros::export_each_format;

export_each_format! {
    /// The complex number with this modulus and this angle in radians: modulus (cos angle + i sin angle).
    fn ddc_polar, qdc_polar, q50c_polar(modulus: T, angle: T) -> Complex<T> { Complex::polar(modulus, angle) }

    /// The modulus of z.
    fn ddc_abs, qdc_abs, q50c_abs(z: Complex<T>) -> T { z.abs() }

    /// The angle of z, in [-pi, pi].
    fn ddc_arg, qdc_arg, q50c_arg(z: Complex<T>) -> T { z.arg() }

    /// The square of the modulus of z.
    fn ddc_norm, qdc_norm, q50c_norm(z: Complex<T>) -> T { z.norm() }

    /// The square root whose real part is not negative. Its branch cut is the negative real axis.
    fn ddc_sqrt, qdc_sqrt, q50c_sqrt(z: Complex<T>) -> Complex<T> { z.sqrt() }

    /// e to the power z.
    fn ddc_exp, qdc_exp, q50c_exp(z: Complex<T>) -> Complex<T> { z.exp() }

    /// The natural logarithm, whose imaginary part is in [-pi, pi]. Its branch cut is the negative real axis.
    fn ddc_log, qdc_log, q50c_log(z: Complex<T>) -> Complex<T> { z.log() }

    /// log(z) / ln 10.
    fn ddc_log10, qdc_log10, q50c_log10(z: Complex<T>) -> Complex<T> { z.log10() }

    /// z to the power w, which is exp(w log z).
    ///
    /// It is 1 for w = 0, even if z is NaN. For z = 0 it is zero if the real part of w is positive, infinite if that is
    /// negative, and otherwise NaN.
    fn ddc_pow, qdc_pow, q50c_pow(z: Complex<T>, w: Complex<T>) -> Complex<T> { z.pow(w) }

    /// z to the integer power n. It is 1 for n = 0, even if z is NaN.
    fn ddc_powi, qdc_powi, q50c_powi(z: Complex<T>, n: i64) -> Complex<T> { z.powi(n) }

    /// The sine.
    fn ddc_sin, qdc_sin, q50c_sin(z: Complex<T>) -> Complex<T> { z.sin() }

    /// The cosine.
    fn ddc_cos, qdc_cos, q50c_cos(z: Complex<T>) -> Complex<T> { z.cos() }

    /// The tangent.
    fn ddc_tan, qdc_tan, q50c_tan(z: Complex<T>) -> Complex<T> { z.tan() }

    /// The arcsine, whose real part is in [-pi/2, pi/2]. Its branch cuts are on the real axis, outside [-1, 1].
    fn ddc_asin, qdc_asin, q50c_asin(z: Complex<T>) -> Complex<T> { z.asin() }

    /// The arccosine, whose real part is in [0, pi]. Its branch cuts are on the real axis, outside [-1, 1].
    fn ddc_acos, qdc_acos, q50c_acos(z: Complex<T>) -> Complex<T> { z.acos() }

    /// The arctangent, whose real part is in [-pi/2, pi/2]. Its branch cuts are on the imaginary axis, outside [-i, i].
    fn ddc_atan, qdc_atan, q50c_atan(z: Complex<T>) -> Complex<T> { z.atan() }

    /// The hyperbolic sine.
    fn ddc_sinh, qdc_sinh, q50c_sinh(z: Complex<T>) -> Complex<T> { z.sinh() }

    /// The hyperbolic cosine.
    fn ddc_cosh, qdc_cosh, q50c_cosh(z: Complex<T>) -> Complex<T> { z.cosh() }

    /// The hyperbolic tangent.
    fn ddc_tanh, qdc_tanh, q50c_tanh(z: Complex<T>) -> Complex<T> { z.tanh() }

    /// The inverse hyperbolic sine. Its branch cuts are on the imaginary axis, outside [-i, i].
    fn ddc_asinh, qdc_asinh, q50c_asinh(z: Complex<T>) -> Complex<T> { z.asinh() }

    /// The inverse hyperbolic cosine, whose real part is not negative. Its branch cut is the real axis below 1.
    fn ddc_acosh, qdc_acosh, q50c_acosh(z: Complex<T>) -> Complex<T> { z.acosh() }

    /// The inverse hyperbolic tangent. Its branch cuts are on the real axis, outside [-1, 1].
    fn ddc_atanh, qdc_atanh, q50c_atanh(z: Complex<T>) -> Complex<T> { z.atanh() }
}
