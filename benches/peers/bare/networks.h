// Double-double loops that do the arithmetic and nothing else: no special values, no overlap and no status.
#ifndef LASTBIT_BENCH_NETWORKS_H
#define LASTBIT_BENCH_NETWORKS_H

#include <lastbit.h>

void bare_add_n(size_t n, const dd_t *x, const dd_t *y, dd_t *out);
void bare_mul_n(size_t n, const dd_t *x, const dd_t *y, dd_t *out);
void bare_axpy(size_t n, dd_t alpha, const dd_t *x, dd_t *y);

#endif
