// C++'s `in >> x`, which has a scanner of its own, against the C parsers, which the target `text` compares with MPFR.
#include <lastbit.hpp>

#include <algorithm>
#include <clocale>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <sstream>
#include <string>

namespace {

void require(bool holds, const char *claim) {
    if (holds) return;
    std::fprintf(stderr, "false: %s\n", claim);
    std::abort();
}

#define REQUIRE(claim) require(claim, #claim)

int parse_in_c(const char *text, const char **end, lastbit::dd &x) { return dd_parse(text, end, &x); }
int parse_in_c(const char *text, const char **end, lastbit::interval &x) { return ddi_parse(text, end, &x); }

template <class T> bool same_bits(const T &a, const T &b) { return std::memcmp(&a, &b, sizeof a) == 0; }

// What one extraction did. `taken` counts the characters that left the stream.
template <class T> struct Extraction {
    T value = T(42.0);
    bool succeeded = false;
    size_t taken = 0;
};

template <class T, class Char> Extraction<T> extract(const std::basic_string<Char> &text, bool throwing) {
    std::basic_istringstream<Char> in(text);
    if (throwing) in.exceptions(std::ios_base::failbit);
    Extraction<T> result;
    try {
        result.succeeded = static_cast<bool>(in >> result.value);
        REQUIRE(result.succeeded || !throwing);
    } catch (const std::ios_base::failure &) {
        REQUIRE(throwing && in.fail());
    }
    result.taken = static_cast<size_t>(in.rdbuf()->pubseekoff(0, std::ios_base::cur, std::ios_base::in));
    return result;
}

template <class T> bool agree(const Extraction<T> &a, const Extraction<T> &b) {
    return a.succeeded == b.succeeded && same_bits(a.value, b.value);
}

// Empty unless `text` is UTF-8.
std::wstring widened(const std::string &text) {
    static const bool has_locale = std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr;
    REQUIRE(has_locale);
    std::wstring wide(text.size() + 1, L'\0');
    const size_t length = std::mbstowcs(&wide[0], text.c_str(), wide.size());
    return wide.substr(0, length == static_cast<size_t>(-1) ? 0 : length);
}

template <class T> void check(const std::string &text) {
    const Extraction<T> got = extract<T>(text, false);
    REQUIRE(agree(got, extract<T>(text, true)));
    const std::wstring wide = widened(text);
    if (!wide.empty() && text.find('\0') == std::string::npos) REQUIRE(agree(got, extract<T>(wide, false)));

    // What the stream took is a whole number to C, with the same value.
    T whole = T(42.0);
    const std::string taken = text.substr(0, got.taken);
    const int status = parse_in_c(taken.c_str(), nullptr, whole);
    if (got.succeeded) REQUIRE(taken.find('\0') == std::string::npos && status != LASTBIT_ERROR_NO_NUMBER);
    REQUIRE(same_bits(got.value, whole) || (!got.succeeded && same_bits(got.value, T(42.0))));

    // A number that ends at a space or at the end is read to there. As for a double, nan(chars) stops after the nan.
    T first;
    const char *end;
    if (parse_in_c(text.c_str(), &end, first) != LASTBIT_OK || std::find(text.c_str(), end, '(') != end) return;
    const size_t length = static_cast<size_t>(end - text.c_str());
    if (*end == ' ' || length == text.size()) REQUIRE(got.succeeded && got.taken == length && same_bits(got.value, first));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const std::string text(data, data + size);
    check<lastbit::dd>(text);
    check<lastbit::interval>(text);
    return 0;
}
