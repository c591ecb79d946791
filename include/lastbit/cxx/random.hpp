/// The continuous distributions of `<random>` are specialised for dd, qd and q50, except the two piecewise ones. Include
/// `<random>` before or after <lastbit.hpp>. A generator gives the same draws with every standard library.

// The standard libraries' own code refuses any type but their three, so the class templates are specialised.
#ifndef LASTBIT_CXX_RANDOM_HPP
#define LASTBIT_CXX_RANDOM_HPP

#include "random/distribution.hpp"
#include "random/laws.hpp"

// <random> takes long to compile, and a program that draws numbers includes it itself. So where we know how the standard
// library declares them, the names are enough.
#if defined(__GLIBCXX__) && !_GLIBCXX_INLINE_VERSION
namespace std {
class random_device;
template <class U, U, U, U> class linear_congruential_engine;
template <class U, size_t, size_t, size_t, size_t, U, size_t, U, size_t, U, size_t, U, size_t, U> class mersenne_twister_engine;
template <class, size_t, size_t, size_t> class subtract_with_carry_engine;
template <class, size_t, size_t> class discard_block_engine;
template <class, size_t, class> class independent_bits_engine;
template <class, size_t> class shuffle_order_engine;
} // namespace std
#define LASTBIT_DECLARE(name) template <class> class name;
#else
#include <random>
#define LASTBIT_DECLARE(name)
#endif

namespace lastbit {
namespace detail {

template <class T, class> using first_of = T;

// Real<Limbs> if that is basic_real<Limbs>, and otherwise no type. A specialisation for this is less specialised than a
// program's own for basic_real<Limbs>, so it neither redefines that nor is preferred to it.
template <template <class> class Real, class Limbs> using if_real = first_of<Real<Limbs>, when<is_real<Real<Limbs>>::value>>;

} // namespace detail
} // namespace lastbit

namespace std {

#define LASTBIT_DISTRIBUTION(name, law) \
    LASTBIT_DECLARE(name) \
    /** The standard's distribution for dd, qd and q50. Every draw starts from uniform numbers whose bits are all random. */ \
    template <template <class> class Real, class Limbs> \
    class name<lastbit::detail::if_real<Real, Limbs>> \
        : public lastbit::detail::distribution<name<Real<Limbs>>, lastbit::detail::law<Real<Limbs>>> { \
      public: \
        using name::distribution::distribution; \
    };
LASTBIT_DISTRIBUTION(uniform_real_distribution, uniform_real_law)
LASTBIT_DISTRIBUTION(exponential_distribution, exponential_law)
LASTBIT_DISTRIBUTION(normal_distribution, normal_law)
LASTBIT_DISTRIBUTION(lognormal_distribution, lognormal_law)
LASTBIT_DISTRIBUTION(gamma_distribution, gamma_law)
LASTBIT_DISTRIBUTION(chi_squared_distribution, chi_squared_law)
LASTBIT_DISTRIBUTION(student_t_distribution, student_t_law)
LASTBIT_DISTRIBUTION(fisher_f_distribution, fisher_f_law)
LASTBIT_DISTRIBUTION(cauchy_distribution, cauchy_law)
LASTBIT_DISTRIBUTION(weibull_distribution, weibull_law)
LASTBIT_DISTRIBUTION(extreme_value_distribution, extreme_value_law)
#undef LASTBIT_DISTRIBUTION
#undef LASTBIT_DECLARE

// A function template has no partial specialisation. These overloads are chosen over the library's because they name
// the engine, or in C++20 because they are constrained.
#ifdef LASTBIT_CXX20
/// A uniform dd, qd or q50 in [0, 1). All its bits are random, however few are asked for.
///
/// Before C++20 it takes only the standard's engines and `random_device`. The standard does not allow this overload,
/// although it works with libstdc++ and libc++, so prefer `std::uniform_real_distribution`.
template <class T, size_t, class Generator>
    requires lastbit::detail::is_real<T>::value
T generate_canonical(Generator &generator) {
    return lastbit::detail::canonical<T>(generator);
}
#else
#define LASTBIT_CANONICAL(...) \
    typename enable_if<lastbit::detail::is_real<T>::value, T>::type generate_canonical(__VA_ARGS__ &generator) { \
        return lastbit::detail::canonical<T>(generator); \
    }
template <class T, size_t> LASTBIT_CANONICAL(random_device)
template <class T, size_t, class U, U a, U c, U m> LASTBIT_CANONICAL(linear_congruential_engine<U, a, c, m>)
template <class T, size_t, class U, size_t w, size_t n, size_t m, size_t r, U a, size_t u, U d, size_t s, U b, size_t t, U c,
          size_t l, U f>
LASTBIT_CANONICAL(mersenne_twister_engine<U, w, n, m, r, a, u, d, s, b, t, c, l, f>)
template <class T, size_t, class U, size_t w, size_t s, size_t r> LASTBIT_CANONICAL(subtract_with_carry_engine<U, w, s, r>)
template <class T, size_t, class E, size_t p, size_t r> LASTBIT_CANONICAL(discard_block_engine<E, p, r>)
template <class T, size_t, class E, size_t w, class U> LASTBIT_CANONICAL(independent_bits_engine<E, w, U>)
template <class T, size_t, class E, size_t k> LASTBIT_CANONICAL(shuffle_order_engine<E, k>)
#undef LASTBIT_CANONICAL
#endif

} // namespace std

#endif
