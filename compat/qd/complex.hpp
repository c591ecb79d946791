// The complex operations of the Fortran modules. A product's or quotient's error is relative to its modulus.
#ifndef LASTBIT_QD_COMPLEX_HPP
#define LASTBIT_QD_COMPLEX_HPP

#include "operations.hpp"

namespace lastbit::compat {

template <class T> struct Complex {
    T re, im;
};

template <class T> Complex<T> load_complex(const double *limbs) { return {load<T>(limbs), load<T>(limbs + limb_count<T>)}; }

template <class T> double larger_part(const Complex<T> &z) {
    const double re = std::fabs(high(z.re)), im = std::fabs(high(z.im));
    return re > im ? re : im;
}

// The power of two to take out of z so that products of its parts neither overflow nor lose limbs; 0 if they are safe.
template <class T> int excess_exponent(const Complex<T> &z) {
    const double size = larger_part(z);
    int exponent = 0;
    if (size < 0x1p-300 || size > 0x1p300) core::frexp(make_dd(size), &exponent);
    return exponent;
}

template <class T> Complex<T> scaled(const Complex<T> &z, int exponent) {
    return exponent == 0 ? z : Complex<T>{core::ldexp(z.re, exponent), core::ldexp(z.im, exponent)};
}

template <class T> Complex<T> complex_mul(const Complex<T> &a, const Complex<T> &b) {
    return {sub(mul(a.re, b.re), mul(a.im, b.im)), add(mul(a.re, b.im), mul(a.im, b.re))};
}

template <class T> Complex<T> complex_div(Complex<T> a, Complex<T> b) {
    if (high(b.im) == 0) return {div(a.re, b.re), div(a.im, b.re)};
    if (is_infinite(larger_part(b)) && is_finite(high(a.re)) && is_finite(high(a.im))) return {};
    const int a_exponent = excess_exponent(a), b_exponent = excess_exponent(b);
    b = scaled(b, -b_exponent);
    const Complex<T> product = complex_mul(scaled(a, -a_exponent), {b.re, neg(b.im)});
    const T norm = add(sqr(b.re), sqr(b.im));
    return scaled<T>({div(product.re, norm), div(product.im, norm)}, a_exponent - b_exponent);
}

template <class T> Complex<T> complex_exp(const Complex<T> &z) {
    if (high(z.im) == 0) return {exp(z.re), {}};
    Complex<T> unit;
    core::sincos(z.im, &unit.im, &unit.re);
    // A part can be finite although the modulus is not, so a large modulus is applied in two halves.
    const bool large = high(z.re) > 700;
    const T factor = exp(large ? mul(z.re, 0.5) : z.re);
    if (large) unit = {mul(unit.re, factor), mul(unit.im, factor)};
    return {mul(unit.re, factor), mul(unit.im, factor)};
}

template <class T> T log_of_modulus(const Complex<T> &z) {
    const double size = larger_part(z);
    if (size > 0.5 && size < 2) {
        // |z|^2 - 1, without the rounding of a modulus near 1.
        const bool real_is_larger = std::fabs(high(z.re)) == size;
        const T &large = real_is_larger ? z.re : z.im, &small = real_is_larger ? z.im : z.re;
        return mul(core::log1p(core::fma(small, small, core::fma(large, large, convert<T>(-1.0)))), 0.5);
    }
    const int exponent = excess_exponent(z);
    const Complex<T> tame = scaled(z, -exponent);
    const T logarithm = core::log(hypot(tame.re, tame.im));
    return exponent == 0 ? logarithm : add(logarithm, mul(core::log(convert<T>(2.0)), exponent));
}

template <class T> Complex<T> complex_log(const Complex<T> &z) { return {log_of_modulus(z), atan2(z.im, z.re)}; }

template <class T> Complex<T> complex_pow(Complex<T> z, int n) {
    Complex<T> power = {convert<T>(1.0), {}};
    if (high(z.im) == 0) return {npwr(z.re, n), {}};
    if (n < 0) z = complex_div(power, z);
    for (unsigned rest = n < 0 ? 0u - n : n; rest != 0; rest >>= 1) {
        if (rest & 1) power = complex_mul(power, z);
        if (rest > 1) z = complex_mul(z, z);
    }
    return power;
}

} // namespace lastbit::compat

#endif
