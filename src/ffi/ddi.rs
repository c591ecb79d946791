//! Intervals with double-double endpoints. They follow the set-based flavour of IEEE 1788, without decorations.
//!
//! An interval is a set of real numbers, its members. The result of an operation contains the exact value for every
//! choice of members at which the operation is defined. If there is no such choice, the result is empty.
//!
//! Each endpoint has a relative error of at most 2^-100, plus an absolute 2^-1070 where limbs underflow. An endpoint is
//! exact if its true value is a double. For `ddi_pow` of a base around 1 to an exponent around 0, that last promise
//! needs operands whose endpoints are doubles.
//!
//! All of this needs rounding to nearest and gradual underflow, so begin a proof with `lastbit_check_environment`.

use std::ffi::{c_char, c_int};

use super::macros::export;
use super::real::elementwise::apply;
use super::{join_words, status, store, strings};
use crate::array::intervals;
use crate::interval::text;
use crate::real::int128::Int128;
use crate::{Dd, Ddi, Error, Q50, Qd};

/// Sets `*out` to the interval from lo to hi, whose limbs need not be normalised.
///
/// Returns `LASTBIT_OK`, `LASTBIT_ERROR_NOT_FINITE` for a NaN, lo = +inf or hi = -inf, or
/// `LASTBIT_ERROR_INVALID_ARGUMENT` for lo > hi.
///
/// # Safety
/// `out` is writable. A null pointer gives `LASTBIT_ERROR_NULL_POINTER`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ddi_from_bounds(lo: Dd, hi: Dd, out: *mut Ddi) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { store(Ddi::new(lo, hi), out) }
}

/// `ddi_from_bounds` for two doubles.
///
/// # Safety
/// `out` is writable. A null pointer gives `LASTBIT_ERROR_NULL_POINTER`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ddi_from_double_bounds(lo: f64, hi: f64, out: *mut Ddi) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { store(Ddi::new(lo, hi), out) }
}

