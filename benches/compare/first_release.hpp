// The library of the first release, loaded beside the one that the program is linked with.
#ifndef LASTBIT_BENCH_FIRST_RELEASE_HPP
#define LASTBIT_BENCH_FIRST_RELEASE_HPP

#include "harness.hpp"

namespace bench {

constexpr char first_release[] = "first release";

// Whether a row against the first release is to run. If that library was not built, a note says that the row is skipped.
bool wants_first_release(Suite &suite, const std::string &row);

// An export of the first release, or null if that library was not built.
void *first_release_export(const char *name);

} // namespace bench

#define FIRST_RELEASE(function) reinterpret_cast<decltype(&function)>(bench::first_release_export(#function))

#endif
