//! The 203-bit q50 numbers of Yamanaka and Oishi.

use std::ffi::c_int;

use super::real::arithmetic::{arithmetic_exports, exports};
use super::real::elementary::elementary_exports;
use super::real::elementwise::elementwise_exports;
use crate::prelude::*;

arithmetic_exports!(Q50, "q50",
    add: "with an error of at most 2^-200 of the larger operand",
    mul: "with an error of at most 274 * 2^-203 of the largest power of two not above it",
    div: "with a relative error of at most 2^-193",
    sqrt: "with a relative error of at most 2^-193");

elementary_exports!(Q50, "q50", "2^-193", epsilon: "2^-200");
elementwise_exports!(Q50, "q50");

exports! { "q50":
    /// x, exactly.
    from_dd(x: Dd) -> Q50 = x.into();
    /// x with a relative error of at most 2^-201. A finite value stays finite.
    from_qd(x: Qd) -> Q50 = x.convert();
}

super::real::rounding::rounding_exports!(Q50, "q50");
super::real::text::text_exports!(Q50, "q50");
