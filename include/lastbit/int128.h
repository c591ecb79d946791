/*
 * Conversions between `__int128` and dd, qd, q50 and intervals, where the compiler has that type.
 *
 * The functions are `dd_from_int128`, `dd_from_uint128`, `dd_to_int128` and `dd_to_uint128`, the same four for qd and
 * q50, and `ddi_from_int128` and `ddi_from_uint128`.
 *
 * Compilers disagree on how to pass such an integer, so these are inline calls of functions that take two words, such as
 * `dd_from_int128_words`. Those exist everywhere.
 */

#ifndef LASTBIT_INT128_H
#define LASTBIT_INT128_H

#include "dd.h"
#include "ddi.h"
#include "q50.h"
#include "qd.h"

#ifdef __SIZEOF_INT128__
/** Defined where the compiler has `__int128`. Only then does this header declare anything. */
#define LASTBIT_HAS_INT128 1

#include "macros/c_push.h"

/** The compiler's signed 128-bit integer. */
__extension__ typedef __int128 lastbit_int128_t;
/** The compiler's unsigned 128-bit integer. */
__extension__ typedef unsigned __int128 lastbit_uint128_t;

#ifdef __cplusplus
#define LASTBIT_DEFINITION inline
#define LASTBIT_CAST(type, n) static_cast<type>(n)
#else
#define LASTBIT_DEFINITION static __inline
#define LASTBIT_CAST(type, n) ((type)(n))
#endif

/* `p` is a prefix, `wide` the type that `integer` names, and `word` the type of its high word. */
#define LASTBIT_FROM(p, integer, wide, word) \
    /** The value of n: exact in a qd or a q50, the nearest dd, or the tightest interval around n. */ \
    LASTBIT_DEFINITION p##t p##from##integer(wide n) { \
        return p##from##integer##_words(LASTBIT_CAST(word, n >> 64), LASTBIT_CAST(uint64_t, n)); \
    }
#define LASTBIT_TO(p, integer, wide, word) \
    /** x truncated toward zero. Out of range it gives the nearer limit of the type, and NaN gives 0. */ \
    LASTBIT_DEFINITION wide p##to##integer(p##t x) { \
        word high; \
        uint64_t low; \
        p##to##integer##_words(x, &high, &low); \
        return high * (LASTBIT_CAST(wide, 1) << 64) + low; \
    }
#define LASTBIT_BOTH_SIGNS(direction, p) \
    direction(p, _int128, lastbit_int128_t, int64_t) direction(p, _uint128, lastbit_uint128_t, uint64_t)

LASTBIT_BOTH_SIGNS(LASTBIT_FROM, dd_)
LASTBIT_BOTH_SIGNS(LASTBIT_FROM, qd_)
LASTBIT_BOTH_SIGNS(LASTBIT_FROM, q50_)
LASTBIT_BOTH_SIGNS(LASTBIT_FROM, ddi_)
LASTBIT_BOTH_SIGNS(LASTBIT_TO, dd_)
LASTBIT_BOTH_SIGNS(LASTBIT_TO, qd_)
LASTBIT_BOTH_SIGNS(LASTBIT_TO, q50_)

#undef LASTBIT_BOTH_SIGNS
#undef LASTBIT_TO
#undef LASTBIT_FROM
#undef LASTBIT_CAST
#undef LASTBIT_DEFINITION

#include "macros/c_pop.h"

#endif

#endif /* LASTBIT_INT128_H */
