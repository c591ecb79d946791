// Parsing, printing, integer roundings, remainders and their kin, beside the faster of QD and MPFR.
#include <cstdio>
#include <cstring>
#include <string>
#include <vector>

#include <lastbit.h>
#include <mpfr.h>
#include <qd/qd_real.h>

#include "harness.hpp"

namespace {

constexpr std::size_t n = 512;
constexpr double goal = 2;

#define FORWARD(prefix, name) static constexpr auto &name = prefix##_##name;
#define FORMAT(Name, prefix, QdType, precision, decimals)                                                       \
    struct Name {                                                                                               \
        using Ours = prefix##_t;                                                                                \
        using Theirs = QdType;                                                                                  \
        static constexpr const char *label = #prefix "_";                                                       \
        static constexpr int bits = precision, digits = decimals;                                               \
        FORWARD(prefix, parse) FORWARD(prefix, format) FORWARD(prefix, floor) FORWARD(prefix, ceil)             \
        FORWARD(prefix, trunc) FORWARD(prefix, round) FORWARD(prefix, rint) FORWARD(prefix, fmod)               \
        FORWARD(prefix, remainder) FORWARD(prefix, fma) FORWARD(prefix, frexp) FORWARD(prefix, fmin)            \
        FORWARD(prefix, copysign)                                                                               \
    }

FORMAT(Dd, dd, dd_real, 106, 32);
FORMAT(Qd, qd, qd_real, 212, 64);
FORMAT(Q50, q50, qd_real, 212, 61);

// The same numbers as text and in each library, with decimal exponents from `low` to `high`.
template <class F> struct Numbers {
    std::vector<std::string> text;
    typename F::Ours ours[n];
    typename F::Theirs qd[n];
    mpfr_t mpfr[n];

    Numbers(bench::Rng &rng, int low, int high, int digits = F::digits) {
        for (std::size_t i = 0; i < n; ++i) {
            std::string s = (rng.integer(0, 1) ? "-" : "") + std::to_string(rng.integer(1, 9)) + ".";
            for (int k = 1; k < digits; ++k) s += char('0' + rng.integer(0, 9));
            text.push_back(s + "e" + std::to_string(rng.integer(low, high)));
            F::parse(text[i].c_str(), nullptr, &ours[i]);
            qd[i] = text[i].c_str();
            mpfr_init2(mpfr[i], F::bits);
            mpfr_set_str(mpfr[i], text[i].c_str(), 10, MPFR_RNDN);
        }
    }
    Numbers(const Numbers &) = delete;
    ~Numbers() {
        for (auto &x : mpfr) mpfr_clear(x);
    }
};

#define PASS(...) bench::each(n, [&](std::size_t i) { __VA_ARGS__; })

template <class F> void text_rows(bench::Suite &suite, const std::string &kind, int reach, int digits) {
    bench::Rng rng;
    Numbers<F> x(rng, -reach, reach, digits), out(rng, 0, 0);
    const std::string name = F::label, format = "%." + std::to_string(digits - 1) + "e";
    const char *end;
    char buffer[128];
    mpfr_exp_t exponent;
    suite.row_against_fastest(
        name + "parse" + kind, n, PASS(F::parse(x.text[i].c_str(), &end, &out.ours[i])),
        {{"QD", goal, PASS(out.qd[i].read(x.text[i].c_str(), out.qd[i]))},
         {"MPFR", goal, PASS(mpfr_strtofr(out.mpfr[i], x.text[i].c_str(), nullptr, 10, MPFR_RNDN))}});
    // mpfr_get_str gives bare digits and is much faster than mpfr_snprintf, which does what we do.
    suite.row_against_fastest(
        name + "format" + kind, n, PASS(F::format(buffer, sizeof buffer, format.c_str(), x.ours[i])),
        {{"QD", goal, PASS(x.qd[i].write(buffer, sizeof buffer, digits - 1))},
         {"MPFR get_str", goal, PASS(mpfr_get_str(buffer, &exponent, 10, digits, x.mpfr[i], MPFR_RNDN))}});
}

// QD's integer roundings are inline, and its fmod and drem round the quotient and the product.
template <class F> void function_rows(bench::Suite &suite) {
    bench::Rng rng;
    // Static, since GCC otherwise passes a returned dd through the stack, which costs more than these calls.
    static Numbers<F> x(rng, 0, 6), y(rng, -1, 1), z(rng, 0, 6), huge(rng, 20, 200), out(rng, 0, 0);
    const std::string name = F::label;
    int exponent;
    mpfr_exp_t mpfr_exponent;
    auto both = [&](const char *function, bench::Pass ours, bench::Pass qd, bench::Pass mpfr) {
        suite.row_against_fastest(name + function, n, ours, {{"QD", goal, qd}, {"MPFR", goal, mpfr}});
    };
    auto one = [&](const char *function, bench::Pass ours, bench::Pass mpfr) {
        suite.row(name + function, n, ours, {{"MPFR", goal, mpfr}});
    };
    both("floor", PASS(out.ours[i] = F::floor(x.ours[i])), PASS(out.qd[i] = floor(x.qd[i])),
         PASS(mpfr_floor(out.mpfr[i], x.mpfr[i])));
    both("ceil", PASS(out.ours[i] = F::ceil(x.ours[i])), PASS(out.qd[i] = ceil(x.qd[i])),
         PASS(mpfr_ceil(out.mpfr[i], x.mpfr[i])));
    both("trunc", PASS(out.ours[i] = F::trunc(x.ours[i])), PASS(out.qd[i] = aint(x.qd[i])),
         PASS(mpfr_trunc(out.mpfr[i], x.mpfr[i])));
    both("round", PASS(out.ours[i] = F::round(x.ours[i])), PASS(out.qd[i] = nint(x.qd[i])),
         PASS(mpfr_round(out.mpfr[i], x.mpfr[i])));
    one("rint", PASS(out.ours[i] = F::rint(x.ours[i])), PASS(mpfr_rint(out.mpfr[i], x.mpfr[i], MPFR_RNDN)));
    both("fmod", PASS(out.ours[i] = F::fmod(x.ours[i], y.ours[i])), PASS(out.qd[i] = fmod(x.qd[i], y.qd[i])),
         PASS(mpfr_fmod(out.mpfr[i], x.mpfr[i], y.mpfr[i], MPFR_RNDN)));
    one("fmod, huge quotient", PASS(out.ours[i] = F::fmod(huge.ours[i], y.ours[i])),
        PASS(mpfr_fmod(out.mpfr[i], huge.mpfr[i], y.mpfr[i], MPFR_RNDN)));
    both("remainder", PASS(out.ours[i] = F::remainder(x.ours[i], y.ours[i])),
         PASS(out.qd[i] = drem(x.qd[i], y.qd[i])), PASS(mpfr_remainder(out.mpfr[i], x.mpfr[i], y.mpfr[i], MPFR_RNDN)));
    one("fma", PASS(out.ours[i] = F::fma(x.ours[i], y.ours[i], z.ours[i])),
        PASS(mpfr_fma(out.mpfr[i], x.mpfr[i], y.mpfr[i], z.mpfr[i], MPFR_RNDN)));
    one("frexp", PASS(out.ours[i] = F::frexp(x.ours[i], &exponent)),
        PASS(mpfr_frexp(&mpfr_exponent, out.mpfr[i], x.mpfr[i], MPFR_RNDN)));
    one("fmin", PASS(out.ours[i] = F::fmin(x.ours[i], z.ours[i])),
        PASS(mpfr_min(out.mpfr[i], x.mpfr[i], z.mpfr[i], MPFR_RNDN)));
    one("copysign", PASS(out.ours[i] = F::copysign(x.ours[i], z.ours[i])),
        PASS(mpfr_copysign(out.mpfr[i], x.mpfr[i], z.mpfr[i], MPFR_RNDN)));
}

template <class F> void rows(bench::Suite &suite) {
    text_rows<F>(suite, "", 20, F::digits);
    text_rows<F>(suite, ", exponents to 200", 200, F::digits);
    text_rows<F>(suite, ", 6 digits", 5, 6);
    function_rows<F>(suite);
}

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("Text and rounding functions", argc, argv);
    rows<Dd>(suite);
    rows<Qd>(suite);
    rows<Q50>(suite);
}
