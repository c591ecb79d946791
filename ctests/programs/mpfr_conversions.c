/* <lastbit/mpfr.h> against MPFR's own arithmetic. */
#include "geometry.h"

#include <lastbit.h>
#include <lastbit/mpfr.h>

static const mpfr_rnd_t modes[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD, MPFR_RNDA};
static mpfr_t sum, got, want, other;

static int identical(mpfr_srcptr x, mpfr_srcptr y) {
    return mpfr_nan_p(x) ? mpfr_nan_p(y) : mpfr_equal_p(x, y) && !mpfr_signbit(x) == !mpfr_signbit(y);
}

/* Gives `got` a fresh allocation and a known value. */
static void reset(mpfr_prec_t precision) {
    mpfr_clear(got);
    mpfr_init2(got, precision);
    mpfr_set_si(got, -1, MPFR_RNDN);
}

static int untouched(mpfr_prec_t precision) { return mpfr_get_prec(got) == precision && mpfr_cmp_si(got, -1) == 0; }

/* GMP's allocator, with a mark behind each block that shows a write past its limbs. */
static void *allocate(size_t size) { return memset(malloc(size + 8), 0x5a, size + 8); }

static void release(void *block, size_t size) {
    CHECK(memcmp((char *)block + size, "ZZZZZZZZ", 8) == 0);
    free(block);
}

static void *reallocate(void *block, size_t old_size, size_t size) {
    void *copy = memcpy(allocate(size), block, old_size < size ? old_size : size);
    release(block, old_size);
    return copy;
}

static void check_exact(size_t n, const double *e) {
    const mpfr_prec_t before = random_int(1, 400);
    reset(before);
    mpfr_clear_flags();
    CHECK(expansion_to_mpfr(got, n, e) == LASTBIT_OK && mpfr_flags_save() == 0);
    CHECK(identical(got, sum) && mpfr_get_prec(got) == (mpfr_zero_p(sum) ? before : mpfr_min_prec(sum)));
}

/* In the exponent range from `least` to `most`: the value, the ternary value and the flags. */
static void check_rounded(size_t n, const double *e, mpfr_exp_t least, mpfr_exp_t most) {
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    const mpfr_prec_t width = mpfr_min_prec(sum);
    const mpfr_prec_t precision = random_int(0, 2) || width < 3 ? random_int(1, 300) : width - random_int(0, 2);
    const mpfr_rnd_t mode = modes[random_int(0, 4)];
    reset(precision);
    mpfr_set_prec(want, precision);
    mpfr_clear_flags();
    int expected = mpfr_set(want, sum, mode), ternary = 7;
    mpfr_set_emin(least);
    mpfr_set_emax(most);
    expected = mpfr_check_range(want, expected, mode);
    const mpfr_flags_t flags = mpfr_flags_save();

    mpfr_clear_flags();
    CHECK(expansion_round_to_mpfr(got, n, e, mode, &ternary) == LASTBIT_OK && mpfr_flags_save() == flags);
    CHECK(identical(got, want) && sign_of(ternary) == sign_of(expected) && mpfr_get_prec(got) == precision);
    CHECK(mpfr_get_emin() == least && mpfr_get_emax() == most);

    const int inside = mpfr_zero_p(sum) || (least <= mpfr_get_exp(sum) && mpfr_get_exp(sum) <= most);
    CHECK(expansion_to_mpfr(got, n, e) == (inside ? LASTBIT_OK : LASTBIT_ERROR_OUT_OF_RANGE));
    CHECK(inside ? identical(got, sum) : identical(got, want) && mpfr_get_prec(got) == precision);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}

static void check_terms(size_t n, const double *terms) {
    const double *e = fenced(0, terms, n * sizeof *terms);
    exact_value(sum, n, e);
    check_exact(n, e);
    check_rounded(n, e, mpfr_get_emin(), mpfr_get_emax());
    const mpfr_exp_t edge = (mpfr_zero_p(sum) ? 0 : mpfr_get_exp(sum)) + random_int(-2, 2);
    check_rounded(n, e, edge, edge + 9);
    check_rounded(n, e, edge - 9, edge);
}

static int random_top(void) {
    const int where = random_int(0, 7);
    return where == 0 ? random_int(1020, 1023) : where == 1 ? random_int(-1074, -690) : random_int(-1074, 1023);
}

