/* sinpil and cospil, which older C libraries lack. It prints how many of their results are misrounded. */
#include <float.h>
#include <mpfr.h>
#include <stdio.h>

long double sinpil(long double), cospil(long double);

int main(void) {
    MPFR_DECL_INIT(a, LDBL_MANT_DIG);
    MPFR_DECL_INIT(r, LDBL_MANT_DIG);
    long wrong = 0;
    for (int i = -150; i <= 150; ++i) {
        volatile long double x = i / 14.0L;
        mpfr_set_ld(a, x, MPFR_RNDN);
        mpfr_sinpi(r, a, MPFR_RNDN), wrong += sinpil(x) != mpfr_get_ld(r, MPFR_RNDN);
        mpfr_cospi(r, a, MPFR_RNDN), wrong += cospil(x) != mpfr_get_ld(r, MPFR_RNDN);
    }
    printf("%ld misrounded\n", wrong);
    return 0;
}
