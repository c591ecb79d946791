// The sizes of the problems in program.cpp.
#ifndef LASTBIT_BENCH_QD_PROGRAM_H
#define LASTBIT_BENCH_QD_PROGRAM_H

constexpr int lu_order = 48;
constexpr int quadrature_points = 128;

#endif
