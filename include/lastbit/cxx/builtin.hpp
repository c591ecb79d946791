// Conversions between the formats and the built-in numbers: exact on the way in, rounded once on the way out.
#ifndef LASTBIT_CXX_BUILTIN_HPP
#define LASTBIT_CXX_BUILTIN_HPP

#include "formats.hpp"

#include <limits>
#include <type_traits>

namespace lastbit {
namespace detail {

template <bool condition> using when = typename std::enable_if<condition, int>::type;

template <class T, bool = std::is_enum<T>::value> struct is_integer : std::is_integral<T> {};
template <class T> struct is_integer<T, true> : std::is_convertible<T, int> {};

// __float128 and the 128-bit integers are apart, since a dd cannot hold them.
template <class T> using when_integer = when<is_integer<T>::value && sizeof(T) <= 8>;
template <class T>
using when_builtin = when<(is_integer<T>::value && sizeof(T) <= 8) || std::is_same<T, float>::value ||
                          std::is_same<T, double>::value || std::is_same<T, long double>::value>;

// Whether a value is known to fit a double.
template <class T> constexpr bool fits_double(T n) {
    return sizeof(T) < 8 || (n > T() ? static_cast<uint64_t>(n) <= uint64_t(1) << 53
                                     : static_cast<int64_t>(n) >= -(int64_t(1) << 53));
}
constexpr bool fits_double(float) { return true; }
constexpr bool fits_double(double) { return true; }
constexpr bool fits_double(long double) { return false; }

template <class Limbs, class T, when_integer<T> = 0> constexpr Limbs widen(T n) {
    return fits_double(n) ? format<Limbs>::from(static_cast<double>(n))
           : n > T()      ? format<Limbs>::from(static_cast<uint64_t>(n))
                          : format<Limbs>::from(static_cast<int64_t>(n));
}

// The binary128 types other than long double.
template <class T> struct is_float128 : std::false_type {};

#ifdef LASTBIT_HAS_FLOAT128
template <>
struct is_float128<lastbit_float128_t> : std::integral_constant<bool, !std::is_same<lastbit_float128_t, long double>::value> {};
#if defined(__FLT128_MANT_DIG__) && defined(__GNUC__) && __GNUC__ >= 13
template <> struct is_float128<_Float128> : std::true_type {};
#endif

inline dd_t from_float128(lastbit_float128_t x, as<dd_t>) { return dd_from_float128(x); }
inline qd_t from_float128(lastbit_float128_t x, as<qd_t>) { return qd_from_float128(x); }
inline q50_t from_float128(lastbit_float128_t x, as<q50_t>) { return q50_from_float128(x); }
inline lastbit_float128_t to_float128(const dd_t &x) { return dd_to_float128(x, LASTBIT_ROUND_NEAREST, nullptr); }
inline lastbit_float128_t to_float128(const qd_t &x) { return qd_to_float128(x, LASTBIT_ROUND_NEAREST); }
inline lastbit_float128_t to_float128(const q50_t &x) { return q50_to_float128(x, LASTBIT_ROUND_NEAREST); }
#endif

template <class Limbs> constexpr Limbs widen(double x) { return format<Limbs>::from(x); }

template <class Limbs> inline Limbs widen(long double x) {
#if LDBL_MANT_DIG == DBL_MANT_DIG
    return widen<Limbs>(static_cast<double>(x));
#elif defined(LASTBIT_HAS_CR) && LDBL_MANT_DIG == 113
    return detail::from_float128(x, as<Limbs>());
#elif defined(LASTBIT_HAS_CR)
    return format<Limbs>::from(dd_from_long_double(x));
#else
    const volatile double head = static_cast<double>(x);
    const double first = head;
    if (magnitude(first) == 0 || magnitude(first) >= infinity_bits) return format<Limbs>::single(first);
    const volatile long double rest = x - first;
    const volatile double second = static_cast<double>(rest);
    return format<Limbs>::from(qd_renormalize(qd_t{{first, second, static_cast<double>(rest - second), 0}}));
#endif
}

template <class Limbs> inline double narrow(const Limbs &x, as<double>) { return format<Limbs>::to_double(x); }

// Through the odd one of the two doubles around x, so that the second rounding is that of x itself.
template <class Limbs> inline float narrow(const Limbs &x, as<float>) {
    double near = format<Limbs>::to_double(x);
    int64_t bits = leading_bits(near);
    if (bits % 2 == 0 && magnitude(near) != 0 && magnitude(near) < infinity_bits) {
        const int side = format<Limbs>::compare(x, format<Limbs>::from(near));
        bits += bits < 0 ? -side : side;
        std::memcpy(&near, &bits, sizeof near);
    }
    const volatile float rounded = static_cast<float>(near);
    return rounded;
}

template <class Limbs> inline long double narrow(const Limbs &x, as<long double>) {
#if LDBL_MANT_DIG == DBL_MANT_DIG
    return format<Limbs>::to_double(x);
#elif defined(LASTBIT_HAS_CR) && LDBL_MANT_DIG == 113
    return detail::to_float128(x);
#elif defined(LASTBIT_HAS_CR)
    // A midpoint of two long doubles is a dd, so rounding twice errs only if the first rounding lands on one.
    const dd_t near = format<dd_t>::from(x);
    uint64_t distance;
    const long double rounded = dd_to_long_double(near, LASTBIT_ROUND_NEAREST, &distance);
    const int side = distance == 0 ? format<Limbs>::compare(x, format<Limbs>::from(near)) : 0;
    if (side != 1 && side != -1) return rounded;
    return dd_to_long_double(near, side == 1 ? LASTBIT_ROUND_UP : LASTBIT_ROUND_DOWN, nullptr);
#else
    const qd_t limbs = format<qd_t>::from(x);
    if (magnitude(x) == 0) return format<Limbs>::to_double(x);
    const volatile long double tail = static_cast<long double>(limbs.x[2]) + limbs.x[1];
    return tail + limbs.x[0];
#endif
}

// Truncated; out of range it gives the nearer limit, and NaN gives 0.
template <class Limbs, class T> inline T narrow(const Limbs &x, as<T>) {
    using limits = std::numeric_limits<T>;
    if (leading_bits(x) < 0) {
        const int64_t n = format<Limbs>::to_int64(x);
        return n < static_cast<int64_t>((limits::min)()) ? (limits::min)() : static_cast<T>(n);
    }
    const uint64_t n = format<Limbs>::to_uint64(x);
    return n > static_cast<uint64_t>((limits::max)()) ? (limits::max)() : static_cast<T>(n);
}

template <class T> struct is_int128 : std::false_type {};

#ifdef LASTBIT_HAS_INT128
template <> struct is_int128<lastbit_int128_t> : std::true_type {};
template <> struct is_int128<lastbit_uint128_t> : std::true_type {};

#define LASTBIT_INT128(p) \
    inline p##_t from_int128(lastbit_int128_t n, as<p##_t>) { return p##_from_int128(n); } \
    inline p##_t from_int128(lastbit_uint128_t n, as<p##_t>) { return p##_from_uint128(n); } \
    inline lastbit_int128_t to_int128(const p##_t &x, as<lastbit_int128_t>) { return p##_to_int128(x); } \
    inline lastbit_uint128_t to_int128(const p##_t &x, as<lastbit_uint128_t>) { return p##_to_uint128(x); }
LASTBIT_INT128(dd)
LASTBIT_INT128(qd)
LASTBIT_INT128(q50)
#undef LASTBIT_INT128
#endif

} // namespace detail
} // namespace lastbit

#endif
