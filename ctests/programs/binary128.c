/* The f128_ functions, and the cr_ ones where the compiler has the type: values, exceptions and errno against MPFR, in
 * every rounding mode and with flush-to-zero. Then the conversions.
 * ctest-flags: -frounding-math */
#define _DEFAULT_SOURCE /* for signgam */
#include "binary128.h"

#include <errno.h>
#include <fenv.h>
#include <lastbit.h>
#include <math.h>

#include "check.h"
#include "enter.h"
#include "long_double_functions.h"

#define COUNT(array) ((int)(sizeof array / sizeof *array))
#define SIGN ((uint64_t)1 << 63)

#ifdef LASTBIT_HAS_FLOAT128
#define IF_NATIVE(...) __VA_ARGS__

static lastbit_float128_t native(f128_t x) {
    lastbit_float128_t result;
    memcpy(&result, &x, sizeof x);
    return result;
}

static f128_t words(lastbit_float128_t x) {
    f128_t result;
    memcpy(&result, &x, sizeof x);
    return result;
}
#else
#define IF_NATIVE(...)
#endif

/* Each function with two arguments, whatever it needs. */
typedef struct {
    const char *name;
    int arity;
    f128_t (*f128)(f128_t, f128_t, int, unsigned *);
    int (*mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    IF_NATIVE(lastbit_float128_t (*cr)(lastbit_float128_t, lastbit_float128_t);)
} function;

#define WIDEN(name, oracle)                                                                                        \
    IF_NATIVE(static lastbit_float128_t name##_cr(lastbit_float128_t x, lastbit_float128_t y) {                    \
        return (void)y, cr_##name##f128(x);                                                                        \
    })                                                                                                             \
    static f128_t name##_f128(f128_t x, f128_t y, int mode, unsigned *flags) { return (void)y, f128_##name(x, mode, flags); } \
    static int name##_mpfr(mpfr_ptr r, mpfr_srcptr x, mpfr_srcptr y, mpfr_rnd_t mode) { return (void)y, oracle(r, x, mode); }
EACH_UNARY(WIDEN) WIDEN(sqrt, mpfr_sqrt)

#define UNARY(name, oracle) {#name, 1, name##_f128, name##_mpfr, IF_NATIVE(name##_cr)},
#define BINARY(name, oracle) {#name, 2, f128_##name, oracle, IF_NATIVE(cr_##name##f128)},
static const function functions[] = {EACH_UNARY(UNARY) UNARY(sqrt, mpfr_sqrt) EACH_BINARY(BINARY)};

static const function *named(const char *name) {
    const function *f = functions;
    while (strcmp(f->name, name) != 0) ++f;
    return f;
}

/* The flags are LASTBIT_FLAG_* bits. */
typedef struct {
    f128_t value;
    unsigned flags;
    int error;
} outcome;

/* What the calls since `enter` gave. */
static outcome leave(f128_t value) {
    const int raised = fetestexcept(EXCEPTIONS);
    outcome result = {value, 0, errno};
    set_fp_controls(usual_controls);
    if (raised & FE_INVALID) result.flags |= LASTBIT_FLAG_INVALID;
    if (raised & FE_DIVBYZERO) result.flags |= LASTBIT_FLAG_DIVIDE_BY_ZERO;
    if (raised & FE_OVERFLOW) result.flags |= LASTBIT_FLAG_OVERFLOW;
    if (raised & FE_UNDERFLOW) result.flags |= LASTBIT_FLAG_UNDERFLOW;
    if (raised & FE_INEXACT) result.flags |= LASTBIT_FLAG_INEXACT;
    return result;
}

static int is_silent(outcome a) { return a.flags == 0 && a.error == UNTOUCHED; }

static inline int agree(outcome a, outcome b) { return f128_same_value(a.value, b.value) && a.flags == b.flags && a.error == b.error; }

