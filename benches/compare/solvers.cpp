// LU and Cholesky beside Eigen on QD's types and beside our gemm, and the price of a proof.
#include "eigen_on_qd.hpp"
#include "formats.hpp"

#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <lastbit/lapack.h>

namespace {

using bench::Dd, bench::Q50, bench::Qd;
using std::size_t, std::to_string;

int getrf(size_t n, dd_t *a, size_t *pivots) { return dd_getrf(n, n, a, n, pivots); }
int getrf(size_t n, qd_t *a, size_t *pivots) { return qd_getrf(n, n, a, n, pivots); }
int getrf(size_t n, q50_t *a, size_t *pivots) { return q50_getrf(n, n, a, n, pivots); }
int potrf(size_t n, dd_t *a) { return dd_potrf('L', n, a, n); }
int potrf(size_t n, qd_t *a) { return qd_potrf('L', n, a, n); }
int potrf(size_t n, q50_t *a) { return q50_potrf('L', n, a, n); }

void require(int status) {
    if (status != LASTBIT_OK) bench::fail(lastbit_status_message(status));
}

// A square matrix, and the passes over it. Each pass starts by copying it, as Eigen does.
template <class F> struct Square {
    using PeerMatrix = Eigen::Matrix<typename F::Peer, Eigen::Dynamic, Eigen::Dynamic>;

    Square(bench::Rng &rng, size_t side) : n(side), values(rng, n * n), work(n * n), pivots(n) {}

    // Makes the diagonal dominant, and so the lower triangle that of a definite matrix.
    void make_definite() {
        for (size_t i = 0; i < n; ++i) {
            values.ours[i + i * n] = F::from(qd_from_double(32.0 * n));
            values.peer[i + i * n] = 32.0 * n;
        }
    }

    bench::Pass lu() {
        return [this] { require(getrf(n, (work = values.ours).data(), pivots.data())); };
    }
    bench::Pass cholesky() {
        return [this] { require(potrf(n, (work = values.ours).data())); };
    }
    bench::Pass gemm() { return bench::product<F>(F::gemm, n, values.ours.data(), values.ours.data(), work.data()); }
    auto peer() const { return Eigen::Map<const PeerMatrix>(values.peer.data(), n, n); }

    size_t n;
    bench::Values<F> values;
    std::vector<typename F::Ours> work;
    std::vector<size_t> pivots;
};

template <class F> void factorisations(bench::Suite &suite, bench::Rng &rng, size_t n, double goal) {
    const std::string size = ", n = " + to_string(n), lu = F::name + ("_getrf" + size), llt = F::name + ("_potrf" + size);
    if (!suite.wants(lu) && !suite.wants(llt)) return;
    Square<F> a(rng, n);
    suite.row(lu, n * n * n / 3.0, a.lu(), {{"Eigen on QD", goal, [&] { bench::keep(a.peer().partialPivLu()); }}});
    a.make_definite();
    suite.row(llt, n * n * n / 6.0, a.cholesky(), {{"Eigen on QD", goal, [&] { bench::keep(a.peer().llt()); }}});
}

// LU has a third of the multiply-adds of a product. 2154^3 is ten times 1000^3.
void share_of_gemm(bench::Suite &suite, bench::Rng &rng) {
    for (const size_t n : {1000, 2154}) {
        const std::string name = "dd_getrf, rate at n = " + to_string(n);
        if (!suite.wants(name)) continue;
        Square<Dd> a(rng, n), factor(rng, 1000);
        const std::vector<double> ns = suite.time(1, {a.lu(), factor.gemm()});
        suite.ratio(name, "dd_gemm, n = 1000", n * n * n / 3.0 / ns[0] / (1e9 / ns[1]), 0.6);
    }
}

void verified(bench::Suite &suite, bench::Rng &rng, size_t n, size_t nrhs) {
    const std::string name = "ddi_gesv, n = " + to_string(n) + (nrhs > 1 ? ", " + to_string(nrhs) + " right-hand sides" : "");
    if (!suite.wants(name)) return;
    Square<Dd> a(rng, n);
    const bench::Values<Dd> b(rng, n * nrhs);
    std::vector<ddi_t> points, sides;
    for (const dd_t x : a.values.ours) points.push_back({x, x});
    for (const dd_t x : b.ours) sides.push_back({x, x});
    const auto proved = [&] { require(ddi_gesv(n, nrhs, points.data(), n, std::vector(sides).data(), n)); };
    const auto plain = [&] {
        require(dd_gesv(n, nrhs, (a.work = a.values.ours).data(), n, a.pivots.data(), std::vector(b.ours).data(), n));
    };
    suite.row(name, n * n * (n / 3.0 + nrhs), proved, {{"dd_gesv", 1 / 12.0, plain}});
}

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("Linear systems", argc, argv);
    bench::Rng rng;
    for (const size_t n : {4, 20, 100}) factorisations<Dd>(suite, rng, n, bench::no_goal);
    factorisations<Dd>(suite, rng, 1000, 8);
    factorisations<Qd>(suite, rng, 20, bench::no_goal);
    factorisations<Qd>(suite, rng, 400, 15);
    factorisations<Q50>(suite, rng, 400, bench::no_goal);
    share_of_gemm(suite, rng);
    for (const size_t n : {20, 200, 1000}) verified(suite, rng, n, 1);
    verified(suite, rng, 200, 200);
}
