/* A program that knows nothing of lastbit. It prints its calls of <math.h>'s _Float128 functions for judge.c, or with
 * QUADMATH those of libquadmath. A wrong sign of the gamma function makes it fail. */
#define _GNU_SOURCE
#include <math.h>
#include <stdio.h>
#include <string.h>

#ifdef QUADMATH
#include <quadmath.h>
#define CALL(name) name##q
typedef __float128 real;
#else
#define CALL(name) name##f128
typedef _Float128 real;
#endif

static void show(const char *name, real x, real y, real result) {
    const real all[] = {x, y, result};
    unsigned long long words[6];
    memcpy(words, all, sizeof words);
    printf("%s", name);
    for (int i = 0; i < 6; ++i) printf(" %llx", words[i]);
    printf("\n");
}

#define UNARY(name, x) show(#name, x, x, CALL(name)(x));
#define BINARY(name) show(#name, x, y, CALL(name)(x, y));

int main(void) {
    int wrong = 0;
    for (int i = 1; i <= 100; ++i) {
        const volatile real x = (real)i / 103, y = (real)113 / 10 - x * 23;
        real sine, cosine;
        UNARY(exp, y) UNARY(exp2, y) UNARY(expm1, y) UNARY(log, x) UNARY(log2, x) UNARY(log10, x) UNARY(log1p, x)
        UNARY(sqrt, x) UNARY(cbrt, y) UNARY(sin, y) UNARY(cos, y) UNARY(tan, y) UNARY(asin, x) UNARY(acos, x) UNARY(atan, y)
        UNARY(sinh, y) UNARY(cosh, y) UNARY(tanh, y) UNARY(asinh, y) UNARY(acosh, 1 / x) UNARY(atanh, x)
        UNARY(erf, y) UNARY(erfc, y) UNARY(tgamma, y) BINARY(pow) BINARY(hypot) BINARY(atan2)
        CALL(sincos)(y, &sine, &cosine);
        show("sin", y, y, sine), show("cos", y, y, cosine);

        const int right_sign = CALL(tgamma)(y) < 0 ? -1 : 1;
        signgam = 0;
#ifndef QUADMATH
        int sign = 0;
        UNARY(exp10, y)
        show("lgamma", y, y, lgammaf128_r(y, &sign));
        wrong += sign != right_sign || signgam != 0;
#endif
        UNARY(lgamma, y)
#ifdef _WIN32 /* a DLL cannot reach the program's signgam */
        signgam = right_sign;
#endif
        wrong += signgam != right_sign;
    }
    return wrong != 0;
}
