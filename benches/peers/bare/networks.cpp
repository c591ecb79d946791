#include "networks.h"

#include <cmath>

namespace {

// 6 operations.
inline dd_t two_sum(double a, double b) {
    const double sum = a + b, from_b = sum - a;
    return {sum, (a - (sum - from_b)) + (b - from_b)};
}

// 3 operations.
inline dd_t fast_two_sum(double a, double b) {
    const double sum = a + b;
    return {sum, b - (sum - a)};
}

// 20 operations.
inline dd_t add(const dd_t &x, const dd_t &y) {
    const dd_t heads = two_sum(x.hi, y.hi), tails = two_sum(x.lo, y.lo);
    const dd_t partial = fast_two_sum(heads.hi, heads.lo + tails.hi);
    return fast_two_sum(partial.hi, partial.lo + tails.lo);
}

// 9 operations.
inline dd_t mul(const dd_t &x, const dd_t &y) {
    const double head = x.hi * y.hi;
    return fast_two_sum(head, std::fma(x.hi, y.hi, -head) + (x.hi * y.lo + x.lo * y.hi));
}

} // namespace

void bare_add_n(size_t n, const dd_t *__restrict x, const dd_t *__restrict y, dd_t *__restrict out) {
    for (size_t i = 0; i < n; ++i) out[i] = add(x[i], y[i]);
}

void bare_mul_n(size_t n, const dd_t *__restrict x, const dd_t *__restrict y, dd_t *__restrict out) {
    for (size_t i = 0; i < n; ++i) out[i] = mul(x[i], y[i]);
}

void bare_axpy(size_t n, dd_t alpha, const dd_t *__restrict x, dd_t *__restrict y) {
    for (size_t i = 0; i < n; ++i) y[i] = add(y[i], mul(alpha, x[i]));
}
