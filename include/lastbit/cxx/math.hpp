/// The functions of `<cmath>` for dd, qd and q50, and those that lastbit adds. Each has the error bound and the special
/// values of its C function. Arguments of different types are widened to the widest.
///
/// Call them unqualified or as `lastbit::sqrt`; none is added to `std`. In generic code, write `using std::sqrt;` first.
#ifndef LASTBIT_CXX_MATH_HPP
#define LASTBIT_CXX_MATH_HPP

#include "real.hpp"

#include <climits>
#include <cmath>

namespace lastbit {

#define LASTBIT_UNARY(T, name) \
    inline T name(const T &x) noexcept { return T##_##name(x); }
#define LASTBIT_BINARY(T, name) \
    inline T name(const T &x, const T &y) noexcept { return T##_##name(x, y); }
#define LASTBIT_ROUNDING(T, name, direction) \
    inline T name(const T &x) noexcept { return detail::to_integer<kernel::direction, T##_t, T##_##name>(x); }

#define LASTBIT_FUNCTIONS(T) \
    LASTBIT_UNARY(T, sqrt) LASTBIT_UNARY(T, rsqrt) LASTBIT_UNARY(T, cbrt) LASTBIT_BINARY(T, hypot) \
    LASTBIT_UNARY(T, exp) LASTBIT_UNARY(T, exp2) LASTBIT_UNARY(T, exp10) LASTBIT_UNARY(T, expm1) \
    LASTBIT_UNARY(T, log) LASTBIT_UNARY(T, log2) LASTBIT_UNARY(T, log10) LASTBIT_UNARY(T, log1p) \
    LASTBIT_UNARY(T, sin) LASTBIT_UNARY(T, cos) LASTBIT_UNARY(T, tan) LASTBIT_BINARY(T, pow) \
    LASTBIT_UNARY(T, asin) LASTBIT_UNARY(T, acos) LASTBIT_UNARY(T, atan) LASTBIT_BINARY(T, atan2) \
    LASTBIT_UNARY(T, sinh) LASTBIT_UNARY(T, cosh) LASTBIT_UNARY(T, tanh) \
    LASTBIT_UNARY(T, asinh) LASTBIT_UNARY(T, acosh) LASTBIT_UNARY(T, atanh) \
    LASTBIT_ROUNDING(T, floor, downward) LASTBIT_ROUNDING(T, ceil, upward) LASTBIT_ROUNDING(T, trunc, toward_zero) \
    LASTBIT_ROUNDING(T, round, to_nearest) LASTBIT_ROUNDING(T, rint, to_nearest) \
    LASTBIT_BINARY(T, fmod) LASTBIT_BINARY(T, remainder) \
    LASTBIT_BINARY(T, fmin) LASTBIT_BINARY(T, fmax) LASTBIT_UNARY(T, renormalize) \
    inline T fma(const T &x, const T &y, const T &z) noexcept { return T##_fma(x, y, z); } \
    inline double to_double_up(const T &x) noexcept { return T##_to_double_up(x); } \
    inline double to_double_down(const T &x) noexcept { return T##_to_double_down(x); } \
    inline T rootn(const T &x, int64_t n) noexcept { return T##_rootn(x, n); } \
    inline T ldexp(const T &x, int exponent) noexcept { return T##_ldexp(x, exponent); } \
    inline T frexp(const T &x, int *exponent) noexcept { return T##_frexp(x, exponent); } \
    inline T modf(const T &x, T *integer) noexcept { return T##_modf(x, integer); } \
    inline void sincos(const T &x, T *sine, T *cosine) noexcept { T##_sincos(x, sine, cosine); } \
    inline T powi(const T &x, int64_t n) noexcept { return T##_powi(x, n); } \
    LASTBIT_RELAXABLE LASTBIT_INLINE T sqr(const T &x) noexcept { return x * x; } \
    inline T abs(const T &x) noexcept { return detail::flip<T##_t>(x, detail::leading_bits(x)); } \
    inline T fabs(const T &x) noexcept { return abs(x); } \
    inline T copysign(const T &x, const T &y) noexcept { \
        return detail::flip<T##_t>(x, detail::leading_bits(x) ^ detail::leading_bits(y)); \
    } \
    /** The lesser of x and y, as `std::min` chooses it: x if they are equal or one is NaN. */ \
    inline T(min)(const T &x, const T &y) noexcept { return y < x ? y : x; } \
    /** The greater of x and y, as `std::max` chooses it: x if they are equal or one is NaN. */ \
    inline T(max)(const T &x, const T &y) noexcept { return x < y ? y : x; } \
    /** +0 if x <= y, and otherwise x - y. */ \
    LASTBIT_RELAXABLE inline T fdim(const T &x, const T &y) noexcept { return x <= y ? T() : x - y; } \
    inline bool isnormal(const T &x) noexcept { return T##_isnormal(x) != 0; } \
    /** The integer nearest to x, halves to even: the same as `rint`. */ \
    inline T nearbyint(const T &x) noexcept { return rint(x); } \
    /** x * 2^exponent: the same as `ldexp`. */ \
    inline T scalbn(const T &x, int exponent) noexcept { return ldexp(x, exponent); }
LASTBIT_FUNCTIONS(dd)
LASTBIT_FUNCTIONS(qd)
LASTBIT_FUNCTIONS(q50)
#undef LASTBIT_FUNCTIONS
#undef LASTBIT_ROUNDING

// The type of x is deduced, or this would compete for pow(2.0, 3) wherever the namespace is open.
/// x^n for an integer n of up to 64 bits, with the error bound of `dd_powi`, `qd_powi` or `q50_powi`.
template <class Limbs, class Integer, detail::when_integer<Integer> = 0>
inline basic_real<Limbs> pow(const basic_real<Limbs> &x, Integer n) noexcept {
    return detail::fits_double(n) ? powi(x, static_cast<int64_t>(n)) : pow(x, basic_real<Limbs>(n));
}

// Bounds of the exact result from above and from below.
LASTBIT_BINARY(dd, add_up) LASTBIT_BINARY(dd, add_down)
LASTBIT_BINARY(dd, sub_up) LASTBIT_BINARY(dd, sub_down)
LASTBIT_BINARY(dd, mul_up) LASTBIT_BINARY(dd, mul_down)
LASTBIT_BINARY(dd, div_up) LASTBIT_BINARY(dd, div_down)
LASTBIT_UNARY(dd, sqrt_up) LASTBIT_UNARY(dd, sqrt_down)
#undef LASTBIT_UNARY
#undef LASTBIT_BINARY

// The rounded result in `hi` and its error in `lo`.
inline dd two_sum(double a, double b) noexcept { return dd_two_sum(a, b); }
inline dd two_prod(double a, double b) noexcept { return dd_two_prod(a, b); }
inline dd two_prod_up(double a, double b) noexcept { return dd_two_prod_up(a, b); }
inline dd two_prod_down(double a, double b) noexcept { return dd_two_prod_down(a, b); }

/// True if x is NaN. It reads the bits, so it still works under `-ffinite-math-only`.
template <class Limbs> inline bool isnan(const basic_real<Limbs> &x) noexcept {
    return detail::magnitude(x) > detail::infinity_bits;
}

/// True if x is an infinity of either sign. It still works under `-ffinite-math-only`.
template <class Limbs> inline bool isinf(const basic_real<Limbs> &x) noexcept {
    return detail::magnitude(x) == detail::infinity_bits;
}

/// True if x is neither infinite nor NaN. It still works under `-ffinite-math-only`.
template <class Limbs> inline bool isfinite(const basic_real<Limbs> &x) noexcept {
    return detail::magnitude(x) < detail::infinity_bits;
}

/// True if the sign bit of x is set, as it is for -0.
template <class Limbs> inline bool signbit(const basic_real<Limbs> &x) noexcept { return detail::leading_bits(x) < 0; }

/// `FP_NAN`, `FP_INFINITE`, `FP_ZERO`, `FP_NORMAL`, or `FP_SUBNORMAL` for a magnitude below `DBL_MIN`.
template <class Limbs> inline int fpclassify(const basic_real<Limbs> &x) noexcept {
    return isnan(x) ? FP_NAN : isinf(x) ? FP_INFINITE : !x ? FP_ZERO : isnormal(x) ? FP_NORMAL : FP_SUBNORMAL;
}

/// The integer e with 2^e <= |x| < 2^(e + 1). Zero gives `FP_ILOGB0`, an infinity `INT_MAX`, and NaN `FP_ILOGBNAN`.
template <class Limbs> inline int ilogb(const basic_real<Limbs> &x) noexcept {
    int exponent = 0;
    frexp(x, &exponent);
    return isnan(x) ? FP_ILOGBNAN : isinf(x) ? INT_MAX : !x ? FP_ILOGB0 : exponent - 1;
}

/// The integer e with 2^e <= |x| < 2^(e + 1), in the type of x. Zero gives -inf, an infinity +inf, and NaN gives NaN.
template <class Limbs> inline basic_real<Limbs> logb(const basic_real<Limbs> &x) noexcept {
    return x && isfinite(x) ? basic_real<Limbs>(ilogb(x)) : log2(abs(x));
}

/// The integer nearest to x, halves away from zero. Out of range it is the nearer limit of the type, and NaN gives 0.
template <class Limbs> inline long lround(const basic_real<Limbs> &x) noexcept { return static_cast<long>(round(x)); }
/// The integer nearest to x, halves to even. Out of range it is the nearer limit of the type, and NaN gives 0.
template <class Limbs> inline long lrint(const basic_real<Limbs> &x) noexcept { return static_cast<long>(rint(x)); }

/// The integer nearest to x, halves away from zero. Out of range it is the nearer limit of the type, and NaN gives 0.
template <class Limbs> inline long long llround(const basic_real<Limbs> &x) noexcept {
    return static_cast<long long>(round(x));
}

/// The integer nearest to x, halves to even. Out of range it is the nearer limit of the type, and NaN gives 0.
template <class Limbs> inline long long llrint(const basic_real<Limbs> &x) noexcept {
    return static_cast<long long>(rint(x));
}

} // namespace lastbit

#endif
