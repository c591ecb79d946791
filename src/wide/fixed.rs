//! Unsigned fixed-point numbers. A unit is the weight of the last bit, `2^(-64 N)`.

use std::hint::select_unpredictable;
use std::ops::{Add, Mul, Neg, Sub};

use super::words::{
    add_carry, full_mul, funnel, funnel_right, mask, mul_carry, mul_high, sub_borrow,
};

/// A fraction in `[0, 1)`, most significant word first. Sums and differences wrap modulo 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fixed<const N: usize>(pub [u64; N]);

/// An integer part and a fraction. Sums wrap modulo 2^64, so it also serves as two's complement.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mixed<const N: usize> {
    pub whole: u64,
    pub fraction: Fixed<N>,
}

impl<const N: usize> Fixed<N> {
    pub const ZERO: Self = Self([0; N]);
    pub const HALF: Self = Self::from_word(1 << 63);
    pub const BITS: u32 = 64 * N as u32;
    /// A product is too small by less than this many units. It leaves out:
    ///
    /// - the low halves of the `N` word products that straddle the last unit, each below 1 unit;
    /// - the `N - 1` word products that lie one word lower, each below 1 unit;
    /// - all lower ones, which together are below 1 unit.
    pub const MUL_ERROR: u64 = 2 * N as u64;

    /// `word / 2^64`.
    #[inline(always)]
    pub const fn from_word(word: u64) -> Self {
        Fixed([word]).resize()
    }

    /// `count` units.
    #[inline(always)]
    pub const fn units(count: u64) -> Self {
        let mut words = [0; N];
        words[N - 1] = count;
        Self(words)
    }

    /// `numerator / denominator`, which is below 1, rounded down.
    pub const fn ratio(numerator: u64, denominator: u64) -> Self {
        let (mut words, mut rest, mut i) = ([0; N], numerator as u128, 0);
        while i < N {
            words[i] = ((rest << 64) / denominator as u128) as u64;
            rest = (rest << 64) % denominator as u128;
            i += 1;
        }
        Self(words)
    }

    /// Truncated or padded to `M` words.
    #[inline(always)]
    pub const fn resize<const M: usize>(self) -> Fixed<M> {
        let (mut words, mut i) = ([0; M], 0);
        while i < M && i < N {
            words[i] = self.0[i];
            i += 1;
        }
        Fixed(words)
    }

    /// The most significant word.
    #[inline(always)]
    pub const fn top(self) -> u64 {
        self.0[0]
    }

    /// `yes` if `condition`, else `no`, without a branch.
    #[inline(always)]
    pub fn select(condition: bool, yes: Self, mut no: Self) -> Self {
        for i in 0..N {
            no.0[i] = select_unpredictable(condition, yes.0[i], no.0[i]);
        }
        no
    }

    /// If `condition`, every bit flipped: one unit less than `-self` modulo 1.
    #[inline(always)]
    pub fn complement_if(mut self, condition: bool) -> Self {
        for i in 0..N {
            self.0[i] ^= mask(condition);
        }
        self
    }

    /// How many bits there are from the point to the last set bit; 0 for zero.
    pub fn length(self) -> u32 {
        let last = self.0.iter().rposition(|&word| word != 0);
        last.map_or(0, |i| 64 * (i as u32 + 1) - self.0[i].trailing_zeros())
    }

    /// `self * 2^bits`, exactly, for `bits` below 64.
    #[inline(always)]
    pub fn shl_bits(self, bits: u32) -> Mixed<N> {
        Mixed {
            whole: funnel(0, self.top(), bits),
            fraction: self.shl_from(0, bits),
        }
    }

    /// Shifted left by fewer than 64 `bits`, which come in from the top of `next`.
    #[inline(always)]
    pub fn shl_from(mut self, next: u64, bits: u32) -> Self {
        for i in 0..N {
            self.0[i] = funnel(
                self.0[i],
                if i + 1 < N { self.0[i + 1] } else { next },
                bits,
            );
        }
        self
    }

    /// `self / 2^bits` rounded down, for `bits` below 64.
    #[inline(always)]
    pub fn shr_bits(self, bits: u32) -> Self {
        let mut words = [0; N];
        for (i, word) in words.iter_mut().enumerate() {
            let above = if i > 0 { self.0[i - 1] } else { 0 };
            *word = funnel_right(above, self.0[i], bits);
        }
        Self(words)
    }

