/* The cr_ functions of double: values, exceptions and errno against MPFR, in every rounding mode and with
 * flush-to-zero.
 * ctest-flags: -frounding-math */
#include <errno.h>
#include <fenv.h>
#include <lastbit.h>
#include <math.h>
#include <mpfr.h>

#include "check.h"
#include "enter.h"

#define REAL double
#define CR(name) cr_##name##f64
#include "cr_table.h"

#define COUNT(array) ((int)(sizeof array / sizeof *array))

typedef struct {
    double value;
    int flags, error;
} outcome;

static uint64_t bits_of(double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof x);
    return bits;
}

static double from_bits(uint64_t bits) {
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* Knuth's linear congruential generator, of which the leading `count` bits are taken. */
static uint64_t random_bits(int count) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state >> (64 - count);
}

static int between(int low, int high) { return low + (int)(random_bits(31) % (unsigned)(high - low + 1)); }

static double with_exponent(int exponent) {
    const double size = ldexp((double)(random_bits(52) | (uint64_t)1 << 52), exponent - 52);
    return random_bits(1) ? size : -size;
}

static double random_odd(int bits) { return (double)(random_bits(bits) | 1 | (uint64_t)1 << (bits - 1)); }

/* What the calls since `enter` gave. */
static outcome leave(double value) {
    const outcome result = {value, fetestexcept(EXCEPTIONS), errno};
    set_fp_controls(usual_controls);
    return result;
}

static int agree(outcome a, outcome b) {
    const int same = bits_of(a.value) == bits_of(b.value) || (a.value != a.value && b.value != b.value);
    return same && a.flags == b.flags && a.error == b.error;
}

static outcome expected(const function *f, double x, double y, int mode) {
    outcome right = {0, 0, UNTOUCHED};
    MPFR_DECL_INIT(a, 53);
    MPFR_DECL_INIT(b, 53);
    MPFR_DECL_INIT(r, 53);
    mpfr_set_d(a, x, MPFR_RNDN);
    mpfr_set_d(b, y, MPFR_RNDN);
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(-1073);
    mpfr_set_emax(1024);
    mpfr_clear_flags();
    int ternary = f->mpfr(r, a, b, mpfr_modes[mode]);
    const int tiny = mpfr_zero_p(r) || (mpfr_regular_p(r) && mpfr_get_exp(r) < -1021);
    ternary = mpfr_subnormalize(r, ternary, mpfr_modes[mode]);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    if (ternary) right.flags = FE_INEXACT | (tiny ? FE_UNDERFLOW : 0) | (mpfr_overflow_p() ? FE_OVERFLOW : 0);
    if (mpfr_divby0_p()) right.flags = FE_DIVBYZERO;
    if (right.flags & ~FE_INEXACT) right.error = ERANGE;
    if (mpfr_nan_p(r) && x == x && y == y) right.flags = FE_INVALID, right.error = EDOM;
    right.value = mpfr_get_d(r, MPFR_RNDN);
    /* MPFR has +inf for rsqrt(-0), and IEEE 754 -inf. */
    if (f->cr == rsqrt_cr && x == 0) right.value = copysign(right.value, x);
    return right;
}

static void check(const function *f, double x, double y) {
    for (int mode = 0; mode < 4; ++mode) {
        const outcome right = expected(f, x, f->arity == 2 ? y : 0, mode);
        for (int flush = 0; flush < 2; ++flush) {
            enter(mode, flush);
            const outcome ours = leave(f->cr(x, y));
            if (!CHECK(agree(ours, right)) && check_failures < 40)
                fprintf(stderr, "  %s(%a, %a), mode %d, flush %d: %a, flags %#x, errno %d\n", f->name, x, y, mode, flush,
                        ours.value, (unsigned)ours.flags, ours.error);
        }
    }
}

/* Also the doubles on either side of x. */
static void check_around(const function *f, double x, double y) {
    check(f, nextafter(x, -INFINITY), y), check(f, x, y), check(f, nextafter(x, INFINITY), y);
}

static const function *named(const char *name) {
    const function *f = functions;
    while (strcmp(f->name, name) != 0) ++f;
    return f;
}

