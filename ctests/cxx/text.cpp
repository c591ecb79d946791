// Strings, streams and literals. For values that are doubles, the standard library's treatment of double is the oracle.
#include "common.hpp"

#include <iomanip>
#include <lastbit.hpp>
#include <sstream>

using namespace lastbit;
using std::ios;

// In UTF-8.
#define MARK "\xef\xbb\xbf"
#define MINUS "\xe2\x88\x92"
#define NO_BREAK "\xc2\xa0"
#define NARROW "\xe2\x80\xaf"

namespace {

template <class T> std::string shown(const T &x, ios::fmtflags flags, int precision, int width) {
    std::ostringstream out;
    out.flags(flags);
    out << std::setprecision(precision) << std::setfill('~') << std::setw(width) << x << '|' << 1;
    return out.str();
}

template <class T> void writing() {
    const ios::fmtflags none{}, styles[] = {none, ios::fixed, ios::scientific, ios::floatfield};
    const ios::fmtflags sides[] = {none, ios::left, ios::right, ios::internal};
    const double special[] = {0, -0.0, 0.009, 0.5, 2.5, 999999.5, 1e-5, 1e300, HUGE_VAL, -HUGE_VAL, NAN};
    for (int i = 0; i < 3000; ++i) {
        const double x = below(2) ? special[below(11)] : with_exponent(960 + static_cast<int>(below(130)));
        const ios::fmtflags flags = styles[below(4)] | sides[below(4)] | (below(2) ? ios::showpos : none) |
                                    (below(2) ? ios::showpoint : none) | (below(2) ? ios::uppercase : none);
        const int precision = below(20) ? static_cast<int>(below(42)) - 1 : 400, width = static_cast<int>(below(30));
        const std::string ours = shown(T(x), flags, precision, width), theirs = shown(x, flags, precision, width);
        // glibc drops the zeros that %#g must keep when rounding adds a digit.
        if (x == 999999.5 && (flags & ios::showpoint)) continue;
        if (!CHECK(ours == theirs)) fprintf(stderr, "%s is not %s\n", ours.c_str(), theirs.c_str());
    }
    CHECK(shown(T::pi(), none, 30, 0) == "3.14159265358979323846264338328|1");
    std::wstringstream wide;
    T back;
    CHECK(wide << std::setw(6) << T(-1.5) && wide.str() == L"  -1.5" && wide >> back && back == -1.5);
}

// What is read from a text, and what is left of it.
template <class T> bool reads(const char *text, const T &value, const char *rest) {
    std::istringstream in(text);
    T x = 77;
    in >> x;
    const bool good = !in.fail() && in.eof() == (*rest == '\0') && x == value;
    std::string left;
    std::getline(in, left);
    return good && left == rest;
}

template <class T> bool refuses(const char *text) {
    std::istringstream in(text);
    T x = 77;
    return !(in >> x) && x == 77;
}

template <class T> void reading() {
    CHECK(reads(" \n-1.5e2,3", T(-150), ",3") && reads("0.1", T("0.1"), "") && reads("+.5.5", T(0.5), ".5"));
    CHECK(reads("1.0D+01 x", T(10), " x") && reads("5dogs", T(5), "dogs") && reads("5q", T(5), "q") && reads("1-2", T(1), "-2"));
    CHECK(reads("0x1.8p1f", T(3), "f") && reads("010", T(10), "") && reads("0e0", T(0), "") && reads("1e-999", T(0), ""));
    CHECK(reads("-Infinity)", T(-HUGE_VAL), ")") && reads("inf ", T(HUGE_VAL), " "));
    for (const char *text : {"", "  ", "x", "-", ".", "e5", "1e", "1e+", "0x", "in", "infin"}) CHECK(refuses<T>(text));
    for (const char *text : {MINUS, MINUS " 1", "1e" MINUS, "1" NARROW "000"}) CHECK(refuses<T>(text));
    T x, y;
    std::istringstream in("nan -1e999");
    CHECK(in >> x && isnan(x) && !(in >> y) && y == -HUGE_VAL);
    std::istringstream pair("(1.5,-2)");
    char open, comma;
    CHECK(pair >> open >> x >> comma >> y && x == 1.5 && y == -2);
}

template <class T> void beyond_ascii() {
    CHECK(reads(MARK " " NO_BREAK "\n" NARROW MINUS "25e" MINUS "1" NO_BREAK, T(-2.5), NO_BREAK));
    CHECK(reads("5d" MINUS "1", T(0.5), ""));
    CHECK(reads("20\xc2\xb0", T(20), "\xc2\xb0") && reads("5\xe2\x82\xac", T(5), "\xe2\x82\xac"));
    CHECK(reads("1" MINUS "2", T(1), MINUS "2"));
    CHECK(reads("1" NO_BREAK "25", T(1), "25") && reads("1" NARROW "2500", T(1), "2500") && T(MARK MINUS "1" NO_BREAK) == -1);
    T x, y;
    std::wistringstream wide(L"\ufeff\u22121\u00a02.5e\u22121\u202f");
    CHECK(wide >> x >> y && x == -1 && y == 0.25 && !(wide >> x) && wide.eof());
    std::istringstream strict(MARK "1.5" NO_BREAK "2");
    CHECK(strict >> std::noskipws >> x && x == 1.5 && !(strict >> x));
}

bool has(const char *sentence, const char *words) { return sentence != nullptr && std::strstr(sentence, words) != nullptr; }

// The stream must fail, and throw with these words.
template <class T> bool throws(const char *text, const char *words) {
    std::istringstream in(text);
    in.exceptions(ios::failbit);
    T x;
    try {
        in >> x;
    } catch (const ios::failure &failure) {
        return in.fail() && has(failure.what(), words);
    }
    return false;
}

template <class T> void problems() {
    size_t offset = 0;
    CHECK(parse_problem<T>("1e999") == nullptr && has(parse_problem<T>("12,5", &offset), "decimal comma") && offset == 2);
    CHECK(has(parse_problem<T>(std::string("1\0.\0", 4), &offset), "UTF-16") && offset == 1);
    CHECK(throws<T>("1" NARROW "000", "digit separator") && throws<T>("\xff\xfe" "1", "UTF-16"));
    CHECK(throws<T>("\"1\"", "quotes"));
    CHECK(throws<T>("1e+ 5", "exponent") && throws<T>(MARK, "empty") && throws<T>("x", "start with a number"));
}

template <class T> void strings() {
    for (const T &x : {T::pi(), 1 + T(1e-200), T("1.234e-278"), std::numeric_limits<T>::lowest()}) {
        CHECK(T(to_string(x)) == x && T(to_string(x, "%a")) == x);
    }
    CHECK(to_string(T("0.1")) == "0.1" && to_string(T(2) / 3, "<%.3Df>") == "<0.666>" && to_string(T(1), "%d").empty());
    CHECK(to_string(T(1), "%.157f").size() == 159 && to_string(T(1), "%.158f") == "1." + std::string(158, '0'));
    CHECK(isnan(T("1,5")) && isnan(T("")) && isnan(T(static_cast<const char *>(nullptr))) && isnan(T(std::string("1\0" "2", 3))));
    T low = 7, high;
    CHECK(parse("one", low) == LASTBIT_ERROR_NO_NUMBER && parse(std::string("1\0", 2), low) != LASTBIT_OK && low == 7);
    CHECK(parse("0.1", low, LASTBIT_ROUND_DOWN) == LASTBIT_OK && parse("0.1", high, LASTBIT_ROUND_UP) == LASTBIT_OK);
    CHECK(low < high && parse("1e999", high) == LASTBIT_ERROR_OUT_OF_RANGE && isinf(high));
}

template <class T> void check() {
    writing<T>();
    reading<T>();
    beyond_ascii<T>();
    problems<T>();
    CHECK(throws<T>("1e999", "infinite"));
    strings<T>();
}

const qd during_static_initialisation = 0.1_qd + sqrt(4_dd) * 0;

} // namespace

