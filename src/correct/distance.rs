//! How far a value is from the nearest point at which its rounding changes.

use crate::Rounding;

/// That distance in 2^-64 ulp, given the 64 bits after the value's last place, of which the last is sticky.
///
/// `denser_below` says that the bits before them are a power of two, below which the numbers are twice as dense.
pub(crate) fn distance_from_boundary(tail: u64, denser_below: bool, mode: Rounding) -> u64 {
    match mode {
        Rounding::Nearest if denser_below && tail < 1 << 61 => tail + (1 << 62),
        Rounding::Nearest => tail.abs_diff(1 << 63),
        _ => tail.min(tail.wrapping_neg()),
    }
}
