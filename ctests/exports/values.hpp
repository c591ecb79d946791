// Seeded values of every type in the C interface, and a digest of them. Both are the same on every platform.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstring>
#include <lastbit.h>
#include <lastbit/f128.h>
#include <lastbit/lapack.h>
#include <optional>
#include <type_traits>

class Values {
  public:
    // Hostile values are any bits at all. The others are normalised.
    Values(uint64_t seed, bool hostile) : hostile(hostile), state(seed) {}

    const bool hostile;
    // Where this is set, every value is finite and below 2^(top + 1) in size.
    std::optional<int> top;
    // How many calls have started.
    int calls = 0;

    // Steele, Lea and Flood's SplitMix64.
    uint64_t bits() {
        uint64_t z = state += 0x9e3779b97f4a7c15;
        z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
        z = (z ^ z >> 27) * 0x94d049bb133111eb;
        return z ^ z >> 31;
    }
    int between(int low, int high) { return low + int(bits() % unsigned(high - low + 1)); }
    bool one_in(int n) { return between(1, n) == 1; }
    // For a function that uses every bit of a word. `next` would give mostly small numbers.
    uint64_t word() { return one_in(4) ? next<uint64_t>() : bits(); }
    template <class T, size_t N> T pick(const T (&choices)[N]) { return choices[bits() % N]; }

    // The values of one call share a range, or one infinity would hide the rest of an array.
    void start_call(bool moderate) {
        ++calls;
        reach = pick({2, 2, 6, 40, 400, 1100}), special = one_in(4);
        if (moderate) reach = 2, special = false;
        if (top) centre = one_in(2) ? 0 : pick({*top, *top, between(-1074, *top), between(0, *top), -515, -1000});
        if (top) positive = one_in(4);
    }

    template <class T> T next() {
        T value{};
        fill(value);
        return value;
    }

  private:
    double with_exponent(int exponent) {
        const uint64_t shapes[] = {bits(), bits(), bits(), 0, ~uint64_t(0), bits() << 56};
        const double size = std::ldexp(double(pick(shapes) >> 12 | uint64_t(1) << 52), exponent - 52);
        return one_in(3) ? -size : size;
    }

    // Zeros, the ends of the range, and the arguments at which an exponential reaches them.
    double bounded_double() {
        const double largest = std::ldexp(2 - DBL_EPSILON, *top);
        const double edges[] = {0.0, -0.0, 1.0, -1.0, 0.5, largest, -largest, DBL_MIN, 5e-324, 1e-300, 709.5, 1023.9, 308.2};
        if (special && one_in(3)) return pick(edges);
        if (one_in(8)) return one_in(2) ? last : -last;
        const double x = with_exponent(std::min(centre + between(-reach, reach), *top));
        return positive ? std::fabs(x) : x;
    }

    void fill(double &x) {
        const double edges[] = {0.0, -0.0, 1.0, -1.0, 0.5, INFINITY, -INFINITY, NAN, DBL_MAX, -DBL_MAX, DBL_MIN, 5e-324};
        if (top) x = bounded_double();
        else if (special && one_in(3)) x = pick(edges);
        else if (hostile && one_in(5)) fill_bytes(x);
        else if (one_in(8)) x = one_in(2) ? last : -last;
        else x = with_exponent(between(-reach, reach < 1023 ? reach : 1023));
        last = x;
    }

    void fill_limbs(double *x, int count) {
        fill(x[0]);
        for (int k = 1; k < count; ++k) {
            x[k] = 0;
            if (hostile && one_in(2)) fill(x[k]);
            else if (std::isnormal(x[k - 1]) && !one_in(6)) x[k] = with_exponent(std::ilogb(x[k - 1]) - pick({54, 54, 55, 200}));
        }
    }

