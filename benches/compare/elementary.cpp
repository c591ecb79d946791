// The elementary functions of dd, qd and q50 beside QD's and MPFR's.
#include "harness.hpp"

#include <lastbit.h>
#include <mpfr.h>
#include <qd/qd_real.h>

#include <cmath>
#include <type_traits>

namespace {

constexpr std::size_t count = 512;

struct Range {
    double low, high;
};

// Stands for a function that QD lacks.
struct Absent {};

struct Dd {
    using Ours = dd_t;
    using Qd = dd_real;
    static constexpr const char *prefix = "dd_";
    static constexpr mpfr_prec_t bits = 106;
    static Ours ours(const qd_real &x) { return {x[0], x[1]}; }
    static Qd qd(const qd_real &x) { return to_dd_real(x); }
};

struct Qd212 {
    using Ours = qd_t;
    using Qd = qd_real;
    static constexpr const char *prefix = "qd_";
    static constexpr mpfr_prec_t bits = 212;
    static Ours ours(const qd_real &x) { return {{x[0], x[1], x[2], x[3]}}; }
    static Qd qd(const qd_real &x) { return x; }
};

struct Q50 : Qd212 {
    using Ours = q50_t;
    static constexpr const char *prefix = "q50_";
    static Ours ours(const qd_real &x) { return q50_from_qd(Qd212::ours(x)); }
};

class Mpfr {
  public:
    Mpfr() { mpfr_init(value); }
    Mpfr(const Mpfr &) = delete;
    ~Mpfr() { mpfr_clear(value); }
    mpfr_t value;
};

// The same full-precision numbers in each library's type.
template <class Format> struct Column {
    std::vector<typename Format::Ours> ours;
    std::vector<typename Format::Qd> qd;
    std::vector<Mpfr> mpfr{count};

    Column(Range range, std::uint64_t seed) {
        bench::Rng rng(seed);
        for (Mpfr &number : mpfr) {
            qd_real x = rng.uniform(range.low, range.high);
            for (int k = 1; k < 4; ++k) x += std::ldexp(x[0] * rng.uniform(-1, 1), -53 * k);
            ours.push_back(Format::ours(x));
            qd.push_back(Format::qd(x));
            mpfr_set_prec(number.value, Format::bits);
            mpfr_set_d(number.value, x[0], MPFR_RNDN);
            for (int k = 1; k < 4; ++k) mpfr_add_d(number.value, number.value, x[k], MPFR_RNDN);
        }
    }
};

// The integer argument of powi and rootn.
int degree(std::size_t i) { return 2 + static_cast<int>(i * 2654435761u >> 16 & 0xffff) % 19; }

// One row. `ours` and `qd` take (x, y, n), and `mpfr` takes (result, spare, x, y, n). The six `main` functions have
// higher goals, which for dd are against QD alone.
template <class Format, class Ours, class Qd, class Reference>
void row(bench::Suite &suite, const std::string &function, bool main, Range first, Range second, Ours ours, Qd qd,
         Reference mpfr) {
    const std::string name = Format::prefix + function;
    if (!suite.wants(name)) return;
    const Column<Format> x(first, 1), y(second, 2);
    Mpfr result, spare;
    mpfr_set_prec(result.value, Format::bits);
    mpfr_set_prec(spare.value, Format::bits);

    constexpr bool narrow = std::is_same_v<Format, Dd>;
    const double goal = !main ? 2 : narrow ? 5 : 8;
    std::vector<bench::Peer> peers;
    if constexpr (!std::is_same_v<Qd, Absent>)
        peers.push_back({"QD", goal, bench::each(count, [&](std::size_t i) {
                             bench::keep(qd(x.qd[i], y.qd[i], degree(i)));
                         })});
    if (!(main && narrow))
        peers.push_back({"MPFR", goal, bench::each(count, [&](std::size_t i) {
                             mpfr(result.value, spare.value, x.mpfr[i].value, y.mpfr[i].value, degree(i));
                         })});
    const auto pass = bench::each(count, [&](std::size_t i) { bench::keep(ours(x.ours[i], y.ours[i], degree(i))); });
    suite.row_against_fastest(name, count, pass, peers);
}

// One row of a special function, against MPFR at the format's own precision.
template <class Format, class Reference>
void special_row(bench::Suite &suite, const std::string &function, Range range, mpfr_prec_t bits,
                 typename Format::Ours (*ours)(typename Format::Ours), Reference mpfr) {
    const std::string name = Format::prefix + function;
    if (!suite.wants(name)) return;
    // MPFR takes up to a millisecond a call.
    constexpr std::size_t calls = count / 4;
    Column<Format> x(range, 1);
    for (Mpfr &number : x.mpfr) mpfr_prec_round(number.value, bits, MPFR_RNDN);
    Mpfr result;
    mpfr_set_prec(result.value, bits);
    const auto theirs = bench::each(calls, [&](std::size_t i) { mpfr(result.value, x.mpfr[i].value, MPFR_RNDN); });
    suite.row(name, calls, bench::each(calls, [&](std::size_t i) { bench::keep(ours(x.ours[i])); }), {{"MPFR", 10, theirs}});
}

int mpfr_log_abs_gamma(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t mode) {
    int sign;
    return mpfr_lgamma(result, &sign, x, mode);
}

template <class T, class Function> auto both(Function sincos, const T &x) {
    std::pair<T, T> results;
    sincos(x, &results.first, &results.second);
    return results;
}

template <class T> void qd_sincos_of(const T &x, T *sine, T *cosine) { sincos(x, *sine, *cosine); }

} // namespace

