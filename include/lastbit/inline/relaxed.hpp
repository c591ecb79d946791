// The double-double + - * / of -DLASTBIT_RELAXED: plain C++ without a branch, which compilers vectorise. A part of
// <lastbit/inline.hpp>.
//
// u is 2^-53, and the operands are x0 + x1 and y0 + y1. Every finite result is normalised. An overflow or a special value
// at any step leaves the high limb infinite or NaN. lastbit's `make proofs` checks the bounds and the normal form.
//
// -ffp-contract=fast lets a compiler fuse a product into a sum. GCC does so only if every use of the product is a sum,
// and Clang for x86-64 only if it has a single use. Clang for AArch64 fuses any product, when it tunes for some CPUs. The
// code below gives no product that chance.
#ifndef LASTBIT_INLINE_RELAXED_HPP
#define LASTBIT_INLINE_RELAXED_HPP

// Whether the flag takes effect. The compiler must keep each rounding to double: GCC says whether it does, and for
// Clang see `applies`. Without optimisation the library is faster.
#if !defined(LASTBIT_RELAXED) || defined(LASTBIT_NO_INLINE) || !defined(__OPTIMIZE__) || defined(__FAST_MATH__) || \
    !defined(__GNUC__) || !defined(__FLT_EVAL_METHOD__) || defined(__CUDACC__) || defined(__INTEL_COMPILER)
#define LASTBIT_RELAXED_KERNELS 0
#elif (__FLT_EVAL_METHOD__ != 0 && __FLT_EVAL_METHOD__ != 16) || __FINITE_MATH_ONLY__
#define LASTBIT_RELAXED_KERNELS 0
#elif defined(__clang__) && (defined(__x86_64__) || defined(__aarch64__)) && __clang_major__ >= 13
#define LASTBIT_RELAXED_KERNELS 1
#elif !defined(__clang__) && defined(__GCC_IEC_559) && __GCC_IEC_559 > 0
#define LASTBIT_RELAXED_KERNELS 1
#else
#define LASTBIT_RELAXED_KERNELS 0
#endif

// Marks each inline function whose result depends on the flag. It gets another symbol, so the linker cannot put it in the
// place of the default one.
#if defined(LASTBIT_RELAXED) && defined(__GNUC__)
#define LASTBIT_RELAXABLE __attribute__((__abi_tag__("relaxed")))
#else
#define LASTBIT_RELAXABLE
#endif

#if LASTBIT_RELAXED_KERNELS

#if defined(__FMA__) || defined(__FP_FAST_FMA) || defined(__aarch64__)
#define LASTBIT_TARGET_FUSES 1
#else
#define LASTBIT_TARGET_FUSES 0
#endif

// For AArch64 only some versions of Clang have `float_control`, so the code does without it there.
#if defined(__clang__) && defined(__x86_64__)
#define LASTBIT_CLANG_PRAGMA(words) _Pragma(#words)
#else
#define LASTBIT_CLANG_PRAGMA(words)
#endif