    void fill(dd_t &x) {
        double limbs[2];
        fill_limbs(limbs, 2);
        x = {limbs[0], limbs[1]};
        if (!hostile) x = dd_renormalize(x);
    }
    void fill(qd_t &x) {
        fill_limbs(x.x, 4);
        if (!hostile) x = qd_renormalize(x);
    }
    void fill(q50_t &x) {
        fill_limbs(x.x, 4);
        if (!hostile || one_in(3)) x = q50_renormalize(x);
    }
    void fill(ddi_t &x) {
        fill(x.lo), fill(x.hi);
        if (hostile) return;
        const dd_t a = x.lo, b = one_in(2) ? x.hi : dd_add_d(a, std::ldexp(top ? -a.hi : a.hi, -between(1, 110)));
        if (ddi_from_bounds(dd_fmin(a, b), dd_fmax(a, b), &x) != LASTBIT_OK) x = ddi_empty();
    }
    template <class Complex> auto fill(Complex &z) -> decltype(void(z.im)) { fill(z.re), fill(z.im); }
    void fill(f80_t &x) {
        if (top) return void(x = f80_from_dd(next<dd_t>(), LASTBIT_ROUND_NEAREST, nullptr, nullptr));
        const int span = reach > 1000 ? 16382 : reach, sign = one_in(3) ? 0x8000 : 0;
        x.significand = (one_in(4) ? bits() << 58 : bits()) | uint64_t(1) << 63;
        x.sign_exponent = uint16_t(sign | (16383 + between(-span, span)));
        if (special && one_in(2)) {
            const f80_t edges[] = {{0, 0}, {bits() >> between(1, 63), 0}, {uint64_t(1) << 63, 0x7fff}, {x.significand, 0x7fff}};
            x = pick(edges);
            x.sign_exponent = uint16_t(x.sign_exponent | sign);
        }
        if (hostile && one_in(3)) x.significand = bits() >> between(0, 63);
    }
    void fill(f128_t &x) {
        if (top) return void(x = f128_from_qd(next<qd_t>(), LASTBIT_ROUND_NEAREST, nullptr));
        const int span = reach > 1000 ? 16382 : reach;
        const uint64_t sign = one_in(3) ? 0x8000 : 0;
        uint64_t field = uint64_t(16383 + between(-span, span)), fraction = bits() >> 16;
        x.low = bits();
        if (one_in(4)) fraction &= uint64_t(63) << 42, x.low = 0;
        if (special && one_in(2)) {
            field = pick({0, 0x7fff});
            if (one_in(2)) fraction = x.low = 0;
            else if (field == 0) fraction >>= between(0, 48);
        }
        x.high = (sign | field) << 48 | fraction;
        if (hostile && one_in(5)) fill_bytes(x);
    }
    template <class Binary128> void fill_from_words(Binary128 &x) {
        const f128_t value = next<f128_t>();
        std::memcpy(&x, &value, std::min(sizeof value, sizeof x));
    }
#if defined(LASTBIT_HAS_FLOAT128) && defined(__x86_64__)
    void fill(lastbit_float128_t &x) { fill_from_words(x); }
#endif
    void fill(long double &x) {
        if (LDBL_MANT_DIG == DBL_MANT_DIG) return void(x = next<double>());
        if (LDBL_MANT_DIG == 113) return fill_from_words(x);
        const f80_t value = next<f80_t>();
        std::memcpy(&x, &value, std::min<size_t>(10, sizeof x));
    }
    void fill(exact_accumulator_t &sum) {
        if (hostile && one_in(2)) return fill_bytes(sum);
        for (int terms = between(0, 4); terms > 0; --terms) exact_add(&sum, next<double>());
    }
    template <class T> std::enable_if_t<std::is_integral_v<T>> fill(T &n) {
        const uint64_t top = uint64_t(1) << (8 * sizeof n - 1);
        const uint64_t edges[] = {top, top - 1, ~uint64_t(0), bits(), uint64_t(between(-2200, 2200))};
        n = T(one_in(3) ? pick(edges) : uint64_t(between(-9, 9)));
    }

    template <class T> void fill_bytes(T &value) {
        for (size_t i = 0; i < sizeof value; ++i) reinterpret_cast<unsigned char *>(&value)[i] = uint8_t(bits());
    }

    uint64_t state;
    int reach = 2, centre = 0;
    bool special = false, positive = false;
    double last = 1;
};

// FNV-1a. Every NaN counts as the same, since processors differ in which one they make.
struct Digest {
    uint64_t hash = 0xcbf29ce484222325;
    uint64_t recent = 0; // a hash of what was added since it was last set to 0
    bool all_finite = true; // of the numbers; an unbounded or empty interval is an ordinary result
    bool near_overflow = false; // whether a double reaches 2^1023

    void add_bytes(const void *data, size_t size) {
        for (size_t i = 0; i < size; ++i) {
            const unsigned char byte = static_cast<const unsigned char *>(data)[i];
            hash = (hash ^ byte) * 0x100000001b3, recent = recent * 257 + byte;
        }
    }
    void add(double x) {
        all_finite &= std::isfinite(x);
        near_overflow |= std::isgreaterequal(std::fabs(x), 0x1p1023);
        std::isnan(x) ? add_bytes("nan", 3) : add_bytes(&x, sizeof x);
    }
    void add(dd_t x) { add(x.hi), add(x.lo); }
    void add(ddi_t x) {
        const bool before = all_finite;
        add(x.lo), add(x.hi);
        all_finite = before;
    }
    void add(qd_t x) { add(x.x[0]), add(x.x[1]), add(x.x[2]), add(x.x[3]); }
    void add(q50_t x) { add(x.x[0]), add(x.x[1]), add(x.x[2]), add(x.x[3]); }
    template <class Complex> auto add(const Complex &z) -> decltype(void(z.im)) { add(z.re), add(z.im); }
    void add(f80_t x) { all_finite &= (x.sign_exponent & 0x7fff) != 0x7fff, add_bytes(&x, 10); }
    void add(f128_t x) { all_finite &= (x.high >> 48 & 0x7fff) != 0x7fff, add_bytes(&x, sizeof x); }
    template <class Binary128> void add_as_words(Binary128 x) {
        f128_t words{};
        std::memcpy(&words, &x, std::min(sizeof words, sizeof x));
        add(words);
    }
#if defined(LASTBIT_HAS_FLOAT128) && defined(__x86_64__)
    void add(lastbit_float128_t x) { add_as_words(x); }
#endif
    void add(long double x) {
        if (LDBL_MANT_DIG == DBL_MANT_DIG) return add(double(x));
        if (LDBL_MANT_DIG == 113) return add_as_words(x);
        all_finite &= std::isfinite(x), add_bytes(&x, 10);
    }
    void add(const exact_accumulator_t &sum) { add_bytes(&sum, sizeof sum); }
    void add(const char *text) { add_bytes(text, text ? std::strlen(text) : 0); }
    template <class T> std::enable_if_t<std::is_integral_v<T>> add(T n) { add_bytes(&n, sizeof n); }
};
