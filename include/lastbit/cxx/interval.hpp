/// `lastbit::interval` and its functions, which are those of <lastbit/ddi.h> without the prefix. The result of an
/// operation contains the exact result for every choice of members from the operands.
#ifndef LASTBIT_CXX_INTERVAL_HPP
#define LASTBIT_CXX_INTERVAL_HPP

#include "limits.hpp"
#include "text.hpp"

#include <utility>

namespace lastbit {

/// A closed set of real numbers between two dd endpoints. It derives from `ddi_t` and adds no data.
class interval : public ddi_t {
  public:
    /// `interval x;` is uninitialised, and `interval x{};` is [0, 0].
    interval() = default;
    /// Takes over the result of a C function.
    constexpr interval(const ddi_t &bounds) noexcept : ddi_t(bounds) {}

    /// The tightest interval around a number; the whole line for an infinity or a NaN. `interval(0.1)` holds only the
    /// double nearest to one tenth. For one tenth, write `0.1_ddi`.
    template <class T, detail::when_builtin<T> = 0> interval(T x) noexcept : ddi_t(ddi_from_dd(dd(x))) {}
    template <class T, detail::when<detail::is_int128<T>::value> = 0> interval(T n) noexcept : interval(qd(n)) {}
#ifdef LASTBIT_HAS_FLOAT128
    /// The tightest interval around a binary128 number; the whole line for an infinity or a NaN.
    template <class T, detail::when<detail::is_float128<T>::value> = 0>
    interval(T x) noexcept : ddi_t(ddi_from_float128(x)) {}
#endif
    /// An interval around a long double; the whole line for an infinity or a NaN.
    interval(long double x, detail::call_site site = detail::call_site::here()) noexcept : interval(qd(x)) {
        // It may have bits below the range of double.
        const double step = std::numeric_limits<double>::denorm_min();
        if (static_cast<long double>(qd(x)) != x) *this += interval(-dd(step), step);
        if (const int multiple = site.multiple_of_pi(x)) *this = pi() * multiple;
    }
    /// The tightest interval around x; the whole line for an infinity or a NaN.
    interval(const dd &x) noexcept : ddi_t(ddi_from_dd(x)) {}
    interval(const qd &x) noexcept : ddi_t(ddi_from_qd(x)) {}
    interval(const q50 &x) noexcept : ddi_t(ddi_from_q50(x)) {}

    /// The interval from `lower` to `upper`. As in IEEE 1788, bounds that name no interval give the empty set.
    interval(const dd &lower, const dd &upper) noexcept : interval(empty()) { ddi_from_bounds(lower, upper, this); }
    /// Reads a text as `ddi_parse` does, rounded outward. A text that names no interval gives the empty set.
    explicit interval(const char *text) noexcept : interval(empty()) { ddi_parse(text, nullptr, this); }
    explicit interval(const std::string &text) noexcept : interval(detail::c_string(text)) {}

    static interval empty() noexcept { return ddi_empty(); }
    static interval entire() noexcept { return ddi_entire(); }
    static interval pi() noexcept { return ddi_pi(); }
    static interval e() noexcept { return ddi_e(); }

    /// The interval itself.
    interval operator+() const noexcept { return *this; }
    /// The negated members, exactly.
    interval operator-() const noexcept { return ddi_neg(*this); }

#define LASTBIT_OPERATOR(op, name) \
    friend interval operator op(const interval &x, const interval &y) noexcept { return ddi_##name(x, y); } \
    interval &operator op##=(const interval &y) noexcept { return *this = ddi_##name(*this, y); }
    /// An interval that contains the sum of every pair of members.
    LASTBIT_OPERATOR(+, add)
    /// An interval that contains the difference of every pair of members.
    LASTBIT_OPERATOR(-, sub)
    /// An interval that contains the product of every pair of members.
    LASTBIT_OPERATOR(*, mul)
    /// An interval that contains the quotient of every pair of members whose divisor is not zero.
    LASTBIT_OPERATOR(/, div)
#undef LASTBIT_OPERATOR

    /// Compares x and y as sets.
    friend bool operator==(const interval &x, const interval &y) noexcept { return ddi_equal(x, y) != 0; }
    friend bool operator!=(const interval &x, const interval &y) noexcept { return ddi_equal(x, y) == 0; }
    /// True if the order holds for every pair of members. So `!(x < y)` is not `x >= y`, and `std::sort` does not apply.
    /// Every order is true if x or y is empty.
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

/// The lesser, or the greater, of a member of x and a member of y. Call it unqualified: `std::min` and `std::max` would
/// return one operand, and so lose members.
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

// operand.hpp explains the types of the parameters.
template <class = void> inline interval cancel_minus(detail::operand<interval> x, detail::operand<interval> y) noexcept {
    return ddi_cancel_minus(x.value, y.value);
}
template <class = void> inline interval cancel_plus(detail::operand<interval> x, detail::operand<interval> y) noexcept {
    return ddi_cancel_plus(x.value, y.value);
}

/// x^n for an integer n. Unlike a power with a real exponent, it is defined for the negative members of x.
template <class T, class Integer, detail::when_interval<T> = 0, detail::when_integer<Integer> = 0>
inline interval pow(const T &x, Integer n) noexcept {
    const uint64_t bits = static_cast<uint64_t>(n);
    if (n <= Integer() || bits <= INT64_MAX) return ddi_pown(x, static_cast<int64_t>(n));
    const interval even = sqr(ddi_pown(x, static_cast<int64_t>(bits / 2)));
    return bits % 2 == 0 ? even : even * x;
}

/// x / y in two pieces, for the interval Newton method. The second piece is empty unless y has members of both signs
/// and x does not contain zero.
inline std::pair<interval, interval> div_to_pair(const interval &x, const interval &y) noexcept {
    std::pair<interval, interval> pieces;
    ddi_div_to_pair(x, y, &pieces.first, &pieces.second);
    return pieces;
}

/// Reads a text such as `0.1`, `[1/3, 2]` or `3.56?1` into `x`, rounded outward, and returns a status. After an error
/// `x` is unchanged.
inline int parse(const std::string &text, interval &x) noexcept {
    return detail::c_string(text) ? ddi_parse(text.c_str(), nullptr, &x) : LASTBIT_ERROR_NO_NUMBER;
}

/// `x` as the text `[lo, hi]`, rounded outward, in a format of `ddi_format`. A bad format gives an empty string.
inline std::string to_string(const interval &x, const char *format = "%r") { return detail::printed(ddi_format, format, x); }

/// Writes `[lo, hi]`, rounded outward to the stream's precision.
template <class Char, class Traits, class T, detail::when_interval<T> = 0>
std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out, const T &x) {
    return detail::write_padded(out, to_string(x, detail::stream_format(out).c_str()));
}

/// Reads an interval or a number, rounded outward. If there is none, it sets `failbit` and leaves `x` unchanged.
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

/// An interval literal, after `using namespace lastbit::literals;`. `0.1_ddi` contains one tenth, whereas
/// `interval(0.1)` holds only the double nearest to it.
template <char... characters> inline interval operator""_ddi() { return detail::literal<interval, characters...>(); }

} // namespace literals
} // namespace lastbit

namespace std {

/// The limits of dd, as intervals of one point. No interval is infinite or NaN.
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
