// QD's functions and conventions in terms of lastbit's, for the C, C++ and Fortran interfaces. T is Dd or Qd.
// Nothing here or in the headers beside it needs libstdc++ or libm, so a bare -lqd links.
#ifndef LASTBIT_QD_OPERATIONS_HPP
#define LASTBIT_QD_OPERATIONS_HPP

#include "errors.hpp"

#include <cmath>
#include <limits>
#include <qd/detail/rounding.h>
#include <stdlib.h>
#include <string.h>

namespace lastbit::compat {

template <class T> constexpr int limb_count = sizeof(T) / sizeof(double);
template <class T> constexpr bool is_quad = limb_count<T> == 4;

template <class T> T load(const double *limbs) {
    if constexpr (is_quad<T>) return make_qd(limbs[0], limbs[1], limbs[2], limbs[3]);
    else return make_dd(limbs[0], limbs[1]);
}

template <class T, class Element> void store(const T &value, Element *to) { memcpy(to, &value, sizeof value); }

// One store for both limbs would make the next operation wait for the low one, which is ready later.
inline void store(const Dd &value, double *to) {
    volatile double *const limbs = to;
    limbs[0] = value.hi;
    limbs[1] = value.lo;
}

// The limbs as Fortran's complex(8), which a function returns in registers on x86-64 Unix and on AArch64. MSVC has no
// such type, but Windows returns it as it does a struct of two doubles.
#ifdef __GNUC__
__extension__ typedef __complex__ double Pair;
#else
using Pair = Dd;
#endif

inline Pair pair(const Dd &value) { return Pair{value.hi, value.lo}; }

template <class T> T convert(const T &x) { return x; }
template <class T> T convert(double x) { return load<T>(make_qd(x).x); }

// Returns `result` without the sign of a zero. Reports a domain error if it is NaN although no argument is.
template <class T, class... Arguments> T checked(const char *function, T result, const Arguments &...arguments) {
    if (LASTBIT_EXPECT(is_nan(high(result)), 0) && !(is_nan(high(arguments)) || ...))
        report(is_quad<T>, function, "The argument is outside the domain.");
    return without_minus_zero(result);
}

#define LASTBIT_QD_CHECKED(name) \
    template <class T> T name(const T &x) { return checked(#name, core::name(x), x); }
LASTBIT_QD_CHECKED(sqrt)
LASTBIT_QD_CHECKED(log)
LASTBIT_QD_CHECKED(log10)
LASTBIT_QD_CHECKED(sin)
LASTBIT_QD_CHECKED(cos)
LASTBIT_QD_CHECKED(tan)
LASTBIT_QD_CHECKED(asin)
LASTBIT_QD_CHECKED(acos)
LASTBIT_QD_CHECKED(acosh)
LASTBIT_QD_CHECKED(atanh)
LASTBIT_QD_CHECKED(atan)
LASTBIT_QD_CHECKED(sinh)
LASTBIT_QD_CHECKED(tanh)
LASTBIT_QD_CHECKED(asinh)
#undef LASTBIT_QD_CHECKED

using core::abs, core::cosh, core::exp, core::hypot, core::neg;

// The negative real axis has the angle +pi whatever the sign of y's zero, and the origin has the angle 0.
template <class T> T atan2(const T &y, const T &x) { return core::atan2(without_minus_zero(y), without_minus_zero(x)); }

template <class T> T fmod(const T &x, const T &y) { return without_minus_zero(core::fmod(x, y)); }
template <class T> T sqr(const T &x) { return mul(x, x); }
template <class T> T npwr(const T &x, int n) { return without_minus_zero(core::powi(x, n)); }
template <class T> T nroot(const T &x, int n) { return checked("nroot", core::rootn(x, n), x); }
template <class T> T pow(const T &x, const T &y) { return checked("pow", core::pow(x, y), x, y); }

// Here and below, x is taken by value because an output may overlap the input.
template <class T> void sincos(T x, double *sine, double *cosine) {
    T s, c;
    core::sincos(x, &s, &c);
    store(checked("sincos", s, x), sine);
    store(c, cosine);
}

template <class T> void sincosh(T x, double *sine, double *cosine) {
    store(sinh(x), sine);
    store(cosh(x), cosine);
}

// Stores the root, and returns 1 if x is negative.
inline int flagged_sqrt(Qd x, double *root) {
    store(sqrt(x), root);
    return is_negative(high(x));
}

// x - n y for the integer n nearest to x / y. A half goes upward, which leaves -y / 2.
template <class T> T drem(const T &x, const T &y) {
    const T rest = without_minus_zero(core::remainder(x, y));
    return is_finite(high(y)) && core::cmp(core::ldexp(rest, 1), y) == 0 ? neg(rest) : rest;
}

// -1, 0 or 1, and 2 if either is NaN.
template <class T> int comp(const T &x, const T &y) { return order(x, y); }
template <class T> int comp(const T &x, double y) { return comp(x, convert<T>(y)); }
template <class T> int comp(double x, const T &y) { return comp(convert<T>(x), y); }

template <class T> int to_int(const T &x) {
    if constexpr (is_quad<T>) return integer_part(make_dd(x.x[0], x.x[1]));
    else return integer_part(x);
}

template <class T> T not_a_number() { return convert<T>(std::numeric_limits<double>::quiet_NaN()); }

// Uniform in [0, 1), from all the bits of each call of rand. Where rand has 31 bits, these are the calls that QD makes, so a
// seed gives the same numbers. On Windows it has 15, and QD's method would give only numbers below 2^-16.
template <class T> T uniform() {
    constexpr int bits_per_call = RAND_MAX == 0x7fff ? 15 : 31;
    constexpr double step = 1.0 / (1u << bits_per_call);
    T sum = {};
    double unit = step;
    for (int bits = 0; bits < 53 * limb_count<T>; bits += bits_per_call, unit *= step) sum = add(sum, ::rand() * unit);
    return sum;
}

} // namespace lastbit::compat

#endif
