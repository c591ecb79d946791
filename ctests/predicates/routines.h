/* Checks the expansion routines that the including program has declared, on fenced arrays. */
#ifndef CTESTS_PREDICATES_ROUTINES_H
#define CTESTS_PREDICATES_ROUTINES_H

#include "forms.h"

/* Says whether the terms are a valid expansion, and sets `sum` to their value. */
static int read_terms(mpfr_ptr sum, int n, const REAL *e) {
    int valid = 1;
    double below = 0;
    for (int i = 0; i < n; ++i) {
        if (e[i] == 0) continue;
        mpfr_set_d(sum, e[i], MPFR_RNDN);
        valid &= below < ldexp(1, (int)(mpfr_get_exp(sum) - mpfr_min_prec(sum)));
        below = fabs(e[i]);
    }
    mpfr_set_zero(sum, 1);
    for (int i = 0; i < n; ++i) mpfr_add_d(sum, sum, e[i], MPFR_RNDN);
    return valid;
}

static mpfr_t want, got;

/* A plain form fills its room; a zeroelim form leaves no zero but a lone one. */
static void check_terms(int length, const REAL *h, int room, int zeroelim) {
    CHECK(zeroelim ? 1 <= length && length <= room : length == room);
    CHECK(read_terms(got, length, h) && mpfr_equal_p(got, want));
    for (int i = 0; i < length && zeroelim; ++i) CHECK(h[i] != 0 || length == 1);
}

static REAL *fenced_terms(int slot, int *n) {
    double wide[6];
    *n = IS_FLOAT ? random_expansion(wide, random_int(1, 6), random_int(30, 60), -70, 24)
                  : random_expansion(wide, random_int(1, 6), random_int(0, 100), -500, 53);
    REAL *terms = (REAL *)fenced(slot, NULL, (size_t)*n * sizeof(REAL));
    for (int i = 0; i < *n; ++i) terms[i] = (REAL)wide[i];
    return terms;
}

/* Calls a routine with `h` exactly as long as it may be, and holding a copy of `e` at first. */
#define CHECK_ROUTINE(room, zeroelim, call)                                                                            \
    do {                                                                                                               \
        REAL *h = (REAL *)memcpy(fenced(2, NULL, (size_t)(room) * sizeof(REAL)), e, (size_t)m * sizeof(REAL));         \
        check_terms(call, h, room, zeroelim);                                                                          \
    } while (0)

static void check_routines(void) {
    mpfr_t x, y;
    mpfr_inits2(SUM_BITS, x, y, want, got, (mpfr_ptr)0);
    for (int round = 0; round < 3000; ++round) {
        int m, n;
        REAL *e = fenced_terms(0, &m), *f = fenced_terms(1, &n);
        if (round % 4 == 0) f[n - 1] = -e[m - 1];
        if (!read_terms(y, n, f)) continue;
        read_terms(x, m, e);
        const REAL b = f[n - 1];

        mpfr_add_d(want, x, b, MPFR_RNDN);
        CHECK_ROUTINE(m + 1, 0, grow_expansion(m, round % 2 ? e : h, b, h));
        CHECK_ROUTINE(m + 1, 1, grow_expansion_zeroelim(m, round % 2 ? e : h, b, h));
        mpfr_mul_d(want, x, b, MPFR_RNDN);
        CHECK_ROUTINE(2 * m, 0, scale_expansion(m, e, b, h));
        CHECK_ROUTINE(2 * m, 1, scale_expansion_zeroelim(m, e, b, h));
        mpfr_add(want, x, y, MPFR_RNDN);
        CHECK_ROUTINE(m + n, 0, expansion_sum(m, round % 2 ? e : h, n, f, h));
        CHECK_ROUTINE(m + n, 1, expansion_sum_zeroelim1(m, round % 2 ? e : h, n, f, h));
        CHECK_ROUTINE(m + n, 1, expansion_sum_zeroelim2(m, round % 2 ? e : h, n, f, h));
        CHECK_ROUTINE(m + n, 0, linear_expansion_sum(m, e, n, f, h));
        CHECK_ROUTINE(m + n, 1, linear_expansion_sum_zeroelim(m, e, n, f, h));

        const double ulp = fabs(mpfr_get_d(x, MPFR_RNDN)) * (IS_FLOAT ? FLT_EPSILON : DBL_EPSILON);
        mpfr_sub_d(got, x, estimate(m, e), MPFR_RNDN);
        CHECK(fabs(mpfr_get_d(got, MPFR_RNDN)) <= ulp);
        mpfr_set(want, x, MPFR_RNDN);
        CHECK_ROUTINE(m, 1, compress(m, e, h));

        /* Compressed expansions are nonadjacent, as the fast sum needs. */
        m = compress(m, e, e);
        n = compress(n, f, f);
        mpfr_sub_d(got, x, e[m - 1], MPFR_RNDN);
        CHECK(fabs(mpfr_get_d(got, MPFR_RNDN)) <= ulp);
        e = (REAL *)fenced(3, e, (size_t)m * sizeof(REAL));
        f = (REAL *)fenced(4, f, (size_t)n * sizeof(REAL));
        mpfr_add(want, x, y, MPFR_RNDN);
        CHECK_ROUTINE(m + n, 0, fast_expansion_sum(m, e, n, f, h));
        CHECK_ROUTINE(m + n, 1, fast_expansion_sum_zeroelim(m, e, n, f, h));
    }
    REAL one = 1, h[2];
    CHECK(fast_expansion_sum_zeroelim(0, NULL, 1, &one, h) == 1 && h[0] == 1);
    CHECK(scale_expansion(-1, &one, one, h) == 0 && grow_expansion(1, &one, one, NULL) == 0 && estimate(0, NULL) == 0);
}

#endif
