/// Linear algebra and exact sums on views of the caller's arrays. <lastbit/blas.h> and <lastbit/exact.h> state the error
/// bounds.
///
/// A function that returns an `int` returns a status. If the sizes do not fit together, that status is
/// `LASTBIT_ERROR_INVALID_ARGUMENT`, and a function that returns a number gives NaN.
#ifndef LASTBIT_CXX_LINALG_HPP
#define LASTBIT_CXX_LINALG_HPP

#include "limits.hpp"

#include <array>
#include <vector>

namespace lastbit {
namespace detail {

template <class From, class To>
using when_viewable = when<std::is_same<From, To>::value || std::is_same<const From, To>::value>;

} // namespace detail

/// A vector in the caller's memory. A `std::vector`, a `std::array` or a C array converts to it.
///
/// For any other container, pass `{pointer, size}`: its `data()` and `size()` do not show that the elements are adjacent.
template <class T> struct vector_view {
    /// The type of an element, without `const`.
    using value_type = typename std::remove_const<T>::type;

    /// A view of `count` elements that lie `step` apart. As in BLAS, `first` is the lowest address, so a negative step
    /// starts at the far end.
    vector_view(T *first, size_t count, ptrdiff_t step = 1) noexcept : data(first), size(count), increment(step) {}

    /// A view of all the elements of `x`.
    template <class U, detail::when_viewable<U, T> = 0>
    vector_view(const vector_view<U> &x) noexcept : vector_view(x.data, x.size, x.increment) {}
    template <class U, size_t n, detail::when_viewable<U, T> = 0> vector_view(U (&x)[n]) noexcept : vector_view(x, n) {}
    template <size_t n> vector_view(std::array<value_type, n> &x) noexcept : vector_view(x.data(), n) {}
    template <class U, size_t n, detail::when_viewable<const U, T> = 0>
    vector_view(const std::array<U, n> &x) noexcept : vector_view(x.data(), n) {}
    template <class A> vector_view(std::vector<value_type, A> &x) noexcept : vector_view(x.data(), x.size()) {}
    template <class U, class A, detail::when_viewable<const U, T> = 0>
    vector_view(const std::vector<U, A> &x) noexcept : vector_view(x.data(), x.size()) {}

    /// The lowest address of an element.
    T *data;
    /// The number of elements.
    size_t size;
    /// The distance from one element to the next, counted in elements.
    ptrdiff_t increment;
};

/// A matrix in the caller's memory, stored by columns. For one that is stored by rows, write
/// `matrix_view<T>(data, columns, rows).transposed()`.
template <class T> struct matrix_view {
    /// A view of `m` rows and `n` columns, with no gap between the columns.
    matrix_view(T *first, size_t m, size_t n) noexcept : matrix_view(first, m, n, m ? m : 1) {}
    /// A view of `m` rows and `n` columns, which start `step` elements apart.
    matrix_view(T *first, size_t m, size_t n, size_t step) noexcept : data(first), rows(m), columns(n), leading(step) {}

    /// A view of the same elements as `a`, which may add `const`.
    template <class U, detail::when_viewable<U, T> = 0>
    matrix_view(const matrix_view<U> &a) noexcept
        : data(a.data), rows(a.rows), columns(a.columns), leading(a.leading), by_rows(a.by_rows), conjugated(a.conjugated) {}

    /// A view of the transpose. No element is moved.
    matrix_view transposed() const noexcept {
        matrix_view other(data, columns, rows, leading);
        other.by_rows = !by_rows;
        other.conjugated = conjugated;
        return other;
    }

    /// A view of the conjugate transpose. No element is moved or changed.
    matrix_view adjoint() const noexcept {
        matrix_view other = transposed();
        other.conjugated = !conjugated;
        return other;
    }

    /// The address of element (0, 0).
    T *data;
    /// The shape is `rows` by `columns`, and the stored columns (or rows) start `leading` elements apart.
    size_t rows, columns, leading;
    /// `transposed()` toggles `by_rows`, and `adjoint()` toggles `conjugated` as well.
    bool by_rows = false, conjugated = false;
};

namespace detail {

template <class T> char trans(const matrix_view<T> &a) { return a.by_rows ? 'T' : 'N'; }
template <class T> matrix_view<T> stored(const matrix_view<T> &a) { return a.by_rows ? a.transposed() : a; }

} // namespace detail

#define LASTBIT_BLAS(T) \
    /** The sum of the elements of x. */ \
    inline T sum(vector_view<const T> x) noexcept { return T##_sum(x.size, x.data, x.increment); } \
    /** The Euclidean norm of x. Nothing overflows or underflows on the way. */ \
    inline T nrm2(vector_view<const T> x) noexcept { return T##_nrm2(x.size, x.data, x.increment); } \
    /** The dot product of x and y. */ \
    inline T dot(vector_view<const T> x, vector_view<const T> y) noexcept { \
        if (x.size != y.size) return std::numeric_limits<T>::quiet_NaN(); \
        return T##_dot(x.size, x.data, x.increment, y.data, y.increment); \
    } \
    /** x = alpha x. */ \
    inline int scal(const T &alpha, vector_view<T> x) noexcept { return T##_scal(x.size, alpha, x.data, x.increment); } \
    /** y = y + alpha x. */ \
    inline int axpy(const T &alpha, vector_view<const T> x, vector_view<T> y) noexcept { \
        if (x.size != y.size) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        return T##_axpy(x.size, alpha, x.data, x.increment, y.data, y.increment); \
    } \
    /** The matrix-vector product y = alpha a x + beta y. As in BLAS, y is left alone if `a` has no columns. */ \
    inline int gemv(const T &alpha, matrix_view<const T> a, vector_view<const T> x, const T &beta, \
                    vector_view<T> y) noexcept { \
        if (a.rows != y.size || a.columns != x.size) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        return T##_gemv(detail::trans(a), detail::stored(a).rows, detail::stored(a).columns, alpha, a.data, a.leading, \
                        x.data, x.increment, beta, y.data, y.increment); \
    } \
    /** Matrix multiplication: c = alpha a b + beta c. Any of the three may be `transposed()`. */ \
    inline int gemm(const T &alpha, matrix_view<const T> a, matrix_view<const T> b, const T &beta, \
                    matrix_view<T> c) noexcept { \
        if (a.rows != c.rows || a.columns != b.rows || b.columns != c.columns) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        if (c.by_rows) return gemm(alpha, b.transposed(), a.transposed(), beta, c.transposed()); \
        return T##_gemm(detail::trans(a), detail::trans(b), c.rows, c.columns, a.columns, alpha, a.data, a.leading, \
                        b.data, b.leading, beta, c.data, c.leading); \
    }
LASTBIT_BLAS(dd)
LASTBIT_BLAS(qd)
LASTBIT_BLAS(q50)
#undef LASTBIT_BLAS

/// The dot product of two vectors of doubles, accumulated in dd.
inline dd dot(vector_view<const double> x, vector_view<const double> y) noexcept {
    if (x.size != y.size) return std::numeric_limits<dd>::quiet_NaN();
    return dd_dot_d(x.size, x.data, x.increment, y.data, y.increment);
}

/// The residual r = b - a x of doubles, accumulated in dd.
inline int residual(matrix_view<const double> a, vector_view<const double> x, vector_view<const double> b,
                    vector_view<dd> r) noexcept {
    if (a.columns != x.size || a.rows != b.size || a.rows != r.size) return LASTBIT_ERROR_INVALID_ARGUMENT;
    return dd_residual_d(detail::trans(a), detail::stored(a).rows, detail::stored(a).columns, a.data, a.leading, x.data,
                         x.increment, b.data, b.increment, r.data, r.increment);
}

/// An exact sum of doubles and of their products. It derives from `exact_accumulator_t` and adds no data.
///
/// An addition returns a status. If a term is infinite or NaN, that is `LASTBIT_ERROR_NOT_FINITE`, and nothing is added.
class accumulator : public exact_accumulator_t {
  public:
    /// An empty sum, which is zero.
    accumulator() noexcept : exact_accumulator_t() {}
    /// A copy of a sum that the C functions made.
    accumulator(const exact_accumulator_t &bytes) noexcept : exact_accumulator_t(bytes) {}

    /// Adds `x`, and returns a status.
    int add(double x) noexcept { return exact_add(this, x); }
    /// Adds the exact product `x * y`, and returns a status.
    int add_product(double x, double y) noexcept { return exact_add_product(this, x, y); }
    /// Adds the `n` doubles at `x`, and returns a status.
    int add(const double *x, size_t n) noexcept { return exact_add_array(this, n, x); }
    /// Adds the `n` exact products `x[i] * y[i]`, and returns a status.
    int add_products(const double *x, const double *y, size_t n) noexcept { return exact_add_dot(this, n, x, y); }

    /// Adds two sums, exactly.
    accumulator &operator+=(const accumulator &other) noexcept {
        exact_merge(this, &other);
        return *this;
    }
    friend accumulator operator+(accumulator x, const accumulator &y) noexcept { return x += y; }

    /// Compares the exact values of two sums.
    friend bool operator==(const accumulator &x, const accumulator &y) noexcept {
        return std::memcmp(x.words, y.words, sizeof x.words) == 0;
    }
    friend bool operator!=(const accumulator &x, const accumulator &y) noexcept { return !(x == y); }

    /// The sum as a `T`, which is double, dd, qd or q50, correctly rounded. `rounding` is a `LASTBIT_ROUND_*` constant,
    /// and any other value gives NaN. A sum that is too large gives an infinity, or the largest finite value of its sign if
    /// `rounding` is toward zero for that sign.
    template <class T> T to(int rounding = LASTBIT_ROUND_NEAREST) const noexcept {
        T value = std::numeric_limits<T>::quiet_NaN();
        if (read(rounding, &value) != LASTBIT_ERROR_OVERFLOW) return value;
        const bool negative = words[sizeof words / sizeof *words - 1] >> 63 != 0;
        return negative ? -std::numeric_limits<T>::infinity() : std::numeric_limits<T>::infinity();
    }

    /// Sets `terms` to the sum as an expansion, smallest term first, and returns a status. After an error `terms` is
    /// unchanged.
    int to_expansion(std::vector<double> &terms) const {
        double out[LASTBIT_EXPANSION_MAX_TERMS];
        size_t length = 0;
        const int status = exact_to_expansion(this, out, LASTBIT_EXPANSION_MAX_TERMS, &length);
        if (status == LASTBIT_OK) terms.assign(out, out + length);
        return status;
    }

  private:
    int read(int rounding, double *out) const noexcept { return exact_to_double(this, rounding, out); }
    int read(int rounding, dd_t *out) const noexcept { return exact_to_dd(this, rounding, out); }
    int read(int rounding, qd_t *out) const noexcept { return exact_to_qd(this, rounding, out); }
    int read(int rounding, q50_t *out) const noexcept { return exact_to_q50(this, rounding, out); }
};

// The C forms, which take a length and pointers, stay visible beside the overloads below.
using ::exact_dot;
using ::exact_sum;

/// The sum of the elements of x, correctly rounded to nearest.
template <class A> inline double exact_sum(const std::vector<double, A> &x) noexcept { return exact_sum(x.size(), x.data()); }

/// The dot product of x and y, correctly rounded to nearest. NaN if their sizes differ.
template <class A> inline double exact_dot(const std::vector<double, A> &x, const std::vector<double, A> &y) noexcept {
    return x.size() == y.size() ? exact_dot(x.size(), x.data(), y.data()) : std::numeric_limits<double>::quiet_NaN();
}

/// Lets large operations in the whole process use `count` threads, and returns a status. 0 means one for each CPU.
/// No result depends on the number of threads.
inline int set_threads(size_t count) noexcept { return lastbit_set_threads(count); }
/// The number of threads that a large operation uses.
inline size_t threads() noexcept { return lastbit_threads(); }

} // namespace lastbit

#endif
