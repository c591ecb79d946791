/* A program with prototypes of its own, as C or C++. The test defines REAL, CONST, and perhaps NAMESPACE. */
#include "geometry.h"

#ifdef NAMESPACE
namespace NAMESPACE {
#endif

#define IN CONST REAL *
#define FORMS(name, ...)                                                                                               \
    REAL name(__VA_ARGS__), name##fast(__VA_ARGS__), name##exact(__VA_ARGS__), name##slow(__VA_ARGS__),                \
        name##adapt(__VA_ARGS__, REAL);

FORMS(orient2d, IN, IN, IN)
FORMS(orient3d, IN, IN, IN, IN)
FORMS(incircle, IN, IN, IN, IN)
FORMS(insphere, IN, IN, IN, IN, IN)
FORMS(orient4d, IN, IN, IN, IN, IN, REAL, REAL, REAL, REAL, REAL)

typedef int Scalar(int, IN, REAL, REAL *), Sum(int, IN, int, IN, REAL *);
Scalar grow_expansion, grow_expansion_zeroelim, scale_expansion, scale_expansion_zeroelim;
Sum expansion_sum, expansion_sum_zeroelim1, expansion_sum_zeroelim2, fast_expansion_sum, fast_expansion_sum_zeroelim,
    linear_expansion_sum, linear_expansion_sum_zeroelim;
int compress(int, IN, REAL *);
REAL estimate(int, IN);

double exactinit(void);
#ifdef NAMESPACE
double exactinit(double, double, double), exactinit(int, double, double, double);
}
using namespace NAMESPACE;
#elif defined(__cplusplus)
void exactinit(int, int, int, REAL, REAL, REAL);
#endif

#include "routines.h"

int main(void) {
    CHECK(exactinit() == 0x1p-53);
    /* The bounding box is a lie, which a static filter would believe. */
#ifdef NAMESPACE
    CHECK(exactinit(1e-9, 1e-9, 1e-9) == 0x1p-53 && exactinit(1, 1e-9, 1e-9, 1e-9) == 0x1p-53);
#elif defined(__cplusplus)
    exactinit(1, 1, 0, 1e-9f, 1e-9f, 1e-9f);
#endif
    check_predicates();
    check_routines();
    return check_status();
}
