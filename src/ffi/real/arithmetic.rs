//! Arithmetic, comparisons and conversions.

#![allow(dead_code, reason = "the constants exist for the headers")]

use std::ffi::c_int;

use crate::ffi::base::LASTBIT_UNORDERED;
use crate::ffi::macros::export_each_format;
use crate::real::Real;

// What the documentation says for dd, qd and q50.
const ADD_ERROR: [&str; 3] = [
    "with a relative error of at most 4u^2 (u = 2^-53), even where the operands cancel",
    "with a relative error of at most 2^-208, even where the operands cancel",
    "with an error of at most 2^-200 times the larger magnitude of x and y",
];
const MUL_ERROR: [&str; 3] = [
    "with a relative error of at most 6u^2 (u = 2^-53)",
    "with a relative error of at most 2^-208 and the same bits as y * x",
    "with an error of at most 274 * 2^-203 times the product's leading power of two",
];
const DIV_ERROR: [&str; 3] = [
    "with a relative error of at most 10u^2 (u = 2^-53)",
    "with a relative error of at most 2^-206",
    "with a relative error of at most 2^-193",
];
const SQRT_ERROR: [&str; 3] = [
    "with a relative error of at most 4u^2 (u = 2^-53)",
    "with a relative error of at most 2^-206",
    "with a relative error of at most 2^-193",
];

export_each_format! {
    /// x + y, {ADD_ERROR}.
    fn dd_add, qd_add, q50_add(x: T, y: T) -> T { x + y }
    /// x - y, {ADD_ERROR}.
    fn dd_sub, qd_sub, q50_sub(x: T, y: T) -> T { x - y }
    /// x * y, {MUL_ERROR}.
    fn dd_mul, qd_mul, q50_mul(x: T, y: T) -> T { x * y }
    /// x / y, {DIV_ERROR}.
    fn dd_div, qd_div, q50_div(x: T, y: T) -> T { x / y }
    /// x * x, with the same bits as `{T}_mul(x, x)`.
    fn dd_sqr, qd_sqr, q50_sqr(x: T) -> T { x.sqr() }
    /// The square root of x (NaN below zero), {SQRT_ERROR}.
    fn dd_sqrt, qd_sqrt, q50_sqrt(x: T) -> T { x.sqrt() }

    /// x + y for a double y, with the error bound of `{T}_add`.
    fn dd_add_d, qd_add_d, q50_add_d(x: T, y: f64) -> T { x + y }
    /// x - y for a double y, with the error bound of `{T}_sub`.
    fn dd_sub_d, qd_sub_d, q50_sub_d(x: T, y: f64) -> T { x - y }
    /// x * y for a double y, with the error bound of `{T}_mul`.
    fn dd_mul_d, qd_mul_d, q50_mul_d(x: T, y: f64) -> T { x * y }
    /// x / y for a double y, with the error bound of `{T}_div`.
    fn dd_div_d, qd_div_d, q50_div_d(x: T, y: f64) -> T { x / y }
    /// x - y for a double x, with the error bound of `{T}_sub`.
    fn dd_d_sub, qd_d_sub, q50_d_sub(x: f64, y: T) -> T { x - y }
    /// x / y for a double x, with the error bound of `{T}_div`.
    fn dd_d_div, qd_d_div, q50_d_div(x: f64, y: T) -> T { x / y }

    /// -x, exactly.
    fn dd_neg, qd_neg, q50_neg(x: T) -> T { -x }
    /// |x|, exactly.
    fn dd_abs, qd_abs, q50_abs(x: T) -> T { x.abs() }
    /// |x|: `{T}_abs` under its C99 name.
    fn dd_fabs, qd_fabs, q50_fabs(x: T) -> T { x.abs() }
    /// x * 2^exponent: exact, unless it overflows or a limb underflows.
    fn dd_ldexp, qd_ldexp, q50_ldexp(x: T, exponent: c_int) -> T { x.ldexp(exponent) }

    /// 1 if x == y, else 0. NaN equals nothing, and -0 equals +0.
    fn dd_eq, qd_eq, q50_eq(x: T, y: T) -> c_int { (x == y).into() }
    /// 1 if x != y or either is NaN, else 0.
    fn dd_ne, qd_ne, q50_ne(x: T, y: T) -> c_int { (x != y).into() }
    /// 1 if x < y, else 0; 0 if either is NaN.
    fn dd_lt, qd_lt, q50_lt(x: T, y: T) -> c_int { (x < y).into() }
    /// 1 if x <= y, else 0; 0 if either is NaN.
    fn dd_le, qd_le, q50_le(x: T, y: T) -> c_int { (x <= y).into() }
    /// 1 if x > y, else 0; 0 if either is NaN.
    fn dd_gt, qd_gt, q50_gt(x: T, y: T) -> c_int { (x > y).into() }
    /// 1 if x >= y, else 0; 0 if either is NaN.
    fn dd_ge, qd_ge, q50_ge(x: T, y: T) -> c_int { (x >= y).into() }
    /// Compares x with y: -1, 0 or 1 as x is below, equal to or above y; `LASTBIT_UNORDERED` if either is NaN.
    fn dd_cmp, qd_cmp, q50_cmp(x: T, y: T) -> c_int {
        x.partial_cmp(&y).map_or(LASTBIT_UNORDERED, |order| order as c_int)
    }

    /// The double x, exactly. So 0.1 gives the double nearest to one tenth; for one tenth itself, use `{T}_parse`.
    fn dd_from_double, qd_from_double, q50_from_double(x: f64) -> T { x.into() }
    /// The integer n, exactly.
    fn dd_from_int64, qd_from_int64, q50_from_int64(n: i64) -> T { n.into() }
    /// The integer n, exactly.
    fn dd_from_uint64, qd_from_uint64, q50_from_uint64(n: u64) -> T { n.into() }
    /// The double nearest to x, ties to even.
    fn dd_to_double, qd_to_double, q50_to_double(x: T) -> f64 { x.to_f64() }
    /// x truncated toward zero. Out of range it gives the nearer limit of the integer type, and NaN gives 0.
    fn dd_to_int64, qd_to_int64, q50_to_int64(x: T) -> i64 { x.to_i64() }
    /// x truncated toward zero. Out of range it gives the nearer limit of the integer type, and NaN gives 0.
    fn dd_to_uint64, qd_to_uint64, q50_to_uint64(x: T) -> u64 { x.to_u64() }
    /// The sum of the limbs of x as a normalised value. The limbs may overlap, and may be in any order.
    /// Use it on limbs that you wrote yourself, since the other functions expect normalised values.
    fn dd_renormalize, qd_renormalize, q50_renormalize(x: T) -> T { T::from_terms(&x.limbs()[..T::LIMBS]) }
}
