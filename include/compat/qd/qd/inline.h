// lastbit's replacement for QD: error-free transformations of doubles. No compiler flag changes their results.
#ifndef _QD_INLINE_H
#define _QD_INLINE_H

#include <cmath>
#include <limits>

#include <qd/detail/macros_push.h>

#include <qd/detail/arithmetic.h>

// 2^27 + 1, and the magnitude above which a product with it could overflow.
#define _QD_SPLITTER 134217729.0
#define _QD_SPLIT_THRESH 6.69692879491417e+299

namespace qd {

// The built-in functions are constants in C++98 too, so that any static initialiser may read these.
#ifdef __GNUC__
static const double _d_nan = __builtin_nan("");
static const double _d_inf = __builtin_inf();
#else
static const double _d_nan = std::numeric_limits<double>::quiet_NaN();
static const double _d_inf = std::numeric_limits<double>::infinity();
#endif

// Each of the next six returns the rounded result and stores its exact error. The quick ones need |a| >= |b|.

inline double quick_two_sum(double a, double b, double &err) {
    const double sum = ::lastbit::strict::add(a, b);
    err = ::lastbit::strict::sub(b, ::lastbit::strict::sub(sum, a));
    return sum;
}

inline double quick_two_diff(double a, double b, double &err) { return qd::quick_two_sum(a, -LASTBIT_HIDDEN(b), err); }

inline double two_sum(double a, double b, double &err) {
    namespace strict = ::lastbit::strict;
    const double sum = strict::add(a, b), b_part = strict::sub(sum, a);
    err = strict::add(strict::sub(a, strict::sub(sum, b_part)), strict::sub(b, b_part));
    return sum;
}

inline double two_diff(double a, double b, double &err) { return qd::two_sum(a, -LASTBIT_HIDDEN(b), err); }

inline double two_prod(double a, double b, double &err) {
#if LASTBIT_INLINE_KERNELS
    const double product = ::lastbit::strict::mul(a, b);
    if (::lastbit::strict::has_fma() && ::lastbit::compat::is_finite(product)) {
        err = ::lastbit::strict::add_product(-product, a, b);
        return product;
    }
#endif
    const ::lastbit::compat::Dd exact = ::lastbit::compat::core::two_prod(a, b);
    err = exact.lo;
    return exact.hi;
}

inline double two_sqr(double a, double &err) { return qd::two_prod(a, a, err); }

#ifndef QD_FMS
// a = hi + lo, with at most 26 bits in each (Veltkamp).
inline void split(double a, double &hi, double &lo) {
    namespace strict = ::lastbit::strict;
    const double scale = std::fabs(a) > _QD_SPLIT_THRESH ? 268435456.0 : 1.0;
    const double scaled = strict::mul(a, 1 / scale), spread = strict::mul(scaled, _QD_SPLITTER);
    const double head = strict::sub(spread, strict::sub(spread, scaled));
    hi = strict::mul(head, scale);
    lo = strict::mul(strict::sub(scaled, head), scale);
}
#endif

// The nearest integer, halves upward. `d - below` can round only for -0.5 < d < 0, and is then at least 0.5 either way.
inline double nint(double d) {
    const double below = std::floor(d);
    return d - below >= 0.5 ? below + 1 : below;
}

// The integer part.
inline double aint(double d) { return d < 0 ? std::ceil(d) : std::floor(d); }

inline void sincosh(double t, double &sinh_t, double &cosh_t) {
    sinh_t = std::sinh(t);
    cosh_t = std::cosh(t);
}

inline double sqr(double t) { return t * t; }
inline double to_double(double a) { return a; }
inline int to_int(double a) { return static_cast<int>(a); }

} // namespace qd

#include <qd/detail/macros_pop.h>

#endif
