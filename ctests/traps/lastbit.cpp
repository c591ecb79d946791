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
    feenableexcept(FE_ALL_EXCEPT);
    const int environment = lastbit_check_environment(), threads = lastbit_set_threads(2);
    const size_t count = lastbit_threads();
    fedisableexcept(FE_ALL_EXCEPT);
    CHECK(environment == LASTBIT_OK && threads == LASTBIT_OK && count == 2);
}

} // namespace

int main() {
    report_traps();
    own_functions<dd>();
    own_functions<qd>();
    own_functions<q50>();
    intervals();
    with_every_trap();
    return check_status();
}
