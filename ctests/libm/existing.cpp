// A C++ program that knows nothing of lastbit. It prints how many of its <cmath> calls are misrounded.
#include <cfloat>
#include <cmath>
#include <cstdio>
#include <mpfr.h>

int main() {
    MPFR_DECL_INIT(a, LDBL_MANT_DIG);
    MPFR_DECL_INIT(r, LDBL_MANT_DIG);
    long wrong = 0;
    auto compare = [&](long double value, int (*oracle)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)) {
        oracle(r, a, MPFR_RNDN);
        wrong += value != mpfr_get_ld(r, MPFR_RNDN);
    };
    for (int i = 1; i <= 300; ++i) {
        const long double x = i / 97.0L;
        mpfr_set_ld(a, x, MPFR_RNDN);
        compare(std::exp(x), mpfr_exp);
        compare(std::log(x), mpfr_log);
        compare(std::sin(x), mpfr_sin);
        compare(std::cos(x), mpfr_cos);
        compare(std::erf(x), mpfr_erf);
        compare(std::tgamma(x), mpfr_gamma);
    }
    std::printf("%ld misrounded\n", wrong);
}
