//! `exp`, `log`, `sin` and `cos` in floating point, for one dd or a vector of them.
//!
//! The kernels of `elementary` work on integers, which vector instructions multiply badly. The kernels here keep the
//! same error bound, but only for the usual arguments. Each marks the lanes that it has finished, and the caller hands
//! the others to `elementary`. A lane that is out of range is computed with a harmless argument, so that it raises no
//! exception.

mod exp;
mod log;
mod tables;
mod terms;
mod trig;

pub(crate) use exp::exp_lanes;
pub(crate) use log::log_lanes;
pub(crate) use trig::Angle;

use super::Dd;
use crate::lanes::dispatch;
use crate::real::format::Checked;
use crate::real::{Elementary, Real};

dispatch! {
    /// `e^x`, or `shared(x)` if the kernel does not handle `x`.
    pub(super) fn exp(x: Dd, shared: fn(Dd) -> Dd) -> Dd {
        or_else(exp_lanes(x.limbs()), shared, x)
    }

    /// `ln x` likewise.
    pub(super) fn log(x: Dd, shared: fn(Dd) -> Dd) -> Dd {
        or_else(log_lanes(x.limbs()), shared, x)
    }

    /// `sin x` likewise.
    pub(super) fn sin(x: Dd, shared: fn(Dd) -> Dd) -> Dd {
        or_else(Angle::new(x.limbs()).sin(), shared, x)
    }

    /// `cos x` likewise.
    pub(super) fn cos(x: Dd, shared: fn(Dd) -> Dd) -> Dd {
        or_else(Angle::new(x.limbs()).cos(), shared, x)
    }

    /// `sin x` and `cos x`, or `shared(x)` if the kernel finishes neither.
    pub(super) fn sincos(x: Dd, shared: fn(Dd) -> (Dd, Dd)) -> (Dd, Dd) {
        let angle = Angle::new(x.limbs());
        let (sine, cosine) = (angle.sin(), angle.cos());
        if sine.finished | cosine.finished {
            (or_else(sine, Dd::sin, x), or_else(cosine, Dd::cos, x))
        } else {
            shared(x)
        }
    }
}

/// The kernel's `result` if it is finished, else `function(x)`.
#[inline(always)]
fn or_else(result: Checked<f64>, function: fn(Dd) -> Dd, x: Dd) -> Dd {
    if result.finished {
        Dd::from_limbs_unchecked(result.limbs)
    } else {
        crate::lanes::hint::rarely();
        function(x)
    }
}
