// Where the replacement departs from QD, because QD is wrong or Debian's release lacks the function.
#include "check.h"

#include <cfloat>
#include <climits>
#include <complex>
#include <cstring>
#include <iomanip>
#include <mpfr.h>
#include <qd/c_qd.h>
#include <qd/qd_real.h>
#include <sstream>

static_assert(LASTBIT_QD && QD_IEEE_ADD);
#if defined(QD_SLOPPY_MUL) || defined(QD_SLOPPY_DIV)
#error "nothing is sloppy"
#endif

namespace {

// Before main, and in a static link before any constructor of the library.
const dd_real early_dd = dd_real::_pi * dd_real("0.5");
const qd_real early_qd = qd_real::_pi * qd_real("0.5");

struct Exact {
    mpfr_t value;
    Exact() { mpfr_init2(value, 2400); }
    template <class T> explicit Exact(const T &x) : Exact() {
        mpfr_set_zero(value, 1);
        for (double limb : x.x) mpfr_add_d(value, value, limb, MPFR_RNDN);
    }
    ~Exact() { mpfr_clear(value); }
};

// The value of _eps in QD.
double eps(const dd_real &) { return 4.93038065763132e-32; }
double eps(const qd_real &) { return 1.21543267145725e-63; }

// Within `units` times _eps of the reference.
template <class T> bool near(const T &x, Exact &reference, double units) {
    Exact error(x);
    mpfr_sub(error.value, error.value, reference.value, MPFR_RNDN);
    mpfr_div(error.value, error.value, reference.value, MPFR_RNDN);
    return std::fabs(mpfr_get_d(error.value, MPFR_RNDN)) <= units * eps(x);
}

template <class T, class Function> bool is(const T &result, Function function, const T &x) {
    Exact reference(x);
    function(reference.value, reference.value, MPFR_RNDN);
    return near(result, reference, 8);
}

// Each limb is the nearest to what those before it leave.
template <class T> bool rounds_to(Exact &rest, const T &x) {
    bool same = true;
    for (double limb : x.x) {
        same &= limb == mpfr_get_d(rest.value, MPFR_RNDN);
        mpfr_sub_d(rest.value, rest.value, limb, MPFR_RNDN);
    }
    return same;
}

template <class T> void constants() {
    Exact c;
    const std::pair<T, double> angles[] = {{T::_pi, 1}, {T::_2pi, 2}, {T::_pi2, 0.5}, {T::_pi4, 0.25}, {T::_3pi4, 0.75}};
    for (const auto &[angle, factor] : angles) {
        mpfr_const_pi(c.value, MPFR_RNDN), mpfr_mul_d(c.value, c.value, factor, MPFR_RNDN);
        CHECK(rounds_to(c, angle));
    }
    CHECK((mpfr_exp(c.value, Exact(T(1)).value, MPFR_RNDN), rounds_to(c, T::_e)));
    CHECK((mpfr_log_ui(c.value, 2, MPFR_RNDN), rounds_to(c, T::_log2)));
    CHECK((mpfr_log_ui(c.value, 10, MPFR_RNDN), rounds_to(c, T::_log10)));
    CHECK((mpfr_set_str(c.value, "1.234e-278", 10, MPFR_RNDN), rounds_to(c, T("1.234e-278"))));
}

template <class T> void edge_cases() {
    const T one = 1, zero, inf = T::_inf, nan = T::_nan, most = DBL_MAX;
    CHECK(inf + one == inf && one / zero == inf && T(1e300) * T(1e300) == inf && 2.0 / inf == 0.0 && inf * 2.0 == inf);
    CHECK(log(zero) == -inf && tanh(T(1000)) == 1.0 && cosh(T(5e5)) == inf && atanh(one) == inf);
    CHECK(most * 0.5 == DBL_MAX / 2 && most / 2.0 == DBL_MAX / 2 && mul_pwr2(T::_max, 0x1p100) == inf);
    CHECK(is(sqrt(most), mpfr_sqrt, most) && is(exp(T(709)), mpfr_exp, T(709)) && is(log(T(1e308)), mpfr_log, T(1e308)));
    CHECK(is(sin(T(1e22)), mpfr_sin, T(1e22)) && is(sin(T(1e300)), mpfr_sin, T(1e300)) && is(sin(T::_pi), mpfr_sin, T::_pi));
    CHECK(is(log(one + 1e-20), mpfr_log, one + 1e-20) && is(atan(T(1e200)), mpfr_atan, T(1e200)));
    CHECK(fmod(T(1e300), T(7)) == 1.0 && drem(T(1e300), T(7)) == 1.0 && drem(one, inf) == 1.0);
    CHECK(pow(T(-2), T(3)) == -8.0 && pow(zero, T(2)) == 0.0 && npwr(zero, 0) == 1.0 && npwr(one, INT_MIN) == 1.0);
    CHECK(atan2(-zero, -zero) == 0.0 && atan2(zero, zero) == 0.0 && nroot(T(4), -2) == 0.5);
    CHECK(!(nan == one) && nan != one && !(nan < one) && !(nan <= one) && !(nan > 1.0) && !(1.0 >= nan) && nan != nan);
    CHECK(nint(T(0.49999999999999994)) == 0.0 && qd::nint(0.49999999999999994) == 0 && nint(T(-0.5) - 1e-30) == -1.0);
    CHECK(aint(one - 1e-20) == 0.0 && to_int(one - 1e-20) == 0 && to_int(1e-20 - T(3)) == -2 && to_int(nan) == 0);
    CHECK(to_int(T(1e20)) == INT_MAX && to_int(-inf) == INT_MIN && to_int(T(INT_MIN)) == INT_MIN);
    CHECK(!std::signbit(abs(-zero).x[0]));
    // The inverse functions of <complex> on their branch cuts, with either zero.
    using Complex = std::complex<T>;
    for (const T &y : {T(-2), T(2)}) {
        const Complex real(y, zero), other_real(y, -zero), imaginary(zero, y), other_imaginary(-zero, y);
        CHECK(acosh(real) == acosh(other_real) && atanh(real) == atanh(other_real) && asin(real) == asin(other_real));
        CHECK(atan(imaginary) == atan(other_imaginary) && asinh(imaginary) == asinh(other_imaginary));
    }

    // The quotient rounds to 2.5, but is less.
    T rest;
    CHECK(divrem(T(7.5) - 1e-200, T(3), rest) == 2.0 && rest == T(1.5) - 1e-200);
    // A tolerance below the rounding errors.
    const T square[] = {T(-2), zero, one};
    CHECK(is(polyroot(square, 2, one, 40, 1e-300), mpfr_sqrt, T(2)));
    // However few bits the C library's rand has. The sum's standard deviation is 9.
    T sum = 0.0;
    for (int i = 0; i < 1000; ++i) sum += T::rand();
    CHECK(sum > 450.0 && sum < 550.0);
    for (int i = 0; i < 50; ++i) {
        const T x = T::debug_rand();
        CHECK(x >= 0.0 && x < 1.0 && x.x[0] + x.x[1] == x.x[0]);
    }

    struct Derived : T {
        using T::T;
    };
    CHECK(pow(T(9), 0.5) == 3.0 && pow(T(9), 0.5f) == 3.0 && pow(Derived(9.0), 0.5) == 3.0 && pow(T(9), 2L) == 81.0);
    CHECK(pow(T(-2), 3.0) == -8.0 && pow(T(0.5), 1e300) == 0.0 && pow(one, qd::_d_nan) == 1.0);
    CHECK(pow(T(2), 1 + 0x1p-60L) == pow(T(2), one + 0x1p-60));
}

template <class T> void text() {
    const auto fixed = std::ios_base::fixed;
    CHECK(T(0.009).to_string(2, 0, fixed) == "0.01" && T(0.6).to_string(-3, 0, fixed) == "1");
    CHECK((T(2.5) - 1e-100).to_string(0, 0, fixed) == "2" && T(9.5).to_string(0) == "1e+01");
    CHECK(T(1e40).to_string(0, 0, fixed) == "10000000000000000303786028427003666890752");
    CHECK(T(T::_max.to_string(1100, 0, fixed).c_str()) == T::_max && T(5e-324).to_string(2000).size() == 2007);
    CHECK(T("1.234e-278").to_string(5) == "1.23400e-278");
    CHECK(T("1d3") == 1000.0 && T("\t0x10 \n") == 16.0 && T("-inf") == -T::_inf && T("1e400") == T::_inf && T("1e-400") == 0.0);
    CHECK(T(-0.25).to_string(0, 4, fixed | std::ios_base::internal) == "-  0");
    CHECK(T("\xef\xbb\xbf\xe2\x88\x92" "1.5\xc2\xa0") == -1.5);
    T x = 7;
    for (const char *bad : {".", "-", "e5", "1e+2x", "- 1", static_cast<const char *>(nullptr)})
        CHECK(x.read(bad, x) == -1 && x == 7.0);
    char buffer[4] = "abc", digits[4] = "xyz";
    int exponent = 9;
    T(0).to_digits(digits, exponent, 2), CHECK(std::strcmp(digits, "00") == 0 && exponent == 0);
    T(-1).write(buffer, 0), CHECK(std::strcmp(buffer, "abc") == 0);
    T(-1).write(buffer, 2), CHECK(std::memcmp(buffer, "-\0c", 4) == 0);
}

// Around integers and halves of every size, where the inline roundings hand over to the library.
template <class T> void roundings() {
    for (double size : {0.0, 1.0, 2.0, 0x1p31, 1e15 - 1, 1e15, 0x1p52, 1e25})
        for (double fraction : {0.0, 0.25, 0.5, 0.75, 1 - 0x1p-53})
            for (double nudge : {0.0, 1e-200, -1e-200})
                for (const T &x : {T(size) + fraction + nudge, -(T(size) + fraction + nudge)}) {
                    Exact down(x), up(x), inward(x), nearest(x);
                    mpfr_floor(down.value, down.value), mpfr_ceil(up.value, up.value), mpfr_trunc(inward.value, inward.value);
                    mpfr_add_d(nearest.value, nearest.value, 0.5, MPFR_RNDN), mpfr_floor(nearest.value, nearest.value);
                    CHECK(size > INT_MAX || to_int(x) == mpfr_get_si(inward.value, MPFR_RNDN));
                    CHECK(rounds_to(down, floor(x)) && rounds_to(up, ceil(x)) && rounds_to(inward, aint(x)));
                    CHECK(rounds_to(nearest, nint(x)));
                }
}

// Multiples of 1/64 hold every kind of tie and carry. Nudged away from zero, they are no ties for MPFR.
template <class T> void printed_digits() {
    for (int n = 1; n < 7000; n += n < 700 ? 1 : 13)
        for (int places = 0; places < 6; ++places) {
            const T x = n / 64.0;
            Exact nudged(x + 1e-200);
            char expected[2][32];
            mpfr_snprintf(expected[0], 32, "%.*Re", places, nudged.value);
            mpfr_snprintf(expected[1], 32, "%.*Rf", places, nudged.value);
            CHECK(x.to_string(places) == expected[0] && x.to_string(places, 0, std::ios_base::fixed) == expected[1]);
        }
}

template <class Action> std::string messages(Action action) {
    std::ostringstream text;
    std::streambuf *const original = std::cerr.rdbuf(text.rdbuf());
    action();
    std::cerr.rdbuf(original);
    return text.str();
}

template <class T> void errors(const std::string &type, bool &suppress) {
    const auto fail = [] { CHECK(isnan(sqrt(T(-1))) && isnan(T("x"))), T::error("mine"); };
    CHECK(messages(fail) == "ERROR (" + type + "::sqrt): The argument is outside the domain.\nERROR (" + type + "::" + type +
                                "): The text is not a number.\nERROR mine\n");
    CHECK(messages([] { log(T::_nan), log(T(0)), pow(T(2), T::_nan); }).empty());
    suppress = true;
    CHECK(messages(fail).empty());
    suppress = false;
}

void quad_double() {
    CHECK(qd_real::_pi * dd_real::_e == qd_real::_pi * qd_real(dd_real::_e));
    // Two spellings of 1 + 2^-53 + 2^-200, and a larger value.
    const qd_real low(1, 0x1p-53, 0x1p-200, 0), above = low + 0x1p-250;
    const qd_real high(1 + 0x1p-52, -0x1p-53, 0x1p-200, 0);
    CHECK(low == high && high < above && high >= low && to_double(low) == 1 + 0x1p-52);
    qd_real unordered(0x1p-120, 0, 1, 0x1p-60);
    unordered.renorm();
    CHECK(unordered[0] == 1 && unordered[1] == 0x1p-60 && unordered[2] == 0x1p-120);
}

void newer_functions() {
    qd_suppress_error_messages = true;
    int flag = 9;
    qd_real r;
    CHECK(fsqrt(qd_real(4), flag) == 2.0 && flag == 0 && isnan(fsqrt(qd_real(-4), flag)) && flag == 1);
    CHECK(c_qd_sqrt(qd_real(9).x, r.x) == 0 && r == 3.0 && c_qd_sqrt(qd_real(-9).x, r.x) == 1 && isnan(r));
    c_qd_comp_qd_d(r.x, 1, &flag), CHECK(flag == 2);
    c_dd_comp(dd_real(1).x, dd_real::_nan.x, &flag), CHECK(flag == 2);
    c_qd_2pi(r.x), CHECK(r == qd_real::_2pi);
    c_dd_2pi(r.x), CHECK(dd_real(r.x) == dd_real::_2pi);
    CHECK(dd_real::_eps == eps(dd_real()) && qd_real::_eps == eps(qd_real()));
    CHECK(c_dd_epsilon() == dd_real::_eps && c_qd_epsilon() == qd_real::_eps);

    unsigned control_word = 1;
    volatile long double small = LDBL_EPSILON;
    fpu_fix_start(&control_word);
    CHECK(1 + small > 1 && control_word == 0);
    fpu_fix_end(nullptr);
}

} // namespace

int main() {
    CHECK(early_dd == dd_real::_pi2 && early_qd == qd_real::_pi2);
    constants<dd_real>(), edge_cases<dd_real>(), text<dd_real>(), errors<dd_real>("dd_real", dd_suppress_error_messages);
    constants<qd_real>(), edge_cases<qd_real>(), text<qd_real>(), errors<qd_real>("qd_real", qd_suppress_error_messages);
    roundings<dd_real>(), roundings<qd_real>(), printed_digits<dd_real>(), printed_digits<qd_real>();
    quad_double();
    newer_functions();
    return check_status();
}
