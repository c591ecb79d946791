//! The constants, polynomials and tables of the fast paths. A number is rounded to nearest unless its
//! line says otherwise.

#[rustfmt::skip]
mod circular;
#[rustfmt::skip]
mod erf;
#[rustfmt::skip]
mod exp;
#[rustfmt::skip]
mod gamma;
#[rustfmt::skip]
mod log;

pub(super) use {circular::*, erf::*, exp::*, gamma::*, log::*};
