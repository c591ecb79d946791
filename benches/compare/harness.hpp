// Times lastbit beside its peers. A machine's speed drifts, so the sides of a row take turns in short rounds
// within one process, each keeps its best round, and only their ratio is a claim.
#ifndef LASTBIT_BENCH_HARNESS_HPP
#define LASTBIT_BENCH_HARNESS_HPP

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace bench {

// One pass over a row's inputs.
using Pass = std::function<void()>;

struct Peer {
    std::string name;
    double goal; // times faster than this peer; no_goal where the figure is only reported
    Pass pass;
};

constexpr double no_goal = 0;

// Prints the complaint and ends the program.
[[noreturn]] void fail(const std::string &complaint);

// Makes the compiler assume that `value` is read and that all memory has changed.
template <class T> inline void keep(const T &value) { asm volatile("" : : "r"(&value) : "memory"); }

// The pass that runs body(0), ..., body(n - 1), with `body` inlined in the loop.
template <class Body> Pass each(std::size_t n, Body body) {
    return [n, body]() mutable {
        Body local = body;
        for (std::size_t i = 0, count = n; i < count; ++i) local(i);
        keep(body);
    };
}

// Seeded inputs (Steele, Lea and Flood's SplitMix64).
class Rng {
  public:
    explicit Rng(std::uint64_t seed = 1) : state(seed) {}
    std::uint64_t next();
    // Uniform between the two, with a full significand.
    double uniform(double low, double high);
    // Uniform over low, ..., high.
    int integer(int low, int high);
    // Either sign, with an exponent uniform over low, ..., high.
    double with_exponent(int low, int high);

  private:
    std::uint64_t state;
};

// The rows of one program. Its arguments are filters: a row runs if its name holds any of them, or if there is none.
// LASTBIT_BENCH_SECONDS sets the time for a row (0.1). LASTBIT_BENCH_RECORD names a file that rows are appended to,
// in the format of tools/speed/record.py, and LASTBIT_BENCH_PROCESSOR is the name that they give for the processor.
class Suite {
  public:
    Suite(std::string title, int argc, char **argv);

    // Whether the filters select this row; lets a program skip a costly set-up.
    bool wants(const std::string &name) const;

    // Times passes of `operations` operations each, and prints a line for each peer.
    // Returns how many times faster ours is than each peer, or nothing if the row is filtered out.
    std::vector<double> row(const std::string &name, double operations, const Pass &ours, const std::vector<Peer> &peers);

    // The same with one line only, for the fastest peer and its goal.
    std::vector<double> row_against_fastest(const std::string &name, double operations, const Pass &ours,
                                            const std::vector<Peer> &peers);

    // Nanoseconds an operation for each pass, timed in alternation; prints nothing.
    std::vector<double> time(double operations, const std::vector<Pass> &passes) const;

    // A ratio derived from other rows, such as a geometric mean.
    void ratio(const std::string &name, const std::string &peer, double ratio, double goal);

    // A figure that is no ratio, such as the share of calls that leave a fast path.
    void note(const std::string &name, const std::string &text);

  private:
    std::vector<double> compare(const std::string &name, double operations, const Pass &ours,
                                const std::vector<Peer> &peers, bool fastest_only);
    void print(const std::string &name, const std::string &ours, const std::string &peer, const std::string &theirs,
               double ratio, double goal);
    void record(const std::string &fields) const;

    std::string title;
    std::vector<std::string> filters;
    double seconds;
};

} // namespace bench

#endif
