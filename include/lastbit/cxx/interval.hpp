// lastbit::interval: a set of real numbers between two dd endpoints. <lastbit/ddi.h> documents each operation.
#ifndef LASTBIT_CXX_INTERVAL_HPP
#define LASTBIT_CXX_INTERVAL_HPP

#include "limits.hpp"
#include "text.hpp"

#include <utility>

namespace lastbit {

// It has the layout of ddi_t. `interval x;` is uninitialised and `interval x{};` is [0, 0].
class interval : public ddi_t {
  public:
    interval() = default;
    constexpr interval(const ddi_t &bounds) noexcept : ddi_t(bounds) {}

    // The tightest interval around a number; the whole line for an infinity or a NaN.
    template <class T, detail::when_builtin<T> = 0> interval(T x) noexcept : ddi_t(ddi_from_dd(dd(x))) {}
    template <class T, detail::when<detail::is_int128<T>::value> = 0> interval(T n) noexcept : interval(qd(n)) {}
#ifdef LASTBIT_HAS_FLOAT128
    template <class T, detail::when<detail::is_float128<T>::value> = 0>
    interval(T x) noexcept : ddi_t(ddi_from_float128(x)) {}
#endif
    interval(long double x, detail::call_site site = detail::call_site::here()) noexcept : interval(qd(x)) {
        // It may have bits below the range of double.
        const double step = std::numeric_limits<double>::denorm_min();
        if (static_cast<long double>(qd(x)) != x) *this += interval(-dd(step), step);
        if (const int multiple = site.multiple_of_pi(x)) *this = pi() * multiple;
    }
    interval(const dd &x) noexcept : ddi_t(ddi_from_dd(x)) {}
    interval(const qd &x) noexcept : ddi_t(ddi_from_qd(x)) {}
    interval(const q50 &x) noexcept : ddi_t(ddi_from_q50(x)) {}

    // As in IEEE 1788, bounds or a text that name no interval give the empty set.
    interval(const dd &lower, const dd &upper) noexcept : interval(empty()) { ddi_from_bounds(lower, upper, this); }
    explicit interval(const char *text) noexcept : interval(empty()) { ddi_parse(text, nullptr, this); }
    explicit interval(const std::string &text) noexcept : interval(detail::c_string(text)) {}

    static interval empty() noexcept { return ddi_empty(); }
    static interval entire() noexcept { return ddi_entire(); }
    static interval pi() noexcept { return ddi_pi(); }
    static interval e() noexcept { return ddi_e(); }

