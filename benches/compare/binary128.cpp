// The correctly rounded binary128 functions beside CORE-MATH's, and beside the inexact ones of glibc and libquadmath.
#include "correctly_rounded.hpp"

#include <lastbit.h>
#include <quadmath.h>

using Real = lastbit_float128_t;
using Unary = Real(Real);
using Binary = Real(Real, Real);

extern "C" {
Unary core_math_expq, core_math_exp2q, core_math_exp10q, core_math_expm1q, core_math_logq, core_math_sqrtq,
    core_math_cbrtq, core_math_rsqrtq, core_math_sinq, core_math_cosq, core_math_asinq, core_math_acosq, core_math_atanq;
Binary core_math_hypotq, core_math_atan2q;
}

namespace {

struct Binary128 {
    using Real = ::Real;
    static constexpr int precision = 113;
    static Real ldexp(Real x, int n) { return ldexpf128(x, n); }
    static Real read(const char *text, char **rest) { return strtof128(text, rest); }
    static std::string text(Real x) {
        char digits[48];
        strfromf128(digits, sizeof digits, "%a", x);
        return digits;
    }
    static std::string vectors(const std::string &name) {
        return "binary128/" + name.substr(0, name.rfind("f128")) + ".txt";
    }
};
using Rows = bench::CorrectlyRounded<Binary128>;

// Times faster than glibc and libquadmath, for a function that CORE-MATH lacks.
constexpr double goal = 8;

// glibc's functions take _Float128, which from GCC 13 on is another type than Real, but is passed in the same way.
template <class... Floats> auto on_real(_Float128 (*f)(Floats...)) {
    using Wanted = std::conditional_t<sizeof...(Floats) == 1, Unary, Binary>;
    return reinterpret_cast<Wanted *>(reinterpret_cast<void (*)()>(f));
}

// What a program writes where its library has no sinpi or cospi.
const Real pi = acosq(-1);
template <auto f> Real of_pi_times(Real x) { return f(pi * x); }

#define OURS(name) #name "f128", cr_##name##f128
#define CORE_MATH(name) {bench::core_math, core_math_##name##q, 1}
#define LIBRARIES(name, goal) {"glibc", on_real(name##f128), goal}, {"libquadmath", name##q, goal}
#define WITH_CORE_MATH(name, low, high) {OURS(name), low, high, {CORE_MATH(name), LIBRARIES(name, bench::no_goal)}}
#define WITH_LIBRARIES(name, low, high) {OURS(name), low, high, {LIBRARIES(name, goal)}}

const std::vector<Rows::Function> functions = {
    WITH_CORE_MATH(exp, -10, 10),
    WITH_CORE_MATH(exp2, -10, 10),
    {OURS(exp10), -10, 10, {CORE_MATH(exp10), {"glibc", on_real(exp10f128), bench::no_goal}}},
    WITH_CORE_MATH(expm1, -10, 10),
    WITH_CORE_MATH(log, 0, 10),
    WITH_CORE_MATH(sqrt, 0, 10),
    WITH_CORE_MATH(cbrt, -10, 10),
    {OURS(rsqrt), 0, 10, {CORE_MATH(rsqrt)}},
    WITH_CORE_MATH(hypot, -10, 10),
    WITH_CORE_MATH(sin, -10, 10),
    WITH_CORE_MATH(cos, -10, 10),
    WITH_CORE_MATH(asin, -1, 1),
    WITH_CORE_MATH(acos, -1, 1),
    WITH_CORE_MATH(atan, -10, 10),
    WITH_CORE_MATH(atan2, -10, 10),
    WITH_LIBRARIES(log2, 0, 10),
    WITH_LIBRARIES(log10, 0, 10),
    WITH_LIBRARIES(log1p, -1, 10),
    WITH_LIBRARIES(pow, 0, 10),
    // Beyond pi/4 the libraries also reduce the argument, so this range is the harder comparison.
    WITH_LIBRARIES(tan, -0.78, 0.78),
    WITH_LIBRARIES(sinh, -10, 10),
    WITH_LIBRARIES(cosh, -10, 10),
    WITH_LIBRARIES(tanh, -10, 10),
    WITH_LIBRARIES(asinh, -10, 10),
    WITH_LIBRARIES(acosh, 1, 10),
    WITH_LIBRARIES(atanh, -1, 1),
    WITH_LIBRARIES(erf, -4, 4),
    WITH_LIBRARIES(erfc, -4, 10),
    WITH_LIBRARIES(tgamma, 0, 50),
    WITH_LIBRARIES(lgamma, 0, 50),
    // The products stay within pi/4, as for tan.
    {OURS(sinpi), -0.25, 0.25, {{"glibc", of_pi_times<sinf128>, goal}, {"libquadmath", of_pi_times<sinq>, goal}}},
    {OURS(cospi), -0.25, 0.25, {{"glibc", of_pi_times<cosf128>, goal}, {"libquadmath", of_pi_times<cosq>, goal}}},
};

const bench::OtherRange other_ranges[] = {
    {"expf128", "up to 10000", -1e4, 1e4},
    {"expm1f128", "within 2^-7 of 0", -0x1p-7, 0x1p-7},
    {"logf128", "within 2^-7 of 1", 1 - 0x1p-7, 1 + 0x1p-7},
    {"log1pf128", "within 2^-7 of 0", -0x1p-7, 0x1p-7},
    {"powf128", "from 16 to 100", 16, 100},
    {"sinf128", "within pi/4 of 0", -0.78, 0.78},
    {"sinf128", "within 2^-10 of 0", -0x1p-10, 0x1p-10},
    {"sinf128", "up to 1e15", -1e15, 1e15},
    {"sinf128", "up to 1e300", -1e300, 1e300},
    {"tanf128", "up to 100", -100, 100},
    {"asinf128", "from 0.99 to 1", 0.99, 1},
    {"atanf128", "within 2^-7 of 0", -0x1p-7, 0x1p-7},
    {"sinhf128", "within 2^-4 of 0", -0x1p-4, 0x1p-4},
    {"erff128", "within 0.8 of 0", -0.8, 0.8},
    {"erfcf128", "from 10 to 100", 10, 100},
    {"tgammaf128", "from 0 to 2", 0, 2},
    {"tgammaf128", "from -20 to 0", -20, 0},
    {"lgammaf128", "from 0 to 3", 0, 3},
    {"lgammaf128", "up to 1e6", 0, 1e6},
    {"lgammaf128", "from -20 to 0", -20, 0},
    {"sinpif128", "up to 100", -100, 100},
};

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("Correctly rounded binary128", argc, argv);
    Rows::compare(suite, functions, "geometric mean of fifteen functions", 15);
    for (const bench::OtherRange &range : other_ranges) Rows::compare_in(suite, functions, range);
    for (const Rows::Function &f : functions) Rows::note_slow_calls(suite, f);
}
