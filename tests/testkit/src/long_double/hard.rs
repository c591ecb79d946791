//! Arguments whose results lie very near a rounding boundary.

use rug::Float;

use super::{Arguments, Function};
use crate::Rng;

/// The signed distance to the nearest integer.
fn offset(x: Float) -> Float {
    x.clone() - x.round()
}

/// The integer nearest to `a / b`, unless it is beyond `limit`.
fn quotient(a: &Float, b: &Float, limit: i128) -> Option<i128> {
    let nearest = (a.clone() / b).to_integer()?.to_i128()?;
    (-limit..=limit).contains(&nearest).then_some(nearest)
}

/// An `n` of about `limit` or less that brings `start + n * slope` near an integer, from the slope's continued fraction.
fn lattice_steps(mut start: Float, slope: Float, limit: i128) -> i128 {
    // Taking `count` steps moves the value by `shift`, modulo 1.
    let (mut earlier_count, mut earlier_shift) = (0, Float::with_val(slope.prec(), 1));
    let (mut count, mut shift, mut steps) = (1i128, slope, 0);
    while count.abs() <= limit
        && let Some(times) = quotient(&start, &shift, limit / count.abs())
    {
        start -= shift.clone() * times;
        steps -= times * count;
        let Some(times) = quotient(&earlier_shift, &shift, limit) else {
            break;
        };
        (earlier_count, count) = (count, earlier_count - times * count);
        (earlier_shift, shift) = (shift.clone(), earlier_shift - shift * times);
    }
    steps
}

impl Function {
    /// The result in halves of its ulp, unless it is zero, not finite or out of range.
    fn half_ulps(&self, arguments: Arguments) -> Option<Float> {
        let (p, least) = (self.format.precision(), self.format.least_exponent());
        let value = self.value(arguments, 3 * p + 40);
        let exponent = value
            .get_exp()
            .filter(|exponent| (least - 1..=16384).contains(exponent))?;
        Some(value << (p as i32 + 1 - exponent.max(-16381)))
    }

    /// How many bits after the rounding bit are all equal; 0 for a result that is exact or special.
    pub fn hardness(&self, arguments: Arguments) -> u32 {
        let distance = self.half_ulps(arguments).map(offset);
        distance
            .and_then(|distance| distance.get_exp())
            .map_or(0, i32::unsigned_abs)
    }

    /// Arguments found by inverting the function at a rounding boundary.
    ///
    /// Where the result moves slowly among the boundaries, Newton's method finds the argument nearest
    /// to the inverse of one. Elsewhere the search picks the best of `2^(p/3)` boundaries, for a precision of `p` bits:
    /// over that many steps a function is linear to about `2^(-p/3)` ulp.
    pub fn hard_input(&self, rng: &mut Rng) -> Arguments {
        let (format, p) = (self.format, self.format.precision());
        let linear = 1i128 << (p / 3);
        let [mut x, other] = self.input(rng);
        for _ in 0..6 {
            if !format.is_finite(x) {
                break;
            }
            let Some(here) = self.half_ulps([x, other]) else {
                break;
            };
            let Some(next) = self.half_ulps([format.step(x, 1), other]) else {
                break;
            };
            let (slope, start) = (offset(next - &here), offset(here));
            if slope.clone().abs() * linear > 1 {
                return [format.step(x, lattice_steps(start, slope, linear)), other];
            }
            match quotient(&start, &slope, 1 << (p - 4)) {
                None | Some(0) => break,
                Some(steps) => x = format.step(x, -steps),
            }
        }
        [x, other]
    }
}
