// What the operators of dd_real and qd_real and the C and Fortran interfaces share. No part of QD's interface. C++98.
#ifndef LASTBIT_QD_DETAIL_ARITHMETIC_H
#define LASTBIT_QD_DETAIL_ARITHMETIC_H

#include <lastbit/inline.hpp>
#include <qd/detail/imports.h>

namespace lastbit {
namespace compat {

// Doubles are classified by their bits, which -ffinite-math-only cannot reason about.
inline uint64_t bits(double x) {
    uint64_t pattern;
    __builtin_memcpy(&pattern, &x, sizeof pattern);
    return pattern;
}

const uint64_t doubled_infinity = static_cast<uint64_t>(0x7ff) << 53;

inline bool is_nan(double x) { return bits(x) << 1 > doubled_infinity; }
inline bool is_infinite(double x) { return bits(x) << 1 == doubled_infinity; }
inline bool is_finite(double x) { return bits(x) << 1 < doubled_infinity; }
inline bool has_minus_sign(double x) { return bits(x) >> 63 != 0; }

inline Dd make_dd(double hi, double lo = 0) {
    const Dd value = {hi, lo};
    return value;
}

inline Qd make_qd(double x0, double x1 = 0, double x2 = 0, double x3 = 0) {
    const Qd value = {{x0, x1, x2, x3}};
    return value;
}

inline Qd widen(const Dd &x) { return make_qd(x.hi, x.lo); }

inline double high(double x) { return x; }
inline double high(const Dd &x) { return x.hi; }
inline double high(const Qd &x) { return x.x[0]; }
inline double low(double) { return 0; }
inline double low(const Dd &x) { return x.lo; }

// The pointer only selects the type.
inline double from_limbs(double hi, double, const double *) { return hi; }
inline Dd from_limbs(double hi, double lo, const Dd *) { return make_dd(hi, lo); }
inline Qd from_limbs(double hi, double lo, const Qd *) { return make_qd(hi, lo); }

// A dd operation is its inline kernel, and a call where that declines. The call passes bare doubles and returns a
// built-in pair: with a struct on either side, GCC keeps the kernel's operands or result in memory as well.
__extension__ typedef __complex__ double Limbs;

#define LASTBIT_QD_INLINED(name, X, Y) \
    __attribute__((__noinline__, __cold__, __const__)) inline Limbs name##_##X##_##Y( \
        double x0, double x1, double y0, double y1) { \
        const Dd value = core::name(from_limbs(x0, x1, static_cast<X *>(0)), from_limbs(y0, y1, static_cast<Y *>(0))); \
        Limbs limbs; \
        __real__ limbs = value.hi; \
        __imag__ limbs = value.lo; \
        return limbs; \
    } \
    inline __attribute__((__always_inline__)) Dd name(X x, Y y) { \
        Dd result; \
        if (__builtin_expect(kernel::name(x, y, result), 1)) return result; \
        const Limbs limbs = name##_##X##_##Y(high(x), low(x), high(y), low(y)); \
        return make_dd(__real__ limbs, __imag__ limbs); \
    }
#define LASTBIT_QD_CALLED(name, X, Y) \
    inline Qd name(const X &x, const Y &y) { return core::name(x, y); }
#define LASTBIT_QD_OPERATION(name) \
    LASTBIT_QD_INLINED(name, Dd, Dd) \
    LASTBIT_QD_INLINED(name, Dd, double) \
    LASTBIT_QD_CALLED(name, Qd, Qd) \
    LASTBIT_QD_CALLED(name, Qd, Dd) \
    LASTBIT_QD_CALLED(name, Qd, double)
#define LASTBIT_QD_COMMUTATIVE(name) \
    LASTBIT_QD_OPERATION(name) \
    inline Dd name(double x, Dd y) { return name(y, x); } \
    inline Qd name(const Dd &x, const Qd &y) { return name(y, x); } \
    inline Qd name(double x, const Qd &y) { return name(y, x); }
#define LASTBIT_QD_ORDERED(name) \
    LASTBIT_QD_OPERATION(name) \
    LASTBIT_QD_INLINED(name, double, Dd) \
    LASTBIT_QD_CALLED(name, Dd, Qd) \
    LASTBIT_QD_CALLED(name, double, Qd)

LASTBIT_QD_COMMUTATIVE(add)
LASTBIT_QD_ORDERED(sub)
LASTBIT_QD_COMMUTATIVE(mul)
LASTBIT_QD_ORDERED(div)

#undef LASTBIT_QD_INLINED
#undef LASTBIT_QD_CALLED
#undef LASTBIT_QD_OPERATION
#undef LASTBIT_QD_COMMUTATIVE
#undef LASTBIT_QD_ORDERED

// -1, 0, 1, or 2 for unordered. Limbs on a tie spell one qd in several ways, so first limbs decide only if far apart.
inline int order(const Qd &x, const Qd &y) {
    const double gap = x.x[0] - y.x[0];
    if (__builtin_fabs(gap) > 1e-15 * __builtin_fabs(x.x[0])) return gap < 0 ? -1 : 1;
    return core::cmp(x, y);
}

// The first limb, unless the second could be half a unit of it, so that the third decides.
inline double nearest_double(const Qd &x) { return bits(x.x[1]) << 12 == 0 && x.x[2] != 0 ? core::to_double(x) : x.x[0]; }

// It saturates, and NaN gives 0. The first two limbs of a qd have the same integer part as all four.
inline int integer_part(const Dd &x) {
    const int most = 2147483647;
    if (__builtin_fabs(x.hi) < most) {
        const int whole = static_cast<int>(x.hi);
        if (x.lo == 0 || whole != x.hi) return whole;
    }
    const int64_t whole = core::to_int64(x);
    return whole > most ? most : whole < -most ? -most - 1 : static_cast<int>(whole);
}

// The integer roundings. A small first limb settles them, unless it lies on a boundary between two results.
struct Parts {
    explicit Parts(double x) : first(x), whole(__builtin_fabs(x) < 1e15 ? static_cast<double>(static_cast<int64_t>(x)) : x) {}
    bool has_fraction() const { return is_finite(first) && whole != first; }
    double fraction() const { return __builtin_fabs(first - whole); }
    double rounded(bool away) const { return __builtin_copysign(__builtin_fabs(whole) + away, first); }
    double first, whole;
};

template <class T> inline T aint(const T &x) {
    const Parts parts(high(x));
    return parts.has_fraction() ? from_limbs(parts.rounded(false), 0, &x) : core::trunc(x);
}

template <class T> inline T floor(const T &x) {
    const Parts parts(high(x));
    return parts.has_fraction() ? from_limbs(parts.rounded(parts.first < 0), 0, &x) : core::floor(x);
}

template <class T> inline T ceil(const T &x) {
    const Parts parts(high(x));
    return parts.has_fraction() ? from_limbs(parts.rounded(parts.first > 0), 0, &x) : core::ceil(x);
}

// Halves go upward, as in QD.
template <class T> inline T nint(const T &x) {
    const Parts parts(high(x));
    if (parts.has_fraction() && parts.fraction() != 0.5) return from_limbs(parts.rounded(parts.fraction() > 0.5), 0, &x);
    T whole;
    return parts.first < 0 && core::cmp(core::modf(x, &whole), from_limbs(-0.5, 0, &x)) == 0 ? whole : core::round(x);
}

// Power::type is Real if Base is or derives from it and Exponent is float, double or long double; else it is missing.
template <class Real, bool matches> struct TypeIf {};
template <class Real> struct TypeIf<Real, true> {
    typedef Real type;
};
template <class Real, class Base> struct IsA {
    static char test(const Real *);
    static long test(...);
    static const Base *pointer();
    static const bool value = sizeof(test(pointer())) == 1;
};
template <class Real, class Base, class Exponent> struct Power {};
template <class Real, class Base> struct Power<Real, Base, float> : TypeIf<Real, IsA<Real, Base>::value> {};
template <class Real, class Base> struct Power<Real, Base, double> : Power<Real, Base, float> {};
template <class Real, class Base> struct Power<Real, Base, long double> : Power<Real, Base, float> {};

inline bool fits_int(long double y) { return y > -2147483647 && y < 2147483647 && static_cast<int>(y) == y; }

// A float, double or long double as a dd.
inline Dd exponent(long double y) {
    const double hi = static_cast<double>(y);
    return make_dd(hi, is_finite(hi) ? static_cast<double>(y - hi) : 0);
}

} // namespace compat
} // namespace lastbit

#endif
