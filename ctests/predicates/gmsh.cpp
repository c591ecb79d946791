// What Gmsh declares besides Shewchuk's functions: two static filters, orient3dDynamic, and determinants as expansions.
#include "geometry.h"

#include <initializer_list>

namespace robustPredicates {
using Point = const double *;
void exactinit(double, double, double);
extern double o3dstaticfilter, ispstaticfilter;
double orient3dDynamic(Point, Point, Point, Point);
int orient2dExact(Point, Point, Point, double *);
int orient3dExact(Point, Point, Point, Point, double *);
int fast_expansion_sum_zeroelim(int, const double *, int, const double *, double *);
} // namespace robustPredicates
using namespace robustPredicates;

static mpfr_t want, got, scratch;

// Sets `want` to the determinant of the points, each followed by a 1.
static void set_determinant(int dimension, const double *points) {
    mpfr_t m[4][4];
    for (int i = 0; i <= dimension; ++i)
        for (int j = 0; j <= dimension; ++j) mpfr_init_set_d(m[i][j], j < dimension ? points[i * dimension + j] : 1, MPFR_RNDN);
    mpfr_set_zero(want, 1);
    mpfr_set_ui(scratch, 1, MPFR_RNDN);
    add_minor(want, m, (2u << dimension) - 1, 0, scratch);
    for (int i = 0; i <= dimension; ++i)
        for (int j = 0; j <= dimension; ++j) mpfr_clear(m[i][j]);
}

// Whether every product of `dimension` coordinates is a multiple of 2^-1074, and well below overflow.
static bool in_range(int dimension, const double *points) {
    for (int i = 0; i < dimension * (dimension + 1); ++i)
        if (points[i] != 0 && ((ilogb(points[i]) - 52) * dimension < -1074 || (ilogb(points[i]) + 1) * dimension > 1018))
            return false;
    return true;
}

// Returns the number of terms.
static int check_expansion(int dimension, const double *p) {
    const int room = dimension == 2 ? 12 : 96;
    double *h = static_cast<double *>(fenced(0, nullptr, room * sizeof(double)));
    const int n = dimension == 2 ? orient2dExact(p, p + 2, p + 4, h) : orient3dExact(p, p + 3, p + 6, p + 9, h);
    if (!CHECK(1 <= n && n <= room)) return 0;
    const double rounded = exact_determinant(dimension, dimension + 1, p, 0, nullptr);
    CHECK(same_bits(h[n - 1], rounded));
    if (dimension == 3) CHECK(sign_of(orient3dDynamic(p, p + 3, p + 6, p + 9)) == sign_of(rounded));
    for (int i = 0; i + 1 < n; ++i) CHECK(h[i] != 0 && fabs(h[i]) < ldexp(1, ilogb(h[i + 1]) - 52));
    if (!in_range(dimension, p)) return n;

    set_determinant(dimension, p);
    exact_value(got, n, h);
    CHECK(mpfr_equal_p(got, want));
    // Gmsh hands the terms to the fast sum, which asks more of them than a valid expansion.
    double twice[2 * 96];
    exact_value(got, fast_expansion_sum_zeroelim(n, h, n, h, twice), twice);
    mpfr_mul_2ui(want, want, 1, MPFR_RNDN);
    CHECK(mpfr_equal_p(got, want));
    return n;
}

static void check_expansions(int dimension) {
    const int reach = 1000 / dimension - 60;
    int longest = 0;
    for (int round = 0; round < 3000; ++round) {
        double p[12];
        random_points(dimension, dimension + 1, p, round % 3 == 0 ? random_int(-1074, 1023) : 0);
        // Coordinates far apart in size give the most terms; some go beyond the range of exact results.
        const int spread = round % 2 ? reach : 1023;
        if (round % 3 == 1)
            for (double &x : p) x = ldexp(random_real(), random_int(-spread, spread));
        const int n = check_expansion(dimension, p);
        if (n > longest) longest = n;
    }
    CHECK(longest >= (dimension == 2 ? 11 : 20));
}

// A plain determinant can have any size and the wrong sign, so no filter but infinity is safe for every input.
static void check_filters() {
    for (const double filter : {o3dstaticfilter, ispstaticfilter}) CHECK(filter == INFINITY);
}

int main() {
    mpfr_inits2(3 * SUM_BITS, want, got, scratch, static_cast<mpfr_ptr>(nullptr));
    check_filters();
    exactinit(1e-9, 1e-9, 1e-9);
    check_filters();
    check_expansions(2);
    check_expansions(3);

    const double a[] = {0, 0, 0}, b[] = {1, 0, 0}, c[] = {0, 3, 0}, far[] = {INFINITY, 0, 0};
    double h[96];
    CHECK(orient2dExact(a, b, c, h) == 1 && h[0] == 3);
    CHECK(orient3dExact(a, b, c, c, h) == 1 && same_bits(h[0], 0));
    CHECK(orient2dExact(a, b, far, h) == 1 && isnan(h[0]));
    CHECK(orient3dExact(a, b, c, far, h) == 1 && isnan(h[0]));
    CHECK(orient3dExact(a, nullptr, c, c, h) == 1 && isnan(h[0]));
    CHECK(orient2dExact(a, b, c, nullptr) == 0);
    return check_status();
}
