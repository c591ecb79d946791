//! Arguments whose results lie very near a rounding boundary.

use rug::Float;

use super::encoding::{INFINITY, SIGN};
use super::inputs::step;
use super::{Arguments, Function};
use crate::Rng;

const PRECISION: u32 = 256;

/// The number of steps over which a function is linear to about 2^-22 ulp.
const LINEAR: f64 = (1 << 21) as f64;

/// The signed distance to the nearest integer.
fn offset(x: Float) -> f64 {
    (x.clone() - x.round()).to_f64()
}

/// A small `n` that brings `start + n * slope` near an integer, from the slope's continued fraction.
fn lattice_steps(mut start: f64, slope: f64) -> f64 {
    // Taking `count` steps moves the value by `shift`, modulo 1.
    let (mut earlier, mut current, mut steps) = ((0.0, 1.0), (1.0, slope), 0.0);
    loop {
        let (count, shift): (f64, f64) = current;
        let times = (start / shift).round();
        if shift == 0.0 || (times.abs().max(1.0) * count).abs() > LINEAR {
            return steps;
        }
        (start, steps) = (start - times * shift, steps - times * count);
        let quotient = (earlier.1 / shift).round();
        (earlier, current) = (
            current,
            (earlier.0 - quotient * count, earlier.1 - quotient * shift),
        );
    }
}

impl Function {
    /// The result in halves of its ulp, unless it is zero, not finite or out of range.
    fn half_ulps(&self, arguments: Arguments) -> Option<Float> {
        let value = self.value(arguments, PRECISION);
        let exponent = value
            .get_exp()
            .filter(|exponent| (-16446..=16384).contains(exponent))?;
        Some(value << (65 - exponent.max(-16381)))
    }

    /// How many bits after the rounding bit are all equal; 0 for a result that is exact or special.
    pub fn hardness(&self, arguments: Arguments) -> u32 {
        let distance = self.half_ulps(arguments).map_or(0.0, offset).abs();
        if distance == 0.0 {
            0
        } else {
            -distance.log2() as u32
        }
    }

    /// Arguments found by inverting the function at a rounding boundary.
    ///
    /// Where the result moves slowly among the boundaries, Newton's method finds the argument nearest
    /// to the inverse of one. Elsewhere the search picks the best of some million boundaries.
    pub fn hard_input(&self, rng: &mut Rng) -> Arguments {
        let [mut x, other] = self.input(rng);
        for _ in 0..6 {
            if x & !SIGN >= INFINITY {
                break;
            }
            let (Some(here), Some(next)) = (
                self.half_ulps([x, other]),
                self.half_ulps([step(x, 1), other]),
            ) else {
                break;
            };
            let (slope, start) = (offset(next - &here), offset(here));
            if slope.abs() * LINEAR > 1.0 {
                return [step(x, lattice_steps(start, slope) as i64), other];
            }
            let steps = (-start / slope).round();
            if !(1.0..1e18).contains(&steps.abs()) {
                break;
            }
            x = step(x, steps as i64);
        }
        [x, other]
    }
}
