/// Strings, streams and literals for dd, qd and q50. Every conversion is correctly rounded, and ignores the locale.
#ifndef LASTBIT_CXX_TEXT_HPP
#define LASTBIT_CXX_TEXT_HPP

#include "real.hpp"
#include "streams.hpp"

#include <algorithm>

namespace lastbit {

/// Reads a text that holds one number into `x`. `rounding` is a `LASTBIT_ROUND_*` constant.
///
/// Returns the status of `dd_parse_rounded`. If there is no number, `x` is unchanged, and `parse_problem` tells why.
template <class Limbs>
inline int parse(const std::string &text, basic_real<Limbs> &x, int rounding = LASTBIT_ROUND_NEAREST) noexcept {
    if (!detail::c_string(text)) return LASTBIT_ERROR_NO_NUMBER;
    return detail::format<Limbs>::parse(text.c_str(), rounding, &x);
}

namespace detail {

inline problem_function problem_finder(const void *) noexcept { return lastbit_parse_problem; }
inline problem_function problem_finder(const ddi_t *) noexcept { return ddi_parse_problem; }

} // namespace detail

/// Tells why a text is not a number, or with `parse_problem<interval>` why it is not an interval.
///
/// Returns null for a good text. Otherwise it returns a static sentence that names the cause, and sets `*offset`, if that
/// is given, to the index of the byte at fault.
template <class T = dd> inline const char *parse_problem(const std::string &text, size_t *offset = nullptr) noexcept {
    return detail::problem_in(detail::problem_finder(static_cast<const T *>(nullptr)), text, offset);
}

/// `x` as text, in a format of `dd_format` such as `"%.30e"`. The default is the shortest text that reads back to `x`.
/// A bad format gives an empty string.
template <class Limbs> inline std::string to_string(const basic_real<Limbs> &x, const char *format = "%r") {
    return detail::printed<Limbs>(detail::format<Limbs>::print, format, x);
}

/// Writes `x` as the stream would write a double. The flags, the width, the fill and any precision apply.
template <class Char, class Traits, class Limbs>
std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out, const basic_real<Limbs> &x) {
    return detail::write_padded(out, to_string(x, detail::stream_format(out).c_str()));
}

/// Reads a number, correctly rounded to nearest. If there is none, it sets `failbit` and leaves `x` unchanged. It also
/// sets `failbit` if the number overflows to an infinity.
template <class Char, class Traits, class Limbs>
std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in, basic_real<Limbs> &x) {
    const typename std::basic_istream<Char, Traits>::sentry ready(in);
    if (!ready) return in;
    detail::scanner<Char, Traits> scanner(in);
    scanner.number();
    const int status = parse(scanner.text, x);
    return scanner.finish(status == LASTBIT_OK || (status == LASTBIT_ERROR_OUT_OF_RANGE && !x), lastbit_parse_problem);
}

namespace detail {

constexpr bool has_point_or_exponent(const char *text) {
    return *text != '\0' && (*text == '.' || *text == 'e' || *text == 'E' || has_point_or_exponent(text + 1));
}

constexpr bool is_decimal_or_hexadecimal(const char *text) {
    return text[0] != '0' || text[1] == '\0' || text[1] == 'x' || text[1] == 'X' || has_point_or_exponent(text);
}

// Parsed at the first use only, so a literal in a loop costs a load.
template <class T, char... characters> inline T literal() {
    constexpr char token[] = {characters..., '\0'};
    static_assert(is_decimal_or_hexadecimal(token), "a lastbit literal cannot be octal or binary");
    struct once {
        static T read() {
            char text[] = {characters..., '\0'};
            *std::remove(text, text + sizeof...(characters), '\'') = '\0';
            return T(static_cast<const char *>(text));
        }
    };
    static const T value = once::read();
    return value;
}

} // namespace detail

inline namespace literals {

/// A correctly rounded literal, after `using namespace lastbit::literals;`. `0.1_dd` is the dd nearest to one tenth,
/// whereas `dd(0.1)` is the double nearest to it. A literal is parsed once, at its first use.
template <char... characters> inline dd operator""_dd() { return detail::literal<dd, characters...>(); }
template <char... characters> inline qd operator""_qd() { return detail::literal<qd, characters...>(); }
template <char... characters> inline q50 operator""_q50() { return detail::literal<q50, characters...>(); }

} // namespace literals
} // namespace lastbit

#endif