    interval operator+() const noexcept { return *this; }
    interval operator-() const noexcept { return ddi_neg(*this); }

#define LASTBIT_OPERATOR(op, name) \
    friend interval operator op(const interval &x, const interval &y) noexcept { return ddi_##name(x, y); } \
    interval &operator op##=(const interval &y) noexcept { return *this = ddi_##name(*this, y); }
    LASTBIT_OPERATOR(+, add)
    LASTBIT_OPERATOR(-, sub)
    LASTBIT_OPERATOR(*, mul)
    LASTBIT_OPERATOR(/, div)
#undef LASTBIT_OPERATOR

    // Equality is that of sets. An order holds if it does for every pair of members, so `!(x < y)` is not `x >= y`.
    friend bool operator==(const interval &x, const interval &y) noexcept { return ddi_equal(x, y) != 0; }
    friend bool operator!=(const interval &x, const interval &y) noexcept { return ddi_equal(x, y) == 0; }
    friend bool operator<(const interval &x, const interval &y) noexcept { return ddi_strict_precedes(x, y) != 0; }
    friend bool operator<=(const interval &x, const interval &y) noexcept { return ddi_precedes(x, y) != 0; }
    friend bool operator>(const interval &x, const interval &y) noexcept { return y < x; }
    friend bool operator>=(const interval &x, const interval &y) noexcept { return y <= x; }
};

namespace detail {

// Keeps an overload from competing for the numbers that convert to an interval.
template <class T> using when_interval = when<std::is_base_of<interval, T>::value>;

} // namespace detail

#define LASTBIT_UNARY(Result, name) \
    inline Result name(const interval &x) noexcept { return ddi_##name(x); }
#define LASTBIT_BINARY(Result, name) \
    inline Result name(const interval &x, const interval &y) noexcept { return ddi_##name(x, y); }

LASTBIT_UNARY(interval, recip) LASTBIT_UNARY(interval, sqr) LASTBIT_UNARY(interval, sqrt) LASTBIT_UNARY(interval, cbrt)
LASTBIT_UNARY(interval, abs) LASTBIT_UNARY(interval, fabs) LASTBIT_UNARY(interval, sign)
LASTBIT_UNARY(interval, floor) LASTBIT_UNARY(interval, ceil) LASTBIT_UNARY(interval, trunc)
LASTBIT_UNARY(interval, round) LASTBIT_UNARY(interval, rint)
LASTBIT_UNARY(interval, exp) LASTBIT_UNARY(interval, exp2) LASTBIT_UNARY(interval, exp10) LASTBIT_UNARY(interval, expm1)
LASTBIT_UNARY(interval, log) LASTBIT_UNARY(interval, log2) LASTBIT_UNARY(interval, log10) LASTBIT_UNARY(interval, log1p)
LASTBIT_UNARY(interval, sin) LASTBIT_UNARY(interval, cos) LASTBIT_UNARY(interval, tan)
LASTBIT_UNARY(interval, asin) LASTBIT_UNARY(interval, acos) LASTBIT_UNARY(interval, atan)
LASTBIT_UNARY(interval, sinh) LASTBIT_UNARY(interval, cosh) LASTBIT_UNARY(interval, tanh)
LASTBIT_UNARY(interval, asinh) LASTBIT_UNARY(interval, acosh) LASTBIT_UNARY(interval, atanh)
LASTBIT_BINARY(interval, pow) LASTBIT_BINARY(interval, hypot) LASTBIT_BINARY(interval, atan2)
LASTBIT_BINARY(interval, fmin) LASTBIT_BINARY(interval, fmax)
LASTBIT_BINARY(interval, hull) LASTBIT_BINARY(interval, intersection)

// An unqualified call prefers these to std::min and std::max, which would return one operand and so lose members.
inline interval(min)(const interval &x, const interval &y) noexcept { return ddi_min(x, y); }
inline interval(max)(const interval &x, const interval &y) noexcept { return ddi_max(x, y); }

LASTBIT_UNARY(dd, inf) LASTBIT_UNARY(dd, sup) LASTBIT_UNARY(dd, mid) LASTBIT_UNARY(dd, rad) LASTBIT_UNARY(dd, wid)
LASTBIT_UNARY(dd, mag) LASTBIT_UNARY(dd, mig)

LASTBIT_UNARY(bool, is_empty) LASTBIT_UNARY(bool, is_entire) LASTBIT_UNARY(bool, is_singleton)
LASTBIT_UNARY(bool, is_common)
LASTBIT_BINARY(bool, subset) LASTBIT_BINARY(bool, interior) LASTBIT_BINARY(bool, disjoint)
LASTBIT_BINARY(bool, less) LASTBIT_BINARY(bool, strict_less)
LASTBIT_BINARY(bool, precedes) LASTBIT_BINARY(bool, strict_precedes)
#undef LASTBIT_UNARY
#undef LASTBIT_BINARY

inline bool contains(const interval &x, const dd &number) noexcept { return ddi_contains(x, number) != 0; }

inline interval fma(const interval &x, const interval &y, const interval &z) noexcept { return ddi_fma(x, y, z); }

// The tightest z such that y + z holds x, and the same for -y. operand.hpp explains the types of the parameters.
template <class = void> inline interval cancel_minus(detail::operand<interval> x, detail::operand<interval> y) noexcept {
    return ddi_cancel_minus(x.value, y.value);
}
template <class = void> inline interval cancel_plus(detail::operand<interval> x, detail::operand<interval> y) noexcept {
    return ddi_cancel_plus(x.value, y.value);
}

// Unlike a real power, it is defined for negative members.
template <class T, class Integer, detail::when_interval<T> = 0, detail::when_integer<Integer> = 0>
inline interval pow(const T &x, Integer n) noexcept {
    const uint64_t bits = static_cast<uint64_t>(n);
    if (n <= Integer() || bits <= INT64_MAX) return ddi_pown(x, static_cast<int64_t>(n));
    const interval even = sqr(ddi_pown(x, static_cast<int64_t>(bits / 2)));
    return bits % 2 == 0 ? even : even * x;
}

// x / y in two pieces, for interval Newton. The second is empty unless y straddles zero.
inline std::pair<interval, interval> div_to_pair(const interval &x, const interval &y) noexcept {
    std::pair<interval, interval> pieces;
    ddi_div_to_pair(x, y, &pieces.first, &pieces.second);
    return pieces;
}

// Reads what ddi_parse does, such as `0.1`, `[1/3, 2]` or `3.56?1`, rounded outward. After an error `x` is as it was.
inline int parse(const std::string &text, interval &x) noexcept {
    return detail::c_string(text) ? ddi_parse(text.c_str(), nullptr, &x) : LASTBIT_ERROR_NO_NUMBER;
}

// `[lo, hi]`, rounded outward. Empty for a bad format.
inline std::string to_string(const interval &x, const char *format = "%r") { return detail::printed(ddi_format, format, x); }

template <class Char, class Traits, class T, detail::when_interval<T> = 0>
std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out, const T &x) {
    return detail::write_padded(out, to_string(x, detail::stream_format(out).c_str()));
}

template <class Char, class Traits>
std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in, interval &x) {
    const typename std::basic_istream<Char, Traits>::sentry ready(in);
    if (!ready) return in;
    detail::scanner<Char, Traits> scanner(in);
    if (scanner.take("[")) {
        scanner.take_until("]");
        scanner.take("]");
    } else {
        scanner.number();
        scanner.uncertainty();
    }
    return scanner.finish(parse(scanner.text, x) == LASTBIT_OK, ddi_parse_problem);
}

inline namespace literals {

// 0.1_ddi holds one tenth, where interval(0.1) holds only the double nearest to it.
template <char... characters> inline interval operator""_ddi() { return detail::literal<interval, characters...>(); }

} // namespace literals
} // namespace lastbit

namespace std {

// Those of dd, as single points. No interval is infinite or NaN.
template <> class numeric_limits<lastbit::interval> : public numeric_limits<lastbit::dd> {
    using interval = lastbit::interval;
    using endpoint = numeric_limits<lastbit::dd>;

    static constexpr interval point(const dd_t &x) noexcept { return ddi_t{x, x}; }

  public:
    static constexpr bool has_infinity = false;
    static constexpr bool has_quiet_NaN = false;

    static constexpr interval(min)() noexcept { return point((endpoint::min)()); }
    static constexpr interval(max)() noexcept { return point((endpoint::max)()); }
    static constexpr interval lowest() noexcept { return point(endpoint::lowest()); }
    static constexpr interval epsilon() noexcept { return point(endpoint::epsilon()); }
    static constexpr interval round_error() noexcept { return point(lastbit::dd(16)); }
    static constexpr interval denorm_min() noexcept { return point(endpoint::denorm_min()); }
    static constexpr interval infinity() noexcept { return interval(); }
    static constexpr interval quiet_NaN() noexcept { return interval(); }
    static constexpr interval signaling_NaN() noexcept { return interval(); }
};

} // namespace std

#endif