/* Some results leave even the range of the 80-bit format. */
static void check_special_values(const function *f) {
    static const double sizes[] = {0, 0x1p-1074, 0x1.8p-1023, DBL_MIN - 0x1p-1074, DBL_MIN, 0x1p-600, 0x1.3p-70, 0x1p-53, 0x1p-27,
        0.5, 1 - 0x1p-53, 1, 1 + 0x1p-52, 2, 3, 4, 22, 23, 27, 38, 1000, 1074, 1075, 11390, 16446, 0x1p53 - 1, 1e22, DBL_MAX,
        INFINITY, NAN};
    for (int i = 0; i < 2 * COUNT(sizes); ++i)
        for (int j = 0; j < (f->arity == 2 ? 2 * COUNT(sizes) : 1); ++j)
            check(f, i % 2 ? -sizes[i / 2] : sizes[i / 2], j % 2 ? -sizes[j / 2] : sizes[j / 2]);
}

static void check_random_values(const function *f) {
    static const int ranges[][2] = {{-3, 3}, {-3, 3}, {-70, 11}, {-1074, 1023}, {-1074, -1018}, {1020, 1023}};
    for (int i = 0; i < 600; ++i) {
        const int *first = ranges[i % 6], *second = ranges[between(0, 5)];
        const double x = with_exponent(between(first[0], first[1]));
        check(f, x, with_exponent(between(second[0], second[1])));
    }
}

/* Inexact results whose nearest 80-bit number is a double or a midpoint of two: rounding that again would often err. */
static void check_double_rounding(const function *f) {
    for (int found = 0; found < 60;) {
        unsigned flags;
        const double x = with_exponent(between(-3, 3)), y = with_exponent(between(-3, 3));
        const f80_t wide = f->f80(f80_from_double(x), f80_from_double(y), LASTBIT_ROUND_NEAREST, &flags);
        if (flags == LASTBIT_FLAG_INEXACT && wide.significand % 0x400 == 0) check(f, x, y), ++found;
    }
}

/* Results near 2^power, where they overflow, turn subnormal or vanish. */
static void check_range_edge(double power) {
    check_around(named("exp2"), power, 0);
    check_around(named("exp10"), power * 0.30102999566398120, 0);
    const char *const natural[] = {"exp", "expm1", "sinh", "cosh"};
    for (int i = 0; i < COUNT(natural); ++i) check_around(named(natural[i]), power * 0.69314718055994531, 0);
    check_around(named("pow"), exp2(power / 3), 3);
    check_around(named("pow"), -exp2(power / -5), -5);
    check_around(named("atan2"), exp2(power / 2), exp2(power / -2));
    check_around(named("hypot"), exp2(power - 0.5), exp2(power - 0.5));
}

/* Where the error and gamma functions leave the range, are exact, have a pole or vanish. */
static void check_special_functions(void) {
    static const double erfc_edges[] = {5.86, 26.543258454250979, 27.213293210812949, 27.226017111108364};
    for (int i = 0; i < COUNT(erfc_edges); ++i) check_around(named("erfc"), erfc_edges[i], 0), check(named("erfc"), -erfc_edges[i], 0);
    check_around(named("erf"), 5.9215871957945074, 0);
    check_around(named("erf"), DBL_MIN * 0.88622692545275801, 0);
    check_around(named("sinpi"), DBL_MIN * 0.31830988618379067, 0);
    check_around(named("tgamma"), 171.62437695630272, 0);
    check_around(named("tgamma"), 0x1p-1024, 0);
    check_around(named("tgamma"), -0x1p-1024, 0);
    check_around(named("lgamma"), 2.5599833278516383e305, 0);
    check_around(named("lgamma"), -2.4570247382208006, 0);
    for (int halves = -372; halves <= 60; halves += halves < -338 || halves > -12 ? 1 : 37) {
        const char *const names[] = {"tgamma", "lgamma", "sinpi", "cospi"};
        for (int i = 0; i < COUNT(names); ++i) check_around(named(names[i]), halves / 2.0, 0);
    }
}

