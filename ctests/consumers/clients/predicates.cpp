// A program with C++ prototypes of its own, as TetGen and Gmsh have them.
#include "check.h"

double orient2d(double *, double *, double *);
double estimate(int, const double *);
namespace robustPredicates {
double orient2d(const double *, const double *, const double *);
}

int main() {
    double a[] = {0, 0}, b[] = {0, 5e-324}, c[] = {5e-324, 0};
    const double terms[] = {1, 4};
    CHECK(orient2d(a, b, c) < 0 && robustPredicates::orient2d(a, c, b) > 0);
    CHECK(estimate(2, terms) == 5);
    return check_status();
}
