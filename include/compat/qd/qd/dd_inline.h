// lastbit's replacement for QD: the inline functions of dd_real. C++98.
// No compiler flag but -DLASTBIT_RELAXED changes the arithmetic.
#ifndef _QD_DD_INLINE_H
#define _QD_DD_INLINE_H

#include <qd/dd_real.h>
#include <qd/inline.h>

#include <qd/detail/macros_push.h>

#include <qd/detail/power.h>
#include <qd/detail/rounding.h>

inline dd_real::dd_real() { x[0] = x[1] = 0; }

inline dd_real::dd_real(double hi, double lo) {
    x[0] = hi;
    x[1] = lo;
}

inline dd_real::dd_real(double h) { x[0] = h, x[1] = 0; }
inline dd_real::dd_real(int h) { x[0] = h, x[1] = 0; }
inline dd_real::dd_real(const double *d) { *this = dd_real(d[0], d[1]); }
inline dd_real &dd_real::operator=(double a) { return *this = dd_real(a); }

namespace lastbit {
namespace compat {
inline double in(double a) { return a; }
inline Dd in(const dd_real &a) {
    const Dd limbs = {a.x[0], a.x[1]};
    return limbs;
}
inline dd_real out(const Dd &a) { return dd_real(a.hi, a.lo); }
} // namespace compat
} // namespace lastbit

// qd_inline.h uses these too.
#define LASTBIT_QD_CALL(name, a) ::lastbit::compat::out(::lastbit::compat::name(::lastbit::compat::in(a)))
#define LASTBIT_QD_CALL_WITH_TWO(name, a, b) \
    ::lastbit::compat::out(::lastbit::compat::name(::lastbit::compat::in(a), ::lastbit::compat::in(b)))
#define LASTBIT_QD_ORDER_HOLDS(a, symbol, b, if_unordered) \
    const int order = ::lastbit::compat::order(::lastbit::compat::in(a), ::lastbit::compat::in(b)); \
    return order == ::lastbit::compat::unordered ? if_unordered : order symbol 0

// Clang would not inline the operators. GCC does, and could fail if it were forced to.
#ifdef __clang__
#define LASTBIT_QD_INLINE LASTBIT_INLINE
#else
#define LASTBIT_QD_INLINE inline
#endif

// These spell out `in` and `out`, since without optimisation every call costs as much as the arithmetic.
#define LASTBIT_QD_OPERATORS(symbol, name) \
    LASTBIT_RELAXABLE LASTBIT_QD_INLINE dd_real operator symbol(const dd_real &a, const dd_real &b) { \
        const ::lastbit::compat::Dd left = {a.x[0], a.x[1]}, right = {b.x[0], b.x[1]}; \
        const ::lastbit::compat::Dd result = ::lastbit::compat::name(left, right); \
        return dd_real(result.hi, result.lo); \
    } \
    LASTBIT_RELAXABLE LASTBIT_QD_INLINE dd_real operator symbol(const dd_real &a, double b) { \
        const ::lastbit::compat::Dd left = {a.x[0], a.x[1]}, result = ::lastbit::compat::name(left, b); \
        return dd_real(result.hi, result.lo); \
    } \
    LASTBIT_RELAXABLE LASTBIT_QD_INLINE dd_real operator symbol(double a, const dd_real &b) { \
        const ::lastbit::compat::Dd right = {b.x[0], b.x[1]}, result = ::lastbit::compat::name(a, right); \
        return dd_real(result.hi, result.lo); \
    } \
    LASTBIT_QD_INLINE dd_real &dd_real::operator symbol##=(const dd_real &a) { return *this = *this symbol a; } \
    LASTBIT_QD_INLINE dd_real &dd_real::operator symbol##=(double a) { return *this = *this symbol a; } \
    inline dd_real dd_real::name(double a, double b) { return dd_real(a) symbol b; }
LASTBIT_QD_OPERATORS(+, add)
LASTBIT_QD_OPERATORS(-, sub)
LASTBIT_QD_OPERATORS(*, mul)
LASTBIT_QD_OPERATORS(/, div)
#undef LASTBIT_QD_OPERATORS
#undef LASTBIT_QD_INLINE

inline dd_real dd_real::operator-() const { return dd_real(-LASTBIT_HIDDEN(x[0]), -LASTBIT_HIDDEN(x[1])); }
inline dd_real dd_real::operator^(int n) { return ::npwr(*this, n); }
inline dd_real dd_real::ieee_add(const dd_real &a, const dd_real &b) { return LASTBIT_QD_CALL_WITH_TWO(accurate::add, a, b); }
inline dd_real dd_real::sloppy_add(const dd_real &a, const dd_real &b) { return a + b; }
inline dd_real dd_real::accurate_div(const dd_real &a, const dd_real &b) {
    return LASTBIT_QD_CALL_WITH_TWO(accurate::div, a, b);
}
inline dd_real dd_real::sloppy_div(const dd_real &a, const dd_real &b) { return a / b; }
inline dd_real dd_real::sqr(double d) { return mul(d, d); }
inline dd_real dd_real::rand() { return ::ddrand(); }

