// The half of mixed.cpp's program that has the flag.
#define LASTBIT_RELAXED
#include "expressions.hpp"

std::vector<Real> relaxed_expressions(const Real &x, const Real &y, double d) { return expressions(x, y, d); }
