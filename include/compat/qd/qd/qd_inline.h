// lastbit's replacement for QD: the inline functions of qd_real. The arithmetic calls straight into the library. C++98.
#ifndef _QD_QD_INLINE_H
#define _QD_QD_INLINE_H

#include <qd/qd_real.h>

#include <qd/detail/macros_push.h>

inline qd_real::qd_real(double x0, double x1, double x2, double x3) {
    x[0] = x0;
    x[1] = x1;
    x[2] = x2;
    x[3] = x3;
}

inline qd_real::qd_real() { x[0] = x[1] = x[2] = x[3] = 0; }
inline qd_real::qd_real(double d) { *this = qd_real(d, 0, 0, 0); }
inline qd_real::qd_real(int i) { *this = qd_real(i, 0, 0, 0); }
inline qd_real::qd_real(const dd_real &dd) { *this = qd_real(dd.x[0], dd.x[1], 0, 0); }
inline qd_real::qd_real(const double *xx) { *this = qd_real(xx[0], xx[1], xx[2], xx[3]); }
inline qd_real &qd_real::operator=(double a) { return *this = qd_real(a); }
inline qd_real &qd_real::operator=(const dd_real &a) { return *this = qd_real(a); }

namespace lastbit {
namespace compat {
inline Qd in(const qd_real &a) { return make_qd(a.x[0], a.x[1], a.x[2], a.x[3]); }
inline qd_real out(const Qd &a) { return qd_real(a.x[0], a.x[1], a.x[2], a.x[3]); }
} // namespace compat
} // namespace lastbit

#define LASTBIT_QD_OPERATOR(symbol, name, A, B) \
    inline qd_real operator symbol(A a, B b) { return LASTBIT_QD_CALL_WITH_TWO(name, a, b); }
LASTBIT_QD_OPERATOR(+, add, const qd_real &, double)
LASTBIT_QD_OPERATOR(-, sub, const qd_real &, double)
LASTBIT_QD_OPERATOR(*, mul, const qd_real &, double)

#define LASTBIT_QD_OPERATORS(symbol, name) \
    LASTBIT_QD_OPERATOR(symbol, name, const qd_real &, const qd_real &) \
    LASTBIT_QD_OPERATOR(symbol, name, const qd_real &, const dd_real &) \
    LASTBIT_QD_OPERATOR(symbol, name, const dd_real &, const qd_real &) \
    LASTBIT_QD_OPERATOR(symbol, name, double, const qd_real &) \
    inline qd_real &qd_real::operator symbol##=(const qd_real &a) { return *this = *this symbol a; } \
    inline qd_real &qd_real::operator symbol##=(const dd_real &a) { return *this = *this symbol a; } \
    inline qd_real &qd_real::operator symbol##=(double a) { return *this = *this symbol a; }
LASTBIT_QD_OPERATORS(+, add)
LASTBIT_QD_OPERATORS(-, sub)
LASTBIT_QD_OPERATORS(*, mul)
LASTBIT_QD_OPERATORS(/, div)
#undef LASTBIT_QD_OPERATORS
#undef LASTBIT_QD_OPERATOR

inline qd_real qd_real::operator-() const {
    return qd_real(-LASTBIT_HIDDEN(x[0]), -LASTBIT_HIDDEN(x[1]), -LASTBIT_HIDDEN(x[2]), -LASTBIT_HIDDEN(x[3]));
}
inline qd_real qd_real::operator^(int n) const { return ::npwr(*this, n); }
inline qd_real qd_real::ieee_add(const qd_real &a, const qd_real &b) { return a + b; }
inline qd_real qd_real::sloppy_add(const qd_real &a, const qd_real &b) { return a + b; }
inline qd_real qd_real::accurate_mul(const qd_real &a, const qd_real &b) { return a * b; }
inline qd_real qd_real::sloppy_mul(const qd_real &a, const qd_real &b) { return a * b; }
inline qd_real qd_real::rand() { return ::qdrand(); }

// Against a double, the first two limbs decide. The later limbs cannot carry the first as far as the next double, and if the
// first limb equals the double, their sum has the sign of the second.
#define LASTBIT_QD_COMPARISONS(symbol, if_unordered) \
    inline bool operator symbol(const qd_real &a, const qd_real &b) { LASTBIT_QD_ORDER_HOLDS(a, symbol, b, if_unordered); } \
    inline bool operator symbol(const qd_real &a, const dd_real &b) { return a symbol qd_real(b); } \
    inline bool operator symbol(const dd_real &a, const qd_real &b) { return qd_real(a) symbol b; } \
    inline bool operator symbol(const qd_real &a, double b) { return dd_real(a.x) symbol b; } \
    inline bool operator symbol(double a, const qd_real &b) { return a symbol dd_real(b.x); }
LASTBIT_QD_COMPARISONS(==, false)
LASTBIT_QD_COMPARISONS(!=, true)
LASTBIT_QD_COMPARISONS(<, false)
LASTBIT_QD_COMPARISONS(<=, false)
LASTBIT_QD_COMPARISONS(>, false)
LASTBIT_QD_COMPARISONS(>=, false)
#undef LASTBIT_QD_COMPARISONS

