// A client whose macros come before any header, the standard ones included, and are still its own afterwards.
// It uses QD's headers if USE_QD is defined, and is then C++98.
#define Real double
#define REAL double
#define T 1
#define Dd 2
#define real float
#define result 3
#define kernel 4
#define step 5
#define strict 6
#define detail 7
#define text 8
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))

#ifdef USE_QD
#include <qd/c_qd.h>
#include <qd/qd_real.h>
typedef qd_real Number;
// Programs may count on <stdint.h> coming with these headers.
typedef uint64_t Bits;
#else
#define value 9
#define pi 3.14
#define sqr(x) ((x) * (x))
#include <lastbit.hpp>
typedef lastbit::qd Number;
static_assert(value == 9 && sqr(3) == 9 && pi > 3, "the macros are restored");
#endif

int main() {
    const Real third = 1.0 / 3;
    const real sum = T + Dd + result + kernel + step + strict + detail + text;
    return Number(1) / 3 > third && sqrt(Number(sum)) == 6 ? 0 : 1;
}
