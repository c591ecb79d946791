//! The arithmetic of dd, qd and q50 against MPFR.

/// Runs each generic test for every format.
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

mod arrays;
mod bounds;
mod conversions;
mod directed;
mod edge_cases;
mod exact;
mod inputs;
