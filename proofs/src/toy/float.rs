//! Floats of a few bits, held in doubles, and what the kernels' constants become for them.

use crate::wide::pow2;

/// A binary format with subnormals and infinities, as in IEEE 754.
#[derive(Clone, Copy, Debug)]
pub struct Toy {
    /// The precision `p`. `u` is `2^-p`.
    pub bits: i32,
    /// The exponents of the least and the greatest normal numbers.
    pub least: i32,
    pub greatest: i32,
}

/// The largest power of two that is not above `|x|`.
#[inline(always)]
pub fn ufp(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & f64::INFINITY.to_bits())
}

/// `a` where `a > b`, else `b`, as one instruction does it.
#[inline(always)]
pub fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// The nearest multiple of `step`, a power of two, to an `x` below 2^51 steps. Ties go to even.
#[inline(always)]
pub fn round_to(x: f64, step: f64) -> f64 {
    let bias = step * (1.5 * pow2(52));
    (x + bias) - bias
}

/// A double that rounds as `a * b + c` does. The product is exact, and a tiny `c` only breaks a tie.
#[inline(always)]
pub fn fused(a: f64, b: f64, c: f64) -> f64 {
    let product = a * b;
    let least = if c == 0.0 {
        0.0
    } else {
        product.abs() * pow2(-30)
    };
    let least = if least < f64::MAX { least } else { 0.0 };
    product + greater(least, c.abs()).copysign(c)
}

impl Toy {
    /// The last place of `x`; finite even if `x` is not.
    #[inline(always)]
    pub fn ulp(self, x: f64) -> f64 {
        -greater(-greater(ufp(x), pow2(self.least)), -pow2(self.greatest)) * pow2(1 - self.bits)
    }

    /// Rounds to nearest. A sum, quotient or root may have been rounded to a double first, which changes
    /// nothing for a precision below 26 bits.
    #[inline(always)]
    pub fn round(self, x: f64) -> f64 {
        // The first factor overflows just where the toy does.
        round_to(x, self.ulp(x)) * pow2(1023 - self.greatest) * pow2(self.greatest - 1023)
    }

    pub fn max(self) -> f64 {
        (2.0 - pow2(1 - self.bits)) * pow2(self.greatest)
    }

    /// The distance in bits between limbs that are `real` bits apart in doubles.
    pub fn spacing(self, real: i32) -> i32 {
        self.bits - (53 - real)
    }

    /// The counterpart of a constant in a kernel whose limbs are `real` bits apart.
    pub fn constant(self, c: f64, real: i32) -> f64 {
        let (p, spacing, u) = (self.bits, self.spacing(real), pow2(-self.bits));
        let exponent = (c.abs().to_bits() >> 52) as i32 - 1023;
        let mapped = match exponent {
            _ if c == 0.0 || !c.is_finite() => c.abs(),
            // The ends of the range.
            1023 if c.abs() == f64::MAX => self.max(),
            1023 => self.max() * (1.0 - 4.0 * u),
            1000..=1022 => pow2(self.greatest + exponent - 1023),
            -1022 => pow2(self.least),
            -510 => pow2(self.least / 2),
            // The least operands: of dd, of a long division, and of the grids of q50.
            -900 => pow2(self.least + 2 * p + 5),
            -830 => pow2(self.least + 3 * p + 4),
            -960 | -959 => pow2(self.least + 2 * spacing - p + 965 + exponent),
            // The deepest cancellation that a sum accepts. In proportion, the toy would accept none.
            -44 if real == 53 => 4.0 * u,
            -40 if real == 50 => 0.5,
            // The pad of a directed quotient: `u`, and a little for the terms of higher order.
            -53 if c.abs() > pow2(-53) => u * (1.0 + 4.0 * u),
            // A small multiple of a power of the ratio of two limbs.
            -220..=10 => {
                let limbs = (real / 2 - exponent) / real;
                c.abs() * pow2(limbs * (real - spacing))
            }
            _ => panic!("the constant {c:e} has no counterpart"),
        };
        mapped.copysign(c)
    }
}