static void check_gamma_sign(double x, int mode) {
    int sign = 0;
    const outcome right = expected(named("lgamma"), x, 0, mode);
    enter(mode, 0);
    CHECK(agree(leave(cr_lgammaf64_r(x, &sign)), right) && sign == expected_gamma_sign(x));
    enter(mode, 0);
    CHECK(agree(leave(cr_lgammaf64_r(x, NULL)), right));
}

/* Results of about 53 bits: doubles, midpoints, and those with a bit or two more. Some are subnormal. */
static void check_exact_and_halfway_cases(void) {
    for (int i = 0; i < 300; ++i) {
        const int n = between(2, 9), bits = 54 / n + between(0, 1), scale = i % 3 ? 0 : -1075 / n + between(-1, 1);
        const double root = random_odd(bits), small = random_odd(between(2, 17));
        check(named("pow"), ldexp(i % 2 ? root : -root, scale), n);
        check(named("pow"), ldexp(root * root, 2 * scale), n / 2.0);
        check(named("cbrt"), ldexp(small * small * small, 3 * between(-358, 320)), 0);
        check(named("rsqrt"), ldexp(1, between(-1074, 1023)), 0);
        check(named("log2"), ldexp(1, between(-1074, 1023)), 0);
        check(named("exp2"), between(-1080, 1030), 0);
        /* The sides of a right triangle are p^2 - q^2, 2pq and p^2 + q^2. */
        const int64_t p = between(85000000, 97000000) | 1, q = between(15000000, 22000000) * 2;
        const int shift = i % 3 ? 0 : i % 2 ? -1074 : 970;
        check(named("hypot"), ldexp((double)(p * p - q * q), shift), ldexp((double)(2 * p * q), shift));
    }
    double ten = 1;
    for (int n = 0; n < 30; ++n, ten *= 10) check(named("exp10"), n, 0), check(named("log10"), ten, 0);
}

/* Results within 2^-100 of a double or a midpoint, and an argument very near a multiple of pi/2. */
static void check_hard_cases(void) {
    check(named("exp"), 0x1.9e9cbbfd6080bp-31, 0);
    check(named("exp"), 0x1.fffffffffffffp-53, 0);
    check(named("log"), 0x1.62a88613629b6p+678, 0);
    check(named("tan"), 0x1.dffffffffff1fp-22, 0);
    check(named("cos"), 0x1.6ac5b262ca1ffp+849, 0);
}

/* A NaN keeps its sign and payload. */
static void check_nans(const function *f) {
    const uint64_t quiet = (uint64_t)1 << 51, nans[] = {0x7ff8000000000005, 0xfffc000000000000, 0x7ff0000000000001, 0xfff4000000000000};
    for (int i = 0; i < COUNT(nans); ++i)
        for (int position = 0; position < f->arity; ++position) {
            const double nan = from_bits(nans[i]);
            enter(i, 0);
            const outcome ours = leave(position ? f->cr(0.75, nan) : f->cr(nan, 0.75));
            CHECK(bits_of(ours.value) == (nans[i] | quiet) && ours.error == UNTOUCHED);
            CHECK(ours.flags == (nans[i] & quiet ? 0 : FE_INVALID));
        }
}

static void check_sincos(double x, int mode) {
    double sine, cosine;
    outcome both = expected(named("sin"), x, 0, mode);
    const outcome second = expected(named("cos"), x, 0, mode);
    both.flags |= second.flags;
    enter(mode, 0);
    cr_sincosf64(x, &sine, &cosine);
    CHECK(agree(leave(sine), both) && (cosine == second.value || (cosine != cosine && sine != sine)));
    cr_sincosf64(x, NULL, NULL);
}

