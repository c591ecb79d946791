//! The [`Rules`](super::Rules) of each function. Special values follow C's Annex F.
//!
//! Many rules show that a result is *beside* a number `x` of the format: it differs from `x` by less than
//! `2^-(p + 1) |x|`, where `p` is the precision. No boundary is that near, so only the side matters for rounding.

mod erf;
mod exp;
mod gamma;
mod hyperbolic;
mod inverse_trig;
mod log;
mod pow;
mod roots;
mod trig;

pub(crate) use gamma::gamma_sign;
pub(crate) use pow::is_negative_power;
