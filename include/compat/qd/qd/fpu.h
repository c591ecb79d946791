/* lastbit's replacement for QD: the x87 precision switch, which its arithmetic does not need. */
#ifndef _QD_FPU_H
#define _QD_FPU_H

#include <qd/qd_config.h>

#include <qd/detail/macros_push.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Both leave the floating-point environment alone. The first stores 0 in *old_cw, unless that is null. */
QD_API void fpu_fix_start(unsigned int *old_cw);
QD_API void fpu_fix_end(unsigned int *old_cw);

#ifdef __cplusplus
}
#endif

#include <qd/detail/macros_pop.h>

#endif
