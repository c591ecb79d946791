// Rounding dd_real and qd_real to integers and to double. No part of QD's interface. C++98.
//
// Nothing here casts a double to an integer. Clang may do such a cast before the test of its range, which raises the
// invalid flag for a large number.
#ifndef LASTBIT_QD_DETAIL_ROUNDING_H
#define LASTBIT_QD_DETAIL_ROUNDING_H

#include <qd/detail/arithmetic.h>

namespace lastbit {
namespace compat {

// The first limb, unless the second could be half a unit of it, so that the third decides.
inline double nearest_double(const Qd &x) {
    return bits(x.x[1]) << 12 == 0 && !is_zero(x.x[2]) ? core::to_double(x) : x.x[0];
}

// The e with 2^e <= |x| < 2^(e + 1), for a normal x.
inline int binary_exponent(double x) { return static_cast<int>(bits(x) << 1 >> 53) - 1023; }

// A first limb and its integer part. A limb with a fraction settles a rounding, unless it is a half.
struct Parts {
    explicit Parts(double x) : first(x) {
        const int exponent = binary_exponent(x);
        const int fraction_bits = exponent < 0 ? 63 : exponent < 52 ? 52 - exponent : 0;
        whole = from_bits(bits(x) >> fraction_bits << fraction_bits);
    }
    bool has_fraction() const { return bits(whole) != bits(first); }
    double fraction() const { return __builtin_fabs(first - whole); }
    double rounded(bool away) const { return __builtin_copysign(__builtin_fabs(whole) + away, first); }
    double first, whole;
};

// It saturates, and NaN gives 0. The first two limbs of a qd have the same integer part as all four.
inline int integer_part(const Dd &x) {
    const int exponent = binary_exponent(x.hi);
    if (exponent < 0) return 0;
    if (exponent < 31 && (is_zero(x.lo) || Parts(x.hi).has_fraction())) {
        const uint64_t significand = bits(x.hi) << 11 | static_cast<uint64_t>(1) << 63;
        const int size = static_cast<int>(significand >> (63 - exponent));
        return has_minus_sign(x.hi) ? -size : size;
    }
    const int most = 2147483647;
    const int64_t whole = core::to_int64(x);
    return whole > most ? most : whole < -most ? -most - 1 : static_cast<int>(whole);
}

template <class T> inline T aint(const T &x) {
    const Parts parts(high(x));
    return parts.has_fraction() ? from_limbs(parts.whole, 0, &x) : core::trunc(x);
}

template <class T> inline T floor(const T &x) {
    const Parts parts(high(x));
    return parts.has_fraction() ? from_limbs(parts.rounded(has_minus_sign(parts.first)), 0, &x) : core::floor(x);
}

template <class T> inline T ceil(const T &x) {
    const Parts parts(high(x));
    return parts.has_fraction() ? from_limbs(parts.rounded(!has_minus_sign(parts.first)), 0, &x) : core::ceil(x);
}

// As in QD, halves go upward and a small negative number gives +0.
template <class T> inline T nint(const T &x) {
    const Parts parts(high(x));
    if (parts.has_fraction() && parts.fraction() != 0.5)
        return without_minus_zero(from_limbs(parts.rounded(parts.fraction() > 0.5), 0, &x));
    T whole;
    const bool negative_half = is_negative(parts.first) && core::cmp(core::modf(x, &whole), from_limbs(-0.5, 0, &x)) == 0;
    return without_minus_zero(negative_half ? whole : core::round(x));
}

} // namespace compat
} // namespace lastbit

#endif
