/* Reads the file that is its argument, stored.txt. MPFR works out each value from the documented meaning of its bytes.
 * The library must see that value in the bytes and in both texts, print the same texts, and compute with it. */
#include "check.h"

#include <lastbit.h>
#include <math.h>
#include <mpfr.h>
#include <string.h>

/* An accumulator spans 4,352 bits, and the other types fewer. */
enum { PRECISION = 4500, ACCUMULATOR_BITS = 4352, ACCUMULATOR_SCALE = 2176 };

static mpfr_t value, want, got, other;
static const char *hex, *shortest, *hexadecimal;
static char printed[4096];

/* In the order of the LASTBIT_ROUND_ constants. */
static const mpfr_rnd_t modes[] = {MPFR_RNDN, MPFR_RNDD, MPFR_RNDU, MPFR_RNDZ};

static void load(void *out, size_t size) {
    if (!CHECK(strlen(hex) == 2 * size)) return;
    for (size_t i = 0; i < size; ++i) CHECK(sscanf(hex + 2 * i, "%2hhx", (unsigned char *)out + i) == 1);
}

/* The first limb alone gives a zero its sign. */
static mpfr_ptr sum_of_limbs(mpfr_ptr sum, const void *number, size_t size) {
    double limbs[4];
    memcpy(limbs, number, size);
    mpfr_set_d(sum, limbs[0], MPFR_RNDN);
    for (size_t k = 1; k < size / sizeof *limbs; ++k)
        if (limbs[k] != 0) mpfr_add_d(sum, sum, limbs[k], MPFR_RNDN);
    return sum;
}
#define EXACT(sum, x) sum_of_limbs(sum, &(x), sizeof(x))

static int same(mpfr_srcptr a, mpfr_srcptr b) {
    return mpfr_nan_p(a) ? mpfr_nan_p(b) : mpfr_equal_p(a, b) && !mpfr_signbit(a) == !mpfr_signbit(b);
}

static int same_double(double a, double b) { return isnan(a) ? isnan(b) : memcmp(&a, &b, sizeof a) == 0; }

/* Whether `got` is `want` to so many bits, or to a few of the least subnormal numbers. It overwrites `got`. */
static int agrees(int bits) {
    if (!mpfr_number_p(want) || !mpfr_number_p(got)) return same(want, got);
    mpfr_sub(got, got, want, MPFR_RNDN);
    return mpfr_zero_p(got) || mpfr_get_exp(got) < -1068 || (!mpfr_zero_p(want) && mpfr_get_exp(got) <= mpfr_get_exp(want) - bits);
}

