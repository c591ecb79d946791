// Rounding to an integer, where the first limb settles it. A part of <lastbit/inline.hpp>.
//
// A first limb with a fraction does: the later limbs are too small to carry it past an integer, or past a half unless it
// is one. The result is then that limb rounded, and zeros.
#ifndef LASTBIT_INLINE_ROUNDING_HPP
#define LASTBIT_INLINE_ROUNDING_HPP

#include "kernels.hpp"

namespace lastbit {
namespace kernel {

// Numbered as x86 does.
enum Direction { to_nearest, downward, upward, toward_zero };

#if LASTBIT_INLINE_KERNELS

template <Direction direction> LASTBIT_KERNEL bool round_first_limb(double first, double &whole) {
    if (!strict::has_fma()) return false;
    whole = vex::to_integer<direction>(first);
    if (__builtin_expect(!vex::differ(whole, first), 0)) return false;
    return direction != to_nearest ||
           __builtin_expect(step::magnitude(vex::sub(whole, first)) != step::magnitude_of_power(-1), 1);
}

#elif defined(__GNUC__) && defined(__UINT64_TYPE__)

// On the encoding, which no compiler flag affects. Zeros and subnormal numbers are declined.
template <Direction direction> inline bool round_first_limb(double first, double &whole) {
    typedef __UINT64_TYPE__ Bits;
    const Bits sign = static_cast<Bits>(1) << 63, one = static_cast<Bits>(1023) << 52;
    Bits bits;
    __builtin_memcpy(&bits, &first, sizeof bits);
    const Bits size = bits & ~sign;
    const int exponent = static_cast<int>(size >> 52) - 1023;
    if (exponent == -1023 || exponent >= 52) return false;

    // Adding `unit` to the encoding of the integer part gives the next integer.
    const Bits unit = exponent < 0 ? one : static_cast<Bits>(1) << (52 - exponent);
    const Bits fraction = exponent < 0 ? size : size & (unit - 1);
    const Bits half = exponent < 0 ? one - (static_cast<Bits>(1) << 52) : unit / 2;
    if (fraction == 0 || (direction == to_nearest && fraction == half)) return false;
    const bool away = direction == to_nearest ? fraction > half : direction == (bits == size ? upward : downward);
    bits = bits - fraction + (away ? unit : 0);
    __builtin_memcpy(&whole, &bits, sizeof whole);
    return true;
}

#else

template <Direction> inline bool round_first_limb(double, double &) { return false; }

#endif

} // namespace kernel
} // namespace lastbit

#endif
