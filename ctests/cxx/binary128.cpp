// Conversions between the C++ types and the compiler's binary128 type, which may be long double.
#include "common.hpp"

#include <lastbit.hpp>

using namespace lastbit;
using quad = lastbit_float128_t;

namespace {

// The compiler's own arithmetic is the oracle.
quad power_of_two(int n) { return n == 0 ? 1 : n > 0 ? power_of_two(n - 1) * 2 : power_of_two(n + 1) / 2; }

template <class T> void wide_formats() {
    for (int i = 0; i < 300; ++i) {
        const double a = with_exponent(1000 + static_cast<int>(below(50))), b = with_exponent(1000), c = with_exponent(950);
        const quad x = quad(a) * b, sum = x + c;
        CHECK(T(x) == T(a) * b && same(static_cast<quad>(T(sum)), sum) && same(static_cast<quad>(T(x) + c), sum));
    }
    // Just above a midpoint: rounding through a dd would lose that.
    CHECK(static_cast<quad>(1 + ldexp(T(1), -113) + ldexp(T(1), -190)) == 1 + power_of_two(-112));
}

// A program's own overloads. A conversion that had become implicit would make these calls ambiguous.
struct Own {
    Own(quad) {}
};
int choose(Own) { return 1; }

} // namespace

#if LDBL_MANT_DIG != 113
int choose(const qd &);
static_assert(!std::is_convertible<quad, qd>::value && !std::is_convertible<quad, dd>::value, "the range is narrower");
#endif
static_assert(!std::is_convertible<dd, quad>::value, "rounding is explicit");

int main() {
    wide_formats<qd>(), wide_formats<q50>();
    const quad third = quad(1) / 3, beyond = power_of_two(1100);
    CHECK(dd(third) == dd(qd(third)) && dd(third) != qd(third) && static_cast<quad>(dd(1) + ldexp(1.0, -113)) == 1);
    CHECK(isinf(dd(beyond)) && qd(1 / beyond) == 0 && signbit(q50(-1 / beyond)));
    const interval around = third;
    CHECK(inf(around) < qd(third) && qd(third) < sup(around) && wid(around) < 1e-32 && sup(interval(1 / beyond)) > 0);
    CHECK(choose(third) == 1 && cr_sqrtf128(static_cast<quad>(sqr(qd(3)))) == 3);
    return check_status();
}
