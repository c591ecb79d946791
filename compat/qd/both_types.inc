// The functions that dd_real and qd_real have alike. `Real` is one of them, `Value` its plain form, and CONSTRUCTOR
// its name. Members cannot be templates, so cpp_interface.cpp includes this twice.

#define UNARY(name) \
    Real name(const Real &a) { return out(compat::name(in(a))); }
#define BINARY(name) \
    Real name(const Real &a, const Real &b) { return out(compat::name(in(a), in(b))); }
UNARY(sqrt)
UNARY(exp)
UNARY(log)
UNARY(log10)
UNARY(sin)
UNARY(cos)
UNARY(tan)
UNARY(asin)
UNARY(acos)
UNARY(atan)
UNARY(sinh)
UNARY(cosh)
UNARY(tanh)
UNARY(asinh)
UNARY(acosh)
UNARY(atanh)
BINARY(atan2)
BINARY(pow)
BINARY(fmod)
BINARY(drem)
#undef UNARY
#undef BINARY

Real npwr(const Real &a, int n) { return out(compat::npwr(in(a), n)); }
Real pow(const Real &a, int n) { return npwr(a, n); }
Real nroot(const Real &a, int n) { return out(compat::nroot(in(a), n)); }
void sincos(const Real &a, Real &sine, Real &cosine) { compat::sincos(in(a), sine.x, cosine.x); }
void sincosh(const Real &a, Real &sine, Real &cosine) { compat::sincosh(in(a), sine.x, cosine.x); }

// nint(a / b) could be off by one, since the rounded quotient can fall on the wrong side of a half. But the remainder is
// a - n b for the right n, so a / b - rest / b is n but for rounding errors.
Real divrem(const Real &a, const Real &b, Real &r) {
    const Real rest = drem(a, b), quotient = nint(a / b - rest / b);
    r = rest;
    return quotient;
}

Real polyeval(const Real *c, int n, const Real &x) {
    if (n < 0) return Real();
    Real value = c[n];
    for (int i = n - 1; i >= 0; --i) value = value * x + c[i];
    return value;
}

Real polyroot(const Real *c, int n, const Real &x0, int max_iter, double thresh) {
    double largest = 0;
    for (int i = 0; i <= n; ++i) largest = std::max(largest, std::fabs(c[i].x[0]));
    const double tolerance = (thresh == 0 ? Real::_eps : thresh) * largest;
    Real x = x0;
    for (int step = 1; step <= max_iter; ++step) {
        const Real value = polyeval(c, n, x);
        if (abs(value) < tolerance) return x;
        // Rounding can keep the value above the tolerance at the very root. That is no failure.
        if (step == max_iter && abs(value) < rounding_error(c, n, x)) return x;
        Real partial, slope;
        for (int i = n; i > 0; --i) {
            partial = partial * x + c[i];
            slope = slope * x + partial;
        }
        x -= value / slope;
    }
    compat::report(compat::is_quad<Value>, "polyroot", "The iteration did not converge.");
    return Real::_nan;
}

Real Real::debug_rand() {
    if (::rand() % 2 == 0) return rand();
    Real sum;
    for (int limb = 0, exponent = 0; limb < compat::limb_count<Value>; ++limb, exponent -= 54 + ::rand() % 200)
        sum += ::ldexp(Real(ddrand().x[0]), exponent);
    return sum;
}

Real::Real(const char *s) { *this = out(compat::from_text<Value>(s, CONSTRUCTOR)); }

Real &Real::operator=(const char *s) { return *this = out(compat::from_text<Value>(s, "operator=")); }

int Real::read(const char *s, Real &a) {
    Value value;
    if (!compat::read(s, value)) return -1;
    a = out(value);
    return 0;
}

void Real::to_digits(char *s, int &expn, int precision) const {
    if (!isfinite()) compat::report(compat::is_quad<Value>, "to_digits", "The value is not finite.");
    const std::string text = magnitude_text(isfinite() ? in(*this) : Value(), std::max(precision, 1) - 1, 'e');
    // The point follows the first digit.
    for (int i = 0; i < precision; ++i) *s++ = text[i + (i > 0)];
    *s = '\0';
    expn = atoi(strchr(text.c_str(), 'e') + 1);
}

void Real::write(char *s, int len, int precision, bool showpos, bool uppercase) const {
    compat::write(in(*this), precision, s, len, showpos, uppercase);
}

std::string Real::to_string(int precision, int width, std::ios_base::fmtflags fmt, bool showpos, bool uppercase,
                            char fill) const {
    const char letter = (fmt & std::ios_base::fixed ? "fF" : "eE")[uppercase];
    const Value value = in(isnan() ? _nan : *this);
    return padded(compat::sign_of(compat::high(value), showpos), magnitude_text(value, precision, letter), width, fmt, fill);
}

void Real::dump_bits(const std::string &name, std::ostream &os) const {
    print_limbs_with_bits(x, compat::limb_count<Value>, name, os);
}

std::ostream &operator<<(std::ostream &s, const Real &a) {
    const std::ios_base::fmtflags flags = s.flags();
    return s << a.to_string(int(s.precision()), int(s.width()), flags, flags & std::ios_base::showpos,
                            flags & std::ios_base::uppercase, s.fill());
}

std::istream &operator>>(std::istream &s, Real &a) {
    std::string word;
    s >> word;
    a = Real(word.c_str());
    return s;
}

#undef Real
#undef Value
#undef CONSTRUCTOR
