// Double-double intervals beside MPFI at 106 bits.
#include <string>
#include <vector>

#include <lastbit.h>
#include <mpfi.h>

#include "harness.hpp"

namespace {

constexpr std::size_t n = 512;

enum class Shape {
    narrow,   // a relative width of 2^-95 to 2^-40, as in a computation that goes well
    any_sign, // independent endpoints, so that half of the intervals straddle zero
};

// The same intervals in each library, with endpoints from `low` to `high`.
struct Intervals {
    std::vector<ddi_t> ours = std::vector<ddi_t>(n);
    mpfi_t mpfi[n];

    Intervals(bench::Rng &rng, double low, double high, Shape shape = Shape::narrow) {
        auto number = [&] { return dd_div_d(dd_from_double(3 * rng.uniform(low, high)), 3 + 0x1p-40); };
        for (std::size_t i = 0; i < n; ++i) {
            const dd_t a = number();
            const dd_t b = shape == Shape::narrow ? dd_add_d(a, a.hi * rng.with_exponent(-95, -40)) : number();
            ddi_from_bounds(dd_fmin(a, b), dd_fmax(a, b), &ours[i]);
            mpfi_init2(mpfi[i], 106);
            mpfi_interv_d(mpfi[i], ours[i].lo.hi, ours[i].hi.hi);
            mpfr_add_d(&mpfi[i]->left, &mpfi[i]->left, ours[i].lo.lo, MPFR_RNDD);
            mpfr_add_d(&mpfi[i]->right, &mpfi[i]->right, ours[i].hi.lo, MPFR_RNDU);
        }
    }
    Intervals(const Intervals &) = delete;
    ~Intervals() {
        for (auto &x : mpfi) mpfi_clear(x);
    }
};

#define PASS(...) bench::each(n, [&](std::size_t i) { __VA_ARGS__; })
#define THEIRS(name, goal, ...) {{"MPFI", goal, PASS(mpfi_##name(out.mpfi[i], __VA_ARGS__))}}
#define UNARY(name, goal, x) \
    suite.row("ddi_" #name, n, PASS(out.ours[i] = ddi_##name(x.ours[i])), THEIRS(name, goal, x.mpfi[i]))
#define BINARY(name, remark, goal, x, y)                                                \
    suite.row("ddi_" #name remark, n, PASS(out.ours[i] = ddi_##name(x.ours[i], y.ours[i])), \
              THEIRS(name, goal, x.mpfi[i], y.mpfi[i]))
#define ARRAY(name, goal, x, y)                                                                                  \
    suite.row("ddi_" #name "_n", n, [&] { ddi_##name##_n(n, x.ours.data(), y.ours.data(), out.ours.data()); }, \
              THEIRS(name, goal, x.mpfi[i], y.mpfi[i]))

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("Intervals", argc, argv);
    bench::Rng rng;
    Intervals x(rng, -20, 20), y(rng, -20, 20), positive(rng, 0.01, 100), unit(rng, -0.99, 0.99), out(rng, 0, 1);
    Intervals wide_x(rng, -20, 20, Shape::any_sign), wide_y(rng, -20, 20, Shape::any_sign);
    const double none = bench::no_goal;

    BINARY(add, "", 3, x, y);
    BINARY(sub, "", 3, x, y);
    BINARY(mul, "", 2, x, y);
    BINARY(div, "", 3, x, y);
    UNARY(sqrt, 2, positive);
    BINARY(sub, ", cancelling", none, x, x);
    BINARY(mul, ", across zero", 2, wide_x, wide_y);
    UNARY(sqr, none, x);

    ARRAY(add, 3, x, y);
    ARRAY(mul, 2, x, y);
    ARRAY(div, 3, x, y);
    suite.row("ddi_sqrt_n", n, [&] { ddi_sqrt_n(n, positive.ours.data(), out.ours.data()); },
              THEIRS(sqrt, 2, positive.mpfi[i]));

    UNARY(exp, 15, x);
    UNARY(log, 15, positive);
    UNARY(sin, 15, x);
    UNARY(cos, none, x);
    UNARY(tan, none, x);
    UNARY(asin, none, unit);
    UNARY(atan, none, x);
    UNARY(tanh, none, x);
    UNARY(cbrt, none, x);
    BINARY(hypot, "", none, x, y);
    BINARY(atan2, "", none, x, y);
}
