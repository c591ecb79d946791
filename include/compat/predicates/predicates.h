/*
 * The interface of Shewchuk's predicates.c, served by lastbit: signs are exact for all finite
 * coordinates, whatever the compiler flags, and no initialisation is needed.
 *
 * Macros to define before including it:
 *   LASTBIT_PREDICATES_FLOAT       coordinates are float. REAL defined as float, SINGLE and
 *                                  LIBIGL_PREDICATES_USE_FLOAT do the same.
 *   LASTBIT_PREDICATES_EXPANSIONS  declare the expansion routines too.
 *   LASTBIT_PREDICATES_CONST       `const` by default; define it empty if the program also has
 *                                  prototypes of its own without const.
 */
#ifndef LASTBIT_COMPAT_PREDICATES_H
#define LASTBIT_COMPAT_PREDICATES_H

#define LASTBIT_PREDICATES_PASTE_(a, b) a##b
#define LASTBIT_PREDICATES_IS_FLOAT_(type) LASTBIT_PREDICATES_PASTE_(LASTBIT_PREDICATES_TYPE_, type)
#define LASTBIT_PREDICATES_TYPE_float 1
#define LASTBIT_PREDICATES_TYPE_double 0

#ifndef LASTBIT_PREDICATES_FLOAT
#if defined(REAL)
#if LASTBIT_PREDICATES_IS_FLOAT_(REAL)
#define LASTBIT_PREDICATES_FLOAT
#endif
#elif defined(SINGLE) || defined(LIBIGL_PREDICATES_USE_FLOAT)
#define LASTBIT_PREDICATES_FLOAT
#endif
#endif

#ifndef LASTBIT_PREDICATES_CONST
#define LASTBIT_PREDICATES_CONST const
#endif

/* The float forms and the expansion routines are linked under other names. Unlike a macro, a label
 * renames the function and nothing else that the program calls `orient2d` or `compress`. It is taken
 * literally, so it needs the underscore that some platforms put before C names. */
#ifdef __GNUC__
#define LASTBIT_QUOTE(text) #text
#define LASTBIT_PREFIXED(prefix, text) __asm__(LASTBIT_QUOTE(prefix) text)
#define LASTBIT_LABEL(text) LASTBIT_PREFIXED(__USER_LABEL_PREFIX__, text)
#else
#define LASTBIT_LABEL(text)
#endif

#ifdef LASTBIT_PREDICATES_FLOAT
typedef float lastbit_predicates_real;
#define LASTBIT_SYMBOL(stem) stem##_float
#define LASTBIT_ROUTINE(name) LASTBIT_LABEL("lastbit_" #name "_float")
#define LASTBIT_PREDICATE(name) LASTBIT_ROUTINE(name)
#else
typedef double lastbit_predicates_real;
#define LASTBIT_SYMBOL(stem) stem
#define LASTBIT_ROUTINE(name) LASTBIT_LABEL("lastbit_" #name)
#define LASTBIT_PREDICATE(name)
#endif

/* libigl takes its scalar type from this header. */
typedef lastbit_predicates_real IGL_PREDICATES_REAL;

/* The parameters have no names, which a program's macros could replace. */
#define LASTBIT_REAL lastbit_predicates_real
#define LASTBIT_IN LASTBIT_PREDICATES_CONST LASTBIT_REAL *
#define LASTBIT_OUT LASTBIT_REAL *
/* The points a, b, c and so on, and a height for each of five. */
#define LASTBIT_ABC LASTBIT_IN, LASTBIT_IN, LASTBIT_IN
#define LASTBIT_ABCD LASTBIT_ABC, LASTBIT_IN
#define LASTBIT_ABCDE LASTBIT_ABCD, LASTBIT_IN
#define LASTBIT_HEIGHTS LASTBIT_REAL, LASTBIT_REAL, LASTBIT_REAL, LASTBIT_REAL, LASTBIT_REAL