// The compiler's comparisons are quicker than `order`, and under any flags they are right for finite numbers.
#define LASTBIT_QD_COMPARISONS(symbol, if_unordered) \
    inline bool operator symbol(const dd_real &a, const dd_real &b) { \
        if (LASTBIT_EXPECT(a.isfinite() && b.isfinite(), 1)) \
            return a.x[0] == b.x[0] ? a.x[1] symbol b.x[1] : a.x[0] symbol b.x[0]; \
        LASTBIT_QD_ORDER_HOLDS(a, symbol, b, if_unordered); \
    } \
    inline bool operator symbol(const dd_real &a, double b) { return a symbol dd_real(b); } \
    inline bool operator symbol(double a, const dd_real &b) { return dd_real(a) symbol b; }
LASTBIT_QD_COMPARISONS(==, false)
LASTBIT_QD_COMPARISONS(!=, true)
LASTBIT_QD_COMPARISONS(<, false)
LASTBIT_QD_COMPARISONS(<=, false)
LASTBIT_QD_COMPARISONS(>, false)
LASTBIT_QD_COMPARISONS(>=, false)
#undef LASTBIT_QD_COMPARISONS

inline bool dd_real::isnan() const { return ::lastbit::compat::is_nan(x[0]) || ::lastbit::compat::is_nan(x[1]); }
inline bool dd_real::isinf() const { return ::lastbit::compat::is_infinite(x[0]); }
inline bool dd_real::isfinite() const { return ::lastbit::compat::is_finite(x[0]); }
inline bool dd_real::is_zero() const { return ::lastbit::compat::is_zero(x[0]); }
inline bool dd_real::is_one() const { return *this == 1.0; }
inline bool dd_real::is_positive() const { return ::lastbit::compat::is_positive(x[0]); }
inline bool dd_real::is_negative() const { return ::lastbit::compat::is_negative(x[0]); }
inline bool isnan(const dd_real &a) { return a.isnan(); }
inline bool isinf(const dd_real &a) { return a.isinf(); }
inline bool isfinite(const dd_real &a) { return a.isfinite(); }

inline dd_real abs(const dd_real &a) { return ::lastbit::compat::has_minus_sign(a.x[0]) ? -a : a; }
inline dd_real fabs(const dd_real &a) { return ::abs(a); }
LASTBIT_RELAXABLE inline dd_real sqr(const dd_real &a) { return a * a; }
LASTBIT_RELAXABLE inline dd_real inv(const dd_real &a) { return 1.0 / a; }

inline dd_real floor(const dd_real &a) { return LASTBIT_QD_CALL(floor, a); }
inline dd_real ceil(const dd_real &a) { return LASTBIT_QD_CALL(ceil, a); }
// The integer part.
inline dd_real aint(const dd_real &a) { return LASTBIT_QD_CALL(aint, a); }
// The nearest integer, halves upward.
inline dd_real nint(const dd_real &a) { return LASTBIT_QD_CALL(nint, a); }

inline double to_double(const dd_real &a) { return a.x[0]; }
// The integer part. It saturates, and NaN gives 0.
inline int to_int(const dd_real &a) { return ::lastbit::compat::integer_part(::lastbit::compat::in(a)); }

inline dd_real ldexp(const dd_real &a, int exp) {
    return ::lastbit::compat::out(::lastbit::compat::core::ldexp(::lastbit::compat::in(a), exp));
}

// a * b, where b is a power of two.
inline dd_real mul_pwr2(const dd_real &a, double b) {
    const double hi = ::lastbit::strict::mul(a.x[0], b);
    return dd_real(hi, ::lastbit::compat::is_finite(hi) ? ::lastbit::strict::mul(a.x[1], b) : 0);
}

// pow(a, b) for a float, double or long double b. Without it, pow(a, 0.5) would convert its exponent to int.
// A program's own pow must still win, even a template that takes any two types. Overload resolution prefers the more
// specialised template, so this one is variadic, which is less specialised still. `None` matches no explicit template
// argument, and so keeps this overload out of calls such as pow<dd_real>(a, 0.5).
#if defined(__GNUC__) && __cplusplus < 201103L
#pragma GCC system_header // GCC and Clang have variadic templates in C++98 too, but warn
#endif
template <int &...None, class Base, class... Exponent>
inline typename ::lastbit::compat::Power<dd_real, Base, Exponent...>::type pow(const Base &a, Exponent... b) {
    return ::lastbit::compat::Power<dd_real, Base, Exponent...>::of(a, b...);
}

#include <qd/detail/macros_pop.h>

#endif
