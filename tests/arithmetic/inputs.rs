//! Hard operands, and the checks that every result goes through.

use lastbit::prelude::*;
use rug::Float;
use testkit::{EXACT, Format, Rng, exact, is_normalised};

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
    match T::PRECISION {
        106 => Format::Dd,
        212 => Format::Qd,
        _ => Format::Q50,
    }
}

pub fn value<T: Real>(rng: &mut Rng, exponent: i32) -> T {
    let exponent = exponent.clamp(-1074, 1023);
    T::from_limbs_unchecked(rng.limbs(format::<T>(), exponent..=exponent))
}

pub fn any_value<T: Real>(rng: &mut Rng) -> T {
    let exponent = rng.exponent();
    value(rng, exponent)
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
