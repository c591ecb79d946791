// Operations on doubles that round once, whatever the compiler's flags. A part of <lastbit/inline.hpp>.
#ifndef LASTBIT_INLINE_STRICT_HPP
#define LASTBIT_INLINE_STRICT_HPP

namespace lastbit {
namespace strict {

#if LASTBIT_INLINE_KERNELS

// A division is `volatile`, or a compiler could move it above the caller's test for a zero divisor.
#ifdef __AVX__
#define LASTBIT_INSTRUCTION(name, statement, code) \
    LASTBIT_KERNEL double name(double a, double b) { \
        statement("v" code " {%2, %1, %0|%0, %1, %2}" : "=x"(a) : "x"(a), "x"(b)); \
        return a; \
    }
#else
#define LASTBIT_INSTRUCTION(name, statement, code) \
    LASTBIT_KERNEL double name(double a, double b) { \
        statement(code " {%1, %0|%0, %1}" : "+x"(a) : "x"(b)); \
        return a; \
    }
#endif
LASTBIT_INSTRUCTION(add, __asm__, "addsd")
LASTBIT_INSTRUCTION(sub, __asm__, "subsd")
LASTBIT_INSTRUCTION(mul, __asm__, "mulsd")
LASTBIT_INSTRUCTION(div, __asm__ __volatile__, "divsd")
#undef LASTBIT_INSTRUCTION

// Where the FMA is found at run time, `volatile` keeps it from being hoisted above the test for it. That test says no
// until the compiler's run-time library has looked at the CPU, so static initialisation is safe too.
#ifdef __FMA__
#define LASTBIT_FUSED __asm__
LASTBIT_KERNEL bool has_fma() { return true; }
#else
#define LASTBIT_FUSED __asm__ __volatile__
LASTBIT_KERNEL bool has_fma() { return __builtin_expect(__builtin_cpu_supports("fma") != 0, 1); }
#endif

// The same in their three-operand encoding, which spares a copy before most steps. They need has_fma().
namespace vex {
#define LASTBIT_INSTRUCTION(name, statement, code) \
    LASTBIT_KERNEL double name(double a, double b) { \
        statement(code " {%2, %1, %0|%0, %1, %2}" : "=x"(a) : "x"(a), "x"(b)); \
        return a; \
    }
LASTBIT_INSTRUCTION(add, LASTBIT_FUSED, "vaddsd")
LASTBIT_INSTRUCTION(sub, LASTBIT_FUSED, "vsubsd")
LASTBIT_INSTRUCTION(mul, LASTBIT_FUSED, "vmulsd")
LASTBIT_INSTRUCTION(div, __asm__ __volatile__, "vdivsd")
#undef LASTBIT_INSTRUCTION

// The masks are integers, since -ffast-math may rewrite a constant that is -0 or NaN.
typedef long Mask __attribute__((__vector_size__(16)));

LASTBIT_KERNEL double negated(double a) {
    const Mask sign = {-__LONG_MAX__ - 1, 0};
    LASTBIT_FUSED("vxorpd {%2, %1, %0|%0, %1, %2}" : "=x"(a) : "x"(a), "x"(sign));
    return a;
}

// Puts the one of greater magnitude first, without a branch.
LASTBIT_KERNEL void sort(double &a, double &b) {
    const Mask unsigned_part = {__LONG_MAX__, 0};
    double a_size, b_size, order, greater;
    LASTBIT_FUSED("vandpd {%2, %1, %0|%0, %1, %2}" : "=x"(a_size) : "x"(a), "x"(unsigned_part));
    LASTBIT_FUSED("vandpd {%2, %1, %0|%0, %1, %2}" : "=x"(b_size) : "x"(b), "x"(unsigned_part));
    LASTBIT_FUSED("vpsubq {%2, %1, %0|%0, %1, %2}" : "=x"(order) : "x"(a_size), "x"(b_size));
    LASTBIT_FUSED("vblendvpd {%3, %2, %1, %0|%0, %1, %2, %3}" : "=x"(greater) : "x"(a), "x"(b), "x"(order));
    LASTBIT_FUSED("vblendvpd {%3, %2, %1, %0|%0, %1, %2, %3}" : "=x"(b) : "x"(b), "x"(a), "x"(order));
    a = greater;
}

// Both are false if an operand is NaN, and raise no flag for a quiet one.
#define LASTBIT_COMPARISON(name, code) \
    LASTBIT_KERNEL bool name(double a, double b) { \
        int holds; \
        LASTBIT_FUSED(code " {%3, %2, %1|%1, %2, %3}; vmovd {%1, %0|%0, %1}" : "=r"(holds), "=x"(a) : "x"(a), "x"(b)); \
        return holds != 0; \
    }
LASTBIT_COMPARISON(equal, "vcmpeqsd")
LASTBIT_COMPARISON(differ, "vcmpneq_oqsd")
#undef LASTBIT_COMPARISON

// An integer beside a, in one of the instruction's four directions. Adding 8 keeps the inexact flag clear.
template <int direction> LASTBIT_KERNEL double to_integer(double a) {
    LASTBIT_FUSED("vroundsd {%2, %1, %1, %0|%0, %1, %1, %2}" : "=x"(a) : "x"(a), "n"(direction + 8));
    return a;
}
} // namespace vex

// c + a * b. Needs has_fma().
LASTBIT_KERNEL double add_product(double c, double a, double b) {
    LASTBIT_FUSED("vfmadd231sd {%2, %1, %0|%0, %1, %2}" : "+x"(c) : "x"(a), "x"(b));
    return c;
}

// c - a * b. Needs has_fma().
LASTBIT_KERNEL double sub_product(double c, double a, double b) {
    LASTBIT_FUSED("vfnmadd231sd {%2, %1, %0|%0, %1, %2}" : "+x"(c) : "x"(a), "x"(b));
    return c;
}
#undef LASTBIT_FUSED

#else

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
#endif

} // namespace strict
} // namespace lastbit

#endif
