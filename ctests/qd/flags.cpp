// The operators, the classification and the qd:: building blocks give lastbit's bits under any compiler flags. C++98.
#include "check.h"

#include <lastbit.h>
#include <limits.h>
#include <qd/qd_real.h>
#include <stdlib.h>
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

// `side` is that of dd_cmp. The macro lets the compiler see both operands.
#define CHECK_ORDER(a, b, side) \
    CHECK(((a) == (b)) == (side == 0) && ((a) != (b)) == (side != 0) && ((a) < (b)) == (side == -1) && \
          ((a) > (b)) == (side == 1) && ((a) <= (b)) == (side == -1 || side == 0) && ((a) >= (b)) == (side == 1 || side == 0))

template <class T> void order_and_class(const dd_t &x, const dd_t &y) {
    const T a = wrap(x), b = wrap(y);
    const int side = dd_cmp(x, y), beside_double = dd_cmp(x, dd_from_double(y.hi));
    const int reversed = dd_cmp(dd_from_double(y.hi), x), sign = dd_cmp(x, dd_from_double(0));
    CHECK_ORDER(a, b, side), CHECK_ORDER(a, wrap(y), side), CHECK_ORDER(wrap(x), b, side);
    CHECK_ORDER(a, y.hi, beside_double), CHECK_ORDER(y.hi, a, reversed);
    CHECK(a.is_zero() == (sign == 0) && a.is_positive() == (sign == 1) && a.is_negative() == (sign == -1));
    CHECK(a.is_one() == (dd_cmp(x, dd_from_double(1)) == 0));
    CHECK(isnan(a) == (dd_isnan(x) != 0) && isinf(a) == (dd_isinf(x) != 0) && isfinite(a) == (dd_isfinite(x) != 0));
    CHECK(same(max(qd_real(a), qd_real(b)), qd_real(side == 1 ? a : b)));
    if (isnan(a)) CHECK(isnan(floor(a)) && isnan(ceil(a)) && isnan(aint(a)));
    else CHECK(floor(a) == wrap(dd_floor(x)) && ceil(a) == wrap(dd_ceil(x)) && aint(a) == wrap(dd_trunc(x)));
}

// Special values that the compiler can see, and might fold.
template <class T> void special_constants() {
    const T nan = qd::_d_nan, inf = qd::_d_inf, one = 1;
    CHECK_ORDER(nan, one, 2), CHECK_ORDER(nan, nan, 2), CHECK_ORDER(one, qd::_d_nan, 2), CHECK_ORDER(T::_nan, one, 2);
    CHECK_ORDER(inf, T::_inf, 0), CHECK_ORDER(T::_max, inf, -1), CHECK_ORDER(-inf, -T::_max, -1);
    CHECK(isnan(nan) && isinf(-inf) && !isfinite(inf) && !nan.is_zero() && isnan(nint(nan)) && isinf(nint(inf)));
    const T zero = 0;
    CHECK(one / -zero == -inf && one / (-zero + -zero) == -inf && one / (-zero * 3.0) == -inf && one / ceil(T(-0.5)) == -inf);
    CHECK(to_int(nan) == 0 && to_int(T::_nan) == 0 && to_int(inf) == INT_MAX && to_int(-T::_inf) == INT_MIN);
    CHECK(isnan(pow(T(2), qd::_d_nan)) && isnan(pow(T(2), T::_nan.x[0])) && pow(T(0.5), T::_inf.x[0]) == 0.0);
    CHECK(pow(T(2), 1 + static_cast<long double>(DBL_EPSILON) / 256) == pow(T(2), one + DBL_EPSILON / 256));
}

void building_blocks(double a, double b) {
    dd_t parts;
    parts.hi = qd::two_sum(b, a, parts.lo), CHECK(dd_eq(parts, dd_two_sum(a, b)) && same(parts.hi, dd_two_sum(a, b).hi));
    parts.hi = qd::quick_two_sum(a, b, parts.lo), CHECK(dd_eq(parts, dd_two_sum(a, b)));
    parts.hi = qd::two_diff(a, -b, parts.lo), CHECK(dd_eq(parts, dd_two_sum(a, b)));
    parts.hi = qd::quick_two_diff(a, -b, parts.lo), CHECK(dd_eq(parts, dd_two_sum(a, b)));
    parts.hi = qd::two_prod(a, b, parts.lo), CHECK(dd_eq(parts, dd_two_prod(a, b)));
    parts.hi = qd::two_sqr(a, parts.lo), CHECK(dd_eq(parts, dd_two_prod(a, a)));

    // Veltkamp's steps, each rounded by the library.
    const double spread = dd_two_prod(a, 134217729.0).hi, head = dd_two_sum(spread, -dd_two_sum(spread, -a).hi).hi;
    qd::split(a, parts.hi, parts.lo), CHECK(same(parts.hi, head) && dd_eq(dd_two_sum(head, parts.lo), dd_from_double(a)));

    double first = a, second = b, third = 0;
    qd::three_sum(first, second, third), CHECK(same(first, dd_two_sum(a, b).hi) && same(second, dd_two_sum(a, b).lo));
}

// Sums just beside a midpoint of two doubles, which a rounding to 64 bits would move onto it.
void double_roundings() {
    building_blocks(4503599627370497.0, 0.49999999999999994);
    srand(1);
    for (int i = 0; i < 5000; ++i) {
        const double a = dd_add_d(dd_two_prod(rand() % 65536, 65536.0 * (rand() % 65536)), 4503599627370496.0 + i).hi;
        building_blocks(a, dd_add_d(dd_ldexp(dd_from_double(i % 2 ? 1 : -1), -13 - i % 40), 0.5).hi);
    }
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
    const char *const ordered[] = {"nan", "-nan", "inf", "-inf", "0", "-0", "1", "1.00000000000000000001", "-2.7", "1e300"};
    for (int i = 0; i < 100; ++i) {
        dd_t x, y;
        dd_parse(ordered[i / 10], 0, &x);
        dd_parse(ordered[i % 10], 0, &y);
        order_and_class<dd_real>(x, y), order_and_class<qd_real>(x, y);
    }
    special_constants<dd_real>(), special_constants<qd_real>();
    double_roundings();
    // Operands that the compiler can see.
    CHECK(same(dd_real(1) + 1e-20, dd_two_sum(1, 1e-20)) && same(dd_real::mul(0.1, 0.3), dd_two_prod(0.1, 0.3)));
    dd_t parts;
    parts.hi = qd::two_sum(1e-20, 1, parts.lo);
    CHECK(same(parts, dd_two_sum(1, 1e-20)));
    parts.hi = qd::two_prod(0.1, 0.3, parts.lo);
    CHECK(same(parts, dd_two_prod(0.1, 0.3)));
    return check_status();
}
