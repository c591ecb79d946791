#include "errors.hpp"

#include <stdio.h>

bool dd_suppress_error_messages = false;
bool qd_suppress_error_messages = false;

namespace lastbit::compat {

// Weak, so that cpp_interface.cpp can replace it. A C or Fortran program then links statically without libstdc++.
// MSVC has no weak functions, and needs none, since it adds its C++ library to a link by itself.
#ifdef __GNUC__
[[gnu::weak]] void print_error(const char *message) { fprintf(stderr, "ERROR %s\n", message); }
#endif

void report(bool quad, const char *function, const char *problem) {
    if (quad ? qd_suppress_error_messages : dd_suppress_error_messages) return;
    char message[128];
    snprintf(message, sizeof message, "(%s_real::%s): %s", quad ? "qd" : "dd", function, problem);
    print_error(message);
}

} // namespace lastbit::compat
