// The double-double operations that are inlined into C++ code, since a call costs more than an addition. Both
// <lastbit.hpp> and the QD replacement build on them. C++98.
//
// A kernel returns true if it has stored its result. If it returns false, call the library instead:
//
//     dd_t sum;
//     if (!lastbit::kernel::add(x, y, sum)) sum = dd_add(x, y);
//
// `Dd` is any struct with the doubles `hi` and `lo`. Define LASTBIT_NO_INLINE to make every operator call the library.
#ifndef LASTBIT_INLINE_HPP
#define LASTBIT_INLINE_HPP

#include <stdint.h>

// The kernels need GNU inline assembly, and a CPU whose instructions are in inline/.
#if !defined(__GNUC__) || defined(__CUDACC__) || defined(LASTBIT_NO_INLINE)
#define LASTBIT_INLINE_KERNELS 0
#elif (defined(__x86_64__) && defined(__SSE2__)) || (defined(__aarch64__) && defined(__ARM_NEON))
#define LASTBIT_INLINE_KERNELS 1
#else
#define LASTBIT_INLINE_KERNELS 0
#endif

// The built-in memcpy spares a program the names of <string.h>, such as `index`.
#ifdef __GNUC__
#define LASTBIT_EXPECT __builtin_expect
#define LASTBIT_MEMCPY __builtin_memcpy
#else
#include <string.h>
#define LASTBIT_EXPECT(condition, likely_value) (condition)
#define LASTBIT_MEMCPY ::memcpy
#endif

// An inliner overrates the size of the kernels, and would leave the very call that they exist to avoid. So their steps
// are inlined whenever the compiler optimises, and whole operations unless it optimises for size.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define LASTBIT_KERNEL inline __attribute__((__always_inline__))
#else
#define LASTBIT_KERNEL inline
#endif
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define LASTBIT_INLINE inline __attribute__((__always_inline__))
#else
#define LASTBIT_INLINE inline
#endif

// Whether doubles may be computed in a wider format, as on the x87, and no assembly is there to prevent it.
#if !LASTBIT_INLINE_KERNELS && defined(__FLT_EVAL_METHOD__) && (__FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ < 0)
#define LASTBIT_EXCESS_PRECISION
#include <cmath>
#endif

#include "macros/inline_push.h"

#include "inline/operations.hpp"
#include "inline/rounding.hpp"

#undef LASTBIT_KERNEL
#undef LASTBIT_MEMCPY

#include "macros/inline_pop.h"

#endif
