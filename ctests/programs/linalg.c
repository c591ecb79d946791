/* The conventions of <lastbit/blas.h> and <lastbit/exact.h>: strides, transposes and bad arguments. */
#include <lastbit.h>
#include <math.h>
#include <string.h>

#include "check.h"

#define INVALID LASTBIT_ERROR_INVALID_ARGUMENT
#define NULL_POINTER LASTBIT_ERROR_NULL_POINTER

#define DEFINE_CHECKS(p) \
    static int p##_are(const p##_t *x, double a, double b, double c) { \
        return p##_to_double(x[0]) == a && p##_to_double(x[1]) == b && p##_to_double(x[2]) == c; \
    } \
\
    static void p##_checks(void) { \
        /* As a 2 by 3 matrix with a leading dimension of 3, `a` has the rows 1 4 7 and 2 5 8. */ \
        p##_t a[9], y[4], before[4]; \
        for (int i = 0; i < 9; ++i) a[i] = p##_from_double(i + 1); \
        const p##_t zero = p##_from_double(0), one = a[0], two = a[1]; \
        CHECK(p##_to_double(p##_sum(3, a, -4)) == 15 && p##_to_double(p##_nrm2(2, a + 2, 1)) == 5); \
        CHECK(p##_to_double(p##_dot(3, a, 2, a, -1)) == 14 && p##_to_double(p##_dot(3, a, 1, a + 1, 0)) == 12); \
        CHECK(p##_gemv('t', 2, 3, one, a, 3, a, -1, zero, y, 1) == 0 && p##_are(y, 4, 13, 22)); \
        CHECK(p##_gemv('N', 2, 3, two, a, 3, a, 1, one, y, -2) == 0 && p##_are(y, 76, 13, 82)); \
        CHECK(p##_axpy(2, two, a, 1, y, -1) == 0 && p##_are(y, 80, 15, 82)); \
        CHECK(p##_axpy(3, one, y, 1, y, 1) == 0 && p##_scal(2, two, y, -2) == 0 && p##_are(y, 320, 30, 328)); \
        CHECK(p##_gemm('n', 'C', 2, 2, 3, one, a, 3, a + 1, 3, zero, y, 2) == 0 && p##_are(y, 78, 93, 90)); \
        CHECK(p##_gemm('T', 'N', 2, 2, 2, one, a, 3, a + 1, 3, zero, y, 2) == 0 && p##_are(y, 8, 23, 17)); \
\
        /* Empty arrays may be null. */ \
        CHECK(p##_iszero(p##_sum(0, NULL, 1)) && p##_iszero(p##_dot(0, NULL, 1, NULL, -1))); \
        CHECK(p##_iszero(p##_nrm2(0, NULL, 1)) && p##_axpy(0, one, NULL, 1, NULL, 1) == 0); \
        CHECK(p##_gemm('N', 'N', 0, 0, 5, one, NULL, 1, NULL, 5, one, NULL, 1) == 0); \
        CHECK(p##_gemv('N', 3, 0, one, NULL, 3, NULL, 1, two, y, 1) == 0 && p##_are(y, 8, 23, 17)); \
        CHECK(p##_gemm('N', 'N', 2, 2, 0, one, NULL, 2, NULL, 1, two, y, 2) == 0 && p##_are(y, 16, 46, 34)); \
\
        memcpy(before, y, sizeof y); \
        CHECK(p##_isnan(p##_sum(1, NULL, 1)) && p##_isnan(p##_dot(1, a, 1, NULL, 1))); \
        CHECK(p##_isnan(p##_nrm2(SIZE_MAX, a, 1)) && p##_isnan(p##_dot(2, a, PTRDIFF_MIN, a, 1))); \
        CHECK(p##_scal(2, two, y, 0) == INVALID && p##_scal(2, two, NULL, 1) == NULL_POINTER); \
        CHECK(p##_axpy(2, two, a, 1, y, 0) == INVALID && p##_axpy(2, two, NULL, 1, y, 1) == NULL_POINTER); \
        CHECK(p##_gemv('X', 2, 3, one, a, 3, a, 1, zero, y, 1) == INVALID); \
        CHECK(p##_gemv('T', 3, 2, one, a, 2, a, 1, zero, y, 1) == INVALID); \
        CHECK(p##_gemv('N', 2, 3, one, a, 3, a, 0, zero, y, 1) == INVALID); \
        CHECK(p##_gemv('N', 2, 3, one, a, 3, y, 1, zero, y, 1) == INVALID); \
        CHECK(p##_gemv('N', 2, 3, one, NULL, 3, a, 1, zero, y, 1) == NULL_POINTER); \
        CHECK(p##_gemm('N', 0, 2, 2, 2, one, a, 2, a, 2, zero, y, 2) == INVALID); \
        CHECK(p##_gemm('T', 'N', 2, 2, 3, one, a, 2, a, 3, zero, y, 2) == INVALID); \
        CHECK(p##_gemm('N', 'N', 2, 2, 2, one, a, 2, a, 2, zero, y, 1) == INVALID); \
        CHECK(p##_gemm('N', 'N', 2, 2, 2, one, a, 2, y, 2, zero, y, 2) == INVALID); \
        CHECK(p##_gemm('N', 'N', 2, 2, (size_t)-2, one, a, 2, a, (size_t)-2, zero, y, 2) == INVALID); \
        CHECK(p##_gemm('N', 'N', 2, 2, 2, one, a, 2, a, 2, zero, NULL, 2) == NULL_POINTER); \
        CHECK(memcmp(before, y, sizeof y) == 0); \
\
        /* The update of an LU factorisation: all three blocks interleave in one array. */ \
        CHECK(p##_gemm('N', 'N', 2, 2, 1, p##_neg(one), a + 1, 3, a + 3, 3, one, a + 4, 3) == 0); \
        CHECK(p##_are(a, 1, 2, 3) && p##_are(a + 3, 4, -3, -6) && p##_are(a + 6, 7, -6, -12)); \
    }

DEFINE_CHECKS(dd)
DEFINE_CHECKS(qd)
DEFINE_CHECKS(q50)

static void mixed_checks(void) {
    const double a[] = {1, 2, 3, 4, 5, 6}, x[] = {1, 0x1p-80, 0};
    dd_t r[3];
    const dd_t dot = dd_dot_d(2, a, -1, x, 1);
    CHECK(dot.hi == 2 && dot.lo == 0x1p-80 && isnan(dd_dot_d(1, NULL, 1, x, 1).hi));
    CHECK(dd_residual_d('N', 2, 3, a, 2, x, 1, a, 1, r, 1) == 0 && r[0].hi == -0x3p-80 && r[1].hi == -0x4p-80);
    CHECK(dd_residual_d('T', 2, 3, a, 2, x, 1, a, 2, r, -1) == 0 && dd_are(r, -0x6p-80, -0x4p-80, -0x2p-80));
    CHECK(dd_residual_d('N', 2, 3, a, 1, x, 1, a, 1, r, 1) == INVALID);
    CHECK(dd_residual_d('N', 2, 3, a, 2, x, 1, NULL, 1, r, 1) == NULL_POINTER && r[0].hi == -0x6p-80);
    CHECK(dd_residual_d('N', 3, 0, NULL, 3, NULL, 1, a, 1, r, 1) == 0 && dd_are(r, 1, 2, 3));
}

static void exact_checks(void) {
    const double x[] = {1e308, 1e308, 0x1p-60, -1e308, -1e308, NAN};
    CHECK(exact_sum(5, x) == 0x1p-60 && isnan(exact_sum(6, x)) && exact_dot(2, x, x + 3) == -INFINITY);
    CHECK(exact_sum(0, NULL) == 0 && isnan(exact_sum(1, NULL)) && isnan(exact_dot(1, x, NULL)));

    exact_accumulator_t sum, before;
    double value, terms[LASTBIT_EXPANSION_MAX_TERMS];
    size_t length;
    dd_t dd;
    qd_t qd;
    q50_t q50;
    CHECK(sizeof sum == 544 && exact_clear(&sum) == 0 && exact_add(&sum, 0.5) == 0 && exact_merge(&sum, &sum) == 0);
    for (int i = 0; i < 68; ++i) CHECK(sum.words[i] == (i == 34));
    CHECK(exact_add_array(&sum, 5, x) == 0 && exact_add_dot(&sum, 1, x + 2, x + 2) == 0);
    CHECK(exact_to_double(&sum, LASTBIT_ROUND_UP, &value) == 0 && value == 1 + 0x1p-52);
    CHECK(exact_to_dd(&sum, LASTBIT_ROUND_DOWN, &dd) == 0 && dd.hi == 1 && dd.lo == 0x1p-60);
    CHECK(exact_to_qd(&sum, LASTBIT_ROUND_NEAREST, &qd) == 0 && qd.x[2] == 0x1p-120);
    CHECK(exact_to_q50(&sum, LASTBIT_ROUND_NEAREST, &q50) == 0 && q50.x[2] == 0x1p-120);
    CHECK(exact_to_expansion(&sum, terms, 3, &length) == 0 && length == 3 && terms[0] == 0x1p-120 && terms[2] == 1);

    before = sum;
    CHECK(exact_add(&sum, INFINITY) == LASTBIT_ERROR_NOT_FINITE);
    CHECK(exact_add_array(&sum, 6, x) == LASTBIT_ERROR_NOT_FINITE);
    CHECK(exact_add_array(&sum, 1, NULL) == NULL_POINTER && exact_merge(&sum, NULL) == NULL_POINTER);
    CHECK(exact_add(NULL, 1) == NULL_POINTER && exact_clear(NULL) == NULL_POINTER);
    CHECK(exact_to_dd(NULL, 0, &dd) == NULL_POINTER && exact_to_dd(&sum, 0, NULL) == NULL_POINTER);
    CHECK(exact_to_double(&sum, 4, &value) == INVALID);
    CHECK(exact_to_expansion(&sum, terms, 2, &length) == LASTBIT_ERROR_SHORT_BUFFER);
    CHECK(memcmp(&before, &sum, sizeof sum) == 0);
    CHECK(exact_add_product(&sum, 1e308, 2) == 0 && exact_to_double(&sum, 0, &value) == LASTBIT_ERROR_OVERFLOW);
    CHECK(value == 1 + 0x1p-52 && length == 3);
}

int main(void) {
    dd_checks();
    qd_checks();
    q50_checks();
    mixed_checks();
    exact_checks();
    CHECK(lastbit_set_threads((size_t)-1) == LASTBIT_ERROR_OUT_OF_RANGE && lastbit_threads() == 1);
    return check_status();
}
