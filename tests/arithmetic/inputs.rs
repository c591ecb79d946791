//! Hard operands, and the checks that every result goes through.

use lastbit::prelude::*;
use rug::Float;
use testkit::{EXACT, Format, Rng, exact, is_normalised, pow2};

pub const SPECIAL: [f64; 9] = [
    0.0,
    -0.0,
    1.0,
    -3.0,
    5e-324,
    -f64::MAX,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::NAN,
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Add,
    Sub,
    Mul,
    Div,
    Sqrt,
}

impl Op {
    pub const ALL: [Op; 5] = [Op::Add, Op::Sub, Op::Mul, Op::Div, Op::Sqrt];

    pub fn apply<T: Real>(self, x: T, y: T) -> T {
        match self {
            Op::Add => x + y,
            Op::Sub => x - y,
            Op::Mul => x * y,
            Op::Div => x / y,
            Op::Sqrt => x.sqrt(),
        }
    }

    /// Exact for sums and products, and good to 400 bits otherwise.
    pub fn oracle(self, x: &Float, y: &Float) -> Float {
        match self {
            Op::Add => Float::with_val(EXACT, x + y),
            Op::Sub => Float::with_val(EXACT, x - y),
            Op::Mul => Float::with_val(2 * EXACT, x * y),
            Op::Div => Float::with_val(400, x / y),
            Op::Sqrt => Float::with_val(400, x.sqrt_ref()),
        }
    }

    /// Operands just below powers of two, or with a result at the underflow threshold, or both.
    pub fn edge_operands<T: Real>(self, rng: &mut Rng) -> (T, T) {
        let (low, other) = (underflow_exponent(rng), rng.exponent());
        let (target, e) = (rng.pick(&[low, low, other]), rng.int(-60..=60));
        let exponents = match self {
            Op::Add | Op::Sub => [target, target + rng.pick(&[0, 0, 1, -1, e, 2 * e])],
            Op::Mul => [e, target - e],
            Op::Div if target < -900 => [target + 975, 975],
            Op::Div => [e, e - target],
            Op::Sqrt => [target, 0],
        };
        let [x, y] = exponents.map(|e| {
            if rng.one_in(2) {
                below_a_power::<T>(rng, e.clamp(-1073, 1024))
            } else {
                value(rng, e)
            }
        });
        (if self == Op::Sqrt { x.abs() } else { x }, y)
    }

    /// Operands that cancel, meet an end of the range, or give a result beside a short number.
    pub fn operands<T: Real>(self, rng: &mut Rng) -> (T, T) {
        let e = rng.exponent();
        let x: T = value(rng, e);
        let near =
            |rng: &mut Rng, x: T| T::from_limbs_unchecked(rng.near(format::<T>(), x.limbs()));
        let target = rng.exponent();
        let y = match (self, rng.below(4)) {
            (_, 0) => near(rng, x),
            (Op::Add | Op::Sub, 1) => {
                let gap = rng.int(-230..=230);
                value(rng, e + gap)
            }
            (Op::Add | Op::Sub, _) => {
                let gap = rng.int(-2..=2);
                value(rng, e + gap)
            }
            (Op::Mul, _) => value(rng, target - e),
            _ => value(rng, e - target),
        };
        let (x, y) = match (self, rng.below(6)) {
            (Op::Mul, 0) => (x, y / x),
            (Op::Div, 0) => (x * y, y),
            (Op::Sqrt, 0) => (x * x, y),
            _ => (x, y),
        };
        match (x.limbs()[0].is_finite() && y.limbs()[0].is_finite(), self) {
            (false, _) => self.operands(rng),
            (_, Op::Sqrt) => (x.abs(), y),
            _ => (x, if rng.one_in(2) { y } else { -y }),
        }
    }
}

pub fn format<T: Real>() -> Format {
    Format::with_precision(T::PRECISION)
}

pub fn value<T: Real>(rng: &mut Rng, exponent: i32) -> T {
    let exponent = exponent.clamp(-1074, 1023);
    T::from_limbs_unchecked(rng.limbs(format::<T>(), exponent..=exponent))
}

pub fn any_value<T: Real>(rng: &mut Rng) -> T {
    let exponent = rng.exponent();
    value(rng, exponent)
}

/// A value whose size is just below `2^exponent`, with a last limb that may lie far below the others.
pub fn below_a_power<T: Real>(rng: &mut Rng, exponent: i32) -> T {
    for _ in 0..50 {
        let depth = rng.pick(&[49, 50, 51, 52, 53, 54, 99, 100, 149, 150])
            + rng.int(0..=1) * rng.int(0..=60);
        let mut x = if format::<T>() == Format::Q50 && rng.one_in(2) {
            // On the grids below the power, which are twice as fine.
            let on_grid = |steps: u64, k: i32| steps as f64 * pow2(-50 * k);
            let limbs = [!0 >> 14, rng.pattern(50), rng.pattern(50)];
            let [a, b, c] = [0, 1, 2].map(|k| on_grid(limbs[k], k as i32 + 1));
            [a, b, c * rng.sign(), rng.double(-152..=-151)]
        } else {
            let gap = exact(&rng.limbs(Format::Qd, -depth..=-depth)).abs();
            format::<T>().limbs_of(&(1 - gap))
        };
        if rng.one_in(3) {
            x[T::LIMBS - 1] *= pow2(-rng.int(0..=200));
        }
        let sign = rng.sign();
        let x = x.map(|limb| (Float::with_val(53, sign * limb) << exponent).to_f64());
        if x[0].is_finite() && is_normalised(format::<T>(), x) && exact(&x).abs() <= real(T::MAX) {
            return T::from_limbs_unchecked(x);
        }
    }
    value(rng, exponent - 1)
}

/// An exponent at which some limb of a value, or its first, meets the subnormal numbers.
pub fn underflow_exponent(rng: &mut Rng) -> i32 {
    rng.pick(&[-1070, -1022, -1000, -975, -960, -925, -900, -872]) + rng.int(-4..=4)
}

/// The exact value of `x`, which must be normalised.
#[track_caller]
pub fn real<T: Real>(x: T) -> Float {
    assert!(
        is_normalised(format::<T>(), x.limbs()),
        "{x:?} is not normalised"
    );
    exact(&x.limbs())
}

/// The encodings of the limbs, with one pattern for every NaN.
pub fn bits<T: Real>(x: T) -> [u64; 4] {
    x.limbs().map(|limb| {
        if limb.is_nan() {
            u64::MAX
        } else {
            limb.to_bits()
        }
    })
}

/// Whether `x` is exactly the double `want`, sign of zero included.
pub fn is_double<T: Real>(x: T, want: f64) -> bool {
    let got = real(x);
    if want.is_nan() {
        got.is_nan()
    } else {
        got == want && got.is_sign_negative() == want.is_sign_negative()
    }
}
