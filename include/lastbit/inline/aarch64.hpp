// The instructions of AArch64 for the primitives that strict.hpp describes. A part of <lastbit/inline.hpp>.
//
// Newlines separate instructions, since a semicolon starts a comment for Apple's assembler.
#ifndef LASTBIT_INLINE_AARCH64_HPP
#define LASTBIT_INLINE_AARCH64_HPP

namespace lastbit {
namespace strict {

#define LASTBIT_INSTRUCTION(name, statement, code) \
    LASTBIT_KERNEL double name(double a, double b) { \
        statement(code " %d0, %d1, %d2" : "=w"(a) : "w"(a), "w"(b)); \
        return a; \
    }
LASTBIT_INSTRUCTION(add, __asm__, "fadd")
LASTBIT_INSTRUCTION(sub, __asm__, "fsub")
LASTBIT_INSTRUCTION(mul, __asm__, "fmul")
LASTBIT_INSTRUCTION(div, __asm__ __volatile__, "fdiv")
#undef LASTBIT_INSTRUCTION

LASTBIT_KERNEL bool has_fma() { return true; }

namespace cpu {
using strict::add;
using strict::div;
using strict::mul;
using strict::sub;

LASTBIT_KERNEL double negated(double a) {
    __asm__("fneg %d0, %d1" : "=w"(a) : "w"(a));
    return a;
}

// The sizes are compared as integers, since `facgt` would raise the invalid flag for a quiet NaN.
LASTBIT_KERNEL void sort(double &a, double &b) {
    double a_size, b_size, order, greater = a;
    __asm__("fabs %d0, %d1" : "=w"(a_size) : "w"(a));
    __asm__("fabs %d0, %d1" : "=w"(b_size) : "w"(b));
    __asm__("cmhi %d0, %d1, %d2" : "=w"(order) : "w"(b_size), "w"(a_size));
    __asm__("bit %0.8b, %1.8b, %2.8b" : "+w"(greater) : "w"(b), "w"(order));
    __asm__("bit %0.8b, %1.8b, %2.8b" : "+w"(b) : "w"(a), "w"(order));
    a = greater;
}

#define LASTBIT_COMPARISON(name, code) \
    LASTBIT_KERNEL bool name(double a, double b) { \
        int holds; \
        __asm__("fcmp %d1, %d2\n\t" code : "=r"(holds) : "w"(a), "w"(b) : "cc"); \
        return holds != 0; \
    }
LASTBIT_COMPARISON(equal, "cset %w0, eq")
// Less, or else greater. The condition `ne` would hold for a NaN.
LASTBIT_COMPARISON(differ, "cset %w0, mi\n\tcsinc %w0, %w0, wzr, le")
#undef LASTBIT_COMPARISON

template <int direction> LASTBIT_KERNEL double to_integer(double a) {
    if (direction == kernel::to_nearest) __asm__("frintn %d0, %d1" : "=w"(a) : "w"(a));
    if (direction == kernel::downward) __asm__("frintm %d0, %d1" : "=w"(a) : "w"(a));
    if (direction == kernel::upward) __asm__("frintp %d0, %d1" : "=w"(a) : "w"(a));
    if (direction == kernel::toward_zero) __asm__("frintz %d0, %d1" : "=w"(a) : "w"(a));
    return a;
}
} // namespace cpu

LASTBIT_KERNEL double add_product(double c, double a, double b) {
    __asm__("fmadd %d0, %d1, %d2, %d3" : "=w"(c) : "w"(a), "w"(b), "w"(c));
    return c;
}

LASTBIT_KERNEL double sub_product(double c, double a, double b) {
    __asm__("fmsub %d0, %d1, %d2, %d3" : "=w"(c) : "w"(a), "w"(b), "w"(c));
    return c;
}

} // namespace strict
} // namespace lastbit

#endif
