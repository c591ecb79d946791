/// `std::complex` of dd, qd and q50. Its operators and functions have the results and the error bounds of
/// <lastbit/complex.h>. `<complex>` may be included before or after <lastbit.hpp>.
/// Include it for streams and for `std::real`, `imag`, `conj`, `arg`, `norm`, `proj`, `polar` and `fabs`.
///
/// With libstdc++, `norm` and `polar` are that library's own. They have the results of the C functions for finite
/// arguments, and treat others as they do for double.
///
/// A program that specialises the class itself must define `LASTBIT_NO_COMPLEX` in every file. Then this header
/// leaves `std::complex` alone.
#ifndef LASTBIT_CXX_COMPLEX_HPP
#define LASTBIT_CXX_COMPLEX_HPP

#include "complex_library.hpp"
#include "real.hpp"

namespace lastbit {
namespace detail {

// The C functions of ddc_t, qdc_t and q50c_t under common names.
template <class Limbs> struct complex_format;

// Applies F to each function from complex to complex that libstdc++ has a helper for. All but proj are also in <cmath>.
#define LASTBIT_EACH_COMPLEX_FUNCTION(F, p) F(p, proj) LASTBIT_EACH_CMATH_FUNCTION(F, p)
#define LASTBIT_EACH_CMATH_FUNCTION(F, p) \
    F(p, sqrt) F(p, exp) F(p, log) F(p, sin) F(p, cos) F(p, tan) F(p, asin) F(p, acos) F(p, atan) \
    F(p, sinh) F(p, cosh) F(p, tanh) F(p, asinh) F(p, acosh) F(p, atanh)

#define LASTBIT_UNARY(p, name) \
    static type name(const type &z) { return p##c_##name(z); }
#define LASTBIT_BINARY(p, name) \
    static type name(const type &z, const type &w) { return p##c_##name(z, w); }
#define LASTBIT_SUM(p, name) \
    LASTBIT_BINARY(p, name) \
    static type name(const type &z, const p##_t &x) { return p##c_##name##_##p(z, x); } \
    static type name(const type &z, double x) { return p##c_##name##_d(z, x); }
#define LASTBIT_CALLS(p) \
    template <> struct complex_format<p##_t> { \
        using type = p##c_t; \
        LASTBIT_SUM(p, add) LASTBIT_SUM(p, sub) LASTBIT_BINARY(p, mul) LASTBIT_BINARY(p, div) LASTBIT_BINARY(p, pow) \
        LASTBIT_EACH_COMPLEX_FUNCTION(LASTBIT_UNARY, p) \
        static p##_t abs(const type &z) { return p##c_abs(z); } \
        static p##_t arg(const type &z) { return p##c_arg(z); } \
        static type powi(const type &z, int64_t n) { return p##c_powi(z, n); } \
    };
LASTBIT_CALLS(dd)
LASTBIT_CALLS(qd)
LASTBIT_CALLS(q50)
#undef LASTBIT_CALLS
#undef LASTBIT_SUM
#undef LASTBIT_BINARY
#undef LASTBIT_UNARY

// Sets `product` to z w and returns true, if that is quicker than a call.
template <class Z> bool quick_product(const Z &, const Z &, Z &) noexcept { return false; }

// Where the operators of dd are inline, this overload takes the same steps as ddc_mul, and so gives the same bits.
#if LASTBIT_INLINE_KERNELS && defined(__OPTIMIZE__)
LASTBIT_RELAXABLE LASTBIT_INLINE bool quick_product(const ddc_t &z, const ddc_t &w, ddc_t &product) noexcept {
    const dd a = z.re, b = z.im, c = w.re, d = w.im;
    product = {a * c - b * d, a * d + b * c};
    return magnitude(product.re) < infinity_bits && magnitude(product.im) < infinity_bits;
}
#endif

// Any number that may stand beside a std::complex<T>: a built-in one, a real that converts to T, or a complex of either.
// It keeps its kind, since a real has no imaginary part, not even a zero, and a double is quicker than a T.
// As a parameter it makes a function give way to a program's own; see operand.hpp.
template <class T> struct mixed {
    enum kind_of_number { a_double, a_real, a_complex };

    template <class U, when_builtin<U> = 0>
    mixed(U x) noexcept
        : kind(fits_double(x) ? a_double : a_real), plain(fits_double(x) ? static_cast<double>(x) : 0),
          wide(fits_double(x) ? T() : T(x)) {}
    template <class Other, when<std::is_convertible<basic_real<Other>, T>::value> = 0>
    mixed(const basic_real<Other> &x) noexcept : kind(a_real), plain(), wide(T(x)) {}
    template <class U, when<std::is_convertible<U, T>::value> = 0>
    mixed(const std::complex<U> &z) noexcept : kind(a_complex), plain(), wide(z) {}
    mixed(const T &re, const T &im) noexcept : kind(a_complex), plain(), wide(re, im) {}

    std::complex<T> value() const noexcept { return kind == a_double ? std::complex<T>(T(plain)) : wide; }

    kind_of_number kind;
    double plain;         // the number, if it is a double
    std::complex<T> wide; // and if it is not
};

} // namespace detail
} // namespace lastbit

#if __cplusplus >= 201402L
#define LASTBIT_CONSTEXPR_14 constexpr
#else
#define LASTBIT_CONSTEXPR_14
#endif

namespace std {

// The standard's members keep their signatures, without `noexcept`, so that a program can still specialise one.
/// A complex number whose parts are dd, qd or q50. It has the members of `std::complex<double>`.
///
/// - It has the layout of `ddc_t`, `qdc_t` or `q50c_t`, and converts to and from that struct.
/// - The operators, `==` and `pow` also take a built-in number, a narrower real, or a complex of those, on either side.
/// - The conversion to `std::complex<double>` is explicit, and rounds each part to nearest.
/// - Write `z(1.0)` or `z = 1.0`. `std::complex<dd> z = 1.0` does not compile.
template <class Limbs> class complex<lastbit::basic_real<Limbs>> {
    using T = lastbit::basic_real<Limbs>;
    using format = lastbit::detail::complex_format<Limbs>;
    using parts = typename format::type;
    using own = lastbit::detail::own<complex>;
    using mixed = lastbit::detail::mixed<T>;

  public:
    using value_type = T;

    // There is no constructor from a built-in number. It would make f(1.0) ambiguous where f takes a T or a complex.
    constexpr complex(const T &x = T(), const T &y = T()) : re(x), im(y) {}
    template <class U> constexpr complex(const complex<U> &z) : re(z.real()), im(z.imag()) {}

    // From and to the C struct, whose layout this class has.
    template <class U, lastbit::detail::when<is_same<U, parts>::value> = 0>
    constexpr complex(const U &z) noexcept : re(z.re), im(z.im) {}
    constexpr operator parts() const noexcept { return {re, im}; }

    // Each part is rounded to nearest.
    template <class U, lastbit::detail::when<is_floating_point<U>::value> = 0> explicit operator complex<U>() const noexcept {
        return complex<U>(static_cast<U>(re), static_cast<U>(im));
    }

    constexpr T real() const { return re; }
    constexpr T imag() const { return im; }
    LASTBIT_CONSTEXPR_14 void real(T x) { re = x; }
    LASTBIT_CONSTEXPR_14 void imag(T y) { im = y; }

    LASTBIT_CONSTEXPR_14 complex &operator=(const T &x) { return *this = complex(x); }
    template <class U> LASTBIT_CONSTEXPR_14 complex &operator=(const complex<U> &z) { return *this = complex(z); }

    template <class U> LASTBIT_RELAXABLE complex &operator+=(const complex<U> &w) { return add(complex(w)); }
    template <class U> LASTBIT_RELAXABLE complex &operator-=(const complex<U> &w) { return sub(complex(w)); }
    template <class U> LASTBIT_RELAXABLE complex &operator*=(const complex<U> &w) { return mul(complex(w)); }
    template <class U> complex &operator/=(const complex<U> &w) { return div(complex(w)); }

// The standard's operators take only a T or a complex<T>. The friends take the other numbers; `left` is x op z.
#define LASTBIT_OPERATOR(op, name, left) \
    LASTBIT_RELAXABLE complex &operator op##=(const T &x) { return name(x); } \
    template <class U, lastbit::detail::when_builtin<U> = 0> LASTBIT_RELAXABLE complex &operator op##=(U x) noexcept { \
        return lastbit::detail::fits_double(x) ? name(static_cast<double>(x)) : name(T(x)); \
    } \
    template <class = void> LASTBIT_RELAXABLE friend LASTBIT_INLINE complex operator op(own z, mixed x) noexcept { \
        if (x.kind == mixed::a_double) return z.value op##= x.plain; \
        return x.kind == mixed::a_real ? z.value op##= x.wide.real() : z.value op##= x.wide; \
    } \
    template <class = void> LASTBIT_RELAXABLE friend LASTBIT_INLINE complex operator op(mixed x, own z) noexcept { \
        return x.kind == mixed::a_complex ? x.wide op##= z.value : left; \
    }
    LASTBIT_OPERATOR(+, add, z + x)
    LASTBIT_OPERATOR(-, sub, complex(-z.value.real(), -z.value.imag()) + x)
    LASTBIT_OPERATOR(*, mul, z * x)
    LASTBIT_OPERATOR(/, div, x.value() /= z.value)
#undef LASTBIT_OPERATOR

    template <class = void> friend bool operator==(own z, mixed x) noexcept { return z.value.equals(x.value()); }
    template <class = void> friend bool operator==(mixed x, own z) noexcept { return z.value.equals(x.value()); }
    template <class = void> friend bool operator!=(own z, mixed x) noexcept { return !z.value.equals(x.value()); }
    template <class = void> friend bool operator!=(mixed x, own z) noexcept { return !z.value.equals(x.value()); }

#if LASTBIT_COMPLEX_HELPERS
    // What libstdc++ passes to its helpers.
    constexpr complex __rep() const { return *this; }

// Stand-ins for a program that has not included <complex>. Its operators are more special, and so replace these.
#define LASTBIT_STAND_IN(Result, op, formula) \
    template <class Z> LASTBIT_RELAXABLE friend \
    typename enable_if<is_same<Z, complex>::value, Result>::type operator op(const Z &z, const Z &w) noexcept { return formula; }
    LASTBIT_STAND_IN(complex, +, Z(z) += w)
    LASTBIT_STAND_IN(complex, -, Z(z) -= w)
    LASTBIT_STAND_IN(complex, *, Z(z) *= w)
    LASTBIT_STAND_IN(complex, /, Z(z) /= w)
    LASTBIT_STAND_IN(bool, ==, z.equals(w))
    LASTBIT_STAND_IN(bool, !=, !(z == w))
#undef LASTBIT_STAND_IN
    template <class = void> friend complex operator+(own z) noexcept { return z.value; }
    template <class = void> friend complex operator-(own z) noexcept { return {-z.value.re, -z.value.im}; }
#endif

  private:
// The error of a q50 sum is small only relative to its operands, so the library guards it against cancellation.
// The other sums go part by part, as do products with a real. Here a real `x` is a T or a double.
#define LASTBIT_SUM(op, name) \
    LASTBIT_RELAXABLE LASTBIT_INLINE complex &name(const complex &w) noexcept { \
        return *this = is_same<Limbs, q50_t>::value ? complex(format::name(*this, w)) : complex(re op w.re, im op w.im); \
    } \
    template <class U> LASTBIT_RELAXABLE LASTBIT_INLINE complex &name(const U &x) noexcept { \
        return *this = is_same<Limbs, q50_t>::value ? complex(format::name(*this, x)) : complex(re op x, im); \
    }
    LASTBIT_SUM(+, add)
    LASTBIT_SUM(-, sub)
#undef LASTBIT_SUM

    LASTBIT_RELAXABLE LASTBIT_INLINE complex &mul(const complex &w) noexcept {
        parts product;
        if (!lastbit::detail::quick_product(parts{re, im}, parts{w.re, w.im}, product)) product = format::mul(*this, w);
        return *this = complex(product);
    }
    complex &div(const complex &w) noexcept { return *this = complex(format::div(*this, w)); }
    template <class U> LASTBIT_RELAXABLE complex &mul(const U &x) noexcept { return *this = complex(re * x, im * x); }
    template <class U> LASTBIT_RELAXABLE complex &div(const U &x) noexcept { return *this = complex(re / x, im / x); }

    bool equals(const complex &w) const noexcept { return re == w.re && im == w.im; }

    T re, im;
};

} // namespace std

#undef LASTBIT_CONSTEXPR_14

#endif
