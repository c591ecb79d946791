// The complex operations of the Fortran modules: those of <lastbit/complex.h>, with QD's conventions.
#ifndef LASTBIT_QD_COMPLEX_HPP
#define LASTBIT_QD_COMPLEX_HPP

#include "operations.hpp"

namespace lastbit::compat {

// Declares the complex type of T, and as overloads the functions that libqd holds under a prefix, as in imports.h.
#define LASTBIT_QD_COMPLEX(T, Z, p) \
    struct Z { \
        T re, im; \
    }; \
    extern "C" { \
    Z lastbit_compat_##p##_mul(Z, Z), lastbit_compat_##p##_div(Z, Z), lastbit_compat_##p##_powi(Z, int64_t); \
    Z lastbit_compat_##p##_exp(Z), lastbit_compat_##p##_log(Z); \
    } \
    inline Z from_parts(const T &re, const T &im) { return {re, im}; } \
    inline Z complex_mul(const Z &a, const Z &b) { return lastbit_compat_##p##_mul(a, b); } \
    inline Z complex_div(const Z &a, const Z &b) { return lastbit_compat_##p##_div(a, b); } \
    inline Z any_power(const Z &z, int n) { return lastbit_compat_##p##_powi(z, n); } \
    inline Z complex_exp(const Z &z) { return unsigned_zeros(lastbit_compat_##p##_exp(z)); } \
    inline Z complex_log(const Z &z) { return lastbit_compat_##p##_log(unsigned_zeros(z)); }

// QD's zeros pick no side of a branch cut, and its functions return none with a minus sign.
template <class Z> Z unsigned_zeros(const Z &z) { return {without_minus_zero(z.re), without_minus_zero(z.im)}; }

LASTBIT_QD_COMPLEX(Dd, Ddc, ddc)
LASTBIT_QD_COMPLEX(Qd, Qdc, qdc)
#undef LASTBIT_QD_COMPLEX

// z^n for n >= 1, by squaring.
template <class Z> Z by_products(const Z &z, int n) {
    if (n == 1) return z;
    const Z root = by_products(z, n / 2), square = complex_mul(root, root);
    return n % 2 == 0 ? square : complex_mul(square, z);
}

// z^n. The library's power computes with extra digits, which for a small n is slower than QD. So a small n uses a chain of
// products, which loses few bits, unless the chain's result is not finite.
template <class Z> Z complex_pow(const Z &z, int n) {
    using T = decltype(z.re);
    if (n != 0 && n >= -16 && n <= 16) {
        const Z power = n > 0 ? by_products(z, n) : by_products(complex_div({convert<T>(1.0), {}}, z), -n);
        if (is_finite(high(power.re)) && is_finite(high(power.im))) return unsigned_zeros(power);
    }
    return unsigned_zeros(any_power(z, n));
}

template <class T> auto load_complex(const double *limbs) { return from_parts(load<T>(limbs), load<T>(limbs + limb_count<T>)); }

} // namespace lastbit::compat

#endif
