// Shared by the tests of <lastbit.hpp>. Nothing here depends on the compiler's floating-point flags.
#ifndef CTESTS_CXX_COMMON_HPP
#define CTESTS_CXX_COMMON_HPP

#include "check.h"

#include <cstdint>
#include <cstring>

template <class A, class B> bool same(const A &a, const B &b) {
    static_assert(sizeof a == sizeof b, "the types differ");
    return std::memcmp(&a, &b, sizeof a) == 0;
}

inline uint64_t random_bits() {
    static uint64_t state = 0x9e3779b97f4a7c15;
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

inline unsigned below(unsigned n) { return static_cast<unsigned>(random_bits() >> 32) % n; }

inline double from_bits(uint64_t bits) {
    double value;
    std::memcpy(&value, &bits, sizeof value);
    return value;
}

// A power of two, a run of ones or a full significand of either sign, with this biased exponent; zero below the range.
inline double with_exponent(int exponent) {
    const uint64_t ones = (uint64_t(1) << 52) - 1, choices[] = {0, ones, ones << below(52), random_bits(), random_bits()};
    const uint64_t significand = exponent == 2047 ? uint64_t(below(2)) << 51 : choices[below(5)] & ones;
    return from_bits(random_bits() << 63 | (exponent < 0 ? 0 : static_cast<uint64_t>(exponent) << 52 | significand));
}

#endif
