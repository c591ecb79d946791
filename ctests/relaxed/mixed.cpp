// A file without LASTBIT_RELAXED keeps the library's bits when it is linked after one that has the flag. It is built without
// inlining, so that the linker has to choose among the copies of each inline function.
#include "../cxx/common.hpp"
#include "expressions.hpp"

namespace {

std::vector<dd_t> from_the_library(const dd_t &x, const dd_t &y, double d) {
    const dd_t sum = dd_add(x, y), difference = dd_sub(x, y), product = dd_mul(x, y), quotient = dd_div(x, y);
    const dd_t plus = dd_add_d(x, d), minus = dd_sub_d(x, d), times = dd_mul_d(x, d), over = dd_div_d(x, d);
    return {sum, difference, product, quotient, plus, minus, times, over, plus, dd_d_sub(d, x), times, dd_d_div(d, x), dd_sqr(x),
            sum, difference, product, quotient, plus, minus, times, over,
#ifdef USE_QD
            dd_d_div(1, x), sum, quotient, sum, quotient,
#else
            dd_add_d(x, 1), dd_sub_d(x, 1), dd_cmp(x, y) > 0 ? difference : dd_from_double(0),
#endif
    };
}

} // namespace

int main() {
    int relaxed_sums = 0;
    for (int i = 0; i < 1000; ++i) {
        // An infinite operand tells the two kinds apart in every operation.
        const dd_t x = dd_div_d(dd_from_double(with_exponent(1023)), i % 10 ? 3 : 0);
        const dd_t y = dd_div_d(dd_from_double(with_exponent(1024)), 7);
        const double d = with_exponent(1023);
        const std::vector<dd_t> expected = from_the_library(x, y, d);
        const std::vector<Real> plain = expressions(wrap(x), wrap(y), d), relaxed = relaxed_expressions(wrap(x), wrap(y), d);
        for (size_t k = 0; k < expected.size(); ++k) CHECK(same(plain[k], expected[k]));
        relaxed_sums += !same(relaxed[0], expected[0]);
#ifdef USE_QD
        // ieee_add and accurate_div.
        for (size_t k = expected.size() - 2; k < expected.size(); ++k) CHECK(same(relaxed[k], expected[k]));
#endif
    }
    CHECK(relaxed_sums > 100);
    return check_status();
}
