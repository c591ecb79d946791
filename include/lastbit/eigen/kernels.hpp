// Replaces Eigen's internal matrix kernels for dd, qd and q50, as Eigen's own BLAS backend does for double. A part of
// <lastbit/eigen.hpp>.
//
// Eigen has dealt with aliasing and scalar factors before it calls these, and transposes the problem if the result is
// stored by rows. The parameters that end in `_bar` ask for conjugation, which leaves a real number alone.
#ifndef LASTBIT_EIGEN_KERNELS_HPP
#define LASTBIT_EIGEN_KERNELS_HPP

#include "products.hpp"

namespace lastbit {
namespace detail {

template <int order, class T>
strided<const T> eigen_operand(const T *data, ptrdiff_t rows, ptrdiff_t columns, ptrdiff_t stride) {
    return {data, rows, columns, order == Eigen::RowMajor ? stride : 1, order == Eigen::RowMajor ? 1 : stride};
}

constexpr triangle eigen_triangle(int mode, bool symmetric = false) {
    return {(mode & Eigen::Lower) != 0,
            mode & Eigen::UnitDiag ? triangle::unit_diagonal
            : mode & Eigen::ZeroDiag ? triangle::zero_diagonal : triangle::stored_diagonal,
            symmetric};
}

// c += alpha a b, where the factor on the `left`, or else on the right, has that shape.
template <class T>
void add_product_on_side(bool left, triangle shape, const T &alpha, const strided<const T> &a, const strided<const T> &b,
                         const strided<T> &c) {
    if (left) add_triangle_product(alpha, shape, a, b, c);
    else add_triangle_product(alpha, shape.transposed(), b.transposed(), a.transposed(), c.transposed());
}

template <class T, bool left, int mode, int a_order, int b_order> struct eigen_triangle_product {
    static void run(ptrdiff_t m, ptrdiff_t n, ptrdiff_t k, const T *a, ptrdiff_t a_stride, const T *b, ptrdiff_t b_stride, T *c,
                    ptrdiff_t c_step, ptrdiff_t c_stride, const T &alpha, Eigen::internal::level3_blocking<T, T> &) {
        add_product_on_side(left, eigen_triangle(mode), alpha, eigen_operand<a_order>(a, m, k, a_stride),
                            eigen_operand<b_order>(b, k, n, b_stride), strided<T>{c, m, n, c_step, c_stride});
    }
};

// Eigen has chosen the symmetric factor's order so that the stored triangle is the lower one.
template <class T, bool left, int a_order, int b_order> struct eigen_symmetric_product {
    static void run(ptrdiff_t m, ptrdiff_t n, const T *a, ptrdiff_t a_stride, const T *b, ptrdiff_t b_stride, T *c,
                    ptrdiff_t c_step, ptrdiff_t c_stride, const T &alpha, Eigen::internal::level3_blocking<T, T> &) {
        const ptrdiff_t k = left ? m : n;
        add_product_on_side(left, eigen_triangle(Eigen::Lower, true), alpha, eigen_operand<a_order>(a, m, k, a_stride),
                            eigen_operand<b_order>(b, k, n, b_stride), strided<T>{c, m, n, c_step, c_stride});
    }
};

// `n` counts the right-hand sides: the columns of b if the triangle is on its `left`, and else its rows.
template <class T, bool left, int mode, int order> struct eigen_solve {
    static void run(ptrdiff_t m, ptrdiff_t n, const T *a, ptrdiff_t a_stride, T *b, ptrdiff_t b_step, ptrdiff_t b_stride,
                    Eigen::internal::level3_blocking<T, T> &) {
        const strided<const T> matrix = eigen_operand<order>(a, m, m, a_stride);
        if (left) solve_triangle(eigen_triangle(mode), matrix, strided<T>{b, m, n, b_step, b_stride});
        else solve_triangle(eigen_triangle(mode).transposed(), matrix.transposed(), strided<T>{b, m, n, b_stride, b_step});
    }
};

// y += alpha a x. A small one stays with `Loop`, Eigen's own kernel, since the call would cost more than it saves.
template <class T, int order, class Loop> struct eigen_vector_product {
    template <class Matrix, class Vector>
    static void run(ptrdiff_t m, ptrdiff_t n, const Matrix &a, const Vector &x, T *y, ptrdiff_t y_step, const T &alpha) {
        if (m * n < 64) return Loop::run(m, n, a, x, y, y_step, alpha);
        const strided<const T> vector = {x.data(), n, 1, n > 1 ? &x(1, 0) - x.data() : 1, 0};
        add_product(alpha, eigen_operand<order>(a.data(), m, n, a.stride()), vector, strided<T>{y, m, 1, y_step, 0});
    }
};

} // namespace detail
} // namespace lastbit

