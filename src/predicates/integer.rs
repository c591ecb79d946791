//! Signed integers of a fixed number of words, with exact products.

use std::ops::{Add, Mul, Sub};

use super::rounding::Leading;
use crate::wide::words::{add_multiple, add_words, mask, subtract_words};

/// Two's complement, least significant word first. Sums must not overflow.
#[derive(Clone, Copy)]
pub(super) struct Int<const N: usize>([u64; N]);

impl<const N: usize> Int<N> {
    pub(super) const ZERO: Self = Self([0; N]);

    /// `m * 2^shift`, which must fit. Any shift will do for zero.
    #[inline(always)]
    pub(super) fn shifted(m: i64, shift: u32) -> Self {
        let (index, bits) = (if N == 1 { 0 } else { shift as usize / 64 }, shift % 64);
        let (low, high, sign) = (
            (m << bits) as u64,
            (m >> 1 >> (63 - bits)) as u64,
            (m >> 63) as u64,
        );
        let mut words = [0; N];
        for (i, word) in words.iter_mut().enumerate() {
            *word = (low & mask(i == index))
                | (high & mask(i == index + 1))
                | (sign & mask(i > index + 1));
        }
        Self(words)
    }

    /// All ones if negative, else zero.
    #[inline(always)]
    fn sign(self) -> u64 {
        (self.0[N - 1] as i64 >> 63) as u64
    }

    /// The product in `W = N + M` words.
    ///
    /// The words are multiplied as unsigned. Read that way, a negative `self` is too large by `2^(64 N)`, so the product
    /// is too large by `other * 2^(64 N)`, which is subtracted again. The same goes for a negative `other`.
    #[inline(always)]
    fn product<const M: usize, const W: usize>(self, other: Int<M>) -> Int<W> {
        let mut words = [0; W];
        if W == 2 {
            let product = i128::from(self.0[0] as i64) * i128::from(other.0[0] as i64);
            (words[0], words[1]) = (product as u64, (product >> 64) as u64);
            return Int(words);
        }
        for j in 0..M {
            words[N + j] = add_multiple(&mut words[j..j + N], &self.0, other.0[j]);
        }
        subtract_words(&mut words[N..], &other.0, self.sign());
        subtract_words(&mut words[M..], &self.0, other.sign());
        Int(words)
    }
}

impl<const N: usize> Add for Int<N> {
    type Output = Self;
    #[inline(always)]
    fn add(mut self, other: Self) -> Self {
        add_words(&mut self.0, &other.0);
        self
    }
}

impl<const N: usize> Sub for Int<N> {
    type Output = Self;
    #[inline(always)]
    fn sub(mut self, other: Self) -> Self {
        subtract_words(&mut self.0, &other.0, !0);
        self
    }
}

macro_rules! products {
    ($($n:literal * $m:literal),*) => {$(
        impl Mul<Int<$m>> for Int<$n> {
            type Output = Int<{ $n + $m }>;
            #[inline(always)]
            fn mul(self, other: Int<$m>) -> Self::Output {
                self.product(other)
            }
        }
    )*};
}

products!(1 * 1, 2 * 1, 2 * 2, 3 * 2, 4 * 2, 4 * 4, 6 * 4);

impl<const N: usize> From<Int<N>> for Leading {
    #[inline(always)]
    fn from(mut value: Int<N>) -> Self {
        Self::of(&mut value.0)
    }
}
