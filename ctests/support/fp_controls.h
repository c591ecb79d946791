/* The processor's floating-point controls that <fenv.h> does not reach, on x86-64 and AArch64. For C and C++. */
#ifndef CTESTS_FP_CONTROLS_H
#define CTESTS_FP_CONTROLS_H

#include <stdint.h>

#if defined(__x86_64__)

/* The x87 control word above SSE's MXCSR, without the exception flags. */
static inline uint64_t fp_controls(void) {
    uint16_t x87;
    uint32_t sse;
    __asm__ volatile("fnstcw %0\n\tstmxcsr %1" : "=m"(x87), "=m"(sse));
    return (uint64_t)x87 << 32 | (sse & ~0x3fu);
}

/* Also clears the exception flags, so that unmasking one does not trap at once. */
static inline void set_fp_controls(uint64_t controls) {
    const uint16_t x87 = (uint16_t)(controls >> 32);
    const uint32_t sse = (uint32_t)controls;
    __asm__ volatile("fnclex\n\tfldcw %0\n\tldmxcsr %1" : : "m"(x87), "m"(sse) : "memory");
}

/* Flush-to-zero and denormals-are-zero, as a link with -ffast-math sets them. */
static inline uint64_t with_flush_to_zero(uint64_t controls) { return controls | 0x8040; }

/* The x87 rounds to 53 bits. */
static inline uint64_t with_short_x87(uint64_t controls) { return (controls & ~(3ull << 40)) | 2ull << 40; }

/* Invalid, divide-by-zero and overflow trap. */
static inline uint64_t with_traps_on(uint64_t controls) { return controls & ~(0xdull << 32 | 0xd << 7); }

/* So do underflow and inexact. */
static inline uint64_t with_every_trap_on(uint64_t controls) { return controls & ~(0x3dull << 32 | 0x3d << 7); }

#elif defined(__aarch64__)

/* FPCR. */
static inline uint64_t fp_controls(void) {
    uint64_t controls;
    __asm__ volatile("mrs %0, fpcr" : "=r"(controls));
    return controls;
}

static inline void set_fp_controls(uint64_t controls) { __asm__ volatile("msr fpcr, %0" : : "r"(controls) : "memory"); }

/* One bit flushes both operands and results. */
static inline uint64_t with_flush_to_zero(uint64_t controls) { return controls | 1 << 24; }

static inline uint64_t with_short_x87(uint64_t controls) { return controls; }

/* Most processors, and qemu, ignore these bits. */
static inline uint64_t with_traps_on(uint64_t controls) { return controls | 7 << 8; }
static inline uint64_t with_every_trap_on(uint64_t controls) { return controls | 0x1f << 8; }

#else
#error "the tests do not know this processor's floating-point controls"
#endif

#endif
