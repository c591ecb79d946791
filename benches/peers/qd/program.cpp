// A program written for QD. It is compiled against QD and against the replacement, as a plug-in of qd_replacement.cpp.
#include "program.h"

#include <qd/qd_real.h>
#include <vector>

namespace {

template <class T> std::vector<T> random_matrix() {
    std::vector<T> matrix(lu_order * lu_order);
    unsigned state = 1;
    for (T &entry : matrix) {
        state = state * 1664525 + 1013904223;
        entry = T(static_cast<int>(state)) / 2147483647.0;
    }
    return matrix;
}

// Gaussian elimination with partial pivoting. Returns the determinant.
template <class T> double factorise() {
    static const std::vector<T> original = random_matrix<T>();
    std::vector<T> a = original;
    const int n = lu_order;
    T determinant = 1;
    for (int k = 0; k < n; ++k) {
        int pivot = k;
        for (int i = k + 1; i < n; ++i)
            if (abs(a[i * n + k]) > abs(a[pivot * n + k])) pivot = i;
        if (pivot != k) {
            for (int j = 0; j < n; ++j) std::swap(a[k * n + j], a[pivot * n + j]);
            determinant = -determinant;
        }
        determinant *= a[k * n + k];
        for (int i = k + 1; i < n; ++i) {
            const T factor = a[i * n + k] /= a[k * n + k];
            for (int j = k + 1; j < n; ++j) a[i * n + j] -= factor * a[k * n + j];
        }
    }
    return to_double(determinant);
}

// The integral of exp(-x) log(x) sin(x) over (0, 3), by the tanh-sinh rule.
template <class T> double integrate() {
    const double step = 6.0 / quadrature_points;
    T sum;
    for (int k = 0; k < quadrature_points; ++k) {
        const T growth = exp(T((k + 0.5) * step - 3)), decay = inv(growth);
        const T e = exp(T::_pi2 * (growth - decay)), x = 3.0 * e / (1.0 + e);
        sum += exp(-x) * log(x) * sin(x) * x / (1.0 + e) * (growth + decay);
    }
    return to_double(sum * T::_pi2 * step);
}

} // namespace

extern "C" {
double dd_lu() { return factorise<dd_real>(); }
double qd_lu() { return factorise<qd_real>(); }
double dd_quadrature() { return integrate<dd_real>(); }
double qd_quadrature() { return integrate<qd_real>(); }

bool is_replacement() {
    // In the library of the original, this overflows.
    return exp(dd_real(709)).isfinite();
}
}
