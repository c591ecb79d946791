// Loops over the inline dd operators and roundings. Each is compiled with the same compiler and flags for QD's dd_real,
// for the replacement's, and for lastbit::dd.
#include "../peers/operators/loops.h"
#include "../peers/qd/plugin.hpp"
#include "harness.hpp"

#include <cmath>
#include <lastbit.h>

namespace {

constexpr int length = 512;

struct Problem {
    const char *name, *symbol;
    double goal;
};

// A build of QD's side, and one of ours, as operators.mk names them.
struct Build {
    const char *name, *theirs, *ours, *peer;
    std::vector<Problem> problems;
};

class Rows {
  public:
    Rows(int argc, char **argv) : suite("Loops over dd operators", argc, argv) {
        bench::Rng rng;
        for (dd_t &x : input) x = dd_div_d(dd_from_double(rng.uniform(-3000, 3000)), 3);
    }

    void compare(const char *type, const char *side, const Build &build) {
        const bench::Plugin our_build(side, build.ours), their_build("theirs", build.theirs);
        for (const Problem &problem : build.problems) {
            const bench::Pass ours = pass(our_build, problem), theirs = pass(their_build, problem);
            bench::require(std::fabs(dd_div(first_result(ours), first_result(theirs)).hi - 1) < 1e-15, "the two builds disagree");
            suite.row(std::string(type) + " " + problem.name + ", " + build.name, length, ours,
                      {{build.peer, problem.goal, theirs}});
        }
    }

  private:
    bench::Pass pass(const bench::Plugin &plugin, const Problem &problem) {
        return [this, loop = plugin.function<Loop>(problem.symbol)] { loop(length, &scalar, input, output); };
    }

    dd_t first_result(const bench::Pass &pass) {
        for (dd_t &y : output) y = dd_e();
        pass();
        return output[0];
    }

    bench::Suite suite;
    const dd_t scalar = dd_ln2();
    alignas(64) dd_t input[length], output[length];
};

std::vector<Problem> arithmetic(double update_goal, double chain_goal) {
    return {{"row update", "row_update", update_goal},
            {"running sum", "running_sum", chain_goal},
            {"Horner", "horner", chain_goal}};
}

} // namespace

int main(int argc, char **argv) {
    const std::vector<Problem> roundings = {{"floor", "each_floor", bench::no_goal},
                                            {"ceil", "each_ceil", bench::no_goal},
                                            {"trunc", "each_trunc", bench::no_goal},
                                            {"round", "each_round", bench::no_goal}};
    const Build builds[] = {
        {"-O2", "O2", "O2", "Debian's QD", arithmetic(1, 1)},
        {"-O3 -march=native", "native", "native", "QD with FMA", arithmetic(bench::no_goal, 0.85)},
        {"Clang -O3 -march=native", "clang", "clang", "QD with FMA", arithmetic(bench::no_goal, 0.85)},
        {"relaxed", "native", "native-relaxed", "QD with FMA", arithmetic(1, 1)},
        {"Clang, relaxed", "clang", "clang-relaxed", "QD with FMA", arithmetic(1, 1)},
        {"-O0", "O0", "O0", "Debian's QD", arithmetic(1, 1)},
        {"-O2", "O2", "O2", "Debian's QD", roundings},
        {"-O3 -march=native", "native", "native", "QD with FMA", roundings},
    };
    Rows rows(argc, argv);
    for (const Build &build : builds) {
        rows.compare("dd_real", "ours", build);
        rows.compare("dd", "own", build);
    }
    rows.compare("dd", "own",
                 {"-O3 -march=native", "native", "native", "QD with FMA", {{"copysign", "each_copysign", bench::no_goal}}});
    rows.compare("ddmodule", "ours", {"-O2", "fortran", "fortran", "Debian's QD", {{"running sum", "running_sum", 1}}});
}
