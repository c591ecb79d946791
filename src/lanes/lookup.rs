//! What a kernel that is driven by a table does with the encodings of its lanes.

use super::{Lanes, Simd};

/// Lanes whose encodings serve as integers.
pub(crate) trait Lookup: Lanes {
    /// The encodings, moved towards their sign bits by `count` places.
    fn shifted_left(self, count: u32) -> Self;

    /// The encodings, moved away from their sign bits by `count` places.
    fn shifted_right(self, count: u32) -> Self;

    /// In each lane, the row of `table` whose index is the lane's encoding modulo `N`.
    fn look_up<const N: usize>(self, table: &[[f64; 3]; N]) -> [Self; 3];
}

impl Lookup for f64 {
    #[inline(always)]
    fn shifted_left(self, count: u32) -> f64 {
        f64::from_bits(self.to_bits() << count)
    }
    #[inline(always)]
    fn shifted_right(self, count: u32) -> f64 {
        f64::from_bits(self.to_bits() >> count)
    }
    #[inline(always)]
    fn look_up<const N: usize>(self, table: &[[f64; 3]; N]) -> [f64; 3] {
        table[self.to_bits() as usize % N]
    }
}

impl<V: Simd> Lookup for V {
    #[inline(always)]
    fn shifted_left(self, count: u32) -> V {
        V::from_fn(|i| self.lanes()[i].shifted_left(count))
    }
    #[inline(always)]
    fn shifted_right(self, count: u32) -> V {
        V::from_fn(|i| self.lanes()[i].shifted_right(count))
    }
    /// Reads pairs of doubles, and not by a gather instruction, which many CPUs run from microcode.
    #[inline(always)]
    fn look_up<const N: usize>(self, table: &[[f64; 3]; N]) -> [V; 3] {
        // Reading the lanes back from memory is cheaper than taking each from the register.
        let keys = std::hint::black_box(&self).lanes();
        let pair = |lane: usize, column: usize| {
            let row = keys[lane].look_up(table);
            [row[column], row[column + 1]]
        };
        let (first, second) = V::unzip(
            V::from_pairs(|i| pair(2 * i, 0)),
            V::from_pairs(|i| pair(2 * i + 1, 0)),
        );
        let (_, third) = V::unzip(
            V::from_pairs(|i| pair(2 * i, 1)),
            V::from_pairs(|i| pair(2 * i + 1, 1)),
        );
        [first, second, third]
    }
}
