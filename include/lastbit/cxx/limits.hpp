/// `std::numeric_limits` and `std::hash` are specialised for the three types. In C++20, so are the constants of
/// `std::numbers`, such as `pi_v<lastbit::qd>`.
#ifndef LASTBIT_CXX_LIMITS_HPP
#define LASTBIT_CXX_LIMITS_HPP

#include "real.hpp"

#include <functional>

namespace std {

/// The limits of dd, qd and q50. The figures here are for those types, in that order.
///
/// - `digits` is 106, 212 and 203, and `digits10` is 31, 63 and 60.
/// - `epsilon()`, the scale of a rounding error, is 2^-104, 2^-209 and 2^-200.
/// - `min()`, the least value that has all its digits, is 2^-969, 2^-863 and 2^-872.
/// - `round_error()` is the error bound of a quotient, in units of `epsilon()`.
///
/// The types are not IEC 559 types, and have no signalling NaN. Their exponent range is that of double.
template <class Limbs> class numeric_limits<lastbit::basic_real<Limbs>> : public numeric_limits<double> {
    using real = lastbit::basic_real<Limbs>;
    using format = lastbit::detail::format<Limbs>;

  public:
    static constexpr int digits = format::digits;
    static constexpr int digits10 = (digits - 1) * 30103 / 100000;
    // Enough to tell apart values of `digits` bits. A value whose limbs lie far apart has more bits, and needs to_string().
    static constexpr int max_digits10 = 2 + digits * 30103 / 100000;
    // The exponent of the least value that has all its digits.
    static constexpr int min_exponent = DBL_MIN_EXP + digits - DBL_MANT_DIG;
    static constexpr int min_exponent10 = (min_exponent - 1) * 30103 / 100000;
    static constexpr bool is_iec559 = false;
    static constexpr bool has_signaling_NaN = false;
    static constexpr float_round_style round_style = round_indeterminate;

    static constexpr real(min)() noexcept { return format::single(lastbit::detail::power_of_two(min_exponent - 1)); }
    static constexpr real(max)() noexcept { return format::largest(1); }
    static constexpr real lowest() noexcept { return format::largest(-1); }
    static constexpr real epsilon() noexcept {
        return format::single(lastbit::detail::power_of_two(format::epsilon_exponent));
    }
    static constexpr real round_error() noexcept { return format::single(format::division_error()); }
    static constexpr real infinity() noexcept { return format::single(numeric_limits<double>::infinity()); }
    static constexpr real quiet_NaN() noexcept { return format::single(numeric_limits<double>::quiet_NaN()); }
    static constexpr real signaling_NaN() noexcept { return quiet_NaN(); }
    static constexpr real denorm_min() noexcept { return format::single(numeric_limits<double>::denorm_min()); }
};

// MSVC reports its standard in a macro of its own.
#if __cplusplus < 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#define LASTBIT_DEFINE(type, name) template <class Limbs> constexpr type numeric_limits<lastbit::basic_real<Limbs>>::name;
LASTBIT_DEFINE(int, digits)
LASTBIT_DEFINE(int, digits10)
LASTBIT_DEFINE(int, max_digits10)
LASTBIT_DEFINE(int, min_exponent)
LASTBIT_DEFINE(int, min_exponent10)
LASTBIT_DEFINE(bool, is_iec559)
LASTBIT_DEFINE(bool, has_signaling_NaN)
LASTBIT_DEFINE(float_round_style, round_style)
#undef LASTBIT_DEFINE
#endif

/// The hash of the nearest double. Equal values can have different limbs, but they round to the same double.
template <class Limbs> struct hash<lastbit::basic_real<Limbs>> {
    size_t operator()(const lastbit::basic_real<Limbs> &x) const noexcept {
        return hash<double>()(static_cast<double>(x));
    }
};

} // namespace std

#endif
