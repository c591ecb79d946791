// lastbit's replacement for QD: the quad-double type, with QD's names and lastbit's results. C++98.
// What has no comment here is as in dd_real.h. The operators and the other inline functions are in qd_inline.h.
#ifndef _QD_QD_REAL_H
#define _QD_QD_REAL_H

#include <qd/dd_real.h>

#include <qd/detail/macros_push.h>

struct QD_API qd_real {
    // The value is the sum of the limbs. Each must absorb the next: x[i] + x[i + 1] rounds to x[i].
    double x[4];

    qd_real();
    qd_real(double d);
    qd_real(int i);
    qd_real(const dd_real &dd);
    qd_real(double x0, double x1, double x2, double x3);
    explicit qd_real(const double *xx);
    qd_real(const char *s);

    qd_real &operator=(double a);
    qd_real &operator=(const dd_real &a);
    qd_real &operator=(const char *s);

    LASTBIT_QD_DATA static const qd_real _pi, _2pi, _pi2, _pi4, _3pi4, _e, _log2, _log10, _nan, _inf, _max, _safe_max;
    LASTBIT_QD_DATA static const double _eps, _min_normalized;
    LASTBIT_QD_DATA static const int _ndigits;

    double operator[](int i) const { return x[i]; }
    double &operator[](int i) { return x[i]; }

    // Normalises limbs that overlap or are out of order. The second first adds e, which becomes zero.
    void renorm();
    void renorm(double &e);

    // Declared only, as in QD.
    void zero_elim();
    void zero_elim(double &e);
    void quick_accum(double d, double &e);
    void quick_prod_accum(double a, double b, double &e);

    bool isnan() const;
    bool isinf() const;
    bool isfinite() const;
    bool is_zero() const;
    bool is_one() const;
    bool is_positive() const;
    bool is_negative() const;

    qd_real operator-() const;
    qd_real &operator+=(const qd_real &a);
    qd_real &operator-=(const qd_real &a);
    qd_real &operator*=(const qd_real &a);
    qd_real &operator/=(const qd_real &a);
    qd_real &operator+=(const dd_real &a);
    qd_real &operator-=(const dd_real &a);
    qd_real &operator*=(const dd_real &a);
    qd_real &operator/=(const dd_real &a);
    qd_real &operator+=(double a);
    qd_real &operator-=(double a);
    qd_real &operator*=(double a);
    qd_real &operator/=(double a);
    qd_real operator^(int n) const;

    // Other names for +, * and /.
    static qd_real ieee_add(const qd_real &a, const qd_real &b);
    static qd_real sloppy_add(const qd_real &a, const qd_real &b);
    static qd_real accurate_mul(const qd_real &a, const qd_real &b);
    static qd_real sloppy_mul(const qd_real &a, const qd_real &b);
    static qd_real accurate_div(const qd_real &a, const qd_real &b);
    static qd_real accurate_div(const qd_real &a, const dd_real &b);
    static qd_real sloppy_div(const qd_real &a, const qd_real &b);
    static qd_real sloppy_div(const qd_real &a, const dd_real &b);

    static qd_real rand(void);
    static qd_real debug_rand();

    static int read(const char *s, qd_real &a);
    void to_digits(char *s, int &expn, int precision = _ndigits) const;
    void write(char *s, int len, int precision = _ndigits, bool showpos = false, bool uppercase = false) const;
    std::string to_string(int precision = _ndigits, int width = 0,
                          std::ios_base::fmtflags fmt = static_cast<std::ios_base::fmtflags>(0), bool showpos = false,
                          bool uppercase = false, char fill = ' ') const;

    void dump(const std::string &name = "", std::ostream &os = std::cerr) const;
    void dump_bits(const std::string &name = "", std::ostream &os = std::cerr) const;

    static void error(const char *msg);
};

extern QD_API LASTBIT_QD_DATA bool qd_suppress_error_messages;

namespace std {
template <> class numeric_limits<qd_real> : public numeric_limits<double> {
  public:
    static const int digits = 209;
    static const int digits10 = 62;
    static double epsilon() { return qd_real::_eps; }
    static double min() { return qd_real::_min_normalized; }
    static qd_real max() { return qd_real::_max; }
    static qd_real safe_max() { return qd_real::_safe_max; }
};
} // namespace std

QD_API qd_real operator/(const qd_real &a, double b);

QD_API qd_real sqrt(const qd_real &a);
// The square root. `flag` becomes 1 if a is negative, and otherwise 0.
QD_API qd_real fsqrt(const qd_real &a, int &flag);
QD_API qd_real nroot(const qd_real &a, int n);
QD_API qd_real npwr(const qd_real &a, int n);
QD_API qd_real pow(const qd_real &a, int n);
QD_API qd_real pow(const qd_real &a, const qd_real &b);
QD_API qd_real exp(const qd_real &a);
QD_API qd_real log(const qd_real &a);
QD_API qd_real log10(const qd_real &a);
QD_API qd_real sin(const qd_real &a);
QD_API qd_real cos(const qd_real &a);
QD_API qd_real tan(const qd_real &a);
QD_API qd_real asin(const qd_real &a);
QD_API qd_real acos(const qd_real &a);
QD_API qd_real atan(const qd_real &a);
QD_API qd_real atan2(const qd_real &y, const qd_real &x);
QD_API qd_real sinh(const qd_real &a);
QD_API qd_real cosh(const qd_real &a);
QD_API qd_real tanh(const qd_real &a);
QD_API qd_real asinh(const qd_real &a);
QD_API qd_real acosh(const qd_real &a);
QD_API qd_real atanh(const qd_real &a);
QD_API void sincos(const qd_real &a, qd_real &s, qd_real &c);
QD_API void sincosh(const qd_real &a, qd_real &sinh_a, qd_real &cosh_a);

QD_API qd_real floor(const qd_real &a);
QD_API qd_real ceil(const qd_real &a);
QD_API qd_real nint(const qd_real &a);

QD_API qd_real fmod(const qd_real &a, const qd_real &b);
QD_API qd_real drem(const qd_real &a, const qd_real &b);
QD_API qd_real divrem(const qd_real &a, const qd_real &b, qd_real &r);
QD_API qd_real rem(const qd_real &a, const qd_real &b);

QD_API qd_real polyeval(const qd_real *c, int n, const qd_real &x);
QD_API qd_real polyroot(const qd_real *c, int n, const qd_real &x0, int max_iter = 64, double thresh = 0.0);

QD_API qd_real qdrand(void);

QD_API std::ostream &operator<<(std::ostream &s, const qd_real &a);
QD_API std::istream &operator>>(std::istream &s, qd_real &a);

#include <qd/detail/macros_pop.h>

#include <qd/qd_inline.h>

#endif
