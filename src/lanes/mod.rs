//! One arithmetic interface over `f64` and SIMD vectors, and the choice of CPU path.
//!
//! A kernel is written once, generic over [`Lanes`]. Every implementation does the same IEEE 754
//! operations in each lane, so scalar, vector and portable code agree bit for bit.
//!
//! | trait | lanes | serves |
//! |---|---|---|
//! | [`Lanes`] | any number, one included | the kernels |
//! | [`Vector`] | four | the four doubles of one quad-double or one interval |
//! | `Simd` | as many as the CPU path has | arrays, with one value in each lane |
//! | `Lookup` | one, or those of `Simd` | kernels that read tables |

#[cfg(target_arch = "x86_64")]
pub(crate) mod avx2;
#[cfg(avx512)]
pub(crate) mod avx512;
mod cpu;
mod environment;
mod fused;
pub(crate) mod hint;
mod lookup;
#[cfg(neon)]
pub(crate) mod neon;
pub(crate) mod pair;
pub(crate) mod portable;
pub(crate) mod records;
mod scalar;
pub(crate) mod simd;
mod soft_fma;

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

pub use cpu::CpuPath;
pub(crate) use cpu::dispatch;
pub use environment::check_environment;
pub(crate) use fused::{Float, fma};
pub(crate) use lookup::Lookup;
pub(crate) use simd::{MAX_LANES, Simd, with_simd};

/// The best [`Vector`] that every CPU of the target has.
#[cfg(neon)]
pub(crate) type Baseline = neon::Neon;
#[cfg(not(neon))]
pub(crate) type Baseline = portable::Portable<4>;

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

    /// The one of larger magnitude and the other, on paths where finding each is one instruction.
    /// The error of their sum then takes two steps in place of five.
    #[inline(always)]
    fn by_magnitude(self, _other: Self) -> Option<(Self, Self)> {
        None
    }

    /// Two sums at once.
    #[inline(always)]
    fn add_pairs(a: [Self; 2], b: [Self; 2]) -> [Self; 2] {
        [a[0] + b[0], a[1].add_on_multiplier(b[1])]
    }

    /// Two differences at once.
    #[inline(always)]
    fn sub_pairs(a: [Self; 2], b: [Self; 2]) -> [Self; 2] {
        [a[0] - b[0], a[1].sub_on_multiplier(b[1])]
    }

    /// `self + other`, as `other * 1 + self` where that costs no more.
    ///
    /// Many CPUs have two adders and two multipliers, and a compensated sum is nearly all additions.
    /// Doing some of them on the multipliers gives the same bits and keeps all four pipes busy.
    #[inline(always)]
    fn add_on_multiplier(self, other: Self) -> Self {
        self + other
    }

    /// `self - other`, in the way of [`add_on_multiplier`](Self::add_on_multiplier).
    #[inline(always)]
    fn sub_on_multiplier(self, other: Self) -> Self {
        self - other
    }

    /// The same lanes, computed by this point and in one register. Left alone, the compiler
    /// interleaves independent sums until it runs out of registers.
    #[inline(always)]
    fn pinned_in_register(self) -> Self {
        self
    }

    /// Whether `low <= |self| <= high`; false for NaN.
    #[inline(always)]
    fn within(self, low: f64, high: f64) -> Self::Mask {
        let size = self.abs();
        Self::splat(low).less_eq(size) & size.less_eq(Self::splat(high))
    }
}

/// Four lanes on every CPU path: room for the four doubles of one quad-double or one interval.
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
