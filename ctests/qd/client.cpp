// A program written for QD, built against both. A line that starts with ~ holds limbs, which must agree to QD's
// accuracy; every other line must be the same. It avoids the inputs on which QD is wrong. C++98.
#include <complex>
#include <cstdio>
#include <cstdlib>
#include <iomanip>
#include <qd/bits.h>
#include <qd/qd_real.h>
#include <sstream>

using std::cout;
using std::ios_base;

template <class T> void show(const char *label, const T &value) {
    std::printf("~ %s :", label);
    for (unsigned i = 0; i < sizeof value.x / sizeof(double); ++i) std::printf(" %.17e", value.x[i]);
    std::printf("\n");
}

#define NEAR(expression) show(#expression, expression)
#define SAME(expression) cout << #expression " = " << (expression) << '\n'

template <class A, class B> void operators(const A &a, const B &b) {
    NEAR(a + b), NEAR(a - b), NEAR(a * b), NEAR(a / b);
    cout << (a == b) << (a != b) << (a < b) << (a <= b) << (a > b) << (a >= b) << '\n';
}

template <class A, class B> void both_ways(A a, const B &b) {
    operators(a, b);
    operators(b, a);
    NEAR(a += b), NEAR(a *= b), NEAR(a -= b), NEAR(a /= b), NEAR(a = b);
    cout << (a == b) << (a != b) << (a < b) << (a <= b) << (a > b) << (a >= b) << '\n';
}

template <class T> void functions(T x, const T &y) {
    const T small = x / 16, size = abs(x);
    T s, c;
    both_ways(x, y), both_ways(x, 1.75), both_ways(x, 3);
    NEAR(-x), NEAR(fabs(x)), NEAR(sqr(x)), NEAR(inv(x)), NEAR(sqrt(size)), NEAR(nroot(x, 5)), NEAR(nroot(size, 4));
    NEAR(npwr(x, 7)), NEAR(pow(x, -3)), NEAR(x ^ 2), NEAR(pow(size, y)), NEAR(ldexp(x, -9)), NEAR(mul_pwr2(x, 0.25));
    NEAR(exp(x)), NEAR(log(size)), NEAR(log10(size)), NEAR(sin(x)), NEAR(cos(x)), NEAR(tan(x));
    NEAR(asin(small)), NEAR(acos(small)), NEAR(atan(x)), NEAR(atan2(x, y));
    NEAR(sinh(x)), NEAR(cosh(x)), NEAR(tanh(x)), NEAR(asinh(x)), NEAR(acosh(size + 1)), NEAR(atanh(small));
    sincos(x, s, c), NEAR(s), NEAR(c);
    sincosh(x, s, c), NEAR(s), NEAR(c);
    NEAR(floor(x)), NEAR(ceil(x)), NEAR(aint(x)), NEAR(nint(x)), NEAR(nint(x * 1e20)), NEAR(floor(x * 1e20));
    NEAR(fmod(x, y)), NEAR(drem(x, y)), NEAR(divrem(x, y, s)), NEAR(s);
    NEAR(T::ieee_add(x, y)), NEAR(T::sloppy_add(x, y)), NEAR(T::accurate_div(x, y)), NEAR(T::sloppy_div(x, y));
    SAME(to_int(x)), SAME(to_double(x));
    cout << x.is_zero() << x.is_one() << x.is_positive() << x.is_negative() << isnan(x) << isinf(x) << isfinite(x) << '\n';

    const std::complex<T> z(x, y), w = z * z / (z + T(2));
    NEAR(w.real()), NEAR(w.imag()), NEAR(abs(z)), NEAR(sqrt(z).real()), NEAR(exp(z).imag());
}

