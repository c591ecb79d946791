//! A seeded generator (SplitMix64) and the doubles that expose faults.

use std::ops::RangeInclusive;

/// A reproducible stream of test inputs.
#[derive(Clone, Debug)]
pub struct Rng(u64);

impl Rng {
    /// The stream for `seed`.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// 64 uniform bits.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    /// 128 uniform bits.
    pub fn wide_bits(&mut self) -> u128 {
        u128::from(self.bits()) << 64 | u128::from(self.bits())
    }

    /// Uniform in `0..n`.
    pub fn below(&mut self, n: usize) -> usize {
        ((u128::from(self.bits()) * n as u128) >> 64) as usize
    }

    /// Uniform in `range`.
    pub fn int(&mut self, range: RangeInclusive<i32>) -> i32 {
        range.start() + self.below((range.end() - range.start() + 1) as usize) as i32
    }

    /// True once in `n` calls.
    pub fn one_in(&mut self, n: usize) -> bool {
        self.below(n) == 0
    }

    /// One of `choices`.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Uniform in `[0, 1)`.
    pub fn unit(&mut self) -> f64 {
        (self.bits() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// 1 or -1.
    pub fn sign(&mut self) -> f64 {
        self.pick(&[1.0, -1.0])
    }

    /// `width` bits (at most 64): uniform, zeros, ones, near either, short, or two runs.
    pub fn pattern(&mut self, width: u32) -> u64 {
        self.wide_pattern(width) as u64
    }

    /// A [`pattern`](Self::pattern) of at most 128 bits.
    pub fn wide_pattern(&mut self, width: u32) -> u128 {
        let all = u128::MAX >> (128 - width);
        let random = if width > 64 {
            self.wide_bits()
        } else {
            self.bits().into()
        };
        let cut = self.below(width as usize);
        all & match self.below(12) {
            0 | 1 => 0,
            2 => all,
            3 => random & 3,
            4 => !(random & 3),
            5 => random << cut,
            6 => all << cut,
            7 => all >> cut,
            _ => random,
        }
    }

    /// A double of either sign with a [`pattern`](Self::pattern) fraction and an exponent in
    /// `exponents`. Below -1022 it is subnormal, and below -1074 zero.
    pub fn double(&mut self, exponents: RangeInclusive<i32>) -> f64 {
        let (exponent, fraction) = (self.int(exponents).min(1023), self.pattern(52));
        let bits = if exponent >= -1022 {
            ((exponent + 1023) as u64) << 52 | fraction
        } else {
            (fraction | 1 << 52) >> (-1022 - exponent).min(63)
        };
        self.sign() * f64::from_bits(bits)
    }

    /// An exponent of a finite double: near 0, near either end of the range, or anywhere.
    pub fn exponent(&mut self) -> i32 {
        match self.below(10) {
            0 => self.int(1020..=1023),
            1 => self.int(-1074..=-800),
            2..=4 => self.int(-1074..=1023),
            5 => self.int(-60..=60),
            _ => self.int(-2..=2),
        }
    }
}
