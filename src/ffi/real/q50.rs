//! The q50 numbers of Yamanaka and Oishi: 203 bits, held as the sum of four doubles. Their products and quotients are
//! faster than those of qd.
//!
//! The functions take and return normalised values (see `q50_t`). Pass limbs that you wrote yourself through
//! `q50_renormalize`. Infinities, NaN and signed zeros behave as in double, and no function sets `errno`.
//!
//! The error bounds hold for all finite arguments whose result does not overflow, if `lastbit_check_environment`
//! succeeds. Where low limbs underflow, add an absolute error of 2^-1070.

use crate::ffi::macros::export;
use crate::real::Real;
use crate::{Dd, Q50, Qd};

export! {
    /// x as a q50, exactly.
    fn q50_from_dd(x: Dd) -> Q50 { x.into() }
    /// x as a q50, with a relative error of at most 2^-201. A finite value stays finite.
    fn q50_from_qd(x: Qd) -> Q50 { x.convert() }
}
