// The three formats as template arguments, and the usual data of a row.
#ifndef LASTBIT_BENCH_FORMATS_HPP
#define LASTBIT_BENCH_FORMATS_HPP

#include <lastbit.h>
#include <qd/qd_real.h>

#include "harness.hpp"

namespace bench {

// One format's functions, and the QD type that it is compared with.
#define FORMAT(Name, prefix, PeerType, from_qd) \
    struct Name { \
        using Ours = prefix##_t; \
        using Peer = PeerType; \
        static constexpr const char *name = #prefix, *peer = "QD " #PeerType; \
        static constexpr auto add_n = prefix##_add_n, mul_n = prefix##_mul_n, div_n = prefix##_div_n; \
        static constexpr auto sum = prefix##_sum; \
        static constexpr auto dot = prefix##_dot; \
        static constexpr auto axpy = prefix##_axpy; \
        static constexpr auto gemv = prefix##_gemv; \
        static constexpr auto gemm = prefix##_gemm; \
        static Ours from(qd_t x) { return from_qd(x); } \
    }
FORMAT(Dd, dd, dd_real, dd_from_qd);
FORMAT(Qd, qd, qd_real, qd_t);
FORMAT(Q50, q50, qd_real, q50_from_qd);
#undef FORMAT

// A full-length value of either sign, from 2^-5 to 2^5 in size.
inline qd_t usual_value(Rng &rng) { return qd_div_d(qd_from_double(rng.with_exponent(-4, 4)), rng.uniform(1, 2)); }

// Usual values, as each side holds them.
template <class F> struct Values {
    Values(Rng &rng, std::size_t n) {
        for (std::size_t i = 0; i < n; ++i) {
            const qd_t x = usual_value(rng);
            ours.push_back(F::from(x));
            peer.emplace_back(x.x);
        }
    }
    std::vector<typename F::Ours> ours;
    std::vector<typename F::Peer> peer;
};

// The pass that sets c to the product of a and b, which are square, by `gemm`.
template <class F>
Pass product(decltype(F::gemm) gemm, std::size_t n, const typename F::Ours *a, const typename F::Ours *b, typename F::Ours *c) {
    return [=, one = F::from(qd_from_double(1))] {
        if (gemm('N', 'N', n, n, n, one, a, n, b, n, {}, c, n) != 0) fail("gemm failed");
    };
}

} // namespace bench

#endif
