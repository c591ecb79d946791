// dd, qd and q50 arithmetic beside QD and MPFR, on operands of both signs and of mixed sizes.
#include "formats.hpp"

#include <cstring>
#include <lastbit.h>
#include <mpfr.h>
#include <qd/c_dd.h>
#include <qd/qd_real.h>

namespace {

// Small enough that the operands and results of a row stay in the first-level cache.
constexpr std::size_t n = 256;

// Full-length values as each side holds them. `positive` serves the square roots.
struct Operands {
    Operands(bench::Rng &rng, bool positive) {
        for (std::size_t i = 0; i < n; ++i) {
            qd[i] = bench::usual_value(rng);
            if (positive) qd[i] = qd_abs(qd[i]);
            dd[i] = dd_from_qd(qd[i]);
            q50[i] = q50_from_qd(qd[i]);
            peer[i] = qd_real(qd[i].x);
            std::memcpy(pair[i], &dd[i], sizeof pair[i]);
            mpfr_init2(big[i], 106);
            mpfr_set_d(big[i], dd[i].hi, MPFR_RNDN);
            mpfr_add_d(big[i], big[i], dd[i].lo, MPFR_RNDN);
        }
    }
    Operands(const Operands &) = delete;
    ~Operands() {
        for (auto &value : big) mpfr_clear(value);
    }

    alignas(64) dd_t dd[n];
    qd_t qd[n];
    q50_t q50[n];
    qd_real peer[n];
    double pair[n][2];
    mpfr_t big[n];
};

} // namespace

#define EACH(statement) bench::each(n, [](std::size_t i) { statement; })

int main(int argc, char **argv) {
    bench::Suite suite("Arithmetic", argc, argv);
    bench::Rng rng;
    static Operands x(rng, false), y(rng, false), p(rng, true), z(rng, false);

#define DD_ROW(op, goal) \
    suite.row("dd_" #op, n, EACH(z.dd[i] = dd_##op(x.dd[i], y.dd[i])), \
              {{"QD c_dd_" #op, goal, EACH(c_dd_##op(x.pair[i], y.pair[i], z.pair[i]))}})
    DD_ROW(add, 1);
    DD_ROW(mul, 1.5);
    DD_ROW(div, 2);
    suite.row("dd_sqrt", n, EACH(z.dd[i] = dd_sqrt(p.dd[i])), {{"QD c_dd_sqrt", 1.5, EACH(c_dd_sqrt(p.pair[i], z.pair[i]))}});

#define UP_ROW(op, goal) \
    suite.row("dd_" #op "_up", n, EACH(z.dd[i] = dd_##op##_up(x.dd[i], y.dd[i])), \
              {{"MPFR 106 bits", goal, EACH(mpfr_##op(z.big[i], x.big[i], y.big[i], MPFR_RNDU))}})
    UP_ROW(add, 2.5);
    UP_ROW(mul, 2.5);
    UP_ROW(div, bench::no_goal);

    const bench::Pass add = EACH(z.peer[i] = x.peer[i] + y.peer[i]), mul = EACH(z.peer[i] = x.peer[i] * y.peer[i]),
                      div = EACH(z.peer[i] = x.peer[i] / y.peer[i]), root = EACH(z.peer[i] = sqrt(p.peer[i]));
#define QUAD_ROW(type, op, goal) \
    suite.row(#type "_" #op, n, EACH(z.type[i] = type##_##op(x.type[i], y.type[i])), {{"QD qd_real", goal, op}})
    QUAD_ROW(q50, add, 1.2);
    QUAD_ROW(q50, mul, 2);
    QUAD_ROW(q50, div, 4);
    suite.row("q50_sqrt", n, EACH(z.q50[i] = q50_sqrt(p.q50[i])), {{"QD qd_real", 10, root}});
    QUAD_ROW(qd, add, 1);
    QUAD_ROW(qd, mul, 1);
    QUAD_ROW(qd, div, 3);
    suite.row("qd_sqrt", n, EACH(z.qd[i] = qd_sqrt(p.qd[i])), {{"QD qd_real", 8, root}});
}
