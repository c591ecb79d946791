/// In C++20, `std::format` takes dd, qd, q50 and interval, if the standard library has it. The specification is that of a
/// double, such as `{:>40.30f}`. `{}` gives `to_string(x)`, `L` is ignored, and an interval is rounded outward.
#ifndef LASTBIT_CXX_FORMATTER_HPP
#define LASTBIT_CXX_FORMATTER_HPP

#include "interval.hpp"

#if defined(LASTBIT_CXX20) && defined(__cpp_lib_format)

// Reading <format> would nearly double the time that <lastbit.hpp> takes to compile. A program that formats includes it
// itself, so where we know how the standard library declares them, two names are enough.
#if defined(__GLIBCXX__) && !_GLIBCXX_INLINE_VERSION
namespace std {
template <class, class> struct formatter;
class format_error;
} // namespace std
#else
#include <format>
#endif

#include <climits>
#include <cstdlib>

namespace lastbit::detail {

// The standard's specification for a double: [[fill]align][sign][#][0][width][.precision][L][type].
template <class Char> class format_specification {
  public:
    template <class Context> constexpr typename Context::iterator parse(Context &context) {
        auto at = context.begin();
        const auto end = context.end();
        // The next character if it is one of these, else 0.
        const auto take = [&](const char *choices) {
            return at != end && is_one_of(*at, choices) ? static_cast<char>(*at++) : '\0';
        };

        auto after_fill = at;
        if (at != end) ++after_fill;
        while (after_fill != end && after_fill - at < 4 && continues_a_character(*after_fill)) ++after_fill;
        if (after_fill != end && is_one_of(*after_fill, "<>^") && *at != '}') {
            if (*at == '{') refuse("a brace cannot be the fill character");
            for (fill_size = 0; at != after_fill; ++at) fill[fill_size++] = *at;
        }
        align = take("<>^");
        sign = take("+- ");
        alternate = take("#");
        pads_with_zeros = take("0") && !align;
        if (at != end && is_one_of(*at, "{123456789")) width = read_count(take, context);
        if (take(".")) precision = read_count(take, context);
        take("L");
        type = take("aAeEfFgG");
        if (at != end && *at != '}') refuse("this is no format specification for a floating-point number");
        return at;
    }

    template <class T, class Context> typename Context::iterator format(const T &x, Context &context) const {
        std::string text = to_string(x, conversion(context).c_str());
        if (text.empty()) refuse("the precision is too large");
        // An interval starts with a bracket, and infinity and NaN with a letter. Those get no zeros.
        const size_t start = is_one_of(text[0], "+- ") ? 1 : 0;
        const bool has_digits = is_one_of(text[start], "0123456789");
        if (has_digits && (type == 'a' || type == 'A')) text.erase(start, 2);

        const size_t wanted = value_of(width, context);
        size_t padding = wanted > text.size() ? wanted - text.size() : 0;
        if (pads_with_zeros && has_digits) text.insert(start, std::exchange(padding, 0), '0');
        const size_t before = align == '<' ? 0 : align == '^' ? padding / 2 : padding;

        auto out = context.out();
        const auto pad = [&](size_t times) {
            for (; times > 0; --times) out = std::copy_n(fill, fill_size, out);
        };
        pad(before);
        for (const char c : text) *out++ = static_cast<Char>(c);
        pad(padding - before);
        return out;
    }

  private:
    // A width or a precision: absent, a number, or the index of the argument that holds one.
    struct count {
        bool is_given = false, is_index = false;
        size_t number = 0;
    };

    static void refuse(const char *problem) {
#if defined(__cpp_exceptions)
        // The type must depend on Char, since it may be incomplete until this is instantiated.
        throw std::conditional_t<std::is_void_v<Char>, void, std::format_error>(problem);
#else
        static_cast<void>(problem), std::abort();
#endif
    }

    template <class Unit> static constexpr bool is_one_of(Unit unit, const char *choices) {
        while (*choices != '\0' && static_cast<Unit>(*choices) != unit) ++choices;
        return *choices != '\0';
    }

    // In UTF-8 or UTF-16.
    static constexpr bool continues_a_character(Char unit) {
        return sizeof unit == 1 ? (unit & 0xc0) == 0x80 : sizeof unit == 2 && (unit & 0xfc00) == 0xdc00;
    }

    template <class Take, class Context> static constexpr count read_count(const Take &take, Context &context) {
        count found{true, take("{") != '\0', 0};
        bool has_digits = false;
        while (const char digit = take("0123456789")) {
            if (found.number > INT_MAX / 10) refuse("a number in the format specification is too large");
            found.number = 10 * found.number + static_cast<size_t>(digit - '0');
            has_digits = true;
        }
        if (found.is_index ? !take("}") : !has_digits) refuse("a width or precision is neither a number nor an argument");
        if (found.is_index && has_digits) context.check_arg_id(found.number);
        if (found.is_index && !has_digits) found.number = context.next_arg_id();
        return found;
    }

    template <class Context> static size_t value_of(const count &given, Context &context) {
        if (!given.is_index) return given.number;
        const auto as_count = []<class N>(const N &n) -> size_t {
            if constexpr (std::is_integral_v<N> && sizeof(N) <= 8 && !std::is_same_v<N, bool> && !std::is_same_v<N, Char>) {
                if (std::cmp_greater_equal(n, 0) && std::cmp_less_equal(n, INT_MAX)) return static_cast<size_t>(n);
            }
            refuse("a width or precision must be an integer from 0 to INT_MAX");
            return 0;
        };
        // C++26 deprecates the free function.
        auto argument = context.arg(given.number);
        if constexpr (requires { argument.visit(as_count); }) return argument.visit(as_count);
        else return visit_format_arg(as_count, argument);
    }

    // The format of dd_format that gives the same sign and digits.
    template <class Context> std::string conversion(Context &context) const {
        std::string result = "%";
        if (sign && sign != '-') result += sign;
        if (alternate) result += '#';
        if (precision.is_given) (result += '.') += std::to_string(value_of(precision, context));
        return result += type ? type : precision.is_given ? 'g' : 'r';
    }

    Char fill[4] = {' '};
    size_t fill_size = 1;
    char align = '\0', sign = '\0', type = '\0';
    bool alternate = false, pads_with_zeros = false;
    count width, precision;
};

} // namespace lastbit::detail

// A program's own specialisation for one of the types, or for all three formats, is more specialised than this one.
template <class T, class Char>
    requires(lastbit::detail::is_real<T>::value || std::is_same_v<T, lastbit::interval>)
struct std::formatter<T, Char> : lastbit::detail::format_specification<Char> {};

#endif
#endif
