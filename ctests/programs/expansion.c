/* <lastbit/expansion.h> against MPFR, on arrays that end at a page which faults when touched. */
#include "geometry.h"

#include <lastbit.h>

static mpfr_t x, y, want, got;

typedef struct {
    size_t m, n;
    const double *e, *f;
} Operands;

enum { FROM_DOUBLES, COMPRESS, MONOTONIZE, GROW, ADD, SUB, SCALE, MUL, OPERATIONS };

static int apply(int operation, Operands in, double *out, size_t capacity, size_t *length) {
    switch (operation) {
    case FROM_DOUBLES: return expansion_from_doubles(in.m, in.e, out, capacity, length);
    case COMPRESS: return expansion_compress(in.m, in.e, out, capacity, length);
    case MONOTONIZE: return expansion_monotonize(in.m, in.e, out, capacity, length);
    case GROW: return expansion_grow(in.m, in.e, in.f[0], out, capacity, length);
    case ADD: return expansion_add(in.m, in.e, in.n, in.f, out, capacity, length);
    case SUB: return expansion_sub(in.m, in.e, in.n, in.f, out, capacity, length);
    case SCALE: return expansion_scale(in.m, in.e, in.f[0], out, capacity, length);
    default: return expansion_mul(in.m, in.e, in.n, in.f, out, capacity, length);
    }
}

/* Sets `want` to the result, and returns the documented room for it. */
static size_t expect(int operation, Operands in) {
    const size_t n = operation < GROW ? 0 : operation == GROW || operation == SCALE ? 1 : in.n;
    exact_value(x, in.m, in.e);
    exact_value(y, n, in.f);
    (operation >= SCALE ? mpfr_mul : operation == SUB ? mpfr_sub : mpfr_add)(want, x, y, MPFR_RNDN);
    const size_t room = operation == MONOTONIZE ? LASTBIT_EXPANSION_MAX_TERMS : operation >= SCALE ? 2 * in.m * n : in.m + n;
    return room ? room : 1;
}

static void check_arithmetic(int operation, Operands in) {
    const size_t room = expect(operation, in);
    size_t length = 99, short_length = 99;
    double *out = fenced(2, NULL, room * sizeof *out);
    CHECK(apply(operation, in, out, room, &length) == LASTBIT_OK && length <= room && expansion_is_valid(length, out));
    exact_value(got, length, out);
    CHECK(mpfr_equal_p(got, want));

    double buffer[LASTBIT_EXPANSION_MAX_TERMS] = {7};
    CHECK(apply(operation, in, buffer, length - 1, &short_length) == LASTBIT_ERROR_SHORT_BUFFER);
    CHECK(buffer[0] == 7 && short_length == 99);

    in.e = memcpy(buffer, in.e, in.m * sizeof *in.e);
    CHECK(apply(operation, in, buffer, length, &short_length) == LASTBIT_OK && short_length == length);
    CHECK(memcmp(buffer, out, length * sizeof *out) == 0);
}

/* The limbs are what GMP's constructor takes. */
static void check_limbs(Operands in, size_t size) {
    const size_t room = size == 4 ? LASTBIT_EXPANSION_MAX_LIMBS32 : LASTBIT_EXPANSION_MAX_LIMBS64;
    void *limbs = fenced(2, NULL, room * size);
    int sign, exponent;
    size_t length;
    CHECK((size == 4 ? expansion_to_limbs32(in.m, in.e, &sign, &exponent, limbs, room, &length)
                     : expansion_to_limbs64(in.m, in.e, &sign, &exponent, limbs, room, &length)) == LASTBIT_OK);
    mpz_t integer;
    mpz_init(integer);
    mpz_import(integer, length, -1, size, 0, 0, limbs);
    mpz_mul_si(integer, integer, sign);
    mpfr_set_z_2exp(got, integer, exponent, MPFR_RNDN);
    exact_value(x, in.m, in.e);
    CHECK(mpfr_equal_p(got, x));
    mpz_clear(integer);
}

