/* Prints how many binary128 results in a file are misrounded. A line has a function's name, then two arguments and the
 * result, each as its low and its high word in hexadecimal. */
#include "binary128.h"

#include <inttypes.h>
#include <stdio.h>

#include "long_double_functions.h"

int main(int argc, char **argv) {
    MPFR_DECL_INIT(a, 113);
    MPFR_DECL_INIT(b, 113);
    MPFR_DECL_INIT(r, 113);
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    long lines = 0, wrong = 0;
    char word[16];
    for (; file && fscanf(file, "%15s", word) == 1; ++lines) {
        f128_t x[3];
        for (int i = 0; i < 3; ++i)
            if (fscanf(file, "%" SCNx64 " %" SCNx64, &x[i].low, &x[i].high) != 2) return 1;
        f128_to_big(a, x[0]), f128_to_big(b, x[1]), mpfr_set_nan(r);
#define UNARY(name, oracle) if (strcmp(word, #name) == 0) oracle(r, a, MPFR_RNDN);
#define BINARY(name, oracle) if (strcmp(word, #name) == 0) oracle(r, a, b, MPFR_RNDN);
        EACH_UNARY(UNARY) UNARY(sqrt, mpfr_sqrt) EACH_BINARY(BINARY)
        if (mpfr_nan_p(r)) return 1;
        wrong += !f128_same_bits(x[2], f128_of_big(r));
    }
    printf("%ld misrounded\n", wrong);
    return lines < 1000;
}