/* The distance from `sum` to the nearest point at which its rounding changes, in 2^-64 ulp. */
static void exact_distance(mpfr_ptr least, mpfr_srcptr sum, int mode) {
    MPFR_DECL_INIT(gap, 2200);
    const long exponent = mpfr_get_exp(sum) < -1021 ? -1021 : mpfr_get_exp(sum);
    double number = nextafter(mpfr_get_d(sum, MPFR_RNDD), -INFINITY);
    mpfr_set_inf(least, 1);
    for (int i = 0; i < 3; ++i, number = nextafter(number, INFINITY)) {
        mpfr_set_d(gap, number, MPFR_RNDN);
        mpfr_add_d(gap, gap, mode == LASTBIT_ROUND_NEAREST ? nextafter(number, INFINITY) : number, MPFR_RNDN);
        mpfr_div_2ui(gap, gap, 1, MPFR_RNDN);
        mpfr_sub(gap, gap, sum, MPFR_RNDN);
        if (mpfr_cmpabs(gap, least) < 0) mpfr_abs(least, gap, MPFR_RNDN);
    }
    mpfr_mul_2si(least, least, 64 + 53 - exponent, MPFR_RNDN);
}

static void check_rounding_of_pairs(void) {
    MPFR_DECL_INIT(sum, 2200);
    MPFR_DECL_INIT(right, 2200);
    for (int i = 0; i < 4000; ++i) {
        const int mode = between(0, 3), exponent = i % 4 ? between(-1000, 1020) : between(-1030, -1015);
        const int below = exponent - (i % 3 ? between(52, 56) : between(1, 200));
        const dd_t x = {random_bits(2) ? with_exponent(exponent) : ldexp(1, exponent),
                        random_bits(2) ? with_exponent(below) : ldexp(-1, below)};
        uint64_t distance;
        enter(i % 4, i % 5 == 0);
        const outcome ours = leave(dd_round_to_double(x, mode, &distance));
        mpfr_set_d(sum, x.hi, MPFR_RNDN);
        mpfr_add_d(sum, sum, x.lo, MPFR_RNDN);
        CHECK(agree(ours, (outcome){mpfr_get_d(sum, mpfr_modes[mode]), 0, UNTOUCHED}));
        exact_distance(right, sum, mode);
        CHECK((distance == 0) == (mpfr_zero_p(right) != 0));
        mpfr_sub_d(right, right, ldexp((double)(distance >> 32), 32), MPFR_RNDN);
        CHECK(fabs(mpfr_get_d(right, MPFR_RNDN) - (double)(distance & 0xffffffff)) <= 4);
    }
    const dd_t past_the_end = {DBL_MAX, 1}, cancelling = {1, -1}, infinite = {-INFINITY, 0};
    CHECK(dd_round_to_double(past_the_end, LASTBIT_ROUND_UP, NULL) == INFINITY);
    CHECK(dd_round_to_double(past_the_end, LASTBIT_ROUND_NEAREST, NULL) == DBL_MAX);
    CHECK(bits_of(dd_round_to_double(cancelling, LASTBIT_ROUND_DOWN, NULL)) == bits_of(-0.0));
    CHECK(dd_round_to_double(infinite, LASTBIT_ROUND_UP, NULL) == -INFINITY);
    const double refused = dd_round_to_double(cancelling, 4, NULL);
    CHECK(refused != refused);
}

int main(void) {
    usual_controls = fp_controls();
    static const double edges[] = {1023, 1024, 1025, -1022, -1022.5, -1023, -1050.3, -1074, -1074.5, -1075, -1076};
    static const double angles[] = {0, -0.0, 0x1p-1060, 0x1p-40, 1, -1e22, DBL_MAX, INFINITY, NAN};
    static const double gammas[] = {0, -0.0, -0x1p-1060, 1, 2.5, -0.5, -1, -1.5, -2.5, 0.5 - 0x1p52, DBL_MAX, -INFINITY, NAN};
    for (const function *f = functions; f < functions + COUNT(functions); ++f)
        check_special_values(f), check_random_values(f), check_double_rounding(f), check_nans(f);
    for (int i = 0; i < COUNT(edges); ++i) check_range_edge(edges[i]);
    for (int i = 0; i < 4 * COUNT(angles); ++i) check_sincos(angles[i / 4], i % 4);
    for (int i = 0; i < 4 * COUNT(gammas); ++i) check_gamma_sign(gammas[i / 4], i % 4);
    check_special_functions();
    check_exact_and_halfway_cases();
    check_hard_cases();
    check_rounding_of_pairs();
    return check_status();
}
