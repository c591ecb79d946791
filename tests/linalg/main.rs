//! Linear algebra and exact reductions against MPFR.

/// Runs each generic test for every format.
macro_rules! for_every_format {
    ($($test:ident),*) => {$(
        #[test]
        fn $test() {
            self::generic::$test::<lastbit::Dd>();
            self::generic::$test::<lastbit::Qd>();
            self::generic::$test::<lastbit::Q50>();
        }
    )*};
}

mod climbs;
mod data;
mod exact;
mod matrices;
mod memory;
mod threads;
mod vectors;
