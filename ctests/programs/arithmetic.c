/* The arithmetic as C sees it: bounds against MPFR, array forms at any alignment, and the environment check. */
#include <fenv.h>
#include <lastbit.h>
#include <math.h>
#include <mpfr.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"

enum { CASES = 2000, LONGEST = 13, EXACT = 2200 };

static mpfr_t left, right, got, want;

/* Either sign, from 2^-30 to 2^30. */
static double any_double(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return ldexp((double)(int64_t)state, (int)(state >> 32 & 63) - 94);
}

static void set_limbs(mpfr_t x, const void *value, size_t size) {
    double limbs[4];
    memcpy(limbs, value, size);
    mpfr_set_zero(x, 1);
    for (size_t i = 0; i < size / sizeof *limbs; ++i) mpfr_add_d(x, x, limbs[i], MPFR_RNDN);
}
#define SET(x, value) set_limbs(x, &value, sizeof value)

/* Whether `got` is within `bound` times `scale` of `want`. Overwrites `got`. */
static int within(double bound, const mpfr_t scale) {
    mpfr_sub(got, got, want, MPFR_RNDN);
    return fabs(mpfr_get_d(got, MPFR_RNDA)) <= bound * fabs(mpfr_get_d(scale, MPFR_RNDZ));
}

#define CHECK_BINARY(T, call, op, bound, scale) \
    do { \
        const T##_t z = call(x, y); \
        SET(got, z); \
        mpfr_##op(want, left, right, MPFR_RNDN); \
        CHECK(within(bound, scale)); \
    } while (0)

/* The arrays start at odd multiples of 8 bytes, and end where their allocations do. */
#define CHECK_ARRAY(T, op, ...) \
    do { \
        for (size_t i = 0; i < n; ++i) x[i] = T##_any(), y[i] = T##_any(); \
        T##_##op##_n(n, __VA_ARGS__, z); \
        T##_##op##_n(n, __VA_ARGS__, x); \
        CHECK(memcmp(x, z, n * sizeof *x) == 0); \
    } while (0)

#define DEFINE_TESTS(T, add_bound, add_scale, mul_bound, div_bound, sqrt_bound) \
    static T##_t T##_any(void) { return T##_div_d(T##_from_double(any_double()), any_double()); } \
