//! Arithmetic and comparisons.

use std::ffi::c_int;

use crate::complex::Complex;
use crate::ffi::macros::export_each_format;

export_each_format! {
    /// The complex number with the real part `re` and the imaginary part `im`.
    fn ddc_from_parts, qdc_from_parts, q50c_from_parts(re: T, im: T) -> Complex<T> { Complex::new(re, im) }

    /// z + w.
    fn ddc_add, qdc_add, q50c_add(z: Complex<T>, w: Complex<T>) -> Complex<T> { z + w }

    /// z - w.
    fn ddc_sub, qdc_sub, q50c_sub(z: Complex<T>, w: Complex<T>) -> Complex<T> { z - w }

    /// z * w, with the same bits as w * z.
    fn ddc_mul, qdc_mul, q50c_mul(z: Complex<T>, w: Complex<T>) -> Complex<T> { z * w }

    /// z / w.
    fn ddc_div, qdc_div, q50c_div(z: Complex<T>, w: Complex<T>) -> Complex<T> { z / w }

    /// z * z.
    fn ddc_sqr, qdc_sqr, q50c_sqr(z: Complex<T>) -> Complex<T> { z.sqr() }

    /// z + x for a real x.
    fn ddc_add_dd, qdc_add_qd, q50c_add_q50(z: Complex<T>, x: T) -> Complex<T> { z + x }

    /// z - x for a real x.
    fn ddc_sub_dd, qdc_sub_qd, q50c_sub_q50(z: Complex<T>, x: T) -> Complex<T> { z - x }

    /// z * x for a real x.
    fn ddc_mul_dd, qdc_mul_qd, q50c_mul_q50(z: Complex<T>, x: T) -> Complex<T> { z * x }

    /// z / x for a real x.
    fn ddc_div_dd, qdc_div_qd, q50c_div_q50(z: Complex<T>, x: T) -> Complex<T> { z / x }

    /// x - z for a real x.
    fn ddc_dd_sub, qdc_qd_sub, q50c_q50_sub(x: T, z: Complex<T>) -> Complex<T> { x - z }

    /// x / z for a real x.
    fn ddc_dd_div, qdc_qd_div, q50c_q50_div(x: T, z: Complex<T>) -> Complex<T> { x / z }

    /// z + x for a double x.
    fn ddc_add_d, qdc_add_d, q50c_add_d(z: Complex<T>, x: f64) -> Complex<T> { z + x }

    /// z - x for a double x.
    fn ddc_sub_d, qdc_sub_d, q50c_sub_d(z: Complex<T>, x: f64) -> Complex<T> { z - x }

    /// z * x for a double x.
    fn ddc_mul_d, qdc_mul_d, q50c_mul_d(z: Complex<T>, x: f64) -> Complex<T> { z * x }

    /// z / x for a double x.
    fn ddc_div_d, qdc_div_d, q50c_div_d(z: Complex<T>, x: f64) -> Complex<T> { z / x }

    /// x - z for a double x.
    fn ddc_d_sub, qdc_d_sub, q50c_d_sub(x: f64, z: Complex<T>) -> Complex<T> { x - z }

    /// x / z for a double x.
    fn ddc_d_div, qdc_d_div, q50c_d_div(x: f64, z: Complex<T>) -> Complex<T> { x / z }

    /// -z.
    fn ddc_neg, qdc_neg, q50c_neg(z: Complex<T>) -> Complex<T> { -z }

    /// The conjugate of z.
    fn ddc_conj, qdc_conj, q50c_conj(z: Complex<T>) -> Complex<T> { z.conj() }

    /// The projection of z onto the Riemann sphere. An infinite z becomes inf + 0i or inf - 0i, and any other is unchanged.
    fn ddc_proj, qdc_proj, q50c_proj(z: Complex<T>) -> Complex<T> { z.proj() }

    /// 1 if both parts are equal, else 0.
    fn ddc_eq, qdc_eq, q50c_eq(z: Complex<T>, w: Complex<T>) -> c_int { (z == w).into() }

    /// 1 if either part differs or is NaN, else 0.
    fn ddc_ne, qdc_ne, q50c_ne(z: Complex<T>, w: Complex<T>) -> c_int { (z != w).into() }
}
