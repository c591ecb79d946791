// Double-double + - * / with the very bits that the library would return. A part of <lastbit/inline.hpp>.
//
// A kernel returns false where the caller must call the library instead: for special values and overflow, on a CPU without
// FMA, and on any target but x86-64 or AArch64 with GNU inline assembly.
//
// Every rounding is an assembly instruction, which no compiler flag (-ffast-math, -ffp-contract, -mfpmath=387) can reorder,
// fuse or widen. The algorithms and their error bounds are those of src/dd/kernel.rs.
#ifndef LASTBIT_INLINE_KERNELS_HPP
#define LASTBIT_INLINE_KERNELS_HPP

#include "strict.hpp"

namespace lastbit {
namespace kernel {

#if LASTBIT_INLINE_KERNELS

namespace cpu = strict::cpu;

namespace step {

// Ordered like |x|, with NaN last. -ffinite-math-only would delete a floating-point test for infinity.
// Unoptimised code would pay a call for `bits`.
LASTBIT_KERNEL uint64_t magnitude(double x) {
    uint64_t pattern;
    __builtin_memcpy(&pattern, &x, sizeof pattern);
    return pattern << 1;
}

LASTBIT_KERNEL uint64_t magnitude_of_power(int exponent) { return static_cast<uint64_t>(1023 + exponent) << 53; }

// An overflow or a special value at any step leaves `hi` infinite or NaN.
template <class Dd> LASTBIT_KERNEL bool deliver(double hi, double lo, Dd &result) {
    if (__builtin_expect(magnitude(hi) >= magnitude_of_power(1024), 0)) return false;
    result.hi = hi;
    result.lo = lo;
    return true;
}

// head - excess, normalised.
template <class Dd> LASTBIT_KERNEL bool remove(double head, double excess, Dd &result) {
    const double hi = cpu::sub(head, excess);
    return deliver(hi, cpu::sub(cpu::sub(head, hi), excess), result);
}

// head + tail, normalised.
template <class Dd> LASTBIT_KERNEL bool append(double head, double tail, Dd &result) {
    const double hi = cpu::add(head, tail);
    return deliver(hi, cpu::sub(tail, cpu::sub(hi, head)), result);
}

// a + b or a - b, rounded, and by how much that exceeds the exact result.
template <bool subtract> LASTBIT_KERNEL double sum_and_excess(double a, double b, double &excess) {
    const double sum = subtract ? cpu::sub(a, b) : cpu::add(a, b);
    const double b_part = cpu::sub(sum, a);
    const double b_excess = subtract ? cpu::add(b_part, b) : cpu::sub(b_part, b);
    excess = cpu::add(cpu::sub(cpu::sub(sum, b_part), a), b_excess);
    return sum;
}

// The same in three steps instead of five, by Dekker's sum of the sorted operands. The excess is exact either way, and a
// zero one is +0, so the bits agree. This returns false where the five steps might not be exact: at DBL_MAX, where they can
// overflow, and for tiny operands, where flushing to zero would treat the two ways differently.
template <bool subtract> LASTBIT_KERNEL bool sorted_sum(double a, double b, double &sum, double &excess) {
    sum = subtract ? cpu::sub(a, b) : cpu::add(a, b);
    if (subtract) b = cpu::negated(b);
    cpu::sort(a, b);
    excess = cpu::sub(cpu::sub(sum, a), b);
    // Subtracting 1 lets zero pass.
    return __builtin_expect(magnitude(a) - 1 >= magnitude_of_power(-800), 1) &&
           __builtin_expect(magnitude(a) < magnitude_of_power(1024) - 2, 1);
}

// x + y or x - y, one step shorter than in the library.
//
// The library ends by normalising head + tail, which changes them only after some deep cancellations. This returns them as
// they are, and tests that head + tail rounds to head. The next operation need not wait for that test. An overflow or a NaN
// fails it too.
//
// The library computes the tail negated, and subtracts that from +0. The bits agree, since `tail` is never -0.
// Summing the high and the low limbs in one vector would save steps, but lengthen the chain of an accumulation.
template <bool subtract, class Dd> LASTBIT_KERNEL bool sum(const Dd &x, const Dd &y, Dd &result) {
    double highs, highs_excess, lows_excess;
    if (!strict::has_fma() || !sorted_sum<subtract>(x.hi, y.hi, highs, highs_excess)) return false;
    const double lows = sum_and_excess<subtract>(x.lo, y.lo, lows_excess);
    const double excess = cpu::sub(highs_excess, lows);
    const double head = cpu::sub(highs, excess);
    const double tail = cpu::sub(cpu::sub(cpu::sub(highs, head), excess), lows_excess);
    if (__builtin_expect(!cpu::equal(cpu::add(head, tail), head), 0)) return false;
    result.hi = head;
    result.lo = tail;
    return true;
}

template <bool subtract, class Dd> LASTBIT_KERNEL bool sum(double hi, double lo, double y, Dd &result) {
    double head, excess;
    return strict::has_fma() && sorted_sum<subtract>(hi, y, head, excess) && remove(head, cpu::sub(excess, lo), result);
}

// Below 2^-900 the remainders of a division would underflow. A tiny divisor could raise the overflow flag on the way to
// a finite quotient, and the library scales a huge one.
LASTBIT_KERNEL bool can_divide(double dividend, double divisor) {
    const uint64_t least = magnitude_of_power(-510), range = magnitude_of_power(1022) - least;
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
    return step::sum<false>(-LASTBIT_HIDDEN(y.hi), -LASTBIT_HIDDEN(y.lo), x, result);
}

template <class Dd> LASTBIT_KERNEL bool mul(const Dd &x, const Dd &y, Dd &result) {
    if (!strict::has_fma()) return false;
    const double head = cpu::mul(x.hi, y.hi);
    const double cross = cpu::add(cpu::mul(x.hi, y.lo), cpu::mul(x.lo, y.hi));
    const double excess = cpu::sub(strict::sub_product(head, x.hi, y.hi), cross);
    return step::remove(head, cpu::sub(excess, cpu::mul(x.lo, y.lo)), result);
}

template <class Dd> LASTBIT_KERNEL bool mul(const Dd &x, double y, Dd &result) {
    if (!strict::has_fma()) return false;
    const double head = cpu::mul(x.hi, y);
    return step::remove(head, cpu::sub(strict::sub_product(head, x.hi, y), cpu::mul(x.lo, y)), result);
}

template <class Dd> LASTBIT_KERNEL bool div(const Dd &x, const Dd &y, Dd &result) {
    if (!step::can_divide(x.hi, y.hi)) return false;
    const double head = cpu::div(x.hi, y.hi);
    const double rest = cpu::add(strict::sub_product(x.hi, head, y.hi), x.lo);
    return step::append(head, cpu::div(strict::sub_product(rest, head, y.lo), y.hi), result);
}

template <class Dd> LASTBIT_KERNEL bool div(const Dd &x, double y, Dd &result) {
    if (!step::can_divide(x.hi, y)) return false;
    const double head = cpu::div(x.hi, y);
    return step::append(head, cpu::div(cpu::add(strict::sub_product(x.hi, head, y), x.lo), y), result);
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

#endif
