//! Text, integer roundings, remainders and classification against MPFR, through the C exports.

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

mod exports;
mod oracle;
mod parsing;
mod printing;
mod rounded_once;
mod rounding;
