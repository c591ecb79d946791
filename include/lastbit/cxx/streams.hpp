// Between the standard streams and the C functions for text.
#ifndef LASTBIT_CXX_STREAMS_HPP
#define LASTBIT_CXX_STREAMS_HPP

#include <cstring>
#include <istream>
#include <ostream>
#include <string>

namespace lastbit {
namespace detail {

// The whole output of a function like dd_format; empty if it fails.
template <class Value, class Print> std::string printed(Print print, const char *format, const Value &x) {
    char buffer[160];
    const int length = print(buffer, sizeof buffer, format, x);
    if (length < 0) return std::string();
    const size_t size = static_cast<size_t>(length);
    if (size < sizeof buffer) return std::string(buffer, size);
    std::string text(size + 1, '\0');
    print(&text[0], size + 1, format, x);
    text.pop_back();
    return text;
}

// The conversion that a stream would use for a double.
inline std::string stream_format(const std::ios_base &stream) {
    using ios = std::ios_base;
    const ios::fmtflags flags = stream.flags(), style = flags & ios::floatfield;
    std::string format = "%";
    if (flags & ios::showpos) format += '+';
    if (flags & ios::showpoint) format += '#';
    if (style != ios::floatfield && stream.precision() >= 0) (format += '.') += std::to_string(stream.precision());
    const char *letters = style == ios::fixed ? "ff" : style == ios::scientific ? "eE" : style == ios::floatfield ? "aA" : "gG";
    return format += letters[flags & ios::uppercase ? 1 : 0];
}

// Writes ASCII text in the stream's width. An empty text stands for a failure.
template <class Char, class Traits>
std::basic_ostream<Char, Traits> &write_padded(std::basic_ostream<Char, Traits> &out, const std::string &text) {
    if (text.empty()) {
        out.setstate(std::ios_base::failbit);
        return out;
    }
    std::basic_string<Char, Traits> wide;
    for (const char c : text) wide += out.widen(c);
    const std::streamsize padding = out.width() - static_cast<std::streamsize>(text.size());
    if (padding > 0 && (out.flags() & std::ios_base::adjustfield) == std::ios_base::internal) {
        const bool has_sign = text[0] == '+' || text[0] == '-', has_base = text[1] == 'x' || text[1] == 'X';
        wide.insert(has_sign ? 1u : has_base ? 2u : 0u, static_cast<size_t>(padding), out.fill());
    }
    return out << wide;
}

// A function like lastbit_parse_problem.
using problem_function = const char *(*)(const char *, size_t *);

// What `find` has against a text that may hold null bytes, which a C function would take for its end.
inline const char *problem_in(problem_function find, const std::string &text, size_t *offset) noexcept {
    const size_t first_null = text.find('\0');
    if (first_null == std::string::npos) return find(text.c_str(), offset);
    if (offset != nullptr) *offset = first_null;
    return "the text holds a null byte, as UTF-16 does; save it as UTF-8";
}

// Takes from a stream the characters that can continue a number, and no others. A stream of bytes is taken as UTF-8.
template <class Char, class Traits> class scanner {
  public:
    explicit scanner(std::basic_istream<Char, Traits> &stream) : in(stream) {
        // The sentry has skipped only the blanks of the stream's locale.
        const bool skips = (in.flags() & std::ios_base::skipws) != 0;
        while (take_byte_order_mark() || (skips && (take_no_break_space() || take(" \t\n\v\f\r")))) {}
        text.clear();
    }

    // In UTF-8.
    std::string text;

    // Takes the next character if it is one of these.
    bool take(const char *choices) {
        if (!sees(choices)) return false;
        advance();
        return true;
    }

    void take_all(const char *choices) {
        while (take(choices)) {}
    }

    // Takes characters up to the first that is one of these, or to the end.
    void take_until(const char *choices) {
        while (!sees(choices) && !at_end) {
            if (!take_minus() && !take_no_break_space() && !take_byte_order_mark()) advance();
        }
    }

    void number() {
        take_sign();
        if (take("iI")) {
            take("nN") && take("fF") && take("iI") && take("nN") && take("iI") && take("tT") && take("yY");
        } else if (take("nN")) {
            take("aA") && take("nN");
        } else {
            finite_number();
        }
    }

    // The rest of an uncertain number such as 3.56?1, if a plain decimal has been taken.
    void uncertainty() {
        if (text.find_first_of("dDeEiInNqQxX") != std::string::npos || !take("?")) return;
        if (!take("?")) take_all(decimal());
        take("uUdD");
        if (take("eE")) exponent();
    }

    // Where the stream throws on failure, the exception has the sentence of `find`.
    std::basic_istream<Char, Traits> &finish(bool success, problem_function find) {
        using ios = std::ios_base;
        const ios::iostate state = (success ? ios::goodbit : ios::failbit) | (at_end ? ios::eofbit : ios::goodbit);
#if defined(__cpp_exceptions) || defined(__EXCEPTIONS) || defined(_CPPUNWIND)
        if (!success && (in.exceptions() & ios::failbit)) {
            const char *const problem = cause(find);
            try {
                in.setstate(state);
            } catch (...) {
                // Its message names no cause.
            }
            throw ios::failure(problem);
        }
#endif
        static_cast<void>(find);
        in.setstate(state);
        return in;
    }

  private:
    static const char *decimal() { return "0123456789"; }

    void finite_number() {
        const size_t start = text.size();
        const bool hexadecimal = take("0") && take("xX");
        const char *const digits = hexadecimal ? "0123456789abcdefABCDEF" : decimal();
        take_all(digits);
        if (take(".")) take_all(digits);
        if (text.find_first_of(digits) == std::string::npos) return;
        if (hexadecimal ? take("pP") : take("eE") || fortran_exponent()) {
            exponent();
        } else if (text.size() - start <= 3 && text.find_first_not_of(decimal(), start) == std::string::npos) {
            thousands();
        }
    }

    void exponent() {
        take_sign();
        take_all(decimal());
    }

    // A d or a q may also start the word after a number, as it may after a double.
    bool fortran_exponent() {
        if (!take("dDqQ")) return false;
        if (sees("+-0123456789") || take_minus()) return true;
        give_back(1);
        return false;
    }

    // A no-break space before exactly three digits separates thousands. It stays in the text, which is then refused,
    // because the next read would skip it and one number would become two. Any other is a blank after the number.
    void thousands() {
        if (!take_no_break_space()) return;
        size_t digits = 0;
        while (digits < 3 && take(decimal())) ++digits;
        if (digits == 3 && !sees(decimal())) return;
        give_back(digits);
    }

    bool take_sign() { return take("+-") || take_minus(); }
    bool take_minus() { return take_unicode(0x2212, "\xe2\x88\x92"); }
    bool take_byte_order_mark() { return take_unicode(0xfeff, "\xef\xbb\xbf"); }
    bool take_no_break_space() { return take_unicode(0xa0, "\xc2\xa0") || take_unicode(0x202f, "\xe2\x80\xaf"); }

    // Takes the character with this code, whose bytes in UTF-8 are given.
    bool take_unicode(long code, const char *bytes) {
        if (sizeof(Char) > 1) {
            if (static_cast<long>(next()) != code) return false;
            text += bytes;
            in.rdbuf()->sbumpc();
            return true;
        }
        size_t taken = 0;
        for (; bytes[taken] != '\0' && peek() == bytes[taken]; ++taken) advance();
        if (bytes[taken] == '\0') return true;
        give_back(taken);
        return false;
    }

    // Returns the end of the text to the stream. What the stream refuses stays in the text.
    void give_back(size_t count) {
        for (; count > 0 && !is_end(in.rdbuf()->sputbackc(in.widen(text.back()))); --count) {
            text.pop_back();
            at_end = false;
        }
    }

    // The next character is part of the cause if nothing else was taken. A text without a problem has overflowed.
    const char *cause(problem_function find) {
        const char following = peek();
        const char *const problem = problem_in(find, text.empty() && !at_end ? std::string(1, following) : text, nullptr);
        return problem != nullptr ? problem : "the number is so large that it would become infinite";
    }

    static bool is_end(typename Traits::int_type character) { return Traits::eq_int_type(character, Traits::eof()); }

    typename Traits::int_type next() {
        const typename Traits::int_type character = at_end ? Traits::eof() : in.rdbuf()->sgetc();
        at_end = is_end(character);
        return character;
    }

    // A wide character that has no byte of its own becomes DEL, which is part of no number.
    char peek() {
        const typename Traits::int_type character = next();
        if (at_end) return '\0';
        return sizeof(Char) == 1 ? static_cast<char>(character) : in.narrow(Traits::to_char_type(character), '\x7f');
    }

    void advance() {
        text += peek();
        in.rdbuf()->sbumpc();
    }

    bool sees(const char *choices) {
        const char character = peek();
        return character != '\0' && std::strchr(choices, character) != nullptr;
    }

    std::basic_istream<Char, Traits> &in;
    bool at_end = false;
};

} // namespace detail
} // namespace lastbit

#endif
