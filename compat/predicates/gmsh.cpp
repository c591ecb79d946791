// The predicates and the expansion routines in Gmsh's namespace, and what Gmsh adds to them.
#include "forms.h"

#include <math.h>

typedef const double *Point;

extern "C" {
int lastbit_orient2d_terms(Point a, Point b, Point c, double *h);
int lastbit_orient3d_terms(Point a, Point b, Point c, Point d, double *h);
}

namespace robustPredicates {

double exactinit() { return lastbit_exactinit(); }
double exactinit(double, double, double) { return lastbit_exactinit(); }
double exactinit(int, double, double, double) { return lastbit_exactinit(); }

DEFINE_PREDICATES(double *, double, ON_DOUBLES)
DEFINE_PREDICATES(const double *, double, ON_DOUBLES)
EACH_ROUTINE(DEFINE_ROUTINE, double *, double, ROUTINE_ON_DOUBLES)
EACH_ROUTINE(DEFINE_ROUTINE, const double *, double, ROUTINE_ON_DOUBLES)

double orient3dDynamic(Point a, Point b, Point c, Point d) { return pred_orient3d(a, b, c, d); }
int orient2dExact(Point a, Point b, Point c, double *h) { return lastbit_orient2d_terms(a, b, c, h); }
int orient3dExact(Point a, Point b, Point c, Point d, double *h) { return lastbit_orient3d_terms(a, b, c, d, h); }

// Gmsh computes a determinant inline, and trusts its sign if its size exceeds the filter. Nothing exceeds infinity, so
// every sign comes from the exact predicate, whatever the bounding box and the flags that Gmsh was compiled with.
double o3dstaticfilter = INFINITY, ispstaticfilter = INFINITY;

} // namespace robustPredicates