template <class T> void conventions() {
    for (int halves = -7; halves <= 7; halves += 2) {
        T rest;
        SAME(nint(T(halves) / 2)), SAME(drem(T(halves), T(2))), SAME(drem(T(halves), T(-2)));
        SAME(divrem(T(halves), T(2), rest)), SAME(qd::nint(halves / 2.0)), SAME(qd::aint(halves / 2.0));
    }
    NEAR(T::_pi), NEAR(T::_2pi), NEAR(T::_pi2), NEAR(T::_pi4), NEAR(T::_3pi4), NEAR(T::_e), NEAR(T::_log2), NEAR(T::_log10);
    typedef std::numeric_limits<T> Limits;
    Limits::max().dump("max", cout);
    Limits::safe_max().dump("", cout);
    std::printf("%.17g %.17g %d %d %d\n", Limits::epsilon(), Limits::min(), Limits::digits, Limits::digits10, T::_ndigits);
    SAME(sizeof(T)), SAME(__alignof__(T)), SAME(__is_trivially_copyable(T)), SAME(T());

    const T cubic[] = {T(-5), T(-2), T(0), T(1)};
    NEAR(polyeval(cubic, 3, T::_e)), NEAR(polyroot(cubic, 3, T(2), 20, 64 * T::_eps)), NEAR(polyroot(cubic, 3, T(3), 9, 0.01));
    SAME(polyroot(cubic, 3, T(30), 2)), SAME(sqrt(T(-1))), SAME(log(T(-1))), SAME(asin(T(2))), SAME(nroot(T(-2), 2));
#ifdef SAME_RAND
    std::srand(7);
    NEAR(T::rand()), NEAR(T::rand()), SAME(std::rand());
#endif
}

// The sign of a zero picks no side of a branch cut, and few functions pass it on.
template <class T> void zeros() {
    typedef std::complex<T> Complex;
    const T zero, signs[] = {zero, -zero};
    for (int i = 0; i < 2; ++i) {
        const T &z = signs[i];
        NEAR(atan2(z, T(-3))), NEAR(atan2(T(2), z)), NEAR(atan2(T(-2), z));
        const Complex cut(T(-4), z), root = sqrt(cut), half(T(0.5)), quarter(T(0.25));
        NEAR(arg(cut)), NEAR(log(cut).imag()), NEAR(log10(cut).imag()), NEAR(root.imag());
        NEAR(pow(cut, T(0.5)).imag()), NEAR(pow(cut, half).imag()), NEAR(pow(T(-4), quarter).imag());
        NEAR(arg(cut * cut * cut)), NEAR(arg(T(1) / cut)), NEAR(arg(conj(cut)));

        T sine, hyperbolic, rest;
        sincos(z, sine, rest), sincosh(z, hyperbolic, rest);
        const T results[] = {sqrt(z),  sin(z),   tan(z),      asin(z),    atan(z),        sinh(z), tanh(z),   asinh(z),
                             atanh(z), floor(z), nroot(z, 3), npwr(z, 3), atan2(z, T(1)), sine,    hyperbolic, fmod(z, T(2))};
        for (unsigned k = 0; k < sizeof results / sizeof *results; ++k) SAME(to_double(results[k]));
    }
    SAME(to_double(nint(T(-0.3)))), SAME(to_double(nint(T(-0.5)))), SAME(to_double(aint(T(-0.3))));
    SAME(to_double(ceil(T(-0.3)))), SAME(to_double(fmod(T(-4), T(2)))), SAME(to_double(drem(T(-4), T(2))));
}

template <class T> void printing() {
    const T values[] = {T(0),     -T(0),    T(1),      T(-1.5),     T(0.5),    T(2.5),   T(0.125), T(0.6),   T(0.0004),
                        T(9.9996), T::_pi, -T::_e * 1e15, T(1e-120), T("12345.678"), T::_nan, T::_inf, -T::_inf};
    const ios_base::fmtflags none = ios_base::fmtflags(), styles[] = {
        none, ios_base::scientific | ios_base::uppercase, ios_base::fixed, ios_base::fixed | ios_base::left,
        ios_base::internal | ios_base::showpos, ios_base::fixed | ios_base::showpos | ios_base::showpoint};
    const int precisions[] = {0, 1, 2, 6, 12};
    for (unsigned v = 0; v < sizeof values / sizeof *values; ++v) {
        const T &x = values[v];
        for (int style = 0; style < 6; ++style) {
            std::ostringstream line;
            line.flags(styles[style]);
            line.fill('*');
            for (int p = 0; p < 5; ++p) line << std::setprecision(precisions[p]) << std::setw(11) << x << '|' << x << ' ';
            cout << line.str() << '\n';
        }
        char text[100];
        for (int size = 1; size < 40; size *= 3) x.write(text, size, 10, true, true), SAME(text);
        int exponent = 99;
        if (x.isfinite() && !x.is_zero()) x.to_digits(text, exponent, 9), SAME(text), SAME(exponent);
    }
    SAME(T(-0.0004).to_string(2, 0, ios_base::fixed)), SAME(T::_pi.to_string()), SAME(T::_e.to_string(20, 30, ios_base::fixed, true, false, '_'));
    SAME(std::complex<T>(T::_pi, T(-2)));
    T::_pi.dump_bits("pi", cout);
    T(-1).dump_bits("", cout);
}