static outcome expected(const function *f, f128_t x, f128_t y, int mode) {
    outcome right = {{0, 0}, 0, UNTOUCHED};
    MPFR_DECL_INIT(a, 113);
    MPFR_DECL_INIT(b, 113);
    MPFR_DECL_INIT(r, 113);
    f128_to_big(a, x), f128_to_big(b, f->arity == 2 ? y : x);
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(-16493);
    mpfr_set_emax(16384);
    mpfr_clear_flags();
    int ternary = f->mpfr(r, a, b, mpfr_modes[mode]);
    const int tiny = mpfr_zero_p(r) || (mpfr_regular_p(r) && mpfr_get_exp(r) < -16381);
    ternary = mpfr_subnormalize(r, ternary, mpfr_modes[mode]);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    if (ternary) right.flags = LASTBIT_FLAG_INEXACT | (tiny ? LASTBIT_FLAG_UNDERFLOW : 0);
    if (mpfr_overflow_p()) right.flags |= LASTBIT_FLAG_OVERFLOW;
    if (mpfr_divby0_p()) right.flags = LASTBIT_FLAG_DIVIDE_BY_ZERO;
    if (right.flags & ~LASTBIT_FLAG_INEXACT) right.error = ERANGE;
    if (mpfr_nan_p(r) && !mpfr_nan_p(a) && !mpfr_nan_p(b)) right.flags = LASTBIT_FLAG_INVALID, right.error = EDOM;
    /* MPFR has +inf for rsqrt(-0), and IEEE 754 -inf. */
    if (f->f128 == rsqrt_f128 && mpfr_zero_p(a)) mpfr_copysign(r, r, a, MPFR_RNDN);
    right.value = f128_of_big(r);
    return right;
}

static void check_call(const function *f, f128_t x, f128_t y, int mode, int flush, outcome right) {
    unsigned flags = ~0u;
    enter((mode + 1) % 4, flush);
    const outcome plain = leave(f->f128(x, y, mode, &flags));
    int passed = CHECK(f128_same_value(plain.value, right.value) && flags == right.flags && is_silent(plain));
#ifdef LASTBIT_HAS_FLOAT128
    enter(mode, flush);
    const outcome ours = leave(words(f->cr(native(x), native(y))));
    passed &= CHECK(agree(ours, right) && f128_same_bits(ours.value, plain.value));
#endif
    if (!passed && check_failures < 40)
        fprintf(stderr, "  %s(%016llx %016llx, %016llx %016llx), mode %d, flush %d\n", f->name, (unsigned long long)x.high,
                (unsigned long long)x.low, (unsigned long long)y.high, (unsigned long long)y.low, mode, flush);
}

static void check(const function *f, f128_t x, f128_t y) {
    for (int mode = 0; mode < 4; ++mode) {
        const outcome right = expected(f, x, y, mode);
        check_call(f, x, y, mode, 0, right), check_call(f, x, y, mode, 1, right);
    }
}

static f128_t number(const char *text) {
    MPFR_DECL_INIT(x, 113);
    CHECK(mpfr_set_str(x, text, 0, MPFR_RNDN) == 0);
    return f128_of_big(x);
}

/* Knuth's linear congruential generator, of which the leading `count` bits are taken, at most 32. */
static uint64_t random_bits(int count) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state >> (64 - count);
}

static int between(int low, int high) { return low + (int)(random_bits(31) % (unsigned)(high - low + 1)); }

/* Of either sign. -16383 gives a subnormal number. */
static f128_t with_exponent(int exponent) {
    f128_t x = {random_bits(32) << 32, (uint64_t)(exponent + 16383) << 48};
    x.low |= random_bits(32), x.high |= random_bits(32) << 16, x.high |= random_bits(16), x.high |= random_bits(1) << 63;
    return x;
}

/* Those whose results are special, exact, or at an end of the range. */
static const char *const sizes[] = {"0", "0x1p-16494", "0x1.8p-16383", "0x1p-16382", "0x1.3p-120", "0.1", "0.5", "1", "1.7", "2", "3",
    "27", "106.6", "1760.5", "4940.3", "11356.6", "11420.1", "16383.5", "16495", "0x1.234p+120",
    "0x1.ffffffffffffffffffffffffffffp16383", "@inf@", "@nan@"};

