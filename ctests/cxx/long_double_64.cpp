// The conversions of the C++ types where long double is double.
#include <lastbit.hpp>

#include "check.h"

static_assert(LDBL_MANT_DIG == DBL_MANT_DIG, "build this with -mlong-double-64");

template <class T> void conversions() {
    const T midpoint = T(1.0L) + 0x1p-53L;
    CHECK(T(0.1L) == 0.1 && T(-0x1p-1074L) == -0x1p-1074 && T(3) * 0.5L == 1.5);
    CHECK(static_cast<long double>(midpoint) == 1);
    CHECK(static_cast<long double>(midpoint + 0x1p-100) == 1 + LDBL_EPSILON);
}

int main() {
    conversions<lastbit::dd>(), conversions<lastbit::qd>(), conversions<lastbit::q50>();
    CHECK(lastbit::interval(0.1L) == lastbit::interval(0.1));
    CHECK(cr_powl(9, 0.5L) == 3);
    return check_status();
}
