// The loops of loops.cpp and sums.f90, as operators.cpp calls them.
#ifndef LASTBIT_BENCH_OPERATORS_LOOPS_H
#define LASTBIT_BENCH_OPERATORS_LOOPS_H

// Reads the n double-doubles at x and the one at a, and writes n of them, or one, at y.
using Loop = void(int n, const void *a, const void *x, void *y);

#endif