static f128_t special_value(int i) {
    f128_t x = number(sizes[i / 2]);
    x.high ^= i % 2 ? SIGN : 0;
    return x;
}

static void check_values(const function *f) {
    for (int i = 0; i < 2 * COUNT(sizes); ++i)
        for (int j = 0; j < (f->arity == 2 ? 2 * COUNT(sizes) : 1); ++j) check(f, special_value(i), special_value(j));
    for (int i = 0; i < 60; ++i) {
        const f128_t x = with_exponent(i % 3 ? between(-3, 3) : between(-130, 14));
        check(f, x, with_exponent(between(-3, 3)));
    }
}

/* A NaN keeps its sign and payload. */
static void check_nans(const function *f) {
    const uint64_t quiet = (uint64_t)1 << 47;
    const f128_t nans[] = {{5, 0x7fff800000000000}, {0, 0xffffc00000000000}, {1, 0x7fff000000000000}, {0, 0xffff400000000000}};
    for (int i = 0; i < COUNT(nans); ++i)
        for (int position = 0; position < f->arity; ++position) {
            const f128_t other = number("0.75"), x = position ? other : nans[i], y = position ? nans[i] : other;
            const outcome right = {{nans[i].low, nans[i].high | quiet}, nans[i].high & quiet ? 0 : LASTBIT_FLAG_INVALID, UNTOUCHED};
            check_call(f, x, y, i, 0, right);
            CHECK(f128_same_bits(f->f128(x, y, i, NULL), right.value));
        }
}

/* sincos and lgamma_r give what the plain functions do, and signgam stays as it was. */
static void check_second_results(f128_t x, int mode) {
    MPFR_DECL_INIT(gamma, 113);
    f128_to_big(gamma, x);
    mpfr_gamma(gamma, gamma, MPFR_RNDN);
    const int right_sign = !mpfr_nan_p(gamma) && mpfr_signbit(gamma) ? -1 : 1;
    const outcome right = expected(named("lgamma"), x, x, mode);
    int sign = 0;
    unsigned flags;
    signgam = UNTOUCHED;
    CHECK(f128_same_value(f128_lgamma_r(x, &sign, mode, &flags), right.value) && sign == right_sign && flags == right.flags);
    CHECK(f128_same_value(f128_lgamma_r(x, NULL, mode, NULL), right.value));
#ifdef LASTBIT_HAS_FLOAT128
    sign = 0, enter(mode, 0);
    CHECK(agree(leave(words(cr_lgammaf128_r(native(x), &sign))), right) && sign == right_sign);
    enter(mode, 0);
    CHECK(agree(leave(words(cr_lgammaf128_r(native(x), NULL))), right));

    lastbit_float128_t sine, cosine;
    outcome both = expected(named("sin"), x, x, mode);
    const outcome second = expected(named("cos"), x, x, mode);
    both.flags |= second.flags;
    enter(mode, 0);
    cr_sincosf128(native(x), &sine, &cosine);
    CHECK(agree(leave(words(sine)), both) && f128_same_value(words(cosine), second.value));
    cr_sincosf128(native(x), NULL, NULL);
#endif
    CHECK(signgam == UNTOUCHED);
}

static void sum_limbs(mpfr_ptr sum, const void *value, size_t size) {
    double limbs[4] = {0};
    memcpy(limbs, value, size);
    mpfr_set_zero(sum, 1);
    for (int i = 0; i < 4; ++i) mpfr_add_d(sum, sum, limbs[i], MPFR_RNDN);
}

/* The sum of a value's limbs, rounded. */
static outcome rounded_sum(const void *value, size_t size, int mode) {
    MPFR_DECL_INIT(sum, 2200);
    MPFR_DECL_INIT(r, 113);
    outcome right = {{0, 0}, 0, UNTOUCHED};
    sum_limbs(sum, value, size);
    if (mpfr_set(r, sum, mpfr_modes[mode])) right.flags = LASTBIT_FLAG_INEXACT;
    right.value = f128_of_big(r);
    return right;
}
#define ROUNDED(value, mode) rounded_sum(&value, sizeof value, mode)
#define SAME(a, b) (memcmp(&a, &b, sizeof a) == 0)

