// Joins a kernel and the library's function into one operation. A part of <lastbit/inline.hpp>.
//
// LASTBIT_DD_OPERATION(Dd, name, X, Y, function) defines two functions from an X and a Y to a Dd, where `name` is that of
// a kernel and `function` is the library's:
//
//     accurate::name   has the bits of `function`
//     name             is for the operators: the same function, or the relaxed one under LASTBIT_RELAXED
#ifndef LASTBIT_INLINE_OPERATIONS_HPP
#define LASTBIT_INLINE_OPERATIONS_HPP

#include "kernels.hpp"
#include "relaxed.hpp"

// An unoptimised kernel is several times slower than the call.
#if LASTBIT_INLINE_KERNELS && defined(__OPTIMIZE__)

namespace lastbit {
namespace kernel {
namespace fallback {

// GCC keeps a struct in memory, on the fast path too, if a call takes or returns it. So the rare call goes through a
// function of plain doubles, with a complex number for its pair of results.
__extension__ typedef __complex__ double Limbs;

template <class Dd> struct Operand {
    static LASTBIT_KERNEL double high(const Dd &x) { return x.hi; }
    static LASTBIT_KERNEL double low(const Dd &x) { return x.lo; }
    static LASTBIT_KERNEL Dd joined(double hi, double lo) {
        const Dd x = {hi, lo};
        return x;
    }
};

template <> struct Operand<double> {
    static LASTBIT_KERNEL double high(double x) { return x; }
    static LASTBIT_KERNEL double low(double) { return 0; }
    static LASTBIT_KERNEL double joined(double hi, double) { return hi; }
};

template <class Dd, class X, class Y, Dd (*function)(X, Y)> struct Call {
    static LASTBIT_KERNEL Dd with(const X &x, const Y &y) {
        const Limbs limbs = with_limbs(Operand<X>::high(x), Operand<X>::low(x), Operand<Y>::high(y), Operand<Y>::low(y));
        return Operand<Dd>::joined(__real__ limbs, __imag__ limbs);
    }

    __attribute__((__noinline__, __cold__, __const__, __nothrow__)) static Limbs with_limbs(double x0, double x1, double y0,
                                                                                          double y1) {
        const Dd result = function(Operand<X>::joined(x0, x1), Operand<Y>::joined(y0, y1));
        Limbs limbs;
        __real__ limbs = result.hi;
        __imag__ limbs = result.lo;
        return limbs;
    }
};

} // namespace fallback
} // namespace kernel
} // namespace lastbit

#define LASTBIT_ACCURATE_OPERATION(Dd, name, X, Y, function) \
    LASTBIT_INLINE Dd name(const X &x, const Y &y) { \
        Dd result; \
        if (__builtin_expect(::lastbit::kernel::name(x, y, result), 1)) return result; \
        return ::lastbit::kernel::fallback::Call<Dd, X, Y, function>::with(x, y); \
    }
#else
#define LASTBIT_ACCURATE_OPERATION(Dd, name, X, Y, function) \
    inline Dd name(const X &x, const Y &y) { return function(x, y); }
#endif

#if LASTBIT_RELAXED_KERNELS
#define LASTBIT_DD_OPERATION(Dd, name, X, Y, function) \
    namespace accurate { \
    LASTBIT_ACCURATE_OPERATION(Dd, name, X, Y, function) \
    } \
    LASTBIT_RELAXABLE LASTBIT_INLINE Dd name(const X &x, const Y &y) { \
        Dd result; \
        if (::lastbit::kernel::relaxed::applies() && ::lastbit::kernel::relaxed::name(x, y, result)) return result; \
        return accurate::name(x, y); \
    }
#else
#define LASTBIT_DD_OPERATION(Dd, name, X, Y, function) \
    namespace accurate { \
    LASTBIT_ACCURATE_OPERATION(Dd, name, X, Y, function) \
    } \
    using accurate::name;
#endif

#endif
