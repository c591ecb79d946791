// The views reach the right elements. The data are integers beyond 2^53 in their products, so plain loops are exact.
#include "common.hpp"

#include <lastbit.hpp>

using namespace lastbit;

namespace {

template <class T> std::vector<T> integers(size_t n) {
    std::vector<T> values(n);
    for (T &value : values) value = static_cast<int>(below(2000000000)) - 1000000000;
    return values;
}

template <class T> T &at(const matrix_view<T> &a, size_t i, size_t j) {
    return a.by_rows ? a.data[j + i * a.leading] : a.data[i + j * a.leading];
}

template <class T> matrix_view<T> view(std::vector<T> &storage, size_t rows, size_t columns, bool by_rows) {
    return by_rows ? matrix_view<T>(storage.data(), columns, rows, 8).transposed() : matrix_view<T>(storage.data(), rows, columns, 9);
}

template <class T> void vectors() {
    const std::vector<T> x{1, 2, 3, 4}, none;
    std::array<T, 4> y{{1e20, 0.5, -1e20, 0.25}};
    T z[2] = {3, 4};
    CHECK(sum(y) == 0.75 && sum(none) == 0 && nrm2(z) == 5 && dot(x, y) == 2 - T(2e20) && isnan(dot(x, z)));
    CHECK(dot({x.data(), 2, 2}, z) == 15 && dot({x.data(), 2, -2}, z) == 13);
    CHECK(scal(2, z) == LASTBIT_OK && axpy(-1, {x.data() + 1, 2}, z) == LASTBIT_OK && z[0] == 4 && z[1] == 5);
    CHECK(axpy(1, x, z) == LASTBIT_ERROR_INVALID_ARGUMENT && z[0] == 4);
}

template <class T> void products(unsigned layout) {
    const size_t m = 5, n = 3, k = 7;
    std::vector<T> a = integers<T>(90), b = integers<T>(90), c = integers<T>(90), want = c;
    std::vector<T> x = integers<T>(k), y = integers<T>(m), want_y = y;
    const matrix_view<T> left = view(a, m, k, layout & 1), right = view(b, k, n, layout & 2), out = view(c, m, n, layout & 4);
    for (size_t i = 0; i < m; ++i) {
        want_y[i] *= 3;
        for (size_t p = 0; p < k; ++p) want_y[i] += 2 * at(left, i, p) * x[p];
        for (size_t j = 0; j < n; ++j) {
            T &entry = at(view(want, m, n, out.by_rows), i, j) *= 3;
            for (size_t p = 0; p < k; ++p) entry += 2 * at(left, i, p) * at(right, p, j);
        }
    }
    CHECK(gemm(2, left, right, 3, out) == LASTBIT_OK && gemm(2, left, left, 3, out) == LASTBIT_ERROR_INVALID_ARGUMENT && c == want);
    CHECK(gemv(2, left, x, 3, y) == LASTBIT_OK && gemv(2, right, x, 3, y) == LASTBIT_ERROR_INVALID_ARGUMENT && y == want_y);
}

template <class T> void check() {
    vectors<T>();
    for (unsigned layout = 0; layout < 8; ++layout) products<T>(layout);
}

void doubles() {
    const std::vector<double> x{1e300, 1, -1e300, 0x1p-80}, y{1e300, 3, 1e300, 1};
    CHECK(exact_sum(x) == 1 && exact_sum(3, x.data() + 1) == -1e300 && exact_dot(x, y) == 3 && std::isnan(exact_dot(x, {1.0})));
    const double a[] = {1 + 0x1p-40, 2, 3, 4, 5, 6}, v[] = {1 + 0x1p-40, 0, -1}, b[] = {1, 1};
    dd r[2];
    CHECK(dot({a, 3}, v) == dd(-2) + 0x1p-39 + 0x1p-80 && isnan(dot(a, v)));
    CHECK(residual({a, 2, 3}, v, b, r) == LASTBIT_OK && r[0] == dd(5) - 0x1p-39 - 0x1p-80 && r[1] == 5 - 0x1p-39);
    CHECK(residual(matrix_view<const double>(a, 3, 2).transposed(), v, b, r) == LASTBIT_OK && r[1] == 3 - 0x1p-38);
    CHECK(residual({a, 3, 2}, v, b, r) == LASTBIT_ERROR_INVALID_ARGUMENT);

    accumulator whole, part;
    CHECK(whole.add(x.data(), 4) == LASTBIT_OK && whole.to<dd>() == dd(1) + 0x1p-80 && whole.to<double>() == 1);
    CHECK(whole.to<double>(LASTBIT_ROUND_UP) == 1 + DBL_EPSILON && whole.to<q50>() == whole.to<qd>() && isnan(whole.to<dd>(9)));
    CHECK(part.add(0x1p-80) == LASTBIT_OK && part != whole && part.add_product(0.5, 2) == LASTBIT_OK && part == whole);
    CHECK(part.add(NAN) == LASTBIT_ERROR_NOT_FINITE && (part + whole).to<double>() == 2);
    std::vector<double> terms;
    CHECK(whole.to_expansion(terms) == LASTBIT_OK && terms == std::vector<double>{0x1p-80, 1});
    CHECK(part.add_products(&x[2], &y[2], 2) == LASTBIT_OK && part.to<qd>() == -HUGE_VAL && part.to<double>() == -HUGE_VAL);
    CHECK(part.to_expansion(terms) == LASTBIT_ERROR_OVERFLOW && terms.size() == 2);
}

void functions() {
    std::vector<dd> x(11), first(11), second(11);
    for (size_t i = 0; i < x.size(); ++i) x[i] = dd(i + 1) / 7;
    dd_exp_n(x.size(), x.data(), first.data());
    dd_log_n(x.size(), x.data(), second.data());
    for (size_t i = 0; i < x.size(); ++i) CHECK(first[i] == exp(x[i]) && second[i] == log(x[i]));
    dd_sincos_n(x.size(), x.data(), first.data(), second.data());
    for (size_t i = 0; i < x.size(); ++i) CHECK(first[i] == sin(x[i]) && second[i] == cos(x[i]));
}

void threaded() {
    const size_t n = 160;
    std::vector<dd> a = integers<dd>(n * n), alone(n * n), together(n * n);
    CHECK(scal(dd::pi(), a) == LASTBIT_OK && threads() == 1);
    CHECK(gemm(1, {a.data(), n, n}, {a.data(), n, n}, 0, {alone.data(), n, n}) == LASTBIT_OK);
    CHECK(set_threads(3) == LASTBIT_OK && threads() == 3);
    CHECK(gemm(1, {a.data(), n, n}, {a.data(), n, n}, 0, {together.data(), n, n}) == LASTBIT_OK && alone == together);
    CHECK(set_threads(1) == LASTBIT_OK);
}

} // namespace

int main() {
    check<dd>();
    check<qd>();
    check<q50>();
    doubles();
    functions();
    threaded();
    return check_status();
}
