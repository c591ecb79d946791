//! The [`Rules`](super::Rules) of each function. Special values follow C's Annex F.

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
