/* The rounding modes of C and of MPFR. */
#ifndef CTESTS_MODES_H
#define CTESTS_MODES_H

#include <fenv.h>
#include <mpfr.h>

/* In the order of LASTBIT_ROUND_*. */
static const int c_modes[] = {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};
static const mpfr_rnd_t mpfr_modes[] = {MPFR_RNDN, MPFR_RNDD, MPFR_RNDU, MPFR_RNDZ};

#endif
