//! Arguments from every region: range edges, table edges, exact cases, and what lies beside them.

use rug::Float;
use rug::float::Constant;
use rug::ops::Pow;

use super::{Arguments, Format, Function};
use crate::Rng;

/// Enough bits to hold the cube of a significand.
pub(super) const WIDE: u32 = 384;

pub(super) fn float(n: i32) -> Float {
    Float::with_val(WIDE, n)
}

/// An odd integer of at most `bits` bits.
pub(super) fn odd(rng: &mut Rng, bits: i32) -> Float {
    Float::with_val(WIDE, rng.wide_bits() >> (128 - bits.clamp(1, 128)) | 1)
}

/// A point where two cells of a table might meet: a multiple of 2^-k below 1, 2 or 64, for k up to 16.
fn grid_point(rng: &mut Rng) -> Float {
    let bits = rng.int(1..=16);
    let limit = rng.pick(&[1, 2, 64]) << bits;
    float(rng.int(1..=limit)) >> bits
}

impl Format {
    /// The base-2 logarithm of a result at which the format overflows, turns subnormal or vanishes.
    pub(super) fn range_edge(self, rng: &mut Rng) -> i32 {
        let least = self.least_exponent();
        rng.pick(&[16384, 16385, -16382, -16383, least, least - 1, least - 2])
    }

    /// An `x` at which a term of a series, such as `x`, `x^2/6` or `1/x`, is about one ulp of 1.
    fn series_threshold(self, rng: &mut Rng) -> Float {
        let term = float(rng.pick(&[1, 1, 3])) >> (self.precision() as i32 + rng.int(-4..=4));
        let x = term.root(rng.pick(&[1, 1, 2, 2, 3, 4]));
        (if rng.one_in(4) { x.recip() } else { x }) * rng.sign()
    }

    /// Arguments of pow whose result is at an end of the range, beside 1, or anywhere.
    fn aimed_power(self, rng: &mut Rng) -> Arguments {
        let x = if rng.one_in(2) {
            self.near(rng, self.parse("1"))
        } else {
            self.any_number(rng)
        };
        let p = self.precision();
        let target = if rng.one_in(2) {
            float(self.range_edge(rng))
        } else {
            float(rng.int(-20000..=20000)) >> rng.pick(&[0, 0, 10, p + 12, p + 16, p + 18])
        };
        let y = target / Float::with_val(WIDE, self.decode(x).abs()).log2();
        let positive = x & self.sign() == 0;
        [x, self.encode(&if positive { y } else { y.round() })]
    }

    /// Two numbers whose quotient is near 1, near an ulp of 1 or its root, subnormal, or at a table's edge.
    fn aimed_quotient(self, rng: &mut Rng) -> Arguments {
        let x = self.any_number(rng);
        if rng.one_in(8) {
            let y = self.encode(&(grid_point(rng) * self.decode(x)));
            return [self.either_sign(rng, y), x];
        }
        let reach = self.precision() as i32 + 6;
        let gaps = [
            rng.int(-3..=3),
            rng.int(-reach..=reach),
            rng.int(self.least_exponent() - 5..=-16380),
        ];
        let exponent = self.decode(x).get_exp().unwrap_or(0) + rng.pick(&gaps);
        [self.number(rng, exponent.min(16383)), x]
    }
}

impl Function {
    /// Arguments that are uniform in the typical interval.
    pub fn typical_input(&self, rng: &mut Rng) -> Arguments {
        let (low, high) = self.typical;
        let mut draw = || {
            let double = Float::with_val(53, low + (high - low) * rng.unit());
            let last_bits = rng.bits() >> (64 + 53 - self.format.precision());
            self.format.encode(&double) | u128::from(last_bits)
        };
        [draw(), if self.arity == 2 { draw() } else { 0 }]
    }

