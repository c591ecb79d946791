//! How far a value is from the nearest point at which its rounding changes.

use crate::Rounding;

/// That distance in units of 2^-64 ulp. `tail` is the 64 bits after the value's last place, and its last bit is sticky.
///
/// `denser_below` says that the value truncates to a power of two, below which the numbers are twice as dense. The
/// midpoint below is then only a quarter of an ulp away, and is the nearer one if `tail` is below an eighth.
pub(crate) fn distance_from_boundary(tail: u64, denser_below: bool, mode: Rounding) -> u64 {
    match mode {
        Rounding::Nearest if denser_below && tail < 1 << 61 => tail + (1 << 62),
        Rounding::Nearest => tail.abs_diff(1 << 63),
        _ => tail.min(tail.wrapping_neg()),
    }
}
