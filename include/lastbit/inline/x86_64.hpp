// The instructions of x86-64 for the primitives that strict.hpp describes. A part of <lastbit/inline.hpp>.
#ifndef LASTBIT_INLINE_X86_64_HPP
#define LASTBIT_INLINE_X86_64_HPP

namespace lastbit {
namespace strict {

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
// until start-up code has looked at the CPU, so static initialisation is safe too.
#ifdef __FMA__
#define LASTBIT_FUSED __asm__
LASTBIT_KERNEL bool has_fma() { return true; }
#elif defined(__ELF__)
#define LASTBIT_FUSED __asm__ __volatile__
LASTBIT_KERNEL bool has_fma() { return __builtin_expect(__builtin_cpu_supports("fma") != 0, 1); }
#else
#define LASTBIT_FUSED __asm__ __volatile__

// Some toolchains for macOS and Windows, such as Zig, lack the data behind __builtin_cpu_supports. Bits 12, 27 and 28 of
// CPUID's leaf 1 report FMA, XGETBV and AVX. Bits 1 and 2 of XGETBV report that the system saves the AVX registers.
inline bool detect_fma() {
    const unsigned needed = 1u << 12 | 1u << 27 | 1u << 28;
    unsigned a, b, c, d;
    __asm__("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "a"(1), "c"(0));
    if ((c & needed) != needed) return false;
    __asm__ __volatile__("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    return (a & 6) == 6;
}

// Each file has its own copy. Under mingw, GCC and Clang put a shared one in different sections, and the two then clash.
static const bool found = detect_fma();

LASTBIT_KERNEL bool has_fma() { return __builtin_expect(found, 1); }
#endif

// Every CPU with FMA has the three-operand encoding, which spares a copy before most steps.
namespace cpu {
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
typedef uint64_t Mask __attribute__((__vector_size__(16)));

LASTBIT_KERNEL double negated(double a) {
    const Mask sign = {static_cast<uint64_t>(1) << 63, 0};
    LASTBIT_FUSED("vxorpd {%2, %1, %0|%0, %1, %2}" : "=x"(a) : "x"(a), "x"(sign));
    return a;
}

LASTBIT_KERNEL void sort(double &a, double &b) {
    const Mask unsigned_part = {~static_cast<uint64_t>(0) >> 1, 0};
    double a_size, b_size, order, greater;
    LASTBIT_FUSED("vandpd {%2, %1, %0|%0, %1, %2}" : "=x"(a_size) : "x"(a), "x"(unsigned_part));
    LASTBIT_FUSED("vandpd {%2, %1, %0|%0, %1, %2}" : "=x"(b_size) : "x"(b), "x"(unsigned_part));
    LASTBIT_FUSED("vpsubq {%2, %1, %0|%0, %1, %2}" : "=x"(order) : "x"(a_size), "x"(b_size));
    LASTBIT_FUSED("vblendvpd {%3, %2, %1, %0|%0, %1, %2, %3}" : "=x"(greater) : "x"(a), "x"(b), "x"(order));
    LASTBIT_FUSED("vblendvpd {%3, %2, %1, %0|%0, %1, %2, %3}" : "=x"(b) : "x"(b), "x"(a), "x"(order));
    a = greater;
}

#define LASTBIT_COMPARISON(name, code) \
    LASTBIT_KERNEL bool name(double a, double b) { \
        int holds; \
        LASTBIT_FUSED(code " {%3, %2, %1|%1, %2, %3}; vmovd {%1, %0|%0, %1}" : "=r"(holds), "=x"(a) : "x"(a), "x"(b)); \
        return holds != 0; \
    }
LASTBIT_COMPARISON(equal, "vcmpeqsd")
LASTBIT_COMPARISON(differ, "vcmpneq_oqsd")
#undef LASTBIT_COMPARISON

// Adding 8 keeps the inexact flag clear.
template <int direction> LASTBIT_KERNEL double to_integer(double a) {
    LASTBIT_FUSED("vroundsd {%2, %1, %1, %0|%0, %1, %1, %2}" : "=x"(a) : "x"(a), "n"(direction + 8));
    return a;
}
} // namespace cpu

LASTBIT_KERNEL double add_product(double c, double a, double b) {
    LASTBIT_FUSED("vfmadd231sd {%2, %1, %0|%0, %1, %2}" : "+x"(c) : "x"(a), "x"(b));
    return c;
}

LASTBIT_KERNEL double sub_product(double c, double a, double b) {
    LASTBIT_FUSED("vfnmadd231sd {%2, %1, %0|%0, %1, %2}" : "+x"(c) : "x"(a), "x"(b));
    return c;
}
#undef LASTBIT_FUSED

} // namespace strict
} // namespace lastbit

#endif
