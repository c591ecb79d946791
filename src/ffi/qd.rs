//! Quad-double numbers: 212 bits.

use std::ffi::c_int;

use super::real::arithmetic::{arithmetic_exports, exports};
use super::real::elementary::elementary_exports;
use super::real::elementwise::elementwise_exports;
use crate::prelude::*;

arithmetic_exports!(Qd, "qd",
    add: "with a relative error of at most 2^-208, cancellation included",
    mul: "with a relative error of at most 2^-208 and the same bits as y * x",
    div: "with a relative error of at most 2^-206",
    sqrt: "with a relative error of at most 2^-206");

elementary_exports!(Qd, "qd", "2^-210", epsilon: "2^-209");
elementwise_exports!(Qd, "qd");

exports! { "qd":
    /// x, exactly.
    from_dd(x: Dd) -> Qd = x.into();
    /// x, exactly.
    from_q50(x: Q50) -> Qd = x.into();

    /// x + y for a dd y, as if y were converted first.
    add_dd(x: Qd, y: Dd) -> Qd = x + y;
    /// x - y for a dd y, as if y were converted first.
    sub_dd(x: Qd, y: Dd) -> Qd = x - y;
    /// x * y for a dd y, as if y were converted first.
    mul_dd(x: Qd, y: Dd) -> Qd = x * y;
    /// x / y for a dd y, as if y were converted first.
    div_dd(x: Qd, y: Dd) -> Qd = x / y;
    /// x - y for a dd x, as if x were converted first.
    dd_sub(x: Dd, y: Qd) -> Qd = x - y;
    /// x / y for a dd x, as if x were converted first.
    dd_div(x: Dd, y: Qd) -> Qd = x / y;
}

super::real::rounding::rounding_exports!(Qd, "qd");
super::real::text::text_exports!(Qd, "qd");