export! {
    /// The interval [x, x]; the whole line if x is infinite or NaN. For an interval that contains one tenth, pass "0.1"
    /// to `ddi_parse`.
    fn ddi_from_double(x: f64) -> Ddi { Ddi::point(x) }
    /// The interval [x, x]; the whole line if x is infinite or NaN.
    fn ddi_from_dd(x: Dd) -> Ddi { Ddi::point(x) }
    /// The tightest interval around x; the whole line if x is infinite or NaN.
    fn ddi_from_qd(x: Qd) -> Ddi { Ddi::around(x) }
    /// The tightest interval around x; the whole line if x is infinite or NaN.
    fn ddi_from_q50(x: Q50) -> Ddi { Ddi::around(x) }
    /// The interval [n, n].
    fn ddi_from_int64(n: i64) -> Ddi { Ddi::point(n) }
    /// The tightest interval around high * 2^64 + low. `<lastbit/int128.h>` has the forms on `__int128`.
    fn ddi_from_int128_words(high: i64, low: u64) -> Ddi {
        Ddi::around(Qd::from_i128(join_words(high as u64, low) as i128))
    }
    /// The tightest interval around high * 2^64 + low.
    fn ddi_from_uint128_words(high: u64, low: u64) -> Ddi { Ddi::around(Qd::from_u128(join_words(high, low))) }
    /// The empty set.
    fn ddi_empty() -> Ddi { Ddi::EMPTY }
    /// The whole real line.
    fn ddi_entire() -> Ddi { Ddi::ENTIRE }
    /// An enclosure of pi.
    fn ddi_pi() -> Ddi { Ddi::pi() }
    /// An enclosure of the base of natural logarithms.
    fn ddi_e() -> Ddi { Ddi::e() }

    /// x + y.
    fn ddi_add(x: Ddi, y: Ddi) -> Ddi { x + y }
    /// x - y.
    fn ddi_sub(x: Ddi, y: Ddi) -> Ddi { x - y }
    /// x * y. Zero times an unbounded interval is zero.
    fn ddi_mul(x: Ddi, y: Ddi) -> Ddi { x * y }
    /// x / y, for the members of y other than zero. It is empty for y = [0, 0]. The result is one interval, even where
    /// the quotients form two; `ddi_div_to_pair` keeps those apart.
    fn ddi_div(x: Ddi, y: Ddi) -> Ddi { x / y }
    /// -x.
    fn ddi_neg(x: Ddi) -> Ddi { -x }
    /// 1 / x.
    fn ddi_recip(x: Ddi) -> Ddi { x.recip() }
    /// The squares of the members of x. Unlike x * x, it has no negative member.
    fn ddi_sqr(x: Ddi) -> Ddi { x.sqr() }
    /// The square roots of the members that are not negative.
    fn ddi_sqrt(x: Ddi) -> Ddi { x.sqrt() }
    /// x * y + z, with one rounding.
    fn ddi_fma(x: Ddi, y: Ddi, z: Ddi) -> Ddi { x.fma(y, z) }
    /// Takes the term y out of a sum x again: the result is the tightest z such that y + z contains x.
    ///
    /// That needs x and y to be bounded and not empty, and x to be at least as wide as y. Otherwise the result is empty
    /// if x is empty and y is bounded or empty, and is the whole line in all other cases.
    fn ddi_cancel_minus(x: Ddi, y: Ddi) -> Ddi { x.cancel_minus(y) }
    /// `ddi_cancel_minus` of x and -y.
    fn ddi_cancel_plus(x: Ddi, y: Ddi) -> Ddi { x.cancel_plus(y) }

    /// The magnitudes of the members of x.
    fn ddi_abs(x: Ddi) -> Ddi { x.abs() }
    /// The magnitudes of the members of x: `ddi_abs` under its C99 name.
    fn ddi_fabs(x: Ddi) -> Ddi { x.abs() }
    /// The lesser of a member of x and a member of y.
    fn ddi_min(x: Ddi, y: Ddi) -> Ddi { x.min(y) }
    /// The greater of a member of x and a member of y.
    fn ddi_max(x: Ddi, y: Ddi) -> Ddi { x.max(y) }
    /// The lesser of a member of x and a member of y: `ddi_min` under its C99 name.
    fn ddi_fmin(x: Ddi, y: Ddi) -> Ddi { x.min(y) }
    /// The greater of a member of x and a member of y: `ddi_max` under its C99 name.
    fn ddi_fmax(x: Ddi, y: Ddi) -> Ddi { x.max(y) }
    /// The signs of the members of x, each of which is -1, 0 or 1.
    fn ddi_sign(x: Ddi) -> Ddi { x.sign() }
    /// The members rounded down to integers.
    fn ddi_floor(x: Ddi) -> Ddi { x.floor() }
    /// The members rounded up to integers.
    fn ddi_ceil(x: Ddi) -> Ddi { x.ceil() }
    /// The members rounded toward zero to integers.
    fn ddi_trunc(x: Ddi) -> Ddi { x.trunc() }
    /// The members rounded to the nearest integers, halves away from zero.
    fn ddi_round(x: Ddi) -> Ddi { x.round() }
    /// The members rounded to the nearest integers, halves to even.
    fn ddi_rint(x: Ddi) -> Ddi { x.rint() }

    /// x^n for an integer n. If n is negative, the member zero is left out. 0^0 is 1.
    fn ddi_pown(x: Ddi, n: i64) -> Ddi { x.pown(n) }
    /// x^y for x > 0, and 0^y = 0 for y > 0. Negative members of x are left out: see `ddi_pown`.
    fn ddi_pow(x: Ddi, y: Ddi) -> Ddi { x.pow(y) }
    /// The cube roots of the members of x.
    fn ddi_cbrt(x: Ddi) -> Ddi { x.cbrt() }
    /// sqrt(x^2 + y^2).
    fn ddi_hypot(x: Ddi, y: Ddi) -> Ddi { x.hypot(y) }
    /// e^x.
    fn ddi_exp(x: Ddi) -> Ddi { x.exp() }
    /// 2^x.
    fn ddi_exp2(x: Ddi) -> Ddi { x.exp2() }
    /// 10^x.
    fn ddi_exp10(x: Ddi) -> Ddi { x.exp10() }
    /// e^x - 1.
    fn ddi_expm1(x: Ddi) -> Ddi { x.expm1() }
    /// The natural logarithms of the positive members.
    fn ddi_log(x: Ddi) -> Ddi { x.log() }
    /// The logarithms to base 2 of the positive members.
    fn ddi_log2(x: Ddi) -> Ddi { x.log2() }
    /// The logarithms to base 10 of the positive members.
    fn ddi_log10(x: Ddi) -> Ddi { x.log10() }
    /// log(1 + x) for the members above -1.
    fn ddi_log1p(x: Ddi) -> Ddi { x.log1p() }
    /// The sines of the members of x.
    fn ddi_sin(x: Ddi) -> Ddi { x.sin() }
    /// The cosines of the members of x.
    fn ddi_cos(x: Ddi) -> Ddi { x.cos() }
    /// The tangents of the members of x; the whole line if x contains a pole.
    fn ddi_tan(x: Ddi) -> Ddi { x.tan() }
    /// The arcsines of the members from -1 to 1.
    fn ddi_asin(x: Ddi) -> Ddi { x.asin() }
    /// The arccosines of the members from -1 to 1.
    fn ddi_acos(x: Ddi) -> Ddi { x.acos() }
    /// The arctangents of the members of x.
    fn ddi_atan(x: Ddi) -> Ddi { x.atan() }
    /// The angles, above -pi and up to pi, of the points (x, y) other than the origin.
    fn ddi_atan2(y: Ddi, x: Ddi) -> Ddi { y.atan2(x) }
    /// The hyperbolic sines of the members of x.
    fn ddi_sinh(x: Ddi) -> Ddi { x.sinh() }
    /// The hyperbolic cosines of the members of x.
    fn ddi_cosh(x: Ddi) -> Ddi { x.cosh() }
    /// The hyperbolic tangents of the members of x.
    fn ddi_tanh(x: Ddi) -> Ddi { x.tanh() }
    /// The inverse hyperbolic sines of the members of x.
    fn ddi_asinh(x: Ddi) -> Ddi { x.asinh() }
    /// The inverse hyperbolic cosines of the members from 1 up.
    fn ddi_acosh(x: Ddi) -> Ddi { x.acosh() }
    /// The inverse hyperbolic tangents of the members between -1 and 1.
    fn ddi_atanh(x: Ddi) -> Ddi { x.atanh() }

    /// The lower endpoint: -0 for zero, and +inf for the empty set.
    fn ddi_inf(x: Ddi) -> Dd { x.inf() }
    /// The upper endpoint: +0 for zero, and -inf for the empty set.
    fn ddi_sup(x: Ddi) -> Dd { x.sup() }
    /// The midpoint rounded to nearest, which is a member. It is 0 for the whole line, the finite
    /// dd farthest out for a half line, and NaN for the empty set.
    fn ddi_mid(x: Ddi) -> Dd { x.mid() }
    /// The distance from `ddi_mid` to the farther endpoint, rounded up; NaN for the empty set.
    fn ddi_rad(x: Ddi) -> Dd { x.rad() }
    /// The width, rounded up; NaN for the empty set.
    fn ddi_wid(x: Ddi) -> Dd { x.wid() }
    /// The greatest magnitude of a member; NaN for the empty set.
    fn ddi_mag(x: Ddi) -> Dd { x.mag() }
    /// The least magnitude of a member; NaN for the empty set.
    fn ddi_mig(x: Ddi) -> Dd { x.mig() }

    /// The least interval that contains both x and y.
    fn ddi_hull(x: Ddi, y: Ddi) -> Ddi { x.hull(y) }
    /// The numbers that are in both x and y.
    fn ddi_intersection(x: Ddi, y: Ddi) -> Ddi { x.intersection(y) }

    /// 1 if x has no member, else 0.
    fn ddi_is_empty(x: Ddi) -> c_int { x.is_empty().into() }
    /// 1 if x holds every real number, else 0.
    fn ddi_is_entire(x: Ddi) -> c_int { x.is_entire().into() }
    /// 1 if x has exactly one member, else 0.
    fn ddi_is_singleton(x: Ddi) -> c_int { x.is_singleton().into() }
    /// 1 if x is bounded and not empty, else 0.
    fn ddi_is_common(x: Ddi) -> c_int { x.is_common().into() }
    /// 1 if `number` is a member of x, else 0. An infinity never is.
    fn ddi_contains(x: Ddi, number: Dd) -> c_int { x.contains(number).into() }
    /// 1 if x and y are the same set, else 0.
    fn ddi_equal(x: Ddi, y: Ddi) -> c_int { (x == y).into() }
    /// 1 if every member of x is one of y, else 0.
    fn ddi_subset(x: Ddi, y: Ddi) -> c_int { x.subset(y).into() }
    /// 1 if y has members below and above every member of x, else 0.
    fn ddi_interior(x: Ddi, y: Ddi) -> c_int { x.interior(y).into() }
    /// 1 if x and y have no member in common, else 0.
    fn ddi_disjoint(x: Ddi, y: Ddi) -> c_int { x.disjoint(y).into() }
    /// 1 if neither endpoint of x is above that of y, or both are empty, else 0.
    fn ddi_less(x: Ddi, y: Ddi) -> c_int { x.less(y).into() }
    /// 1 if each endpoint of x is below that of y or the same infinity, or both are empty, else 0.
    fn ddi_strict_less(x: Ddi, y: Ddi) -> c_int { x.strict_less(y).into() }
    /// 1 if no member of x is above any of y, else 0.
    fn ddi_precedes(x: Ddi, y: Ddi) -> c_int { x.precedes(y).into() }
    /// 1 if every member of x is below every one of y, else 0.
    fn ddi_strict_precedes(x: Ddi, y: Ddi) -> c_int { x.strict_precedes(y).into() }
}

