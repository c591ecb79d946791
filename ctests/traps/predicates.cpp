// A mesher that traps on floating-point exceptions runs through the replacement for Shewchuk's predicates.
#include "trapping.hpp"

#include <predicates.h>

int main() {
    report_traps();
    for (double s : {1e-300, 1.0, 1e31, 1e60, 1e100, 1e150}) {
        // With one point far out, the determinant's terms stay finite where a bound on them need not.
        for (double t : {s, 1.0}) {
            double a[3] = {s, s, s}, b[3] = {t, 0, 0}, c[3] = {0, t, 0}, d[3] = {0, 0, t}, e[3] = {0, 0, 0};
            WITH_TRAPS(orient2d(a, b, c)), WITH_TRAPS(orient3d(a, b, c, d));
            WITH_TRAPS(incircle(a, b, c, e)), WITH_TRAPS(insphere(a, b, c, d, e));
            WITH_TRAPS(inspherefast(a, b, c, d, e)), WITH_TRAPS(insphereexact(a, b, c, d, e));
        }
    }
    return check_status();
}
