// Eigen's products, solves and blocked decompositions, in each form that reaches a kernel of <lastbit/eigen.hpp>. The
// reference is a loop of scalar operations. Whatever must not be read is NaN.
#include "common.hpp"

#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <Eigen/QR>
#include <lastbit/eigen.hpp>
#include <unsupported/Eigen/CXX11/Tensor>

using namespace Eigen;
using lastbit::dd;

namespace {

template <class T> using Columns = Matrix<T, Dynamic, Dynamic>;
using Plain = Columns<dd>;
using Rows = Matrix<dd, Dynamic, Dynamic, RowMajor>;
using Steps = Stride<Dynamic, Dynamic>;

const dd not_a_number = std::numeric_limits<dd>::quiet_NaN();

template <class T = dd> Columns<T> any(Index rows, Index columns) {
    Columns<T> a(rows, columns);
    for (Index k = 0; k < a.size(); ++k) a.data()[k] = T(static_cast<int>(below(2000001)) - 1000000) / 999983;
    return a;
}

// alpha a b + c, or without the c.
template <class T>
Columns<T> product(const Columns<T> &a, const Columns<T> &b, const T &alpha = 1, Columns<T> c = Columns<T>()) {
    if (c.size() == 0) c.setZero(a.rows(), b.cols());
    const Index m = a.rows(), depth = a.cols();
    for (Index j = 0; j < b.cols(); ++j)
        for (Index k = 0; k < depth; ++k) {
            const T factor = alpha * b(k, j), *const from = a.data() + k * m;
            T *const to = c.data() + j * m;
            for (Index i = 0; i < m; ++i) to[i] += factor * from[i];
        }
    return c;
}

Plain times(const Plain &a, const Plain &b, const dd &alpha = 1, const Plain &c = Plain()) { return product(a, b, alpha, c); }

// The elements here are at most about 100 in size.
template <class T> bool agree(const Columns<T> &x, const Columns<T> &y) {
    bool all = x.rows() == y.rows() && x.cols() == y.cols();
    for (Index k = 0; all && k < x.size(); ++k) all = abs(x.data()[k] - y.data()[k]) < 4096 * std::numeric_limits<T>::epsilon();
    return all;
}

bool close(const Plain &x, const Plain &y) { return agree(x, y); }

// `a` within the triangle that `mode` reads, and otherwise the given values.
Plain masked(Plain a, int mode, const dd &outside, const dd &diagonal) {
    for (Index j = 0; j < a.cols(); ++j)
        for (Index i = 0; i < a.rows(); ++i)
            if (i == j ? mode & (UnitDiag | ZeroDiag) : (i > j) != bool(mode & Lower)) a(i, j) = i == j ? diagonal : outside;
    return a;
}

Plain stored(const Plain &a, int mode) { return masked(a, mode, not_a_number, not_a_number); }
Plain meant(const Plain &a, int mode) { return masked(a, mode, 0, mode & UnitDiag ? 1 : 0); }

Plain dominant(Index n) {
    Plain a = any(n, n) / n;
    for (Index k = 0; k < n; ++k) a(k, k) += 2;
    return a;
}

void general(Index m, Index n, Index k) {
    const Plain a = any(m, k), b = any(k, n), c = any(m, n), ab = times(a, b);
    const Rows a_rows = a, b_rows = b;
    const dd alpha = dd(-2) / 3;
    CHECK(close(a * b, ab) && close(a_rows * b, ab) && close(a * b_rows, ab) && close(Rows(a_rows * b_rows), ab));

    Plain around = any(m + 3, n + 2), expected = around;
    expected.block(2, 1, m, n) = times(a, b, alpha, around.block(2, 1, m, n));
    around.block(2, 1, m, n).noalias() += alpha * a * b;
    CHECK(close(around, expected));

    // A result with gaps in both directions.
    Plain gapped = any(2 * m, n), after = gapped;
    Map<Plain, 0, Steps> every_other(gapped.data(), m, n, Steps(2 * m, 2));
    Map<Plain, 0, Steps>(after.data(), m, n, Steps(2 * m, 2)) = times(a, b, -1, every_other);
    every_other.noalias() -= a * b;
    CHECK(close(gapped, after));

    // A factor whose columns overlap, which BLAS refuses.
    const Plain series = any(m + k, 1);
    const Map<const Plain, 0, OuterStride<>> hankel(series.data(), m, k, OuterStride<>(1));
    CHECK(close(hankel * b, times(hankel, b)));

    Plain aliased = a;
    aliased = aliased * b;
    CHECK(close(aliased, ab));

    // Vectors that are rows of a matrix, and so have a stride.
    Plain y = c.transpose();
    const Plain x = b.transpose();
    y.row(0).transpose().noalias() += a * x.row(0).transpose();
    CHECK(close(y.row(0).transpose(), times(a, b.col(0), 1, c.col(0))) && close(a_rows * b.col(0), ab.col(0)));
}

template <int mode, class Stored> void triangular_products(Index m, Index n, Index k) {
    const Plain a = any(m, k), right = any(k, n), left = any(n, m);
    const Stored part = stored(a, mode);
    CHECK(close(part.template triangularView<mode>() * right, times(meant(a, mode), right)));
    CHECK(close(left * part.template triangularView<mode>(), times(left, meant(a, mode))));
}

template <int mode, class Stored, class Sides> void solves(Index m, Index n) {
    const Plain a = dominant(m), b = any(m, n);
    const Stored part = stored(a, mode);
    Sides x = b, y = b.transpose();
    part.template triangularView<mode>().solveInPlace(x);
    part.template triangularView<mode>().template solveInPlace<OnTheRight>(y);
    CHECK(close(times(meant(a, mode), x), b) && close(times(y, meant(a, mode)), b.transpose()));
}

template <int mode, class Stored> void symmetric(Index m, Index n) {
    const Plain half = any(m, m), a = half + half.transpose(), b = any(m, n), c = any(n, m);
    const Stored part = stored(a, mode);
    CHECK(close(part.template selfadjointView<mode>() * b, times(a, b)));
    CHECK(close(c * part.template selfadjointView<mode>(), times(c, a)));

    Stored updated = masked(a, mode, 7, 7);
    updated.template triangularView<mode>() -= b * c;
    CHECK(close(updated, masked(times(b, c, -1, a), mode, 7, 7)));
}

void decompositions(Index n) {
    const Plain a = any(n, n), definite = times(dominant(n), dominant(n)), symmetric = definite + definite.transpose();
    const PartialPivLU<Plain> lu(a);
    CHECK(close(times(meant(lu.matrixLU(), UnitLower), meant(lu.matrixLU(), Upper)), lu.permutationP() * a));
    const Plain root = meant(symmetric.llt().matrixLLT(), Lower);
    CHECK(close(times(root, root.transpose()), symmetric));
    const HouseholderQR<Plain> qr(a);
    const Plain r = meant(qr.matrixQR(), Upper);
    CHECK(close(times(r.transpose(), r), times(a.transpose(), a)));
}

// A contraction shares the matrix-vector kernel, but its operands are not arrays.
void tensors(Index m, Index n) {
    Plain a = any(m, n), x = any(n, 1);
    const Eigen::array<IndexPair<Index>, 1> over = {{IndexPair<Index>(1, 0)}};
    const Tensor<dd, 1> y = TensorMap<Tensor<dd, 2>>(a.data(), m, n).contract(TensorMap<Tensor<dd, 1>>(x.data(), n), over);
    CHECK(close(Map<const Plain>(y.data(), m, 1), times(a, x)));
}

// The product has the bits of the library's, so it went there.
template <class T> void uses_the_library() {
    const size_t n = 20;
    const Columns<T> a = any<T>(n, n), b = any<T>(n, n), c = a * b;
    Columns<T> direct = Columns<T>::Zero(n, n);
    CHECK(lastbit::gemm(T(1), {a.data(), n, n}, {b.data(), n, n}, T(1), {direct.data(), n, n}) == LASTBIT_OK);
    CHECK(std::memcmp(c.data(), direct.data(), n * n * sizeof(T)) == 0 && agree(c, product(a, b)));

    const Matrix<T, Dynamic, 1> column = a * b.col(0);
    direct.setZero();
    CHECK(lastbit::gemm(T(1), {a.data(), n, n}, {b.data(), n, 1}, T(1), {direct.data(), n, 1}) == LASTBIT_OK);
    CHECK(std::memcmp(column.data(), direct.data(), n * sizeof(T)) == 0);

    const Columns<T> unit = Columns<T>(a / 20).template triangularView<UnitLower>();
    Columns<T> x = b;
    unit.template triangularView<Lower>().solveInPlace(x);
    CHECK(agree(product(unit, x), b));
}

} // namespace

