// The dd functions on arrays, beside a loop of the first release's scalar call.
#include "arrays.hpp"
#include "first_release.hpp"

namespace {

using namespace bench;

constexpr std::size_t n = 512;

// Full-length arguments between the two bounds.
Aligned<dd_t, n> arguments(double low, double high) {
    Rng rng;
    Aligned<dd_t, n> x;
    for (dd_t &value : x) {
        const double head = rng.uniform(low, high);
        value = dd_add_d(dd_from_double(head), head * rng.uniform(-0x1p-53, 0x1p-53));
    }
    return x;
}

} // namespace

int main(int argc, char **argv) {
    Suite suite("Functions on arrays", argc, argv);
    const Aligned<dd_t, n> wide = arguments(-20, 20), positive = arguments(0.001, 100);
    Aligned<dd_t, 2 * n> results{};
    dd_t *const out = results.data(), *const cosines = out + n;

    const auto row = [&](const char *name, const Pass &ours, const Pass &loop) {
        if (wants_first_release(suite, name))
            checked_row(suite, name, n, results, ours, {first_release + std::string(", scalar loop"), on_avx512(4), loop});
    };
    const auto unary = [&](const char *name, auto ours, auto scalar, const dd_t *x) {
        row(name, [=] { ours(n, x, out); }, each(n, [=](std::size_t i) { out[i] = scalar(x[i]); }));
    };
    unary("dd_exp_n", dd_exp_n, FIRST_RELEASE(dd_exp), wide.data());
    unary("dd_log_n", dd_log_n, FIRST_RELEASE(dd_log), positive.data());
    unary("dd_sin_n", dd_sin_n, FIRST_RELEASE(dd_sin), wide.data());
    unary("dd_cos_n", dd_cos_n, FIRST_RELEASE(dd_cos), wide.data());
    row("dd_sincos_n", [&] { dd_sincos_n(n, wide.data(), out, cosines); },
        each(n, [=, x = wide.data(), scalar = FIRST_RELEASE(dd_sincos)](std::size_t i) { scalar(x[i], out + i, cosines + i); }));
}
