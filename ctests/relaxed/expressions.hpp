// Every inline function that LASTBIT_RELAXED affects, in a function that is private to each file.
#ifndef CTESTS_RELAXED_EXPRESSIONS_HPP
#define CTESTS_RELAXED_EXPRESSIONS_HPP

#include "real.hpp"

#include <vector>

static std::vector<Real> expressions(const Real &x, const Real &y, double d) {
    return {x + y, x - y, x * y, x / y, x + d, x - d, x * d, x / d, d + x, d - x, d * x, d / x, sqr(x),
            Real(x) += y, Real(x) -= y, Real(x) *= y, Real(x) /= y, Real(x) += d, Real(x) -= d, Real(x) *= d, Real(x) /= d,
#ifdef USE_QD
            inv(x), Real::sloppy_add(x, y), Real::sloppy_div(x, y), Real::ieee_add(x, y), Real::accurate_div(x, y),
#else
            ++Real(x), --Real(x), fdim(x, y),
#endif
    };
}

// The same from the file that has the flag.
std::vector<Real> relaxed_expressions(const Real &x, const Real &y, double d);

#endif
