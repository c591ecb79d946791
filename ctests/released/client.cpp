// Written for the first release, in C++11. Never change a line.
#include "check.h"

#include <iomanip>
#include <lastbit.hpp>
#include <sstream>
#include <type_traits>

using namespace lastbit;

// That release had no error function, so the program has its own.
dd erf(const dd &x) { return 2 * x / sqrt(dd::pi()); }

template <class T> std::string text(const T &x, int digits) {
    std::ostringstream out;
    out << std::setprecision(digits) << x;
    return out.str();
}

static_assert(std::is_same<decltype(dd() * q50()), q50>::value && std::is_same<decltype(q50() + qd()), qd>::value, "the widest type");
static_assert(std::numeric_limits<q50>::digits == 203 && sizeof(interval) == sizeof(ddi_t), "the formats");

int main() {
    CHECK(text(exp(qd::pi() * sqrt(163_qd)), 40) == "262537412640768743.9999999999992500725972");
    CHECK(text(erf(1e-30_dd), 20) == "1.1283791670955125739e-30");
    dd x = 1;
    x += 1e-20;
    CHECK(x > 1 && static_cast<double>(x - 1) == 1e-20 && dd(dd_neg(x)) == -x && q50(x) == qd(x));
    CHECK(contains(0.1_ddi * 10, 1) && !is_singleton(interval(1) / 3));
    std::istringstream in("2.5e-1");
    CHECK(in >> x && x == 0.25);
    return check_status();
}
