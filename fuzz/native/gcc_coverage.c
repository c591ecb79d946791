/* Shows libFuzzer the branches of code from gfortran, whose -fsanitize-coverage=trace-pc it does not support.
 * The link needs -Wl,--wrap=__sanitizer_cov_trace_pc. */
#include <stdint.h>

/* libFuzzer reads this section after each input. */
__attribute__((section("__libfuzzer_extra_counters"))) static uint8_t counters[1 << 14];

void __wrap___sanitizer_cov_trace_pc(void) { counters[(uintptr_t)__builtin_return_address(0) % sizeof counters]++; }
