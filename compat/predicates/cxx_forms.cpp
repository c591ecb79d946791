// The predicates for programs that compile Shewchuk's prototypes as C++, as TetGen does.
#include "forms.h"

double exactinit() { return lastbit_exactinit(); }
void exactinit(int, int, int, double, double, double) {}
void exactinit(int, int, int, float, float, float) {}

DEFINE_PREDICATES(double *, double, ON_DOUBLES)
DEFINE_PREDICATES(const double *, double, ON_DOUBLES)
DEFINE_PREDICATES(float *, float, ON_FLOATS)
DEFINE_PREDICATES(const float *, float, ON_FLOATS)
