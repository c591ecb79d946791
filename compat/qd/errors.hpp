// The messages with which QD reports a bad argument.
#ifndef LASTBIT_QD_ERRORS_HPP
#define LASTBIT_QD_ERRORS_HPP

namespace lastbit::compat {

// Prints "ERROR " and a line: to std::cerr if the C++ interface is linked, otherwise to stderr.
void print_error(const char *message);

// Prints "ERROR (dd_real::function): problem", or the same for qd_real, unless that type's messages are suppressed.
#ifdef __GNUC__
[[gnu::cold]]
#endif
void report(bool quad, const char *function, const char *problem);

} // namespace lastbit::compat

#endif
