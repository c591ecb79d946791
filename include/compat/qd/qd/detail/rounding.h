// Rounding dd_real and qd_real to integers and to double. No part of QD's interface. C++98.
//
// Nothing here casts a double to an integer. Clang may do such a cast before the test of its range, which raises the
// invalid flag for a large number.
#ifndef LASTBIT_QD_DETAIL_ROUNDING_H
#define LASTBIT_QD_DETAIL_ROUNDING_H

#include <qd/detail/arithmetic.h>

namespace lastbit {
namespace compat {

// The first limb is the nearest double, unless the second is exactly half an ulp of it and the third breaks that tie.
// Half an ulp is a power of two, so only a second limb with no fraction bits needs the library.
inline double nearest_double(const Qd &x) {
    return bits(x.x[1]) << 12 == 0 && !is_zero(x.x[2]) ? core::to_double(x) : x.x[0];
}

// The e with 2^e <= |x| < 2^(e + 1), for a normal x.
inline int binary_exponent(double x) { return static_cast<int>(bits(x) << 1 >> 53) - 1023; }

// x truncated to an int. It saturates, and NaN gives 0.
//
// For a qd, its first two limbs are enough. In the range of int, the later limbs cannot carry a first limb with a fraction
// past an integer. If the first limb is an integer, only the sign of the rest matters, which is that of the second limb.
inline int integer_part(const Dd &x) {
    const int exponent = binary_exponent(x.hi);
    if (exponent < 0) return 0;
    // The second limb matters only if the first has no fraction.
    if (exponent < 31 && (is_zero(x.lo) || bits(x.hi) << (12 + exponent) != 0)) {
        const uint64_t significand = bits(x.hi) << 11 | static_cast<uint64_t>(1) << 63;
        const int size = static_cast<int>(significand >> (63 - exponent));
        return has_minus_sign(x.hi) ? -size : size;
    }
    const int most = 2147483647;
    const int64_t whole = core::to_int64(x);
    return whole > most ? most : whole < -most ? -most - 1 : static_cast<int>(whole);
}

template <class T> inline T aint(const T &x) {
    double whole;
    return kernel::round_first_limb<kernel::toward_zero>(high(x), whole) ? from_limbs(whole, 0, &x) : core::trunc(x);
}

template <class T> inline T floor(const T &x) {
    double whole;
    return kernel::round_first_limb<kernel::downward>(high(x), whole) ? from_limbs(whole, 0, &x) : core::floor(x);
}

template <class T> inline T ceil(const T &x) {
    double whole;
    return kernel::round_first_limb<kernel::upward>(high(x), whole) ? from_limbs(whole, 0, &x) : core::ceil(x);
}

// As in QD, halves go upward and a small negative number gives +0.
template <class T> inline T nint(const T &x) {
    double nearest;
    if (kernel::round_first_limb<kernel::to_nearest>(high(x), nearest)) return without_minus_zero(from_limbs(nearest, 0, &x));
    T whole;
    const bool negative_half = is_negative(high(x)) && core::cmp(core::modf(x, &whole), from_limbs(-0.5, 0, &x)) == 0;
    return without_minus_zero(negative_half ? whole : core::round(x));
}

} // namespace compat
} // namespace lastbit

#endif
