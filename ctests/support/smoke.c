/* The least that a program asks of lastbit, for tests of how it is built and linked. */
#include "check.h"
#include <lastbit.h>

int main(void) {
    const dd_t sum = dd_add(dd_from_double(1), dd_from_double(1e-20));
    CHECK(sum.hi == 1 && sum.lo == 1e-20);
    CHECK(q50_to_double(q50_mul(q50_from_double(3), q50_from_double(7))) == 21);
    CHECK(lastbit_check_environment() == LASTBIT_OK);
    return check_status();
}
