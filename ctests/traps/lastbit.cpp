// A C++ program that traps on floating-point exceptions runs through lastbit's own interface.
#include "trapping.hpp"

#include <lastbit.hpp>

using namespace lastbit;

namespace {

template <class T> void own_functions() {
    common_functions<T>();
    for (const T &x : operands<T>()) {
        WITH_TRAPS(cbrt(x)), WITH_TRAPS(rsqrt(x)), WITH_TRAPS(expm1(x)), WITH_TRAPS(log1p(x)), WITH_TRAPS(logb(x));
        WITH_TRAPS(double(static_cast<int>(x))), WITH_TRAPS(double(llround(x))), WITH_TRAPS(static_cast<long double>(x));
        for (const T &y : operands<T>()) WITH_TRAPS(remainder(x, y)), WITH_TRAPS(hypot(x, y)), WITH_TRAPS(fma(x, y, x));
    }
    const T largest = std::numeric_limits<T>::max();
    WITH_TRAPS(static_cast<double>(largest)), WITH_TRAPS(qd(largest)), WITH_TRAPS(T(DBL_MAX)), WITH_TRAPS(printed_and_read(largest / 2));
    const std::vector<T> huge(9, T(1e200));
    WITH_TRAPS(nrm2(huge));
}

// Large products have methods of their own. These have a row of zeros, and sides that fill no vector.
template <class T, class Gemm> void large_products(Gemm gemm) {
    const size_t n = 65, k = 330;
    for (const double scale : {1.0, 1e-200, 1e140}) {
        std::vector<T> a(n * k), c(n * n);
        for (size_t i = 0; i < a.size(); i++) a[i] = i % n == 3 ? T(0) : T(scale) / double(1 + i % 7);
        WITH_TRAPS(double(gemm('N', 'T', n, n, k, T(1), a.data(), n, a.data(), n, T(0), c.data(), n)));
        CHECK(c[3] == 0 && (scale < 1 || c[0] > 0));
    }
}

// An unbounded result is an ordinary one, so these are judged by their midpoints.
void intervals() {
    const auto middle = [](const interval &x) { return ddi_mid(x).hi; };
    for (const interval &x : {interval(0.0, 4.0), interval(0.0, 1.0), interval(-1.0, 0.0), interval(-1.0, 1e140), interval(1e-300, 1e-100)}) {
        WITH_TRAPS(middle(sqrt(x))), WITH_TRAPS(middle(1.0 / x)), WITH_TRAPS(middle(log(x))), WITH_TRAPS(middle(exp(x)));
        WITH_TRAPS(middle(x * x - x)), WITH_TRAPS(middle(printed_and_read(1.0 / x)));
    }
}

// Underflow is raised by no call that only asks or configures.
void with_every_trap() {
    running = "the environment check";
    const uint64_t controls = fp_controls();
    std::feclearexcept(FE_ALL_EXCEPT);
    set_fp_controls(with_every_trap_on(controls));
    const int environment = lastbit_check_environment(), threads = lastbit_set_threads(2);
    const size_t count = lastbit_threads();
    const bool raised = std::fetestexcept(FE_ALL_EXCEPT);
    set_fp_controls(controls);
    CHECK(!raised && environment == LASTBIT_OK && threads == LASTBIT_OK && count == 2);
}

} // namespace

int main() {
    report_traps();
    own_functions<dd>();
    own_functions<qd>();
    own_functions<q50>();
    large_products<dd>(dd_gemm);
    large_products<qd>(qd_gemm);
    large_products<q50>(q50_gemm);
    intervals();
    with_every_trap();
    return check_status();
}
