/// The functions also take views of `std::complex` elements. <lastbit/complex.h> states their error bounds. A complex factor
/// may be `a.adjoint()`, unless the result is `transposed()`: BLAS cannot conjugate without transposing.
#ifndef LASTBIT_CXX_COMPLEX_LINALG_HPP
#define LASTBIT_CXX_COMPLEX_LINALG_HPP

#include "complex.hpp"
#include "linalg.hpp"

namespace lastbit {
namespace detail {

// The elements as C structs.
template <class Limbs> const typename complex_format<Limbs>::type *structs(const std::complex<basic_real<Limbs>> *z) {
    return reinterpret_cast<const typename complex_format<Limbs>::type *>(z);
}
template <class Limbs> typename complex_format<Limbs>::type *structs(std::complex<basic_real<Limbs>> *z) {
    return reinterpret_cast<typename complex_format<Limbs>::type *>(z);
}

// BLAS has no letter for conjugating without transposing, so the library refuses that.
template <class T> char complex_trans(const matrix_view<T> &a) { return !a.conjugated ? trans(a) : a.by_rows ? 'C' : '?'; }

} // namespace detail

// They are templates so that a program's own functions of these names win.
#define LASTBIT_DOT(T, name) \
    template <class = void> \
    std::complex<T> name(vector_view<const std::complex<T>> x, vector_view<const std::complex<T>> y) noexcept { \
        if (x.size != y.size) return {std::numeric_limits<T>::quiet_NaN(), std::numeric_limits<T>::quiet_NaN()}; \
        return T##c_##name(x.size, detail::structs(x.data), x.increment, detail::structs(y.data), y.increment); \
    }
#define LASTBIT_BLAS(T) \
    /** The sum of `x[i] * y[i]`, with nothing conjugated. */ \
    LASTBIT_DOT(T, dot) \
    /** The sum of `conj(x[i]) * y[i]`. */ \
    LASTBIT_DOT(T, dotc) \
    /** x = alpha x. */ \
    template <class = void> int scal(detail::mixed<T> alpha, vector_view<std::complex<T>> x) noexcept { \
        return T##c_scal(x.size, alpha.value(), detail::structs(x.data), x.increment); \
    } \
    /** y = y + alpha x. */ \
    template <class = void> \
    int axpy(detail::mixed<T> alpha, vector_view<const std::complex<T>> x, vector_view<std::complex<T>> y) noexcept { \
        if (x.size != y.size) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        return T##c_axpy(x.size, alpha.value(), detail::structs(x.data), x.increment, detail::structs(y.data), y.increment); \
    } \
    /** The matrix-vector product y = alpha a x + beta y. As in BLAS, y is left alone if `a` has no columns. */ \
    template <class = void> \
    int gemv(detail::mixed<T> alpha, matrix_view<const std::complex<T>> a, vector_view<const std::complex<T>> x, \
             detail::mixed<T> beta, vector_view<std::complex<T>> y) noexcept { \
        if (a.rows != y.size || a.columns != x.size) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        return T##c_gemv(detail::complex_trans(a), detail::stored(a).rows, detail::stored(a).columns, alpha.value(), \
                         detail::structs(a.data), a.leading, detail::structs(x.data), x.increment, beta.value(), \
                         detail::structs(y.data), y.increment); \
    } \
    /** Matrix multiplication: c = alpha a b + beta c. */ \
    template <class = void> \
    int gemm(detail::mixed<T> alpha, matrix_view<const std::complex<T>> a, matrix_view<const std::complex<T>> b, \
             detail::mixed<T> beta, matrix_view<std::complex<T>> c) noexcept { \
        if (a.rows != c.rows || a.columns != b.rows || b.columns != c.columns) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        if (c.conjugated) return LASTBIT_ERROR_INVALID_ARGUMENT; \
        if (c.by_rows) return gemm<>(alpha, b.transposed(), a.transposed(), beta, c.transposed()); \
        return T##c_gemm(detail::complex_trans(a), detail::complex_trans(b), c.rows, c.columns, a.columns, alpha.value(), \
                         detail::structs(a.data), a.leading, detail::structs(b.data), b.leading, beta.value(), \
                         detail::structs(c.data), c.leading); \
    }
LASTBIT_BLAS(dd)
LASTBIT_BLAS(qd)
LASTBIT_BLAS(q50)
#undef LASTBIT_BLAS
#undef LASTBIT_DOT

} // namespace lastbit

#endif
