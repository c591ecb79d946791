/* Calls lastbit, MPFR and GMP, so it links only with all three. */
#include <lastbit.h>
#include <lastbit/mpfr.h>

int main(void) {
    mpfr_t x;
    mpz_t n;
    mpfr_init2(x, 200);
    mpz_init(n);
    const int status = dd_to_mpfr(x, dd_add(dd_from_double(0x1p80), dd_from_double(1)));
    mpfr_get_z(n, x, MPFR_RNDN);
    const int right = status == LASTBIT_OK && mpz_popcount(n) == 2 && mpz_sizeinbase(n, 2) == 81;
    mpz_clear(n);
    mpfr_clear(x);
    return !right;
}
