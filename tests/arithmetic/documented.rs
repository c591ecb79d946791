//! Every public bound equals the figure in the manual, which is what the other tests hold results to.

use lastbit::prelude::*;
use lastbit::{array, dd, interval, q50, qd};
use testkit::{Bounds, DIRECTED_BOUND, ENDPOINT_BOUND, Format};

/// The library's own constants.
fn constants<T: Real>([add, mul, div, sqrt]: [f64; 4]) -> Bounds {
    Bounds {
        precision: T::PRECISION,
        add,
        mul,
        div,
        sqrt,
        elementary: T::ELEMENTARY_BOUND,
        epsilon: T::epsilon().to_f64(),
        term: array::term_bound::<T>(),
    }
}

#[test]
fn bounds_of_the_formats() {
    let dd = [dd::ADD_BOUND, dd::MUL_BOUND, dd::DIV_BOUND, dd::SQRT_BOUND];
    let qd = [qd::ADD_BOUND, qd::MUL_BOUND, qd::DIV_BOUND, qd::SQRT_BOUND];
    let q50 = [
        q50::ADD_BOUND,
        q50::MUL_BOUND,
        q50::DIV_BOUND,
        q50::SQRT_BOUND,
    ];
    assert_eq!(constants::<Dd>(dd), Format::Dd.bounds());
    assert_eq!(constants::<Qd>(qd), Format::Qd.bounds());
    assert_eq!(constants::<Q50>(q50), Format::Q50.bounds());
}

#[test]
fn bounds_of_directed_operations_and_intervals() {
    assert_eq!(dd::directed::DIRECTED_BOUND, DIRECTED_BOUND);
    assert_eq!(interval::ENDPOINT_BOUND, ENDPOINT_BOUND);
}
