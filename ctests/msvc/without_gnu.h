/* Included before a program, it makes Clang look like MSVC to our headers. Other headers need the truth about the
 * compiler, so they are read first. */
#ifndef CTESTS_MSVC_WITHOUT_GNU_H
#define CTESTS_MSVC_WITHOUT_GNU_H

#pragma clang system_header

#ifdef WITH_GEOMETRY
#include "geometry.h"
#endif

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __cplusplus
#include <algorithm>
#include <array>
#include <climits>
#include <cmath>
#include <complex>
#include <cstdint>
#include <cstring>
#include <functional>
#include <iostream>
#include <limits>
#include <random>
#include <string>
#include <vector>
#endif

#ifdef WITH_MPI_AND_MPFR
#define OMPI_SKIP_MPICXX
#include <mpfr.h>
#include <mpi.h>
#endif

#ifdef WITH_EIGEN
#include <Eigen/Core>
#endif

#undef __GNUC__
#undef __clang__
#undef __OPTIMIZE__
#undef __FLT_EVAL_METHOD__
#undef __EXCEPTIONS
#undef __SIZEOF_INT128__
#undef __SIZEOF_FLOAT128__
#undef __x86_64__
#undef __aarch64__

/* What MSVC says of every standard, unless it is given /Zc:__cplusplus. */
#ifdef _MSVC_LANG
#undef __cplusplus
#define __cplusplus 199711L
#endif

#endif
