/* Sets up the floating-point environment and errno for the calls of a test. */
#ifndef CTESTS_ENTER_H
#define CTESTS_ENTER_H

#include <errno.h>
#include <fenv.h>

#include "fp_controls.h"
#include "modes.h"

enum { UNTOUCHED = 12345, EXCEPTIONS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW | FE_INEXACT };

/* The program saves these at its start, and restores them after the calls. */
static uint64_t usual_controls;

static void enter(int mode, int flush) {
    fesetround(c_modes[mode]);
    if (flush) set_fp_controls(with_flush_to_zero(fp_controls()));
    feclearexcept(FE_ALL_EXCEPT);
    errno = UNTOUCHED;
}

#endif
