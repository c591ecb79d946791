// Double-double + - * / for inlining into C++ operators, since a call costs more than an addition. C++98.
//
// Each kernel either stores the very bits that the library would return, or returns false, and then the caller calls
// the library:
//
//     dd_t sum;
//     if (!lastbit::kernel::add(x, y, sum)) sum = dd_add(x, y);
//
// A kernel declines special values and overflow, a CPU without FMA, and any target but x86-64 with GNU inline assembly.
// Define LASTBIT_NO_INLINE to make every kernel decline. `Dd` is any struct with the doubles `hi` and `lo`.
//
// Every rounding is an assembly instruction, which no compiler flag (-ffast-math, -ffp-contract, -mfpmath=387) can
// reorder, fuse or widen. The algorithms and their error bounds are those of src/dd/kernel.rs, step for step.
#ifndef LASTBIT_INLINE_HPP
#define LASTBIT_INLINE_HPP

#if defined(__GNUC__) && defined(__x86_64__) && defined(__LP64__) && defined(__SSE2__) && !defined(__CUDACC__) && \
    !defined(LASTBIT_NO_INLINE)
#define LASTBIT_INLINE_KERNELS 1
#define LASTBIT_KERNEL inline __attribute__((__always_inline__))
#else
#define LASTBIT_INLINE_KERNELS 0
#define LASTBIT_KERNEL inline
#endif

// Whether doubles may be computed in a wider format, as on the x87, and no assembly is there to prevent it.
#if !LASTBIT_INLINE_KERNELS && defined(__FLT_EVAL_METHOD__) && (__FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ < 0)
#define LASTBIT_EXCESS_PRECISION
#include <cmath>
#endif

#include "macros/inline_push.h"

