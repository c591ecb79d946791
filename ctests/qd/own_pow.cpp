// Clients' own overloads of pow, each in a namespace. All must be chosen as they are with QD, whose headers also compile
// this. A client's overload returns a negative number. C++98.
#include "check.h"

#include <qd/qd_real.h>

// These are no templates, so they see only the overloads above them.
#define CALLS_FOR(T) \
    bool chosen(T variable) { \
        const T constant = variable; \
        double half = 0.5; \
        return pow(T(4), 0.5) == -1 && pow(variable, half) == -1 && pow(constant, 0.5) == -1 && pow(constant, half) == -1 && \
               pow(constant, 0.5f) == -1 && pow(variable, 0.5L) == -1; \
    }
#define CALLS CALLS_FOR(dd_real) CALLS_FOR(qd_real)

namespace by_reference {
using ::pow;
template <class A, class B> A pow(const A &, const B &) { return -1; }
CALLS
} // namespace by_reference

namespace by_value {
template <class A, class B> A pow(A, B) { return -1; }
CALLS
} // namespace by_value

namespace mixed {
template <class A, class B> A pow(const A &, B) { return -1; }
CALLS
} // namespace mixed

namespace any_exponent {
template <class B> dd_real pow(const dd_real &, const B &) { return -1; }
template <class B> qd_real pow(qd_real, B) { return -1; }
CALLS
} // namespace any_exponent

#if __cplusplus >= 201103L
namespace forwarding {
template <class A, class B> double pow(A &&, B &&) { return -1; }
CALLS
} // namespace forwarding
#endif

namespace one_type {
template <class T> T pow(const T &, const T &) { return -1; }
bool chosen() { return pow<dd_real>(dd_real(4), 0.5) < 0 && pow<qd_real>(qd_real(4), 0.5) < 0; }
} // namespace one_type

// QD reaches this one by converting the base or promoting the exponent.
dd_real pow(const dd_real &, double) { return -2; }

struct Derived : dd_real {};

struct Refined : dd_real {};
dd_real pow(const Refined &, double) { return -3; }

#if __cplusplus >= 201103L
class Wrapper : private dd_real {};
double pow(const Wrapper &, double) { return -1; }
#endif

// It has no definition, so it cannot be passed by reference before C++17.
struct Constants {
#if __cplusplus >= 201103L
    static constexpr double two = 2;
#else
    static const int two = 2;
#endif
};

struct Uncopyable : qd_real {
    Uncopyable() : qd_real(3) {}

  private:
    Uncopyable(const Uncopyable &);
};

template <class T> void each_type() {
    CHECK(by_reference::chosen(T(4))), CHECK(by_value::chosen(T(4))), CHECK(mixed::chosen(T(4)));
    CHECK(any_exponent::chosen(T(4)));
#if __cplusplus >= 201103L
    CHECK(forwarding::chosen(T(4)) && pow(Wrapper(), 0.5) < 0);
#endif
}

int main() {
    each_type<dd_real>(), each_type<qd_real>();
    CHECK(one_type::chosen());
    CHECK(pow(dd_real(4), 0.5) < 0 && pow(dd_real(4), 0.5f) < 0 && pow(Derived(), 0.5) < 0 && pow(Derived(), 0.5f) < 0);
    CHECK(pow(Refined(), 0.5) == -3 && pow(Refined(), 0.5f) == -3);

    const Uncopyable three;
    dd_real (*const by_integer)(const dd_real &, int) = pow;
    CHECK(pow(qd_real(3), Constants::two) == 9 && pow(three, 2.0) == 9 && by_integer(3, 2) == 9);
#ifdef LASTBIT_QD
    const volatile double half = 0.5;
    CHECK(pow(qd_real(9), half) == 3);
#endif
    return check_status();
}
