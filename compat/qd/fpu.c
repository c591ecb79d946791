/* The arithmetic never uses the x87 unit, so there is nothing to fix. */
#include <qd/fpu.h>

void fpu_fix_start(unsigned int *old_cw) {
    if (old_cw) *old_cw = 0;
}

void fpu_fix_end(unsigned int *old_cw) { (void)old_cw; }

void f_fpu_fix_start_(unsigned int *old_cw) { fpu_fix_start(old_cw); }

void f_fpu_fix_end_(unsigned int *old_cw) { fpu_fix_end(old_cw); }
