/* Rump's expression, on which floating point is wrong without a warning:
 *
 *     333.75 b^6 + a^2 (11 a^2 b^2 - b^6 - 121 b^4 - 2) + 5.5 b^8 + a / (2 b)   at a = 77617, b = 33096.
 *
 * Its value is -54767 / 66192. Two terms near 7.9e36 cancel, which is beyond 106 bits too, and the
 * interval says so by its width. With the terms collected, nothing cancels and it is narrow. */
#include <stdio.h>

#include <lastbit.h>

static ddi_t times(double factor, ddi_t x) { return ddi_mul(ddi_from_double(factor), x); }

static double in_double(double a, double b) {
    double a2 = a * a, b2 = b * b, b4 = b2 * b2, b6 = b4 * b2;
    return 333.75 * b6 + a2 * (11 * a2 * b2 - b6 - 121 * b4 - 2) + 5.5 * b4 * b4 + a / (2 * b);
}

static ddi_t as_written(ddi_t a, ddi_t b) {
    ddi_t a2 = ddi_sqr(a), b6 = ddi_pown(b, 6);
    ddi_t factor = ddi_sub(times(11, ddi_mul(a2, ddi_sqr(b))), b6);
    factor = ddi_sub(ddi_sub(factor, times(121, ddi_pown(b, 4))), ddi_from_double(2));
    ddi_t sum = ddi_add(ddi_add(times(333.75, b6), ddi_mul(a2, factor)), times(5.5, ddi_pown(b, 8)));
    return ddi_add(sum, ddi_div(a, times(2, b)));
}

int main(void) {
    const ddi_t a = ddi_from_double(77617), b = ddi_from_double(33096);
    /* These arguments have a^2 = 5.5 b^2 + 1, which reduces the polynomial to -2. */
    const int reduces = ddi_equal(ddi_sqr(a), ddi_add(times(5.5, ddi_sqr(b)), ddi_from_double(1)));
    const ddi_t narrow = ddi_sub(ddi_div(a, times(2, b)), ddi_from_double(2)), wide = as_written(a, b);
    char line[120];

    printf("double:               %g\n", in_double(77617, 33096));
    ddi_format(line, sizeof line, "interval, as written: %g", wide);
    puts(line);
    ddi_format(line, sizeof line, "interval, collected:  %.30f", narrow);
    puts(line);
    return !(reduces && ddi_subset(narrow, wide) && !ddi_contains(wide, dd_from_double(in_double(77617, 33096))));
}