inline bool qd_real::isnan() const { return dd_real(x).isnan() || dd_real(x + 2).isnan(); }
inline bool qd_real::isinf() const { return ::lastbit::compat::is_infinite(x[0]); }
inline bool qd_real::isfinite() const { return ::lastbit::compat::is_finite(x[0]); }
inline bool qd_real::is_zero() const { return ::lastbit::compat::is_zero(x[0]); }
inline bool qd_real::is_one() const { return *this == 1.0; }
inline bool qd_real::is_positive() const { return ::lastbit::compat::is_positive(x[0]); }
inline bool qd_real::is_negative() const { return ::lastbit::compat::is_negative(x[0]); }
inline bool isnan(const qd_real &a) { return a.isnan(); }
inline bool isinf(const qd_real &a) { return a.isinf(); }
inline bool isfinite(const qd_real &a) { return a.isfinite(); }

inline qd_real abs(const qd_real &a) { return ::lastbit::compat::has_minus_sign(a.x[0]) ? -a : a; }
inline qd_real fabs(const qd_real &a) { return ::abs(a); }
inline qd_real sqr(const qd_real &a) { return LASTBIT_QD_CALL(core::sqr, a); }
inline qd_real inv(const qd_real &a) { return 1.0 / a; }
inline qd_real aint(const qd_real &a) { return LASTBIT_QD_CALL(aint, a); }
inline qd_real quick_nint(const qd_real &a) { return ::nint(a); }

// If either of two arguments is NaN, these return the second.
inline qd_real max(const qd_real &a, const qd_real &b) { return a > b ? a : b; }
inline qd_real min(const qd_real &a, const qd_real &b) { return a < b ? a : b; }
inline qd_real max(const qd_real &a, const qd_real &b, const qd_real &c) { return ::max(::max(a, b), c); }
inline qd_real min(const qd_real &a, const qd_real &b, const qd_real &c) { return ::min(::min(a, b), c); }

inline double to_double(const qd_real &a) { return ::lastbit::compat::nearest_double(::lastbit::compat::in(a)); }
inline dd_real to_dd_real(const qd_real &a) { return dd_real(a.x); }
inline int to_int(const qd_real &a) { return ::to_int(dd_real(a.x)); }

inline qd_real ldexp(const qd_real &a, int n) {
    return ::lastbit::compat::out(::lastbit::compat::core::ldexp(::lastbit::compat::in(a), n));
}

inline qd_real mul_pwr2(const qd_real &a, double b) {
    const dd_real high = ::mul_pwr2(dd_real(a.x), b);
    if (!high.isfinite()) return high;
    return qd_real(high.x[0], high.x[1], ::lastbit::strict::mul(a.x[2], b), ::lastbit::strict::mul(a.x[3], b));
}

inline void qd_real::renorm() { *this = LASTBIT_QD_CALL(core::renormalize, *this); }

inline void qd_real::renorm(double &e) {
    renorm();
    *this += e;
    e = 0;
}

// The building blocks of Hida, Li and Bailey, "Library for double-double and quad-double arithmetic".
namespace qd {

// Leaves the sum of the terms as the normalised limbs c0 to c3, and zero in c4.
inline void renorm(double &c0, double &c1, double &c2, double &c3, double &c4) {
    qd_real sum(c0, c1, c2, c3);
    sum.renorm(c4);
    c0 = sum[0];
    c1 = sum[1];
    c2 = sum[2];
    c3 = sum[3];
}

inline void renorm(double &c0, double &c1, double &c2, double &c3) {
    double none = -LASTBIT_HIDDEN(0.0);
    qd::renorm(c0, c1, c2, c3, none);
}

inline void quick_renorm(double &c0, double &c1, double &c2, double &c3, double &c4) { qd::renorm(c0, c1, c2, c3, c4); }

// Rewrites a + b + c exactly, as its approximation and two ever smaller corrections.
inline void three_sum(double &a, double &b, double &c) {
    double first_error, second_error;
    a = qd::two_sum(c, qd::two_sum(a, b, first_error), second_error);
    b = qd::two_sum(first_error, second_error, c);
}

// The same without the last correction: c is only read.
inline void three_sum2(double &a, double &b, double &c) {
    double last = c;
    qd::three_sum(a, b, last);
}

// Adds c to the accumulator a + b. If the sum needs three doubles, this returns the largest and leaves the other two in a
// and b. Otherwise it returns 0.
inline double quick_three_accum(double &a, double &b, double c) {
    const double low = qd::two_sum(b, c, b), high = qd::two_sum(a, low, a);
    if (::lastbit::compat::is_zero(b)) b = a;
    else if (!::lastbit::compat::is_zero(a)) return high;
    a = high;
    return 0;
}

} // namespace qd

// As in dd_inline.h.
#if defined(__GNUC__) && __cplusplus < 201103L
#pragma GCC system_header // GCC and Clang have variadic templates in C++98 too, but warn
#endif
template <int &...None, class Base, class... Exponent>
inline typename ::lastbit::compat::Power<qd_real, Base, Exponent...>::type pow(const Base &a, Exponent... b) {
    return ::lastbit::compat::Power<qd_real, Base, Exponent...>::of(a, b...);
}

#include <qd/detail/macros_pop.h>

#endif
