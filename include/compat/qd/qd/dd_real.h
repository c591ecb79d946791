// lastbit's replacement for QD: the double-double type, with QD's names and lastbit's results. C++98.
// The operators and the other inline functions are in dd_inline.h.
#ifndef _QD_DD_REAL_H
#define _QD_DD_REAL_H

#include <cmath>
#include <iostream>
#include <limits>
#include <qd/fpu.h>
#include <qd/qd_config.h>
#include <string>

// Some C libraries and platforms define these names as macros.
#undef isnan
#undef isfinite
#undef isinf
#undef max
#undef min

#include <lastbit/inline.hpp>

#include <qd/detail/macros_push.h>

struct QD_API dd_real {
    // The value is x[0] + x[1], a sum that must round to x[0].
    double x[2];

    dd_real();
    dd_real(double h);
    dd_real(int h);
    dd_real(double hi, double lo);
    explicit dd_real(const double *d);
    // Text that is no number gives NaN and a message, here and in the assignment.
    dd_real(const char *s);

    dd_real &operator=(double a);
    dd_real &operator=(const char *s);

    // All are ready before any static initialiser runs.
    LASTBIT_QD_DATA static const dd_real _pi, _2pi, _pi2, _pi4, _3pi4, _e, _log2, _log10, _nan, _inf, _max, _safe_max;
    LASTBIT_QD_DATA static const double _eps, _min_normalized;
    LASTBIT_QD_DATA static const int _ndigits;

    double _hi() const { return x[0]; }
    double _lo() const { return x[1]; }

    bool isnan() const;
    bool isinf() const;
    bool isfinite() const;
    bool is_zero() const;
    bool is_one() const;
    bool is_positive() const;
    bool is_negative() const;

    dd_real operator-() const;
    LASTBIT_RELAXABLE dd_real &operator+=(const dd_real &a);
    LASTBIT_RELAXABLE dd_real &operator-=(const dd_real &a);
    LASTBIT_RELAXABLE dd_real &operator*=(const dd_real &a);
    LASTBIT_RELAXABLE dd_real &operator/=(const dd_real &a);
    LASTBIT_RELAXABLE dd_real &operator+=(double a);
    LASTBIT_RELAXABLE dd_real &operator-=(double a);
    LASTBIT_RELAXABLE dd_real &operator*=(double a);
    LASTBIT_RELAXABLE dd_real &operator/=(double a);
    // The n-th power.
    dd_real operator^(int n);

    // Operations on doubles, carried out in double-double.
    LASTBIT_RELAXABLE static dd_real add(double a, double b);
    LASTBIT_RELAXABLE static dd_real sub(double a, double b);
    LASTBIT_RELAXABLE static dd_real mul(double a, double b);
    LASTBIT_RELAXABLE static dd_real div(double a, double b);
    LASTBIT_RELAXABLE static dd_real sqr(double d);
    static dd_real sqrt(double a);

    // Other names for + and /. LASTBIT_RELAXED does not affect ieee_add and accurate_div.
    static dd_real ieee_add(const dd_real &a, const dd_real &b);
    LASTBIT_RELAXABLE static dd_real sloppy_add(const dd_real &a, const dd_real &b);
    static dd_real accurate_div(const dd_real &a, const dd_real &b);
    LASTBIT_RELAXABLE static dd_real sloppy_div(const dd_real &a, const dd_real &b);

    // Uniform in [0, 1), from std::rand. The second leaves random gaps between the limbs.
    static dd_real rand(void);
    static dd_real debug_rand();

    // Returns 0, or -1 with `a` untouched.
    int read(const char *s, dd_real &a);
    // `precision` digits of the magnitude and a terminator, and the power of ten of the first digit.
    void to_digits(char *s, int &expn, int precision = _ndigits) const;
    // Scientific notation in at most `len` bytes, the terminator included. `precision` digits follow the point.
    void write(char *s, int len, int precision = _ndigits, bool showpos = false, bool uppercase = false) const;
    // Of `fmt`, only `fixed`, `left` and `internal` count.
    std::string to_string(int precision = _ndigits, int width = 0,
                          std::ios_base::fmtflags fmt = static_cast<std::ios_base::fmtflags>(0), bool showpos = false,
                          bool uppercase = false, char fill = ' ') const;

    // The limbs in decimal; the second adds their bits.
    void dump(const std::string &name = "", std::ostream &os = std::cerr) const;
    void dump_bits(const std::string &name = "", std::ostream &os = std::cerr) const;

    // Prints to std::cerr, unless dd_suppress_error_messages is set.
    static void error(const char *msg);
};

extern QD_API LASTBIT_QD_DATA bool dd_suppress_error_messages;

namespace std {
template <> class numeric_limits<dd_real> : public numeric_limits<double> {
  public:
    static const int digits = 104;
    static const int digits10 = 31;
    static double epsilon() { return dd_real::_eps; }
    static double min() { return dd_real::_min_normalized; }
    static dd_real max() { return dd_real::_max; }
    static dd_real safe_max() { return dd_real::_safe_max; }
};
} // namespace std

// An argument outside a function's domain gives NaN and a message.
QD_API dd_real sqrt(const dd_real &a);
QD_API dd_real nroot(const dd_real &a, int n);
QD_API dd_real npwr(const dd_real &a, int n);
QD_API dd_real pow(const dd_real &a, int n);
QD_API dd_real pow(const dd_real &a, const dd_real &b);
QD_API dd_real exp(const dd_real &a);
QD_API dd_real log(const dd_real &a);
QD_API dd_real log10(const dd_real &a);
QD_API dd_real sin(const dd_real &a);
QD_API dd_real cos(const dd_real &a);
QD_API dd_real tan(const dd_real &a);
QD_API dd_real asin(const dd_real &a);
QD_API dd_real acos(const dd_real &a);
QD_API dd_real atan(const dd_real &a);
QD_API dd_real atan2(const dd_real &y, const dd_real &x);
QD_API dd_real sinh(const dd_real &a);
QD_API dd_real cosh(const dd_real &a);
QD_API dd_real tanh(const dd_real &a);
QD_API dd_real asinh(const dd_real &a);
QD_API dd_real acosh(const dd_real &a);
QD_API dd_real atanh(const dd_real &a);
QD_API void sincos(const dd_real &a, dd_real &sin_a, dd_real &cos_a);
QD_API void sincosh(const dd_real &a, dd_real &sinh_a, dd_real &cosh_a);

// a - n b, where n is a / b truncated (fmod) or rounded as by nint (drem). divrem returns that n and stores drem.
QD_API dd_real fmod(const dd_real &a, const dd_real &b);
QD_API dd_real drem(const dd_real &a, const dd_real &b);
QD_API dd_real divrem(const dd_real &a, const dd_real &b, dd_real &r);
// Declared only, as in QD, so that a program may define it.
QD_API dd_real rem(const dd_real &a, const dd_real &b);

// c[0] + c[1] x + ... + c[n] x^n.
QD_API dd_real polyeval(const dd_real *c, int n, const dd_real &x);
// Newton's iteration from x0, until that polynomial is below `thresh` (0 means _eps) times its largest coefficient.
QD_API dd_real polyroot(const dd_real *c, int n, const dd_real &x0, int max_iter = 32, double thresh = 0.0);

QD_API dd_real ddrand(void);

QD_API std::ostream &operator<<(std::ostream &s, const dd_real &a);
QD_API std::istream &operator>>(std::istream &s, dd_real &a);

#include <qd/detail/macros_pop.h>

#include <qd/dd_inline.h>

#endif
