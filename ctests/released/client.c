/* Written for the first release. Never change a line. */
#include "check.h"

#include <lastbit.h>
#include <lastbit/mpfr.h>
#include <predicates.h>
#include <string.h>

/* The program's own names, which the optional headers <lastbit/f128.h> and <lastbit/lapack.h> now have too. */
typedef char f128_t[16];
static int dd_gesv(void) { return (int)sizeof(f128_t); }

int main(void) {
    char text[80];
    const dd_t x[] = {{.hi = 1, .lo = 0}, dd_from_double(0x1p-80)};
    CHECK(dd_dot(2, x, 1, x, 1).hi == 1 && dd_add(x[0], x[1]).lo == 0x1p-80 && dd_gesv() == 16);

    qd_t (*const root)(qd_t) = qd_sqrt;
    q50_format(text, sizeof text, "%.40f", q50_from_qd(root(qd_from_int64(2))));
    CHECK(strcmp(text, "1.4142135623730950488016887242096980785697") == 0);

    ddi_t tenth;
    CHECK(ddi_parse("0.1", NULL, &tenth) == LASTBIT_OK && dd_lt(tenth.lo, tenth.hi));
    CHECK(ddi_from_bounds(tenth.hi, tenth.lo, &tenth) == LASTBIT_ERROR_INVALID_ARGUMENT);

    unsigned flags = 0;
    CHECK(f80_exp(f80_from_double(1), LASTBIT_ROUND_UP, &flags).significand == 0xadf85458a2bb4a9b && flags == LASTBIT_FLAG_INEXACT);
#ifdef LASTBIT_HAS_CR
    CHECK(cr_cbrtl(27) == 3);
#endif

    exact_accumulator_t sum;
    double terms[LASTBIT_EXPANSION_MAX_TERMS];
    size_t length;
    CHECK(exact_clear(&sum) == LASTBIT_OK && exact_add_product(&sum, 0.1, 0.1) == LASTBIT_OK);
    CHECK(exact_to_expansion(&sum, terms, LASTBIT_EXPANSION_MAX_TERMS, &length) == LASTBIT_OK && length == 2);

    MPFR_DECL_INIT(big, 200);
    mpfr_const_pi(big, MPFR_RNDN);
    CHECK(dd_eq(dd_from_mpfr(big, MPFR_RNDN), dd_pi()));

    double a[] = {0, 0}, b[] = {1, 0}, c[] = {0, 1e-300};
    exactinit();
    CHECK(orient2d(a, b, c) > 0 && pred_orient2d(a, c, b) < 0);
    return check_status();
}
