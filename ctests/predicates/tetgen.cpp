// Debian's TetGen, linked after the replacement, meshes degenerate points with lastbit's predicates. A second copy,
// loaded apart so that it runs Shewchuk's code throughout, is the yardstick for the returned values.
#include "geometry.h"

#include <dlfcn.h>

#define TETLIBRARY
#include <tetgen.h>

double orient2d(double *, double *, double *), incircle(double *, double *, double *, double *);

// Meshes a lattice of 6 x 6 x 6 points with inexact coordinates; the tetrahedra must fill it and have empty spheres.
static void check_mesh(char *switches) {
    tetgenio in, out;
    in.numberofpoints = 216;
    in.pointlist = new double[3 * 216];
    for (int i = 0; i < 3 * 216; ++i) in.pointlist[i] = 0.1 * (1 + i / 3 / (i % 3 == 0 ? 1 : i % 3 == 1 ? 6 : 36) % 6);
    in.numberofpointattributes = 1;
    in.pointattributelist = new double[216]();
    tetrahedralize(switches, &in, &out);

    double volume = 0;
    long conflicts = 0;
    for (int t = 0; t < out.numberoftetrahedra; ++t) {
        double *p[4];
        for (int k = 0; k < 4; ++k) p[k] = out.pointlist + 3 * out.tetrahedronlist[4 * t + k];
        CHECK(orient3d(p[1], p[0], p[2], p[3]) > 0);
        volume += orient3d(p[1], p[0], p[2], p[3]) / 6;
        for (int i = 0; i < 216; ++i) conflicts += insphere(p[1], p[0], p[2], p[3], in.pointlist + 3 * i) > 0;
    }
    CHECK(fabs(volume - 0.125) < 1e-12 && (conflicts == 0 || strchr(switches, 'w')));
}

template <class Function> static Function *original(const char *symbol, Function *ours) {
    CHECK(dlsym(RTLD_DEFAULT, symbol) == reinterpret_cast<void *>(ours));
    static void *const library = dlmopen(LM_ID_NEWLM, "libtet.so", RTLD_NOW);
    void *theirs = library ? dlsym(library, symbol) : nullptr;
    if (!theirs || theirs == reinterpret_cast<void *>(ours)) abort();
    return reinterpret_cast<Function *>(theirs);
}

// Ours is Shewchuk's value, or at least as close, or within 2^-40.
template <class Function, class Call> static void check_values(const char *symbol, Function *ours, int dimension, int count, Call call) {
    Function *theirs = original(symbol, ours);
    for (int round = 0; round < 2000; ++round) {
        double x[15];
        random_points(dimension, count, x, 0);
        const double want = exact_determinant(dimension, count, x, 1, nullptr);
        const double error = fabs(call(ours, x) - want);
        CHECK(error <= fabs(call(theirs, x) - want) || (count == 3 && error <= 0x1p-40 * fabs(want)));
    }
}

int main() {
    char delaunay[] = "Q", weighted[] = "Qw";
    check_mesh(delaunay);
    check_mesh(weighted);

    // The third argument turns off TetGen's static filter, which the original lacks.
    original("_Z9exactinitiiiddd", exactinit)(0, 0, 1, 1, 1, 1);
    check_values("_Z8orient2dPdS_S_", orient2d, 2, 3, [](auto f, double *x) { return f(x, x + 2, x + 4); });
    check_values("_Z8incirclePdS_S_S_", incircle, 2, 4, [](auto f, double *x) { return f(x, x + 2, x + 4, x + 6); });
    check_values("_Z8orient3dPdS_S_S_", orient3d, 3, 4, [](auto f, double *x) { return f(x, x + 3, x + 6, x + 9); });
    check_values("_Z8inspherePdS_S_S_S_", insphere, 3, 5, [](auto f, double *x) { return f(x, x + 3, x + 6, x + 9, x + 12); });
    return check_status();
}
