// One QD program, compiled with the same flags against QD and against the replacement.
#include "../peers/qd/plugin.hpp"
#include "../peers/qd/program.h"
#include "harness.hpp"

#include <cmath>

int main(int argc, char **argv) {
    bench::Suite suite("A QD program, rebuilt", argc, argv);
    const double updates = lu_order * lu_order * lu_order / 3.0;
    const struct {
        const char *name, *symbol;
        double operations, goal;
    } problems[] = {{"dd LU", "dd_lu", updates, 1},
                    {"qd LU", "qd_lu", updates, 1.3},
                    {"dd quadrature", "dd_quadrature", quadrature_points, 4},
                    {"qd quadrature", "qd_quadrature", quadrature_points, 10}};

    for (const bool native : {false, true}) {
        const bench::Plugin our_build("ours", native ? "native" : "O2"), their_build("theirs", native ? "native" : "O2");
        bench::require(our_build.function<bool()>("is_replacement")() && !their_build.function<bool()>("is_replacement")(),
                       "a build loaded the wrong libqd");
        for (const auto &problem : problems) {
            const auto ours = our_build.function<double()>(problem.symbol);
            const auto theirs = their_build.function<double()>(problem.symbol);
            bench::require(std::fabs(ours() / theirs() - 1) < 1e-15, "the two builds disagree");
            suite.row(std::string(problem.name) + (native ? ", -O3 -march=native" : ", -O2"), problem.operations, ours,
                      {{"QD, same flags", native ? bench::no_goal : problem.goal, theirs}});
        }
    }
}
