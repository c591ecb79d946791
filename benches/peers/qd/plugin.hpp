// Loads code that was built against QD or against the replacement into one benchmark program.
#ifndef LASTBIT_BENCH_QD_PLUGIN_HPP
#define LASTBIT_BENCH_QD_PLUGIN_HPP

#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>
#include <string>

namespace bench {

inline void require(bool holds, const char *complaint) {
    if (holds) return;
    std::fprintf(stderr, "%s\n", complaint);
    std::exit(1);
}

// The file <side>-<build>.so in the folder PLUGINS. Any side but "theirs" is ours. Both libraries are named libqd.so.0,
// so ours gets a link namespace of its own.
class Plugin {
  public:
    Plugin(const std::string &side, const std::string &build) {
        static Lmid_t our_namespace = LM_ID_NEWLM;
        const bool ours = side != "theirs";
        const std::string path = std::string(PLUGINS) + "/" + side + "-" + build + ".so";
        handle = dlmopen(ours ? our_namespace : LM_ID_BASE, path.c_str(), RTLD_NOW);
        require(handle != nullptr, dlerror());
        if (ours) dlinfo(handle, RTLD_DI_LMID, &our_namespace);
    }

    template <class Function> Function *function(const char *name) const {
        void *const address = dlsym(handle, name);
        require(address != nullptr, dlerror());
        return reinterpret_cast<Function *>(address);
    }

  private:
    void *handle;
};

} // namespace bench

#endif
