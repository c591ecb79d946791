/// The value types `lastbit::dd`, `lastbit::qd` and `lastbit::q50`, which are used like `double`. They have the results and
/// the error bounds of the C functions in <lastbit/dd.h>, <lastbit/qd.h> and <lastbit/q50.h>.
///
/// The exception is `-DLASTBIT_RELAXED`, which makes the operators of dd faster in loops, with weaker guarantees.
#ifndef LASTBIT_CXX_REAL_HPP
#define LASTBIT_CXX_REAL_HPP

#include "builtin.hpp"
#include "call_site.hpp"
#include "operand.hpp"

#include <string>

#if defined(__cpp_concepts) && defined(__cpp_impl_three_way_comparison)
#if __has_include(<compare>)
#include <compare>
#include <version>
#define LASTBIT_CXX20
#endif
#endif

namespace lastbit {

template <class Limbs> class basic_real;

namespace detail {

// Whether T is dd, qd or q50.
template <class T> struct is_real : std::false_type {};
template <class Limbs> struct is_real<basic_real<Limbs>> : std::true_type {};

// Null if a C function would see only a part of the text.
inline const char *c_string(const std::string &text) { return text.find('\0') == std::string::npos ? text.c_str() : nullptr; }

} // namespace detail

/// The class behind `dd`, `qd` and `q50`. `Limbs` is `dd_t`, `qd_t` or `q50_t`.
///
/// It derives from that C struct and adds no data, so values and arrays can be passed to the C functions.
/// Operators take any mixture of these types and built-in numbers, and give the widest of these types that takes part.
template <class Limbs> class basic_real : public Limbs {
    using format = detail::format<Limbs>;

  public:
    /// Like a double, a number is left uninitialised by `dd x;` and set to zero by `dd x{};`.
    basic_real() = default;
    /// Takes over the result of a C function. The limbs must be normalised.
    constexpr basic_real(const Limbs &limbs) noexcept : Limbs(limbs) {}

    /// The exact value of an integer, a float or a double. So `dd(0.1)` is the double nearest to one tenth; for one tenth,
    /// write `0.1_dd`.
    template <class T, detail::when_builtin<T> = 0, detail::when<!std::is_same<T, long double>::value> = 0>
    constexpr basic_real(T value) noexcept : Limbs(detail::widen<Limbs>(value)) {}
    /// The value of a long double. An 80-bit one is exact from 2^-1011 to `DBL_MAX`. One in binary128 converts as
    /// `__float128` does.
    template <class T, detail::when<std::is_same<T, long double>::value> = 0>
    basic_real(T value, detail::call_site site = detail::call_site::here()) noexcept : Limbs(detail::widen<Limbs>(value)) {
        if (const int multiple = site.multiple_of_pi(value)) *this = pi() * multiple;
    }

    /// The value of a 128-bit integer. It is exact in a qd or a q50. It rounds to the nearest dd, so for a dd the
    /// conversion is explicit.
    template <class T, detail::when<detail::is_int128<T>::value && (format::digits >= 128)> = 0>
    basic_real(T n) noexcept : Limbs(from_int128(n, detail::as<Limbs>())) {}
    template <class T, detail::when<detail::is_int128<T>::value && (format::digits < 128)> = 0>
    explicit basic_real(T n) noexcept : Limbs(from_int128(n, detail::as<Limbs>())) {}

#ifdef LASTBIT_HAS_FLOAT128
    /// The value of a binary128 number: the nearest dd, and exact in a qd or a q50 from 2^-962 to `DBL_MAX`.
    /// The conversion is explicit because binary128 has more range than these types.
    template <class T, detail::when<detail::is_float128<T>::value> = 0>
    explicit basic_real(T x) noexcept : Limbs(detail::from_float128(x, detail::as<Limbs>())) {}
    /// The nearest binary128 number.
    template <class T, detail::when<detail::is_float128<T>::value> = 0> explicit operator T() const noexcept {
        return detail::to_float128(limbs());
    }
#endif

    /// The exact value of a narrower type. From narrow to wide, the types are dd, q50 and qd.
    template <class Other, detail::when<(detail::format<Other>::digits < format::digits)> = 0>
    constexpr basic_real(const basic_real<Other> &other) noexcept : Limbs(format::from(other)) {}
    /// The value of a wider type, with the last limb rounded to nearest.
    template <class Other, detail::when<(detail::format<Other>::digits > format::digits)> = 0>
    explicit basic_real(const basic_real<Other> &other) noexcept : Limbs(format::from(other)) {}

    /// Reads a number as `dd_parse` does, correctly rounded to nearest. NaN unless the whole text is a number.
    explicit basic_real(const char *text) noexcept : Limbs(format::single(std::numeric_limits<double>::quiet_NaN())) {
        format::parse(text, LASTBIT_ROUND_NEAREST, this);
    }
    explicit basic_real(const std::string &text) noexcept : basic_real(detail::c_string(text)) {}

    /// Converts to a built-in type. A floating-point result is rounded once, to nearest. An integer result is truncated
    /// toward zero; out of range it is the nearer limit of the type, and for NaN it is 0.
    template <class T, detail::when<std::is_arithmetic<T>::value> = 0, detail::when_builtin<T> = 0>
    explicit operator T() const noexcept {
        return detail::narrow<Limbs>(*this, detail::as<T>());
    }
    template <class T, detail::when<detail::is_int128<T>::value> = 0> explicit operator T() const noexcept {
        return to_int128(limbs(), detail::as<T>());
    }
    /// False for a zero, and true for any other value, NaN included.
    explicit operator bool() const noexcept { return detail::magnitude(*this) != 0; }

    /// Pi, rounded to nearest.
    static basic_real pi() noexcept { return format::pi(); }
    /// The base of natural logarithms, rounded to nearest.
    static basic_real e() noexcept { return format::e(); }
    /// The natural logarithm of 2, rounded to nearest.
    static basic_real ln2() noexcept { return format::ln2(); }
    /// The natural logarithm of 10, rounded to nearest.
    static basic_real ln10() noexcept { return format::ln10(); }

    /// The value itself.
    constexpr basic_real operator+() const noexcept { return *this; }
    /// The negated value, exactly.
    basic_real operator-() const noexcept { return detail::flip<Limbs>(*this, -1); }

// The operands are copied. Through a reference to the base, GCC cannot tell that y[i] += x writes just what it read, and
// does not vectorise the loop.
#define LASTBIT_OPERATOR(op, name) \
    LASTBIT_RELAXABLE friend LASTBIT_INLINE basic_real operator op(const basic_real &a, const basic_real &b) noexcept { \
        return detail::name(Limbs(a), Limbs(b)); \
    } \
    template <class T, detail::when_builtin<T> = 0> \
    LASTBIT_RELAXABLE friend LASTBIT_INLINE basic_real operator op(const basic_real &a, T b) noexcept { \
        if (detail::fits_double(b)) return detail::name(Limbs(a), static_cast<double>(b)); \
        return a op basic_real(b); \
    } \
    template <class T, detail::when_builtin<T> = 0> \
    LASTBIT_RELAXABLE friend LASTBIT_INLINE basic_real operator op(T a, const basic_real &b) noexcept { \
        if (detail::fits_double(a)) return detail::name(static_cast<double>(a), Limbs(b)); \
        return basic_real(a) op b; \
    } \
    LASTBIT_RELAXABLE LASTBIT_INLINE basic_real &operator op##=(const basic_real &b) noexcept { \
        return *this = *this op b; \
    } \
    template <class T, detail::when_builtin<T> = 0> \
    LASTBIT_RELAXABLE LASTBIT_INLINE basic_real &operator op##=(T b) noexcept { \
        return *this = *this op b; \
    }
    /// The sum, with the error bound of `dd_add`, `qd_add` or `q50_add`.
    LASTBIT_OPERATOR(+, add)
    /// The difference, with the error bound of `dd_sub`, `qd_sub` or `q50_sub`.
    LASTBIT_OPERATOR(-, sub)
    /// The product, with the error bound of `dd_mul`, `qd_mul` or `q50_mul`.
    LASTBIT_OPERATOR(*, mul)
    /// The quotient, with the error bound of `dd_div`, `qd_div` or `q50_div`.
    LASTBIT_OPERATOR(/, div)
