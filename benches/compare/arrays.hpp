// What the programs that time array forms share. `make bench` runs them on AVX-512, and again on AVX2.
#ifndef LASTBIT_BENCH_ARRAYS_HPP
#define LASTBIT_BENCH_ARRAYS_HPP

#include <array>
#include <cmath>
#include <cstring>

#include <lastbit.h>

#include "harness.hpp"

namespace bench {

// A goal that is set for the AVX-512 path only.
inline double on_avx512(double goal) { return std::strcmp(lastbit_cpu_path(), "avx512") == 0 ? goal : no_goal; }

// An array that starts a cache line, so that no time depends on where the allocator puts it.
template <class T, std::size_t n> struct alignas(64) Aligned : std::array<T, n> {};

// Ends the program unless the two arrays agree far into their second limbs, as they do if both sides did the same work.
template <class Array> void require_close(const std::string &row, const Array &ours, const Array &theirs) {
    for (std::size_t i = 0; i < ours.size(); ++i) {
        double a[2], b[2];
        std::memcpy(a, &ours[i], sizeof a);
        std::memcpy(b, &theirs[i], sizeof b);
        const bool close = std::fabs((a[0] - b[0]) + (a[1] - b[1])) <= 0x1p-75 * (1 + std::fabs(a[0]));
        if (!close) fail(row + ": the two sides disagree");
    }
}

// A row whose sides both write `out`. They are first run from the same contents, and must agree.
template <class Array>
void checked_row(Suite &suite, const std::string &name, double operations, Array &out, const Pass &ours, const Peer &peer) {
    if (!suite.wants(name)) return;
    Array other = out;
    peer.pass();
    std::swap(out, other);
    ours();
    require_close(name, out, other);
    suite.row(name, operations, ours, {peer});
}

} // namespace bench

#endif