static void check_queries(Operands in) {
    static const mpfr_rnd_t modes[] = {MPFR_RNDN, MPFR_RNDD, MPFR_RNDU, MPFR_RNDZ};
    const int rounding = random_int(LASTBIT_ROUND_NEAREST, LASTBIT_ROUND_TOWARD_ZERO);
    int sign = 7;
    double rounded = 7;
    exact_value(x, in.m, in.e);
    exact_value(y, in.n, in.f);
    CHECK(expansion_is_valid(in.m, in.e) == 1);
    CHECK(expansion_sign(in.m, in.e, &sign) == LASTBIT_OK && sign == mpfr_sgn(x));
    CHECK(expansion_compare(in.m, in.e, in.n, in.f, &sign) == LASTBIT_OK && sign == sign_of(mpfr_cmp(x, y)));
    CHECK(expansion_estimate(in.m, in.e) == mpfr_get_d(x, MPFR_RNDN));
    CHECK(expansion_to_double(in.m, in.e, rounding, &rounded) == LASTBIT_OK && rounded == mpfr_get_d(x, modes[rounding]));

    dd_t dd;
    qd_t qd;
    q50_t q50;
    CHECK(expansion_to_dd(in.m, in.e, LASTBIT_ROUND_NEAREST, &dd) == LASTBIT_OK);
    exact_value(got, 2, (double[]){dd.hi, dd.lo});
    mpfr_sub_d(y, x, mpfr_get_d(x, MPFR_RNDN), MPFR_RNDN);
    exact_value(want, 2, (double[]){mpfr_get_d(x, MPFR_RNDN), mpfr_get_d(y, MPFR_RNDN)});
    CHECK(mpfr_equal_p(got, want));
    CHECK(expansion_to_qd(in.m, in.e, LASTBIT_ROUND_UP, &qd) == LASTBIT_OK);
    CHECK(expansion_to_q50(in.m, in.e, LASTBIT_ROUND_DOWN, &q50) == LASTBIT_OK);
    exact_value(got, 4, qd.x);
    exact_value(want, 4, q50.x);
    CHECK(mpfr_lessequal_p(want, x) && mpfr_lessequal_p(x, got) && qd.x[0] - q50.x[0] <= fabs(qd.x[0]) * 0x1p-48);
}

static void refusals(void) {
    const double one = 1, huge[] = {DBL_MAX, DBL_MAX}, tiny = 0x1p-1074, bad[] = {1, NAN};
    double out[4] = {7};
    size_t length = 7;
    int sign = 7, exponent = 7;
    uint32_t limb = 7;
    for (int operation = 0; operation < OPERATIONS; ++operation) {
        const Operands fine = {1, 1, &one, &one};
        CHECK(apply(operation, (Operands){2, 1, bad, &one}, out, 4, &length) == LASTBIT_ERROR_NOT_FINITE);
        CHECK(apply(operation, (Operands){2, 1, huge, &one}, out, 4, &length) == LASTBIT_ERROR_OVERFLOW);
        CHECK(apply(operation, (Operands){1, 1, NULL, &one}, out, 4, &length) == LASTBIT_ERROR_NULL_POINTER);
        CHECK(apply(operation, (Operands){SIZE_MAX, 1, &one, &one}, out, 4, &length) == LASTBIT_ERROR_INVALID_ARGUMENT);
        CHECK(apply(operation, fine, NULL, 4, &length) == LASTBIT_ERROR_NULL_POINTER);
        CHECK(apply(operation, fine, out, 4, NULL) == LASTBIT_ERROR_NULL_POINTER);
    }
    CHECK(expansion_scale(1, &tiny, 0.5, out, 4, &length) == LASTBIT_ERROR_UNDERFLOW);
    CHECK(expansion_to_double(2, huge, LASTBIT_ROUND_NEAREST, out) == LASTBIT_ERROR_OVERFLOW);
    CHECK(expansion_to_double(1, &one, 4, out) == LASTBIT_ERROR_INVALID_ARGUMENT);
    CHECK(expansion_to_dd(1, &one, LASTBIT_ROUND_UP, NULL) == LASTBIT_ERROR_NULL_POINTER);
    CHECK(expansion_sign(2, bad, &sign) == LASTBIT_ERROR_NOT_FINITE);
    CHECK(expansion_to_limbs32(1, huge, &sign, &exponent, &limb, 1, &length) == LASTBIT_ERROR_SHORT_BUFFER);
    CHECK(expansion_to_limbs32(1, &one, NULL, &exponent, &limb, 1, &length) == LASTBIT_ERROR_NULL_POINTER);
    CHECK(out[0] == 7 && length == 7 && sign == 7 && exponent == 7 && limb == 7);
    CHECK(!expansion_is_valid(2, huge) && !expansion_is_valid(1, NULL) && expansion_is_valid(0, NULL));
    CHECK(isnan(expansion_estimate(1, NULL)) && expansion_estimate(2, huge) == INFINITY);
}

int main(void) {
    mpfr_inits2(SUM_BITS, x, y, want, got, (mpfr_ptr)0);
    for (int round = 0; round < 4000; ++round) {
        double e[8], f[8];
        Operands in;
        in.m = (size_t)random_expansion(e, random_int(0, 8), random_int(-100, 500), -537, 53);
        in.n = (size_t)random_expansion(f, random_int(1, 8), random_int(-100, 500), -537, 53);
        in.e = fenced(0, e, in.m * sizeof *e);
        in.f = fenced(1, f, in.n * sizeof *f);
        for (int operation = 0; operation < OPERATIONS; ++operation) check_arithmetic(operation, in);
        check_queries(in);
        check_limbs(in, round % 2 ? 4 : 8);
    }
    const Operands widest = {2, 0, (double[]){0x1p-1074, -DBL_MAX}, NULL};
    check_limbs(widest, 4);
    check_limbs(widest, 8);
    refusals();
    return check_status();
}
