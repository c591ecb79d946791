/* Includes the C headers, with every option of <predicates.h>. It is only compiled. */
#define LASTBIT_PREDICATES_FLOAT
#define LASTBIT_PREDICATES_EXPANSIONS

#include <lastbit.h>
#include <lastbit/f128.h>
#include <lastbit/lapack.h>
#include <lastbit/mpfr.h>
#include <predicates.h>
#include <qd/c_qd.h>

/* This one needs `inline`, which MSVC has in every mode but Clang lacks in C89. */
#if defined(__cplusplus) || defined(__STDC_VERSION__)
#include <lastbit/mpi.h>
#endif

/* The functions are renamed, and nothing else of their names is. A program may declare them again. */
struct options {
    int compress, orient2d;
};
float orient2d(const float *a, const float *b, const float *c);

int shorten(const struct options *options, float *e) {
    const float estimate = orient2d(e, e, e);
    return options->compress && estimate > 0 ? compress(2, e, e) : options->orient2d;
}
