// What the operators of dd_real and qd_real and the C and Fortran interfaces share. No part of QD's interface. C++98.
#ifndef LASTBIT_QD_DETAIL_ARITHMETIC_H
#define LASTBIT_QD_DETAIL_ARITHMETIC_H

#include <lastbit/inline.hpp>
#include <qd/detail/classify.h>

namespace lastbit {
namespace compat {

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

// The pointer only selects the type.
inline Dd from_limbs(double hi, double lo, const Dd *) { return make_dd(hi, lo); }
inline Qd from_limbs(double hi, double lo, const Qd *) { return make_qd(hi, lo); }

// QD's functions return +0 where C's return -0, and its atan2 takes -0 for +0.
template <class T> inline T without_minus_zero(const T &x) { return is_zero(high(x)) ? T() : x; }

#define LASTBIT_QD_INLINED(name, X, Y) LASTBIT_DD_OPERATION(Dd, name, X, Y, core::name)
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
    LASTBIT_RELAXABLE inline Dd name(double x, const Dd &y) { return name(y, x); } \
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

} // namespace compat
} // namespace lastbit

#endif
