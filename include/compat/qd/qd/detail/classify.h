// Classification and comparison for dd_real and qd_real. No part of QD's interface. C++98.
//
// It all works on the bits. Under -ffinite-math-only a compiler's own comparison may call a NaN equal to anything,
// and an integer comparison raises no floating-point flag.
#ifndef LASTBIT_QD_DETAIL_CLASSIFY_H
#define LASTBIT_QD_DETAIL_CLASSIFY_H

#include <lastbit/inline.hpp>
#include <qd/detail/imports.h>

namespace lastbit {
namespace compat {

using kernel::bits;
using kernel::from_bits;

const uint64_t doubled_infinity = static_cast<uint64_t>(0x7ff) << 53;

inline bool is_nan(double x) { return bits(x) << 1 > doubled_infinity; }
inline bool is_infinite(double x) { return bits(x) << 1 == doubled_infinity; }
inline bool is_finite(double x) { return bits(x) << 1 < doubled_infinity; }
inline bool has_minus_sign(double x) { return bits(x) >> 63 != 0; }
inline bool is_zero(double x) { return bits(x) << 1 == 0; }
inline bool is_positive(double x) { return !has_minus_sign(x) && !is_zero(x) && !is_nan(x); }
inline bool is_negative(double x) { return has_minus_sign(x) && !is_zero(x) && !is_nan(x); }

// The number of steps from zero to x, each to the next double. It is negative for a negative x.
inline int64_t rank(double x) {
    const int64_t steps = static_cast<int64_t>(bits(x) << 1 >> 1);
    return has_minus_sign(x) ? -steps : steps;
}

// `order` returns -1, 0 or 1 as x is less than, equal to or greater than y, and this if either is NaN.
const int unordered = 2;

inline int order(double x, double y) {
    if (LASTBIT_EXPECT(is_nan(x) || is_nan(y), 0)) return unordered;
    return (rank(x) > rank(y)) - (rank(x) < rank(y));
}

// A value has only one normalised form as a dd. So the high limbs decide, or the low limbs if those are equal.
inline int order(const Dd &x, const Dd &y) {
    const int highs = order(x.hi, y.hi);
    return highs != 0 ? highs : order(x.lo, y.lo);
}

// A qd can have several normalised forms, when a limb is exactly half an ulp of the one before. In each of them the value
// lies between the two neighbours of the first limb, so first limbs that are more than 8 doubles apart decide.
inline int order(const Qd &x, const Qd &y) {
    if (LASTBIT_EXPECT(!is_finite(x.x[0]) || !is_finite(y.x[0]), 0)) return order(x.x[0], y.x[0]);
    if (rank(x.x[0]) > rank(y.x[0]) + 8) return 1;
    if (rank(y.x[0]) > rank(x.x[0]) + 8) return -1;
    return core::cmp(x, y);
}

} // namespace compat
} // namespace lastbit

#endif
