/* A program that sees only frozen.h, and is linked with the stand-ins that it makes. */
#include "check.h"
#include "frozen.h"

#include <math.h>
#include <string.h>

static const dd_t zero = {0, 0}, one = {1, 0}, three = {3, 0}, tiny = {0x1p-80, 0};
static const qd_t two = {{2}};
static char text[100];

static int is(dd_t x, double hi, double lo) { return x.hi == hi && x.lo == lo; }

static int prints(qd_t x, const char *digits) {
    return qd_format(text, sizeof text, "%.50f", x) == (int)strlen(digits) && strcmp(text, digits) == 0;
}

static int is_root_of_two(qd_t x) { return prints(x, "1.41421356237309504880168872420969807856967187537695"); }

static void numbers(void) {
    CHECK(is(dd_mul_d(dd_add(one, tiny), 3), 3, 0x3p-80));
    CHECK(dd_cmp(one, three) == -1 && dd_cmp(one, (dd_t){NAN, 0}) == UNORDERED);
    CHECK(is_root_of_two(qd_sqrt(two)));
    CHECK(prints(qd_from_q50(q50_exp((q50_t){{1}})), "2.71828182845904523536028747135266249775724709369996"));
    dd_t x;
    const char *end;
    CHECK(dd_parse("0.1 m", &end, &x) == OK && is(x, 0.1, -0x1.999999999999ap-58) && strcmp(end, " m") == 0);
    CHECK(dd_parse("m", &end, &x) == ERROR_NO_NUMBER);
    ddi_format(text, sizeof text, "%.20f", ddi_div((ddi_t){one, one}, (ddi_t){three, three}));
    CHECK(strcmp(text, "[0.33333333333333333333, 0.33333333333333333334]") == 0);
}

static void long_doubles(void) {
    unsigned flags = 0;
    const f80_t unit = {UINT64_C(1) << 63, 0x3fff}, e = f80_exp(unit, ROUND_DOWN, &flags);
    CHECK(e.significand == 0xadf85458a2bb4a9a && e.sign_exponent == 0x4000 && flags == FLAG_INEXACT);
    CHECK(cr_logl(2) == 0.693147180559945309417232121458L && rsqrtl(2) == 0.707106781186547524400844362105L);
}

static void arrays(void) {
    const dd_t a[] = {one, tiny, three, zero};
    dd_t c[4] = {zero};
    CHECK(is(dd_sum(2, a, 1), 1, 0x1p-80));
    CHECK(dd_gemm('N', 'T', 2, 2, 2, one, a, 2, a, 2, zero, c, 2) == OK && is(c[0], 10, 0) && is(c[1], 0x1p-80, 0));

    exact_accumulator_t sum = {{0}};
    const double terms[] = {1e300, 1, -1e300, 1e-300};
    for (int i = 0; i < 4; ++i) CHECK(exact_add(&sum, terms[i]) == OK);
    double rounded, expansion[2];
    size_t length;
    CHECK(exact_add(&sum, INFINITY) == ERROR_NOT_FINITE);
    CHECK(exact_to_double(&sum, ROUND_NEAREST, &rounded) == OK && rounded == 1);
    CHECK(exact_to_double(&sum, ROUND_UP, &rounded) == OK && rounded == 1 + 0x1p-52);
    CHECK(expansion_from_doubles(4, terms, expansion, 1, &length) == ERROR_SHORT_BUFFER);
    CHECK(expansion_from_doubles(4, terms, expansion, 2, &length) == OK && length == 2 && expansion[0] + expansion[1] == 1);
}

/* The first point lies to the left of the line through the others, by less than plain arithmetic can tell. */
static void geometry(void) {
    const double a[] = {0.5, 0.5 + 0x1p-53}, b[] = {12, 12}, c[] = {24, 24};
    const float af[] = {0.5f, 0.5f + 0x1p-24f}, bf[] = {12, 12}, cf[] = {24, 24};
    CHECK(pred_orient2d(a, b, c) > 0 && orient2d(a, c, b) < 0 && _Z8orient2dPKfS0_S0_(af, bf, cf) > 0);
    double sum[2];
    CHECK(grow_expansion(1, b, 0x1p-80, sum) == 2 && sum[0] == 0x1p-80 && sum[1] == 12);
}

static void qd_replacement(void) {
    double sum[2];
    c_dd_add((const double[]){1, 0}, (const double[]){0x1p-80, 0}, sum);
    CHECK(sum[0] == 1 && sum[1] == 0x1p-80 && is(lastbit_compat_dd_add(one, tiny), 1, 0x1p-80));
    CHECK(is_root_of_two(_Z4sqrtRK7qd_real(&two)) && is_root_of_two(__qdmodule_MOD_qdsqrt(&two)));
    dd_t pi;
    _ZN7dd_realC1EPKc(&pi, "3.14159265358979323846264338327950288");
    CHECK(is(_ZN7dd_real3_piE, pi.hi, pi.lo) && is(pi, 0x1.921fb54442d18p+1, 0x1.1a62633145c07p-53));
}

int main(void) {
    numbers(), long_doubles(), arrays(), geometry(), qd_replacement();
    return check_status();
}
