// The expansion routines for programs that compile Shewchuk's prototypes as C++.
#include "forms.h"

EACH_ROUTINE(DEFINE_ROUTINE, double *, double, ROUTINE_ON_DOUBLES)
EACH_ROUTINE(DEFINE_ROUTINE, const double *, double, ROUTINE_ON_DOUBLES)
EACH_ROUTINE(DEFINE_ROUTINE, float *, float, ON_FLOATS)
EACH_ROUTINE(DEFINE_ROUTINE, const float *, float, ON_FLOATS)
