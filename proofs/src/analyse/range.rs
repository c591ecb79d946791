//! Interval arithmetic on doubles, rounded outward.
//!
//! A range may have a hole around zero, which spares cases for signs.

use std::ops::{Add, Div, Mul, Neg};

use crate::lanes::fma;

/// `2^exponent`; zero or infinite beyond the normal doubles.
pub fn power(exponent: i32) -> f64 {
    f64::from_bits(((exponent.clamp(-1023, 1024) + 1023) as u64) << 52)
}

/// At least `2^exponent`.
pub fn power_up(exponent: i32) -> f64 {
    power(exponent.max(-1022))
}

/// At most `2^exponent`.
pub fn power_down(exponent: i32) -> f64 {
    power(exponent.min(1023))
}

/// The `e` with `2^e <= |x| < 2^(e + 1)`; -1023 for zero and the subnormals. An infinite end of a range
/// stands for any size, so its exponent is beyond what scaling can reach.
pub fn exponent(x: f64) -> i32 {
    if x.is_infinite() {
        return 5000;
    }
    (x.abs().to_bits() >> 52) as i32 - 1023
}

/// The number of bits from the first one to the last, for a normal `x`.
fn bits(x: f64) -> i32 {
    53 - (x.to_bits() | 1 << 52).trailing_zeros() as i32
}

/// The greatest `e` for which a normal `x` is a multiple of `2^e`.
pub fn last_bit(x: f64) -> i32 {
    exponent(x) + 1 - bits(x)
}

/// At least `a + b`.
pub fn add_up(a: f64, b: f64) -> f64 {
    let sum = a + b;
    let (large, small) = if a.abs() < b.abs() { (b, a) } else { (a, b) };
    if sum - large < small {
        sum.next_up()
    } else {
        sum
    }
}

/// At least `a * b`.
pub fn mul_up(a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 {
        return 0.0;
    }
    let product = a * b;
    // In this range the error of the product is a double.
    let has_error = (power(-968)..f64::INFINITY).contains(&product.abs());
    if has_error && (bits(a) == 1 || fma(a, b, -product) <= 0.0) {
        product
    } else {
        product.next_up()
    }
}

/// At most `a * b`.
pub fn mul_down(a: f64, b: f64) -> f64 {
    -mul_up(-a, b)
}

/// At least `a / b`.
pub fn div_up(a: f64, b: f64) -> f64 {
    let quotient = a / b;
    if a == 0.0 || (bits(b) == 1 && quotient.abs() > f64::MIN_POSITIVE && quotient.is_finite()) {
        quotient
    } else {
        quotient.next_up()
    }
}

/// The real numbers from `low` to `high` that are at least `least` in size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub low: f64,
    pub high: f64,
    pub least: f64,
}

impl Range {
    pub const ALL: Self = Self::sizes(0.0, f64::INFINITY);

    /// The numbers of either sign with a size from `least` to `most`.
    pub const fn sizes(least: f64, most: f64) -> Self {
        Self {
            low: -most,
            high: most,
            least,
        }
    }

    pub fn between(low: f64, high: f64) -> Self {
        Self::new(low, high, 0.0)
    }

    pub fn point(x: f64) -> Self {
        Self::between(x, x)
    }

    /// Moves an end that lies in the hole to its far side.
    fn new(low: f64, high: f64, least: f64) -> Self {
        assert!(!low.is_nan() && !high.is_nan());
        let least = least.max(0.0);
        let low = if low > -least { low.max(least) } else { low };
        let high = if high < least { high.min(-least) } else { high };
        Self {
            low,
            high,
            least: least.max(low).max(-high),
        }
    }

    /// The greatest size.
    pub fn most(self) -> f64 {
        self.high.max(-self.low)
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    pub fn is_zero(self) -> bool {
        self.most() == 0.0
    }

    /// Whether the size is one known power of two.
    pub fn is_power_of_two(self) -> bool {
        self.least == self.most() && self.least.is_normal() && bits(self.least) == 1
    }

    pub fn meet(self, other: Self) -> Self {
        Self::new(
            self.low.max(other.low),
            self.high.min(other.high),
            self.least.max(other.least),
        )
    }

    pub fn hull(self, other: Self) -> Self {
        Self::new(
            self.low.min(other.low),
            self.high.max(other.high),
            self.least.min(other.least),
        )
    }

    pub fn abs(self) -> Self {
        Self::between(self.least, self.most())
    }

    /// Zero, and all numbers with a sign that occurs in this range.
    pub fn signs(self) -> Self {
        let end = |reached: bool| if reached { f64::INFINITY } else { 0.0 };
        Self::between(-end(self.low < 0.0), end(self.high > 0.0))
    }

    /// The least range with the same multiples of `2^grid`.
    pub fn inward(self, grid: i32) -> Self {
        Self::new(
            ceiling(self.low, grid),
            -ceiling(-self.high, grid),
            ceiling(self.least, grid),
        )
    }

    /// A range around this one whose ends are multiples of `2^grid`.
    pub fn outward(self, grid: i32) -> Self {
        let grid = grid.max(-1022);
        Self::new(
            -ceiling(-self.low, grid),
            ceiling(self.high, grid),
            -ceiling(-self.least, grid),
        )
    }
}

/// The least multiple of `2^grid` that is not below `x`; just `x` on a grid finer than the normal doubles.
fn ceiling(x: f64, grid: i32) -> f64 {
    let step = power(grid);
    if step == 0.0 || x.is_infinite() || exponent(x) >= grid + 52 {
        x
    } else if x.abs() < step {
        if x > 0.0 { step } else { 0.0 }
    } else {
        (x / step).ceil() * step
    }
}

impl Neg for Range {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            low: -self.high,
            high: -self.low,
            ..self
        }
    }
}

impl Add for Range {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let excess = |a: Self, b: Self| -add_up(-a.least, b.most());
        Self::new(
            -add_up(-self.low, -other.low),
            add_up(self.high, other.high),
            excess(self, other).max(excess(other, self)),
        )
    }
}

impl Mul for Range {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let least = mul_down(self.least, other.least).max(0.0);
        if self.low == -self.high || other.low == -other.high {
            return Self::sizes(least, mul_up(self.most(), other.most()));
        }
        let highest = |a: Self, b: Self| {
            let alike = mul_up(a.low, b.low).max(mul_up(a.high, b.high));
            alike.max(mul_up(a.low, b.high)).max(mul_up(a.high, b.low))
        };
        Self::new(-highest(-self, other), highest(self, other), least)
    }
}

impl Div for Range {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        assert!(other.least > 0.0, "a divisor may be zero");
        let least = -div_up(-self.least, other.most());
        Self::sizes(least, div_up(self.most(), other.least)).meet(self.signs() * other.signs())
    }
}
