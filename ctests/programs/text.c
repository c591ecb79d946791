/* Text from C: no byte is touched beyond a buffer or a terminator, and the locale changes nothing.
 * An argument is the decimal point that the locale of the environment must have. */
#include "fenced_pages.h"

#include <locale.h>
#include <string.h>

#include <lastbit.h>

#include "check.h"

/* The first byte of a page that faults, after one that can be written. */
static char *wall;

static const char *against_wall(const char *text) { return strcpy(wall - strlen(text) - 1, text); }

/* Prints into every size of buffer, each ending at the wall and following a byte that must survive. */
#define CHECK_FORMAT(prefix, format, x, want)                                            \
    for (size_t size = 0, length = strlen(want); size <= length + 2; ++size) {           \
        char *buffer = wall - size;                                                      \
        const size_t kept = size > length ? length : size - 1;                           \
        memset(buffer - 1, '#', size + 1);                                               \
        CHECK(prefix##_format(size ? buffer : NULL, size, format, x) == (int)length);    \
        CHECK(buffer[-1] == '#' && (size < length + 2 || wall[-1] == '#'));              \
        CHECK(size == 0 || (strlen(buffer) == kept && memcmp(buffer, want, kept) == 0)); \
    }

#define NUMBER_CHECKS(prefix)                                                                                \
    static void prefix##_checks(void) {                                                                      \
        const char *end, *text = "-1234567890123456789012.5e-18";                                            \
        prefix##_t x, y;                                                                                     \
        CHECK(prefix##_parse(against_wall(text), &end, &x) == LASTBIT_OK && end == wall - 1);                \
        CHECK_FORMAT(prefix, "%r", x, "-1234.5678901234567890125")                                           \
        CHECK_FORMAT(prefix, "x = %14.3e%%", x, "x =     -1.235e+03%")                                       \
        CHECK_FORMAT(prefix, "%.20e", x, "-1.23456789012345678901e+03")                                      \
        CHECK_FORMAT(prefix, "%012.2Zf", x, "-00001234.56")                                                  \
        CHECK_FORMAT(prefix, "%-9.2a|", x, "-0x1.35p+10|")                                                   \
        CHECK_FORMAT(prefix, "%.2f", prefix##_from_double(0.009), "0.01")                                    \
        CHECK_FORMAT(prefix, "%5G", prefix##_div_d(x, 0), " -INF")                                           \
        CHECK(prefix##_format(wall - 8, 8, "%.2000000000f", x) == 2000000006);                               \
        CHECK(prefix##_format(wall - 8, 8, "%d", x) == -LASTBIT_ERROR_INVALID_ARGUMENT);                     \
        CHECK(prefix##_format(NULL, 8, "%g", x) == -LASTBIT_ERROR_NULL_POINTER);                             \
                                                                                                             \
        /* Every start of a number ends at its terminator or before. */                                      \
        for (size_t length = 0; length <= strlen(text); ++length) {                                          \
            char *start = memcpy(wall - length - 1, text, length);                                           \
            wall[-1] = 0;                                                                                    \
            CHECK(prefix##_parse(start, &end, &y) == (length < 2 ? LASTBIT_ERROR_NO_NUMBER : LASTBIT_OK));   \
            CHECK(start <= end && end < wall);                                                               \
        }                                                                                                    \
        CHECK(prefix##_eq(x, y));                                                                            \
        CHECK(prefix##_parse("1,5", &end, &x) == LASTBIT_OK && *end == ',' && prefix##_to_double(x) == 1);   \
        CHECK(prefix##_parse("1,5", NULL, &x) == LASTBIT_ERROR_NO_NUMBER);                                   \
        CHECK(prefix##_parse("INFINITY", NULL, &x) == LASTBIT_OK && prefix##_isinf(x));                      \
        CHECK(prefix##_parse("1e999", NULL, &x) == LASTBIT_ERROR_OUT_OF_RANGE && prefix##_isinf(x));         \
        CHECK(prefix##_parse_rounded("0.1", NULL, LASTBIT_ROUND_DOWN, &x) == LASTBIT_OK);                    \
        CHECK(prefix##_parse_rounded("0.1", NULL, LASTBIT_ROUND_UP, &y) == LASTBIT_OK && prefix##_lt(x, y)); \
        CHECK(prefix##_to_double_down(x) < 0.1 && prefix##_to_double_up(y) == 0.1);                          \
    }

NUMBER_CHECKS(dd)
NUMBER_CHECKS(qd)
NUMBER_CHECKS(q50)

static void interval_checks(void) {
    const char *end;
    ddi_t x;
    CHECK(ddi_parse(against_wall("[0.1,2.5]"), &end, &x) == LASTBIT_OK && end == wall - 1);
    CHECK_FORMAT(ddi, "%.2f", x, "[0.09, 2.50]")
    CHECK_FORMAT(ddi, "(%g)", ddi_empty(), "([empty])")
    CHECK(ddi_parse(against_wall("[0.1,2.5"), &end, &x) == LASTBIT_ERROR_NO_NUMBER);
    CHECK(ddi_parse(against_wall("[emp"), &end, &x) == LASTBIT_ERROR_NO_NUMBER);
    CHECK(ddi_parse(NULL, &end, &x) == LASTBIT_ERROR_NULL_POINTER);
}

/* Every start of a text ends at its terminator, also within a character of several bytes. */
static void problem_checks(void) {
    const char *texts[] = {"\xef\xbb\xbf\xe2\x88\x92" "1e\xe2\x88\x92" "1\xc2\xa0", "[1/3, 2/3]", "3.56?1ue2"};
    size_t offset = 0;
    for (size_t i = 0; i < sizeof texts / sizeof *texts; ++i) {
        for (size_t length = 0; length <= strlen(texts[i]); ++length) {
            const char *start = memcpy(wall - length - 1, texts[i], length);
            dd_t x;
            ddi_t y;
            wall[-1] = 0;
            CHECK((lastbit_parse_problem(start, NULL) == NULL) == (dd_parse(start, NULL, &x) == LASTBIT_OK));
            CHECK((ddi_parse_problem(start, NULL) == NULL) == (ddi_parse(start, NULL, &y) == LASTBIT_OK));
        }
        CHECK(ddi_parse_problem(texts[i], NULL) == NULL);
    }
    CHECK(strstr(lastbit_parse_problem("1,5", &offset), "decimal comma") != NULL && offset == 1);
}

int main(int argc, char **argv) {
    wall = fenced_room() + FENCED_SIZE;
    setlocale(LC_ALL, "");
    if (argc > 1) CHECK(strcmp(localeconv()->decimal_point, argv[1]) == 0);
    dd_checks();
    qd_checks();
    q50_checks();
    interval_checks();
    problem_checks();
    return check_status();
}