/* Whether `distance` is within 4 of the sum's distance from the nearest boundary in 2^-64 ulp, and 0 only on it. */
static int is_distance(uint64_t distance, dd_t x, int mode) {
    MPFR_DECL_INIT(sum, 2200);
    MPFR_DECL_INIT(gap, 2200);
    MPFR_DECL_INIT(least, 2200);
    MPFR_DECL_INIT(point, 113);
    sum_limbs(sum, &x, sizeof x);
    mpfr_set(point, sum, MPFR_RNDD), mpfr_nextbelow(point), mpfr_set_inf(least, 1);
    for (int i = 0; i < 3; ++i) {
        mpfr_set(gap, point, MPFR_RNDN), mpfr_nextabove(point);
        if (mode == LASTBIT_ROUND_NEAREST) mpfr_add(gap, gap, point, MPFR_RNDN), mpfr_div_2ui(gap, gap, 1, MPFR_RNDN);
        mpfr_sub(gap, gap, sum, MPFR_RNDN);
        if (mpfr_cmpabs(gap, least) < 0) mpfr_abs(least, gap, MPFR_RNDN);
    }
    mpfr_mul_2si(least, least, 64 + 113 - mpfr_get_exp(sum), MPFR_RNDN);
    mpfr_set_uj(gap, distance, MPFR_RNDN), mpfr_sub(gap, gap, least, MPFR_RNDN);
    return mpfr_cmpabs_ui(gap, 4) <= 0 && (distance == 0) == (mpfr_zero_p(least) != 0);
}

static double random_double(int exponent) {
    const double significand = random_bits(2) ? ldexp((double)random_bits(32), -32) + ldexp((double)random_bits(20), -52) : 0;
    return ldexp(random_bits(1) ? 1 + significand : -1 - significand, exponent);
}

static void check_rounding_to_it(int mode) {
    const int exponent = between(-700, 1000), gap = random_bits(1) ? between(108, 118) : between(1, 260);
    const double head = random_double(exponent);
    const dd_t pair = {head, random_bits(3) ? random_double(exponent - gap) : 0};
    const qd_t four = qd_add_d(qd_renormalize((qd_t){{pair.hi, pair.lo, 0, 0}}), random_double(exponent - 190));
    const q50_t grid = q50_from_qd(four);
    const ddi_t around = ddi_from_qd(four);
    unsigned flags[3];
    uint64_t distance;
    f128_t bounds[2];
    enter(between(0, 3), mode % 2);
    const f128_t ours[] = {f128_from_dd(pair, mode, &flags[0], &distance), f128_from_qd(four, mode, &flags[1]),
                           f128_from_q50(grid, mode, &flags[2])};
    f128_from_ddi(around, &bounds[0], &bounds[1]), f128_from_ddi(around, NULL, NULL);
#ifdef LASTBIT_HAS_FLOAT128
    uint64_t same_distance;
    lastbit_float128_t lower, upper;
    CHECK(f128_same_bits(words(dd_to_float128(pair, mode, &same_distance)), ours[0]) && same_distance == distance);
    CHECK(f128_same_bits(words(qd_to_float128(four, mode)), ours[1]) && f128_same_bits(words(q50_to_float128(grid, mode)), ours[2]));
    ddi_to_float128(around, &lower, &upper), ddi_to_float128(around, NULL, NULL);
    CHECK(SAME(lower, bounds[0]) && SAME(upper, bounds[1]));
#endif
    CHECK(is_silent(leave(ours[0])));
    const outcome right[] = {ROUNDED(pair, mode), ROUNDED(four, mode), ROUNDED(grid, mode)};
    for (int i = 0; i < 3; ++i) CHECK(f128_same_bits(ours[i], right[i].value) && flags[i] == right[i].flags);
    CHECK(is_distance(distance, pair, mode));
    CHECK(f128_same_bits(bounds[0], ROUNDED(around.lo, LASTBIT_ROUND_DOWN).value));
    CHECK(f128_same_bits(bounds[1], ROUNDED(around.hi, LASTBIT_ROUND_UP).value));
}

