//! One arithmetic interface over `f64` and SIMD vectors, and the choice of CPU path.
//!
//! A kernel is written once, generic over [`Lanes`]. Every implementation does the same IEEE 754
//! operations in each lane, so scalar, vector and portable code agree bit for bit.

#[cfg(target_arch = "x86_64")]
pub(crate) mod avx2;
mod cpu;
mod environment;
pub(crate) mod fence;
pub(crate) mod gather;
pub(crate) mod pair;
pub(crate) mod pipes;
pub(crate) mod portable;
mod scalar;
pub(crate) mod views;
pub(crate) mod word;

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

pub use cpu::CpuPath;
pub(crate) use cpu::dispatch;
pub use environment::check_environment;

/// One truth value for each lane.
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    /// Whether every lane is true.
    fn all(self) -> bool;
    /// Bit `i` is set where lane `i` is true.
    fn bits(self) -> u32;
}

/// One or more doubles, operated on lane by lane.
pub trait Lanes:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The result of a comparison.
    type Mask: Mask;

    /// `value` in every lane.
    fn splat(value: f64) -> Self;
    /// `self * factor + addend`, rounded once.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    /// The square root.
    fn sqrt(self) -> Self;
    /// The magnitude.
    fn abs(self) -> Self;
    /// `self` where `self < other`, else `other`.
    fn lesser(self, other: Self) -> Self;
    /// `self` where `self > other`, else `other`.
    fn greater(self, other: Self) -> Self;
    /// The bitwise and of the encodings.
    fn and_bits(self, other: Self) -> Self;
    /// The bitwise or of the encodings.
    fn or_bits(self, other: Self) -> Self;
    /// The bitwise exclusive or of the encodings.
    fn xor_bits(self, other: Self) -> Self;
    /// `self < other`; false for NaN.
    fn less(self, other: Self) -> Self::Mask;
    /// `self <= other`; false for NaN.
    fn less_eq(self, other: Self) -> Self::Mask;
    /// `self == other`; false for NaN.
    fn equal(self, other: Self) -> Self::Mask;
    /// `yes` where `mask` is true, else `no`.
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;

    /// The unit in the first place, `2^floor(log2 |self|)`: zero for a subnormal, infinite if not finite.
    #[inline(always)]
    fn ufp(self) -> Self {
        self.and_bits(Self::splat(f64::INFINITY))
    }

    /// Whether the value is neither infinite nor NaN.
    #[inline(always)]
    fn is_finite(self) -> Self::Mask {
        self.abs().less_eq(Self::splat(f64::MAX))
    }

    /// Two sums at once.
    #[inline(always)]
    fn add_pairs(a: [Self; 2], b: [Self; 2]) -> [Self; 2] {
        [a[0] + b[0], a[1] + b[1]]
    }

    /// Two differences at once.
    #[inline(always)]
    fn sub_pairs(a: [Self; 2], b: [Self; 2]) -> [Self; 2] {
        [a[0] - b[0], a[1] - b[1]]
    }

    /// Whether `low <= |self| <= high`; false for NaN.
    #[inline(always)]
    fn within(self, low: f64, high: f64) -> Self::Mask {
        let size = self.abs();
        Self::splat(low).less_eq(size) & size.less_eq(Self::splat(high))
    }
}

/// Four lanes. The width is the same on every CPU path, so that reductions are too.
pub trait Vector: Lanes {
    /// Lane `i` is `values[i]`.
    fn from_array(values: [f64; 4]) -> Self;
    /// The lanes in order.
    fn to_array(self) -> [f64; 4];
    /// Lane `j` of result `i` is lane `i` of `rows[j]`.
    fn transpose(rows: [Self; 4]) -> [Self; 4];
    /// `([a0, b0, a2, b2], [a1, b1, a3, b3])`: transposes each half, and is its own inverse.
    fn interleave(a: Self, b: Self) -> (Self, Self);

    /// The same values, to be written to memory in one store where the path has one that wide.
    #[inline(always)]
    fn in_one_store(values: [f64; 4]) -> [f64; 4] {
        values
    }
}