int main() {
    check<dd>();
    check<qd>();
    check<q50>();
    CHECK(0.1_dd == dd("0.1") && 0.1_dd != 0.1 && during_static_initialisation == qd("0.1") && -1e-3_q50 == q50("-0.001"));
    CHECK(123456789012345678901234567890_dd == dd("123456789012345678901234567890") && 0xff_qd == 255 && 0_dd == 0);
    CHECK(1'000.000'1_qd == qd("1000.0001") && 0x1.8p1_dd == 3 && 010.5_dd == 10.5);

    CHECK(shown(sqrt(interval(2)), ios::fmtflags(), 6, 20) == "~~[1.41421, 1.41422]|1");
    CHECK(to_string(interval(1, 2)) == "[1, 2]" && to_string(interval::empty()) == "[empty]");
    CHECK(reads(" [1, 2] [3]", interval(1, 2), " [3]") && reads("0.1;", 0.1_ddi, ";") && reads("[entire] ", interval::entire(), " "));
    CHECK(refuses<interval>("[1, 2") && refuses<interval>("[2, 1]") && refuses<interval>("x"));
    CHECK(reads("[1/4, 3/4]]", interval(0.25, 0.75), "]") && reads("3.56?1e2,", interval(355, 357), ","));
    CHECK(reads("5?d", interval(4.5, 5), ""));
    CHECK(reads("1??u?", interval(1, HUGE_VAL), "?") && reads("1e1?1", interval(10), "?1"));
    CHECK(reads(MARK "[" MINUS "1," NO_BREAK "2] ", interval(-1, 2), " ") && reads(NARROW MINUS "4?1", interval(-5, -3), ""));
    problems<interval>();
    CHECK(throws<interval>("[2, 1]", "above the upper") && parse_problem<interval>("[1/3]") == nullptr);
    CHECK(parse_problem("[1/3]") != nullptr);
    std::wistringstream wide(L"[\u22121,\u00a02] [1\u20132]");
    interval y;
    CHECK(wide >> y && y == interval(-1, 2) && !(wide >> y));
    interval x = 7;
    CHECK(parse("[", x) == LASTBIT_ERROR_NO_NUMBER && x == 7 && parse("[1,3]", x) == LASTBIT_OK && mid(x) == 2);
    return check_status();
}