namespace lastbit {

// Operations on doubles that round once, whatever the compiler's flags.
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

namespace kernel {

#if LASTBIT_INLINE_KERNELS

namespace vex = strict::vex;

namespace step {

// Ordered like |x|, with NaN last. -ffinite-math-only would delete a floating-point test for infinity.
LASTBIT_KERNEL unsigned long magnitude(double x) {
    unsigned long bits;
    __builtin_memcpy(&bits, &x, sizeof bits);
    return bits << 1;
}

LASTBIT_KERNEL unsigned long magnitude_of_power(int exponent) { return static_cast<unsigned long>(1023 + exponent) << 53; }

// An overflow or a special value at any step leaves `hi` infinite or NaN.
template <class Dd> LASTBIT_KERNEL bool deliver(double hi, double lo, Dd &result) {
    if (__builtin_expect(magnitude(hi) >= magnitude_of_power(1024), 0)) return false;
    result.hi = hi;
    result.lo = lo;
    return true;
}

// head - excess, normalised.
template <class Dd> LASTBIT_KERNEL bool remove(double head, double excess, Dd &result) {
    const double hi = vex::sub(head, excess);
    return deliver(hi, vex::sub(vex::sub(head, hi), excess), result);
}

// head + tail, normalised.
template <class Dd> LASTBIT_KERNEL bool append(double head, double tail, Dd &result) {
    const double hi = vex::add(head, tail);
    return deliver(hi, vex::sub(tail, vex::sub(hi, head)), result);
}

// a + b or a - b, rounded, and by how much that exceeds the exact result.
template <bool subtract> LASTBIT_KERNEL double sum_and_excess(double a, double b, double &excess) {
    const double sum = subtract ? vex::sub(a, b) : vex::add(a, b);
    const double b_part = vex::sub(sum, a);
    const double b_excess = subtract ? vex::add(b_part, b) : vex::sub(b_part, b);
    excess = vex::add(vex::sub(vex::sub(sum, b_part), a), b_excess);
    return sum;
}

// Summing the high and the low limbs in one vector would save steps, but lengthen the chain of an accumulation.
template <bool subtract, class Dd> LASTBIT_KERNEL bool sum(const Dd &x, const Dd &y, Dd &result) {
    if (!strict::has_fma()) return false;
    double highs_excess, lows_excess;
    const double highs = sum_and_excess<subtract>(x.hi, y.hi, highs_excess);
    const double lows = sum_and_excess<subtract>(x.lo, y.lo, lows_excess);
    const double excess = vex::sub(highs_excess, lows);
    const double head = vex::sub(highs, excess);
    return remove(head, vex::add(vex::add(vex::sub(head, highs), excess), lows_excess), result);
}

template <bool subtract, class Dd> LASTBIT_KERNEL bool sum(double hi, double lo, double y, Dd &result) {
    if (!strict::has_fma()) return false;
    double excess;
    const double head = sum_and_excess<subtract>(hi, y, excess);
    return remove(head, vex::sub(excess, lo), result);
}

// Below 2^-900 the remainders of a division would underflow. A tiny divisor could raise the overflow flag on the way to
// a finite quotient, and the library scales a huge one.
LASTBIT_KERNEL bool can_divide(double dividend, double divisor) {
    const unsigned long least = magnitude_of_power(-510), range = magnitude_of_power(1022) - least;
    return strict::has_fma() &&
           __builtin_expect(magnitude(dividend) >= magnitude_of_power(-900) && magnitude(divisor) - least <= range, 1);
}

} // namespace step

template <class Dd> LASTBIT_KERNEL bool add(const Dd &x, const Dd &y, Dd &result) { return step::sum<false>(x, y, result); }
template <class Dd> LASTBIT_KERNEL bool sub(const Dd &x, const Dd &y, Dd &result) { return step::sum<true>(x, y, result); }

template <class Dd> LASTBIT_KERNEL bool add(const Dd &x, double y, Dd &result) {
    return step::sum<false>(x.hi, x.lo, y, result);
}

template <class Dd> LASTBIT_KERNEL bool sub(const Dd &x, double y, Dd &result) {
    return step::sum<true>(x.hi, x.lo, y, result);
}

template <class Dd> LASTBIT_KERNEL bool sub(double x, const Dd &y, Dd &result) {
    return step::sum<false>(-y.hi, -y.lo, x, result);
}

template <class Dd> LASTBIT_KERNEL bool mul(const Dd &x, const Dd &y, Dd &result) {
    if (!strict::has_fma()) return false;
    const double head = vex::mul(x.hi, y.hi);
    const double cross = vex::add(vex::mul(x.hi, y.lo), vex::mul(x.lo, y.hi));
    const double excess = vex::sub(strict::sub_product(head, x.hi, y.hi), cross);
    return step::remove(head, vex::sub(excess, vex::mul(x.lo, y.lo)), result);
}

template <class Dd> LASTBIT_KERNEL bool mul(const Dd &x, double y, Dd &result) {
    if (!strict::has_fma()) return false;
    const double head = vex::mul(x.hi, y);
    return step::remove(head, vex::sub(strict::sub_product(head, x.hi, y), vex::mul(x.lo, y)), result);
}

template <class Dd> LASTBIT_KERNEL bool div(const Dd &x, const Dd &y, Dd &result) {
    if (!step::can_divide(x.hi, y.hi)) return false;
    const double head = vex::div(x.hi, y.hi);
    const double rest = vex::add(strict::sub_product(x.hi, head, y.hi), x.lo);
    return step::append(head, vex::div(strict::sub_product(rest, head, y.lo), y.hi), result);
}

template <class Dd> LASTBIT_KERNEL bool div(const Dd &x, double y, Dd &result) {
    if (!step::can_divide(x.hi, y)) return false;
    const double head = vex::div(x.hi, y);
    return step::append(head, vex::div(vex::add(strict::sub_product(x.hi, head, y), x.lo), y), result);
}

template <class Dd> LASTBIT_KERNEL bool div(double x, const Dd &y, Dd &result) {
    Dd widened = y;
    widened.hi = x;
    widened.lo = 0;
    return kernel::div(widened, y, result);
}

#else

template <class X, class Y, class Dd> inline bool add(const X &, const Y &, Dd &) { return false; }
template <class X, class Y, class Dd> inline bool sub(const X &, const Y &, Dd &) { return false; }
template <class X, class Y, class Dd> inline bool mul(const X &, const Y &, Dd &) { return false; }
template <class X, class Y, class Dd> inline bool div(const X &, const Y &, Dd &) { return false; }

#endif

template <class Dd> LASTBIT_KERNEL bool sqr(const Dd &x, Dd &result) { return kernel::mul(x, x, result); }

} // namespace kernel
} // namespace lastbit

#undef LASTBIT_KERNEL

#include "macros/inline_pop.h"

#endif
