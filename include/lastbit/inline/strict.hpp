// Operations on doubles that round once, whatever the compiler's flags. A part of <lastbit/inline.hpp>.
//
// Every target has strict::add, sub and mul. With LASTBIT_INLINE_KERNELS, the file of the CPU writes them in assembly, and
// these too. All but the first two need has_fma().
//
//     div                        `volatile`, or a compiler could move it above the caller's test for a zero divisor
//     has_fma()                  whether the CPU that runs the program has an FMA
//     add_product(c, a, b)       c + a * b
//     sub_product(c, a, b)       c - a * b
//     cpu::add, sub, mul, div    as above, in the best instructions of a CPU with FMA
//     cpu::negated               flips the sign bit
//     cpu::sort                  puts the one of greater magnitude first, without a branch; NaN is the greatest
//     cpu::equal, differ         are false if an operand is NaN, and raise no flag for a quiet one
//     cpu::to_integer            rounds in a kernel::Direction, and leaves the inexact flag alone
#ifndef LASTBIT_INLINE_STRICT_HPP
#define LASTBIT_INLINE_STRICT_HPP

namespace lastbit {
namespace kernel {

// x86_64.hpp relies on this order.
enum Direction { to_nearest, downward, upward, toward_zero };

inline uint64_t bits(double x) {
    uint64_t pattern;
    LASTBIT_MEMCPY(&pattern, &x, sizeof pattern);
    return pattern;
}

inline double from_bits(uint64_t pattern) {
    double x;
    LASTBIT_MEMCPY(&x, &pattern, sizeof x);
    return x;
}

// Under -fno-signed-zeros, GCC for AArch64 loads +0 in place of a constant -0. So code that could make a -0 hides an
// operand, and the result is then no constant.
#if defined(__aarch64__) && defined(__GCC_IEC_559) && __GCC_IEC_559 == 0
template <class T> LASTBIT_KERNEL T hidden(T value) {
    __asm__("" : "+rw"(value));
    return value;
}
#define LASTBIT_HIDDEN(value) ::lastbit::kernel::hidden(value)
#else
#define LASTBIT_HIDDEN(value) (value)
#endif

} // namespace kernel
} // namespace lastbit

#if LASTBIT_INLINE_KERNELS && defined(__aarch64__)
#include "aarch64.hpp"
#elif LASTBIT_INLINE_KERNELS
#include "x86_64.hpp"
#else

namespace lastbit {
namespace strict {

// Hides a value from the optimiser, and drops any excess precision.
inline double stored(double value) {
    volatile double in_memory = value;
    return in_memory;
}

#ifdef LASTBIT_EXCESS_PRECISION
#undef LASTBIT_EXCESS_PRECISION

// a * b + c. An operator would round to the wider format and then again to double, but the C library's fma rounds once.
// The pointer keeps -ffast-math from turning the call back into operators.
inline double fused(double a, double b, double c) {
    double (*const volatile function)(double, double, double) = ::fma;
    return stored(function(a, b, c));
}

inline double add(double a, double b) { return fused(b, 1, a); }
inline double sub(double a, double b) { return fused(b, -1, a); }
inline double mul(double a, double b) { return fused(a, b, -0.0); }

#else

inline double add(double a, double b) { return stored(stored(a) + stored(b)); }
inline double sub(double a, double b) { return stored(stored(a) - stored(b)); }
inline double mul(double a, double b) { return stored(stored(a) * stored(b)); }

#endif

} // namespace strict
} // namespace lastbit

#endif
#endif
