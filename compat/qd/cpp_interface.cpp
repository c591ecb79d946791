// The functions of <qd/dd_real.h>, <qd/qd_real.h> and <qd/bits.h> that are not inline.
#include "text.hpp"

#include <algorithm>
#include <climits>
#include <qd/bits.h>
#include <qd/qd_real.h>

namespace compat = lastbit::compat;
using compat::in, compat::out;

void compat::print_error(const char *message) {
    const std::ios_base::Init streams; // the caller may be a static initialiser
    std::cerr << "ERROR " << message << std::endl;
}

namespace {

template <class T> std::string magnitude_text(const T &x, int places, char letter) {
    // Room for the 309 digits of the largest integer part.
    std::string text(size_t(places < 0 ? 0 : places) + 320, '\0');
    const int length = compat::print_magnitude(text.data(), text.size(), x, places, letter);
    text.resize(length < 0 ? 0 : length);
    return text;
}

std::string padded(const std::string &sign, const std::string &magnitude, int width, std::ios_base::fmtflags flags,
                   char fill) {
    const ptrdiff_t missing = width - ptrdiff_t(sign.size() + magnitude.size());
    const std::string padding(missing < 0 ? 0 : missing, fill);
    if (flags & std::ios_base::internal) return sign + padding + magnitude;
    return flags & std::ios_base::left ? sign + magnitude + padding : padding + sign + magnitude;
}

std::string limb_text(double limb, int width) {
    char text[32];
    const char *sign = compat::has_minus_sign(limb) ? "-" : "";
    compat::core::format(text, sizeof text, "%.19e", compat::make_dd(std::fabs(limb)));
    return padded(sign, text, width, {}, ' ');
}

std::string limb_with_bits(double limb) {
    if (limb == 0 || !compat::is_finite(limb)) return limb_text(limb, 27) + std::string(60, ' ');
    int exponent;
    const uint64_t fraction = compat::bits(compat::core::frexp(compat::make_dd(limb), &exponent).hi);
    char head[16];
    snprintf(head, sizeof head, " %5d 1", exponent - 1);
    std::string text = limb_text(limb, 27) + head;
    for (int bit = 51; bit >= 0; --bit) text += char('0' + (fraction >> bit & 1));
    return text;
}

std::string label(const std::string &name) { return name.empty() ? "[ " : name + " = [ "; }

void print_limbs_with_bits(const double *limbs, int count, const std::string &name, std::ostream &os) {
    std::string text = label(name);
    const std::string next_line = '\n' + std::string(text.size(), ' ');
    for (int i = 0; i < count; ++i) text += limb_with_bits(limbs[i]) + (i + 1 < count ? next_line : " ]");
    os << text << std::endl;
}

// An estimate of polyeval's largest rounding error: 4 n epsilon times the sum of |c[i] x^i|.
template <class Real> double rounding_error(const Real *c, int n, const Real &x) {
    double error = 0;
    for (int i = n; i >= 0; --i) error = error * std::fabs(x.x[0]) + 4.0 * n * Real::_eps * std::fabs(c[i].x[0]);
    return error;
}

} // namespace

int get_double_expn(double x) {
    if (x == 0) return INT_MIN;
    if (!compat::is_finite(x)) return INT_MAX;
    int exponent;
    compat::core::frexp(compat::make_dd(x), &exponent);
    return exponent - 1;
}

void print_double_info(std::ostream &os, double x) { os << limb_with_bits(x); }

#define Real dd_real
#define Value compat::Dd
#define CONSTRUCTOR "dd_real"
#include "both_types.inc"

#define Real qd_real
#define Value compat::Qd
#define CONSTRUCTOR "qd_real"
#include "both_types.inc"

void dd_real::error(const char *msg) {
    if (msg && !dd_suppress_error_messages) compat::print_error(msg);
}

void qd_real::error(const char *msg) {
    if (msg && !qd_suppress_error_messages) compat::print_error(msg);
}

void dd_real::dump(const std::string &name, std::ostream &os) const {
    os << label(name) + limb_text(x[0], 27) + ", " + limb_text(x[1], 27) + " ]" << std::endl;
}

void qd_real::dump(const std::string &name, std::ostream &os) const {
    const std::string indent(label(name).size(), ' ');
    os << label(name) + limb_text(x[0], 27) + ", " + limb_text(x[1], 26) + ",\n"
       << indent + limb_text(x[2], 27) + ", " + limb_text(x[3], 26) + "  ]" << std::endl;
}

dd_real ddrand() { return out(compat::uniform<compat::Dd>()); }
qd_real qdrand() { return out(compat::uniform<compat::Qd>()); }

dd_real dd_real::sqrt(double a) { return ::sqrt(dd_real(a)); }

qd_real fsqrt(const qd_real &a, int &flag) {
    qd_real root;
    flag = compat::flagged_sqrt(in(a), root.x);
    return root;
}

// These could be inline, but programs that were linked with QD look for them in the library.
qd_real floor(const qd_real &a) { return out(compat::floor(in(a))); }
qd_real ceil(const qd_real &a) { return out(compat::ceil(in(a))); }
qd_real nint(const qd_real &a) { return out(compat::nint(in(a))); }
qd_real operator/(const qd_real &a, double b) { return out(compat::div(in(a), b)); }
qd_real qd_real::accurate_div(const qd_real &a, const qd_real &b) { return a / b; }
qd_real qd_real::accurate_div(const qd_real &a, const dd_real &b) { return a / b; }
qd_real qd_real::sloppy_div(const qd_real &a, const qd_real &b) { return a / b; }
qd_real qd_real::sloppy_div(const qd_real &a, const dd_real &b) { return a / b; }
