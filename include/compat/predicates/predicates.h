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
 * renames the function and nothing else that the program calls `orient2d` or `compress`. */
#ifdef LASTBIT_PREDICATES_FLOAT
typedef float lastbit_predicates_real;
#define LB_ROUTINE(name) __asm__("lastbit_" #name "_float")
#define LB_PREDICATE(name) LB_ROUTINE(name)
#else
typedef double lastbit_predicates_real;
#define LB_ROUTINE(name) __asm__("lastbit_" #name)
#define LB_PREDICATE(name)
#endif

/* libigl takes its scalar type from this header. */
typedef lastbit_predicates_real IGL_PREDICATES_REAL;

#define LB_REAL lastbit_predicates_real
#define LB_IN LASTBIT_PREDICATES_CONST lastbit_predicates_real *

#ifdef __cplusplus
extern "C" {
#endif

/* Does nothing. */
void exactinit(void);

/* Each predicate returns its determinant with the exact sign, and so does its `fast` form. The
 * `exact`, `slow` and `adapt` forms round the determinant to the nearest double, and that to float in
 * a float build; `adapt` ignores its last argument. A coordinate that is not finite gives NaN. */

/* Positive if a, b, c run counterclockwise: twice the signed area. */
LB_REAL orient2d(LB_IN pa, LB_IN pb, LB_IN pc) LB_PREDICATE(orient2d);
LB_REAL orient2dfast(LB_IN pa, LB_IN pb, LB_IN pc) LB_PREDICATE(orient2d);
LB_REAL orient2dexact(LB_IN pa, LB_IN pb, LB_IN pc) LB_PREDICATE(orient2dexact);
LB_REAL orient2dslow(LB_IN pa, LB_IN pb, LB_IN pc) LB_PREDICATE(orient2dexact);
LB_REAL orient2dadapt(LB_IN pa, LB_IN pb, LB_IN pc, LB_REAL permanent) LB_PREDICATE(orient2dexact);

/* Positive if d lies below the plane in which a, b, c run counterclockwise seen from above: six times
 * the signed volume. */
LB_REAL orient3d(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd) LB_PREDICATE(orient3d);
LB_REAL orient3dfast(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd) LB_PREDICATE(orient3d);
LB_REAL orient3dexact(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd) LB_PREDICATE(orient3dexact);
LB_REAL orient3dslow(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd) LB_PREDICATE(orient3dexact);
LB_REAL orient3dadapt(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd, LB_REAL permanent) LB_PREDICATE(orient3dexact);

/* Positive if d lies inside the circle through a, b, c, given a positive orient2d(a, b, c). */
LB_REAL incircle(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd) LB_PREDICATE(incircle);
LB_REAL incirclefast(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd) LB_PREDICATE(incircle);
LB_REAL incircleexact(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd) LB_PREDICATE(incircleexact);
LB_REAL incircleslow(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd) LB_PREDICATE(incircleexact);
LB_REAL incircleadapt(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd, LB_REAL permanent) LB_PREDICATE(incircleexact);

/* Positive if e lies inside the sphere through a, b, c, d, given a positive orient3d(a, b, c, d). */
LB_REAL insphere(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd, LB_IN pe) LB_PREDICATE(insphere);
LB_REAL inspherefast(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd, LB_IN pe) LB_PREDICATE(insphere);
LB_REAL insphereexact(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd, LB_IN pe) LB_PREDICATE(insphereexact);
LB_REAL insphereslow(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd, LB_IN pe) LB_PREDICATE(insphereexact);
LB_REAL insphereadapt(LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd, LB_IN pe, LB_REAL permanent) LB_PREDICATE(insphereexact);

/* insphere for points lifted to the given heights instead of their squared lengths. */
#define LB_LIFTED LB_IN pa, LB_IN pb, LB_IN pc, LB_IN pd, LB_IN pe, LB_REAL ah, LB_REAL bh, LB_REAL ch, LB_REAL dh, LB_REAL eh
LB_REAL orient4d(LB_LIFTED) LB_PREDICATE(orient4d);
LB_REAL orient4dfast(LB_LIFTED) LB_PREDICATE(orient4d);
LB_REAL orient4dexact(LB_LIFTED) LB_PREDICATE(orient4dexact);
LB_REAL orient4dslow(LB_LIFTED) LB_PREDICATE(orient4dexact);
LB_REAL orient4dadapt(LB_LIFTED, LB_REAL permanent) LB_PREDICATE(orient4dexact);
#undef LB_LIFTED

#ifdef LASTBIT_PREDICATES_EXPANSIONS
/* Each writes an expansion to h and returns its length. The plain forms write the full length given
 * here; the zeroelim forms need as much room, and leave out zeros unless the result is zero. They are
 * exact as long as nothing overflows or underflows. */

/* e + b, in elen + 1 terms. h may be e. */
int grow_expansion(int elen, LB_IN e, LB_REAL b, LB_REAL *h) LB_ROUTINE(grow_expansion);
int grow_expansion_zeroelim(int elen, LB_IN e, LB_REAL b, LB_REAL *h) LB_ROUTINE(grow_expansion_zeroelim);

#define LB_SUM(name) int name(int elen, LB_IN e, int flen, LB_IN f, LB_REAL *h) LB_ROUTINE(name)
/* e + f, in elen + flen terms and quadratic time. h may be e. */
LB_SUM(expansion_sum);
LB_SUM(expansion_sum_zeroelim1);
LB_SUM(expansion_sum_zeroelim2);
/* The same in linear time, for strongly nonoverlapping expansions. h is neither e nor f. */
LB_SUM(fast_expansion_sum);
LB_SUM(fast_expansion_sum_zeroelim);
/* The same in linear time, for any expansions. h is neither e nor f. */
LB_SUM(linear_expansion_sum);
LB_SUM(linear_expansion_sum_zeroelim);
#undef LB_SUM

/* e * b, in 2 elen terms. h is not e. */
int scale_expansion(int elen, LB_IN e, LB_REAL b, LB_REAL *h) LB_ROUTINE(scale_expansion);
int scale_expansion_zeroelim(int elen, LB_IN e, LB_REAL b, LB_REAL *h) LB_ROUTINE(scale_expansion_zeroelim);

/* e in at most elen terms, the largest within an ulp of the sum. h may be e. */
int compress(int elen, LB_IN e, LB_REAL *h) LB_ROUTINE(compress);

/* The sum of e, to within an ulp. */
LB_REAL estimate(int elen, LB_IN e) LB_ROUTINE(estimate);
#endif

#ifdef __cplusplus
}
#endif

#undef LB_REAL
#undef LB_IN
#undef LB_PREDICATE
#undef LB_ROUTINE

#endif
