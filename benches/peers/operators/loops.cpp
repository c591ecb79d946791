// Loops over double-doubles, as a plug-in of operators.cpp. The type is lastbit::dd if OWN_TYPE is defined, and otherwise
// the dd_real of QD or of the replacement.
#include "loops.h"

#ifdef OWN_TYPE
#include <lastbit.hpp>
using Real = lastbit::dd;
#else
#include <qd/dd_real.h>
using Real = dd_real;

namespace {

Real trunc(const Real &x) { return aint(x); }
Real round(const Real &x) { return nint(x); }
// QD has none, so this is what its users write.
Real copysign(const Real &x, const Real &y) { return std::signbit(x.x[0]) != std::signbit(y.x[0]) ? -x : x; }

} // namespace
#endif

// Defines a Loop with that body.
#define LOOP(name, ...) \
    extern "C" Loop name; \
    void name(int n, const void *scalar, const void *input, void *output) { \
        [[maybe_unused]] const Real a = *static_cast<const Real *>(scalar); \
        const Real *x = static_cast<const Real *>(input); \
        Real *y = static_cast<Real *>(output); \
        __VA_ARGS__ \
    }

LOOP(row_update, for (int i = 0; i < n; ++i) y[i] -= a * x[i];)
LOOP(running_sum, Real sum = a; for (int i = 0; i < n; ++i) sum += x[i]; *y = sum;)
LOOP(horner, Real value = 0.0; for (int i = 0; i < n; ++i) value = value * a + x[i]; *y = value;)
LOOP(each_floor, for (int i = 0; i < n; ++i) y[i] = floor(x[i]);)
LOOP(each_ceil, for (int i = 0; i < n; ++i) y[i] = ceil(x[i]);)
LOOP(each_trunc, for (int i = 0; i < n; ++i) y[i] = trunc(x[i]);)
LOOP(each_round, for (int i = 0; i < n; ++i) y[i] = round(x[i]);)
LOOP(each_copysign, for (int i = 0; i < n; ++i) y[i] = copysign(x[i], x[n - 1 - i]);)
