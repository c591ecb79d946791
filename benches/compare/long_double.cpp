// The correctly rounded long double functions beside CORE-MATH's, and beside glibc's inexact ones.
#include "correctly_rounded.hpp"

#include <lastbit.h>

using Real = long double;
using Unary = Real(Real);
using Binary = Real(Real, Real);

extern "C" {
Unary core_math_expl, core_math_exp2l, core_math_log2l, core_math_cbrtl, core_math_rsqrtl;
Binary core_math_powl, core_math_hypotl, core_math_atan2l;
}

namespace {

struct X87 {
    using Real = ::Real;
    static constexpr int precision = 64;
    static Real ldexp(Real x, int n) { return std::ldexp(x, n); }
    static Real read(const char *text, char **rest) { return std::strtold(text, rest); }
    static std::string text(Real x) {
        char digits[48];
        std::snprintf(digits, sizeof digits, "%La", x);
        return digits;
    }
    static std::string vectors(const std::string &name) { return "long-double/" + name + ".txt"; }
};
using Rows = bench::CorrectlyRounded<X87>;

#define WITH_CORE_MATH(name, glibc_goal, low, high) \
    {#name, cr_##name, low, high, {{bench::core_math, core_math_##name, 1}, {"glibc", name, glibc_goal}}}
#define WITH_GLIBC(name, low, high) {#name, cr_##name, low, high, {{"glibc", name, 1}}}

// What a program writes where glibc has no sinpil or cospil.
Real sine_of_product(Real x) { return sinl(M_PIl * x); }
Real cosine_of_product(Real x) { return cosl(M_PIl * x); }

// The geometric mean is that of the first seven.
const std::vector<Rows::Function> functions = {
    {"expl", cr_expl, -10, 10, {{bench::core_math, core_math_expl, 1.2}, {"glibc", expl, 2}}},
    WITH_CORE_MATH(exp2l, bench::no_goal, -10, 10),
    WITH_CORE_MATH(log2l, bench::no_goal, 0, 10),
    WITH_CORE_MATH(powl, 10, 0, 10),
    WITH_CORE_MATH(cbrtl, bench::no_goal, -10, 10),
    WITH_CORE_MATH(hypotl, bench::no_goal, -10, 10),
    {"rsqrtl", cr_rsqrtl, 0, 10, {{bench::core_math, core_math_rsqrtl, 1}}},
    WITH_CORE_MATH(atan2l, 1, -10, 10),
    WITH_GLIBC(exp10l, -10, 10),
    WITH_GLIBC(expm1l, -10, 10),
    WITH_GLIBC(logl, 0, 10),
    WITH_GLIBC(log10l, 0, 10),
    WITH_GLIBC(log1pl, -1, 10),
    // Beyond pi/4 glibc's argument reduction takes most of its time, so this range is the harder comparison.
    WITH_GLIBC(sinl, -0.78, 0.78),
    WITH_GLIBC(cosl, -0.78, 0.78),
    WITH_GLIBC(tanl, -0.78, 0.78),
    WITH_GLIBC(asinl, -1, 1),
    WITH_GLIBC(acosl, -1, 1),
    WITH_GLIBC(atanl, -10, 10),
    WITH_GLIBC(sinhl, -10, 10),
    WITH_GLIBC(coshl, -10, 10),
    WITH_GLIBC(tanhl, -10, 10),
    WITH_GLIBC(asinhl, -10, 10),
    WITH_GLIBC(acoshl, 1, 10),
    WITH_GLIBC(atanhl, -1, 1),
    WITH_GLIBC(erfl, -4, 4),
    WITH_GLIBC(erfcl, -4, 10),
    WITH_GLIBC(tgammal, 0, 50),
    WITH_GLIBC(lgammal, 0, 50),
    // The products stay within pi/4, as for sinl.
    {"sinpil", cr_sinpil, -0.25, 0.25, {{"glibc", sine_of_product, 1}}},
    {"cospil", cr_cospil, -0.25, 0.25, {{"glibc", cosine_of_product, 1}}},
};

const bench::OtherRange other_ranges[] = {
    {"expm1l", "within 2^-7 of 0", -0x1p-7, 0x1p-7},
    {"log2l", "within 2^-7 of 1", 1 - 0x1p-7, 1 + 0x1p-7},
    {"log1pl", "within 2^-7 of 0", -0x1p-7, 0x1p-7},
    {"powl", "from 16 to 100", 16, 100},
    {"sinl", "up to 100", -100, 100},
    {"sinl", "up to 1e15", -1e15, 1e15},
    {"tanl", "up to 100", -100, 100},
    {"sinhl", "within 2^-4 of 0", -0x1p-4, 0x1p-4},
    // Here glibc needs no exponential.
    {"erfl", "within 0.8 of 0", -0.8, 0.8},
    {"erfcl", "within 0.8 of 0", -0.8, 0.8},
    {"tgammal", "from 0 to 2", 0, 2},
    {"tgammal", "from -20 to 0", -20, 0},
    {"lgammal", "from 0 to 3", 0, 3},
    {"lgammal", "up to 1e6", 0, 1e6},
    {"lgammal", "from -20 to 0", -20, 0},
    {"sinpil", "up to 100", -100, 100},
};

void compare_on_double(bench::Suite &suite) {
    bench::Rng rng;
    std::vector<double> x(4096), out(x.size());
    for (double &value : x) value = std::ldexp(double(rng.next()), -64) * 20 - 10;
    auto through = [&](double (*f)(double)) {
        return bench::each(x.size(), [f, in = x.data(), result = out.data()](std::size_t i) { result[i] = f(in[i]); });
    };
    suite.row("cr_expf64", x.size(), through(cr_expf64), {{"glibc", bench::no_goal, through(exp)}});
}

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("Correctly rounded long double", argc, argv);
    Rows::compare(suite, functions, "geometric mean of seven functions", 7);
    for (const bench::OtherRange &range : other_ranges) Rows::compare_in(suite, functions, range);
    compare_on_double(suite);
    for (const Rows::Function &f : functions) Rows::note_slow_calls(suite, f);
}
