// The operators, comparisons and classification give the C functions' bits under whatever flags compile this file.
#include "common.hpp"

#include <lastbit.hpp>

using namespace lastbit;

// Opening the namespace leaves a program such names of its own.
enum Mode { accurate, fallback, relaxed };
static_assert(accurate < fallback && fallback < relaxed, "the names are not ambiguous");

namespace {

template <class C> struct Functions {
    C (*add)(C, C), (*sub)(C, C), (*mul)(C, C), (*div)(C, C);
    C (*add_d)(C, double), (*sub_d)(C, double), (*mul_d)(C, double), (*div_d)(C, double);
    C (*d_sub)(double, C), (*d_div)(double, C);
    C (*neg)(C), (*abs)(C), (*sqr)(C), (*from_double)(double), (*from_int64)(int64_t), (*from_uint64)(uint64_t);
    C (*max)(), (*epsilon)();
    int (*cmp)(C, C), (*isnan)(C), (*isinf)(C), (*isfinite)(C), (*isnormal)(C), (*iszero)(C), (*signbit)(C);
    double (*to_double)(C);
    C (*floor)(C), (*ceil)(C), (*trunc)(C), (*round)(C), (*rint)(C), (*copysign)(C, C);
};

#define FUNCTIONS(p) \
    Functions<p##_t>{p##_add, p##_sub, p##_mul, p##_div, p##_add_d, p##_sub_d, p##_mul_d, p##_div_d, p##_d_sub, p##_d_div, \
                     p##_neg, p##_abs, p##_sqr, p##_from_double, p##_from_int64, p##_from_uint64, p##_max, p##_epsilon, \
                     p##_cmp, p##_isnan, p##_isinf, p##_isfinite, p##_isnormal, p##_iszero, p##_signbit, p##_to_double, \
                     p##_floor, p##_ceil, p##_trunc, p##_round, p##_rint, p##_copysign}

// Subnormal numbers are left out, since linking with -ffast-math flushes them.
int any_exponent() {
    const int edges[] = {-1, 1, 53, 123, 2045, 2046, 2047};
    return below(3) ? 1020 + static_cast<int>(below(6)) : edges[below(7)];
}

template <class C> C near(const Functions<C> &c, double head, int exponent) {
    C x = c.from_double(head);
    for (int k = 1; k < 4 && exponent < 2047; ++k) {
        const int lower = exponent - 53 * k - static_cast<int>(below(3));
        if (lower > 0) x = c.add_d(x, with_exponent(lower));
    }
    return x;
}

template <class C> void arithmetic(const Functions<C> &c, basic_real<C> x, basic_real<C> y, double d) {
    CHECK(same(x + y, c.add(x, y)) && same(x - y, c.sub(x, y)) && same(x * y, c.mul(x, y)) && same(x / y, c.div(x, y)));
    CHECK(same(x + d, c.add_d(x, d)) && same(x - d, c.sub_d(x, d)) && same(x * d, c.mul_d(x, d)));
    CHECK(same(x / d, c.div_d(x, d)) && same(d / x, c.d_div(d, x)));
    CHECK(same(d + x, c.add_d(x, d)) && same(d - x, c.d_sub(d, x)) && same(d * x, c.mul_d(x, d)));
    CHECK(same(-x, c.neg(x)) && same(+x, x) && same(sqr(x), c.sqr(x)) && same(basic_real<C>(d), c.from_double(d)));
    CHECK(c.isnan(x) || same(abs(x), c.abs(x)));

    basic_real<C> z = x;
    (((z += y) *= d) -= 3) /= z;
    const C before = c.sub_d(c.mul_d(c.add(x, y), d), 3);
    CHECK(same(z, c.div(before, before)));
}

template <class C> void order(const Functions<C> &c, basic_real<C> x, basic_real<C> y) {
    const int side = c.cmp(x, y);
    CHECK((x == y) == (side == 0) && (x != y) == (side != 0) && (x < y) == (side == -1) && (x > y) == (side == 1));
    CHECK((x <= y) == (side == -1 || side == 0) && (x >= y) == (side == 1 || side == 0));
}

template <class C> void classes(const Functions<C> &c, basic_real<C> x) {
    CHECK(isnan(x) == (c.isnan(x) != 0) && isinf(x) == (c.isinf(x) != 0) && isfinite(x) == (c.isfinite(x) != 0));
    CHECK(isnormal(x) == (c.isnormal(x) != 0) && signbit(x) == (c.signbit(x) != 0) && !x == (c.iszero(x) != 0));
    CHECK(c.isnan(x) || same(static_cast<double>(x), c.to_double(x)));
}

template <class C> void roundings(const Functions<C> &c, basic_real<C> x, basic_real<C> y) {
    CHECK(same(floor(x), c.floor(x)) && same(ceil(x), c.ceil(x)) && same(trunc(x), c.trunc(x)));
    CHECK(same(round(x), c.round(x)) && same(rint(x), c.rint(x)) && same(copysign(x, y), c.copysign(x, y)));
}

template <class C> void integers(const Functions<C> &c, basic_real<C> x) {
    const uint64_t large = random_bits() | uint64_t(1) << 63;
    const int64_t negative = static_cast<int64_t>(large & ~(uint64_t(1) << 62));
    CHECK(same(x * large, c.mul(x, c.from_uint64(large))) && same(negative - x, c.sub(c.from_int64(negative), x)));
    CHECK(same(x / size_t(7), c.div_d(x, 7)) && same(-7L - x, c.d_sub(-7, x)));
}

template <class C> void check(const Functions<C> &c, int cases) {
    using T = basic_real<C>;
    for (int i = 0; i < cases; ++i) {
        const int exponent = any_exponent(), other = any_exponent();
        const double head = with_exponent(exponent), d = with_exponent(other);
        const T x = near(c, head, exponent), y = below(3) ? near(c, d, other) : near(c, head, exponent);
        arithmetic(c, x, y, d);
        order(c, x, y);
        order(c, x, T(c.mul_d(x, from_bits(0x3ff0000000000000 + below(1200) - 600))));
        order(c, x, x);
        classes(c, x);
        integers(c, x);
        roundings(c, x, y);
        roundings(c, T(c.mul_d(x, from_bits(uint64_t(1023 + i % 120) << 52))), x);
    }

    // What the compiler can see, it might fold.
    using limits = std::numeric_limits<T>;
    CHECK(same(T(1) + 1e-20, c.add_d(c.from_double(1), 1e-20)) && T(1) + 1e-20 > 1);
    CHECK(same(T(0.1) * 0.3, c.mul_d(c.from_double(0.1), 0.3)));
    CHECK(same(limits::max(), c.max()) && same(limits::lowest(), c.neg(c.max())) && same(limits::epsilon(), c.epsilon()));
    CHECK(isinf(T(1) / 0) && isinf(limits::max() * 2) && isnan(T(0) / 0) && signbit(-T(0)) && isinf(limits::infinity()));
    CHECK(signbit(1 / -T(0)) && signbit(-T(0) + -T(0)) && signbit(copysign(T(0), T(-1)) * 3) && signbit(1 / ceil(T(-0.5))));
    CHECK(limits::quiet_NaN() != limits::quiet_NaN() && !(limits::quiet_NaN() <= 1));

    // Just above a midpoint of floats, and of long doubles: two roundings would lose that.
    CHECK(same(static_cast<float>(T(1) + ldexp(T(1), -24) + 1e-40), 1.00000012f));
    const long double wide = static_cast<long double>(T(1) + ldexp(T(1), -LDBL_MANT_DIG) * 1.25);
    CHECK(T(wide) == 1 + ldexp(T(1), 1 - LDBL_MANT_DIG));
}

} // namespace

int main() {
    check(FUNCTIONS(dd), 20000);
    check(FUNCTIONS(qd), 2000);
    check(FUNCTIONS(q50), 2000);
    CHECK(same(0.1_dd * 3, dd_mul_d(dd("0.1"), 3)) && contains(0.1_ddi * 10, 1) && !is_singleton(interval(1) / 3));
    return check_status();
}
