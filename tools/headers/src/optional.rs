//! The types that some platforms lack, and the headers' tests for them.

use crate::c_types::{FLOAT128, LONG_DOUBLE};

/// A type whose functions are declared only where a macro is defined.
pub struct Optional {
    /// Its name in the table of exports.
    pub name: &'static str,
    /// The macro.
    pub test: &'static str,
    /// Its name in a translated signature.
    spelling: &'static str,
}

pub const HAS_CR: &str = "LASTBIT_HAS_CR";

impl Optional {
    pub const ALL: [Self; 2] = [
        Self {
            name: "long_double",
            test: HAS_CR,
            spelling: LONG_DOUBLE,
        },
        Self {
            name: "float128",
            test: "LASTBIT_HAS_FLOAT128",
            spelling: FLOAT128.1,
        },
    ];

    /// The one that a function needs.
    pub fn in_signature(signature: &str) -> Option<Self> {
        let mut all = Self::ALL.into_iter();
        all.find(|optional| signature.contains(optional.spelling))
    }
}

/// The tests in `<lastbit/types.h>`. The library's `build.rs` must agree with them.
pub const MACROS: &str = "\
/**
 * LASTBIT_HAS_FLOAT128 is defined where the compiler has a binary128 type and passes it as the library expects. That
 * type is lastbit_float128_t: `_Float128` in GCC's C, and otherwise `__float128` on x86-64 and `long double` on AArch64.
 *
 * Clang for Windows passes its `__float128` in another way than GCC, and is left out.
 */
#if defined(__x86_64__) && defined(__SIZEOF_FLOAT128__) && (defined(__ELF__) || (defined(__MINGW64__) && !defined(__clang__)))
#define LASTBIT_HAS_FLOAT128 1
__extension__ typedef __float128 lastbit_float128_t;
#elif defined(__AARCH64EL__) && LDBL_MANT_DIG == 113
#define LASTBIT_HAS_FLOAT128 1
#if defined(__FLT128_MANT_DIG__) && !defined(__cplusplus) && !defined(__clang__)
__extension__ typedef _Float128 lastbit_float128_t;
#else
typedef long double lastbit_float128_t;
#endif
#endif

/**
 * LASTBIT_HAS_CR is defined where the `cr_` functions of `long double` exist. That is then `double`, the x87 80-bit
 * format or binary128, and LDBL_MANT_DIG says which.
 *
 * On x86-64 a program's `long double` may not be the library's: MSVC with a library from mingw, -mlong-double-64 or
 * -mlong-double-128. So unless it has the x87 format, LASTBIT_CR_INLINE makes the functions inline calls of those of
 * `double` or of lastbit_float128_t.
 */
#if (defined(__x86_64__) || defined(_M_X64)) && LDBL_MANT_DIG == 53
#define LASTBIT_HAS_CR 1
#define LASTBIT_CR_INLINE 1
#elif defined(__x86_64__) && !defined(__ANDROID__) && LDBL_MANT_DIG == 64
#define LASTBIT_HAS_CR 1
#elif (defined(__aarch64__) || defined(__arm__) || defined(_M_ARM64) || defined(_M_ARM)) && LDBL_MANT_DIG == 53
#define LASTBIT_HAS_CR 1
#elif defined(LASTBIT_HAS_FLOAT128) && LDBL_MANT_DIG == 113
#define LASTBIT_HAS_CR 1
#ifdef __x86_64__
#define LASTBIT_CR_INLINE 1
#endif
#endif
";
