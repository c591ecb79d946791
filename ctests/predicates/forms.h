/* Checks the predicates that the including program has declared, whatever their linkage and their type REAL. */
#ifndef CTESTS_PREDICATES_FORMS_H
#define CTESTS_PREDICATES_FORMS_H

#define IS_FLOAT (sizeof(REAL) == sizeof(float))

/* The plain and `fast` forms have the sign; the other three have the value as well. */
static void check_forms(const REAL *got, double want) {
    const double size = fmin(fmax(fabs(want), 0x1p-149), FLT_MAX);
    const REAL rounded = (REAL)(IS_FLOAT ? sign_of(want) * size : want);
    for (int form = 0; form < 2; ++form) CHECK(sign_of(got[form]) == sign_of(want));
    for (int form = 0; form < 2; ++form) CHECK(fabs(rounded) <= 2 * fabs(got[form]));
    for (int form = 2; form < 5; ++form) CHECK(got[form] == rounded);
}

#define CHECK_FORMS(name, dimension, count, heights, ...)                                                              \
    for (int round = 0; round < 300; ++round) {                                                                        \
        double wide[20] = {0};                                                                                         \
        REAL x[20], *p[5], *h = x + 15;                                                                                \
        random_points(dimension, count, wide, round % 2 ? 0 : IS_FLOAT ? random_int(-149, 126) : random_int(-1074, 1023)); \
        for (int i = 0; i < 20; ++i) wide[i] = x[i] = (REAL)(i < 15 ? wide[i] : wide[3 * (i - 15)] / 3);               \
        for (int i = 0; i < count; ++i) p[i] = x + dimension * i;                                                      \
        const REAL got[] = {name(__VA_ARGS__), name##fast(__VA_ARGS__), name##exact(__VA_ARGS__),                      \
                            name##slow(__VA_ARGS__), name##adapt(__VA_ARGS__, h[0])};                                  \
        check_forms(got, exact_determinant(dimension, count, wide, !heights, heights ? wide + 15 : NULL));             \
    }

static void check_predicates(void) {
    CHECK_FORMS(orient2d, 2, 3, 0, p[0], p[1], p[2])
    CHECK_FORMS(orient3d, 3, 4, 0, p[0], p[1], p[2], p[3])
    CHECK_FORMS(incircle, 2, 4, 0, p[0], p[1], p[2], p[3])
    CHECK_FORMS(insphere, 3, 5, 0, p[0], p[1], p[2], p[3], p[4])
    CHECK_FORMS(orient4d, 3, 5, 1, p[0], p[1], p[2], p[3], p[4], h[0], h[1], h[2], h[3], h[4])

    REAL a[] = {0, 0}, b[] = {1, 0}, c[] = {0, 3};
    CHECK(orient2d(a, b, c) == 3);
    c[0] = INFINITY;
    CHECK(isnan(orient2d(a, b, c)) && isnan(orient2dexact(a, b, c)));
}

#endif
