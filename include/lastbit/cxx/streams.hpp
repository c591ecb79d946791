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

// Takes from a stream the characters that can continue a number, and no others.
template <class Char, class Traits> class scanner {
  public:
    explicit scanner(std::basic_istream<Char, Traits> &stream) : in(stream) {}

    std::string text;

    // Takes the next character if it is one of these.
    bool take(const char *choices) {
        if (!sees(choices)) return false;
        text += peek();
        in.rdbuf()->sbumpc();
        return true;
    }

    void take_all(const char *choices) {
        while (take(choices)) {}
    }

    // Takes characters up to the first that is one of these, or to the end.
    void take_until(const char *choices) {
        while (!sees(choices) && !at_end) {
            text += peek();
            in.rdbuf()->sbumpc();
        }
    }

    void number() {
        take("+-");
        if (take("iI")) {
            take("nN") && take("fF") && take("iI") && take("nN") && take("iI") && take("tT") && take("yY");
        } else if (take("nN")) {
            take("aA") && take("nN");
        } else {
            finite_number();
        }
    }

    std::basic_istream<Char, Traits> &finish(bool success) {
        using ios = std::ios_base;
        in.setstate((success ? ios::goodbit : ios::failbit) | (at_end ? ios::eofbit : ios::goodbit));
        return in;
    }

  private:
    void finite_number() {
        const char *const decimal = "0123456789";
        const bool hexadecimal = take("0") && take("xX");
        const char *const digits = hexadecimal ? "0123456789abcdefABCDEF" : decimal;
        take_all(digits);
        if (take(".")) take_all(digits);
        if (text.find_first_of(digits) == std::string::npos) return;
        if (hexadecimal ? take("pP") : take("eE") || fortran_exponent()) {
            take("+-");
            take_all(decimal);
        }
    }

    // A d or a q may also start the word after a number, as it may after a double.
    bool fortran_exponent() {
        if (!take("dDqQ")) return false;
        if (sees("+-0123456789")) return true;
        if (!Traits::eq_int_type(in.rdbuf()->sungetc(), Traits::eof())) {
            text.pop_back();
            at_end = false;
        }
        return false;
    }

    char peek() {
        if (at_end) return '\0';
        const typename Traits::int_type next = in.rdbuf()->sgetc();
        at_end = Traits::eq_int_type(next, Traits::eof());
        return at_end ? '\0' : in.narrow(Traits::to_char_type(next), '\0');
    }

    bool sees(const char *choices) {
        const char next = peek();
        return next != '\0' && std::strchr(choices, next) != nullptr;
    }

    std::basic_istream<Char, Traits> &in;
    bool at_end = false;
};

} // namespace detail
} // namespace lastbit

#endif