\
    static void T##_bounds(void) { \
        const T##_t x = T##_any(), y = T##_any(), root = T##_sqrt(T##_abs(x)); \
        SET(left, x), SET(right, y); \
        CHECK_BINARY(T, T##_add, add, add_bound, add_scale); \
        CHECK_BINARY(T, T##_sub, sub, add_bound, add_scale); \
        CHECK_BINARY(T, T##_mul, mul, mul_bound, want); \
        CHECK_BINARY(T, T##_div, div, div_bound, want); \
        CHECK(T##_cmp(x, y) == mpfr_cmp(left, right) && T##_to_double(x) == mpfr_get_d(left, MPFR_RNDN)); \
        SET(got, root); \
        mpfr_abs(want, left, MPFR_RNDN); \
        mpfr_sqrt(want, want, MPFR_RNDN); \
        CHECK(within(sqrt_bound, want)); \
    } \
\
    static void T##_arrays(size_t n) { \
        double *blocks[3]; \
        for (int k = 0; k < 3; ++k) blocks[k] = malloc(sizeof(double) + n * sizeof(T##_t)); \
        T##_t *x = (T##_t *)(blocks[0] + 1), *y = (T##_t *)(blocks[1] + 1), *z = (T##_t *)(blocks[2] + 1); \
        CHECK_ARRAY(T, add, x, y); \
        CHECK_ARRAY(T, sub, y, x); \
        CHECK_ARRAY(T, mul, x, x); \
        CHECK_ARRAY(T, div, x, y); \
        T##_mul_n(n, x, y, z); \
        for (size_t i = 0; i < n; ++i) { \
            const T##_t product = T##_mul(x[i], y[i]); \
            CHECK(memcmp(&product, &z[i], sizeof product) == 0); \
        } \
        for (int k = 0; k < 3; ++k) free(blocks[k]); \
    }

DEFINE_TESTS(dd, 4 * 0x1p-106, want, 6 * 0x1p-106, 10 * 0x1p-106, 4 * 0x1p-106)
DEFINE_TESTS(qd, 0x1p-208, want, 0x1p-208, 0x1p-206, 0x1p-206)
DEFINE_TESTS(q50, 0x1p-200, mpfr_cmpabs(left, right) > 0 ? left : right, 274 * 0x1p-203, 0x1p-193, 0x1p-193)

/* Whether `out` has the bits of `function` at each of the LONGEST elements of `x`. */
static int is_each(dd_t (*function)(dd_t), const dd_t *x, const dd_t *out) {
    dd_t each[LONGEST];
    for (size_t i = 0; i < LONGEST; ++i) each[i] = function(x[i]);
    return memcmp(each, out, sizeof each) == 0;
}

static void functions_of_arrays(void) {
    dd_t x[LONGEST], first[LONGEST], second[LONGEST];
    for (size_t i = 0; i < LONGEST; ++i) x[i] = dd_abs(dd_any());
    x[1] = dd_pi();
    dd_exp_n(LONGEST, x, first), dd_log_n(LONGEST, x, second);
    CHECK(is_each(dd_exp, x, first) && is_each(dd_log, x, second));
    dd_sin_n(LONGEST, x, first), dd_cos_n(LONGEST, memcpy(second, x, sizeof x), second);
    CHECK(is_each(dd_sin, x, first) && is_each(dd_cos, x, second));

    dd_t *const places[] = {x, first, second};
    for (size_t k = 0; k < 3; ++k) {
        memset(first, 0, sizeof first), memset(second, 0, sizeof second);
        dd_sincos_n(LONGEST, memmove(places[k], x, sizeof x), first, second);
        CHECK(is_each(dd_sin, x, first) && is_each(dd_cos, x, second));
    }

    dd_exp_n(LONGEST, NULL, first), dd_exp_n(LONGEST, x, NULL), dd_sincos_n(LONGEST, NULL, second, first);
    dd_sincos_n(LONGEST, x, NULL, first), dd_sincos_n(LONGEST, x, second, NULL), dd_sincos_n(LONGEST, NULL, second, NULL);
    CHECK(is_each(dd_sin, x, first) && is_each(dd_cos, x, second));
}

#define CHECK_DIRECTED(op) \
    do { \
        const dd_t down = dd_##op##_down(x, y), up = dd_##op##_up(x, y); \
        mpfr_##op(want, left, right, MPFR_RNDN); \
        SET(got, down); \
        CHECK(mpfr_lessequal_p(got, want) && within(0x1p-100, want)); \
        SET(got, up); \
        CHECK(mpfr_greaterequal_p(got, want) && within(0x1p-100, want)); \
    } while (0)

static void directed(void) {
    const dd_t x = dd_any(), y = dd_any();
    SET(left, x), SET(right, y);
    CHECK_DIRECTED(add);
    CHECK_DIRECTED(sub);
    CHECK_DIRECTED(mul);
    CHECK_DIRECTED(div);
}

static void environment(void) {
    const char *forced = getenv("LASTBIT_CPU");
    if (forced && strcmp(forced, "portable") == 0) CHECK(strcmp(lastbit_cpu_path(), forced) == 0);
#ifdef __x86_64__
    if (!forced && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2"))
        CHECK(strcmp(lastbit_cpu_path(), "avx2") == 0 ||
              (__builtin_cpu_supports("avx512f") && strcmp(lastbit_cpu_path(), "avx512") == 0));
#elif defined __aarch64__
    if (!forced || strcmp(forced, "portable") != 0) CHECK(strcmp(lastbit_cpu_path(), "neon") == 0);
#endif
    CHECK(lastbit_check_environment() == LASTBIT_OK);
    fesetround(FE_UPWARD);
    CHECK(lastbit_check_environment() == LASTBIT_ERROR_ROUNDING_MODE);
    fesetround(FE_TONEAREST);
}

int main(void) {
    mpfr_inits2(EXACT, left, right, got, want, (mpfr_ptr)0);
    for (int i = 0; i < CASES; ++i) dd_bounds(), qd_bounds(), q50_bounds(), directed();
    for (size_t n = 0; n <= LONGEST; ++n) dd_arrays(n), qd_arrays(n), q50_arrays(n);
    functions_of_arrays();
    environment();
    mpfr_clears(left, right, got, want, (mpfr_ptr)0);
    return check_status();
}
