// The operators of dd_real and the qd:: building blocks give lastbit's bits under any compiler flags. C++98.
#include "check.h"

#include <lastbit.h>
#include <qd/qd_real.h>
#include <string.h>

namespace {

template <class Ours, class Theirs> bool same(const Ours &ours, const Theirs &theirs) {
    return sizeof ours == sizeof theirs && memcmp(&ours, &theirs, sizeof ours) == 0;
}

dd_real wrap(const dd_t &x) { return dd_real(x.hi, x.lo); }

void compare(const dd_t &x, const dd_t &y) {
    const dd_real a = wrap(x), b = wrap(y);
    const double d = y.hi;
    CHECK(same(a + b, dd_add(x, y)) && same(a - b, dd_sub(x, y)) && same(a * b, dd_mul(x, y)) && same(a / b, dd_div(x, y)));
    CHECK(same(a + d, dd_add_d(x, d)) && same(a - d, dd_sub_d(x, d)) && same(d - a, dd_d_sub(d, x)));
    CHECK(same(d * a, dd_mul_d(x, d)) && same(a / d, dd_div_d(x, d)) && same(d / a, dd_d_div(d, x)));
    CHECK(isnan(a - b) == (dd_isnan(dd_sub(x, y)) != 0) && isinf(a * b) == (dd_isinf(dd_mul(x, y)) != 0));
    const qd_t wide = qd_div(qd_from_dd(x), qd_from_dd(y));
    CHECK(same(qd_real(a) / qd_real(b), wide) && same(qd_real(wide.x) * a, qd_mul_dd(wide, x)));
}

} // namespace

int main() {
    const char *const texts[] = {"0.1", "-0.3", "1", "1e-20", "3.3e150", "-1.7e308", "7e-280", "inf"};
    for (int i = 0; i < 64; ++i) {
        dd_t x, y;
        dd_parse(texts[i / 8], 0, &x);
        dd_parse(texts[i % 8], 0, &y);
        compare(x, y);
    }
    // Operands that the compiler can see.
    CHECK(same(dd_real(1) + 1e-20, dd_two_sum(1, 1e-20)) && same(dd_real::mul(0.1, 0.3), dd_two_prod(0.1, 0.3)));
    dd_t parts;
    parts.hi = qd::two_sum(1e-20, 1, parts.lo);
    CHECK(same(parts, dd_two_sum(1, 1e-20)));
    parts.hi = qd::two_prod(0.1, 0.3, parts.lo);
    CHECK(same(parts, dd_two_prod(0.1, 0.3)));
    return check_status();
}
