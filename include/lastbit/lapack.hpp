/// The solvers of <lastbit/lapack.h>, on a `matrix_view` or a `vector_view` in place of pointers and sizes. They need C++11.
/// Each returns the status of its C function.
///
/// - If the sizes of the views do not fit together, the status is `LASTBIT_ERROR_INVALID_ARGUMENT`.
/// - A right-hand side may be a matrix, or a vector with a positive increment.
/// - `pivots`, `tau` and the values `w` and `s` must have an increment of 1.
/// - A matrix that is stored by rows is copied, if the C function cannot take it as it is.
/// - The `adjoint()` of a complex view is refused. Use the letter 'C' of `getrs` instead.
#ifndef LASTBIT_LAPACK_HPP
#define LASTBIT_LAPACK_HPP

#include "../lastbit.hpp"
#include "lapack.h"

#include <cstdlib>
#include <cstring>

#include "macros/cxx_push.h"

namespace lastbit {
namespace detail {

// One or more right-hand sides.
template <class T> struct right_sides : matrix_view<T> {
    using matrix_view<T>::matrix_view;
    right_sides(const matrix_view<T> &b) noexcept : matrix_view<T>(b) {}
    template <class V, when<std::is_convertible<V, vector_view<T>>::value> = 0>
    right_sides(V &&b) noexcept : matrix_view<T>(as_column(b)) {}

  private:
    // A leading dimension of 0 is refused later.
    static matrix_view<T> as_column(vector_view<T> b) noexcept {
        if (b.increment == 1) return {b.data, b.size, 1};
        return matrix_view<T>(b.data, 1, b.size, b.increment > 0 ? static_cast<size_t>(b.increment) : 0).transposed();
    }
};

// The elements of a view, stored by columns. If that takes a copy, and they are not const, they are written back at the end.
template <class T> class column_major {
  public:
    explicit column_major(matrix_view<T> a) noexcept : data(a.data), leading(a.leading), source(a) {
        if (!a.by_rows) return;
        leading = a.rows ? a.rows : 1;
        if (a.leading < a.columns || a.leading == 0) status = LASTBIT_ERROR_INVALID_ARGUMENT;
        if (status != LASTBIT_OK || !a.data || a.rows == 0 || a.columns == 0) return;
        if (a.rows <= SIZE_MAX / sizeof(T) / a.columns) copy = static_cast<char *>(std::malloc(a.rows * a.columns * sizeof(T)));
        data = static_cast<T *>(static_cast<void *>(copy));
        if (!copy) status = LASTBIT_ERROR_OUT_OF_MEMORY;
        else transfer(false);
    }
    column_major(const column_major &) = delete;
    column_major &operator=(const column_major &) = delete;
    ~column_major() {
        if (copy && !std::is_const<T>::value) transfer(true);
        std::free(copy);
    }

    T *data;
    size_t leading;
    int status = LASTBIT_OK;

  private:
    void transfer(bool back) const noexcept {
        for (size_t i = 0; i < source.rows; ++i)
            for (size_t j = 0; j < source.columns; ++j) {
                void *own = copy + (i + j * leading) * sizeof(T);
                const void *original = source.data + j + i * source.leading;
                std::memcpy(back ? const_cast<void *>(original) : own, back ? own : original, sizeof(T));
            }
    }

    matrix_view<T> source;
    char *copy = nullptr;
};

// The status of call(a, lda, b, ldb) on the two matrices stored by columns, if the sizes `fit`.
template <class A, class B, class Call> int with_columns(bool fit, matrix_view<A> a, matrix_view<B> b, Call call) noexcept {
    if (!fit) return LASTBIT_ERROR_INVALID_ARGUMENT;
    const column_major<A> first(a);
    const column_major<B> second(b);
    if (first.status != LASTBIT_OK) return first.status;
    return second.status != LASTBIT_OK ? second.status : call(first.data, first.leading, second.data, second.leading);
}

// The same with call(a, lda).
template <class A, class Call> int with_columns(bool fit, matrix_view<A> a, Call call) noexcept {
    if (!fit) return LASTBIT_ERROR_INVALID_ARGUMENT;
    const column_major<A> only(a);
    return only.status != LASTBIT_OK ? only.status : call(only.data, only.leading);
}

template <class T> bool has_shape(const matrix_view<T> &a, size_t m, size_t n) { return a.rows == m && a.columns == n; }
template <class T> bool is_square(const matrix_view<T> &a, size_t n) { return has_shape(a, n, n); }
template <class T> bool is_run(const vector_view<T> &x, size_t n) { return x.size == n && x.increment == 1; }
template <class T> size_t shorter_side(const matrix_view<T> &a) { return a.rows < a.columns ? a.rows : a.columns; }

// The letter of the triangle `uplo` in the elements of `a` as they are stored.
template <class T> char stored_triangle(char uplo, const matrix_view<T> &a) {
    if (!a.by_rows) return uplo;
    return uplo == 'L' || uplo == 'l' ? 'U' : uplo == 'U' || uplo == 'u' ? 'L' : uplo;
}

// The same elements as a type `To` of the same layout. A conjugated complex view gets a leading dimension of 0, which the C
// functions refuse.
template <class To, class From> matrix_view<To> view_as(const matrix_view<From> &a) {
    const bool is_refused = a.conjugated && !std::is_base_of<To, From>::value;
    matrix_view<To> other(reinterpret_cast<To *>(a.data), a.rows, a.columns, is_refused ? 0 : a.leading);
    other.by_rows = a.by_rows;
    return other;
}

} // namespace detail

// T is the C++ type, and P the prefix of the C functions.
#define LASTBIT_LU(T, P) \
    /** Overwrites `a` with its LU factors. Step i exchanged rows i and `pivots[i]`; there are min(rows, columns) steps. */ \
    inline int getrf(matrix_view<T> a, vector_view<size_t> pivots) noexcept { \
        const auto call = [&](P##_t *x, size_t lda) { return P##_getrf(a.rows, a.columns, x, lda, pivots.data); }; \
        return detail::with_columns(detail::is_run(pivots, detail::shorter_side(a)), detail::view_as<P##_t>(a), call); \
    } \
    /** Overwrites `b` with the solution of op(A) X = b, from the factors of `getrf`. `trans` is 'N', 'T' or 'C'. */ \
    inline int getrs(char trans, matrix_view<const T> a, vector_view<const size_t> pivots, detail::right_sides<T> b) noexcept { \
        const auto call = [&](const P##_t *x, size_t lda, P##_t *y, size_t ldb) { \
            return P##_getrs(trans, b.rows, b.columns, x, lda, pivots.data, y, ldb); \
        }; \
        const bool fit = detail::is_square(a, b.rows) && detail::is_run(pivots, b.rows); \
        return detail::with_columns(fit, detail::view_as<const P##_t>(a), detail::view_as<P##_t>(b), call); \
    } \
    /** Solves `a X = b`. X replaces `b`, and `a` and `pivots` get the LU factors, as from `getrf`. */ \
    inline int gesv(matrix_view<T> a, vector_view<size_t> pivots, detail::right_sides<T> b) noexcept { \
        const auto call = [&](P##_t *x, size_t lda, P##_t *y, size_t ldb) { \
            return P##_gesv(b.rows, b.columns, x, lda, pivots.data, y, ldb); \
        }; \
        const bool fit = detail::is_square(a, b.rows) && detail::is_run(pivots, b.rows); \
        return detail::with_columns(fit, detail::view_as<P##_t>(a), detail::view_as<P##_t>(b), call); \
    }

#define LASTBIT_TRIANGLES(T) \
    /** Solves `a X = alpha b` (`side` 'L') or `X a = alpha b` ('R') for a triangular `a`. X replaces `b`. */ \
    inline int trsm(char side, char uplo, char diag, const T &alpha, matrix_view<const T> a, detail::right_sides<T> b) noexcept { \
        const auto call = [&](T *y, size_t ldb) { \
            return T##_trsm(side, detail::stored_triangle(uplo, a), detail::trans(a), diag, b.rows, b.columns, alpha, a.data, \
                            a.leading, y, ldb); \
        }; \
        return detail::with_columns(detail::is_square(a, side == 'L' || side == 'l' ? b.rows : b.columns), b, call); \
    } \
    /** c = alpha a a^T + beta c, in the lower (`uplo` 'L') or the upper ('U') triangle of c. */ \
    inline int syrk(char uplo, const T &alpha, matrix_view<const T> a, const T &beta, matrix_view<T> c) noexcept { \
        if (!detail::is_square(c, a.rows)) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        return T##_syrk(detail::stored_triangle(uplo, c), detail::trans(a), a.rows, a.columns, alpha, a.data, a.leading, beta, \
                        c.data, c.leading); \
    } \
    /** Overwrites the lower (`uplo` 'L') or the upper ('U') triangle of `a` with its Cholesky factor. */ \
    inline int potrf(char uplo, matrix_view<T> a) noexcept { \
        if (a.rows != a.columns) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        return T##_potrf(detail::stored_triangle(uplo, a), a.rows, a.data, a.leading); \
    } \
    /** Overwrites `b` with the solution of A X = b, where `a` holds the Cholesky factor of A from `potrf`. */ \
    inline int potrs(char uplo, matrix_view<const T> a, detail::right_sides<T> b) noexcept { \
        return detail::with_columns(detail::is_square(a, b.rows), b, [&](T *y, size_t ldb) { \
            return T##_potrs(detail::stored_triangle(uplo, a), b.rows, b.columns, a.data, a.leading, y, ldb); \
        }); \
    } \
    /** Solves `a X = b` for a symmetric positive definite `a`. X replaces `b`, and `a` gets the factor, as from `potrf`. */ \
    inline int posv(char uplo, matrix_view<T> a, detail::right_sides<T> b) noexcept { \
        return detail::with_columns(detail::is_square(a, b.rows), b, [&](T *y, size_t ldb) { \
            return T##_posv(detail::stored_triangle(uplo, a), b.rows, b.columns, a.data, a.leading, y, ldb); \
        }); \
    }

#define LASTBIT_ORTHOGONAL(T) \
    /** Overwrites `a` with its QR factors: R above, and the reflectors of Q below and in `tau`. */ \
    inline int geqrf(matrix_view<T> a, vector_view<T> tau) noexcept { \
        const auto call = [&](T *x, size_t lda) { return T##_geqrf(a.rows, a.columns, x, lda, tau.data); }; \
        return detail::with_columns(detail::is_run(tau, detail::shorter_side(a)), a, call); \
    } \
    /** Multiplies c by the Q from `geqrf` (`trans` 'N') or its transpose ('T'), on the left (`side` 'L') or right ('R'). */ \
    inline int ormqr(char side, char trans, matrix_view<const T> a, vector_view<const T> tau, \
                     detail::right_sides<T> c) noexcept { \
        const auto call = [&](const T *x, size_t lda, T *y, size_t ldc) { \
            return T##_ormqr(side, trans, c.rows, c.columns, tau.size, x, lda, tau.data, y, ldc); \
        }; \
        const size_t order = side == 'L' || side == 'l' ? c.rows : c.columns; \
        return detail::with_columns(a.rows == order && tau.size <= a.columns && tau.increment == 1, a, c, call); \
    } \
    /** Replaces the factors that `geqrf` left in `a` by the first columns of Q. */ \
    inline int orgqr(matrix_view<T> a, vector_view<const T> tau) noexcept { \
        const auto call = [&](T *x, size_t lda) { return T##_orgqr(a.rows, a.columns, tau.size, x, lda, tau.data); }; \
        return detail::with_columns(tau.increment == 1, a, call); \
    } \
    /** Solves `a X = b` by least squares, or with the least norm if `a` is wide. X replaces the first rows of `b`. */ \
    inline int gels(matrix_view<T> a, detail::right_sides<T> b) noexcept { \
        const auto call = [&](T *x, size_t lda, T *y, size_t ldb) { \
            return T##_gels(a.rows, a.columns, b.columns, x, lda, y, ldb); \
        }; \
        return detail::with_columns(b.rows == (a.rows < a.columns ? a.columns : a.rows), a, b, call); \
    } \
    /** Writes the eigenvalues of the symmetric `a` to `w`, ascending. If `jobz` is 'V', the eigenvectors replace `a`. */ \
    inline int syev(char jobz, char uplo, matrix_view<T> a, vector_view<T> w) noexcept { \
        const auto call = [&](T *x, size_t lda) { return T##_syev(jobz, uplo, w.size, x, lda, w.data); }; \
        return detail::with_columns(detail::is_square(a, w.size) && w.increment == 1, a, call); \
    } \
    /* The const_cast is safe: the C function does not write to `a`. */ \
    /** The singular value decomposition `a = u diag(s) vt`. A `u` or `vt` without data is not computed. */ \
    inline int gesvd(matrix_view<const T> a, vector_view<T> s, matrix_view<T> u = {nullptr, 0, 0}, \
                     matrix_view<T> vt = {nullptr, 0, 0}) noexcept { \
        if (a.by_rows) return gesvd(a.transposed(), s, vt.transposed(), u.transposed()); \
        const auto call = [&](T *x, size_t ldu, T *y, size_t ldvt) { \
            return T##_gesvd(a.rows, a.columns, const_cast<T *>(a.data), a.leading, s.data, x, ldu, y, ldvt); \
        }; \
        const size_t k = detail::shorter_side(a); \
        const bool fit = (!u.data || detail::has_shape(u, a.rows, k)) && (!vt.data || detail::has_shape(vt, k, a.columns)); \
        return detail::with_columns(fit && detail::is_run(s, k), u, vt, call); \
    }

#define LASTBIT_LAPACK(T) LASTBIT_LU(T, T) LASTBIT_LU(std::complex<T>, T##c) LASTBIT_TRIANGLES(T) LASTBIT_ORTHOGONAL(T)
LASTBIT_LAPACK(dd)
LASTBIT_LAPACK(qd)
LASTBIT_LAPACK(q50)
#undef LASTBIT_LAPACK
#undef LASTBIT_ORTHOGONAL
#undef LASTBIT_TRIANGLES
#undef LASTBIT_LU

/// Overwrites `b` with intervals that contain the solution of `a X = b`, for all members of `a` and `b`. After a failure
/// nothing has changed.
inline int gesv(matrix_view<const interval> a, detail::right_sides<interval> b) noexcept {
    const auto call = [&](const interval *x, size_t lda, interval *y, size_t ldb) {
        return ddi_gesv(b.rows, b.columns, x, lda, y, ldb);
    };
    return detail::with_columns(detail::is_square(a, b.rows), a, b, call);
}

} // namespace lastbit

#include "macros/cxx_pop.h"

#endif