static void expansions(void) {
    static const double extremes[][4] = {
        {0, -0.0, 0, -0.0}, {0x1p-1074, 0, 0, 0}, {-0x1p-1074, 0, 0x1p1023, 0}, {0, 0x1p969, 0x1p970, DBL_MAX},
        {DBL_MAX, DBL_MAX, DBL_MAX, DBL_MAX}, {1, 1e300, -1, -1e300}, {0, 0, -0x1p-60, 1}, {1.5, 1.5, -1.75, 1.25},
        {0x1.8p-64, 0x1.8p-64, 0x1.8p-64, 1}, {0, 0, 0x1.fffffffffffffp-319, 1}, {0, 0, 0x1.fffffffffffffp-320, 1},
        {0, 0, 0x1.8p-1023, 0x1p-704}, {0, 0, 0x1.8p-1023, 0x1p-703}, {0, -1.75, -1.75, 1}, {0, 0, -1.75, 1},
    };
    check_terms(0, extremes[0]);
    for (size_t i = 0; i < 50 * (sizeof extremes / sizeof *extremes); ++i) check_terms(4, extremes[i / 50]);

    for (int round = 0; round < 60000; ++round) {
        double e[80];
        int n = random_expansion(e, random_int(1, round % 8 ? 7 : 70), random_top(), -1074, round % 3 ? 53 : 5);
        /* Terms that overlap and are out of order. */
        for (int extra = round % 4 ? 0 : random_int(1, 4); extra > 0; --extra, ++n) {
            const int i = random_int(0, n - 1), j = random_int(0, n);
            const double term = e[i] * (random_int(0, 1) ? random_real() : random_int(-1, 1));
            memmove(e + j + 1, e + j, (size_t)(n - j) * sizeof *e);
            e[j] = term;
        }
        check_terms((size_t)n, e);
    }
}

static void refusals(void) {
    const double bad[] = {NAN, INFINITY, -INFINITY}, one = 1;
    int ternary = 7;
    reset(40);
    for (int i = 0; i < 9; ++i) {
        double e[] = {0x1p900, 0x1p960, 0x1.8p1023};
        e[i % 3] = bad[i / 3];
        CHECK(expansion_to_mpfr(got, 3, e) == LASTBIT_ERROR_NOT_FINITE);
        CHECK(expansion_round_to_mpfr(got, 3, e, MPFR_RNDN, &ternary) == LASTBIT_ERROR_NOT_FINITE);
    }
    CHECK(expansion_to_mpfr(got, 1, NULL) == LASTBIT_ERROR_NULL_POINTER);
    CHECK(expansion_to_mpfr(NULL, 1, &one) == LASTBIT_ERROR_NULL_POINTER);
    CHECK(expansion_to_mpfr(got, SIZE_MAX, &one) == LASTBIT_ERROR_INVALID_ARGUMENT);
    CHECK(expansion_round_to_mpfr(got, 1, &one, (mpfr_rnd_t)17, &ternary) == LASTBIT_ERROR_INVALID_ARGUMENT);
    CHECK(dd_to_mpfr(NULL, dd_from_double(1)) == LASTBIT_ERROR_NULL_POINTER);
    CHECK(qd_round_to_mpfr(got, qd_from_double(0), (mpfr_rnd_t)17, &ternary) == LASTBIT_ERROR_INVALID_ARGUMENT);
    CHECK(untouched(40) && ternary == 7);
    CHECK(isnan(dd_from_mpfr(NULL, MPFR_RNDN).hi) && isnan(q50_from_mpfr(got, (mpfr_rnd_t)17).x[0]));
    CHECK(expansion_round_to_mpfr(got, 1, &one, MPFR_RNDF, NULL) == LASTBIT_OK && mpfr_cmp_ui(got, 1) == 0);
    CHECK(expansion_to_mpfr(got, 0, NULL) == LASTBIT_OK && mpfr_zero_p(got));
}

/* One of the three formats, seen as its limbs. */
typedef struct {
    size_t limbs;
    int precision;
    void (*from)(mpfr_srcptr, mpfr_rnd_t, double *);
    int (*to)(mpfr_ptr, const double *);
    int (*round_to)(mpfr_ptr, const double *, mpfr_rnd_t, int *);
} Format;

