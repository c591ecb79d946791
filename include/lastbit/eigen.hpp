/// Makes `lastbit::dd`, `lastbit::qd`, `lastbit::q50` and `lastbit::interval` scalar types of Eigen 3.4, so that
/// `Eigen::Matrix<lastbit::qd, Eigen::Dynamic, Eigen::Dynamic>` works. There is nothing to call.
///
/// - Dense matrix products and triangular solves of dd, qd and q50 go through the library's gemm (see `dd_gemm`), and so does
///   the general product of complex matrices. Eigen keeps its own loops for the smallest, and in versions other than 3.4.
/// - With intervals, use products and `partialPivLu`. The other decompositions branch on comparisons that intervals cannot
///   decide.
/// - `Random()` fills every limb.
#ifndef LASTBIT_EIGEN_HPP
#define LASTBIT_EIGEN_HPP

#include "../lastbit.hpp"

#include <Eigen/Core>

#include "macros/cxx_push.h"

// These kernels are internal to Eigen, so any other version keeps its own. Snapshots of the next one have minor numbers from 90.
#if EIGEN_VERSION_AT_LEAST(3, 4, 0) && !EIGEN_VERSION_AT_LEAST(3, 4, 90)
#include "eigen/kernels.hpp"
#ifndef LASTBIT_NO_COMPLEX
#include "eigen/complex.hpp"
#endif
#endif
#include "eigen/special.hpp"

#if EIGEN_VERSION_AT_LEAST(3, 4, 0)
#include "eigen/functions.hpp"
#endif

namespace Eigen {

/// Eigen's traits of dd, qd and q50. The default tolerance of `isApprox()` is 4096 times the type's epsilon.
template <class Limbs> struct NumTraits<lastbit::basic_real<Limbs>> : GenericNumTraits<lastbit::basic_real<Limbs>> {
    using Real = lastbit::basic_real<Limbs>;

    // The costs are rough counts of operations on doubles. Eigen decides by them what to unroll and what to store.
    enum {
        RequireInitialization = 0,
        ReadCost = sizeof(Limbs) / sizeof(double),
        AddCost = sizeof(Limbs) == sizeof(dd_t) ? 20 : 100,
        MulCost = sizeof(Limbs) == sizeof(dd_t) ? 10 : 150
    };

    // The default tolerance of isApprox() and its relatives: as for double, some 4000 epsilons.
    static Real dummy_precision() { return 4096 * std::numeric_limits<Real>::epsilon(); }
    static constexpr int digits10() { return std::numeric_limits<Real>::digits10; }
};

/// Eigen's traits of intervals. The default tolerance of `isApprox()` is that of dd.
template <> struct NumTraits<lastbit::interval> : GenericNumTraits<lastbit::interval> {
    enum { RequireInitialization = 0, ReadCost = 4, AddCost = 60, MulCost = 80 };

    static Real dummy_precision() { return NumTraits<lastbit::dd>::dummy_precision(); }
    static constexpr int digits10() { return NumTraits<lastbit::dd>::digits10(); }
};

namespace internal {

// Intervals are not ordered, so LU ranks its pivots by a number. It is zero only for [0, 0], as Eigen assumes.
template <> struct scalar_score_coeff_op<lastbit::interval> {
    using result_type = lastbit::dd;
    result_type operator()(const lastbit::interval &x) const { return mag(x); }
};

// Random(), with every limb filled. Eigen's own takes 31 bits from std::rand(); this takes them from there too.
template <class Limbs> struct random_impl<lastbit::basic_real<Limbs>> {
    using Real = lastbit::basic_real<Limbs>;

    static Real run() { return run(-1, 1); }

    static Real run(const Real &low, const Real &high) {
        Real share = 0;
        for (int bits = 0; bits < std::numeric_limits<Real>::digits; bits += 15) {
            share = (share + (std::rand() & 0x7fff)) * (1.0 / 0x8000);
        }
        return low + (high - low) * share;
    }
};

// For intervals it is a random dd, or an enclosure of that share of the range.
template <> struct random_impl<lastbit::interval> {
    using Real = lastbit::interval;

    static Real run() { return random_impl<lastbit::dd>::run(); }
    static Real run(const Real &low, const Real &high) { return low + (high - low) * random_impl<lastbit::dd>::run(0, 1); }
};

} // namespace internal
} // namespace Eigen

#include "macros/cxx_pop.h"

#endif
