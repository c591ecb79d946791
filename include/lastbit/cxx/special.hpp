// The error and gamma functions, sinpi and cospi for dd, qd and q50. <lastbit/dd.h> states each one's bound.
#ifndef LASTBIT_CXX_SPECIAL_HPP
#define LASTBIT_CXX_SPECIAL_HPP

#include "real.hpp"

namespace lastbit {

// A program's own function of one of these names is preferred to ours:
// - Ours takes a reference to the C struct, so one that takes the class, or a template, is a better match.
// - Ours is a template, so a plain function that takes the C struct wins the tie.
#define LASTBIT_UNARY(T, name) \
    template <class = void> inline T name(const T##_t &x) noexcept { return T##_##name(x); }
#define LASTBIT_FUNCTIONS(T) \
    LASTBIT_UNARY(T, erf) LASTBIT_UNARY(T, erfc) LASTBIT_UNARY(T, tgamma) LASTBIT_UNARY(T, lgamma) \
    LASTBIT_UNARY(T, sinpi) LASTBIT_UNARY(T, cospi) \
    template <class = void> inline T lgamma_r(const T##_t &x, int *sign) noexcept { return T##_lgamma_r(x, sign); }
LASTBIT_FUNCTIONS(dd)
LASTBIT_FUNCTIONS(qd)
LASTBIT_FUNCTIONS(q50)
#undef LASTBIT_FUNCTIONS
#undef LASTBIT_UNARY

} // namespace lastbit

#endif