#ifdef __cplusplus
extern "C" {
#endif

/* Without labels, each of those functions is a static one that calls its symbol. Prototypes that
 * follow, ours below or the program's, declare the same function again. */
#ifndef __GNUC__
#if defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
#define LASTBIT_STATIC static inline
#elif defined(_MSC_VER)
#define LASTBIT_STATIC static __inline
#else
#define LASTBIT_STATIC static
#endif
#define LASTBIT_FORWARD(Result, name, stem, parameters, arguments) \
    Result LASTBIT_SYMBOL(stem) parameters; \
    LASTBIT_STATIC Result name parameters { return LASTBIT_SYMBOL(stem) arguments; }

#ifdef LASTBIT_PREDICATES_FLOAT
/* The parameters and arguments for a number of points; 5H has heights too. */
#define LASTBIT_TAKE_3 LASTBIT_IN lastbit_a, LASTBIT_IN lastbit_b, LASTBIT_IN lastbit_c
#define LASTBIT_TAKE_4 LASTBIT_TAKE_3, LASTBIT_IN lastbit_d
#define LASTBIT_TAKE_5 LASTBIT_TAKE_4, LASTBIT_IN lastbit_e
#define LASTBIT_TAKE_5H \
    LASTBIT_TAKE_5, float lastbit_ah, float lastbit_bh, float lastbit_ch, float lastbit_dh, float lastbit_eh
#define LASTBIT_PASS_3 lastbit_a, lastbit_b, lastbit_c
#define LASTBIT_PASS_4 LASTBIT_PASS_3, lastbit_d
#define LASTBIT_PASS_5 LASTBIT_PASS_4, lastbit_e
#define LASTBIT_PASS_5H LASTBIT_PASS_5, lastbit_ah, lastbit_bh, lastbit_ch, lastbit_dh, lastbit_eh
#define LASTBIT_FORMS(name, points) \
    LASTBIT_FORWARD(float, name, lastbit_##name, (LASTBIT_TAKE_##points), (LASTBIT_PASS_##points)) \
    LASTBIT_FORWARD(float, name##exact, lastbit_##name##exact, (LASTBIT_TAKE_##points), (LASTBIT_PASS_##points)) \
    LASTBIT_STATIC float name##fast(LASTBIT_TAKE_##points) { return name(LASTBIT_PASS_##points); } \
    LASTBIT_STATIC float name##slow(LASTBIT_TAKE_##points) { return name##exact(LASTBIT_PASS_##points); } \
    LASTBIT_STATIC float name##adapt(LASTBIT_TAKE_##points, float lastbit_ignored) { \
        (void)lastbit_ignored; \
        return name##exact(LASTBIT_PASS_##points); \
    }
LASTBIT_FORMS(orient2d, 3)
LASTBIT_FORMS(orient3d, 4)
LASTBIT_FORMS(incircle, 4)
LASTBIT_FORMS(insphere, 5)
LASTBIT_FORMS(orient4d, 5H)
#undef LASTBIT_FORMS
#undef LASTBIT_TAKE_3
#undef LASTBIT_TAKE_4
#undef LASTBIT_TAKE_5
#undef LASTBIT_TAKE_5H
#undef LASTBIT_PASS_3
#undef LASTBIT_PASS_4
#undef LASTBIT_PASS_5
#undef LASTBIT_PASS_5H
#endif

#ifdef LASTBIT_PREDICATES_EXPANSIONS
#define LASTBIT_E int lastbit_m, LASTBIT_IN lastbit_e
#define LASTBIT_WITH_NUMBER(name) \
    LASTBIT_FORWARD(int, name, lastbit_##name, (LASTBIT_E, LASTBIT_REAL lastbit_b, LASTBIT_OUT lastbit_h), \
                    (lastbit_m, lastbit_e, lastbit_b, lastbit_h))
#define LASTBIT_WITH_EXPANSION(name) \
    LASTBIT_FORWARD(int, name, lastbit_##name, (LASTBIT_E, int lastbit_n, LASTBIT_IN lastbit_f, LASTBIT_OUT lastbit_h), \
                    (lastbit_m, lastbit_e, lastbit_n, lastbit_f, lastbit_h))
LASTBIT_WITH_NUMBER(grow_expansion)
LASTBIT_WITH_NUMBER(grow_expansion_zeroelim)
LASTBIT_WITH_NUMBER(scale_expansion)
LASTBIT_WITH_NUMBER(scale_expansion_zeroelim)
LASTBIT_WITH_EXPANSION(expansion_sum)
LASTBIT_WITH_EXPANSION(expansion_sum_zeroelim1)
LASTBIT_WITH_EXPANSION(expansion_sum_zeroelim2)
LASTBIT_WITH_EXPANSION(fast_expansion_sum)
LASTBIT_WITH_EXPANSION(fast_expansion_sum_zeroelim)
LASTBIT_WITH_EXPANSION(linear_expansion_sum)
LASTBIT_WITH_EXPANSION(linear_expansion_sum_zeroelim)
LASTBIT_FORWARD(int, compress, lastbit_compress, (LASTBIT_E, LASTBIT_OUT lastbit_h), (lastbit_m, lastbit_e, lastbit_h))
LASTBIT_FORWARD(LASTBIT_REAL, estimate, lastbit_estimate, (LASTBIT_E), (lastbit_m, lastbit_e))
#undef LASTBIT_E
#undef LASTBIT_WITH_NUMBER
#undef LASTBIT_WITH_EXPANSION
#endif

#undef LASTBIT_FORWARD
#undef LASTBIT_STATIC
#endif

/* Does nothing. */
void exactinit(void);

/* Each predicate returns its determinant with the exact sign, and so does its `fast` form. The
 * `exact`, `slow` and `adapt` forms round the determinant to the nearest double, and that to float in
 * a float build; `adapt` ignores its last argument. A coordinate that is not finite gives NaN. */

/* Positive if a, b, c run counterclockwise: twice the signed area. */
LASTBIT_REAL orient2d(LASTBIT_ABC) LASTBIT_PREDICATE(orient2d);
LASTBIT_REAL orient2dfast(LASTBIT_ABC) LASTBIT_PREDICATE(orient2d);
LASTBIT_REAL orient2dexact(LASTBIT_ABC) LASTBIT_PREDICATE(orient2dexact);
LASTBIT_REAL orient2dslow(LASTBIT_ABC) LASTBIT_PREDICATE(orient2dexact);
LASTBIT_REAL orient2dadapt(LASTBIT_ABC, LASTBIT_REAL) LASTBIT_PREDICATE(orient2dexact);

/* Positive if d lies below the plane in which a, b, c run counterclockwise seen from above: six times
 * the signed volume. */
LASTBIT_REAL orient3d(LASTBIT_ABCD) LASTBIT_PREDICATE(orient3d);
LASTBIT_REAL orient3dfast(LASTBIT_ABCD) LASTBIT_PREDICATE(orient3d);
LASTBIT_REAL orient3dexact(LASTBIT_ABCD) LASTBIT_PREDICATE(orient3dexact);
LASTBIT_REAL orient3dslow(LASTBIT_ABCD) LASTBIT_PREDICATE(orient3dexact);
LASTBIT_REAL orient3dadapt(LASTBIT_ABCD, LASTBIT_REAL) LASTBIT_PREDICATE(orient3dexact);

/* Positive if d lies inside the circle through a, b, c, given a positive orient2d(a, b, c). */
LASTBIT_REAL incircle(LASTBIT_ABCD) LASTBIT_PREDICATE(incircle);
LASTBIT_REAL incirclefast(LASTBIT_ABCD) LASTBIT_PREDICATE(incircle);
LASTBIT_REAL incircleexact(LASTBIT_ABCD) LASTBIT_PREDICATE(incircleexact);
LASTBIT_REAL incircleslow(LASTBIT_ABCD) LASTBIT_PREDICATE(incircleexact);
LASTBIT_REAL incircleadapt(LASTBIT_ABCD, LASTBIT_REAL) LASTBIT_PREDICATE(incircleexact);

/* Positive if e lies inside the sphere through a, b, c, d, given a positive orient3d(a, b, c, d). */
LASTBIT_REAL insphere(LASTBIT_ABCDE) LASTBIT_PREDICATE(insphere);
LASTBIT_REAL inspherefast(LASTBIT_ABCDE) LASTBIT_PREDICATE(insphere);
LASTBIT_REAL insphereexact(LASTBIT_ABCDE) LASTBIT_PREDICATE(insphereexact);
LASTBIT_REAL insphereslow(LASTBIT_ABCDE) LASTBIT_PREDICATE(insphereexact);
LASTBIT_REAL insphereadapt(LASTBIT_ABCDE, LASTBIT_REAL) LASTBIT_PREDICATE(insphereexact);

/* insphere for points lifted to the given heights instead of their squared lengths. */
LASTBIT_REAL orient4d(LASTBIT_ABCDE, LASTBIT_HEIGHTS) LASTBIT_PREDICATE(orient4d);
LASTBIT_REAL orient4dfast(LASTBIT_ABCDE, LASTBIT_HEIGHTS) LASTBIT_PREDICATE(orient4d);
LASTBIT_REAL orient4dexact(LASTBIT_ABCDE, LASTBIT_HEIGHTS) LASTBIT_PREDICATE(orient4dexact);
LASTBIT_REAL orient4dslow(LASTBIT_ABCDE, LASTBIT_HEIGHTS) LASTBIT_PREDICATE(orient4dexact);
LASTBIT_REAL orient4dadapt(LASTBIT_ABCDE, LASTBIT_HEIGHTS, LASTBIT_REAL) LASTBIT_PREDICATE(orient4dexact);

#ifdef LASTBIT_PREDICATES_EXPANSIONS
/* Each writes an expansion to h and returns its length. The plain forms write the full length given
 * here; the zeroelim forms need as much room, and leave out zeros unless the result is zero. They are
 * exact as long as nothing overflows or underflows. */

/* e + b, in elen + 1 terms. h may be e. */
int grow_expansion(int /* elen */, LASTBIT_IN /* e */, LASTBIT_REAL /* b */, LASTBIT_OUT /* h */)
    LASTBIT_ROUTINE(grow_expansion);
int grow_expansion_zeroelim(int /* elen */, LASTBIT_IN /* e */, LASTBIT_REAL /* b */, LASTBIT_OUT /* h */)
    LASTBIT_ROUTINE(grow_expansion_zeroelim);

#define LASTBIT_SUM(name) \
    int name(int /* elen */, LASTBIT_IN /* e */, int /* flen */, LASTBIT_IN /* f */, LASTBIT_OUT /* h */) LASTBIT_ROUTINE(name)
/* e + f, in elen + flen terms and quadratic time. h may be e. */
LASTBIT_SUM(expansion_sum);
LASTBIT_SUM(expansion_sum_zeroelim1);
LASTBIT_SUM(expansion_sum_zeroelim2);
/* The same in linear time, for strongly nonoverlapping expansions. h is neither e nor f. */
LASTBIT_SUM(fast_expansion_sum);
LASTBIT_SUM(fast_expansion_sum_zeroelim);
/* The same in linear time, for any expansions. h is neither e nor f. */
LASTBIT_SUM(linear_expansion_sum);
LASTBIT_SUM(linear_expansion_sum_zeroelim);
#undef LASTBIT_SUM

/* e * b, in 2 elen terms. h is not e. */
int scale_expansion(int /* elen */, LASTBIT_IN /* e */, LASTBIT_REAL /* b */, LASTBIT_OUT /* h */)
    LASTBIT_ROUTINE(scale_expansion);
int scale_expansion_zeroelim(int /* elen */, LASTBIT_IN /* e */, LASTBIT_REAL /* b */, LASTBIT_OUT /* h */)
    LASTBIT_ROUTINE(scale_expansion_zeroelim);

/* e in at most elen terms, the largest within an ulp of the sum. h may be e. */
int compress(int /* elen */, LASTBIT_IN /* e */, LASTBIT_OUT /* h */) LASTBIT_ROUTINE(compress);

/* The sum of e, to within an ulp. */
LASTBIT_REAL estimate(int /* elen */, LASTBIT_IN /* e */) LASTBIT_ROUTINE(estimate);
#endif

#ifdef __cplusplus
}
#endif

#undef LASTBIT_REAL
#undef LASTBIT_IN
#undef LASTBIT_OUT
#undef LASTBIT_ABC
#undef LASTBIT_ABCD
#undef LASTBIT_ABCDE
#undef LASTBIT_HEIGHTS
#undef LASTBIT_PREDICATE
#undef LASTBIT_ROUTINE
#undef LASTBIT_SYMBOL
#undef LASTBIT_LABEL
#undef LASTBIT_PREFIXED
#undef LASTBIT_QUOTE

#endif