#undef LASTBIT_OPERATOR

    /// Adds or subtracts 1, as for a double.
    LASTBIT_RELAXABLE basic_real &operator++() noexcept { return *this += 1; }
    LASTBIT_RELAXABLE basic_real &operator--() noexcept { return *this -= 1; }
    LASTBIT_RELAXABLE basic_real operator++(int) noexcept { return exchange(*this + 1); }
    LASTBIT_RELAXABLE basic_real operator--(int) noexcept { return exchange(*this - 1); }

#define LASTBIT_COMPARISON(op, holds) \
    friend LASTBIT_INLINE bool operator op(const basic_real &a, const basic_real &b) noexcept { \
        const int order = detail::compare(a.limbs(), b.limbs()); \
        return holds; \
    }
    /// An exact comparison. If an operand is NaN, only `!=` is true.
    LASTBIT_COMPARISON(==, order == 0)
    LASTBIT_COMPARISON(!=, order != 0)
    LASTBIT_COMPARISON(<, order == -1)
    LASTBIT_COMPARISON(>, order == 1)
    LASTBIT_COMPARISON(<=, order == -1 || order == 0)
    LASTBIT_COMPARISON(>=, order == 1 || order == 0)
#undef LASTBIT_COMPARISON

#ifdef LASTBIT_CXX20
    /// An exact three-way comparison, in C++20. It is unordered if an operand is NaN.
    template <class = void>
    friend std::partial_ordering operator<=>(detail::operand<basic_real> a, detail::operand<basic_real> b) noexcept {
        const int order = detail::compare<Limbs>(a.value, b.value);
        return order == LASTBIT_UNORDERED ? std::partial_ordering::unordered : order <=> 0;
    }
#endif

  private:
    constexpr const Limbs &limbs() const noexcept { return *this; }

    basic_real exchange(const basic_real &next) noexcept {
        const basic_real old = *this;
        *this = next;
        return old;
    }
};

/// A double-double number: 106 bits, or about 31 decimal digits. `basic_real` has its constructors and operators.
using dd = basic_real<dd_t>;
/// A quad-double number: 212 bits, or about 63 decimal digits. `basic_real` has its constructors and operators.
using qd = basic_real<qd_t>;
/// A number of 203 bits, or about 61 decimal digits, with faster products and quotients than `qd`. `basic_real` has its
/// constructors and operators.
using q50 = basic_real<q50_t>;

} // namespace lastbit

#endif
