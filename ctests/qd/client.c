/* Calls every function of QD's C interface; client.cpp explains the output. */
#include <qd/c_qd.h>
#include <stdio.h>
#include <stdlib.h>

static double r[4], s[4];

static void show(const char *label, const double *value, int limbs) {
    printf("~ %s :", label);
    for (int i = 0; i < limbs; ++i) printf(" %.17e", value[i]);
    printf("\n");
}

#ifdef SAME_RAND
enum { same_rand = 1 };
#else
enum { same_rand = 0 };
#endif

#define NEAR(T, name, ...) (c_##T##_##name(__VA_ARGS__), show(#T " " #name, r, LIMBS_##T))
#define LIMBS_dd 2
#define LIMBS_qd 4

#define OPERATION(T, op) (NEAR(T, op, x, y, r), NEAR(T, op##_##T##_d, x, 1.1, r), NEAR(T, op##_d_##T, 1.1, x, r))
#define QUAD_OPERATION(op) \
    (NEAR(qd, op##_qd_dd, x, narrow, r), NEAR(qd, op##_dd_qd, narrow, x, r), NEAR(qd, self##op##_dd, narrow, r), \
     NEAR(qd, self##op, y, r), NEAR(qd, self##op##_d, 0.3, r))

#define SHARED(T) \
    do { \
        char text[100]; \
        int order[4]; \
        c_##T##_pi(x); \
        c_##T##_read("-0.7310585786300048792511592418218362743651446401650565192763659079", y); \
        OPERATION(T, add), OPERATION(T, sub), OPERATION(T, mul), OPERATION(T, div); \
        NEAR(T, copy_d, 0.1, r), NEAR(T, copy, x, r), NEAR(T, mul, r, r, r), NEAR(T, neg, x, r), NEAR(T, abs, y, r); \
        NEAR(T, sqrt, x, r), NEAR(T, sqr, y, r), NEAR(T, npwr, y, -5, r), NEAR(T, nroot, x, 3, r); \
        NEAR(T, nint, y, r), NEAR(T, aint, x, r), NEAR(T, floor, y, r), NEAR(T, ceil, x, r); \
        NEAR(T, exp, y, r), NEAR(T, log, x, r), NEAR(T, log10, x, r), NEAR(T, sin, y, r), NEAR(T, cos, y, r); \
        NEAR(T, tan, y, r), NEAR(T, asin, y, r), NEAR(T, acos, y, r), NEAR(T, atan, y, r), NEAR(T, atan2, x, y, r); \
        NEAR(T, sinh, y, r), NEAR(T, cosh, y, r), NEAR(T, tanh, y, r); \
        NEAR(T, asinh, y, r), NEAR(T, acosh, x, r), NEAR(T, atanh, y, r); \
        NEAR(T, sincos, y, r, s), NEAR(T, sincos, y, s, r), NEAR(T, sincosh, y, r, s), NEAR(T, sincosh, y, s, r); \
        if (same_rand) NEAR(T, rand, r); \
        c_##T##_comp(y, x, order), c_##T##_comp(x, x, order + 1); \
        c_##T##_comp_##T##_d(x, x[0], order + 2), c_##T##_comp_d_##T(x[0], x, order + 3); \
        c_##T##_swrite(y, 25, text, sizeof text); \
        printf("%d %d %d %d %s\n", order[0], order[1], order[2], order[3], text); \
        c_##T##_write(x); \
    } while (0)

int main(void) {
    const double narrow[2] = {1.5, 0x1p-55};
    double x[4], y[4];
    srand(3);
    SHARED(dd);
    SHARED(qd);
    QUAD_OPERATION(add), QUAD_OPERATION(sub), QUAD_OPERATION(div);
    /* QD's product of a qd and a dd is right only if the qd is short. */
    c_qd_copy_d(1.25, x);
    QUAD_OPERATION(mul);
    NEAR(qd, copy_dd, narrow, r);
    return 0;
}
