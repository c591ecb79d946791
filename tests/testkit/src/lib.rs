//! Seeded input generators and exact oracles. Nothing here uses the library under test.

mod elementary;
mod formats;
pub mod long_double;
mod oracle;
mod rng;

use std::path::Path;

pub use elementary::{integer, reference};
pub use formats::{Format, is_normalised};
pub use oracle::{EXACT, exact, pow2, relative_error};
pub use rng::Rng;

/// `n` times the environment variable `LASTBIT_EFFORT` (1 if unset), and at least 1.
pub fn cases(n: usize) -> usize {
    let effort = std::env::var("LASTBIT_EFFORT").map_or(1.0, |text| {
        text.parse().expect("LASTBIT_EFFORT is a number")
    });
    ((n as f64 * effort) as usize).max(1)
}

/// The text of a public test-vector file, such as `long-double/expl.txt`.
///
/// Without `LASTBIT_VECTORS` it says that the file is skipped and returns `None`. With it, a
/// missing or empty file is a failure.
pub fn vectors(name: &str) -> Option<String> {
    let Some(folder) = std::env::var_os("LASTBIT_VECTORS").filter(|path| !path.is_empty()) else {
        // Written past the test harness, which hides `eprintln!` in a test that passes.
        let notice = format!("skipped {name}: LASTBIT_VECTORS is not set\n");
        std::io::Write::write_all(&mut std::io::stderr(), notice.as_bytes()).expect("stderr");
        return None;
    };
    let path = Path::new(&folder).join(name);
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    assert!(!text.trim().is_empty(), "{} is empty", path.display());
    Some(text)
}

/// Runs each generic test for every format.
#[macro_export]
macro_rules! for_every_format {
    ($($test:ident),*) => {$(
        mod $test {
            #[test]
            fn dd() {
                super::$test::<lastbit::Dd>();
            }
            #[test]
            fn qd() {
                super::$test::<lastbit::Qd>();
            }
            #[test]
            fn q50() {
                super::$test::<lastbit::Q50>();
            }
        }
    )*};
}