    /// An argument of an exponential at which it leaves the range, saturates, or moves to another table entry.
    fn exponential_landmark(&self, rng: &mut Rng) -> Float {
        let p = self.format.precision() as i32;
        let log2_of_result = match rng.below(4) {
            0 | 1 => float(self.format.range_edge(rng)),
            2 => (float(p + rng.int(-2..=4)) >> rng.int(0..=1)) * rng.sign(),
            _ => grid_point(rng) * rng.sign(),
        };
        match self.name {
            "exp2" => log2_of_result,
            "exp10" => log2_of_result * float(2).log10(),
            _ => log2_of_result * Float::with_val(WIDE, Constant::Log2),
        }
    }

    /// An argument at which this elementary function is exact, changes its method, or leaves the range.
    fn unary_landmark(&self, rng: &mut Rng) -> Float {
        let format = self.format;
        let (p, least) = (format.precision() as i32, format.least_exponent());
        // 10^n is 5^n * 2^n, and 5 has 2.32 bits.
        let most_tens = p * 100 / 232 + 3;
        match (self.name, rng.below(8)) {
            ("exp" | "exp2" | "exp10" | "expm1" | "sinh" | "cosh", 0..3) | ("tanh", 0) => {
                self.exponential_landmark(rng)
            }
            ("exp2", 3) => float(rng.int(least - 55..=16400)),
            ("exp10", 3) => float(rng.int(-2..=most_tens)),
            ("log" | "log2" | "rsqrt", 0..3) => float(1) << rng.int(least..=16383),
            ("log10", 0..3) => float(10).pow(rng.int(-2..=most_tens)),
            ("log1p", 0) => grid_point(rng) - 1u32,
            ("sqrt", 0..2) => format.perfect_power(rng, 2),
            ("sqrt", 2..5) => format.nearly_a_square(rng),
            ("cbrt", 0..5) => format.perfect_power(rng, 3),
            ("sin" | "cos" | "tan", 0) => format.nearly_a_quarter_turn(rng),
            ("sin" | "cos" | "tan", 1..=3) => {
                let bits = [rng.int(1..=12), rng.int(1..=p)][rng.below(2)];
                let halvings = [0, 1, 2, rng.int(3..=14)][rng.below(4)];
                (odd(rng, bits) * Float::with_val(WIDE, Constant::Pi)) >> halvings
            }
            (_, 7) | ("log" | "log2" | "log10" | "asin" | "acos" | "acosh" | "atanh", 3) => {
                float(1)
            }
            (_, 6) => format.series_threshold(rng),
            (_, 5) => grid_point(rng),
            _ => float(rng.int(-60..=60)) >> rng.pick(&[0, 0, 4, 8]),
        }
    }

    /// Arguments at which this function is exact, changes its method, or leaves the range.
    fn landmark(&self, rng: &mut Rng) -> Arguments {
        let format = self.format;
        match (self.name, rng.below(3)) {
            ("pow", 0) if rng.one_in(2) => format.halfway_power(rng),
            ("pow", 0) => format.exact_power(rng),
            ("pow", _) => format.aimed_power(rng),
            ("hypot", 0) => format.pythagorean(rng),
            ("hypot" | "atan2", _) => format.aimed_quotient(rng),
            _ => {
                let x = self.special_landmark(rng).unwrap_or_else(|| {
                    let x = self.unary_landmark(rng);
                    if rng.one_in(8) { -x } else { x }
                });
                [format.encode(&x), 0]
            }
        }
    }

    /// Arguments of every kind, most of them in the domain.
    pub fn input(&self, rng: &mut Rng) -> Arguments {
        let format = self.format;
        match rng.below(8) {
            0 | 1 => self.typical_input(rng),
            2 => self.landmark(rng),
            3 | 4 => {
                let mut arguments = self.landmark(rng);
                let moved = &mut arguments[rng.below(self.arity)];
                if format.is_finite(*moved) {
                    *moved = format.near(rng, *moved);
                }
                arguments
            }
            _ => {
                let mut arguments = [0; 2];
                arguments[..self.arity].fill_with(|| format.any_number(rng));
                if self.typical.0 >= 0.0 && !rng.one_in(16) {
                    arguments[0] &= !format.sign();
                }
                arguments
            }
        }
    }
}
