// lastbit's C++ interface: the value types lastbit::dd, qd, q50 and interval, their std::complex, and linear algebra. C++11.
// It does not include the solvers, <lastbit/lapack.hpp>, or the support for Eigen, <lastbit/eigen.hpp>.
//
// In the headers that it includes, `///` and `/** */` describe the interface, and `//` is about the implementation.
#ifndef LASTBIT_HPP
#define LASTBIT_HPP

// The first header of libstdc++ undefines `min` and `max`, and its later ones rely on that. So one is read before the
// program's macros are saved.
#include <cstddef>

#include "lastbit/macros/cxx_push.h"

#include "lastbit/cxx/formatter.hpp"
#include "lastbit/cxx/generic.hpp"
#include "lastbit/cxx/interval.hpp"
#include "lastbit/cxx/limits.hpp"
#include "lastbit/cxx/linalg.hpp"
#include "lastbit/cxx/math.hpp"
#include "lastbit/cxx/numbers.hpp"
#include "lastbit/cxx/random.hpp"
#include "lastbit/cxx/real.hpp"
#include "lastbit/cxx/special.hpp"
#include "lastbit/cxx/text.hpp"

// A program that specialises the class std::complex for our types itself defines this.
#ifndef LASTBIT_NO_COMPLEX
#include "lastbit/cxx/complex_eigen.hpp"
#include "lastbit/cxx/complex_functions.hpp"
#include "lastbit/cxx/complex_linalg.hpp"
#ifdef _MSC_VER
#include "lastbit/cxx/complex_msvc.hpp"
#endif
#endif

#include "lastbit/macros/cxx_pop.h"

#endif
