// lastbit::dd, qd and q50: construction, conversion and operators.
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

// A number with the layout of its C struct, so that values and arrays can be passed to the C functions.
// Like a double, it is left uninitialised by `dd x;` and set to zero by `dd x{};`.
template <class Limbs> class basic_real : public Limbs {
    using format = detail::format<Limbs>;

  public:
    basic_real() = default;
    constexpr basic_real(const Limbs &limbs) noexcept : Limbs(limbs) {}

    // Exact, unless a long double lies outside the range of double.
    template <class T, detail::when_builtin<T> = 0, detail::when<!std::is_same<T, long double>::value> = 0>
    constexpr basic_real(T value) noexcept : Limbs(detail::widen<Limbs>(value)) {}
    template <class T, detail::when<std::is_same<T, long double>::value> = 0>
    basic_real(T value, detail::call_site site = detail::call_site::here()) noexcept : Limbs(detail::widen<Limbs>(value)) {
        if (const int multiple = site.multiple_of_pi(value)) *this = pi() * multiple;
    }

    // A 128-bit integer is exact in a qd or a q50. It rounds to the nearest dd, so that conversion is explicit.
    template <class T, detail::when<detail::is_int128<T>::value && (format::digits >= 128)> = 0>
    basic_real(T n) noexcept : Limbs(from_int128(n, detail::as<Limbs>())) {}
    template <class T, detail::when<detail::is_int128<T>::value && (format::digits < 128)> = 0>
    explicit basic_real(T n) noexcept : Limbs(from_int128(n, detail::as<Limbs>())) {}

#ifdef LASTBIT_HAS_FLOAT128
    // A binary128 number has more range than any format, and more bits than a dd.
    template <class T, detail::when<detail::is_float128<T>::value> = 0>
    explicit basic_real(T x) noexcept : Limbs(detail::from_float128(x, detail::as<Limbs>())) {}
    template <class T, detail::when<detail::is_float128<T>::value> = 0> explicit operator T() const noexcept {
        return detail::to_float128(limbs());
    }
#endif

    // dd to q50 to qd is exact, and so implicit. The other way rounds the last limb.
    template <class Other, detail::when<(detail::format<Other>::digits < format::digits)> = 0>
    constexpr basic_real(const basic_real<Other> &other) noexcept : Limbs(format::from(other)) {}
    template <class Other, detail::when<(detail::format<Other>::digits > format::digits)> = 0>
    explicit basic_real(const basic_real<Other> &other) noexcept : Limbs(format::from(other)) {}

    // Correctly rounded; NaN unless the whole text is a number.
    explicit basic_real(const char *text) noexcept : Limbs(format::single(std::numeric_limits<double>::quiet_NaN())) {
        format::parse(text, LASTBIT_ROUND_NEAREST, this);
    }
    explicit basic_real(const std::string &text) noexcept : basic_real(detail::c_string(text)) {}

    // Rounds to nearest for a floating-point type. For an integer it truncates and saturates, and NaN gives 0.
    template <class T, detail::when<std::is_arithmetic<T>::value> = 0, detail::when_builtin<T> = 0>
    explicit operator T() const noexcept {
        return detail::narrow<Limbs>(*this, detail::as<T>());
    }
    template <class T, detail::when<detail::is_int128<T>::value> = 0> explicit operator T() const noexcept {
        return to_int128(limbs(), detail::as<T>());
    }
    explicit operator bool() const noexcept { return detail::magnitude(*this) != 0; }

    static basic_real pi() noexcept { return format::pi(); }
    static basic_real e() noexcept { return format::e(); }
    static basic_real ln2() noexcept { return format::ln2(); }
    static basic_real ln10() noexcept { return format::ln10(); }

    constexpr basic_real operator+() const noexcept { return *this; }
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
    LASTBIT_OPERATOR(+, add)
    LASTBIT_OPERATOR(-, sub)
    LASTBIT_OPERATOR(*, mul)
    LASTBIT_OPERATOR(/, div)
#undef LASTBIT_OPERATOR

    LASTBIT_RELAXABLE basic_real &operator++() noexcept { return *this += 1; }
    LASTBIT_RELAXABLE basic_real &operator--() noexcept { return *this -= 1; }
    LASTBIT_RELAXABLE basic_real operator++(int) noexcept { return exchange(*this + 1); }
    LASTBIT_RELAXABLE basic_real operator--(int) noexcept { return exchange(*this - 1); }

#define LASTBIT_COMPARISON(op, holds) \
    friend LASTBIT_INLINE bool operator op(const basic_real &a, const basic_real &b) noexcept { \
        const int order = detail::compare(a.limbs(), b.limbs()); \
        return holds; \
    }
    LASTBIT_COMPARISON(==, order == 0)
    LASTBIT_COMPARISON(!=, order != 0)
    LASTBIT_COMPARISON(<, order == -1)
    LASTBIT_COMPARISON(>, order == 1)
    LASTBIT_COMPARISON(<=, order == -1 || order == 0)
    LASTBIT_COMPARISON(>=, order == 1 || order == 0)
#undef LASTBIT_COMPARISON

#ifdef LASTBIT_CXX20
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

using dd = basic_real<dd_t>;   // 106 bits
using qd = basic_real<qd_t>;   // 212 bits
using q50 = basic_real<q50_t>; // 203 bits

} // namespace lastbit

#endif