namespace lastbit {
namespace kernel {
namespace relaxed {

// Whether the compiler keeps to IEEE 754, so that the relaxed kernels are safe. The test vanishes during compilation.
//
// No macro reveals Clang's -funsafe-math-optimizations or its parts. The pragma below switches them off for operators, but
// not for an FMA. So this asks whether Clang simplifies two expressions in an unknown v:
//
// - It turns 0 - v into -v if it ignores the sign of zero, and it reassociates only then.
// - It turns v / 3 into v times a rounded third under -freciprocal-math. That matters on AArch64, which has no pragma here.
#ifdef __clang__
#define LASTBIT_KNOWN_ALIKE(a, b) __builtin_constant_p(__builtin_bit_cast(uint64_t, a) == __builtin_bit_cast(uint64_t, b))
LASTBIT_KERNEL bool applies() {
    const double v = static_cast<double>(reinterpret_cast<__INTPTR_TYPE__>(__builtin_return_address(0)));
#ifdef __aarch64__
    if (LASTBIT_KNOWN_ALIKE(v / 3, v * (1.0 / 3))) return false;
#endif
    return !LASTBIT_KNOWN_ALIKE(0 - v, -v);
}
#undef LASTBIT_KNOWN_ALIKE
#else
LASTBIT_KERNEL bool applies() { return true; }
#endif

LASTBIT_CLANG_PRAGMA(float_control(precise, on, push))
namespace step {

// head - excess, exactly and normalised (Dekker). Needs |head| >= |excess|, or a head that is a multiple of the last
// place of `excess`. A zero correction is carried as an excess of +0, which keeps the sign of a zero head.
LASTBIT_KERNEL void remove(double head, double excess, double &hi, double &lo) {
    hi = head - excess;
    lo = (head - hi) - excess;
}

// minus_unfused is a - b, and keeping_unfused is a. Both use b as a factor of an FMA. If the caller made b by a product, not
// every use of that product is then a sum, and so GCC does not fuse it.
#if LASTBIT_TARGET_FUSES && !defined(__clang__)
LASTBIT_KERNEL double minus_unfused(double a, double b) { return __builtin_fma(b, -1.0, a); }
LASTBIT_KERNEL double keeping_unfused(double a, double b) { return __builtin_fma(b, 0.0, a); }
#else
LASTBIT_KERNEL double minus_unfused(double a, double b) { return a - b; }
LASTBIT_KERNEL double keeping_unfused(double a, double) { return a; }
#endif

// A finite `a`, unchanged even in the sign of a zero. It comes out of an FMA, so Clang sees no product to fuse into a sum.
#if defined(__clang__) && defined(__aarch64__)
LASTBIT_KERNEL double rounded(double a) { return __builtin_fma(a, 0.0, a); }
#else
LASTBIT_KERNEL double rounded(double a) { return a; }
#endif

// x0 + y0 + lows, where `lows` is x1 + y1 rounded. It errs by at most (3u^2 + 6u^3)(|x| + |y|). With M = |x0| + |y0|:
//
// 1. |x1 + y1| <= uM, so `lows` errs by at most u^2 M.
// 2. `head - excess` is exactly x0 + y0 (Knuth), and |excess| <= uM.
// 3. So |excess - lows| <= (2 + u)uM, which rounds by at most (2 + u)u^2 M.
// 4. `remove` is exact. Either |head| >= M / 3, or x0 and y0 cancel within a factor of two. Then `excess` is 0, and `head`
//    is a multiple of their lesser last place, while |lows| is at most 1.5 times that place.
// 5. M <= (|x| + |y|) / (1 - u).
//
// `head` and `excess` do not depend on the order of the operands, so the sum commutes. `y_part` rounds y0 plus the
// error of `head`, which is at most half a last place. So it overflows for a finite `head` only if |y0| is DBL_MAX.
LASTBIT_KERNEL void sum(double x0, double y0, double lows, double &hi, double &lo) {
    x0 = rounded(x0);
    y0 = rounded(y0);
    const double head = x0 + y0, y_part = head - x0;
    const double excess = ((head - y_part) - x0) + minus_unfused(y_part, y0);
    remove(head, excess - lows, hi, lo);
}

LASTBIT_KERNEL void sum(double x0, double x1, double y0, double y1, double &hi, double &lo) {
    sum(x0, y0, rounded(x1) + keeping_unfused(rounded(y1), x0), hi, lo);
}

#if LASTBIT_TARGET_FUSES

// `mul_parts` of src/dd/kernel.rs, without the term x1 y1. Its bound allows u^2 for adding that term, and leaving it out
// costs no more, so the bound is 6u^2 again. The cross products are FMAs with 0, because fusing one of them into their sum
// would keep the product from commuting.
LASTBIT_KERNEL void product(double x0, double x1, double y0, double y1, double &hi, double &lo) {
    const double head = rounded(x0 * y0), cross = __builtin_fma(x0, y1, 0.0) + __builtin_fma(x1, y0, 0.0);
    remove(head, __builtin_fma(-x0, y0, head) - cross, hi, lo);
}

// The error of `head` is found exactly. Two values round: x1 y, which is at most u of the product, and the difference, which
// is at most 2u of it. That costs 3u^2, and terms in u^3.
// Fusing x1 y into the difference would give an excess of -0 on underflow, and so lose the sign of a zero.
LASTBIT_KERNEL void product(double x0, double x1, double y, double &hi, double &lo) {
    const double head = rounded(x0 * y);
    remove(head, __builtin_fma(-x0, y, head) - __builtin_fma(x1, y, 0.0), hi, lo);
}

// The steps of `div_parts` in src/dd/kernel.rs, negated, and so its bound. Adding 0 turns an excess of -0 into +0.
LASTBIT_KERNEL void quotient(double x0, double x1, double y0, double y1, double &hi, double &lo) {
    const double head = rounded(x0 / y0);
    remove(head, __builtin_fma(head, y1, __builtin_fma(head, y0, -x0) - x1) / y0 + 0.0, hi, lo);
}

#endif

} // namespace step
LASTBIT_CLANG_PRAGMA(float_control(pop))

template <class Dd> LASTBIT_KERNEL bool add(const Dd &x, const Dd &y, Dd &result) {
    step::sum(x.hi, x.lo, y.hi, y.lo, result.hi, result.lo);
    return true;
}

template <class Dd> LASTBIT_KERNEL bool sub(const Dd &x, const Dd &y, Dd &result) {
    step::sum(x.hi, x.lo, -y.hi, -y.lo, result.hi, result.lo);
    return true;
}

template <class Dd> LASTBIT_KERNEL bool add(const Dd &x, double y, Dd &result) {
    step::sum(x.hi, y, step::keeping_unfused(x.lo, x.hi), result.hi, result.lo);
    return true;
}

template <class Dd> LASTBIT_KERNEL bool sub(const Dd &x, double y, Dd &result) { return relaxed::add(x, -y, result); }

template <class Dd> LASTBIT_KERNEL bool sub(double x, const Dd &y, Dd &result) {
    const Dd negated = {-y.hi, -y.lo};
    return relaxed::add(negated, x, result);
}

#if LASTBIT_TARGET_FUSES

template <class Dd> LASTBIT_KERNEL bool mul(const Dd &x, const Dd &y, Dd &result) {
    step::product(x.hi, x.lo, y.hi, y.lo, result.hi, result.lo);
    return true;
}

template <class Dd> LASTBIT_KERNEL bool mul(const Dd &x, double y, Dd &result) {
    step::product(x.hi, x.lo, y, result.hi, result.lo);
    return true;
}

template <class Dd> LASTBIT_KERNEL bool div(const Dd &x, const Dd &y, Dd &result) {
    step::quotient(x.hi, x.lo, y.hi, y.lo, result.hi, result.lo);
    return true;
}

template <class Dd> LASTBIT_KERNEL bool div(const Dd &x, double y, Dd &result) {
    step::quotient(x.hi, x.lo, y, 0, result.hi, result.lo);
    return true;
}

template <class Dd> LASTBIT_KERNEL bool div(double x, const Dd &y, Dd &result) {
    step::quotient(x, 0, y.hi, y.lo, result.hi, result.lo);
    return true;
}

#else

// The default kernels find an FMA at run time, and that beats splitting the factors.
template <class X, class Y, class Dd> LASTBIT_KERNEL bool mul(const X &, const Y &, Dd &) { return false; }
template <class X, class Y, class Dd> LASTBIT_KERNEL bool div(const X &, const Y &, Dd &) { return false; }

#endif

} // namespace relaxed
} // namespace kernel
} // namespace lastbit

#undef LASTBIT_CLANG_PRAGMA
#undef LASTBIT_TARGET_FUSES

#endif
#endif