int main() {
    setNbThreads(3);
    const Index shapes[][3] = {{1, 1, 1}, {1, 30, 9}, {30, 1, 9}, {9, 30, 1}, {8, 7, 8},
                               {25, 130, 25}, {67, 58, 53}, {33, 5, 70}};
    for (const auto &shape : shapes) {
        const Index m = shape[0], n = shape[1], k = shape[2];
        general(m, n, k);
        triangular_products<Lower, Plain>(m, n, k);
        triangular_products<UnitUpper, Rows>(m, n, k);
        triangular_products<StrictlyUpper, Plain>(m, n, k);
        solves<UnitLower, Plain, Plain>(m, n);
        solves<Upper, Plain, Rows>(m, n);
        solves<Lower, Rows, Plain>(m, n);
        symmetric<Lower, Plain>(m, n);
        symmetric<Upper, Plain>(m, n);
        symmetric<Lower, Rows>(m, n);
    }
    CHECK(close(any(30, 0) * any(0, 30), Plain::Zero(30, 30)) && Plain(any(0, 30) * any(30, 30)).size() == 0);
    decompositions(70);
    tensors(9, 11);
    uses_the_library<dd>();
    uses_the_library<lastbit::qd>();
    uses_the_library<lastbit::q50>();
    return check_status();
}