#define PRINTS_THE_TEXTS(p, x) \
    (p##_format(printed, sizeof printed, "%r", x) > 0 && strcmp(printed, shortest) == 0 && \
     p##_format(printed, sizeof printed, "%a", x) > 0 && strcmp(printed, hexadecimal) == 0)

/* `y` uses all its limbs. It has the sign of `x` and is below 1 in size, so that nothing overflows. */
#define REAL(p, bits) \
    static void check_##p(void) { \
        p##_t x, read, result; \
        load(&x, sizeof x); \
        EXACT(value, x); \
        CHECK(mpfr_set_str(got, hexadecimal, 0, MPFR_RNDN) == 0 && same(got, value)); \
        CHECK(p##_parse(hexadecimal, NULL, &read) == LASTBIT_OK && same(EXACT(got, read), value)); \
        CHECK(p##_parse(shortest, NULL, &read) == LASTBIT_OK && same(EXACT(got, read), value)); \
        CHECK(PRINTS_THE_TEXTS(p, x)); \
        CHECK(p##_cmp(x, read) == (mpfr_nan_p(value) ? LASTBIT_UNORDERED : 0)); \
        CHECK(same_double(p##_to_double_down(x), mpfr_get_d(value, MPFR_RNDD))); \
        result = p##_renormalize(x), CHECK(mpfr_nan_p(value) || mpfr_equal_p(EXACT(got, result), value)); \
        const p##_t y = p##_copysign(p##_ln2(), x), inverse = p##_d_div(1, y); \
        mpfr_sub(want, value, EXACT(other, y), MPFR_RNDN); \
        result = p##_sub(x, y), EXACT(got, result), CHECK(agrees(bits)); \
        mpfr_mul(want, value, other, MPFR_RNDN); \
        result = p##_mul(x, y), EXACT(got, result), CHECK(agrees(bits)); \
        p##_mul_n(1, &x, &y, &result), EXACT(got, result), CHECK(agrees(bits)); \
        mpfr_div(want, value, EXACT(other, inverse), MPFR_RNDN); \
        result = p##_div(x, inverse), EXACT(got, result), CHECK(agrees(bits)); \
        mpfr_cbrt(want, value, MPFR_RNDN); \
        result = p##_cbrt(x), EXACT(got, result), CHECK(agrees(bits)); \
    }
REAL(dd, 100)
REAL(qd, 200)
REAL(q50, 190)

/* `end` is an endpoint of three quarters of an interval, and `before` was that endpoint. `outward` is its side, -1 or 1. */
static int is_three_quarters(dd_t end, dd_t before, int outward) {
    mpfr_mul_d(want, EXACT(value, before), 0.75, MPFR_RNDN);
    return mpfr_cmp(EXACT(got, end), want) * outward >= 0 && agrees(100);
}

static int same_endpoints(ddi_t x, ddi_t y) {
    return mpfr_equal_p(EXACT(want, x.lo), EXACT(got, y.lo)) && mpfr_equal_p(EXACT(want, x.hi), EXACT(got, y.hi));
}

static void check_ddi(void) {
    ddi_t x, read;
    load(&x, sizeof x);
    CHECK(ddi_parse(hexadecimal, NULL, &read) == LASTBIT_OK && same_endpoints(read, x));
    CHECK(PRINTS_THE_TEXTS(ddi, x));
    CHECK(ddi_is_empty(x) == mpfr_greater_p(EXACT(want, x.lo), EXACT(got, x.hi)));
    /* Decimal text is rounded outward when it is written and again when it is read. That takes the largest dd to infinity. */
    CHECK(ddi_parse(shortest, NULL, &read) == LASTBIT_OK);
    CHECK(mpfr_lessequal_p(EXACT(got, read.lo), EXACT(want, x.lo)) && agrees(100));
    CHECK(mpfr_greaterequal_p(EXACT(got, read.hi), EXACT(want, x.hi)) && (x.hi.hi == DBL_MAX || agrees(100)));
    const ddi_t product = ddi_mul(x, ddi_from_double(0.75));
    CHECK(is_three_quarters(product.lo, x.lo, -1) && is_three_quarters(product.hi, x.hi, 1));
}

static mpfr_ptr value_of_f80(mpfr_ptr out, f80_t x) {
    const int field = x.sign_exponent & 0x7fff;
    mpfr_set_ui_2exp(out, x.significand, (field ? field : 1) - 16383 - 63, MPFR_RNDN);
    if (field == 0x7fff) mpfr_set_d(out, x.significand << 1 ? NAN : INFINITY, MPFR_RNDN);
    mpfr_setsign(out, out, x.sign_exponent >> 15, MPFR_RNDN);
    return out;
}

static void check_f80(void) {
    f80_t x;
    memset(&x, 0xa5, sizeof x); /* stored padding may hold anything */
    load(&x, 10);
    value_of_f80(value, x);
    CHECK(PRINTS_THE_TEXTS(dd, f80_to_dd(x)));
    MPFR_DECL_INIT(root, 64);
    for (int rounding = 0; rounding < 4; ++rounding) {
        CHECK(same_double(f80_to_double(x, rounding, NULL), mpfr_get_d(value, modes[rounding])));
        mpfr_cbrt(root, value, modes[rounding]);
        CHECK(same(root, value_of_f80(got, f80_cbrt(x, rounding, NULL))));
    }
}

static mpfr_ptr value_of_sum(mpfr_ptr out, const exact_accumulator_t *sum) {
    mpz_t integer;
    mpz_init(integer);
    mpz_import(integer, ACCUMULATOR_BITS / 64, -1, 8, 0, 0, sum->words);
    if (mpz_tstbit(integer, ACCUMULATOR_BITS - 1)) mpz_cdiv_r_2exp(integer, integer, ACCUMULATOR_BITS);
    mpfr_set_z_2exp(out, integer, -ACCUMULATOR_SCALE, MPFR_RNDN);
    mpz_clear(integer);
    return out;
}

static void check_exact(void) {
    static exact_accumulator_t previous;
    exact_accumulator_t sum;
    load(&sum, sizeof sum);
    const exact_accumulator_t stored = sum;
    value_of_sum(value, &sum);
    qd_t rounded = {{0}};
    exact_to_qd(&sum, LASTBIT_ROUND_TOWARD_ZERO, &rounded);
    CHECK(PRINTS_THE_TEXTS(qd, rounded));
    for (int rounding = 0; rounding < 4; ++rounding) {
        double result;
        const double right = mpfr_get_d(value, modes[rounding]);
        const int status = exact_to_double(&sum, rounding, &result);
        CHECK(isinf(right) ? status == LASTBIT_ERROR_OVERFLOW : status == LASTBIT_OK && result == right);
    }

    /* The least product, then an array that is long enough for the fastest method, then another stored sum. */
    CHECK(exact_add_product(&sum, 5e-324, 5e-324) == LASTBIT_OK);
    mpfr_set_ui_2exp(other, 1, -2148, MPFR_RNDN);
    mpfr_add(value, value, other, MPFR_RNDN);
    CHECK(same(value_of_sum(got, &sum), value));
    double terms[2000];
    for (int i = 0; i < 2000; ++i) mpfr_add_d(value, value, terms[i] = (i % 3 - 1.1) / (i + 1), MPFR_RNDN);
    CHECK(exact_add_array(&sum, 2000, terms) == LASTBIT_OK && same(value_of_sum(got, &sum), value));
    mpfr_add(value, value, value_of_sum(other, &previous), MPFR_RNDN);
    CHECK(exact_merge(&sum, &previous) == LASTBIT_OK && same(value_of_sum(got, &sum), value));
    previous = stored;
}

int main(int argc, char **argv) {
    struct {
        const char *name;
        void (*check)(void);
        int rows;
    } types[] = {{"dd", check_dd, 0},   {"qd", check_qd, 0},   {"q50", check_q50, 0},
                 {"ddi", check_ddi, 0}, {"f80", check_f80, 0}, {"exact", check_exact, 0}};
    const int count = sizeof types / sizeof *types;
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (!CHECK(file)) return 1;
    mpfr_inits2(PRECISION, value, want, got, other, (mpfr_ptr)0);
    static char line[16384];
    for (int number = 1; fgets(line, sizeof line, file); ++number) {
        if (line[0] == '#') continue;
        const char *name = strtok(line, "\t");
        hex = strtok(NULL, "\t"), shortest = strtok(NULL, "\t"), hexadecimal = strtok(NULL, "\n");
        const long failures = check_failures;
        int type = 0;
        while (type < count && strcmp(name, types[type].name) != 0) ++type;
        if (CHECK(type < count && hexadecimal)) types[type].check(), ++types[type].rows;
        if (check_failures != failures) fprintf(stderr, "in line %d of %s\n", number, argv[1]);
    }
    for (int type = 0; type < count; ++type) CHECK(types[type].rows > 0);
    return check_status();
}
