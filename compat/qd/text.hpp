// QD's text formats, on top of lastbit's correctly rounded conversions.
#ifndef LASTBIT_QD_TEXT_HPP
#define LASTBIT_QD_TEXT_HPP

#include "operations.hpp"

#include <lastbit/base.h>
#include <stdio.h>
#include <string.h>

namespace lastbit::compat {

template <class T> constexpr int default_places = is_quad<T> ? 62 : 31;

// A sum of doubles has at most 309 digits before the point and 1074 after it, so this many digits print it exactly.
constexpr int most_digits = 1400;

inline constexpr char blanks[] = " \t\n\v\f\r";

// lastbit's format "%.<places><rounding><letter>" of |x|.
template <class T> int format_magnitude(char *text, size_t size, const T &x, int places, char rounding, char letter) {
    char format[16] = {};
    char *start = format + sizeof format - 3;
    start[0] = rounding, start[1] = letter;
    do *--start = char('0' + places % 10);
    while (places /= 10);
    *--start = '.', *--start = '%';
    return core::format(text, size, start, abs(x));
}

// Prints |x| as snprintf would, but with halves away from zero like QD. No rounding direction does that. So the value is
// truncated to one more digit, which is then taken off. If that digit is 5 or more, the last digit goes up by one. Where
// that would carry, the value is printed again, rounded upward.
template <class T> int print_magnitude(char *text, size_t size, const T &x, int places, char letter) {
    if (places < 0) places = 0;
    if (places >= most_digits || !is_finite(high(x))) return format_magnitude(text, size, x, places, 'Z', letter);
    char longer[2 * most_digits];
    format_magnitude(longer, sizeof longer, x, places + 1, 'Z', letter);
    char *const exponent = longer + strcspn(longer, "eE"), *const end = exponent - (places == 0 ? 2 : 1);
    if (exponent[-1] >= '5') {
        if (end[-1] == '9') return format_magnitude(text, size, x, places, 'U', letter);
        ++end[-1];
    }
    memmove(end, exponent, strlen(exponent) + 1);
    return snprintf(text, size, "%s", longer);
}

// QD prints no minus before a zero, and no sign at all before a NaN.
inline const char *sign_of(double x, bool showpos) { return is_negative(x) ? "-" : showpos && !is_nan(x) ? "+" : ""; }

// Scientific notation, cut to `size` bytes with the terminator.
template <class T> void write(const T &x, int places, char *text, int size, bool showpos = false, bool upper = false) {
    if (size <= 0) return;
    const int used = snprintf(text, size, "%s", sign_of(high(x), showpos));
    if (used < size) print_magnitude(text + used, size - used, x, places, upper ? 'E' : 'e');
}

template <class T> void print(const T &x, int places = default_places<T>) {
    char line[80];
    write(x, places, line, sizeof line);
    puts(line);
    fflush(stdout);
}

template <class T> void print_briefly(const T &x) { print(x, 6); }

// A Fortran field: a blank or a minus, the number, and blanks up to `width`.
template <class T> void write_field(const T &x, int places, char *field, int width) {
    char text[80] = " ";
    if (places <= 0 || places > default_places<T>) places = default_places<T>;
    write(x, places, text + !is_negative(high(x)), sizeof text - 1, false, true);
    const int length = int(strlen(text));
    for (int i = 0; i < width; ++i) field[i] = i < length ? text[i] : ' ';
}

// A record of ddwrite or qdwrite: that field after two blanks, or after one where a long exponent needs the room.
template <class T> void write_record(const T &x, char *record, int width) {
    memset(record, ' ', 2);
    write_field(x, 0, record + 1, width - 1);
    if (record[width - 1] == ' ') memmove(record + 1, record, width - 1);
}

// Overflow and underflow give an infinity or a zero, and are no failure.
inline bool is_number(int status) { return status == LASTBIT_OK || status == LASTBIT_ERROR_OUT_OF_RANGE; }

// As in QD, blank text is zero, and a qd but not a dd may be followed by a blank and anything at all.
template <class T> bool read(const char *text, T &x) {
    if (text == nullptr) return false;
    T value = {};
    const char *end = text + strspn(text, blanks);
    if (*end != '\0' && !is_number(core::parse(text, &end, &value))) return false;
    const size_t gap = strspn(end, blanks);
    // Only the core knows the blanks beyond ASCII, such as the no-break space.
    const auto ends_in_wide_blanks = [&] { return (end[gap] & 0x80) != 0 && is_number(core::parse(text, nullptr, &value)); };
    if (end[gap] != '\0' && !(is_quad<T> && gap > 0) && !ends_in_wide_blanks()) return false;
    x = value;
    return true;
}

template <class T> T from_text(const char *text, const char *function = "read") {
    T x = not_a_number<T>();
    if (!read(text, x)) report(is_quad<T>, function, "The text is not a number.");
    return x;
}

// Reads the first word of a Fortran string, whose exponent may lack its letter. Returns 0 for success.
template <class T> int read_field(const char *text, int length, double *limbs) {
    char *const copy = static_cast<char *>(calloc(size_t(length) + 1, 1));
    if (copy == nullptr) return 1;
    memcpy(copy, text, length);
    char *const word = copy + strspn(copy, blanks);
    word[strcspn(word, blanks)] = '\0';
    T x;
    const bool found = is_number(core::parse(word, nullptr, &x));
    free(copy);
    if (found) store(x, limbs);
    return !found;
}

} // namespace lastbit::compat

#endif
