// The predicates of CGAL's Epick kernel, with lastbit's arguments and signs. Each returns -1, 0 or 1.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace {

CGAL::Epick::Point_2 planar(const double *p) { return {p[0], p[1]}; }
CGAL::Epick::Point_3 spatial(const double *p) { return {p[0], p[1], p[2]}; }

} // namespace

extern "C" {

double cgal_orient3d(const double *a, const double *b, const double *c, const double *d) {
    return -CGAL::orientation(spatial(a), spatial(b), spatial(c), spatial(d));
}

double cgal_incircle(const double *a, const double *b, const double *c, const double *d) {
    return CGAL::side_of_oriented_circle(planar(a), planar(b), planar(c), planar(d));
}

double cgal_insphere(const double *a, const double *b, const double *c, const double *d, const double *e) {
    return -CGAL::side_of_oriented_sphere(spatial(a), spatial(b), spatial(c), spatial(d), spatial(e));
}
}
