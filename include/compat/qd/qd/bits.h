// lastbit's replacement for QD: a look inside a double.
#ifndef _QD_BITS_H
#define _QD_BITS_H

#include <iostream>
#include <qd/qd_config.h>

#include <qd/detail/macros_push.h>

// The e with 2^e <= |x| < 2^(e + 1); INT_MIN for zero, INT_MAX for an infinity or a NaN.
int get_double_expn(double x);

// Prints x in decimal, then that exponent and the 53 bits of the significand.
void print_double_info(std::ostream &os, double x);

#include <qd/detail/macros_pop.h>

#endif
