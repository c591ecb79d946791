//! The limbs of dd, qd and q50 values: their invariants, and hard values that keep them.

use std::ops::RangeInclusive;

use rug::Float;

use crate::{Rng, exact};

/// A multi-limb format. Values are four limbs, largest first, padded with zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Two limbs, the first absorbing the second.
    Dd,
    /// Four limbs, each absorbing the next.
    Qd,
    /// Three limbs on grids 50 bits apart, and a free one.
    Q50,
}

/// `floor(log2 |x|)`; far below any double for zero.
fn ilogb(x: f64) -> i32 {
    Float::with_val(53, x)
        .get_exp()
        .map_or(-5000, |exponent| exponent - 1)
}

/// Whether `x` keeps the invariants of `format`.
pub fn is_normalised(format: Format, x: [f64; 4]) -> bool {
    if !x[0].is_finite() || x[0] == 0.0 {
        return x[1..] == [0.0; 3];
    }
    let absorbed = x.windows(2).all(|pair| pair[0] + pair[1] == pair[0]);
    match format {
        Format::Dd => absorbed && x[2..] == [0.0; 2],
        Format::Qd => absorbed,
        Format::Q50 => (0..4).all(|k| {
            let scaled = Float::with_val(53, x[k as usize]) << (49 + 50 * k - ilogb(x[0]));
            (k == 3 || scaled.is_integer()) && scaled.abs() < 1u64 << 50
        }),
    }
}

impl Format {
    /// The format that is documented to have this many bits.
    pub fn with_precision(bits: u32) -> Self {
        match bits {
            106 => Self::Dd,
            212 => Self::Qd,
            203 => Self::Q50,
            _ => panic!("no format is documented to have {bits} bits"),
        }
    }

    /// The limbs nearest to `value`, taken greedily. At a tie or at the top of the range they may
    /// not be normalised.
    pub fn limbs_of(self, value: &Float) -> [f64; 4] {
        let mut rest = Float::with_val(value.prec().max(64), value);
        let mut x = [0.0; 4];
        for k in 0..if self == Self::Dd { 2 } else { 4 } {
            x[k] = match (self, k) {
                (Self::Q50, 0) => Float::with_val(50, &rest).to_f64(),
                (Self::Q50, 1 | 2) => {
                    let unit = ilogb(x[0]) - 49 - 50 * k as i32;
                    ((rest.clone() >> unit).round() << unit).to_f64()
                }
                _ => rest.to_f64(),
            };
            if !x[k].is_finite() {
                break;
            }
            rest -= x[k];
        }
        x
    }
}

impl Rng {
    /// A normalised finite value whose first limb has about an exponent in `exponents`. Its limbs
    /// are full, zero, far apart or at the largest size allowed.
    pub fn limbs(&mut self, format: Format, exponents: RangeInclusive<i32>) -> [f64; 4] {
        let exponent = self.int(exponents);
        loop {
            let first = self.double(exponent..=exponent);
            let x = self.with_tail(format, [first, 0.0, 0.0, 0.0], 1);
            if is_normalised(format, x) && exact(&x).abs() <= exact(&Self::LARGEST) {
                return x;
            }
        }
    }

    /// A normalised value that shares its leading limbs with `x`, or nearly: subtracting it cancels.
    pub fn near(&mut self, format: Format, x: [f64; 4]) -> [f64; 4] {
        for _ in 0..20 {
            let y = if self.one_in(2) {
                let keep = 1 + self.below(3);
                self.with_tail(format, x, keep)
            } else {
                let depth = ilogb(x[0]) - self.int(0..=220);
                format.limbs_of(&(exact(&x) + self.double(depth..=depth)))
            };
            if y[0].is_finite()
                && is_normalised(format, y)
                && exact(&y).abs() <= exact(&Self::LARGEST)
            {
                return y;
            }
        }
        x
    }

    const LARGEST: [f64; 4] = {
        let step = 1.0 / (1u64 << 54) as f64;
        [
            f64::MAX,
            f64::MAX * step,
            f64::MAX * step * step,
            f64::MAX * step * step * step,
        ]
    };

    /// `x` with new limbs from index `keep` on.
    fn with_tail(&mut self, format: Format, mut x: [f64; 4], keep: usize) -> [f64; 4] {
        let top = ilogb(x[0]);
        for k in keep..if format == Format::Dd { 2 } else { 4 } {
            let gap = match self.below(16) {
                0 => 3000,
                1 => self.int(0..=1000),
                2 | 3 => self.int(0..=60),
                _ => self.int(0..=2),
            };
            let largest = if format == Format::Q50 {
                top - 50 * k as i32
            } else {
                ilogb(x[k - 1]) - 53
            };
            x[k] = self.double(largest - gap..=largest - gap);
            if format != Format::Q50 && x[k - 1] + x[k] != x[k - 1] {
                x[k] /= 2.0;
            }
        }
        if format == Format::Q50 {
            for (k, limb) in x.iter_mut().enumerate().take(3) {
                let unit = top - 49 - 50 * k as i32;
                *limb = ((Float::with_val(53, *limb) >> unit).trunc() << unit).to_f64();
            }
        }
        x
    }
}
