/* The standard names give the results of the correctly rounded functions, beside the main library. */
#include "check.h"
#include <lastbit.h>
#include <math.h>

int main(void) {
    for (volatile long double x = 0.1L; x < 700; x *= 1.01L) CHECK(expl(x) == cr_expl(x) && sinl(x) == cr_sinl(x));
    return check_status();
}