/// x / y in two pieces, for the interval Newton method.
///
/// The pieces contain every z with y * z = x for members of x and y. This is `mulRevToPair(y, x)` of IEEE 1788, and
/// so gives the whole line if both x and y contain zero.
///
/// `*second` is empty unless y has members of both signs and x does not contain zero. Then `*first` is the lower piece.
///
/// # Safety
/// `first` and `second` are writable. A null pointer gives `LASTBIT_ERROR_NULL_POINTER`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ddi_div_to_pair(
    x: Ddi,
    y: Ddi,
    first: *mut Ddi,
    second: *mut Ddi,
) -> c_int {
    if first.is_null() || second.is_null() {
        return status(Err(Error::NullPointer));
    }
    let [lower, upper] = x.div_to_pair(y);
    // SAFETY: the caller's promise.
    unsafe {
        first.write(lower);
        store(Ok(upper), second)
    }
}

/// Reads an interval from `text` into `*out`, rounded outward.
///
/// The forms are a number, `[x]`, `[lo, hi]`, `[empty]`, `[entire]`, and an uncertain number such as `3.56?1`.
/// Numbers are those of `dd_parse`, and within brackets also ratios such as `1/3`.
/// An endpoint that is left out is infinite.
///
/// `*end` becomes the first byte after the interval. If `end` is null, only blanks may follow.
///
/// Returns `LASTBIT_OK`, `LASTBIT_ERROR_NO_NUMBER` for any other text, or an error of `ddi_from_bounds`. After
/// such an error `*out` is untouched and `*end` is `text`. A null `text` or `out` gives `LASTBIT_ERROR_NULL_POINTER`.
///
/// # Safety
/// `text` is a C string. `end` and `out` are writable, or null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ddi_parse(
    text: *const c_char,
    end: *mut *const c_char,
    out: *mut Ddi,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { strings::parse(text, end, out, text::parse) }
}

