/* A program that knows nothing of lastbit. It prints how many of its libm calls are misrounded. */
#define _GNU_SOURCE
#include <math.h>
#include <mpfr.h>
#include <stdio.h>

#include "long_double_functions.h"

#ifdef _WIN32
/* mingw's <math.h> lacks them. */
long double exp10l(long double), lgammal_r(long double, int *);
#endif

int main(void) {
    MPFR_DECL_INIT(a, LDBL_MANT_DIG);
    MPFR_DECL_INIT(b, LDBL_MANT_DIG);
    MPFR_DECL_INIT(r, LDBL_MANT_DIG);
    long wrong = 0;
    for (int i = 1; i <= 300; ++i) {
        volatile long double x = i / 97.0L, y = 11.3L - i / 13.0L;
        long double sine, cosine;
        mpfr_set_ld(a, x, MPFR_RNDN);
        mpfr_set_ld(b, y, MPFR_RNDN);
#define COMPARE(value, oracle) oracle, wrong += !same_value(value, mpfr_get_ld(r, MPFR_RNDN));
#define UNARY(name, oracle) COMPARE(name##l(x), oracle(r, a, MPFR_RNDN))
#define BINARY(name, oracle) COMPARE(name##l(x, y), oracle(r, a, b, MPFR_RNDN))
        EACH_STANDARD_UNARY(UNARY)
        EACH_BINARY(BINARY)
        sincosl(x, &sine, &cosine);
        COMPARE(sine, mpfr_sin(r, a, MPFR_RNDN))
        COMPARE(cosine, mpfr_cos(r, a, MPFR_RNDN))

        /* A wrong sign of the gamma function counts too. */
        int sign = 0, right_sign;
        signgam = 0;
        COMPARE(lgammal_r(y, &sign), mpfr_lgamma(r, &right_sign, b, MPFR_RNDN))
        wrong += sign != right_sign || signgam != 0;
        COMPARE(lgammal(y), (void)0)
        wrong += signgam != right_sign;
#ifdef __GLIBC__
        signgam = 0;
        COMPARE(gammal(y), (void)0)
        wrong += signgam != right_sign;
#endif
    }
    printf("%ld misrounded\n", wrong);
    return 0;
}
