// The inline kernels give the library's bits under whatever flags this file is compiled with. C++98.
// Inputs are made by integer code and the library, which those flags do not reach.
#include "check.h"
#include <float.h>
#include <lastbit.h>
#include <lastbit/inline.hpp>
#include <string.h>

namespace {

uint64_t state = 1;

uint64_t random_bits() {
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

unsigned below(unsigned n) { return static_cast<unsigned>(random_bits() >> 32) % n; }

// Powers of two, runs of ones and full significands, with this biased exponent; zero below the range.
double hard_double(int exponent) {
    const uint64_t one = 1, all = (one << 52) - 1;
    const uint64_t significands[] = {0, all, all >> below(52), all << below(52), random_bits(), random_bits()};
    uint64_t bits = random_bits() << 63;
    if (exponent >= 0) bits |= static_cast<uint64_t>(exponent) << 52 | (significands[below(6)] & all);
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

int any_exponent() {
    const int edges[] = {-1, 0, 1, 53, 122, 123, 511, 1535, 2045, 2046, 2047};
    return below(4) ? 993 + static_cast<int>(below(60)) : below(2) ? edges[below(11)] : static_cast<int>(below(2047));
}

dd_t with_tail(double hi, int exponent) {
    const int gaps[] = {53, 53, 54, 55, 60, 120, 3000};
    return dd_add_d(dd_from_double(hi), hard_double(exponent - gaps[below(7)]));
}

long calls, inlined;

// The library knows, where an FMA is optional.
bool cpu_has_fma() {
#ifdef __aarch64__
    return true;
#else
    return strcmp(lastbit_cpu_path(), "portable") != 0;
#endif
}

bool agrees(bool accepted, const dd_t &ours, const dd_t &library) {
    ++calls;
    inlined += accepted;
    return !accepted || memcmp(&ours, &library, sizeof ours) == 0;
}

void compare(const dd_t &x, const dd_t &y) {
    using namespace lastbit;
    const double d = y.hi;
    dd_t r = x;
    CHECK(agrees(kernel::add(x, y, r), r, dd_add(x, y)));
    CHECK(agrees(kernel::sub(x, y, r), r, dd_sub(x, y)));
    CHECK(agrees(kernel::sub(x, x, r), r, dd_sub(x, x)));
    CHECK(agrees(kernel::mul(x, y, r), r, dd_mul(x, y)));
    CHECK(agrees(kernel::div(x, y, r), r, dd_div(x, y)));
    CHECK(agrees(kernel::sqr(x, r), r, dd_sqr(x)));
    CHECK(agrees(kernel::add(x, d, r), r, dd_add_d(x, d)));
    CHECK(agrees(kernel::sub(x, d, r), r, dd_sub_d(x, d)));
    CHECK(agrees(kernel::sub(d, x, r), r, dd_d_sub(d, x)));
    CHECK(agrees(kernel::mul(x, d, r), r, dd_mul_d(x, d)));
    CHECK(agrees(kernel::div(x, d, r), r, dd_div_d(x, d)));
    CHECK(agrees(kernel::div(d, x, r), r, dd_d_div(d, x)));
}

// Sums whose last step changes something, and sums at DBL_MAX whose error overflows in Knuth's algorithm.
void hard_sums() {
    const long before = calls - inlined;
    for (int i = 0; i < 20000; ++i) {
        const int exponent = any_exponent();
        const dd_t x = with_tail(hard_double(exponent), exponent);
        const dd_t y = with_tail(dd_add_d(x, hard_double(exponent - 50 - static_cast<int>(below(4)))).hi, exponent);
        compare(x, y), compare(x, dd_neg(y));
        const dd_t top = with_tail(DBL_MAX, 2045), large = with_tail(hard_double(2045 - static_cast<int>(below(3))), 2043);
        compare(large, top), compare(top, large);
    }
    CHECK(calls - inlined > before);
}

template <lastbit::kernel::Direction direction> void rounding(dd_t (*library)(dd_t)) {
    int settled = 0;
    for (int i = 0; i < 20000; ++i) {
        const int exponent = below(4) ? 1019 + static_cast<int>(below(60)) : any_exponent();
        const dd_t x = with_tail(hard_double(exponent), exponent);
        dd_t whole = {0, 0};
        const bool accepted = lastbit::kernel::round_first_limb<direction>(x.hi, whole.hi);
        CHECK(agrees(accepted, whole, library(x)));
        settled += accepted;
    }
    CHECK(settled > 8000 || !cpu_has_fma());
}

// Operands that the compiler can see, and might fold.
void constants() {
    const dd_t one = {1, 0}, tenth = {0.1, 0};
    dd_t r = one;
    if (lastbit::kernel::add(one, 1e-20, r)) CHECK(agrees(true, r, dd_two_sum(1, 1e-20)));
    if (lastbit::kernel::mul(tenth, 0.3, r)) CHECK(agrees(true, r, dd_two_prod(0.1, 0.3)));
}

} // namespace

int main() {
    constants();
    for (int i = 0; i < 100000; ++i) {
        const int exponent = any_exponent(), other = any_exponent();
        const dd_t x = with_tail(hard_double(exponent), exponent);
        compare(x, below(4) ? with_tail(hard_double(other), other) : with_tail(x.hi, exponent));
    }
    // Agreement must not come from declining: with an FMA in the CPU, any build inlines the ordinary cases.
#if defined(__GNUC__) && (defined(__x86_64__) || defined(__aarch64__)) && !defined(LASTBIT_NO_INLINE)
    if (cpu_has_fma()) CHECK(inlined * 10 > calls * 9);
#else
    CHECK(inlined == 0);
#endif
    hard_sums();
    rounding<lastbit::kernel::downward>(dd_floor);
    rounding<lastbit::kernel::upward>(dd_ceil);
    rounding<lastbit::kernel::toward_zero>(dd_trunc);
    rounding<lastbit::kernel::to_nearest>(dd_round);
    rounding<lastbit::kernel::to_nearest>(dd_rint);
    return check_status();
}