#define FORMAT(t, precision)                                                                                           \
    static t##_t t##_of(const double *limbs) {                                                                         \
        t##_t x;                                                                                                       \
        return *(t##_t *)memcpy(&x, limbs, sizeof x);                                                                  \
    }                                                                                                                  \
    static void from_##t(mpfr_srcptr x, mpfr_rnd_t mode, double *limbs) {                                              \
        const t##_t result = t##_from_mpfr(x, mode);                                                                   \
        memcpy(limbs, &result, sizeof result);                                                                         \
    }                                                                                                                  \
    static int to_##t(mpfr_ptr x, const double *limbs) { return t##_to_mpfr(x, t##_of(limbs)); }                       \
    static int round_to_##t(mpfr_ptr x, const double *limbs, mpfr_rnd_t mode, int *ternary) {                          \
        return t##_round_to_mpfr(x, t##_of(limbs), mode, ternary);                                                     \
    }                                                                                                                  \
    static const Format t = {sizeof(t##_t) / sizeof(double), precision, from_##t, to_##t, round_to_##t};

FORMAT(dd, 106)
FORMAT(qd, 212)
FORMAT(q50, 203)

/* The result lies on the side that the mode asks for, within a unit of the last limb, and converts back. */
static void check_value(const Format *format, mpfr_srcptr x, mpfr_rnd_t mode) {
    double limbs[4], again[4];
    format->from(x, mode, limbs);
    exact_value(sum, format->limbs, limbs);
    const int side = sign_of(mpfr_cmp(sum, x)), sign = mpfr_sgn(x);
    CHECK(side == 0 || mode == MPFR_RNDN ||
          side == (mode == MPFR_RNDU ? 1 : mode == MPFR_RNDD ? -1 : mode == MPFR_RNDA ? sign : -sign));
    CHECK(!signbit(limbs[0]) == (sign > 0));
    mpfr_sub(other, sum, x, MPFR_RNDZ);
    const mpfr_exp_t unit = mpfr_get_exp(x) - format->precision + 1;
    CHECK(side == 0 || mpfr_get_exp(other) <= (unit > -1074 ? unit : -1074));
    if (format != &q50 && mode == MPFR_RNDN) {
        mpfr_set(other, x, MPFR_RNDN);
        for (size_t i = 0; i < format->limbs; ++i) mpfr_sub_d(other, other, again[i] = mpfr_get_d(other, mode), mode);
        mpfr_set_prec(want, SUM_BITS);
        exact_value(want, format->limbs, again);
        CHECK(mpfr_equal_p(want, sum));
    }
    if (limbs[0] == 0) return;

    reset(random_int(1, 300));
    mpfr_set_prec(want, mpfr_get_prec(got));
    int ternary = 7;
    CHECK(format->round_to(got, limbs, mode, &ternary) == LASTBIT_OK);
    CHECK(sign_of(ternary) == sign_of(mpfr_set(want, sum, mode)) && identical(got, want));
    CHECK(format->to(got, limbs) == LASTBIT_OK && identical(got, sum) && mpfr_get_prec(got) == mpfr_min_prec(sum));
    format->from(got, modes[random_int(0, 4)], again);
    exact_value(other, format->limbs, again);
    CHECK(mpfr_equal_p(other, sum));
}

static void check_format(const Format *format) {
    mpfr_t x;
    mpfr_init2(x, SUM_BITS);
    for (int round = 0; round < 10000; ++round) {
        double e[8];
        mpfr_set_prec(x, SUM_BITS);
        exact_value(x, (size_t)random_expansion(e, random_int(1, 8), 1000, -1074, 53), e);
        if (mpfr_zero_p(x)) continue;
        if (round % 2) mpfr_prec_round(x, random_int(1, 500), MPFR_RNDN);
        mpfr_set_exp(x, round % 16 ? random_top() : random_int(-1200, -1070));
        check_value(format, x, modes[round % 5]);
    }

    const double singular[] = {0.0, -0.0, INFINITY, -INFINITY, NAN};
    for (int i = 0; i < 25; ++i) {
        const mpfr_rnd_t mode = modes[i / 5];
        double limbs[4] = {0};
        int ternary = 7;
        mpfr_set_d(x, singular[i % 5], MPFR_RNDN);
        format->from(x, mode, limbs);
        CHECK((i % 5 == 4 ? isnan(limbs[0]) : same_bits(limbs[0], singular[i % 5])) && limbs[1] == 0);
        reset(30);
        CHECK(format->to(got, limbs) == LASTBIT_OK && identical(got, x) && mpfr_get_prec(got) == 30);
        reset(30);
        CHECK(format->round_to(got, limbs, mode, &ternary) == LASTBIT_OK && identical(got, x) && ternary == 0);

        /* Beyond the range of doubles, just and by far. */
        const long exponents[] = {1024, 1000000000, -1075, -1076, -1000000000};
        for (int sign = -1; sign <= 1; sign += 2) {
            mpfr_set_si_2exp(x, sign, exponents[i % 5], MPFR_RNDN);
            format->from(x, mode, limbs);
            const double expected = mpfr_get_d(x, mode);
            if (fabs(expected) == DBL_MAX) CHECK(isfinite(limbs[0]) && limbs[0] / expected > 1 - 0x1p-48);
            else CHECK(same_bits(limbs[0], expected) && limbs[1] == 0);
        }
    }
    mpfr_clear(x);
}

int main(void) {
    mp_set_memory_functions(allocate, reallocate, release);
    mpfr_inits2(SUM_BITS, sum, got, want, other, (mpfr_ptr)0);
    expansions();
    refusals();
    check_format(&dd);
    check_format(&qd);
    check_format(&q50);
    return check_status();
}
