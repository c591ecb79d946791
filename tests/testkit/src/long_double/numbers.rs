//! Numbers of a format that expose faults in any function.

use rug::Float;

use super::Format;
use crate::Rng;

impl Format {
    /// A number of either sign in `[2^exponent, 2^(exponent + 1))`, rounded if that is below the normal range.
    pub fn number(self, rng: &mut Rng, exponent: i32) -> u128 {
        let fraction_bits = self.precision() - 1;
        let significand = self.leading() | rng.wide_pattern(fraction_bits);
        let significand = Float::with_val(self.precision(), significand);
        let magnitude = self.encode(&(significand << (exponent - fraction_bits as i32)));
        self.either_sign(rng, magnitude)
    }

    pub(super) fn either_sign(self, rng: &mut Rng, bits: u128) -> u128 {
        bits ^ rng.pick(&[0, self.sign()])
    }

    /// A few places from the finite `bits`, or any power of two of them.
    pub fn near(self, rng: &mut Rng, bits: u128) -> u128 {
        let steps = if rng.one_in(2) {
            rng.int(-2..=2).into()
        } else {
            rng.wide_bits() as i128 >> rng.int(130 - self.precision() as i32..=126)
        };
        self.step(bits, steps)
    }

    /// A finite number of either sign, with an exponent near 0, near either end of the range, or anywhere.
    pub fn any_number(self, rng: &mut Rng) -> u128 {
        let (least, reach) = (self.least_exponent(), self.precision() as i32 + 6);
        let ranges = [
            (least - 1, -16380),
            (16380, 16383),
            (least, 16383),
            (-2 * reach, 2 * reach),
            (-reach, 16),
            (-reach, 16),
            (-18, 7),
        ];
        let (low, high) = rng.pick(&ranges);
        let exponent = rng.int(low..=high);
        self.number(rng, exponent)
    }

    /// Any encoding, valid or not.
    pub fn any_bits(self, rng: &mut Rng) -> u128 {
        u128::from(rng.pattern(16)) << self.stored_bits() | rng.wide_pattern(self.stored_bits())
    }

    /// Zeros, infinities, NaNs, invalid encodings, and the numbers at which some function changes its rule.
    pub fn special_values(self) -> Vec<u128> {
        let (p, least) = (self.precision() as i32, self.least_exponent());
        let power = |exponent: i32| self.encode(&(Float::with_val(2, 1) << exponent));
        let fixed = "0 inf nan snan 1 2 3 4 8 10 0.5 1.5 0.25 24 48 16383 16384 16383.5 \
            16 0x1.fcp-1 0x1.02p0 0x1.0004p0";
        let mut values: Vec<u128> = fixed.split_whitespace().map(|x| self.parse(x)).collect();
        values.extend([-least, 1 - least].map(|n| self.encode(&Float::with_val(32, n))));
        values.extend([p - 1, p, -4, -7, -(p + 1) / 2, -p - 1, -p - 3].map(power));
        values.extend([-16382, -16400, least].map(power));
        values.extend([0, p, -16382].map(|exponent| self.step(power(exponent), -1)));
        values.extend([
            self.step(power(0), 1),
            self.with_rank(self.infinite_rank() - 1),
            self.infinity() | 1,
            self.infinity() | self.quiet() | 5,
        ]);
        if self == Self::X87 {
            let pseudo_denormals = [1 << 63, u64::MAX.into()];
            let unsupported = [0x3fff << 64, 0x7fff << 64].map(|x| [x, x | self.quiet()]);
            values.extend(pseudo_denormals.iter().chain(unsupported.as_flattened()));
        }
        values.iter().flat_map(|&x| [x, x | self.sign()]).collect()
    }
}
