//! Quad-double numbers: 212 bits, held as the sum of four doubles.
//!
//! The functions take and return normalised values (see `qd_t`). Pass limbs that you wrote yourself through
//! `qd_renormalize`. Infinities, NaN and signed zeros behave as in double, and no function sets `errno`.
//!
//! The error bounds hold for all finite arguments whose result does not overflow, if `lastbit_check_environment`
//! succeeds. Where low limbs underflow, add an absolute error of 2^-1070.

use crate::ffi::macros::export;
use crate::{Dd, Q50, Qd};

export! {
    /// x as a qd, exactly.
    fn qd_from_dd(x: Dd) -> Qd { x.into() }
    /// x as a qd, exactly.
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
