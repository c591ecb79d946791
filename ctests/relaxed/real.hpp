// The type under test: the replacement's dd_real if USE_QD is defined, and otherwise lastbit::dd.
#ifndef CTESTS_RELAXED_REAL_HPP
#define CTESTS_RELAXED_REAL_HPP

#include <cstring>
#include <lastbit.h>

#ifdef USE_QD
#include <qd/dd_real.h>
using Real = dd_real;
static inline Real wrap(const dd_t &x) { return Real(x.hi, x.lo); }
static inline dd_t limbs(const Real &x) { return {x.x[0], x.x[1]}; }
#else
#include <lastbit.hpp>
using Real = lastbit::dd;
static inline Real wrap(const dd_t &x) { return x; }
static inline dd_t limbs(const Real &x) { return x; }
#endif

#endif
