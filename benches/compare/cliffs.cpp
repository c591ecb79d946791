// Ordinary data that a fast path might not handle, beside the same call on usual data.
#include <algorithm>
#include <cmath>

#include "formats.hpp"

namespace {

using namespace bench;
using std::size_t;

// The calls in a pass, and the side of a matrix: large enough for dd_gemm's fastest method.
constexpr size_t n = 256, side = 512;

// Zeros may take 1.5 times the usual time, and other awkward data 3 times.
constexpr double zeros_goal = 1 / 1.5, others_goal = 1 / 3.0;

Rng rng;

template <class Make> auto filled(Make make, size_t count = n) {
    std::vector<decltype(make())> values(count);
    std::generate(values.begin(), values.end(), make);
    return values;
}

template <class T, class Change> std::vector<T> changed(std::vector<T> values, Change change) {
    std::transform(values.begin(), values.end(), values.begin(), change);
    return values;
}

// `pass` makes a side's pass from its data.
template <class Data, class MakePass>
void row(Suite &suite, const char *name, double goal, const Data &awkward, const Data &usual, MakePass pass, double operations = n) {
    suite.row(name, operations, pass(awkward), {{"usual data", goal, pass(usual)}});
}

void qd_arrays(Suite &suite) {
    const auto x = Values<Qd>(rng, n).ours, y = Values<Qd>(rng, n).ours;
    auto out = y;
    const auto half_zeros = changed(x, [](qd_t value) { return rng.integer(0, 1) ? value : qd_t{}; });
    row(suite, "qd_axpy, half zeros", zeros_goal, half_zeros, x,
        [&](const auto &terms) { return [&] { qd_axpy(n, y[0], terms.data(), 1, out.data(), 1); }; });

    const auto nearby = changed(x, [](qd_t value) { return qd_add(value, qd_mul_d(value, rng.with_exponent(-150, -30))); });
    row(suite, "qd_sub_n, nearly equal", others_goal, nearby, y,
        [&](const auto &right) { return [&] { qd_sub_n(n, x.data(), right.data(), out.data()); }; });
}

void residuals(Suite &suite) {
    const auto a = Values<Dd>(rng, n).ours, b = Values<Dd>(rng, n).ours;
    const auto reciprocals = changed(a, [](dd_t value) { return dd_div(dd_from_double(1), value); });
    row(suite, "dd_fma(a, 1/a, -1)", others_goal, reciprocals, b, [&](const auto &factors) {
        return each(n, [x = a.data(), y = factors.data()](size_t i) { keep(dd_fma(x[i], y[i], {-1, 0})); });
    });
}

// The interval about a positive `centre` with a relative radius of 2^-105 to 2^-102, as a few roundings leave it.
ddi_t thin(dd_t centre) {
    const double radius = centre.hi * std::fabs(rng.with_exponent(-105, -103));
    ddi_t x;
    ddi_from_bounds(dd_add_d(centre, -radius), dd_add_d(centre, radius), &x);
    return x;
}

void intervals(Suite &suite) {
    const auto anywhere = [] { return thin(dd_abs(dd_from_qd(usual_value(rng)))); };
    const auto usual = filled(anywhere), about_one = filled([] { return thin({1, 0}); });
    const std::vector<ddi_t> unit(n, {{0, 0}, {1, 0}});
    const auto calls = [](auto function) {
        return [=](const auto &values) { return each(n, [=, x = values.data()](size_t i) { keep(function(x[i])); }); };
    };
    const auto quotients = [](const auto &values) {
        return each(n, [x = values.data()](size_t i) { keep(ddi_div(x[i], x[n - 1 - i])); });
    };
    row(suite, "ddi_sqrt([0, 1])", others_goal, unit, usual, calls(ddi_sqrt));
    row(suite, "ddi_div, narrow, around 1", others_goal, about_one, usual, quotients);
    row(suite, "ddi_sqrt, narrow, around 1", others_goal, about_one, usual, calls(ddi_sqrt));
    row(suite, "ddi_log, narrow, around 1", others_goal, about_one, usual, calls(ddi_log));
}

void exact_powers(Suite &suite) {
    struct Power {
        long double base, exponent;
    };
    const auto roots = filled([] {
        const long double root = rng.integer(2, 1000);
        return Power{root * root, 0.5};
    });
    const auto usual = filled([] { return Power{rng.uniform(12, 3e6) / 3.0L, rng.uniform(1, 2) / 3.0L}; });
    row(suite, "cr_powl(n * n, 0.5)", others_goal, roots, usual, [](const auto &powers) {
        return each(n, [p = powers.data()](size_t i) { keep(cr_powl(p[i].base, p[i].exponent)); });
    });
}

// Each row and each column times its own power of two, from 2^-30 to 2^30.
std::vector<dd_t> scaled(std::vector<dd_t> matrix) {
    const auto power = [] { return std::ldexp(1, rng.integer(-30, 30)); };
    const auto rows = filled(power, side), columns = filled(power, side);
    for (size_t i = 0; i < side * side; ++i) matrix[i] = dd_mul_d(matrix[i], rows[i % side] * columns[i / side]);
    return matrix;
}

// Nine elements in ten set to zero.
std::vector<dd_t> sparse(const std::vector<dd_t> &matrix) {
    return changed(matrix, [](dd_t value) { return rng.integer(0, 9) ? dd_t{} : value; });
}

void matrix_products(Suite &suite) {
    struct Factors {
        std::vector<dd_t> a, b;
    };
    constexpr size_t elements = side * side, terms = elements * side;
    const Factors usual{Values<Dd>(rng, elements).ours, Values<Dd>(rng, elements).ours};
    std::vector<dd_t> c(elements);
    const auto pass = [&](const Factors &factors) { return product<Dd>(dd_gemm, side, factors.a.data(), factors.b.data(), c.data()); };
    row(suite, "dd_gemm, sparse", zeros_goal, Factors{sparse(usual.a), sparse(usual.b)}, usual, pass, terms);
    row(suite, "dd_gemm, unevenly scaled", others_goal, Factors{scaled(usual.a), scaled(usual.b)}, usual, pass, terms);
}

} // namespace

int main(int argc, char **argv) {
    Suite suite("Awkward data", argc, argv);
    qd_arrays(suite);
    residuals(suite);
    intervals(suite);
    exact_powers(suite);
    matrix_products(suite);
}
