//! The arguments at which erf, erfc, tgamma, lgamma, sinpi and cospi are exact, change their method,
//! leave the range or vanish.

use std::sync::OnceLock;

use rug::Float;
use rug::float::Constant;

use super::Function;
use super::inputs::WIDE;
use crate::Rng;

fn float(x: f64) -> Float {
    Float::with_val(WIDE, x)
}

fn power(exponent: i32) -> Float {
    float(1.0) << exponent
}

impl Function {
    /// An argument between `below` and `above` at which `size` of the result passes `level`, by bisection.
    fn crossing(
        &self,
        mut below: Float,
        mut above: Float,
        size: fn(Float) -> Float,
        level: &Float,
    ) -> Float {
        let (format, p) = (self.format, self.format.precision());
        loop {
            let middle = Float::with_val(p, &below + &above) / 2u32;
            if middle == below || middle == above {
                return middle;
            }
            if size(self.value([format.encode(&middle), 0], p)) < *level {
                below = middle;
            } else {
                above = middle;
            }
        }
    }

    /// An argument between `below` and `above` at which the result passes `2^exponent` in magnitude.
    fn edge(&self, below: f64, above: f64, exponent: i32) -> Float {
        self.crossing(float(below), float(above), Float::abs, &power(exponent))
    }

    /// The ends of the range, and lgamma's negative zeros until they merge with its poles.
    fn find_thresholds(&self) -> Vec<Float> {
        let (p, least) = (self.format.precision() as i32, self.format.least_exponent());
        // The exponents at which a result turns subnormal, becomes the least number, and rounds to zero.
        let low_edges = [-16382, least, least - 1];
        let pi = Float::with_val(WIDE, Constant::Pi);
        match self.name {
            "erf" => low_edges.map(|e| (pi.clone().sqrt() / 2u32) << e).into(),
            "erfc" => low_edges.map(|e| self.edge(110.0, 100.0, e)).into(),
            "tgamma" => {
                let mut found = vec![
                    self.edge(1700.0, 1800.0, 16384),
                    power(-16384),
                    -power(-16384),
                ];
                // From one pole to the next, the results here lose 10.8 bits.
                let last = f64::from(-1759 - p / 10);
                for (e, pole) in low_edges.into_iter().zip([-1757.0, last, last - 1.0]) {
                    found.extend([-0.5, 0.5].map(|side| self.edge(pole + side, pole, e)));
                }
                found
            }
            "lgamma" => {
                let overflow = self.crossing(power(16370), power(16372), Float::abs, &power(16384));
                let zeros = (5..13 + p / 2).map(|n: i32| {
                    let (middle, pole) = ((n - 1) / 2, n / 2);
                    let (middle, pole) = (-0.5 - f64::from(middle), -f64::from(pole));
                    self.crossing(float(middle), float(pole), |y| y, &float(0.0))
                });
                zeros.chain(vec![overflow; 8]).collect()
            }
            "sinpi" => low_edges.map(|e| power(e) / &pi).into(),
            _ => vec![power(-p / 2 - 2)],
        }
    }

    /// One such argument, if this is one of the six functions.
    pub(super) fn special_landmark(&self, rng: &mut Rng) -> Option<Float> {
        const NAMES: [&str; 6] = ["erf", "erfc", "tgamma", "lgamma", "sinpi", "cospi"];
        static THRESHOLDS: [[OnceLock<Vec<Float>>; 6]; 2] =
            [const { [const { OnceLock::new() }; 6] }; 2];
        let index = NAMES.iter().position(|&name| name == self.name)?;
        let thresholds =
            THRESHOLDS[self.format as usize][index].get_or_init(|| self.find_thresholds());
        let p = self.format.precision() as i32;
        let whole = |n: i32| float(n.into());
        Some(match (self.name, rng.below(6)) {
            (_, 0 | 1) => thresholds[rng.below(thresholds.len())].clone(),
            (_, 2) => {
                let exponents = [
                    rng.int(-p - 6..=12),
                    rng.int(-4 * p - 4..=4 - p),
                    rng.int(self.format.least_exponent()..=16383),
                ];
                power(rng.pick(&exponents)) * rng.sign()
            }
            // Multiples of 1/2 and of the sine's step, of every size.
            ("sinpi" | "cospi", _) => {
                let count = Float::with_val(WIDE, rng.wide_bits() >> rng.int(128 - p..=127));
                count >> rng.pick(&[0, 1, 1, 2, 10])
            }
            ("erf" | "erfc", 3) => whole(rng.int(-76..=76)) / 8u32,
            ("erf" | "erfc", 4) => whole(rng.int(-130..=130)) / 128u32,
            // Poles and factorials.
            ("tgamma" | "lgamma", 3) => whole(rng.int(-80..=100)) / 2u32,
            ("tgamma", 4) if rng.one_in(4) => whole(rng.int(-1785..=-1750)),
            ("tgamma" | "lgamma", 4) => whole(rng.int(-4200..=3600)) / 2u32,
            // The ends of the polynomials' pieces.
            _ => whole(rng.int(16..=31)) >> rng.int(-2..=5),
        })
    }
}
