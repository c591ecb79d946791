/* The standard names that cmake/libm.cmake does not make: the error and gamma functions of long double, sinpil, cospil
 * and sqrtl, and the forms of lgamma on binary128.
 *
 * Many programs define one of these themselves, since their C library lacks it. On ELF ours are weak, so that such a
 * program can still link the static library, which is a single object. */
#include <lastbit/cr.h>
#include <limits.h> /* for __GLIBC__ */

#ifdef __ELF__
#define REPLACEABLE __attribute__((weak))
#else
#define REPLACEABLE
#endif

#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 23)
/* glibc's other name for its variable. An ISO C program may use the name signgam for something else. */
extern int __signgam;
#define SIGNGAM (&__signgam)
#elif defined(__CYGWIN__)
int *__signgam(void);
#define SIGNGAM __signgam()
#else
extern int signgam;
#define SIGNGAM (&signgam)
#endif

REPLACEABLE long double erfl(long double x) { return cr_erfl(x); }
REPLACEABLE long double erfcl(long double x) { return cr_erfcl(x); }
REPLACEABLE long double tgammal(long double x) { return cr_tgammal(x); }
REPLACEABLE long double lgammal_r(long double x, int *sign) { return cr_lgammal_r(x, sign); }
REPLACEABLE long double sinpil(long double x) { return cr_sinpil(x); }
REPLACEABLE long double cospil(long double x) { return cr_cospil(x); }

#ifndef __MINGW32__ /* see mingw_lgammal.c */
REPLACEABLE long double lgammal(long double x) { return cr_lgammal_r(x, SIGNGAM); }
#endif

#ifdef __GLIBC__
/* glibc's old name for lgammal. Other C libraries lack it. */
REPLACEABLE long double gammal(long double x) { return cr_lgammal_r(x, SIGNGAM); }
#endif

#if LDBL_MANT_DIG == 113 /* the x87 has an instruction */
REPLACEABLE long double sqrtl(long double x) { return cr_sqrtl(x); }
#endif

#if defined(LASTBIT_HAS_FLOAT128) && defined(__ELF__)
REPLACEABLE lastbit_float128_t lgammaf128(lastbit_float128_t x) { return cr_lgammaf128_r(x, SIGNGAM); }
REPLACEABLE lastbit_float128_t lgammaf128_r(lastbit_float128_t x, int *sign) { return cr_lgammaf128_r(x, sign); }
#if LDBL_MANT_DIG == 64 /* libquadmath exists only where long double is not binary128 */
REPLACEABLE lastbit_float128_t lgammaq(lastbit_float128_t x) { return cr_lgammaf128_r(x, SIGNGAM); }
#endif
#endif
