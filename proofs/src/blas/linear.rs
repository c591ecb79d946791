//! Linear forms with rational coefficients, and the bounds on their size.

use std::collections::BTreeMap;
use std::ops::{Add, Mul, Sub};

use rug::Rational;

/// `2^exponent`.
pub fn two_to(exponent: i32) -> Rational {
    Rational::from(1) << exponent
}

/// The value of a finite double.
pub fn exact(x: f64) -> Rational {
    Rational::from_f64(x).unwrap()
}

/// `floor(log2 x)` for a positive `x`.
pub fn floor_log2(x: &Rational) -> i32 {
    let guess = x.numer().significant_bits() as i32 - x.denom().significant_bits() as i32;
    guess - i32::from(*x < two_to(guess))
}

/// `ceil(log2 x)` for a positive `x`.
pub fn ceil_log2(x: &Rational) -> i32 {
    -floor_log2(&x.clone().recip())
}

/// A sum of multiples of the keys. No coefficient is zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Linear<K>(pub BTreeMap<K, Rational>);

impl<K: Ord + Copy> Linear<K> {
    pub const ZERO: Self = Self(BTreeMap::new());

    pub fn of(key: K, coefficient: Rational) -> Self {
        Self(BTreeMap::from_iter(
            (coefficient != 0).then_some((key, coefficient)),
        ))
    }

    /// The coefficient of `key`.
    pub fn at(&self, key: K) -> Rational {
        self.0.get(&key).cloned().unwrap_or_default()
    }

    /// Adds `factor` times `other`.
    pub fn add_multiple(&mut self, factor: &Rational, other: &Self) {
        for (key, coefficient) in &other.0 {
            let sum = self.0.entry(*key).or_default();
            if *factor == 1 {
                *sum += coefficient;
            } else {
                *sum += Rational::from(factor * coefficient);
            }
            if *sum == 0 {
                self.0.remove(key);
            }
        }
    }

    /// Whether no coefficient exceeds that of `limit`, given that none of those is negative.
    pub fn is_within(&self, limit: &Self) -> bool {
        self.0.iter().all(|(&key, own)| *own <= limit.at(key))
    }
}

impl<K: Ord + Copy> Add for Linear<K> {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        self.add_multiple(&1.into(), &other);
        self
    }
}

impl<K: Ord + Copy> Sub for Linear<K> {
    type Output = Self;
    fn sub(mut self, other: Self) -> Self {
        self.add_multiple(&(-1).into(), &other);
        self
    }
}

impl<K: Ord + Copy> Mul<Rational> for Linear<K> {
    type Output = Self;
    fn mul(self, factor: Rational) -> Self {
        let mut product = Self::ZERO;
        product.add_multiple(&factor, &self);
        product
    }
}

/// What a size is measured in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scale {
    Absolute,
    /// A number that is not negative, such as the magnitude of the term with this index.
    Unknown(usize),
}

/// A bound on a magnitude. No coefficient is negative.
pub type Size = Linear<Scale>;

impl Size {
    pub fn absolute(size: Rational) -> Self {
        Self::of(Scale::Absolute, size)
    }

    /// The largest coefficient of an unknown. Times the sum of the unknowns, it bounds their part.
    pub fn relative(&self) -> Rational {
        let unknowns = self.0.range(Scale::Unknown(0)..);
        unknowns
            .map(|entry| entry.1)
            .max()
            .cloned()
            .unwrap_or_default()
    }

    /// The bound if the unknowns add up to at most 1.
    pub fn most(&self) -> Rational {
        self.at(Scale::Absolute) + self.relative()
    }
}
