// The products and triangular solves that Eigen needs, in terms of the library's gemm. A part of <lastbit/eigen.hpp>.
//
// Each one halves its triangle, gives the rectangle beside the diagonal to gemm, and repeats on the two halves. So nearly
// all of the work is in large products.
#ifndef LASTBIT_EIGEN_PRODUCTS_HPP
#define LASTBIT_EIGEN_PRODUCTS_HPP

#include "../cxx/linalg.hpp"

// For a function with a matrix on its stack, so that a recursive caller does not have one in every frame.
#ifdef __GNUC__
#define LASTBIT_OUT_OF_LINE __attribute__((__noinline__))
#elif defined(_MSC_VER)
#define LASTBIT_OUT_OF_LINE __declspec(noinline)
#else
#define LASTBIT_OUT_OF_LINE
#endif

namespace lastbit {
namespace detail {

// A matrix with any two strides, even zero or negative ones.
template <class T> struct strided {
    T *data;
    ptrdiff_t rows, columns, row_step, column_step;

    T &operator()(ptrdiff_t i, ptrdiff_t j) const { return data[i * row_step + j * column_step]; }
    strided<const T> read_only() const { return {data, rows, columns, row_step, column_step}; }
    strided transposed() const { return {data, columns, rows, column_step, row_step}; }
    strided block(ptrdiff_t i, ptrdiff_t j, ptrdiff_t m, ptrdiff_t n) const {
        return {m > 0 && n > 0 ? &(*this)(i, j) : data, m, n, row_step, column_step};
    }
    strided some_rows(ptrdiff_t i, ptrdiff_t m) const { return block(i, 0, m, columns); }
    strided some_columns(ptrdiff_t j, ptrdiff_t n) const { return block(0, j, rows, n); }

    bool is_by_columns() const { return (row_step == 1 || rows == 1) && (column_step >= rows || columns == 1); }
    bool suits_blas() const { return is_by_columns() || transposed().is_by_columns(); }

    // Needs suits_blas(), and at least one element.
    matrix_view<T> view() const {
        if (!is_by_columns()) return transposed().view().transposed();
        return {data, static_cast<size_t>(rows), static_cast<size_t>(columns),
                static_cast<size_t>(columns == 1 ? rows : column_step)};
    }
};

template <class T> strided<T> by_columns(T *data, ptrdiff_t rows, ptrdiff_t columns) { return {data, rows, columns, 1, rows}; }

template <class From, class To> void copy_elements(const strided<From> &from, const strided<To> &to) {
    for (ptrdiff_t j = 0; j < to.columns; ++j)
        for (ptrdiff_t i = 0; i < to.rows; ++i) to(i, j) = from(i, j);
}

// `a` itself if the library can take its strides, or else a copy in `room`.
template <class T, class Element> strided<T> for_blas(const strided<T> &a, std::vector<Element> &room) {
    if (a.suits_blas()) return a;
    room.resize(static_cast<size_t>(a.rows * a.columns));
    copy_elements(a, by_columns(room.data(), a.rows, a.columns));
    return by_columns<T>(room.data(), a.rows, a.columns);
}

// c += alpha a b.
template <class T> void add_product(const T &alpha, const strided<const T> &a, const strided<const T> &b, const strided<T> &c) {
    if (c.rows <= 0 || c.columns <= 0 || a.columns <= 0) return;
    std::vector<T> a_room, b_room, c_room;
    const strided<T> sum = for_blas(c, c_room);
    lastbit::gemm(alpha, for_blas(a, a_room).view(), for_blas(b, b_room).view(), T(1), sum.view());
    if (sum.data != c.data) copy_elements(sum, c);
}

// What a stored triangle stands for.
struct triangle {
    enum diagonal_kind { stored_diagonal, unit_diagonal, zero_diagonal };

    bool lower;
    diagonal_kind diagonal;
    // Whether the other triangle is the mirror image of this one. Otherwise it is zero.
    bool symmetric;

    triangle transposed() const { return {!lower, diagonal, symmetric}; }
    bool holds(ptrdiff_t i, ptrdiff_t j) const { return i == j ? diagonal == stored_diagonal : (i > j) == lower; }
};

// A triangle of some order, cut in two. The rectangle between the halves has the rows of `later` and the columns of
// `earlier`, which is the half that substitution solves first.
struct halves {
    struct range {
        ptrdiff_t start, size;
    } earlier, later;

