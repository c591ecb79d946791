//! `f64` as a single lane.

#[cfg(target_arch = "x86_64")]
use super::pair::TwoLanes;
use super::{Lanes, Mask};

impl Mask for bool {
    #[inline(always)]
    fn all(self) -> bool {
        self
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        self.into()
    }
}

impl Lanes for f64 {
    type Mask = bool;

    #[inline(always)]
    fn splat(value: f64) -> f64 {
        value
    }
    #[inline(always)]
    fn mul_add(self, factor: f64, addend: f64) -> f64 {
        super::fma(self, factor, addend)
    }
    #[inline(always)]
    fn sqrt(self) -> f64 {
        f64::sqrt(self)
    }
    #[inline(always)]
    fn abs(self) -> f64 {
        f64::abs(self)
    }
    #[inline(always)]
    fn lesser(self, other: f64) -> f64 {
        if self < other { self } else { other }
    }
    #[inline(always)]
    fn greater(self, other: f64) -> f64 {
        if self > other { self } else { other }
    }
    #[cfg(neon)]
    #[inline(always)]
    fn and_bits(self, other: f64) -> f64 {
        super::neon::and_in_place(self, other)
    }
    /// Hidden on both sides, so that the value makes no round trip to an integer register.
    #[cfg(not(neon))]
    #[inline(always)]
    fn and_bits(self, other: f64) -> f64 {
        let hide = super::hint::hide;
        hide(f64::from_bits(hide(self).to_bits() & other.to_bits()))
    }
    #[inline(always)]
    fn or_bits(self, other: f64) -> f64 {
        f64::from_bits(self.to_bits() | other.to_bits())
    }
    #[inline(always)]
    fn xor_bits(self, other: f64) -> f64 {
        f64::from_bits(self.to_bits() ^ other.to_bits())
    }
    #[inline(always)]
    fn less(self, other: f64) -> bool {
        self < other
    }
    #[inline(always)]
    fn less_eq(self, other: f64) -> bool {
        self <= other
    }
    #[inline(always)]
    fn equal(self, other: f64) -> bool {
        self == other
    }
    #[inline(always)]
    fn select(mask: bool, yes: f64, no: f64) -> f64 {
        if mask { yes } else { no }
    }
    #[inline(always)]
    fn is_finite(self) -> bool {
        (self.to_bits() << 1) < f64::INFINITY.to_bits() << 1
    }
    /// Elsewhere, moving the doubles into one register and back costs as much as it saves.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn add_pairs(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
        (TwoLanes::new(a[0], a[1]) + TwoLanes::new(b[0], b[1])).to_array()
    }
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn sub_pairs(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
        (TwoLanes::new(a[0], a[1]) - TwoLanes::new(b[0], b[1])).to_array()
    }
    /// Magnitudes order as their encodings do, so one integer comparison tests both ends.
    #[inline(always)]
    fn within(self, low: f64, high: f64) -> bool {
        let (low, high) = (low.to_bits() << 1, high.to_bits() << 1);
        (self.to_bits() << 1).wrapping_sub(low) <= high - low
    }
}
