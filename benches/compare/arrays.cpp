// Array arithmetic and large matrix products, beside unchecked loops, loops over QD and the first release.
#include "arrays.hpp"

#include "../peers/bare/networks.h"
#include "first_release.hpp"
#include "formats.hpp"

namespace {

using namespace bench;
using std::size_t;

// The operands and results of a row take 24 KB, and so stay in the first-level cache.
template <class F> struct Operands {
    static constexpr size_t n = 8192 / sizeof(typename F::Ours);

    explicit Operands(Rng &rng) : left(rng, n), right(rng, n) {
        for (size_t i = 0; i < n; ++i) x[i] = left.ours[i], y[i] = out[i] = right.ours[i];
    }

    // The pass that calls an array form of two operands.
    template <class Function> Pass pass(Function function) {
        return [this, function] { function(n, x.data(), y.data(), out.data()); };
    }

    Values<F> left, right;
    Aligned<typename F::Ours, n> x, y, out;
};

void against_networks(Suite &suite, Rng &rng) {
    Operands<Dd> v(rng);
    const auto row = [&](const std::string &name, double goal, const Pass &ours, const Pass &bare) {
        checked_row(suite, name + ", n = " + std::to_string(v.n), v.n, v.out, ours, {"unchecked loop", on_avx512(goal), bare});
    };
    row("dd_add_n", 1, v.pass(dd_add_n), v.pass(bare_add_n));
    row("dd_mul_n", 0.9, v.pass(dd_mul_n), v.pass(bare_mul_n));
    row("dd_axpy", 1, [&] { dd_axpy(v.n, v.y[0], v.x.data(), 1, v.out.data(), 1); },
        [&] { bare_axpy(v.n, v.y[0], v.x.data(), v.out.data()); });
}

template <class F> void against_qd(Suite &suite, Rng &rng, double mul_goal) {
    Operands<F> v(rng);
    std::vector<qd_real> results(v.n);
    const auto row = [&](const char *suffix, double goal, auto ours, auto operation) {
        const Pass loop = each(v.n, [operation, x = v.left.peer.data(), y = v.right.peer.data(), z = results.data()](size_t i) {
            z[i] = operation(x[i], y[i]);
        });
        suite.row(F::name + std::string(suffix), v.n, v.pass(ours), {{"QD qd_real loop", on_avx512(goal), loop}});
    };
    row("_add_n", no_goal, F::add_n, std::plus<>());
    row("_mul_n", mul_goal, F::mul_n, std::multiplies<>());
    row("_div_n", no_goal, F::div_n, std::divides<>());
}

void qd_products(Suite &suite, Rng &rng) {
    Operands<Qd> v(rng);
    if (!wants_first_release(suite, "qd_mul_n")) return;
    checked_row(suite, "qd_mul_n", v.n, v.out, v.pass(qd_mul_n), {first_release, on_avx512(1.4), v.pass(FIRST_RELEASE(qd_mul_n))});
}

template <class F> void matrix_product(Suite &suite, decltype(F::gemm) released, double goal) {
    constexpr size_t n = 512;
    const std::string name = F::name + ("_gemm, n = " + std::to_string(n));
    if (!wants_first_release(suite, name)) return;
    Rng rng;
    const auto a = Values<F>(rng, n * n).ours, b = Values<F>(rng, n * n).ours;
    // A pass can take a second, so the results that are compared are those of the timed passes.
    auto ours = a, theirs = b;
    suite.row(name, n * n * n, product<F>(F::gemm, n, a.data(), b.data(), ours.data()),
              {{first_release, on_avx512(goal), product<F>(released, n, a.data(), b.data(), theirs.data())}});
    require_close(name, ours, theirs);
}

} // namespace

int main(int argc, char **argv) {
    Suite suite("Arithmetic on arrays", argc, argv);
    Rng rng;
    against_networks(suite, rng);
    against_qd<Q50>(suite, rng, 8);
    against_qd<Qd>(suite, rng, 3);
    qd_products(suite, rng);
    matrix_product<Dd>(suite, FIRST_RELEASE(dd_gemm), 1.6);
    matrix_product<Qd>(suite, FIRST_RELEASE(qd_gemm), 3.5);
    matrix_product<Q50>(suite, FIRST_RELEASE(q50_gemm), 3.5);
}
