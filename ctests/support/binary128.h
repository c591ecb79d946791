/* binary128 numbers, as two words, to and from MPFR. It needs no such type of the compiler. */
#ifndef CTESTS_BINARY128_H
#define CTESTS_BINARY128_H

#include <stdint.h>

#include <lastbit/f128.h>
#include <mpfr.h>

#define F128_FRACTION (((uint64_t)1 << 48) - 1) /* of the high word */

static inline int f128_field(f128_t x) { return (int)(x.high >> 48 & 0x7fff); }

static inline int f128_is_nan(f128_t x) { return f128_field(x) == 0x7fff && ((x.high & F128_FRACTION) | x.low) != 0; }

static inline int f128_same_bits(f128_t a, f128_t b) { return a.low == b.low && a.high == b.high; }

static inline int f128_same_value(f128_t a, f128_t b) { return f128_same_bits(a, b) || (f128_is_nan(a) && f128_is_nan(b)); }

/* `r` has at least 113 bits. */
static inline void f128_to_big(mpfr_ptr r, f128_t x) {
    MPFR_DECL_INIT(low, 64);
    const int field = f128_field(x);
    mpfr_set_uj(low, x.low, MPFR_RNDN);
    mpfr_set_uj_2exp(r, (x.high & F128_FRACTION) | (uint64_t)(field != 0) << 48, 64, MPFR_RNDN);
    mpfr_add(r, r, low, MPFR_RNDN);
    mpfr_mul_2si(r, r, (field ? field : 1) - 16383 - 112, MPFR_RNDN);
    if (field == 0x7fff) mpfr_set_inf(r, 1);
    if (x.high >> 63) mpfr_neg(r, r, MPFR_RNDN);
    if (f128_is_nan(x)) mpfr_set_nan(r);
}

/* `x` is a number of the format. */
static inline f128_t f128_of_big(mpfr_srcptr x) {
    MPFR_DECL_INIT(rest, 113);
    f128_t r = {0, 0};
    if (mpfr_regular_p(x)) {
        const long field = mpfr_get_exp(x) + 16382 < 1 ? 1 : mpfr_get_exp(x) + 16382;
        mpfr_abs(rest, x, MPFR_RNDN);
        mpfr_mul_2si(rest, rest, 16383 + 48 - field, MPFR_RNDN);
        /* The leading bit of a normal number adds the 1 that the field is short of. */
        r.high = ((uint64_t)(field - 1) << 48) + mpfr_get_uj(rest, MPFR_RNDZ);
        mpfr_frac(rest, rest, MPFR_RNDN);
        mpfr_mul_2si(rest, rest, 64, MPFR_RNDN);
        r.low = mpfr_get_uj(rest, MPFR_RNDZ);
    } else if (!mpfr_zero_p(x)) {
        r.high = (uint64_t)(mpfr_nan_p(x) ? 0xffff : 0xfffe) << 47;
    }
    r.high |= (uint64_t)(mpfr_signbit(x) != 0) << 63;
    return r;
}

#endif
