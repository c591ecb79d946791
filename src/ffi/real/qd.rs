//! Quad-double numbers: 212 bits.

use crate::ffi::macros::export;
use crate::{Dd, Q50, Qd};

export! {
    /// x, exactly.
    fn qd_from_dd(x: Dd) -> Qd { x.into() }
    /// x, exactly.
    fn qd_from_q50(x: Q50) -> Qd { x.into() }

    /// x + y for a dd y, as if y were converted first.
    fn qd_add_dd(x: Qd, y: Dd) -> Qd { x + y }
    /// x - y for a dd y, as if y were converted first.
    fn qd_sub_dd(x: Qd, y: Dd) -> Qd { x - y }
    /// x * y for a dd y, as if y were converted first.
    fn qd_mul_dd(x: Qd, y: Dd) -> Qd { x * y }
    /// x / y for a dd y, as if y were converted first.
    fn qd_div_dd(x: Qd, y: Dd) -> Qd { x / y }
    /// x - y for a dd x, as if x were converted first.
    fn qd_dd_sub(x: Dd, y: Qd) -> Qd { x - y }
    /// x / y for a dd x, as if x were converted first.
    fn qd_dd_div(x: Dd, y: Qd) -> Qd { x / y }
}
