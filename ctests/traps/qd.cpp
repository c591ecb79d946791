// A QD program that traps on floating-point exceptions runs through the replacement.
#include "trapping.hpp"

#include <complex>
#include <qd/c_qd.h>
#include <qd/qd_real.h>

namespace {

template <class T> void functions_of_qd() {
    common_functions<T>();
    for (const T &x : operands<T>()) {
        WITH_TRAPS(nint(x)), WITH_TRAPS(aint(x)), WITH_TRAPS(inv(x)), WITH_TRAPS(nroot(x, 3)), WITH_TRAPS(npwr(x, -3));
        WITH_TRAPS(mul_pwr2(x, 4.0)), WITH_TRAPS(double(to_int(x))), WITH_TRAPS(double(x.to_string(40).size()));
        for (const T &y : operands<T>()) WITH_TRAPS(drem(x, y)), WITH_TRAPS(abs(std::complex<T>(x, y)));
    }
    WITH_TRAPS(to_double(T::_max)), WITH_TRAPS(double(T::_max.to_string().size()));
}

double root_through_c(double x) {
    const double limbs[4] = {x, 0, 0, 0};
    double root[4];
    c_qd_sqrt(limbs, root);
    return root[0];
}

} // namespace

int main() {
    dd_suppress_error_messages = qd_suppress_error_messages = true;
    report_traps();
    functions_of_qd<dd_real>();
    functions_of_qd<qd_real>();
    WITH_TRAPS(root_through_c(0));
    return check_status();
}
