/* Linked statically, lastbit leaves libm, libgcc and a second Rust library as they are. */
#include "check.h"
#include <errno.h>
#include <fenv.h>
#include <lastbit.h>
#include <math.h>

size_t neighbour_digits(unsigned value);

int main(void) {
    volatile double minus_one = -1;
    CHECK(dd_sqrt(dd_from_double(4)).hi == 2);
    errno = 0;
    CHECK(isnan(sqrt(minus_one)) && errno == EDOM);

#ifdef __SIZEOF_FLOAT128__
    volatile __float128 one = 1, tiny = 1e-300, sum;
    fesetround(FE_UPWARD);
    sum = one + tiny;
    fesetround(FE_TONEAREST);
    CHECK(sum > one);
#endif

    CHECK(neighbour_digits(12345) == 5);
    return check_status();
}