    halves(ptrdiff_t order, bool lower) {
        // A multiple of the widest vector.
        const ptrdiff_t cut = (order + 15) / 16 * 8;
        const range top = {0, cut}, bottom = {cut, order - cut};
        earlier = lower ? top : bottom;
        later = lower ? bottom : top;
    }
};

template <class T> strided<T> part(const strided<T> &a, halves::range rows) { return a.some_rows(rows.start, rows.size); }

template <class T> strided<T> part(const strided<T> &a, halves::range rows, halves::range columns) {
    return a.block(rows.start, columns.start, rows.size, columns.size);
}

// Up to this order a triangle is multiplied as a square.
constexpr ptrdiff_t square_order = 24;

template <class T>
LASTBIT_OUT_OF_LINE void add_product_as_square(const T &alpha, triangle shape, const strided<const T> &a,
                                             const strided<const T> &b, const strided<T> &c) {
    T room[square_order * square_order];
    const strided<T> whole = by_columns(room, a.rows, a.rows);
    const T zero = 0, diagonal = shape.diagonal == triangle::unit_diagonal ? 1 : 0;
    for (ptrdiff_t j = 0; j < a.rows; ++j)
        for (ptrdiff_t i = 0; i < a.rows; ++i)
            whole(i, j) = shape.holds(i, j) ? a(i, j) : i == j ? diagonal : shape.symmetric ? a(j, i) : zero;
    add_product(alpha, whole.read_only(), b, c);
}

// c += alpha a b, where `a` is read only within its triangle. Unless it is symmetric it need not be square.
template <class T>
void add_triangle_product(const T &alpha, triangle shape, const strided<const T> &a, const strided<const T> &b,
                          const strided<T> &c) {
    const ptrdiff_t order = a.rows < a.columns ? a.rows : a.columns;
    if (a.rows != a.columns) {
        const halves::range square = {0, order}, below = {order, a.rows - order}, beside = {order, a.columns - order};
        add_triangle_product(alpha, shape, part(a, square, square), part(b, square), part(c, square));
        if (shape.lower) add_product(alpha, part(a, below, square), part(b, square), part(c, below));
        else add_product(alpha, part(a, square, beside), part(b, beside), part(c, square));
    } else if (order <= square_order) {
        add_product_as_square(alpha, shape, a, b, c);
    } else {
        const halves cut(order, shape.lower);
        const strided<const T> between = part(a, cut.later, cut.earlier);
        add_product(alpha, between, part(b, cut.earlier), part(c, cut.later));
        if (shape.symmetric) add_product(alpha, between.transposed(), part(b, cut.later), part(c, cut.earlier));
        for (const halves::range &half : {cut.earlier, cut.later})
            add_triangle_product(alpha, shape, part(a, half, half), part(b, half), part(c, half));
    }
}

template <class T>
LASTBIT_OUT_OF_LINE void update_as_square(const T &alpha, const strided<const T> &a, const strided<const T> &b, triangle shape,
                                        const strided<T> &c) {
    T room[square_order * square_order];
    const strided<T> whole = by_columns(room, c.rows, c.rows);
    for (ptrdiff_t j = 0; j < c.rows; ++j)
        for (ptrdiff_t i = 0; i < c.rows; ++i) whole(i, j) = shape.holds(i, j) ? c(i, j) : T();
    add_product(alpha, a, b, whole);
    for (ptrdiff_t j = 0; j < c.rows; ++j)
        for (ptrdiff_t i = 0; i < c.rows; ++i)
            if (shape.holds(i, j)) c(i, j) = whole(i, j);
}

// c += alpha a b, within one triangle of the square `c`.
template <class T>
void update_triangle(const T &alpha, const strided<const T> &a, const strided<const T> &b, triangle shape, const strided<T> &c) {
    if (c.rows <= square_order) return update_as_square(alpha, a, b, shape, c);
    const halves cut(c.rows, shape.lower);
    add_product(alpha, part(a, cut.later), b.some_columns(cut.earlier.start, cut.earlier.size), part(c, cut.later, cut.earlier));
    for (const halves::range &half : {cut.earlier, cut.later})
        update_triangle(alpha, part(a, half), b.some_columns(half.start, half.size), shape, part(c, half, half));
}

// Up to this order a triangle is solved by substitution, for so many columns at a time.
constexpr ptrdiff_t substitution_order = 8, substitution_columns = 128;
// A shorter row fills no vector, and is not worth a call.
constexpr ptrdiff_t least_row = 8;

template <class T> void scale_row(const T &alpha, T *x, ptrdiff_t n) {
    if (n >= least_row) lastbit::scal(alpha, vector_view<T>(x, static_cast<size_t>(n)));
    else for (ptrdiff_t k = 0; k < n; ++k) x[k] *= alpha;
}

template <class T> void subtract_row(const T &alpha, const T *x, T *y, ptrdiff_t n) {
    if (n >= least_row) lastbit::axpy(-alpha, vector_view<const T>(x, static_cast<size_t>(n)), {y, static_cast<size_t>(n)});
    else for (ptrdiff_t k = 0; k < n; ++k) y[k] -= alpha * x[k];
}

// Solves a small triangular system by substitution, on a copy whose rows are contiguous.
template <class T> LASTBIT_OUT_OF_LINE void substitute(triangle shape, const strided<const T> &a, const strided<T> &b) {
    T room[substitution_order * substitution_columns];
    const strided<T> x = by_columns(room, b.columns, b.rows).transposed();
    copy_elements(b, x);
    for (ptrdiff_t step = 0; step < a.rows; ++step) {
        const ptrdiff_t j = shape.lower ? step : a.rows - 1 - step;
        if (shape.diagonal != triangle::unit_diagonal) scale_row(1 / a(j, j), &x(j, 0), x.columns);
        for (ptrdiff_t i = 0; i < a.rows; ++i)
            if (i != j && shape.holds(i, j)) subtract_row(a(i, j), &x(j, 0), &x(i, 0), x.columns);
    }
    copy_elements(x, b);
}

// Replaces b by the x of a x = b, where the square `a` is read only within its triangle.
template <class T> void solve_triangle(triangle shape, const strided<const T> &a, const strided<T> &b) {
    if (a.rows <= substitution_order) {
        for (ptrdiff_t j = 0; j < b.columns; j += substitution_columns)
            substitute(shape, a, b.some_columns(j, b.columns - j < substitution_columns ? b.columns - j : substitution_columns));
        return;
    }
    const halves cut(a.rows, shape.lower);
    solve_triangle(shape, part(a, cut.earlier, cut.earlier), part(b, cut.earlier));
    add_product(T(-1), part(a, cut.later, cut.earlier), part(b, cut.earlier).read_only(), part(b, cut.later));
    solve_triangle(shape, part(a, cut.later, cut.later), part(b, cut.later));
}

} // namespace detail
} // namespace lastbit

#undef LASTBIT_OUT_OF_LINE

#endif
