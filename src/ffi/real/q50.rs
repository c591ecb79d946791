//! The 203-bit q50 numbers of Yamanaka and Oishi.

use crate::ffi::macros::export;
use crate::real::Real;
use crate::{Dd, Q50, Qd};

export! {
    /// x, exactly.
    fn q50_from_dd(x: Dd) -> Q50 { x.into() }
    /// x with a relative error of at most 2^-201. A finite value stays finite.
    fn q50_from_qd(x: Qd) -> Q50 { x.convert() }
}
