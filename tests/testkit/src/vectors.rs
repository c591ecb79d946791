//! The public test vectors, in the folder that `LASTBIT_VECTORS` names.

use std::path::Path;

/// The text of a vector file, such as `long-double/expl.txt`. A missing or empty file is a failure.
///
/// Declare a test that calls this with [`test_with_vectors`](crate::test_with_vectors).
pub fn vectors(name: &str) -> String {
    let folder = std::env::var_os("LASTBIT_VECTORS").expect("LASTBIT_VECTORS is not set");
    let path = Path::new(&folder).join(name);
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    assert!(!text.trim().is_empty(), "{} is empty", path.display());
    text
}

/// Makes a test of the function `$test`, which is ignored unless `LASTBIT_VECTORS` is set.
#[macro_export]
macro_rules! test_with_vectors {
    ($test:ident) => {
        mod $test {
            $crate::ignored_without_vectors! {
                #[test]
                fn with_vectors() {
                    super::$test();
                }
            }
        }
    };
}

// A `cfg_attr` in the macro would be decided in the test's crate, which does not know `has_vectors`.
#[cfg(has_vectors)]
#[doc(hidden)]
#[macro_export]
macro_rules! ignored_without_vectors {
    ($test:item) => {
        $test
    };
}

#[cfg(not(has_vectors))]
#[doc(hidden)]
#[macro_export]
macro_rules! ignored_without_vectors {
    ($test:item) => {
        #[ignore = "LASTBIT_VECTORS is not set"]
        $test
    };
}
