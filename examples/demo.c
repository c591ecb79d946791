/* One call from each of the four papers behind lastbit, beside MPFR's answer. Run it with `make demo`. */
#include <stdio.h>
#include <stdlib.h>

#include <lastbit.h>
#include <lastbit/mpfr.h>

enum { EXACT = 2200 }; /* bits that hold any sum of a few doubles */

static mpfr_t ours, theirs, other;

static void set_to_sum(mpfr_t sum, size_t n, const double *terms) {
    mpfr_set_zero(sum, 1);
    for (size_t i = 0; i < n; ++i) mpfr_add_d(sum, sum, terms[i], MPFR_RNDN);
}

/* Prints `ours` and `theirs`, and says whether they agree to at least `bits` bits. */
static int compare(const char *call, int digits, long bits) {
    mpfr_printf("\n%s\n  lastbit  %.*Re\n  MPFR     %.*Re\n", call, digits, ours, digits, theirs);
    if (mpfr_equal_p(ours, theirs)) {
        puts("  identical");
        return 1;
    }
    mpfr_sub(other, ours, theirs, MPFR_RNDN);
    mpfr_div(other, other, theirs, MPFR_RNDN);
    if (!mpfr_regular_p(other)) return 0;
    printf("  %s by less than 2^%ld of it\n", mpfr_greater_p(ours, theirs) ? "above" : "below", (long)mpfr_get_exp(other));
    return mpfr_get_exp(other) <= -bits;
}

/* Kashiwagi: a sum rounded upward, with no change of the rounding mode. */
static int directed_addition(void) {
    const dd_t x = dd_div(dd_from_double(1), dd_from_double(3)), y = dd_sqrt(dd_from_double(2e-10));
    const dd_t sum = dd_add_up(x, y);
    set_to_sum(ours, 2, (const double[]){sum.hi, sum.lo});
    set_to_sum(theirs, 4, (const double[]){x.hi, x.lo, y.hi, y.lo});
    return compare("dd_add_up(1/3, sqrt(2e-10))", 35, 100) && mpfr_greaterequal_p(ours, theirs);
}

/* Yamanaka and Oishi: a product of 203-bit numbers. */
static int q50_product(void) {
    const q50_t x = q50_sqrt(q50_from_double(2)), y = q50_sqrt(q50_from_double(3));
    const q50_t product = q50_mul(x, y);
    set_to_sum(ours, 4, product.x);
    set_to_sum(theirs, 4, x.x);
    set_to_sum(other, 4, y.x);
    mpfr_mul(theirs, theirs, other, MPFR_RNDN);
    return compare("q50_mul(sqrt(2), sqrt(3))", 64, 194);
}

/* Moerig and Weging: an expansion, smallest term first, as one exact number. */
static int expansion(void) {
    const double terms[] = {0x1p-200, -0x1.8p-120, 0x1.4p-60, 1};
    mpfr_t exact;
    mpfr_init(exact);
    const int status = expansion_to_mpfr(exact, 4, terms);
    mpfr_set(ours, exact, MPFR_RNDN);
    mpfr_clear(exact);
    set_to_sum(theirs, 4, terms);
    return compare("expansion_to_mpfr({2^-200, -1.5 2^-120, 1.25 2^-60, 1})", 64, EXACT) && status == LASTBIT_OK;
}

/* Corbineau and Zimmermann: the correctly rounded exponential of a long double. */
static int exponential(void) {
#ifdef LASTBIT_HAS_CR
    const long double x = 12.345L;
    mpfr_t rounded;
    mpfr_init2(rounded, LDBL_MANT_DIG);
    mpfr_set_ld(rounded, x, MPFR_RNDN);
    mpfr_exp(rounded, rounded, MPFR_RNDN);
    mpfr_set(theirs, rounded, MPFR_RNDN);
    mpfr_clear(rounded);
    mpfr_set_ld(ours, cr_expl(x), MPFR_RNDN);
    return compare("cr_expl(12.345)", 21, EXACT);
#else
    puts("\nThere is no cr_expl for this long double; f80_exp and cr_expf64 exist on any platform.");
    return 1;
#endif
}

int main(void) {
    mpfr_inits2(EXACT, ours, theirs, other, (mpfr_ptr)0);
    printf("lastbit %s, %s code path\n", lastbit_version(), lastbit_cpu_path());
    int agreed = directed_addition();
    agreed += q50_product();
    agreed += expansion();
    agreed += exponential();
    mpfr_clears(ours, theirs, other, (mpfr_ptr)0);
    return agreed == 4 ? EXIT_SUCCESS : EXIT_FAILURE;
}
