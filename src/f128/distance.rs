//! The rounding of a dd together with its distance from the boundary, which C's conversions return.

use super::format::F128;
use crate::correct::{Encoding, Flags, distance_from_boundary};
use crate::wide::decompose;
use crate::{Dd, Rounding};

impl F128 {
    /// [`from_dd`](Self::from_dd), and the distance that [`F80::from_dd`](crate::F80::from_dd) describes.
    pub(crate) fn from_dd_with_distance(x: Dd, mode: Rounding) -> (Self, Flags, u64) {
        let (value, flags) = Self::from_dd(x, mode);
        let truncated = match flags {
            Flags::INEXACT => Self::from_dd(x, Rounding::TowardZero).0,
            _ => value,
        };
        let Some(sum) = truncated.value().number() else {
            return (value, flags, 0);
        };
        let tail = match flags {
            Flags::INEXACT => tail(x, sum.negative, sum.exponent - (Self::PRECISION - 1)),
            _ => 0,
        };
        let denser_below = sum.significand.is_power_of_two();
        (
            value,
            flags,
            distance_from_boundary(tail, denser_below, mode),
        )
    }
}

/// The 64 bits of `|x.hi + x.lo|` below 2^`place`, of which the last is sticky. The sum must not be a multiple of
/// 2^`place`.
///
/// The sum then has more than 113 bits, and the larger limb only 53. So these bits all come from the smaller limb.
fn tail(x: Dd, negative: bool, place: i32) -> u64 {
    let size = |limb: f64| limb.to_bits() << 1;
    let small = if size(x.lo) < size(x.hi) { x.lo } else { x.hi };
    let (significand, unit) = decompose(small);
    let shift = unit - (place - 64);
    let bits = if shift >= 0 {
        significand.unbounded_shl(shift as u32)
    } else {
        let dropped = shift.unsigned_abs();
        significand.unbounded_shr(dropped) | u64::from(significand.trailing_zeros() < dropped)
    };
    // A limb of the other sign borrows from the bits before these.
    if small.is_sign_negative() == negative {
        bits
    } else {
        bits.wrapping_neg()
    }
}
