// lastbit's C++ interface: the value types lastbit::dd, qd, q50 and interval, and linear algebra. C++11.
// The Eigen traits are apart, in <lastbit/eigen.hpp>.
#ifndef LASTBIT_HPP
#define LASTBIT_HPP

#include "lastbit/cxx/interval.hpp"
#include "lastbit/cxx/limits.hpp"
#include "lastbit/cxx/linalg.hpp"
#include "lastbit/cxx/math.hpp"
#include "lastbit/cxx/real.hpp"
#include "lastbit/cxx/text.hpp"

#endif
