//! Between encodings and MPFR numbers.

use rug::Float;
use rug::float::{Round, Special};

/// A format with 15 bits of exponent. A number is its encoding, in the low bits of a `u128`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// 64 bits of significand, of which the leading one is stored.
    X87,
    /// 113 bits of significand, of which the leading one is implied.
    Binary128,
}

impl Format {
    /// The number of bits in a significand.
    pub const fn precision(self) -> u32 {
        match self {
            Self::X87 => 64,
            Self::Binary128 => 113,
        }
    }

    /// The base-2 logarithm of the least positive number.
    pub const fn least_exponent(self) -> i32 {
        -16381 - self.precision() as i32
    }

    /// The number of bits below the exponent field.
    pub const fn stored_bits(self) -> u32 {
        match self {
            Self::X87 => 64,
            Self::Binary128 => 112,
        }
    }

    /// The sign bit.
    pub const fn sign(self) -> u128 {
        1 << (self.stored_bits() + 15)
    }

    /// The bit that makes a NaN quiet.
    pub(super) const fn quiet(self) -> u128 {
        1 << (self.precision() - 2)
    }

    /// The leading bit of a normal number's significand.
    pub(super) const fn leading(self) -> u128 {
        1 << (self.precision() - 1)
    }

    /// The rank of infinity. The *rank* of a magnitude is the count of the magnitudes below it.
    pub(super) const fn infinite_rank(self) -> u128 {
        0x7fff * self.leading()
    }

    /// The positive number with this rank.
    pub(super) const fn with_rank(self, rank: u128) -> u128 {
        let (field, fraction) = (rank / self.leading(), rank % self.leading());
        let stored = matches!(self, Self::X87) && field != 0;
        field << self.stored_bits() | (stored as u128 * self.leading()) | fraction
    }

    /// Positive infinity.
    pub const fn infinity(self) -> u128 {
        self.with_rank(self.infinite_rank())
    }

    /// `[significand, scale]` such that the magnitude is `significand * 2^(scale + least_exponent)`.
    pub fn unpack(self, bits: u128) -> [u128; 2] {
        let field = bits >> self.stored_bits() & 0x7fff;
        let implied = self == Self::Binary128 && field != 0;
        let stored = bits % (1 << self.stored_bits());
        [
            stored | (u128::from(implied) * self.leading()),
            field.saturating_sub(1),
        ]
    }

    /// Whether the x87 refuses this encoding: an unnormal, a pseudo-infinity or a pseudo-NaN.
    fn is_unsupported(self, bits: u128) -> bool {
        (bits & !self.sign()) >> self.stored_bits() != 0 && self.unpack(bits)[0] < self.leading()
    }

    /// Whether this is a NaN or an encoding that the x87 refuses.
    pub fn is_nan(self, bits: u128) -> bool {
        self.is_unsupported(bits) || bits & !self.sign() > self.infinity()
    }

    /// Whether an operation on this encoding raises the invalid exception.
    pub fn is_signalling(self, bits: u128) -> bool {
        self.is_unsupported(bits) || (self.is_nan(bits) && bits & self.quiet() == 0)
    }

    /// Whether this is neither infinite nor a NaN.
    pub fn is_finite(self, bits: u128) -> bool {
        !self.is_unsupported(bits) && bits & !self.sign() < self.infinity()
    }

    /// The value, with the format's precision.
    pub fn decode(self, bits: u128) -> Float {
        let magnitude = if self.is_finite(bits) {
            let [significand, scale] = self.unpack(bits);
            Float::with_val(self.precision(), significand) << (scale as i32 + self.least_exponent())
        } else if self.is_nan(bits) {
            Float::with_val(self.precision(), Special::Nan)
        } else {
            Float::with_val(self.precision(), Special::Infinity)
        };
        if bits & self.sign() == 0 {
            magnitude
        } else {
            -magnitude
        }
    }

    /// The encoding of a value that the format holds.
    pub(super) fn encode_exactly(self, x: &Float) -> u128 {
        let magnitude = match x.get_exp() {
            None if x.is_zero() => 0,
            None if x.is_infinite() => self.infinity(),
            None => return self.sign() | self.infinity() | self.quiet(),
            Some(exponent) => {
                let scale = (exponent + 16381).max(0);
                let significand = (x.clone().abs() >> (scale + self.least_exponent()))
                    .to_integer()
                    .and_then(|n| n.to_u128())
                    .expect("a significand");
                self.with_rank(scale as u128 * self.leading() + significand)
            }
        };
        if x.is_sign_negative() {
            self.sign() | magnitude
        } else {
            magnitude
        }
    }

    /// The encoding of the number nearest to `x`.
    pub fn encode(self, x: &Float) -> u128 {
        self.round(x, Round::Nearest).bits
    }

    /// Reads what `strtold` does, or `qnan` or `snan`.
    pub fn parse(self, text: &str) -> u128 {
        let magnitude = match text.trim_start_matches(['+', '-']) {
            "inf" => self.infinity(),
            "nan" | "qnan" => self.infinity() | self.quiet(),
            "snan" => self.infinity() | self.quiet() >> 1,
            digits => {
                let (digits, radix) = digits
                    .strip_prefix("0x")
                    .map_or((digits, 10), |rest| (rest, 16));
                let (digits, power) = digits.split_once('p').unwrap_or((digits, "0"));
                let value = Float::with_val(512, Float::parse_radix(digits, radix).expect(text));
                self.encode(&(value << power.parse::<i32>().expect(text)))
            }
        };
        (u128::from(text.starts_with('-')) * self.sign()) | magnitude
    }

    /// The number `steps` places further from zero than the finite `bits`, kept finite and of the same sign.
    pub fn step(self, bits: u128, steps: i128) -> u128 {
        let [significand, scale] = self.unpack(bits);
        let rank = (scale * self.leading() + significand).saturating_add_signed(steps);
        bits & self.sign() | self.with_rank(rank.min(self.infinite_rank() - 1))
    }
}
