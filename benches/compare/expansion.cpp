// expansion_to_mpfr against a loop of mpfr_add_d, and against the two methods of Mörig and Weging.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include <lastbit.h>
#include <lastbit/mpfr.h>

#include "harness.hpp"

namespace {

constexpr std::size_t expansions = 512, longest = 64;

// The terms here are normal numbers: significand * 2^unit.
struct Parts {
    std::uint64_t significand;
    long unit;

    explicit Parts(double x) {
        std::uint64_t bits;
        std::memcpy(&bits, &x, sizeof bits);
        significand = (bits << 12 >> 12) | 1ULL << 52;
        unit = static_cast<long>(bits >> 52 & 0x7ff) - 1075;
    }
};

// The paper's Algorithm 25: the significands of a monotone expansion are copied into place.
void copy_monotone(mpfr_ptr rop, std::size_t n, const double *e) {
    const long top = Parts(e[n - 1]).unit + 53, precision = top - Parts(e[0]).unit, count = (precision + 63) / 64;
    mpfr_set_prec(rop, precision);
    rop->_mpfr_sign = e[0] < 0 ? -1 : 1;
    rop->_mpfr_exp = top;
    std::fill_n(rop->_mpfr_d, count, 0);
    for (std::size_t i = 0; i < n; ++i) {
        const Parts term(e[i]);
        const unsigned long position = 64 * count - top + term.unit, index = position / 64, shift = position % 64;
        const std::uint64_t spill = term.significand >> 1 >> (63 - shift);
        rop->_mpfr_d[index] |= term.significand << shift;
        rop->_mpfr_d[index + (spill != 0)] |= spill;
    }
}

// Algorithm 28.
void by_monotonize(mpfr_ptr rop, std::size_t n, const double *e) {
    double monotone[LASTBIT_EXPANSION_MAX_TERMS];
    expansion_monotonize(n, e, monotone, LASTBIT_EXPANSION_MAX_TERMS, &n);
    copy_monotone(rop, n, monotone);
}

// Algorithm 26, with its two temporaries kept from call to call.
mpfr_t halves[2];

void by_split(mpfr_ptr rop, std::size_t n, const double *e) {
    double terms[2][longest];
    std::size_t counts[2] = {0, 0};
    for (std::size_t i = 0; i < n; ++i) terms[e[i] < 0][counts[e[i] < 0]++] = e[i];
    if (counts[0] == 0 || counts[1] == 0) return copy_monotone(rop, n, e);
    for (int side : {0, 1}) copy_monotone(halves[side], counts[side], terms[side]);
    mpfr_set_prec(rop, Parts(e[n - 1]).unit + 53 - Parts(e[0]).unit);
    mpfr_add(rop, halves[0], halves[1], MPFR_RNDN);
}

// The paper's faster baseline: the precision is set once, and terms are added from the largest.
void by_addition(mpfr_ptr rop, std::size_t n, const double *e) {
    mpfr_set_prec(rop, Parts(e[n - 1]).unit + 53 - Parts(e[0]).unit);
    mpfr_set_d(rop, e[n - 1], MPFR_RNDN);
    while (--n > 0) mpfr_add_d(rop, rop, e[n - 1], MPFR_RNDN);
}

void by_lastbit(mpfr_ptr rop, std::size_t n, const double *e) { expansion_to_mpfr(rop, n, e); }

// Expansions of `n` terms with `width` bits each, of either sign and up to two bits apart.
std::vector<double> make_expansions(std::size_t n, int width) {
    bench::Rng rng(n);
    std::vector<double> terms(expansions * n);
    int unit = 0;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        unit = i % n == 0 ? rng.integer(-600, -400) : unit + width + rng.integer(0, 2);
        const double significand = static_cast<double>((rng.next() | 1ULL << 63) >> (64 - width) | 1);
        terms[i] = std::ldexp(rng.integer(0, 1) ? significand : -significand, unit);
    }
    return terms;
}

void row(bench::Suite &suite, std::size_t n, int width, double goal) {
    const std::string name = "expansion_to_mpfr, " + std::to_string(n) + " terms of " + std::to_string(width) + " bits";
    const std::vector<double> terms = make_expansions(n, width);
    mpfr_t x, y;
    mpfr_inits2(2200, x, y, static_cast<mpfr_ptr>(nullptr));
    for (auto method : {by_lastbit, by_monotonize, by_split})
        for (std::size_t i = 0; i < expansions; ++i) {
            method(x, n, &terms[i * n]);
            by_addition(y, n, &terms[i * n]);
            if (mpfr_equal_p(x, y)) continue;
            std::fprintf(stderr, "%s: the methods disagree\n", name.c_str());
            std::exit(1);
        }
    const auto pass = [&](auto method) {
        return bench::each(expansions, [=, rop = &x[0], e = terms.data()](std::size_t i) { method(rop, n, e + i * n); });
    };
    suite.row(name, expansions, pass([](auto... arguments) { by_lastbit(arguments...); }),
              {{"mpfr_add_d loop", goal, pass(by_addition)},
               {"monotonize method", bench::no_goal, pass(by_monotonize)},
               {"split method", bench::no_goal, pass(by_split)}});
    mpfr_clears(x, y, static_cast<mpfr_ptr>(nullptr));
}

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("Expansions to MPFR", argc, argv);
    for (mpfr_ptr half : halves) mpfr_init2(half, 2200);
    row(suite, 4, 53, 8);
    row(suite, 20, 53, 8);
    row(suite, 64, 5, 15);
    for (mpfr_ptr half : halves) mpfr_clear(half);
}
