/* The correctly rounded functions of one type beside their f80_ forms and MPFR's.
 * The program defines REAL as the type, and CR(name) as its function for a name such as exp. */
#ifndef CTESTS_CR_TABLE_H
#define CTESTS_CR_TABLE_H

#include <fenv.h>
#include <lastbit.h>
#include <mpfr.h>

#include "long_double_functions.h"
#include "modes.h"

/* Each function with two arguments, whatever it needs. */
typedef struct {
    const char *name;
    int arity;
    REAL (*cr)(REAL, REAL);
    f80_t (*f80)(f80_t, f80_t, int, unsigned *);
    int (*mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
} function;

#define WIDEN(name, oracle)                                                                                        \
    static REAL name##_cr(REAL x, REAL y) { return (void)y, CR(name)(x); }                                         \
    static f80_t name##_f80(f80_t x, f80_t y, int mode, unsigned *flags) { return (void)y, f80_##name(x, mode, flags); } \
    static int name##_mpfr(mpfr_ptr r, mpfr_srcptr x, mpfr_srcptr y, mpfr_rnd_t mode) { return (void)y, oracle(r, x, mode); }
EACH_UNARY(WIDEN)

#define UNARY(name, oracle) {#name, 1, name##_cr, name##_f80, name##_mpfr},
#define BINARY(name, oracle) {#name, 2, CR(name), f80_##name, oracle},
static const function functions[] = {EACH_UNARY(UNARY) EACH_BINARY(BINARY)};

/* -1 where the gamma function is negative and at -0, and otherwise 1. */
static inline int expected_gamma_sign(long double x) {
    MPFR_DECL_INIT(value, 64);
    mpfr_set_ld(value, x, MPFR_RNDN);
    mpfr_gamma(value, value, MPFR_RNDN);
    return !mpfr_nan_p(value) && mpfr_signbit(value) ? -1 : 1;
}

#endif