#define UNUSED [[maybe_unused]]
#define CALL(...) [](UNUSED const auto &x, UNUSED const auto &y, UNUSED int n) { return __VA_ARGS__; }
#define MPFR(...)                                                                                                      \
    [](mpfr_ptr r, UNUSED mpfr_ptr spare, mpfr_srcptr x, UNUSED mpfr_srcptr y, UNUSED int n) { __VA_ARGS__; }

// `arguments` are those of our function, in parentheses.
#define ROWS(name, main, first, second, arguments, qd, mpfr)                                                           \
    row<Dd>(suite, #name, main, first, second, CALL(dd_##name arguments), qd, mpfr);                                   \
    row<Qd212>(suite, #name, main, first, second, CALL(qd_##name arguments), qd, mpfr);                                \
    row<Q50>(suite, #name, main, first, second, CALL(q50_##name arguments), qd, mpfr)
#define UNARY(name, main, range, qd) ROWS(name, main, range, range, (x), qd, MPFR(mpfr_##name(r, x, MPFR_RNDN)))
#define IN_QD(name, main, range) UNARY(name, main, range, CALL(name(x)))
#define SPECIAL(name, low, high, mpfr)                                                                                 \
    special_row<Dd>(special, #name ", " #low " to " #high, {low, high}, 106, dd_##name, mpfr);                         \
    special_row<Qd212>(special, #name ", " #low " to " #high, {low, high}, 212, qd_##name, mpfr);                      \
    special_row<Q50>(special, #name ", " #low " to " #high, {low, high}, 203, q50_##name, mpfr)

int main(int argc, char **argv) {
    bench::Suite suite("Elementary functions", argc, argv);
    const Range wide{-20, 20}, positive{0.001, 100}, unit{-0.999, 0.999}, moderate{-4, 4}, above_one{1, 100};

    IN_QD(exp, true, wide);
    IN_QD(log, true, positive);
    IN_QD(sin, true, wide);
    IN_QD(cos, true, wide);
    IN_QD(atan, true, moderate);
    ROWS(pow, true, positive, wide, (x, y), CALL(pow(x, y)), MPFR(mpfr_pow(r, x, y, MPFR_RNDN)));

    UNARY(exp2, false, wide, Absent{});
    UNARY(exp10, false, wide, Absent{});
    UNARY(expm1, false, moderate, Absent{});
    UNARY(log2, false, positive, Absent{});
    IN_QD(log10, false, positive);
    UNARY(log1p, false, unit, Absent{});
    ROWS(powi, false, positive, positive, (x, n), CALL(npwr(x, n)), MPFR(mpfr_pow_si(r, x, n, MPFR_RNDN)));
    row<Dd>(suite, "powi, n < 0", false, positive, positive, CALL(dd_powi(x, -n)), CALL(npwr(x, -n)),
            MPFR(mpfr_pow_si(r, x, -n, MPFR_RNDN)));
    ROWS(rootn, false, positive, positive, (x, n), CALL(nroot(x, n)), MPFR(mpfr_rootn_ui(r, x, n, MPFR_RNDN)));
    UNARY(cbrt, false, positive, CALL(nroot(x, 3)));
    ROWS(rsqrt, false, positive, positive, (x), Absent{}, MPFR(mpfr_rec_sqrt(r, x, MPFR_RNDN)));
    ROWS(hypot, false, wide, wide, (x, y), Absent{}, MPFR(mpfr_hypot(r, x, y, MPFR_RNDN)));

    const auto qd_both = CALL(both(qd_sincos_of<std::decay_t<decltype(x)>>, x));
    const auto mpfr_both = MPFR(mpfr_sin_cos(r, spare, x, MPFR_RNDN));
    row<Dd>(suite, "sincos", false, wide, wide, CALL(both(dd_sincos, x)), qd_both, mpfr_both);
    row<Qd212>(suite, "sincos", false, wide, wide, CALL(both(qd_sincos, x)), qd_both, mpfr_both);
    row<Q50>(suite, "sincos", false, wide, wide, CALL(both(q50_sincos, x)), qd_both, mpfr_both);
    IN_QD(tan, false, wide);
    IN_QD(asin, false, unit);
    IN_QD(acos, false, unit);
    ROWS(atan2, false, wide, wide, (x, y), CALL(atan2(x, y)), MPFR(mpfr_atan2(r, x, y, MPFR_RNDN)));

    IN_QD(sinh, false, moderate);
    IN_QD(cosh, false, moderate);
    IN_QD(tanh, false, moderate);
    IN_QD(asinh, false, wide);
    IN_QD(acosh, false, above_one);
    IN_QD(atanh, false, unit);

    bench::Suite special("Special functions", argc, argv);
    SPECIAL(erf, -1, 1, mpfr_erf);
    SPECIAL(erf, -6, 6, mpfr_erf);
    SPECIAL(erfc, -2, 6, mpfr_erfc);
    SPECIAL(erfc, 16, 24, mpfr_erfc);
    SPECIAL(tgamma, -20, 20, mpfr_gamma);
    SPECIAL(tgamma, 50, 170, mpfr_gamma);
    SPECIAL(lgamma, -20, 20, mpfr_log_abs_gamma);
    SPECIAL(lgamma, 50, 170, mpfr_log_abs_gamma);
    SPECIAL(lgamma, 1e3, 1e9, mpfr_log_abs_gamma);
    SPECIAL(sinpi, -20, 20, mpfr_sinpi);
    SPECIAL(cospi, -20, 20, mpfr_cospi);
}
