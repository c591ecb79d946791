// One QD program, compiled with the same flags against QD and against the replacement.
#include "../peers/qd/program.h"
#include "harness.hpp"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>

namespace {

void require(bool holds, const char *complaint) {
    if (holds) return;
    std::fprintf(stderr, "%s\n", complaint);
    std::exit(1);
}

// One build of the program. Both libraries are named libqd.so.0, so ours gets a link namespace of its own.
class Build {
  public:
    Build(bool ours, const std::string &flags) {
        static Lmid_t our_namespace = LM_ID_NEWLM;
        const std::string path = std::string(PLUGINS) + (ours ? "/ours-" : "/theirs-") + flags + ".so";
        handle = dlmopen(ours ? our_namespace : LM_ID_BASE, path.c_str(), RTLD_NOW);
        require(handle != nullptr, dlerror());
        if (ours) dlinfo(handle, RTLD_DI_LMID, &our_namespace);
        require(function<bool>("is_replacement")() == ours, "a build loaded the wrong libqd");
    }

    template <class Result> Result (*function(const char *name) const)() {
        return reinterpret_cast<Result (*)()>(dlsym(handle, name));
    }

  private:
    void *handle;
};

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("QD replacement", argc, argv);
    const double updates = lu_order * lu_order * lu_order / 3.0;
    const struct {
        const char *name, *symbol;
        double operations, goal;
    } problems[] = {{"dd LU", "dd_lu", updates, 1},
                    {"qd LU", "qd_lu", updates, 1.3},
                    {"dd quadrature", "dd_quadrature", quadrature_points, 4},
                    {"qd quadrature", "qd_quadrature", quadrature_points, 10}};

    for (const bool native : {false, true}) {
        const Build our_build(true, native ? "native" : "O2"), their_build(false, native ? "native" : "O2");
        for (const auto &problem : problems) {
            const auto ours = our_build.function<double>(problem.symbol), theirs = their_build.function<double>(problem.symbol);
            require(std::fabs(ours() / theirs() - 1) < 1e-15, "the two builds disagree");
            suite.row(std::string(problem.name) + (native ? ", -O3 -march=native" : ", -O2"), problem.operations, ours,
                      {{"QD, same flags", native ? bench::no_goal : problem.goal, theirs}});
        }
    }
}
