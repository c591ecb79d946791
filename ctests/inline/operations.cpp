// Functions whose assembly ctests/tests/assembly.rs reads.
#include "../relaxed/real.hpp"

#ifdef USE_QD
static Real trunc(const Real &x) { return aint(x); }
static Real round(const Real &x) { return nint(x); }
#endif

#define FUNCTION(name, expression) \
    extern "C" void name(const Real &x, const Real &y, Real &result) { result = (void(y), expression); }
FUNCTION(sum, x + y)
FUNCTION(difference, x - y)
FUNCTION(product, x * y)
FUNCTION(quotient, x / y)
FUNCTION(sum_with_double, x + limbs(y).hi)
FUNCTION(product_with_double, x * limbs(y).hi)
FUNCTION(quotient_of_double, limbs(x).hi / y)
FUNCTION(rounded_down, floor(x))
FUNCTION(rounded_up, ceil(x))
FUNCTION(truncated, trunc(x))
FUNCTION(rounded, round(x))

extern "C" void row_update(int n, const Real *factor, const Real *x, Real *y) {
    const Real a = *factor;
    for (int i = 0; i < n; ++i) y[i] -= a * x[i];
}
