/* An excerpt of what the first release's headers told the compiler, by the names that the linker saw. Never change a line.
 *
 * With -DSTUB_<library> this file is instead the source of a stand-in for that library, whose functions all trap. */
#include <stddef.h>
#include <stdint.h>

typedef struct { double hi, lo; } dd_t;
typedef struct { double x[4]; } qd_t;
typedef struct { double x[4]; } q50_t;
typedef struct { dd_t lo, hi; } ddi_t;
typedef struct { uint64_t significand; uint16_t sign_exponent; } f80_t;
typedef struct { uint64_t words[68]; } exact_accumulator_t;

enum { OK = 0, ERROR_SHORT_BUFFER = 2, ERROR_NOT_FINITE = 3, ERROR_NO_NUMBER = 7, UNORDERED = 2 };
enum { ROUND_NEAREST = 0, ROUND_DOWN = 1, ROUND_UP = 2, FLAG_INEXACT = 32 };

#ifdef STUB
#define FUNCTION(result, name, parameters) void name(void) { __builtin_trap(); }
#define VARIABLE(type, name) type name = {0};
#else
#define FUNCTION(result, name, parameters) result name parameters;
#define VARIABLE(type, name) extern type name;
#endif

#if !defined(STUB) || defined(STUB_lastbit)
FUNCTION(dd_t, dd_add, (dd_t, dd_t))
FUNCTION(dd_t, dd_mul_d, (dd_t, double))
FUNCTION(int, dd_cmp, (dd_t, dd_t))
FUNCTION(int, dd_parse, (const char *, const char **, dd_t *))
FUNCTION(int, dd_gemm, (char, char, size_t, size_t, size_t, dd_t, const dd_t *, size_t, const dd_t *, size_t, dd_t, dd_t *, size_t))
FUNCTION(dd_t, dd_sum, (size_t, const dd_t *, ptrdiff_t))
FUNCTION(qd_t, qd_sqrt, (qd_t))
FUNCTION(int, qd_format, (char *, size_t, const char *, qd_t))
FUNCTION(qd_t, qd_from_q50, (q50_t))
FUNCTION(q50_t, q50_exp, (q50_t))
FUNCTION(ddi_t, ddi_div, (ddi_t, ddi_t))
FUNCTION(int, ddi_format, (char *, size_t, const char *, ddi_t))
FUNCTION(f80_t, f80_exp, (f80_t, int, unsigned *))
FUNCTION(long double, cr_logl, (long double))
FUNCTION(int, exact_add, (exact_accumulator_t *, double))
FUNCTION(int, exact_to_double, (const exact_accumulator_t *, int, double *))
FUNCTION(int, expansion_from_doubles, (size_t, const double *, double *, size_t, size_t *))
FUNCTION(double, pred_orient2d, (const double *, const double *, const double *))
#endif

#if !defined(STUB) || defined(STUB_lastbit_libm)
FUNCTION(long double, rsqrtl, (long double))
#endif

#if !defined(STUB) || defined(STUB_lastbit_predicates)
FUNCTION(double, orient2d, (const double *, const double *, const double *))
/* In C++, orient2d(const float *, const float *, const float *). */
FUNCTION(float, _Z8orient2dPKfS0_S0_, (const float *, const float *, const float *))
#endif

#if !defined(STUB) || defined(STUB_lastbit_predicates_expansions)
FUNCTION(int, grow_expansion, (int, const double *, double, double *))
#endif

#if !defined(STUB) || defined(STUB_qd)
FUNCTION(void, c_dd_add, (const double *, const double *, double *))
/* What an inline operator of dd_real falls back on. */
FUNCTION(dd_t, lastbit_compat_dd_add, (dd_t, dd_t))
/* In C++, sqrt(const qd_real &), dd_real::dd_real(const char *) and dd_real::_pi. */
FUNCTION(qd_t, _Z4sqrtRK7qd_real, (const qd_t *))
FUNCTION(void, _ZN7dd_realC1EPKc, (dd_t *, const char *))
VARIABLE(const dd_t, _ZN7dd_real3_piE)
#endif

#if !defined(STUB) || defined(STUB_qdmod)
/* In Fortran, the sqrt of qdmodule. */
FUNCTION(qd_t, __qdmodule_MOD_qdsqrt, (const qd_t *))
#endif
