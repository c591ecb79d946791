/* For the tests of expansions and predicates: seeded inputs, exact answers from MPFR, and fenced arrays.
 * It is included before any system header. */
#ifndef CTESTS_GEOMETRY_H
#define CTESTS_GEOMETRY_H

#include "fenced_pages.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <mpfr.h>

#include "check.h"

/* Holds any sum of doubles. */
#define SUM_BITS 2300

/* Steele, Lea and Flood's SplitMix64. */
static inline uint64_t random_bits(void) {
    static uint64_t state;
    uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

static inline int random_int(int low, int high) { return low + (int)(random_bits() % (unsigned)(high - low + 1)); }

/* Between -1 and 1, with a full significand. */
static inline double random_real(void) { return (double)(int64_t)random_bits() * 0x1p-63; }

static inline int same_bits(double x, double y) { return memcmp(&x, &y, sizeof x) == 0; }

static inline int sign_of(double x) { return (x > 0) - (x < 0); }

/* Writes a valid expansion of at most n terms, with bits from 2^bottom to 2^top, and returns its length. Terms have up
 * to `digits` bits and are random, all ones or a power of two; they lie close or far apart, among stray zeros. */
static inline int random_expansion(double *e, int n, int top, int bottom, int digits) {
    const int full = random_int(0, 1);
    int count = 0;
    for (; count < n && top >= bottom; ++count) {
        double *term = &e[n - 1 - count];
        int width = full ? digits : random_int(1, digits);
        if (width > top - bottom + 1) width = top - bottom + 1;
        const int style = random_int(0, 11);
        const uint64_t bits = style == 0 ? 0 : style == 1 ? UINT64_MAX : style == 2 ? 1ULL << 63 : random_bits() | 1ULL << 63;
        *term = ldexp((double)(bits >> (64 - width)), top + 1 - width) * (random_int(0, 1) ? 1 : -1);
        top -= width + (random_int(0, 9) ? random_int(0, 2) : random_int(0, 6 * digits));
    }
    memmove(e, e + n - count, (size_t)count * sizeof *e);
    return count;
}

/* Sets `sum`, which is wide enough, to that of the terms; zero is +0. */
static inline void exact_value(mpfr_ptr sum, size_t n, const double *e) {
    mpfr_set_zero(sum, 1);
    for (size_t i = 0; i < n; ++i)
        if (mpfr_add_d(sum, sum, e[i], MPFR_RNDN) != 0) abort();
}

/* Adds `factor` times the minor of the set `rows` and the columns from `column` on. */
static inline void add_minor(mpfr_ptr sum, mpfr_t m[4][4], unsigned rows, int column, mpfr_srcptr factor) {
    if (rows == 0) {
        if (mpfr_add(sum, sum, factor, MPFR_RNDN) != 0) abort();
        return;
    }
    mpfr_t product;
    mpfr_init2(product, mpfr_get_prec(sum));
    for (int row = 0, odd = 0; row < 4; ++row) {
        if (!(rows >> row & 1)) continue;
        if (mpfr_mul(product, factor, m[row][column], MPFR_RNDN) != 0) abort();
        if (odd++ % 2) mpfr_neg(product, product, MPFR_RNDN);
        add_minor(sum, m, rows ^ 1u << row, column + 1, product);
    }
    mpfr_clear(product);
}

/* The determinant of `count` consecutive points less the last, rounded to nearest but neither infinite nor falsely zero.
 * With dimension + 2 points each row is lifted: to its squared length if `squared`, less any weight in `extra`, and
 * otherwise to its height in `extra`. */
static inline double exact_determinant(int dimension, int count, const double *points, int squared, const double *extra) {
    const int last = count - 1;
    mpfr_t m[4][4], sum, one;
    mpfr_inits2(5 * SUM_BITS, sum, one, (mpfr_ptr)0);
    for (int i = 0; i < last; ++i)
        for (int j = 0; j < last; ++j) {
            mpfr_init2(m[i][j], j < dimension ? SUM_BITS : 2 * SUM_BITS);
            const double *column = j < dimension ? points + j : extra;
            const int stride = j < dimension ? dimension : 1;
            mpfr_set_d(m[i][j], column ? column[i * stride] : 0, MPFR_RNDN);
            mpfr_sub_d(m[i][j], m[i][j], column ? column[last * stride] : 0, MPFR_RNDN);
            if (j < dimension || !squared) continue;
            mpfr_neg(m[i][j], m[i][j], MPFR_RNDN);
            for (int k = 0; k < dimension; ++k) mpfr_fma(m[i][j], m[i][k], m[i][k], m[i][j], MPFR_RNDN);
        }
    mpfr_set_ui(sum, 0, MPFR_RNDN);
    mpfr_set_ui(one, 1, MPFR_RNDN);
    add_minor(sum, m, (1u << last) - 1, 0, one);
    const double size = fmin(fmax(fabs(mpfr_get_d(sum, MPFR_RNDN)), 0x1p-1074), DBL_MAX);
    const double result = mpfr_sgn(sum) * size;
    for (int i = 0; i < last * last; ++i) mpfr_clear(m[i / last][i % last]);
    mpfr_clears(sum, one, (mpfr_ptr)0);
    return result;
}

/* Points that are random, rounded from the line, plane, circle or sphere that the predicate tests for, on a lattice with
 * inexact coordinates, or of very different sizes, all times 2^scale. */
static inline void random_points(int dimension, int count, double *points, int scale) {
    const int style = random_int(0, 3);
    const double slope = random_real(), offset = random_real();
    for (double *p = points; p < points + dimension * count; p += dimension) {
        double square = 0;
        for (int i = 0; i < dimension; ++i) {
            p[i] = style == 2 ? 0.1 * random_int(1, 2) : ldexp(random_real(), style == 3 ? -random_int(0, 200) : 0);
            square += p[i] * p[i];
        }
        if (style == 1 && count == dimension + 1) p[1] = (slope * p[0] + offset) / 2;
        if (style == 1 && count > dimension + 1)
            for (int i = 0; i < dimension; ++i) p[i] = (p[i] / sqrt(square) + offset) / 2;
        for (int i = 0; i < dimension; ++i) p[i] = ldexp(p[i], scale);
    }
}

/* A copy of `size` bytes (zeros if `data` is null) between two pages that fault when touched: against the upper one
 * or, at random, the lower. Each of the eight slots holds one copy at a time. */
static inline void *fenced(int slot, const void *data, size_t size) {
    static char *rooms[8];
    if (!rooms[slot]) rooms[slot] = fenced_room();
    if (size > FENCED_SIZE) abort();
    char *start = rooms[slot] + (random_int(0, 3) ? FENCED_SIZE - size : 0);
    return data ? memcpy(start, data, size) : memset(start, 0, size);
}

#endif
