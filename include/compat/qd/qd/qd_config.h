/* lastbit's replacement for QD: the macros by which QD describes its build. */
#ifndef _QD_QD_CONFIG_H
#define _QD_QD_CONFIG_H 1

/* Tells this QD from the original. */
#define LASTBIT_QD 1

#ifndef QD_API
#define QD_API
#endif

/* On Windows, a program that links the DLL defines LASTBIT_QD_DLL. The library's own sources, and a program that links
 * the static library, define nothing. Only data needs the mark. QD_API cannot carry it, since that stands on whole
 * classes, whose inline members the DLL does not export. */
#if defined(_WIN32) && defined(LASTBIT_QD_DLL)
#define LASTBIT_QD_DATA __declspec(dllimport)
#else
#define LASTBIT_QD_DATA
#endif

#ifndef QD_INLINE
#define QD_INLINE 1
#endif
#ifndef QD_HAVE_STD
#define QD_HAVE_STD 1
#endif

/* Every operation is the accurate one, whatever the command line asks for. */
#ifndef QD_IEEE_ADD
#define QD_IEEE_ADD 1
#endif
#undef QD_SLOPPY_MUL
#undef QD_SLOPPY_DIV

#ifndef QD_ISFINITE
#define QD_ISFINITE(x) std::isfinite(x)
#endif
#ifndef QD_ISINF
#define QD_ISINF(x) std::isinf(x)
#endif
#ifndef QD_ISNAN
#define QD_ISNAN(x) std::isnan(x)
#endif

#endif
