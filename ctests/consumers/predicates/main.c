#ifdef OWN_PROTOTYPE
double estimate(int, double *);
#else
#define LASTBIT_PREDICATES_EXPANSIONS
#endif
#include <predicates.h>

int main(void) {
    double a[] = {0, 0}, b[] = {0, 5e-324}, c[] = {5e-324, 0}, e[] = {1, 4};
    exactinit();
    return orient2d(a, b, c) < 0 && estimate(2, e) == 5 ? 0 : 1;
}
