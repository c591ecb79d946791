/* Prints stored.txt when linked with the first release. `make test-released` does that, and compares the two. */
#include <lastbit.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define COUNT(array) (sizeof array / sizeof *array)
#define MUST(call) ((call) == LASTBIT_OK ? (void)0 : abort())

static char shortest[4096], hexadecimal[4096];

/* `prefix##_format` sets both texts. */
#define FORMAT(prefix, x) \
    (prefix##_format(shortest, sizeof shortest, "%r", x), prefix##_format(hexadecimal, sizeof hexadecimal, "%a", x))

static void row(const char *type, const void *value, size_t size) {
    printf("%s\t", type);
    for (size_t i = 0; i < size; ++i) printf("%02x", ((const unsigned char *)value)[i]);
    printf("\t%s\t%s\n", shortest, hexadecimal);
}

static const double doubles[] = {0.0, -0.0, 1, -0.1, 5e-324, -DBL_MIN, DBL_MAX, INFINITY, -INFINITY, NAN, -NAN};

/* Each sum has limbs that are far apart, subnormal, of opposite signs, or exactly half a unit of the limb before. */
static const double terms[][4] = {
    {1, 5e-324},
    {-1e300, 1e-300},
    {0x1p1000, -0x1p300, 0x1p-400, -5e-324},
    {0x1.8p-1000, 0x1.23p-1060},
    {1, 0x1p-53, 0x1p-106, 0x1p-159},
    {1, -0x1p-54, -0x1p-108, -0x1p-162},
    {2, -0x1p-200},
    {0x1.fffffffffffffp0, 0x1.fffffffffffffp-54, 0x1.fffffffffffffp-108, 0x1.fffffffffffffp-162},
    {1, 0x1p-50, 0x1p-100, 0x1p-150},
};

static const char *const texts[] = {"0.1", "-1e-300", "1e-310", "6.02214076e23", "1e308", "9007199254740993"};

/* Arithmetic leaves one q50 value in several forms, so the last loop stores the result of each operation as it is. */
#define REALS(p) \
    static void put_##p(p##_t x) { FORMAT(p, x), row(#p, &x, sizeof x); } \
    static void all_##p(void) { \
        for (size_t i = 0; i < COUNT(doubles); ++i) put_##p(p##_from_double(doubles[i])); \
        for (size_t i = 0; i < COUNT(terms); ++i) { \
            p##_t sum = p##_from_double(terms[i][0]); \
            for (int k = 1; k < 4; ++k) sum = p##_add_d(sum, terms[i][k]); \
            put_##p(sum); \
        } \
        p##_t x; \
        for (size_t i = 0; i < COUNT(texts); ++i) MUST(p##_parse(texts[i], NULL, &x)), put_##p(x); \
        const p##_t one = p##_from_double(1), third = p##_div_d(one, 3), top = p##_max(); \
        const p##_t edges[] = {top, p##_neg(top), p##_add_d(top, 0x1p800), p##_mul(p##_mul(top, third), p##_from_double(2.999)), \
                               p##_mul_d(top, 2), p##_neg(one), p##_sub(third, third), p##_sqrt(p##_neg(one)), \
                               p##_mul_d(third, 3), p##_sqr(p##_sqrt(p##_from_double(2))), p##_ldexp(third, -1000), \
                               p##_from_uint64(UINT64_MAX), p##_epsilon()}; \
        for (size_t i = 0; i < COUNT(edges); ++i) put_##p(edges[i]); \
        x = p##_pi(); \
        for (int i = 1; i <= 4; ++i) { \
            put_##p(x = p##_mul(x, p##_e())); \
            put_##p(p##_sub_d(x, p##_to_double(x))); \
            put_##p(x = p##_div(p##_from_double(-7 * i), x)); \
            put_##p(p##_exp(p##_mul_d(x, 20))); \
        } \
    }
REALS(dd)
REALS(qd)
REALS(q50)

static void put_ddi(ddi_t x) { FORMAT(ddi, x), row("ddi", &x, sizeof x); }

static void all_ddi(void) {
    const char *const intervals[] = {"[empty]", "[entire]", "[0.1,]", "[,-1e300]", "[-0, 0]", "0.1", "[-2, 3]", "1e-320", "1e-400"};
    ddi_t x;
    for (size_t i = 0; i < COUNT(intervals); ++i) MUST(ddi_parse(intervals[i], NULL, &x)), put_ddi(x), put_ddi(ddi_neg(x));
    const ddi_t one = ddi_from_double(1), top = ddi_from_dd(dd_max());
    const ddi_t results[] = {ddi_pi(), ddi_div(one, ddi_from_double(3)), ddi_add(one, ddi_from_double(5e-324)), top,
                             ddi_add(top, top), ddi_sin(ddi_pi()), ddi_log(ddi_hull(one, ddi_neg(one))), ddi_sqrt(ddi_neg(one))};
    for (size_t i = 0; i < COUNT(results); ++i) put_ddi(results[i]);
}

static void put_f80(f80_t x) { FORMAT(dd, f80_to_dd(x)), row("f80", &x, 10); }

static void all_f80(void) {
    for (size_t i = 0; i < COUNT(doubles); ++i) put_f80(f80_from_double(doubles[i]));
    /* The last four give a large number, a subnormal one, the least one and the largest one. */
    const double powers[] = {1, -0.3, 700, 11356, -11380, -20000, 20000};
    for (size_t i = 0; i < COUNT(powers); ++i)
        put_f80(f80_exp(f80_from_double(powers[i]), powers[i] < 0 ? LASTBIT_ROUND_UP : LASTBIT_ROUND_DOWN, NULL));
    put_f80(f80_log(f80_from_double(-1), LASTBIT_ROUND_NEAREST, NULL));
    put_f80(f80_from_dd(dd_neg(dd_pi()), LASTBIT_ROUND_NEAREST, NULL, NULL));
}

static void put_exact(const exact_accumulator_t *sum) {
    qd_t rounded = {{0}};
    exact_to_qd(sum, LASTBIT_ROUND_TOWARD_ZERO, &rounded);
    FORMAT(qd, rounded), row("exact", sum, sizeof *sum);
}

/* One accumulator, after each step. */
static void all_exact(void) {
    exact_accumulator_t sum;
    MUST(exact_clear(&sum)), put_exact(&sum);
    /* A borrow through all the higher words, and then words of all ones, through which the next carry must run. */
    MUST(exact_add_product(&sum, -5e-324, 5e-324)), put_exact(&sum);
    MUST(exact_add(&sum, 0x1p1000)), put_exact(&sum);
    /* Beyond the range of double, and back by cancellation. */
    MUST(exact_add_product(&sum, DBL_MAX, -DBL_MAX)), put_exact(&sum);
    MUST(exact_add_product(&sum, DBL_MAX, DBL_MAX)), MUST(exact_add(&sum, -0x1p1000)), MUST(exact_add(&sum, 0.1)), put_exact(&sum);

    static double many[3000];
    for (size_t i = 0; i < COUNT(many); ++i) many[i] = ldexp((i % 2 ? -1.0 : 1.0) / (double)(i + 1), (int)(i % 400) - 200);
    MUST(exact_add_array(&sum, COUNT(many), many)), put_exact(&sum);
    MUST(exact_add_dot(&sum, COUNT(many) - 1, many, many + 1)), MUST(exact_merge(&sum, &sum)), put_exact(&sum);
    /* An infinity or a NaN is refused, and so is never stored. */
    if (exact_add(&sum, NAN) == LASTBIT_OK || exact_add_array(&sum, COUNT(doubles), doubles) == LASTBIT_OK) abort();
    put_exact(&sum);
}

int main(void) {
    puts("# Format version 1, as the first release wrote it. Generated by write_stored.c; no line may change.");
    puts("# Columns: the type, its bytes in memory, its %r text and its %a text.");
    puts("# An f80 has 10 bytes and the texts of f80_to_dd. An accumulator has the texts of exact_to_qd, toward zero.");
    all_dd(), all_qd(), all_q50(), all_ddi(), all_f80(), all_exact();
    return 0;
}
