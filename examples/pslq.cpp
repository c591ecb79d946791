// Finds the integer polynomial that has sqrt(2) + cbrt(3) as a root, from the digits of that number alone.
// The method is PSLQ (Ferguson, Bailey and Arno, Mathematics of Computation 68, 1999).
#include <iostream>
#include <lastbit.hpp>
#include <vector>

using real = lastbit::qd;
using vector = std::vector<real>;

// Integers m, not all zero, with m . x = 0 to within the tolerance; empty if the search finds none.
static vector integer_relation(const vector &x, const real &tolerance) {
    const size_t n = x.size();

    // y is x of length 1, and the columns of h span its orthogonal complement. y[i] is always basis[i] . x, scaled.
    vector y = x, tail(n);
    lastbit::scal(1 / lastbit::nrm2(x), y);
    for (size_t i = 0; i < n; ++i) tail[i] = lastbit::nrm2({&y[i], n - i});
    std::vector<vector> h(n, vector(n - 1)), basis(n, vector(n));
    for (size_t i = 0; i < n; ++i) {
        basis[i][i] = 1;
        for (size_t j = 0; j < i; ++j) h[i][j] = -y[i] * y[j] / (tail[j] * tail[j + 1]);
        if (i + 1 < n) h[i][i] = tail[i + 1] / tail[i];
    }

    for (int step = 0; step < 10000; ++step) {
        // Make h as nearly diagonal as integer row operations can.
        for (size_t i = 1; i < n; ++i) {
            for (size_t j = i; j-- > 0;) {
                const real multiple = rint(h[i][j] / h[j][j]);
                lastbit::axpy(-multiple, h[j], h[i]);
                lastbit::axpy(multiple, basis[i], basis[j]);
                y[j] += multiple * y[i];
            }
        }
        for (size_t i = 0; i < n; ++i) {
            if (abs(y[i]) < tolerance) return basis[i];
        }

        // Exchange the row of the largest weighted diagonal element with the next, and rotate h back into shape.
        const auto weight = [&](size_t i) { return pow(real(1.16), i) * abs(h[i][i]); };
        size_t m = 0;
        for (size_t i = 1; i + 1 < n; ++i) m = weight(i) > weight(m) ? i : m;
        std::swap(y[m], y[m + 1]);
        std::swap(h[m], h[m + 1]);
        std::swap(basis[m], basis[m + 1]);
        if (m + 2 == n) continue;
        const real length = hypot(h[m][m], h[m][m + 1]), c = h[m][m] / length, s = h[m][m + 1] / length;
        for (size_t i = m; i < n; ++i) {
            const real left = h[i][m], right = h[i][m + 1];
            h[i][m] = c * left + s * right;
            h[i][m + 1] = c * right - s * left;
        }
        h[m][m + 1] = 0;
    }
    return {};
}

int main() {
    const real root = sqrt(real(2)) + cbrt(real(3));
    vector powers;
    for (int k = 6; k >= 0; --k) powers.push_back(pow(root, k));

    vector coefficients = integer_relation(powers, 1e-55);
    if (coefficients.empty()) return 1;
    if (coefficients[0] < 0) lastbit::scal(-1, coefficients);

    std::cout.precision(60);
    std::cout << root << "\nis a root of the polynomial with the coefficients";
    for (const real &coefficient : coefficients) std::cout << ' ' << static_cast<long>(coefficient);
    std::cout << '\n';
}
