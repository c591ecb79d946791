// More of <cmath> for dd, qd and q50: neighbours, quiet comparisons, remquo, lerp and the hypot of three.
// Arguments of different types are widened to the widest. operand.hpp explains the types of the parameters.
#ifndef LASTBIT_CXX_GENERIC_HPP
#define LASTBIT_CXX_GENERIC_HPP

#include "math.hpp"
#include "operand.hpp"

namespace lastbit {
namespace detail {

// Any number, to be compared exactly. Only a long double can fail to fit a qd; `excess` is the sign of what is lost then.
struct target {
    template <class U, when<std::is_convertible<const U &, qd>::value> = 0>
    target(const U &y) noexcept : value(y), excess(0) {}
    target(long double y) noexcept : value(y), excess(0) {
        if (isnan(value)) return;
        const long double kept = static_cast<long double>(value);
        excess = (y > kept) - (y < kept);
    }

    qd value;
    int excess;
};

// A T that lies on the same side of x as y does.
template <class T> inline T goal(const T &x, const target &y) noexcept {
    if (isnan(x) || isnan(y.value)) return std::numeric_limits<T>::quiet_NaN();
    const int side = x == y.value ? y.excess : x < y.value ? 1 : -1;
    return side == 0 ? T(y.value) : side * std::numeric_limits<T>::infinity();
}

// The remainder of x / y, and in *quotient the sign and the last three bits of the integer that it belongs to.
template <class T> inline T remainder_and_quotient(const T &x, const T &y, int *quotient) noexcept {
    const T rest = remainder(x, y);
    int bits = 0;
    if (!isnan(rest) && !isinf(y)) {
        // Taking a multiple of 8y from x keeps those three bits. Where 8y could overflow, the quotient is small already.
        const T reduced = ilogb(y) < 1020 ? remainder(x, ldexp(y, 3)) : x;
        bits = static_cast<int>(round(reduced / y - rest / y));
    }
    const int sign = signbit(x) == signbit(y) ? 1 : -1;
    *quotient = sign * ((sign * bits + 32) % 8);
    return rest;
}

// a + t (b - a). Each fma rounds once, and rounding keeps order, so the result is monotonic in t.
template <class T> inline T interpolate(const T &a, const T &b, const T &t) noexcept {
    // b - a could overflow.
    if (signbit(a) != signbit(b)) return fma(t, b, fma(-t, a, a));
    if (t == 1) return b;
    // b - a is rounded, so the line may pass b a little before or after t = 1.
    const T x = fma(t, b - a, a);
    return (t < 1) == (a < b) ? (min)(x, b) : (max)(x, b);
}

} // namespace detail

#define LASTBIT_OVERLOAD(Result, name, parameters, answer) \
    template <class = void> inline Result name parameters noexcept { return answer; }
#define LASTBIT_UNARY(T, name) LASTBIT_OVERLOAD(T, name, (detail::own<T> x), T##_##name(x.value))

// One overload for each place in which the widest type, T, can come first.
#define LASTBIT_BINARY(Result, T, name, answer) \
    LASTBIT_OVERLOAD(Result, name, (detail::own<T> x, detail::operand<T> y), answer) \
    LASTBIT_OVERLOAD(Result, name, (detail::narrower<T> x, detail::own<T> y), answer)
#define LASTBIT_TERNARY(T, name, answer) \
    LASTBIT_OVERLOAD(T, name, (detail::own<T> x, detail::operand<T> y, detail::operand<T> z), answer) \
    LASTBIT_OVERLOAD(T, name, (detail::narrower<T> x, detail::own<T> y, detail::operand<T> z), answer) \
    LASTBIT_OVERLOAD(T, name, (detail::narrower<T> x, detail::narrower<T> y, detail::own<T> z), answer)

// A NaN is found by its bits first, so it raises no flag.
#define LASTBIT_QUIET(T, name, op) \
    /** The exact comparison of x and y, as in `<cmath>`. If x or y is NaN, it is false and raises no exception flag. */ \
    LASTBIT_BINARY(bool, T, name, !isnan(x.value) && !isnan(y.value) && x.value op y.value)

#define LASTBIT_FUNCTIONS(T) \
    LASTBIT_UNARY(T, nextup) LASTBIT_UNARY(T, nextdown) LASTBIT_UNARY(T, ulp) \
    LASTBIT_BINARY(T, T, nextafter, T##_nextafter(x.value, y.value)) \
    /** As `nextafter`, but y may be any number, even a long double, and is compared exactly. */ \
    LASTBIT_OVERLOAD(T, nexttoward, (detail::own<T> x, detail::target y), T##_nextafter(x.value, detail::goal(x.value, y))) \
    LASTBIT_QUIET(T, isgreater, >) LASTBIT_QUIET(T, isgreaterequal, >=) \
    LASTBIT_QUIET(T, isless, <) LASTBIT_QUIET(T, islessequal, <=) LASTBIT_QUIET(T, islessgreater, !=) \
    /** True if x or y is NaN. It raises no exception flag. */ \
    LASTBIT_BINARY(bool, T, isunordered, isnan(x.value) || isnan(y.value)) \
    /** `remainder(x, y)`. `*quotient` gets the sign and the last three bits of the integer nearest to x / y. */ \
    LASTBIT_OVERLOAD(T, remquo, (detail::own<T> x, detail::operand<T> y, int *quotient), \
                     detail::remainder_and_quotient(x.value, y.value, quotient)) \
    LASTBIT_OVERLOAD(T, remquo, (detail::narrower<T> x, detail::own<T> y, int *quotient), \
                     detail::remainder_and_quotient(x.value, y.value, quotient)) \
    /** x * 2^n: `ldexp` for an exponent of type long. */ \
    LASTBIT_OVERLOAD(T, scalbln, (detail::own<T> x, detail::operand<long> n), \
                     ldexp(x.value, n.value < -9999 ? -9999 : n.value > 9999 ? 9999 : static_cast<int>(n.value))) \
    /** sqrt(x^2 + y^2 + z^2), computed as `hypot(hypot(x, y), z)`. */ \
    LASTBIT_TERNARY(T, hypot, hypot(hypot(x.value, y.value), z.value)) \
    /** x + z (y - x), as `std::lerp`: it is x for z = 0 and y for z = 1, and is monotonic in z. */ \
    LASTBIT_TERNARY(T, lerp, detail::interpolate(x.value, y.value, z.value))
LASTBIT_FUNCTIONS(dd)
LASTBIT_FUNCTIONS(qd)
LASTBIT_FUNCTIONS(q50)
#undef LASTBIT_FUNCTIONS
#undef LASTBIT_QUIET
#undef LASTBIT_TERNARY
#undef LASTBIT_BINARY
#undef LASTBIT_OVERLOAD
#undef LASTBIT_UNARY

} // namespace lastbit

#endif