template <class T> void reading() {
    const char *const texts[] = {"", "12", "  -1.25", "+.5", "7.", "0.1", "1e5", "1.5E-30", "1.5x", "1e", "+-1", "1.2.3", "1 2",
                                 "3.14159265358979323846264338327950288419716939937510582097494459230781"};
    for (unsigned i = 0; i < sizeof texts / sizeof *texts; ++i) {
        T x = 7;
        SAME(x.read(texts[i], x)), NEAR(x), SAME(T(texts[i])), SAME(x = texts[i]);
    }
    std::istringstream input(" 0.3\n-2e-3 word 4");
    for (T x; input >> x;) SAME(x);
}

void building_blocks() {
    double a = 0.1, b = 3e-9, c = -7e-19, d = 1e-40, e = 1e-60, error;
    cout << std::setprecision(17);
    SAME(qd::two_sum(b, a, error)), SAME(error), SAME(qd::two_diff(b, a, error)), SAME(error);
    SAME(qd::quick_two_sum(a, b, error)), SAME(error), SAME(qd::quick_two_diff(a, b, error)), SAME(error);
    SAME(qd::two_prod(a, b, error)), SAME(error), SAME(qd::two_sqr(a, error)), SAME(error);
    double hi, lo;
    qd::split(a, hi, lo), SAME(hi), SAME(lo), qd::split(-1e305, hi, lo), SAME(hi), SAME(lo);
    qd::sincosh(0.5, hi, lo), NEAR(dd_real(hi)), SAME(qd::sqr(a)), SAME(qd::to_int(-2.5)), SAME(qd::_d_inf);
    NEAR(dd_real::add(a, b)), NEAR(dd_real::sub(a, b)), NEAR(dd_real::mul(a, b)), NEAR(dd_real::div(a, b));
    NEAR(dd_real::sqr(a)), NEAR(dd_real::sqrt(a));
    qd_real overlapping(a, b, c * 1e-9, d);
    overlapping.renorm(), NEAR(overlapping), overlapping.renorm(e), NEAR(overlapping);
    double u = b, v = a, w = c;
    qd::three_sum(u, v, w), SAME(u), SAME(v), SAME(w);
    u = b, v = a, w = c, qd::three_sum2(u, v, w), SAME(u), SAME(v), SAME(w);
    u = 1, v = c, SAME(qd::quick_three_accum(u, v, d)), SAME(u), SAME(v);
    u = 1, v = 0.5, SAME(qd::quick_three_accum(u, v, d)), SAME(u), SAME(v);
    c *= 1e-9, qd::renorm(a, b, c, d), NEAR(qd_real(a, b, c, d));
    const double samples[] = {0, 1, -1.5, 0.1, 1e300, qd::_d_inf};
    for (int i = 0; i < 6; ++i) print_double_info(cout, samples[i]), SAME(get_double_expn(samples[i]));
    cout << std::setprecision(6);
}

template <class T> void everything() {
    functions(T::_pi + 0.3, T::_log2), functions(-T::_e, T::_pi4), functions(T::_log2, -T::_log10);
    conventions<T>(), zeros<T>(), printing<T>(), reading<T>();
}

int main() {
    unsigned control_word;
    fpu_fix_start(&control_word);
    everything<dd_real>();
    everything<qd_real>();
    const qd_real x = qd_real::_pi, y = qd_real::_e, z = qd_real::_log2;
    both_ways(qd_real(1.25), dd_real(2.5)); // QD's product of these types is right only if the qd is short
    NEAR(x + dd_real::_e), NEAR(dd_real::_e - x), NEAR(x / dd_real::_e), NEAR(to_dd_real(x)), NEAR(quick_nint(x));
    NEAR(max(x, y)), NEAR(min(x, y)), NEAR(max(z, x, y)), NEAR(min(x, z, y)), SAME(max(x, qd_real::_nan)), SAME(x[1]);
    NEAR(qd_real::sloppy_mul(x, y)), NEAR(qd_real::accurate_mul(x, y));
    building_blocks();
    fpu_fix_end(&control_word);
}
