// Prints the operations of <lastbit/inline/relaxed.hpp>, by compiling it with a class in the place of `double`.
// relaxed.rs compiles this once for each choice of CLANG, AARCH64 and FUSES, and reads what it prints.
//
// Values are numbered from 0 in each kernel. The first four are x.hi, x.lo, y.hi and y.lo, and each line makes the next.

#include <stdio.h>

static int count;

struct Traced {
    int number = -1;
    Traced() {}
    Traced(double constant) : number(count++) { printf("constant %.17g\n", constant); }
};

static Traced next() {
    Traced value;
    value.number = count++;
    return value;
}

template <class... Operands> static Traced operation(const char *name, Operands... operands) {
    printf("%s", name);
    (printf(" %d", operands.number), ...);
    printf("\n");
    return next();
}

inline Traced operator-(Traced a) { return operation("neg", a); }
inline Traced operator+(Traced a, Traced b) { return operation("add", a, b); }
inline Traced operator-(Traced a, Traced b) { return operation("sub", a, b); }
inline Traced operator*(Traced a, Traced b) { return operation("mul", a, b); }
inline Traced operator/(Traced a, Traced b) { return operation("div", a, b); }
inline Traced fused(Traced a, Traced b, Traced c) { return operation("fma", a, b, c); }

// The header asks the compiler what it is. These lines give it the answers of the chosen one.
#undef __clang__
#undef __clang_major__
#undef __x86_64__
#undef __aarch64__
#undef __FMA__
#undef __FP_FAST_FMA
#undef __GCC_IEC_559
#define __GCC_IEC_559 1
#define __OPTIMIZE__ 1
#if CLANG
#define __clang__ 1
#define __clang_major__ 13
#endif
#if AARCH64
#define __aarch64__ 1
#else
#define __x86_64__ 1
#endif
#if FUSES
#define __FMA__ 1
#endif

#define LASTBIT_RELAXED
#define LASTBIT_KERNEL inline
#define __builtin_constant_p(test) false
#define __builtin_fma fused
#define double Traced
#include <lastbit/inline/relaxed.hpp>

struct Dd {
    Traced hi, lo;
};

// A kernel that returns false leaves the work to the default operators.
#define RECORD(name, function, first, second)                                \
    {                                                                        \
        count = 0;                                                           \
        Dd x{next(), next()}, y{next(), next()}, z;                          \
        if (lastbit::kernel::relaxed::function(first, second, z))            \
            printf("result %d %d " name "\n", z.hi.number, z.lo.number);     \
    }

int main() {
    RECORD("add", add, x, y)
    RECORD("add_d", add, x, y.hi)
    RECORD("sub", sub, x, y)
    RECORD("sub_d", sub, x, y.hi)
    RECORD("d_sub", sub, x.hi, y)
    RECORD("mul", mul, x, y)
    RECORD("mul_d", mul, x, y.hi)
    RECORD("div", div, x, y)
    RECORD("div_d", div, x, y.hi)
    RECORD("d_div", div, x.hi, y)
}
