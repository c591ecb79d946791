// dd, qd and q50 as text: strings, streams and literals. All of it is correctly rounded and ignores the locale.
#ifndef LASTBIT_CXX_TEXT_HPP
#define LASTBIT_CXX_TEXT_HPP

#include "real.hpp"
#include "streams.hpp"

#include <algorithm>

namespace lastbit {

// Reads a text that holds one number, rounding in the direction of a LASTBIT_ROUND_* constant. Returns the status of
// dd_parse_rounded, and leaves `x` alone if there is no number.
template <class Limbs>
inline int parse(const std::string &text, basic_real<Limbs> &x, int rounding = LASTBIT_ROUND_NEAREST) noexcept {
    if (!detail::c_string(text)) return LASTBIT_ERROR_NO_NUMBER;
    return detail::format<Limbs>::parse(text.c_str(), rounding, &x);
}

namespace detail {

inline problem_function problem_finder(const void *) noexcept { return lastbit_parse_problem; }
inline problem_function problem_finder(const ddi_t *) noexcept { return ddi_parse_problem; }

} // namespace detail

// Null if the text holds one number, or for parse_problem<interval> one interval. Otherwise a static sentence that names
// the cause, and `*offset` becomes the byte at which that lies.
template <class T = dd> inline const char *parse_problem(const std::string &text, size_t *offset = nullptr) noexcept {
    return detail::problem_in(detail::problem_finder(static_cast<const T *>(nullptr)), text, offset);
}

// `x` in a format of dd_format, by default the shortest text that reads back to it. Empty for a bad format.
template <class Limbs> inline std::string to_string(const basic_real<Limbs> &x, const char *format = "%r") {
    return detail::printed<Limbs>(detail::format<Limbs>::print, format, x);
}

// As for a double: the flags, precision, width and fill all count.
template <class Char, class Traits, class Limbs>
std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out, const basic_real<Limbs> &x) {
    return detail::write_padded(out, to_string(x, detail::stream_format(out).c_str()));
}

// Sets failbit if there is no number, leaving `x` alone, and if the number overflows to an infinity.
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

// 0.1_dd is the dd nearest to one tenth, where dd(0.1) is the double nearest to it.
inline namespace literals {

template <char... characters> inline dd operator""_dd() { return detail::literal<dd, characters...>(); }
template <char... characters> inline qd operator""_qd() { return detail::literal<qd, characters...>(); }
template <char... characters> inline q50 operator""_q50() { return detail::literal<q50, characters...>(); }

} // namespace literals
} // namespace lastbit

#endif
