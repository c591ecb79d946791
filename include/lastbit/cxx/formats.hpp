// The C functions of dd_t, qd_t and q50_t under common names, and the few operations that are done inline.
//
// Nothing here rounds or classifies with the compiler's floating-point operators, so its flags change no result.
// LASTBIT_RELAXED is the one exception.
#ifndef LASTBIT_CXX_FORMATS_HPP
#define LASTBIT_CXX_FORMATS_HPP

#include "../../lastbit.h"
#include "../inline.hpp"

#include <cstring>

namespace lastbit {
namespace detail {

constexpr double square(double x) { return x * x; }

// 2^n, for n from -1022 to 1023.
constexpr double power_of_two(int n) { return n == 0 ? 1 : square(power_of_two(n / 2)) * (n % 2 == 0 ? 1 : n > 0 ? 2 : 0.5); }

// Selects an overload by a type.
template <class T> struct as {};

template <class Limbs> struct format;

#define LASTBIT_CALLS(p) \
    static p##_t from(int64_t n) { return p##_from_int64(n); } \
    static p##_t from(uint64_t n) { return p##_from_uint64(n); } \
    static constexpr p##_t from(const p##_t &x) { return x; } \
    static int64_t to_int64(const p##_t &x) { return p##_to_int64(x); } \
    static uint64_t to_uint64(const p##_t &x) { return p##_to_uint64(x); } \
    static int compare(const p##_t &x, const p##_t &y) { return p##_cmp(x, y); } \
    static int parse(const char *text, int rounding, p##_t *x) { return p##_parse_rounded(text, nullptr, rounding, x); } \
    static int print(char *buffer, size_t size, const char *how, const p##_t &x) { return p##_format(buffer, size, how, x); } \
    static p##_t pi() { return p##_pi(); } \
    static p##_t e() { return p##_e(); } \
    static p##_t ln2() { return p##_ln2(); } \
    static p##_t ln10() { return p##_ln10(); }

// A format converts exactly to those with more `digits`. `single` takes a value that needs only the first limb, and
// `division_error` is in units of epsilon.
template <> struct format<dd_t> {
    LASTBIT_CALLS(dd)
    static constexpr int digits = 106, epsilon_exponent = -104;
    static constexpr double division_error() { return 2.5; }
    static constexpr dd_t single(double x) { return {x, 0}; }
    static constexpr dd_t largest(double sign) { return {sign * DBL_MAX, sign * DBL_MAX * power_of_two(-54)}; }
    static constexpr dd_t from(double x) { return single(x); }
    static dd_t from(const qd_t &x) { return dd_from_qd(x); }
    static dd_t from(const q50_t &x) { return dd_from_q50(x); }
    static double to_double(const dd_t &x) { return x.hi; }
};

template <> struct format<qd_t> {
    LASTBIT_CALLS(qd)
    static constexpr int digits = 212, epsilon_exponent = -209;
    static constexpr double division_error() { return 8; }
    static constexpr qd_t single(double x) { return {{x, 0, 0, 0}}; }
    static constexpr qd_t largest(double sign) {
        return {{sign * DBL_MAX, sign * DBL_MAX * power_of_two(-54), sign * DBL_MAX * power_of_two(-108),
                 sign * DBL_MAX * power_of_two(-162)}};
    }
    static constexpr qd_t from(double x) { return single(x); }
    static constexpr qd_t from(const dd_t &x) { return {{x.hi, x.lo, 0, 0}}; }
    static qd_t from(const q50_t &x) { return qd_from_q50(x); }
    static double to_double(const qd_t &x) { return qd_to_double(x); }
};

template <> struct format<q50_t> {
    LASTBIT_CALLS(q50)
    static constexpr int digits = 203, epsilon_exponent = -200;
    static constexpr double division_error() { return 128; }
    static constexpr q50_t single(double x) { return {{x, 0, 0, 0}}; }
    static constexpr q50_t largest(double sign) {
        return {{sign * (2 - power_of_two(-49)) * power_of_two(1023), sign * 15 * power_of_two(970),
                 -sign * power_of_two(916), -sign * (1 + DBL_EPSILON) * power_of_two(862)}};
    }
    static q50_t from(double x) { return q50_from_double(x); }
    static q50_t from(const dd_t &x) { return q50_from_dd(x); }
    static q50_t from(const qd_t &x) { return q50_from_qd(x); }
    static double to_double(const q50_t &x) { return q50_to_double(x); }
};
#undef LASTBIT_CALLS

LASTBIT_DD_OPERATION(dd_t, add, dd_t, dd_t, dd_add)
LASTBIT_DD_OPERATION(dd_t, sub, dd_t, dd_t, dd_sub)
LASTBIT_DD_OPERATION(dd_t, mul, dd_t, dd_t, dd_mul)
LASTBIT_DD_OPERATION(dd_t, div, dd_t, dd_t, dd_div)
LASTBIT_DD_OPERATION(dd_t, add, dd_t, double, dd_add_d)
LASTBIT_DD_OPERATION(dd_t, sub, dd_t, double, dd_sub_d)
LASTBIT_DD_OPERATION(dd_t, mul, dd_t, double, dd_mul_d)
LASTBIT_DD_OPERATION(dd_t, div, dd_t, double, dd_div_d)
LASTBIT_DD_OPERATION(dd_t, sub, double, dd_t, dd_d_sub)
LASTBIT_DD_OPERATION(dd_t, div, double, dd_t, dd_d_div)

#define LASTBIT_ARITHMETIC(p) \
    inline p##_t add(const p##_t &x, const p##_t &y) { return p##_add(x, y); } \
    inline p##_t sub(const p##_t &x, const p##_t &y) { return p##_sub(x, y); } \
    inline p##_t mul(const p##_t &x, const p##_t &y) { return p##_mul(x, y); } \
    inline p##_t div(const p##_t &x, const p##_t &y) { return p##_div(x, y); } \
    inline p##_t add(const p##_t &x, double y) { return p##_add_d(x, y); } \
    inline p##_t sub(const p##_t &x, double y) { return p##_sub_d(x, y); } \
    inline p##_t mul(const p##_t &x, double y) { return p##_mul_d(x, y); } \
    inline p##_t div(const p##_t &x, double y) { return p##_div_d(x, y); } \
    inline p##_t sub(double x, const p##_t &y) { return p##_d_sub(x, y); } \
    inline p##_t div(double x, const p##_t &y) { return p##_d_div(x, y); }
LASTBIT_ARITHMETIC(qd)
LASTBIT_ARITHMETIC(q50)
#undef LASTBIT_ARITHMETIC

template <class Limbs> LASTBIT_RELAXABLE LASTBIT_INLINE Limbs add(double x, const Limbs &y) { return detail::add(y, x); }
template <class Limbs> LASTBIT_RELAXABLE LASTBIT_INLINE Limbs mul(double x, const Limbs &y) { return detail::mul(y, x); }

constexpr int64_t infinity_bits = 0x7ff0000000000000;

// The encoding of a double, or of a first limb.
template <class T> inline int64_t leading_bits(const T &x) {
    int64_t bits;
    std::memcpy(&bits, &x, sizeof bits);
    return bits;
}

// Ordered like the absolute value of the first limb, with NaN last.
template <class T> inline int64_t magnitude(const T &x) { return leading_bits(x) & INT64_MAX; }

// Flips the sign bit of every limb if `sign` is negative.
template <class Limbs> inline Limbs flip(Limbs x, int64_t sign) {
    int64_t words[sizeof x / sizeof(int64_t)];
    std::memcpy(words, &x, sizeof x);
    for (int64_t &word : words) word ^= LASTBIT_HIDDEN(sign) & INT64_MIN;
    std::memcpy(&x, words, sizeof x);
    return x;
}

#if LASTBIT_RELAXED_KERNELS
// Limb by limb is slower for one value, but lets GCC vectorise the loop around it.
template <> inline dd_t flip(dd_t x, int64_t sign) { return {flip(x.hi, sign), flip(x.lo, sign)}; }
#endif

// The same result as `function`, which rounds to an integer in `direction`. The call is saved if the first limb decides it.
template <kernel::Direction direction, class Limbs, Limbs (*function)(Limbs)> LASTBIT_INLINE Limbs to_integer(const Limbs &x) {
    double first, whole;
    std::memcpy(&first, &x, sizeof first);
    if (kernel::round_first_limb<direction>(first, whole)) return format<Limbs>::single(whole);
    return function(x);
}

// -1, 0, 1 or LASTBIT_UNORDERED. The first limbs decide the order if they are more than 512 doubles apart:
// - Neighbouring doubles differ by at least 2^-53 of their size, so such limbs differ by more than 2^-45 of the larger.
// - The later limbs of each operand add up to less than 2^-48 of its first, so together they cannot close that gap.
template <class Limbs> LASTBIT_INLINE int compare(const Limbs &x, const Limbs &y) {
    const int64_t x_size = magnitude(x), y_size = magnitude(y);
    if (x_size <= infinity_bits && y_size <= infinity_bits) {
        const int64_t a = leading_bits(x) < 0 ? -x_size : x_size, b = leading_bits(y) < 0 ? -y_size : y_size;
        if (a > b + 512) return 1;
        if (b > a + 512) return -1;
        if ((x_size | y_size) == 0) return 0;
    }
    return format<Limbs>::compare(x, y);
}

} // namespace detail
} // namespace lastbit

#endif
