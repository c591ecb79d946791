// lastbit::interval. A qd result, which is 100 bits more accurate than an endpoint, stands for the true value.
#include "common.hpp"

#include <lastbit.hpp>

using namespace lastbit;

namespace {

static_assert(std::is_trivial<interval>::value && sizeof(interval) == sizeof(ddi_t), "plain data");

bool hugs(const interval &x, const qd &value) { return inf(x) <= value && value <= sup(x) && wid(x) <= abs(value) * 1e-29; }

void functions() {
    const dd a = dd(5) / 7, b = dd(17) / 3;
    const interval x = a, y = b;
#define UNARY(name) CHECK(hugs(name(x), name(qd(a))))
#define BINARY(name) CHECK(hugs(name(x, y), name(qd(a), qd(b))))
    UNARY(sqr); UNARY(sqrt); UNARY(cbrt); UNARY(exp); UNARY(exp2); UNARY(exp10); UNARY(expm1); UNARY(log); UNARY(log2);
    UNARY(log10); UNARY(log1p); UNARY(sin); UNARY(cos); UNARY(tan); UNARY(asin); UNARY(acos); UNARY(atan); UNARY(sinh);
    UNARY(cosh); UNARY(tanh); UNARY(asinh); UNARY(atanh); UNARY(floor); UNARY(ceil); UNARY(trunc); UNARY(round);
    UNARY(rint); UNARY(abs); UNARY(fabs); UNARY(-); UNARY(+);
    BINARY(pow); BINARY(hypot); BINARY(atan2); BINARY(fmin); BINARY(fmax);
    CHECK(hugs(acosh(y), acosh(qd(b))) && hugs(recip(x), 1 / qd(a)) && hugs(fma(x, y, 2), qd(a) * b + 2));
    CHECK(hugs(x + y, qd(a) + b) && hugs(x - b, qd(a) - b) && hugs(0.3 * x, 0.3 * qd(a)) && hugs(7 / x, 7 / qd(a)));
    interval z = x;
    CHECK(hugs((((z += y) *= 3) -= 1.5) /= b, ((qd(a) + b) * 3 - 1.5) / b));
    CHECK(hugs(interval::pi(), qd::pi()) && hugs(interval::e(), qd::e()) && hugs(qd::pi(), qd::pi()));
    CHECK(hugs(q50::pi(), q50::pi()) && hugs(0.1_ddi, 0.1_qd) && !contains(0.1_ddi, 0.1));
    CHECK(pow(interval(-2, 1), 2) == interval(0, 4) && pow(interval(-2), -1) == -0.5 && pow(interval(4), 0.5) == 2);
    CHECK(pow(interval(-1), UINT64_MAX) == -1 && pow(interval(-1), UINT64_MAX - 1) == 1);
}

void sets() {
    const interval x(1, 3), y(2, 5), none = interval::empty(), all = interval::entire();
    CHECK(hull(x, y) == interval(1, 5) && intersection(x, y) == interval(2, 3) && sign(interval(-4, 0)) == interval(-1, 0));
    CHECK(mid(y) == 3.5 && rad(y) == 1.5 && wid(y) == 3 && mag(-y) == 5 && mig(-y) == 2);
    using std::min;
    CHECK(min(interval(0, 9), y) == interval(0, 5) && max(interval(0, 9), y) == interval(2, 9));
    CHECK(!(x < y) && !(x >= y) && x < 4 && x <= 3 && !(x < 3) && 0 < x && y > 1 && y >= 2 && x != y && x == interval("[1, 3]"));
    CHECK(less(x, y) && strict_less(x, y) && !precedes(x, y) && strict_precedes(x, 4) && disjoint(x, 4));
    CHECK(subset(x, x) && !interior(x, x) && interior(2, x) && is_common(x) && !is_common(all) && is_singleton(interval{}));
    CHECK(is_empty(interval(2, 1)) && is_empty(interval("junk")) && is_empty(sqrt(-x)) && is_entire(interval(NAN)));
    const auto pieces = div_to_pair(1, interval(-1, 2));
    CHECK(pieces.first == interval(-HUGE_VAL, -1) && pieces.second == interval(0.5, HUGE_VAL) && div_to_pair(1, x).second == none);
}

void builtins() {
    CHECK(inf(interval(UINT64_MAX)) == UINT64_MAX && is_singleton(interval(INT64_MIN + 1)));
    // A binary128 has more bits than an endpoint.
    CHECK(hugs(interval(0.1L), qd(0.1L)) && is_singleton(interval(0.1L)) == (LDBL_MANT_DIG <= 64));
    CHECK(sup(interval(1e-400L)) > 0 && inf(interval(1e-400L)) <= 0 && inf(interval(-1e-400L)) < 0 && is_entire(1e400L));
    using limits = std::numeric_limits<interval>;
    CHECK(limits::is_specialized && limits::digits == 106 && !limits::has_infinity && limits::epsilon() == dd(dd_epsilon()));
    CHECK(limits::max() == dd(dd_max()) && limits::lowest() == -limits::max() && limits::min() > 0);
}

} // namespace

int main() {
    functions();
    sets();
    builtins();
    return check_status();
}
