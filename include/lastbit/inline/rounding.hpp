// Rounding to an integer, where the first limb alone decides. A part of <lastbit/inline.hpp>.
//
// If the first limb has a fraction, the later limbs are too small to carry it past an integer. Nor can they carry it past a
// halfway point, unless it lies on one. The result is then that limb rounded, and zeros. In the other cases
// round_first_limb returns false, and the caller calls the library.
#ifndef LASTBIT_INLINE_ROUNDING_HPP
#define LASTBIT_INLINE_ROUNDING_HPP

#include "kernels.hpp"

namespace lastbit {
namespace kernel {

#if LASTBIT_INLINE_KERNELS

template <Direction direction> LASTBIT_KERNEL bool round_first_limb(double first, double &whole) {
    if (!strict::has_fma()) return false;
    whole = cpu::to_integer<direction>(first);
    if (__builtin_expect(!cpu::differ(whole, first), 0)) return false;
    return direction != to_nearest ||
           __builtin_expect(step::magnitude(cpu::sub(whole, first)) != step::magnitude_of_power(-1), 1);
}

#else

// On the encoding, which no compiler flag affects. Zeros and subnormal numbers are left to the library.
template <Direction direction> inline bool round_first_limb(double first, double &whole) {
    const uint64_t sign = static_cast<uint64_t>(1) << 63, one = static_cast<uint64_t>(1023) << 52;
    const uint64_t pattern = bits(first), size = pattern & ~sign;
    const int exponent = static_cast<int>(size >> 52) - 1023;
    if (exponent == -1023 || exponent >= 52) return false;

    // Adding `unit` to the encoding of the integer part gives the next integer.
    const uint64_t unit = exponent < 0 ? one : static_cast<uint64_t>(1) << (52 - exponent);
    const uint64_t fraction = exponent < 0 ? size : size & (unit - 1);
    const uint64_t half = exponent < 0 ? one - (static_cast<uint64_t>(1) << 52) : unit / 2;
    if (fraction == 0 || (direction == to_nearest && fraction == half)) return false;
    const bool away = direction == to_nearest ? fraction > half : direction == (pattern == size ? upward : downward);
    whole = from_bits(LASTBIT_HIDDEN(pattern) - fraction + (away ? unit : 0));
    return true;
}

#endif

} // namespace kernel
} // namespace lastbit

#endif
