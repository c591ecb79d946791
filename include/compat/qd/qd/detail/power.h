// What stands behind pow(x, y) for a floating-point y, which dd_inline.h explains. No part of QD's interface. C++98.
#ifndef LASTBIT_QD_DETAIL_POWER_H
#define LASTBIT_QD_DETAIL_POWER_H

#include <qd/dd_real.h>
#include <qd/detail/rounding.h>

namespace lastbit {
namespace compat {

// Whether Base is Real, or has it as a public base class.
template <class Real, class Base> struct IsA {
    static char accept(const Real *);
    template <class T> static char test(char (*)[sizeof(accept(static_cast<const T *>(0)))]);
    template <class T> static long test(...);
    static const bool value = sizeof(test<Base>(0)) == 1;
};

template <class Real, bool matches> struct PowerIf {};
template <class Real> struct PowerIf<Real, true> {
    typedef Real type;

    static Real of(const Real &a, double b) { return by_limbs(a, make_dd(b)); }

    static Real of(const Real &a, long double b) {
        // `volatile` makes x87 code round it.
        const volatile double hi = static_cast<double>(b);
        return by_limbs(a, make_dd(hi, is_finite(hi) ? static_cast<double>(b - hi) : 0));
    }

    // These two convert an argument and call pow again. That finds a program's own overload for the converted
    // arguments, which QD would have chosen, and otherwise leads to one of the two above.
    template <class Base> static Real of(const Base &a, float b) { return pow(a, static_cast<double>(b)); }
    template <class Derived, class Exponent> static Real of(const Derived &a, Exponent b) {
        return pow(static_cast<const Real &>(a), b);
    }

    static Real by_limbs(const Real &a, const Dd &b) {
        const int n = integer_part(b);
        return order(b, make_dd(n)) == 0 ? npwr(a, n) : pow(a, static_cast<const Real &>(dd_real(b.hi, b.lo)));
    }
};

// It has members only if Base is a Real and Exponent is float, double or long double.
template <class Real, class Base, class Exponent> struct Power {};
template <class Real, class Base> struct Power<Real, Base, float> : PowerIf<Real, IsA<Real, Base>::value> {};
template <class Real, class Base> struct Power<Real, Base, double> : Power<Real, Base, float> {};
template <class Real, class Base> struct Power<Real, Base, long double> : Power<Real, Base, float> {};

} // namespace compat
} // namespace lastbit

#endif
