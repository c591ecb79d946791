// Linear algebra beside loops over QD's inline operators, and exact reductions beside plain loops.
#include "first_release.hpp"
#include "formats.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <lastbit.h>
#include <qd/qd_real.h>

namespace {

using bench::Dd, bench::Q50, bench::Qd, bench::Values;
using std::size_t, std::to_string;

template <class T> T dot_loop(size_t n, const T *x, size_t incx, const T *y) {
    T sum = 0.0;
    for (size_t i = 0; i < n; ++i) sum += x[i * incx] * y[i];
    return sum;
}

template <class T> void axpy_loop(size_t n, const T alpha, const T *__restrict x, T *__restrict y) {
    for (size_t i = 0; i < n; ++i) y[i] += alpha * x[i];
}

template <class T> void gemv_loop(size_t n, const T *a, const T *x, T *y) {
    std::fill(y, y + n, 0.0);
    for (size_t j = 0; j < n; ++j) axpy_loop(n, x[j], a + j * n, y);
}

template <class F> void vectors(bench::Suite &suite, bench::Rng &rng, double dot_goal) {
    constexpr size_t n = 1000;
    const std::string name = F::name, loop = F::peer + std::string(" loop");
    Values<F> x(rng, n), y(rng, n);
    suite.row(name + "_dot", n, [&] { bench::keep(F::dot(n, x.ours.data(), 1, y.ours.data(), 1)); },
              {{loop, dot_goal, [&] { bench::keep(dot_loop(n, x.peer.data(), 1, y.peer.data())); }}});
    const auto sum_loop = [&] {
        typename F::Peer sum = 0.0;
        for (const auto &value : x.peer) sum += value;
        bench::keep(sum);
    };
    suite.row(name + "_sum", n, [&] { bench::keep(F::sum(n, x.ours.data(), 1)); }, {{loop, bench::no_goal, sum_loop}});
    suite.row(name + "_axpy", n, [&] { F::axpy(n, x.ours[0], x.ours.data(), 1, y.ours.data(), 1); },
              {{loop, bench::no_goal, [&] { axpy_loop(n, x.peer[0], x.peer.data(), y.peer.data()); }}});
}

// Square matrices, and the passes over them.
template <class F> struct Matrices {
    Matrices(bench::Rng &rng, size_t side) : n(side), a(rng, n * n), b(rng, n * n), c(b) {}

    bench::Pass gemm() { return bench::product<F>(F::gemm, n, a.ours.data(), b.ours.data(), c.ours.data()); }
    bench::Pass gemv(char trans) {
        return [this, trans] { F::gemv(trans, n, n, one, a.ours.data(), n, b.ours.data(), 1, {}, c.ours.data(), 1); };
    }

    // The two loop orders that the compiler vectorises. The other four are strided, and far slower.
    std::vector<bench::Peer> gemm_loops(double goal) {
        const auto by_columns = [this] {
            for (size_t j = 0; j < n; ++j) gemv_loop(n, a.peer.data(), &b.peer[j * n], &c.peer[j * n]);
        };
        const auto by_rank_one = [this] {
            std::fill(c.peer.begin(), c.peer.end(), 0.0);
            for (size_t k = 0; k < n; ++k)
                for (size_t j = 0; j < n; ++j) axpy_loop(n, b.peer[k + j * n], &a.peer[k * n], &c.peer[j * n]);
        };
        const std::string peer = F::peer;
        return {{peer + ", jki loops", goal, by_columns}, {peer + ", kji loops", goal, by_rank_one}};
    }

    const typename F::Ours one = F::from(qd_from_double(1));
    size_t n;
    Values<F> a, b, c;
};

template <class F> void matrices(bench::Suite &suite, bench::Rng &rng, size_t n, double gemm_goal) {
    const std::string name = F::name, size = ", n = " + to_string(n), loop = F::peer + std::string(" loops");
    if (!suite.wants(name + "_gemv N" + size) && !suite.wants(name + "_gemv T" + size) &&
        !suite.wants(name + "_gemm" + size))
        return;
    Matrices<F> m(rng, n);
    const auto *a = m.a.peer.data(), *x = m.b.peer.data();
    auto *y = m.c.peer.data();
    suite.row(name + "_gemv N" + size, n * n, m.gemv('N'), {{loop, bench::no_goal, [=] { gemv_loop(n, a, x, y); }}});
    suite.row(name + "_gemv T" + size, n * n, m.gemv('T'),
              {{loop, bench::no_goal, bench::each(n, [=](size_t j) { y[j] = dot_loop(n, a + j * n, 1, x); })}});
    suite.row_against_fastest(name + "_gemm" + size, n * n * n, m.gemm(), m.gemm_loops(gemm_goal));
}

// The core's peak: independent 256-bit fused multiply-adds and additions, 24 of each a round.
constexpr size_t peak_rounds = 1 << 15;

void peak_loop() {
    using Four = double __attribute__((vector_size(32)));
    Four products[8] = {}, sums[6] = {}, step = {1e-3, 2e-3, 3e-3, 4e-3};
    bench::keep(products), bench::keep(sums), bench::keep(step);
    for (size_t round = 0; round < peak_rounds; ++round)
#pragma GCC unroll 24
        for (size_t i = 0; i < 24; ++i) {
            products[i % 8] = products[i % 8] * step + step;
            sums[i % 6] += step;
        }
    bench::keep(products), bench::keep(sums);
}

// How many times faster `pass` is on two threads. The sides take turns, with the threads started outside the timing.
double speed_up(const bench::Suite &suite, const bench::Pass &pass) {
    double best[2] = {HUGE_VAL, HUGE_VAL};
    for (size_t turn = 1; turn <= 8; ++turn) {
        lastbit_set_threads(1 + turn % 2);
        best[turn % 2] = std::min(best[turn % 2], suite.time(1, {pass})[0]);
    }
    return best[0] / best[1];
}

void gemm_scaling(bench::Suite &suite, bench::Rng &rng) {
    const std::string peak = "dd_gemm, share of peak", threads = "dd_gemm on two threads",
                      flat = "dd_gemm, n = 1104";
    if (!suite.wants(peak) && !suite.wants(threads) && !suite.wants(flat)) return;
    constexpr double n = 512, large_n = 1104; // 1104^3 is ten times 512^3
    Matrices<Dd> m(rng, n);
    if (suite.wants(peak)) {
        // A product takes four FMAs and two additions: ten operations, as an FMA counts for two.
        const std::vector<double> ns = suite.time(1, {m.gemm(), peak_loop});
        const double ours = 10 * n * n * n / ns[0], most = 4.0 * 24 * 3 * peak_rounds / ns[1];
        char text[96];
        std::snprintf(text, sizeof text, "%.0f%%: %.1f of %.1f Gflop/s", 100 * ours / most, ours, most);
        suite.note(peak, text);
    }
    if (suite.wants(threads)) suite.ratio(threads, "one thread", speed_up(suite, m.gemm()), 1.8);
    if (suite.wants(flat)) {
        Matrices<Dd> large(rng, large_n);
        const bench::Pass small = m.gemm();
        suite.row(flat, large_n * large_n * large_n, large.gemm(),
                  {{"ten products at n = 512", bench::no_goal, bench::each(10, [&](size_t) { small(); })}});
    }
}

// `spread` is the range of the exponents on each side of 0.
void doubles(bench::Suite &suite, bench::Rng &rng, size_t n, int spread) {
    std::vector<double> x(n), y(n);
    for (size_t i = 0; i < n; ++i) x[i] = rng.with_exponent(-spread, spread), y[i] = rng.with_exponent(-4, 4);
    const std::string data = ", n = " + to_string(n) + ", exponents to " + to_string(spread);
    const auto plain_sum = [&] {
        double sum = 0;
        for (double term : x) sum += term;
        bench::keep(double{sum});
    };
    const auto plain_dot = [&] { bench::keep(dot_loop(n, x.data(), 1, y.data())); };
    suite.row("exact_sum" + data, n, [&] { bench::keep(exact_sum(n, x.data())); },
              {{"plain double loop", n >= 10000 ? 1 / 1.5 : bench::no_goal, plain_sum}});
    if (spread != 20) return;
    suite.row("exact_dot" + data, n, [&] { bench::keep(exact_dot(n, x.data(), y.data())); },
              {{"plain double loop", bench::no_goal, plain_dot}});
    suite.row("dd_dot_d" + data, n, [&] { bench::keep(dd_dot_d(n, x.data(), 1, y.data(), 1)); },
              {{"plain double loop", bench::no_goal, plain_dot}});
}

// Many different sums, so that the branches of one cannot be learnt.
void short_sums(bench::Suite &suite) {
    constexpr size_t n = 10, sums = 256;
    const std::string name = "exact_sum, n = " + to_string(n) + ", exponents to 20";
    if (!bench::wants_first_release(suite, name)) return;
    bench::Rng rng;
    std::vector<double> x(n * sums);
    for (double &term : x) term = rng.with_exponent(-20, 20);
    const auto released = FIRST_RELEASE(exact_sum);
    for (size_t i = 0; i < sums; ++i)
        if (exact_sum(n, &x[n * i]) != released(n, &x[n * i])) bench::fail(name + ": the two sides disagree");
    const auto pass = [&](auto sum) {
        return bench::each(sums, [sum, terms = x.data()](size_t i) { bench::keep(sum(n, terms + n * i)); });
    };
    suite.row(name, n * sums, pass(exact_sum), {{bench::first_release, 2.5, pass(released)}});
}

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("Linear algebra", argc, argv);
    bench::Rng rng;
    vectors<Dd>(suite, rng, 10);
    vectors<Qd>(suite, rng, 5);
    vectors<Q50>(suite, rng, 5);
    matrices<Dd>(suite, rng, 8, bench::no_goal);
    matrices<Dd>(suite, rng, 512, 4);
    matrices<Qd>(suite, rng, 128, bench::no_goal);
    matrices<Q50>(suite, rng, 128, bench::no_goal);
    gemm_scaling(suite, rng);
    short_sums(suite);
    doubles(suite, rng, 100, 20);
    for (int spread : {0, 20, 1020}) doubles(suite, rng, 10000, spread);
    doubles(suite, rng, 1000000, 20);
}
