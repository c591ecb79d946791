/* The long double functions and MPFR's, as X(name, mpfr_function), and comparison of their results. */
#ifndef CTESTS_LONG_DOUBLE_FUNCTIONS_H
#define CTESTS_LONG_DOUBLE_FUNCTIONS_H

#include <float.h>
#include <string.h>

/* MPFR's function without the sign, which it also gives. */
#define LGAMMA_BY_MPFR(r, x, mode) mpfr_lgamma(r, &(int){0}, x, mode)

/* Those that every glibc has. */
#define EACH_STANDARD_UNARY(X)                                                                                     \
    X(exp, mpfr_exp) X(exp2, mpfr_exp2) X(exp10, mpfr_exp10) X(expm1, mpfr_expm1) X(log, mpfr_log)                 \
    X(log2, mpfr_log2) X(log10, mpfr_log10) X(log1p, mpfr_log1p) X(cbrt, mpfr_cbrt) X(sin, mpfr_sin)               \
    X(cos, mpfr_cos) X(tan, mpfr_tan) X(asin, mpfr_asin) X(acos, mpfr_acos) X(atan, mpfr_atan) X(sinh, mpfr_sinh)  \
    X(cosh, mpfr_cosh) X(tanh, mpfr_tanh) X(asinh, mpfr_asinh) X(acosh, mpfr_acosh) X(atanh, mpfr_atanh)      \
    X(erf, mpfr_erf) X(erfc, mpfr_erfc) X(tgamma, mpfr_gamma) X(lgamma, LGAMMA_BY_MPFR)
#define EACH_UNARY(X) EACH_STANDARD_UNARY(X) X(rsqrt, mpfr_rec_sqrt) X(sinpi, mpfr_sinpi) X(cospi, mpfr_cospi)
#define EACH_BINARY(X) X(pow, mpfr_pow) X(hypot, mpfr_hypot) X(atan2, mpfr_atan2)

static inline int same_bits(long double a, long double b) { return memcmp(&a, &b, LDBL_MANT_DIG == 64 ? 10 : sizeof a) == 0; }

static inline int same_value(long double a, long double b) { return same_bits(a, b) || (a != a && b != b); }

#endif
