// The operators under LASTBIT_RELAXED keep their bounds and laws, measured with MPFR. If FALLS_BACK is defined, the other
// flags rule the relaxed ones out, and every result must have the library's bits.
#include "../cxx/common.hpp"
#include "real.hpp"

#include <mpfr.h>
#include <vector>

namespace {

using Reals = std::vector<Real>;
using Exact = int(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

constexpr size_t count = 4000;
long unlike_the_library;

struct Number {
    explicit Number(const dd_t &x) {
        mpfr_init2(value, 800);
        mpfr_set_d(value, x.hi, MPFR_RNDN);
        mpfr_add_d(value, value, x.lo, MPFR_RNDN);
    }
    ~Number() { mpfr_clear(value); }
    mpfr_t value;
};

// Whether the result is normalised, and within `bound` u^2 of the exact one: relative to |x| + |y| for a sum.
bool is_within(const dd_t &result, Exact exact, const dd_t &x, const dd_t &y, double bound) {
    Number error(result), a(x), b(y), scale(x);
    if (mpfr_get_d(error.value, MPFR_RNDN) != result.hi) return false;
    exact(scale.value, a.value, b.value, MPFR_RNDN);
    mpfr_sub(error.value, error.value, scale.value, MPFR_RNDN);
    if (exact == mpfr_add || exact == mpfr_sub) {
        mpfr_abs(a.value, a.value, MPFR_RNDN);
        mpfr_abs(b.value, b.value, MPFR_RNDN);
        mpfr_add(scale.value, a.value, b.value, MPFR_RNDN);
    }
    mpfr_mul_d(scale.value, scale.value, bound * 0x1p-106, MPFR_RNDN);
    return mpfr_cmpabs(error.value, scale.value) <= 0;
}

// A loop that the compiler may vectorise.
template <class Operation> __attribute__((noinline)) Reals each(const Reals &x, const Reals &y, Operation operation) {
    Reals results(count);
    for (size_t i = 0; i < count; ++i) results[i] = operation(x[i], y[i]);
    return results;
}

void check(const Reals &results, const Reals &x, const Reals &y, Exact exact, dd_t (*library)(dd_t, dd_t), double bound) {
    for (size_t i = 0; i < count; ++i) {
        const dd_t result = limbs(results[i]), a = limbs(x[i]), b = limbs(y[i]), expected = library(a, b);
        CHECK(is_within(result, exact, a, b, bound));
        if (dd_iszero(a) || dd_iszero(b)) CHECK(same(result.hi, expected.hi));
        unlike_the_library += !same(result, expected);
    }
}

void check_same(const Reals &x, const Reals &y) { CHECK(std::memcmp(x.data(), y.data(), count * sizeof(Real)) == 0); }

dd_t with_tail(double hi, int exponent) {
    const int gaps[] = {53, 53, 53, 54, 60, 120, 3000};
    return dd_add_d(dd_from_double(hi), with_exponent(exponent - gaps[below(7)]));
}

Reals high_limbs(Reals x) {
    for (Real &value : x) value = wrap(dd_from_double(limbs(value).hi));
    return x;
}

// The low limb is a product, which a compiler could fuse into the difference on one side only.
__attribute__((noinline)) Real minus_itself(const dd_t &x, double factor) {
    const Real value = wrap(dd_t{x.hi, x.lo * factor});
    return value - value;
}

#define EACH(x, y, expression) each(x, y, [](const Real &a, const Real &b) { return expression; })
#define CHECK_OPERATOR(op, name, bound) \
    check(EACH(x, y, a op b), x, y, mpfr_##name, dd_##name, bound); \
    check(EACH(x, y, Real(a) op##= b), x, y, mpfr_##name, dd_##name, bound); \
    check(EACH(x, y, a op limbs(b).hi), x, high_limbs(y), mpfr_##name, \
          [](dd_t a, dd_t b) { return dd_##name##_d(a, b.hi); }, bound)

void bounds_and_laws() {
    Reals x(count), y(count);
    for (size_t i = 0; i < count; ++i) {
        const int exponent = 990 + static_cast<int>(below(60)), other = below(2) ? exponent : 960 + static_cast<int>(below(120));
        const dd_t a = i % 50 ? with_tail(with_exponent(exponent), exponent) : dd_from_double(with_exponent(-1));
        const double near = dd_add_d(a, with_exponent(exponent - 49 - static_cast<int>(below(7)))).hi;
        const dd_t b = below(3) ? with_tail(with_exponent(other), other) : with_tail(near, exponent);
        x[i] = wrap(a);
        y[i] = wrap(dd_iszero(b) ? dd_pi() : below(2) ? b : dd_neg(b));
    }
    CHECK_OPERATOR(+, add, 3.000001);
    CHECK_OPERATOR(-, sub, 3.000001);
    CHECK_OPERATOR(*, mul, 6);
    CHECK_OPERATOR(/, div, 10);
    check(EACH(x, y, limbs(a).hi - b), high_limbs(x), y, mpfr_sub, [](dd_t a, dd_t b) { return dd_d_sub(a.hi, b); }, 3.000001);
    check(EACH(x, y, limbs(a).hi / b), high_limbs(x), y, mpfr_div, [](dd_t a, dd_t b) { return dd_d_div(a.hi, b); }, 10);
    // A constant invites a compiler to fold a product into its error, or to multiply by a reciprocal.
    const Reals threes(count, 3.0);
    check(EACH(x, threes, (void(b), a * 3.0)), x, threes, mpfr_mul, [](dd_t a, dd_t) { return dd_mul_d(a, 3); }, 6);
    check(EACH(x, threes, (void(b), a / 3.0)), x, threes, mpfr_div, [](dd_t a, dd_t) { return dd_div_d(a, 3); }, 10);
    check_same(EACH(x, y, a + b), EACH(y, x, a + b));
    check_same(EACH(x, y, a * b), EACH(y, x, a * b));
    for (const Real &zero : EACH(x, x, a - b)) CHECK(same(limbs(zero), dd_from_double(0)));
    for (const Real &value : x) CHECK(same(limbs(minus_itself(limbs(value), 0.7 / (1 + below(9)))), dd_from_double(0)));

#ifndef FALLS_BACK
    // A product of doubles is rounded before it becomes an operand, and so is a product of dd values.
    const Reals products = EACH(x, y, Real(limbs(a).hi * limbs(b).hi));
    check_same(EACH(x, y, Real(limbs(a).hi * limbs(b).hi) + b), EACH(products, y, a + b));
    check_same(EACH(x, y, b - limbs(a).hi * limbs(b).hi), EACH(products, y, b - limbs(a).hi));
#endif
    check_same(EACH(x, y, a * b + b), EACH(EACH(x, y, a * b), y, a + b));
}

void special_values() {
    // An integer, since some of the flags let a compiler drop the sign of a constant zero.
    const uint64_t minus_zero = uint64_t(1) << 63;
    const Real infinite = wrap(dd_div_d(dd_pi(), 0)), huge = wrap(dd_ldexp(dd_pi(), 1022)), zero = 0.0, one = 1.0;
    for (const Real &result : {infinite + one, one - infinite, infinite * one, infinite / one, huge + huge, huge * huge,
                               huge * 4.0, one / zero, huge / 0.25})
        CHECK(!dd_isfinite(limbs(result)));
    CHECK(same(limbs(-zero + -zero).hi, minus_zero) && same(limbs(zero + -zero).hi, 0.0));

    // A result that underflows to zero has the sign of the exact one, whatever the sign of the low limb.
    for (const double low : {1e-220, -1e-220}) {
        const Real tiny = wrap(dd_add_d(dd_from_double(-1e-200), low));
        for (const Real &result : {tiny * 1e-200, tiny * -tiny, tiny / 1e200})
            CHECK(same(limbs(result).hi, minus_zero));
    }
}

} // namespace

int main() {
    bounds_and_laws();
    special_values();
#ifdef FALLS_BACK
    CHECK(unlike_the_library == 0);
#else
    CHECK(unlike_the_library > 0);
#endif
    return check_status();
}
