/* The calling convention of every function on long double, whatever its format: in each rounding mode, a call gives
 * the bits of the f80_ or f128_ function or of the one on double, which other programs compare with MPFR.
 * ctest-flags: -frounding-math */
#include <errno.h>
#include <fenv.h>
#include <lastbit.h>
#include <lastbit/f128.h>

#include "check.h"
#include "long_double_functions.h"

#if LDBL_MANT_DIG == 64
typedef f80_t twin;
enum { BYTES = 10 };
#define TWIN(name, ...) f80_##name(__VA_ARGS__, mode, NULL)
#define TWIN_FROM_DD(x, distance) f80_from_dd(x, mode, NULL, distance)
#elif LDBL_MANT_DIG == 113
typedef f128_t twin;
enum { BYTES = 16 };
#define TWIN(name, ...) f128_##name(__VA_ARGS__, mode, NULL)
#define TWIN_FROM_DD(x, distance) f128_from_dd(x, mode, NULL, distance)
#else
typedef double twin;
enum { BYTES = 8 };
#define TWIN(name, ...) cr_##name##f64(__VA_ARGS__)
#define TWIN_FROM_DD(x, distance) dd_round_to_double(x, mode, distance)
#endif

static twin to_twin(long double x) {
    twin result;
    memset(&result, 0, sizeof result);
    memcpy(&result, &x, BYTES);
    return result;
}

static int is(long double x, twin y) { return memcmp(&x, &y, BYTES) == 0; }

static void check_calls(long double x, long double y, int mode) {
#define UNARY(name, oracle) CHECK(is(cr_##name##l(x), TWIN(name, to_twin(x))));
#define BINARY(name, oracle) CHECK(is(cr_##name##l(x, y), TWIN(name, to_twin(x), to_twin(y))));
    EACH_UNARY(UNARY) EACH_BINARY(BINARY)

    long double sine, cosine;
    cr_sincosl(x, &sine, NULL), cr_sincosl(x, NULL, &cosine);
    CHECK(is(sine, TWIN(sin, to_twin(x))) && is(cosine, TWIN(cos, to_twin(x))));

    int sign = 0;
    CHECK(is(cr_lgammal_r(x, &sign), TWIN(lgamma, to_twin(x))) && sign == (x < 0 ? -1 : 1));

    dd_t pair = dd_from_long_double(x);
#if LDBL_MANT_DIG == 113
    const dd_t nearest = f128_to_dd(to_twin(x));
    CHECK(pair.hi == nearest.hi && pair.lo == nearest.lo && is(cr_sqrtl(x), TWIN(sqrt, to_twin(x))));
#else
    CHECK(is(dd_to_long_double(pair, mode, NULL), to_twin(x)));
#endif
    uint64_t distance = 0, right = 1;
    pair.lo += pair.hi * 0x1.234p-66;
    CHECK(is(dd_to_long_double(pair, mode, &distance), TWIN_FROM_DD(pair, &right)) && distance == right);
}

#define CHECK_RAISES(call, flags, error)                                                                           \
    (feclearexcept(FE_ALL_EXCEPT), errno = 0, (void)call, CHECK(errno == error && fetestexcept(FE_ALL_EXCEPT) == (flags)))

int main(void) {
    static const int c_modes[] = {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};
    static const long double values[] = {0, 0.1L, -0.7L, 1, 2.3L, 27, -730.1L, 11390.1L, 1e-30L, 1e22L};
    enum { COUNT = sizeof values / sizeof *values };
    for (int mode = 0; mode < 4; ++mode) {
        fesetround(c_modes[mode]);
        for (int i = 0; i < COUNT * COUNT; ++i) check_calls(values[i / COUNT], values[i % COUNT], mode);
        CHECK_RAISES(cr_cbrtl(27), 0, 0);
        CHECK_RAISES(cr_expl(1), FE_INEXACT, 0);
        CHECK_RAISES(cr_logl(-1), FE_INVALID, EDOM);
        CHECK_RAISES(cr_logl(0), FE_DIVBYZERO, ERANGE);
        CHECK_RAISES(cr_expl(12000), FE_OVERFLOW | FE_INEXACT, ERANGE);
        CHECK_RAISES(cr_powl(2, -17000), FE_UNDERFLOW | FE_INEXACT, ERANGE);
    }
    fesetround(FE_TONEAREST);
    return check_status();
}
