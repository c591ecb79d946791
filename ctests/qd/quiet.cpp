// What the replacement computes itself, around its calls of the library, raises no invalid, divide-by-zero or overflow flag.
#include "check.h"

#include <cfenv>
#include <climits>
#include <qd/qd_real.h>

#define QUIET(condition) (std::feclearexcept(FE_ALL_EXCEPT), CHECK((condition) && !raised()))

namespace {

bool raised() { return std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) != 0; }

// The compiler cannot know the result.
double hidden(double x) {
    const volatile double copy = x;
    return copy;
}

// A loop, out of which a compiler may move the division but not above the test.
template <class T> [[gnu::noinline]] T guarded_quotients(T x, double y, int count) {
    T sum;
    for (int i = 0; i < count; ++i)
        if (hidden(y) != 0) sum += x / y;
    return sum;
}

template <class T> void check() {
    const double large = 1e100;
    QUIET(floor(T(hidden(large))) == large && ceil(T(hidden(large))) == large);
    QUIET(aint(T(hidden(large))) == large && nint(T(hidden(-large))) == -large);
    QUIET(to_int(T(hidden(1e18))) == INT_MAX);
    QUIET(pow(T(1), hidden(1e18)) == 1.0);
    QUIET(guarded_quotients(T(hidden(1)), hidden(0), int(hidden(3))) == 0.0);

    // Programs use these as sentinels, and QD compares them quietly.
    QUIET(T::_max > -T::_max && T::_inf == T(hidden(qd::_d_inf)) && T::_nan != T::_max);
    QUIET(T::_max == T::_max && T::_max < T::_inf && !(T::_nan < 1.0));

    // x^4 (x - r) at its root, where the slope and the terms overflow.
    const T root = hidden(1e100), c[] = {0.0, 0.0, 0.0, 0.0, -root, 1.0};
    QUIET(polyroot(c, 5, root) == root);

    char digits[40];
    int exponent;
    QUIET((T::_max.to_digits(digits, exponent, 30), exponent == 308));
    QUIET(T::_nan.to_string() == "nan");
}

} // namespace

int main() {
    check<dd_real>();
    check<qd_real>();
    return check_status();
}
