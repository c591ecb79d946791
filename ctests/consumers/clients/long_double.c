/* Where the long double functions exist, they take and return this compiler's type. */
#include "check.h"
#include <lastbit.h>

int main(void) {
    CHECK(cr_exp2f64(10) == 1024);
#ifdef LASTBIT_HAS_CR
    CHECK(cr_expl(0) == 1 && cr_hypotl(3, 4) == 5);
    CHECK(cr_expl(LDBL_EPSILON) == 1 + LDBL_EPSILON);
#endif
    return check_status();
}
