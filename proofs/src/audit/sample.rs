//! Running a tape on the hardware, for random operands that meet its hypotheses.

use crate::analyse::Range;
use crate::analyse::range::{exponent, power};
use crate::lanes::Lanes;
use crate::record::{Condition, Input, Op, Tape, Test, Traced, Unit};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    pub fn below(&mut self, count: i32) -> i32 {
        (self.next() % count as u64) as i32
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as i32) as usize]
    }

    /// A double of about this `size` or far less, often at or near a power of two,
    /// or nearly the negative of an `earlier` one.
    fn double(&mut self, size: f64, earlier: &[f64]) -> f64 {
        let (fraction, tail) = (self.next() >> 12, self.next() >> (12 + self.below(52)));
        let fraction = self.pick(&[fraction, fraction, 0, tail, (1 << 52) - 1 - tail]);
        let (near, far) = (self.below(4), self.below(110));
        let scale = power(exponent(size) - self.pick(&[0, 0, 1, 1, near, far]));
        let fresh = f64::from_bits(1f64.to_bits() | fraction) * scale * self.pick(&[1.0, -1.0]);
        let opposite = -earlier[earlier.len().saturating_sub(self.pick(&[1, 2, 4]))];
        let moved = opposite + fresh * power(-self.below(60));
        self.pick(&[fresh, fresh, fresh, fresh, opposite, moved])
    }
}

/// `x * 2^by`, if that is exact.
fn scaled(x: f64, by: i32) -> f64 {
    (0..3).fold(x, |x, k| x * power((by + k).div_euclid(3)))
}

/// `x` cut to a multiple of `2^grid`.
pub fn cut(x: f64, grid: i32) -> f64 {
    if exponent(x) - grid > 52 {
        x
    } else {
        scaled(scaled(x, -grid).trunc(), grid)
    }
}

/// Whether a range holds a double.
pub fn holds(range: Range, x: f64) -> bool {
    !range.meet(Range::point(x)).is_empty()
}

pub fn is_multiple(x: f64, grid: i32) -> bool {
    x == 0.0 || cut(x, grid.clamp(-1100, 1100)) == x
}

/// The doubles that the hardware computes, with zeros in the places of exact values.
pub struct Sample<'a> {
    tape: &'a Tape,
    /// The exponents by which the two operands differ from those of the theorem.
    scales: [i32; 2],
    values: Vec<f64>,
}

impl<'a> Sample<'a> {
    /// `None` if a step overflows, or no operands turn up.
    pub fn new(tape: &'a Tape, random: &mut Random) -> Option<Self> {
        // Half of the time, an operand or the result is near the subnormal range.
        let (tiny, small) = (random.below(280) - 1074, -random.below(800));
        let scales = random.pick(&[
            [0, 0],
            [0, 0],
            [small, 0],
            [tiny, 0],
            [small, tiny - small],
            [small, small - tiny],
            [-small, tiny],
        ]);
        Self::with_operands(tape, [scales[0] & !1, scales[1]], |sample, input, unit| {
            (0..50).find_map(|_| sample.random_operand(input, unit, random))
        })
    }

    /// The same for the limbs that `operand` gives, at the scale of the theorem. `None` if one is out of its range.
    pub fn with_operands(
        tape: &'a Tape,
        scales: [i32; 2],
        mut operand: impl FnMut(&Self, Input, Unit) -> Option<f64>,
    ) -> Option<Self> {
        let mut sample = Self {
            tape,
            scales,
            values: Vec::new(),
        };
        for &(op, unit) in &tape.ops {
            let value = match op {
                Op::Input(input) => {
                    let x = operand(&sample, input, unit)?;
                    let is_outside = matches!(input, Input::Free { range, .. } if !holds(range, x));
                    (!is_outside).then(|| scaled(x, unit.exponent(scales)))?
                }
                _ => sample.compute(op),
            };
            (value.is_finite() || matches!(op, Op::Constant(_))).then_some(())?;
            sample.values.push(value);
        }
        Some(sample)
    }

    /// The value on the hardware.
    pub fn actual(&self, value: Traced) -> f64 {
        if value.negated {
            -self.values[value.index]
        } else {
            self.values[value.index]
        }
    }

    /// The value at the scale of the theorem.
    pub fn value(&self, value: Traced) -> f64 {
        scaled(
            self.actual(value),
            -self.tape.ops[value.index].1.exponent(self.scales),
        )
    }

    /// The exponent of the quantum at the scale of the theorem.
    pub fn quantum(&self, unit: Unit) -> i32 {
        -1074 - unit.exponent(self.scales)
    }

    pub fn outcome(&self, condition: Condition) -> bool {
        match self.tape.tests[condition.0] {
            Test::Less(a, b) => self.actual(a) < self.actual(b),
            Test::Equal(a, b) => self.actual(a) == self.actual(b),
            Test::And(a, b) => self.outcome(a) && self.outcome(b),
            Test::Not(a) => !self.outcome(a),
        }
    }

    pub fn meets_assumptions(&self) -> bool {
        self.tape
            .assumed
            .iter()
            .all(|&condition| self.outcome(condition))
    }

    fn random_operand(&self, input: Input, unit: Unit, random: &mut Random) -> Option<f64> {
        let (range, grid, bits) = match input {
            Input::Free { range, bits } => (range, -1100, bits),
            Input::Below { first, share, step } => {
                let first = exponent(self.value(first));
                (
                    Range::sizes(0.0, share * power(first)),
                    step.map_or(-1100, |step| first + step),
                    53,
                )
            }
        };
        let earlier: Vec<f64> = (0..self.values.len())
            .map(|index| self.value(Traced::at(index)))
            .collect();
        let x = random.double(range.most().min(power(60)), &earlier);
        // The floor keeps the products of limbs clear of underflow at the scale of the theorem.
        let x = cut(
            x,
            grid.max(exponent(x) + 1 - bits)
                .max(self.quantum(unit))
                .max(-380),
        );
        (x.is_finite() && holds(range, x)).then_some(x)
    }

    fn compute(&self, op: Op) -> f64 {
        let of = |value| self.actual(value);
        match op {
            Op::Constant(c) => c,
            Op::Sum(a, b) => of(a) + of(b),
            Op::MulAdd(a, b, c) => Lanes::mul_add(of(a), of(b), of(c)),
            Op::Quotient(a, b) => of(a) / of(b),
            Op::Root(a) => of(a).sqrt(),
            Op::Abs(a) => of(a).abs(),
            Op::Greater(a, b) => of(a).max(of(b)),
            Op::Select(condition, a, b) => of(if self.outcome(condition) { a } else { b }),
            Op::TimesSign(a, sign) => of(a) * of(sign).signum(),
            Op::Ufp(a) => of(a).ufp(),
            Op::Truncate(a) => f64::from_bits(of(a).to_bits() & !7),
            Op::SignBit(_) | Op::Input(_) | Op::ExactSum(..) | Op::ExactProduct(..) => 0.0,
        }
    }
}
