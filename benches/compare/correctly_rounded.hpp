// What long_double.cpp and binary128.cpp share: the rows for a table of correctly rounded functions.
//
// A `Format` has the type `Real`, and these static members:
//   precision          the bits of a significand
//   ldexp, read, text  as ldexp, strtod and printf's %a
//   vectors(name)      the file of a function's public hard cases, below LASTBIT_VECTORS
#ifndef LASTBIT_BENCH_CORRECTLY_ROUNDED_HPP
#define LASTBIT_BENCH_CORRECTLY_ROUNDED_HPP

#include "harness.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>

namespace bench {

constexpr char core_math[] = "CORE-MATH";

// Arguments that take another branch of a fast path. They are reported beside the same peers, without goals.
struct OtherRange {
    const char *name, *label;
    double low, high;
};

template <class Format> class CorrectlyRounded {
    using Real = typename Format::Real;

    struct Input {
        Real x, y;
    };
    using Inputs = std::vector<Input>;

    // A function of either arity. Every side is called through a pointer, so none is inlined.
    struct Callee {
        Callee(Real (*f)(Real)) : unary(f) {}
        Callee(Real (*f)(Real, Real)) : binary(f) {}
        Real operator()(const Input &in) const { return unary ? unary(in.x) : binary(in.x, in.y); }

        Real (*unary)(Real) = nullptr;
        Real (*binary)(Real, Real) = nullptr;
    };

  public:
    struct Rival {
        std::string name;
        Callee callee;
        double goal;
    };

    struct Function {
        // Ours is called this with cr_ in front.
        std::string name;
        Callee ours;
        // Arguments are uniform between these.
        double low, high;
        // CORE-MATH comes first, if it has the function.
        std::vector<Rival> rivals;
    };

    // A row for each function and rival. Then the geometric mean of the ratios to CORE-MATH over the first `in_mean`
    // functions, if all of those ran.
    static void compare(Suite &suite, const std::vector<Function> &functions, const std::string &mean_row,
                        std::size_t in_mean) {
        constexpr double goal_of_mean = 1.2;
        double product = 1;
        std::size_t count = 0;
        for (std::size_t i = 0; i < functions.size(); ++i) {
            const Function &f = functions[i];
            const std::vector<double> ratios = row(suite, "cr_" + f.name, f);
            if (i < in_mean && f.rivals[0].name == core_math && !ratios.empty()) product *= ratios[0], ++count;
        }
        if (count == in_mean) suite.ratio(mean_row, core_math, std::pow(product, 1.0 / count), goal_of_mean);
    }

    static void compare_in(Suite &suite, const std::vector<Function> &functions, const OtherRange &range) {
        const auto named = [&](const Function &f) { return f.name == range.name; };
        const auto found = std::find_if(functions.begin(), functions.end(), named);
        if (found == functions.end()) fail(std::string("no function ") + range.name);
        Function f = *found;
        f.low = range.low, f.high = range.high;
        for (Rival &rival : f.rivals) rival.goal = no_goal;
        row(suite, "cr_" + f.name + ", " + range.label, f);
    }

    static void note_slow_calls(Suite &suite, const Function &f) {
        const std::string name = "slow calls of " + f.name;
        if (suite.wants(name)) suite.note(name, slow_calls(f));
    }

  private:
    static Inputs uniform(const Function &f, std::size_t n) {
        Rng rng;
        auto draw = [&] {
            Real share = Format::ldexp(rng.next(), -64);
            if (Format::precision > 64) share += Format::ldexp(rng.next(), -128);
            return f.low + (f.high - f.low) * share;
        };
        Inputs inputs(n);
        for (Input &in : inputs) in = {draw(), draw()};
        return inputs;
    }

    // Short significands at every scale, which give exact and nearly exact results, and the public hard cases if present.
    static Inputs awkward(const Function &f) {
        constexpr int p = Format::precision;
        Rng rng(2);
        auto draw = [&] {
            const int exponent = rng.integer(0, 7) ? rng.integer(-p - 6, 14) : rng.integer(-16381 - p, 16380);
            const Real whole = rng.integer(-7, 7);
            return Format::ldexp(whole + Format::ldexp(rng.integer(-2, 2), 3 - p), exponent);
        };
        Inputs inputs(2000);
        for (Input &in : inputs) in = {draw(), draw()};
        const Real half_pi = Format::read("1.5707963267948966192313216916397514421", nullptr);
        for (int k = 1; k <= 8; ++k) inputs.push_back({k * half_pi, Real(k)});
        if (const char *folder = std::getenv("LASTBIT_VECTORS")) {
            std::ifstream file(folder + ('/' + Format::vectors(f.name)));
            for (std::string line; std::getline(file, line);) {
                char *rest;
                const Real x = Format::read(line.c_str(), &rest);
                inputs.push_back({x, Format::read(rest, nullptr)});
            }
        }
        return inputs;
    }

    static Pass pass(Callee f, const Inputs &inputs, std::vector<Real> &out) {
        const Input *in = inputs.data();
        Real *result = out.data();
        if (f.unary) return each(inputs.size(), [=](std::size_t i) { result[i] = f.unary(in[i].x); });
        return each(inputs.size(), [=](std::size_t i) { result[i] = f.binary(in[i].x, in[i].y); });
    }

    // Returns the ratio to each rival.
    static std::vector<double> row(Suite &suite, const std::string &name, const Function &f) {
        constexpr std::size_t n = 4096;
        const Inputs inputs = uniform(f, n);
        std::vector<Real> out(n);
        std::vector<Peer> peers;
        for (const Rival &rival : f.rivals) peers.push_back({rival.name, rival.goal, pass(rival.callee, inputs, out)});
        return suite.row(name, n, pass(f.ours, inputs, out), peers);
    }

    // Nanoseconds a call for each input, repeated: the best of a few rounds.
    static std::vector<double> time_each(Callee f, const Inputs &inputs) {
        constexpr int rounds = 4, repeats = 8;
        std::vector<double> best(inputs.size(), INFINITY);
        for (int round = 0; round < rounds; ++round)
            for (std::size_t i = 0; i < inputs.size(); ++i) {
                auto start = std::chrono::steady_clock::now();
                for (int k = 0; k < repeats; ++k) keep(f(inputs[i]));
                std::chrono::duration<double, std::nano> elapsed = std::chrono::steady_clock::now() - start;
                best[i] = std::min(best[i], elapsed.count() / repeats);
            }
        return best;
    }

    // The library keeps no counters, so a call has left the fast path if it takes well over the median time. The
    // suspects are timed again beside a median input, in case the machine was slow just then.
    static std::string slow_calls(const Function &f) {
        constexpr double well_over = 2;
        Inputs inputs = uniform(f, 20000);
        const double count = inputs.size();
        std::vector<double> times = time_each(f.ours, inputs), sorted = times;
        std::sort(sorted.begin(), sorted.end());
        const double median = sorted[sorted.size() / 2];
        const Input usual = inputs[std::find(times.begin(), times.end(), median) - times.begin()];
        Inputs candidates = awkward(f);
        int slow = 0;
        for (std::size_t i = 0; i < inputs.size(); ++i) {
            if (times[i] < 0.75 * well_over * median) continue;
            std::vector<double> pair = time_each(f.ours, {usual, inputs[i]});
            slow += pair[1] > well_over * pair[0];
            candidates.push_back(inputs[i]);
        }
        times = time_each(f.ours, candidates);
        const Input slowest = candidates[std::max_element(times.begin(), times.end()) - times.begin()];
        char figures[80];
        std::snprintf(figures, sizeof figures, "%.2f%% leave the fast path; slowest input %.0f ns, at ", 100 * slow / count,
                      time_each(f.ours, {slowest})[0]);
        return figures + Format::text(slowest.x) + (f.ours.binary ? ", " + Format::text(slowest.y) : "");
    }
};

} // namespace bench

#endif