static void check_rounding_from_it(int mode) {
    MPFR_DECL_INIT(big, 113);
    MPFR_DECL_INIT(short_big, 64);
    const f128_t x = with_exponent(between(-800, 1000));
    unsigned flags[2];
    enter(between(0, 3), mode % 2);
    const dd_t pair = f128_to_dd(x);
    const qd_t four = f128_to_qd(x);
    const q50_t grid = f128_to_q50(x);
    const ddi_t around = f128_to_ddi(x);
    const double narrow = f128_to_double(x, mode, &flags[0]);
    const f80_t extended = f128_to_f80(x, mode, &flags[1]);
    IF_NATIVE(const dd_t pair2 = dd_from_float128(native(x)); const qd_t four2 = qd_from_float128(native(x));)
    IF_NATIVE(const q50_t grid2 = q50_from_float128(native(x)); const ddi_t around2 = ddi_from_float128(native(x));)
    CHECK(is_silent(leave(x)));
    IF_NATIVE(CHECK(SAME(pair, pair2) && SAME(four, four2) && SAME(grid, grid2) && SAME(around, around2));)

    const outcome exact = {x, 0, UNTOUCHED};
    CHECK(agree(ROUNDED(four, mode), exact) && agree(ROUNDED(grid, mode), exact));
    const dd_t nearest = dd_from_qd(four);
    const ddi_t tightest = ddi_from_qd(four);
    CHECK(dd_eq(pair, nearest) && ddi_equal(around, tightest));
    f128_to_big(big, x);
    CHECK(narrow == mpfr_get_d(big, mpfr_modes[mode]) && flags[0] == LASTBIT_FLAG_INEXACT);
    CHECK(f128_same_bits(f128_from_double(narrow), ROUNDED(narrow, mode).value));
    mpfr_set(short_big, big, mpfr_modes[mode]);
    CHECK(f128_same_bits(f128_from_f80(extended), f128_of_big(short_big)) && flags[1] == LASTBIT_FLAG_INEXACT);
}

static void check_misuse(void) {
    const f128_t one = f128_from_double(1);
    const qd_t four = {{1, 0, 0, 0}};
    unsigned flags[5];
    uint64_t distance = 1;
    CHECK(f128_is_nan(f128_exp(one, 4, &flags[0])) && f128_is_nan(f128_pow(one, one, -1, NULL)));
    CHECK(f128_is_nan(f128_from_dd(dd_from_qd(four), 7, &flags[1], &distance)) && distance == 0);
    CHECK(f128_is_nan(f128_from_qd(four, 7, &flags[2])) && f128_is_nan(f128_from_f80(f128_to_f80(one, 7, &flags[3]))));
    CHECK(isnan(f128_to_double(one, 7, &flags[4])));
    for (int i = 0; i < COUNT(flags); ++i) CHECK(flags[i] == LASTBIT_FLAG_INVALID);
    IF_NATIVE(CHECK(f128_is_nan(words(qd_to_float128(four, 4))));)
}

int main(void) {
    usual_controls = fp_controls();
    for (const function *f = functions; f < functions + COUNT(functions); ++f) check_values(f), check_nans(f);
    for (int i = 0; i < 8 * COUNT(sizes); ++i) check_second_results(special_value(i / 4), i % 4);
    /* A result that rounds up to a power of two, and one that is a midpoint. */
    check(named("sqrt"), number("0x1.ffffffffffffffffffffffffffffp1"), number("0"));
    check(named("pow"), number("0x1.ffffffffffffffp0"), number("2"));
    for (int i = 0; i < 4000; ++i) check_rounding_to_it(i % 4), check_rounding_from_it(i % 4);
    check_misuse();
    return check_status();
}
