//! Arguments whose results are numbers or midpoints, or as near to one as number theory allows.

use std::sync::OnceLock;

use rug::float::Constant;
use rug::ops::Pow;
use rug::{Float, Integer};

use super::inputs::{WIDE, float, odd};
use super::{Arguments, Format};
use crate::Rng;

/// An odd integer beside `x`.
fn odd_beside(x: Float) -> Float {
    (x / 2u32).floor() * 2u32 + 1u32
}

impl Format {
    /// A random number with one bit more before the point than a significand has. An odd integer that large is a midpoint.
    fn midpoint_sized(self, rng: &mut Rng) -> Float {
        (odd(rng, 128) + (float(1) << 128)) >> (128 - self.precision())
    }

    /// `x^y` is a midpoint, unless the exponent is so large that few bases fit.
    pub(super) fn halfway_power(self, rng: &mut Rng) -> Arguments {
        let power = [rng.int(2..=9), rng.int(2..=self.precision() as i32 * 2 / 3)][rng.below(2)];
        let base = odd_beside(self.midpoint_sized(rng).root(power as u32));
        let roots = 1 << rng.int(0..=(power - 1).ilog2() as i32);
        let x = (base << (rng.int(-16400..=16280) / power)).pow(roots);
        [x, float(power) / roots].map(|x| self.encode(&x))
    }

    /// `x^y` is a number or a midpoint, or has a few bits more.
    pub(super) fn exact_power(self, rng: &mut Rng) -> Arguments {
        let p = self.precision() as i32;
        // With x = base^roots and y = power / roots, the result is base^power.
        // The least odd base but 1 is 3, which has 1.58 bits, and that bounds both exponents.
        let most = p * 2 / 3;
        let (roots, power) = if rng.one_in(8) {
            (1 << rng.int(0..=13), rng.int(1..=16500))
        } else {
            (1 << rng.int(0..=most.ilog2() as i32), rng.int(1..=most))
        };
        let bits = rng.int(1..=(p + 2) / power.max(roots) + 1);
        let target = if rng.one_in(2) {
            self.range_edge(rng) - (bits - rng.int(0..=1)) * power
        } else {
            0
        };
        let base = odd(rng, bits) << (target / power + rng.int(-2..=2));
        let (x, y) = (base.pow(roots), float(power) / roots);
        let y = if rng.one_in(4) { -y } else { y };
        [self.either_sign(rng, self.encode(&x)), self.encode(&y)]
    }

    /// The legs of a right triangle whose sides are integers of up to one bit more than a significand, at any scale.
    pub(super) fn pythagorean(self, rng: &mut Rng) -> Arguments {
        let (p, least) = (self.precision() as i32, self.least_exponent());
        // The sides are m^2 - n^2, 2mn and m^2 + n^2.
        let (m, n) = if rng.one_in(2) {
            let bits = [rng.int(2..=p / 2 + 1), rng.int(2..=p / 2)];
            (odd(rng, bits[0]), odd(rng, bits[1]))
        } else {
            // With m and n this close, the odd leg is at most half of the hypotenuse, and so it fits.
            let (hypotenuse, share) = (self.midpoint_sized(rng), 0.5 + rng.unit() / 4.0);
            let m_squared = hypotenuse.clone() * share;
            let n = odd_beside((hypotenuse - &m_squared).sqrt());
            (odd_beside(m_squared.sqrt()), n)
        };
        let n = n + 1u32;
        let scale = rng.pick(&[0, least, least - 1, 16383 - p, 16384 - p]);
        let legs = [m.clone().square() - n.clone().square(), m * n * 2u32];
        legs.map(|leg| self.either_sign(rng, self.encode(&(leg << scale))))
    }

    /// The square or cube of a short number, at any scale.
    pub(super) fn perfect_power(self, rng: &mut Rng, degree: i32) -> Float {
        let bits = self.precision() as i32 / degree + 1;
        let scale = rng.int(self.least_exponent() / degree..=16384 / degree - bits);
        (odd(rng, bits) << scale).pow(degree)
    }

    /// The square of a number or a midpoint, chosen so that rounding it changes only its last few bits.
    pub(super) fn nearly_a_square(self, rng: &mut Rng) -> Float {
        let bits = self.precision() + rng.pick(&[0, 1]);
        // Hensel's lifting: after the turn for `bit`, root^2 = residue modulo 2^(bit + 1).
        let (residue, mut root) = (8 * rng.int(-200..=200) + 1, Integer::from(1));
        for bit in 3..=bits {
            if (root.clone().square() - residue).get_bit(bit) {
                root.set_bit(bit - 1, true);
            }
        }
        let root = ((Integer::from(1) << bits) - &root).max(root);
        (Float::with_val(WIDE, root) << rng.int(-8300..=8070)).square()
    }

    /// A number of any size that is nearer to a multiple of pi/2 than all with its ulp and a smaller significand.
    pub(super) fn nearly_a_quarter_turn(self, rng: &mut Rng) -> Float {
        static TWO_OVER_PI: OnceLock<Float> = OnceLock::new();
        let two_over_pi =
            TWO_OVER_PI.get_or_init(|| 2u32 / Float::with_val(16384 + WIDE, Constant::Pi));
        let p = self.precision() as i32;
        let scales = [rng.int(-p..=p), rng.int(0..=16384 - p), 16384 - p];
        let scale = rng.pick(&scales);
        // The best significands are the denominators in the continued fraction of 2^scale * 2/pi.
        let mut rest = Float::with_val(WIDE, (two_over_pi.clone() << scale).fract());
        let (mut earlier, mut current) = (float(0), float(1));
        loop {
            let quotient;
            (quotient, rest) = rest.recip().trunc_fract(float(0));
            let next = quotient * &current + earlier;
            if next.get_exp().is_none_or(|bits| bits > p) {
                return current << scale;
            }
            (earlier, current) = (current, next);
        }
    }
}
