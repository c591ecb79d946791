#include "first_release.hpp"

#include <dlfcn.h>
#include <unistd.h>

namespace bench {
namespace {

void *load() {
    if (access(LIBRARY, F_OK) != 0) return nullptr;
    // Both libraries export the same names. RTLD_DEEPBIND keeps this one's calls of its own exports inside it.
    void *handle = dlopen(LIBRARY, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    if (!handle) fail(dlerror());
    return handle;
}

void *library() {
    static void *const handle = load();
    return handle;
}

} // namespace

bool wants_first_release(Suite &suite, const std::string &row) {
    if (!library()) suite.note(row, "not timed against the first release, which `make bench` builds from the git history");
    return library() && suite.wants(row);
}

void *first_release_export(const char *name) {
    if (!library()) return nullptr;
    void *address = dlsym(library(), name);
    if (!address) fail(dlerror());
    if (address == dlsym(RTLD_DEFAULT, name)) fail(std::string(name) + ": both sides are the same library");
    return address;
}

} // namespace bench