    /// `self / 2^bits` rounded down.
    #[inline(always)]
    pub fn shr(self, bits: u32) -> Self {
        if bits < 64 {
            self.shr_bits(bits)
        } else {
            self.shr_far(bits)
        }
    }

    #[inline(always)]
    fn shr_far(self, bits: u32) -> Self {
        let mut shifted = self.shr_bits(bits % 64);
        for _ in 0..(bits as usize / 64).min(N) {
            shifted = shifted.after(0);
        }
        shifted
    }

    /// `word` followed by all but the last word.
    #[inline(always)]
    pub fn after(self, word: u64) -> Self {
        let mut words = [word; N];
        words[1..].copy_from_slice(&self.0[..N - 1]);
        Self(words)
    }

    /// The exact sum.
    #[inline(always)]
    pub fn carrying_add(mut self, other: Self) -> Mixed<N> {
        let mut carry = false;
        for i in (0..N).rev() {
            (self.0[i], carry) = add_carry(self.0[i], other.0[i], carry);
        }
        Mixed {
            whole: carry.into(),
            fraction: self,
        }
    }

    /// The exact product with an integer.
    #[inline(always)]
    pub fn times(mut self, factor: u64) -> Mixed<N> {
        let mut carry = 0;
        for i in (0..N).rev() {
            (self.0[i], carry) = mul_carry(self.0[i], factor, carry, 0);
        }
        Mixed {
            whole: carry,
            fraction: self,
        }
    }

    /// `self * word / 2^64` rounded down.
    #[inline(always)]
    pub fn scale(self, word: u64) -> Self {
        let product = self.times(word);
        product.fraction.after(product.whole)
    }

    /// The truncated product. It sums the word products column by column, from the one that straddles the last unit up.
    #[inline(always)]
    fn product(self, other: Self) -> Self {
        let (a, b) = (self.0, other.0);
        let mut words = [0; N];
        let mut sum = 0u128;
        for i in 0..N {
            sum = sum.wrapping_add(mul_high(a[i], b[N - 1 - i]).into());
        }
        for column in (1..N).rev() {
            let mut carries = 0u64;
            for i in 0..N {
                if i < column {
                    let term = full_mul(a[i], b[column - 1 - i]);
                    let (next, carry) = sum.overflowing_add(term);
                    (sum, carries) = (next, carries.wrapping_add(carry.into()));
                }
            }
            words[column] = sum as u64;
            sum = u128::from(carries) << 64 | sum >> 64;
        }
        words[0] = sum as u64;
        Self(words)
    }

    /// Keeps the rarely used wide products out of line.
    #[inline(never)]
    fn long_product(self, other: Self) -> Self {
        self.product(other)
    }
}

impl<const N: usize> Add for Fixed<N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        self.carrying_add(other).fraction
    }
}

impl<const N: usize> Sub for Fixed<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(mut self, other: Self) -> Self {
        let mut borrow = false;
        for i in (0..N).rev() {
            (self.0[i], borrow) = sub_borrow(self.0[i], other.0[i], borrow);
        }
        self
    }
}

impl<const N: usize> Neg for Fixed<N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl<const N: usize> Mul for Fixed<N> {
    type Output = Self;

    /// Never above the product, and within [`MUL_ERROR`](Self::MUL_ERROR) of it.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        if const { N <= 4 } {
            self.product(other)
        } else {
            self.long_product(other)
        }
    }
}

impl<const N: usize> Mixed<N> {
    /// If `condition`, every bit flipped: one unit less than `-self`.
    #[inline(always)]
    pub fn complement_if(self, condition: bool) -> Self {
        let fraction = self.fraction.complement_if(condition);
        Self {
            whole: self.whole ^ mask(condition),
            fraction,
        }
    }
}

impl<const N: usize> From<Fixed<N>> for Mixed<N> {
    #[inline(always)]
    fn from(fraction: Fixed<N>) -> Self {
        Self { whole: 0, fraction }
    }
}

impl<const N: usize> Add for Mixed<N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let sum = self.fraction.carrying_add(other.fraction);
        Self {
            whole: self.whole.wrapping_add(other.whole).wrapping_add(sum.whole),
            ..sum
        }
    }
}
