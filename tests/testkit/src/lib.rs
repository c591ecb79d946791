//! Seeded input generators and exact oracles. Nothing here uses the library under test.

mod bounds;
pub mod climb;
mod elementary;
mod formats;
pub mod long_double;
mod metered;
mod oracle;
mod rng;
mod special;
mod vectors;

pub use bounds::{Bounds, DIRECTED_BOUND, ENDPOINT_BOUND};
pub use elementary::{integer, reference};
pub use formats::{Format, is_normalised};
pub use metered::{Limit, Metered, Usage};
pub use oracle::{EXACT, exact, pow2, relative_error};
pub use rng::Rng;
pub use special::{SPECIAL, lgamma_zero};
pub use vectors::vectors;

/// `n` times the environment variable `LASTBIT_EFFORT` (1 if unset), and at least 1.
pub fn cases(n: usize) -> usize {
    let effort = std::env::var("LASTBIT_EFFORT").map_or(1.0, |text| {
        text.parse().expect("LASTBIT_EFFORT is a number")
    });
    ((n as f64 * effort) as usize).max(1)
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
