/* A program written before lastbit had binary128, with its own functions and type under the new names. They must stay
 * its own, also when it takes other functions from the same static library. */
#include <lastbit.h>
#include <math.h>
#include <stdio.h>

typedef long double f128_t;

f128_t f128_cbrt(f128_t x) { return x + 1; }
int exp2q(int n) { return n + 2; }
int rsqrtf128(int n) { return n + 3; }

#ifdef __x86_64__
lastbit_float128_t expq(lastbit_float128_t);
#else
#define expq expl
#endif

int main(void) {
    f128_t (*volatile first)(f128_t) = f128_cbrt;
    int (*volatile second)(int) = exp2q, (*volatile third)(int) = rsqrtf128;
    volatile long double x = 0;
    printf("%d %d %d %d\n", expl(x) == 1 && expq(x) == 1 && cr_expl(x) == 1, (int)first(0), second(0), third(0));
    return 0;
}