/// Tells why `ddi_parse` with a null `end` refuses a text. The result is as for `lastbit_parse_problem`.
///
/// # Safety
/// `text` is null or a C string. `offset` is null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ddi_parse_problem(
    text: *const c_char,
    offset: *mut usize,
) -> *const c_char {
    // SAFETY: the caller's promise.
    unsafe { strings::problem(text, offset, |text| Ddi::from_text(text).err()) }
}

/// Prints `[lo, hi]` rounded outward, `[empty]` or `[entire]`, by the rules of `dd_format`. The
/// conversion applies to each endpoint, and may not name a rounding.
///
/// # Safety
/// `format` is a C string. `buffer` has `size` writable bytes, and may be null if that is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ddi_format(
    buffer: *mut c_char,
    size: usize,
    format: *const c_char,
    x: Ddi,
) -> c_int {
    let convert = |sink: &mut _, spec: &_| text::print(sink, x, spec);
    // SAFETY: the caller's promise.
    unsafe { strings::format(buffer, size, format, text::check, convert) }
}

// SAFETY, for every block below: each export asks of its caller what `apply` does.
export! {
    /// Sets `out[i]` to `ddi_add(x[i], y[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x` or `y`, but must not overlap them otherwise. If a pointer is null, the call does nothing.
    unsafe fn ddi_add_n(n: usize, x: *const Ddi, y: *const Ddi, out: *mut Ddi) {
        unsafe { apply(n, x, y, out, intervals::add) }
    }

    /// Sets `out[i]` to `ddi_sub(x[i], y[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x` or `y`, but must not overlap them otherwise. If a pointer is null, the call does nothing.
    unsafe fn ddi_sub_n(n: usize, x: *const Ddi, y: *const Ddi, out: *mut Ddi) {
        unsafe { apply(n, x, y, out, intervals::sub) }
    }

    /// Sets `out[i]` to `ddi_mul(x[i], y[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x` or `y`, but must not overlap them otherwise. If a pointer is null, the call does nothing.
    unsafe fn ddi_mul_n(n: usize, x: *const Ddi, y: *const Ddi, out: *mut Ddi) {
        unsafe { apply(n, x, y, out, intervals::mul) }
    }

    /// Sets `out[i]` to `ddi_div(x[i], y[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x` or `y`, but must not overlap them otherwise. If a pointer is null, the call does nothing.
    unsafe fn ddi_div_n(n: usize, x: *const Ddi, y: *const Ddi, out: *mut Ddi) {
        unsafe { apply(n, x, y, out, intervals::div) }
    }

    /// Sets `out[i]` to `ddi_sqrt(x[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x`, but must not overlap it otherwise. If a pointer is null, the call does nothing.
    unsafe fn ddi_sqrt_n(n: usize, x: *const Ddi, out: *mut Ddi) {
        unsafe { apply(n, x, x, out, |x, _, out| intervals::sqrt(x, out)) }
    }
}
