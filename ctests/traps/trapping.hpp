// Runs expressions with traps on for invalid, divide-by-zero and overflow. For lastbit's types and for QD's.
#pragma once

#include "check.h"
#include "fp_controls.h"

#include <cfenv>
#include <cmath>
#include <csignal>
#include <cstring>
#include <limits>
#include <sstream>
#include <unistd.h>
#include <vector>

inline const char *running = "main";

inline void report_traps() {
    std::signal(SIGFPE, [](int) {
        _exit(write(2, running, std::strlen(running)) < 0 || write(2, " trapped\n", 9) < 0 ? 2 : 1);
    });
}

// Evaluates `expression` quietly first. If its result is finite, it must give that again with traps on.
// A processor without traps still sets the flags.
template <class Expression> __attribute__((noinline)) void with_traps(const char *name, Expression expression) {
    using std::isfinite;
    running = name;
    const auto quiet = expression();
    if (!isfinite(quiet)) return;
    std::feclearexcept(FE_ALL_EXCEPT);
    const uint64_t controls = fp_controls();
    set_fp_controls(with_traps_on(controls));
    asm volatile("" : : "r"(&expression) : "memory");
    const auto trapping = expression();
    asm volatile("" : : "r"(&trapping) : "memory");
    const bool raised = std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    set_fp_controls(controls);
    check_that(!raised && trapping == quiet, name, __FILE__, __LINE__);
}

#define WITH_TRAPS(...) with_traps(#__VA_ARGS__, [&] { return __VA_ARGS__; })

// Zeros, ones, both ends of the range below 2^500, and arguments that take an exponential to the top.
template <class T> std::vector<T> operands() {
    std::vector<T> values;
    for (double x : {0.0, 1.0, 4.0, 709.5, 1e20, 1e31, 0x1.fp499, 0x1p-524, 1e-300, 5e-324})
        for (const T &value : {T(x), T(x) / 3.0}) values.insert(values.end(), {value, -value});
    return values;
}

template <class T> T printed_and_read(const T &x) {
    std::stringstream text;
    text.precision(20);
    text << x;
    T read = 0.0;
    text >> read;
    return read;
}

// What lastbit's types and QD's have in common.
template <class T> void common_functions() {
    for (const T &x : operands<T>()) {
        WITH_TRAPS(sqrt(x)), WITH_TRAPS(sqr(x)), WITH_TRAPS(abs(x)), WITH_TRAPS(floor(x)), WITH_TRAPS(ceil(x));
        WITH_TRAPS(exp(x)), WITH_TRAPS(log(x)), WITH_TRAPS(log10(x)), WITH_TRAPS(ldexp(x, 523)), WITH_TRAPS(ldexp(x, -2000));
        WITH_TRAPS(sin(x)), WITH_TRAPS(cos(x)), WITH_TRAPS(tan(x)), WITH_TRAPS(asin(x)), WITH_TRAPS(acos(x)), WITH_TRAPS(atan(x));
        WITH_TRAPS(sinh(x)), WITH_TRAPS(cosh(x)), WITH_TRAPS(tanh(x)), WITH_TRAPS(asinh(x)), WITH_TRAPS(acosh(x));
        WITH_TRAPS(atanh(x)), WITH_TRAPS(pow(x, 2)), WITH_TRAPS(pow(x, -7)), WITH_TRAPS(printed_and_read(x));
        for (const T &y : operands<T>()) {
            WITH_TRAPS(x + y), WITH_TRAPS(x - y), WITH_TRAPS(x * y), WITH_TRAPS(x / y), WITH_TRAPS(1e140 / y);
            WITH_TRAPS(fmod(x, y)), WITH_TRAPS(pow(x, y)), WITH_TRAPS(atan2(x, y)), WITH_TRAPS(double(x < y));
        }
        WITH_TRAPS(x / 0x1p-524), WITH_TRAPS(x * 1e150), WITH_TRAPS(x + 1e150);
    }
    // The quotient of the first limbs overflows, and the whole one does not.
    WITH_TRAPS((T(0x1p499) - 0x1p445) / (T(0x1p-525) + 0x1p-578));
    const T largest = (std::numeric_limits<T>::max)();
    WITH_TRAPS(double(-largest < largest)), WITH_TRAPS(double(largest == largest));
}