namespace Eigen {
namespace internal {

#define LASTBIT_REAL lastbit::basic_real<Limbs>

// Under OpenMP each thread gets its own columns of the result, so the threads need nothing from one another.
template <class Index, class Limbs, int a_order, bool a_bar, int b_order, bool b_bar, int step>
struct general_matrix_matrix_product<Index, LASTBIT_REAL, a_order, a_bar, LASTBIT_REAL, b_order, b_bar, ColMajor, step> {
    using T = LASTBIT_REAL;
    using Traits = gebp_traits<T, T>;

    static void run(Index m, Index n, Index k, const T *a, Index a_stride, const T *b, Index b_stride, T *c, Index c_step,
                    Index c_stride, T alpha, level3_blocking<T, T> &, GemmParallelInfo<Index> * = nullptr) {
        lastbit::detail::add_product(alpha, lastbit::detail::eigen_operand<a_order>(a, m, k, a_stride),
                                     lastbit::detail::eigen_operand<b_order>(b, k, n, b_stride), {c, m, n, c_step, c_stride});
    }
};

template <class Index, class Limbs, int a_order, bool a_bar, int b_order, bool b_bar, int step, int mode>
struct general_matrix_matrix_triangular_product<Index, LASTBIT_REAL, a_order, a_bar, LASTBIT_REAL, b_order, b_bar, ColMajor, step,
                                                mode, Specialized> {
    using T = LASTBIT_REAL;

    static void run(Index n, Index k, const T *a, Index a_stride, const T *b, Index b_stride, T *c, Index c_step, Index c_stride,
                    const T &alpha, level3_blocking<T, T> &) {
        lastbit::detail::update_triangle(alpha, lastbit::detail::eigen_operand<a_order>(a, n, k, a_stride),
                                         lastbit::detail::eigen_operand<b_order>(b, k, n, b_stride),
                                         lastbit::detail::eigen_triangle(mode), {c, n, n, c_step, c_stride});
    }
};

// Eigen specialises these for each side, so ours must do so too to be more specialised than Eigen's.
#define LASTBIT_ON_SIDE(side, left) \
    template <class Limbs, class Index, int mode, int a_order, bool a_bar, int b_order, bool b_bar, int step> \
    struct product_triangular_matrix_matrix<LASTBIT_REAL, Index, mode, left, a_order, a_bar, b_order, b_bar, ColMajor, step, \
                                            Specialized> \
        : lastbit::detail::eigen_triangle_product<LASTBIT_REAL, left, mode, a_order, b_order> {}; \
    template <class Limbs, class Index, int a_order, bool a_bar, int b_order, bool b_bar, int step> \
    struct product_selfadjoint_matrix<LASTBIT_REAL, Index, a_order, left, a_bar, b_order, !left, b_bar, ColMajor, step> \
        : lastbit::detail::eigen_symmetric_product<LASTBIT_REAL, left, a_order, b_order> {}; \
    template <class Limbs, class Index, int mode, bool a_bar, int order, int step> \
    struct triangular_solve_matrix<LASTBIT_REAL, Index, side, mode, a_bar, order, ColMajor, step> \
        : lastbit::detail::eigen_solve<LASTBIT_REAL, left, mode, order> {};
LASTBIT_ON_SIDE(OnTheLeft, true)
LASTBIT_ON_SIDE(OnTheRight, false)
#undef LASTBIT_ON_SIDE

// Only for operands that lie in memory. Eigen's tensors use the same kernel on expressions.
#define LASTBIT_STORED(order) const_blas_data_mapper<LASTBIT_REAL, Index, order>
#define LASTBIT_VECTOR_KERNEL(order, version) \
    general_matrix_vector_product<Index, LASTBIT_REAL, LASTBIT_STORED(order), order, a_bar, LASTBIT_REAL, \
                                  LASTBIT_STORED(x_order), x_bar, version>
#define LASTBIT_IN_ORDER(order) \
    template <class Index, class Limbs, bool a_bar, int x_order, bool x_bar> \
    struct LASTBIT_VECTOR_KERNEL(order, Specialized) \
        : lastbit::detail::eigen_vector_product<LASTBIT_REAL, order, LASTBIT_VECTOR_KERNEL(order, BuiltIn)> {};
LASTBIT_IN_ORDER(ColMajor)
LASTBIT_IN_ORDER(RowMajor)
#undef LASTBIT_IN_ORDER
#undef LASTBIT_VECTOR_KERNEL
#undef LASTBIT_STORED
#undef LASTBIT_REAL

} // namespace internal
} // namespace Eigen

#endif
