// The parameter types of functions that must give way to a program's own.
//
// A program may have a `lerp` or a `nextafter` for our types, as a plain function or as a template. Ours is a template
// whose every argument needs a user-defined conversion, which makes it the last choice of overload resolution.
#ifndef LASTBIT_CXX_OPERAND_HPP
#define LASTBIT_CXX_OPERAND_HPP

#include "builtin.hpp"

namespace lastbit {
namespace detail {

template <class T, bool takes_own, bool takes_narrower> struct basic_operand {
    template <class U, when<(std::is_convertible<const U *, const T *>::value ? takes_own : takes_narrower) &&
                            std::is_convertible<const U &, T>::value> = 0>
    basic_operand(const U &x) noexcept : value(static_cast<T>(x)) {}

    T value;
};

// `own` accepts a T, `narrower` any other type that converts to T, and `operand` both.
template <class T> using own = basic_operand<T, true, false>;
template <class T> using narrower = basic_operand<T, false, true>;
template <class T> using operand = basic_operand<T, true, true>;

} // namespace detail
} // namespace lastbit

#endif
