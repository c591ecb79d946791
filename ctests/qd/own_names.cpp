// A client that fills QD's gaps with its own global names, and has some of lastbit's for other things. C++98.
#include "check.h"

struct dd_real;
struct qd_real;
dd_real log2(const dd_real &x);

#include <complex>
#include <qd/qd_real.h>

using namespace std;
using namespace qd;

typedef complex<dd_real> dd_complex;
typedef int dd_t;
typedef int qd_t;
extern "C" int dd_exp(int n) { return n; }
extern "C" int qd_mul(int n) { return n; }

dd_real log2(const dd_real &x) { return ::log(x) / dd_real::_log2; }
qd_real hypot(const qd_real &x, const qd_real &y) { return ::sqrt(sqr(x) + sqr(y)); }
int sign(const dd_real &x) { return x.is_negative() ? -1 : 1; }
dd_real pow2(const dd_real &x) { return x * x; }
long llround(const qd_real &x) { return to_int(nint(x)); }
dd_real rem(const dd_real &, const dd_real &) { return 42; }
dd_complex sqrt(const dd_complex &z) { return dd_complex(::sqrt(z.real()), 42); }

// These two must win over the replacement's power with a floating-point exponent.
dd_real pow(const dd_real &, double) { return 42; }
template <class T> T pow(const T &, float) { return 43; }

int main() {
    CHECK(abs(log2(dd_real(8)) - 3) < 1e-30);
    CHECK(hypot(qd_real(3), qd_real(4)) == 5 && llround(qd_real(2.5)) == 3);
    CHECK(sign(-pow2(dd_real(2))) == -1 && rem(dd_real(1), dd_real(2)) == 42);
    CHECK(sqrt(dd_complex(4)) == dd_complex(2, 42));
    CHECK(pow(dd_real(9), 0.5) == 42 && pow(qd_real(9), 0.5f) == 43 && pow(qd_real(9), 0.5) == 3);
    CHECK(pow(9.0, 0.5) == 3 && pow(dd_real(3), 2) == 9);
    CHECK(exp(dd_real(1)) == dd_real::_e && dd_exp(1) == qd_mul(1));

    dd_real &(dd_real::*member)(const dd_real &) = &dd_real::operator+=;
    dd_real x = 1;
    CHECK((x.*member)(x) == 2);
    return check_status();
}
