/* Compiled and linked with -ffast-math, which also makes the whole program flush subnormals to zero. */
#include "check.h"

#include <predicates.h>

int main(void) {
    static const lastbit_predicates_real
#ifdef SINGLE
        origin[] = {0, 0}, up[] = {0, 0x1p-149f}, right[] = {0x1p-149f, 0}, far[] = {0x1p127f, 0};
#else
        origin[] = {0, 0}, up[] = {0, 0x1p-1074}, right[] = {0x1p-1074, 0}, far[] = {0x1p1023, 0};
#endif
    CHECK(orient2d(origin, up, right) < 0 && orient2d(origin, right, up) > 0);
    CHECK(orient2d(origin, far, up) > 0 && orient2d(origin, right, far) == 0);
    CHECK(incircle(origin, far, up, right) > 0 && incircle(origin, right, up, far) < 0);
    return check_status();
}
